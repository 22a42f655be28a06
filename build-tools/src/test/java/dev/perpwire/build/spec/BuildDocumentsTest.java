package dev.perpwire.build.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuildDocumentsTest {
  private static final String PATH = "/paths/~1time/get";

  @TempDir private Path sources;
  @TempDir private Path output;

  @BeforeEach
  void writeAValidDocument() throws IOException {
    root("{$ref: time.yaml}");
    write(
        "time.yaml",
        """
        get:
          operationId: getTime
          x-weight: 5
          tags: [market, clock]
          deprecated: true
          responses:
            '200':
              description: The time.
              content:
                application/json:
                  schema: {$ref: 'schemas/time.yaml#/Time'}
                  example: {id: 1507958879526339329, zone: UTC}
        """);
    write("schemas/time.yaml", "Time: {type: object}");
  }

  @Test
  void writesOneSelfContainedDocumentInBothFormats() throws IOException {
    JsonNode document = build();

    assertThat(document.findValuesAsText("$ref")).containsExactly("#/components/schemas/Time");
    assertThat(document.at("/components/schemas/Time/x-dialect").asText()).isEqualTo("demo");
    assertThat(new YAMLMapper().readTree(output.resolve("openapi/venue.yaml").toFile()))
        .isEqualTo(document);
  }

  @Test
  void aRootReplacesTheExamplesOfSharedSchemas() throws IOException {
    root("{$ref: time.yaml}\nx-replace-examples: {'1': '3'}");
    write("schemas/time.yaml", "Time: {properties: {a: {example: '1'}, b: {example: '11'}}}");

    JsonNode document = build();

    assertThat(document.at("/components/schemas").findValuesAsText("example"))
        .containsExactly("3", "11");
    assertThat(document.has("x-replace-examples")).isFalse();
  }

  @Test
  void aRootReplacesValuesAtAnyDepthOfAnExample() throws IOException {
    root(
        "{$ref: time.yaml, get: {responses: {'200': {content: {application/json:"
            + " {example: {ids: ['1', '2'], count: 1}}}}}}}\nx-replace-examples: {'1': '3'}");

    assertThat(build().findValue("example")).hasToString("{\"ids\":[\"3\",\"2\"],\"count\":1}");
  }

  @Test
  void anAsyncApiDocumentSharesSchemasAsJsonSchemaAndKeepsItsLinksToChannels() throws IOException {
    write(
        "schemas/time.yaml",
        "Time: {type: object, nullable: true, properties: {example: {type: string, example: a}}}");
    write(
        "venue.asyncapi.yaml",
        """
        channels: {clock: {messages: {tick: {payload: {$ref: 'schemas/time.yaml#/Time'}}}}}
        operations: {hear: {channel: {$ref: '#/channels/clock'}}}
        """);
    JsonNode rest = build();

    JsonNode streams = new JsonMapper().readTree(output.resolve("asyncapi/venue.json").toFile());
    assertThat(streams.findValuesAsText("$ref"))
        .containsExactly("#/components/schemas/Time", "#/channels/clock");
    assertThat(streams.at("/components/schemas/Time"))
        .isEqualTo(
            new YAMLMapper()
                .readTree(
                    """
                    {type: [object, 'null'], x-dialect: demo,
                     properties: {example: {type: string, examples: [a]}}}
                    """));
    assertThat(rest.at("/components/schemas/Time/nullable").asBoolean()).isTrue();
  }

  @Test
  void keepsEveryDigitOfAnExample() throws IOException {
    assertThat(build().findValue("id").asText()).isEqualTo("1507958879526339329");
  }

  @Test
  void anOperationGetsTheRootsSecurityUnlessItStatesItsOwn() throws IOException {
    assertThat(build().at(PATH + "/security")).hasToString("[{\"key\":[]}]");

    root("{$ref: time.yaml, get: {security: []}}");
    assertThat(build().at(PATH + "/security")).hasToString("[]");
  }

  @Test
  void anOverlayMergesObjectsReplacesListsAndRemovesNulls() throws IOException {
    root("{$ref: time.yaml, get: {x-weight: 1, tags: [other], deprecated: null}}");

    JsonNode operation = build().at(PATH);

    assertThat(operation.get("operationId").asText()).isEqualTo("getTime");
    assertThat(operation.get("x-weight").asInt()).isEqualTo(1);
    assertThat(operation.get("tags")).hasToString("[\"other\"]");
    assertThat(operation.has("deprecated")).isFalse();
  }

  @Test
  void anOverlayReplacesAnExampleWhole() throws IOException {
    root(
        "{$ref: time.yaml, get: {responses: {'200': {content: {application/json: {example: {id: 2}}}}}}}");

    assertThat(build().findValue("example")).hasToString("{\"id\":2}");
  }

  @Test
  void whatStandsBesideANamedSchemaIsKeptAroundAnAllOf() throws IOException {
    write(
        "schemas/time.yaml",
        """
        Time: {type: object, properties: {zone: {$ref: '#/Zone', description: Where.}}}
        Zone: {type: string}
        """);

    assertThat(build().at("/components/schemas/Time/properties/zone"))
        .hasToString(
            "{\"description\":\"Where.\",\"allOf\":[{\"$ref\":\"#/components/schemas/Zone\"}]}");
  }

  @Test
  void anyMessageOfSwaggerParserFailsTheBuild() throws IOException {
    root("{$ref: time.yaml, get: {sumary: A typo.}}");

    assertThatThrownBy(this::build)
        .hasMessageContainingAll("Swagger Parser", "venue.json", "sumary");
    assertThat(output.resolve("openapi")).isEmptyDirectory();
  }

  @Test
  void aNameDefinedInTwoFilesFailsTheBuild() throws IOException {
    write("schemas/time.yaml", "Time: {type: array, items: {$ref: 'other.yaml#/Time'}}");
    write("schemas/other.yaml", "Time: {type: string}");

    assertThatThrownBy(this::build).hasMessageContainingAll("Time", "time.yaml", "other.yaml");
  }

  @Test
  void aNameDefinedTwiceInOneFileFailsTheBuild() throws IOException {
    write("schemas/time.yaml", "Time: {type: object}\nTime: {type: string}");

    assertThatThrownBy(this::build).hasMessageContainingAll("time.yaml", "Duplicate field 'Time'");
  }

  @Test
  void aDocumentGoesWithItsRoot() throws IOException {
    Files.copy(sources.resolve("demo/venue.openapi.yaml"), sources.resolve("demo/b.openapi.yaml"));
    build();
    Files.delete(sources.resolve("demo/b.openapi.yaml"));
    build();

    assertThat(output.resolve("openapi").toFile().list())
        .containsExactlyInAnyOrder("venue.json", "venue.yaml");
  }

  @Test
  void aReferenceToNothingFailsTheBuild() throws IOException {
    write("schemas/time.yaml", "Date: {type: object}");

    assertThatThrownBy(this::build).hasMessageContaining("nothing at schemas/time.yaml#/Time");
  }

  private JsonNode build() throws IOException {
    BuildDocuments.main(
        new String[] {
          sources.toString(),
          output.resolve("openapi").toString(),
          output.resolve("asyncapi").toString()
        });
    return new JsonMapper().readTree(output.resolve("openapi/venue.json").toFile());
  }

  private void root(String pathItem) throws IOException {
    write(
        "venue.openapi.yaml",
        """
        openapi: 3.0.3
        info: {title: Venue, version: '1'}
        security: [{key: []}]
        components: {securitySchemes: {key: {type: apiKey, in: header, name: X-Key}}}
        paths:
          /time: %s
        """
            .formatted(pathItem));
  }

  private void write(String name, String text) throws IOException {
    Path file = sources.resolve("demo").resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
