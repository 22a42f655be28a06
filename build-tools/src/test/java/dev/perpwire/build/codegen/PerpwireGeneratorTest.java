package dev.perpwire.build.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.swagger.v3.parser.OpenAPIV3Parser;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PerpwireGeneratorTest {
  private static final String TEXT = "{type: string}";

  @TempDir private Path folder;

  @Test
  void twoDocumentsThatAgreeShareAClassWhateverTheirProse() {
    assertThat(classesOf("properties: {a: {type: string, description: One.}}"))
        .containsExactly(
            "dev.perpwire.demo.model.GetThingRequest", "dev.perpwire.demo.model.Thing");
    assertThat(classesOf("properties: {a: {type: string, description: Another.}}")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          properties: {a: TEXT}           | properties: {a: TEXT, b: TEXT}
          properties: {a: TEXT}           | properties: {a: {type: boolean}}
          properties: {a: TEXT}           | properties: {a: TEXT}, required: [a]
          properties: {a: TEXT}           | properties: {a: TEXT}, minProperties: 1
          properties: {a: TEXT}           | properties: {a: {type: string, x-sensitive: true}}
          properties: {a: TEXT}           | properties: {a: TEXT, b: {type: string, x-alias-of: a}}
          properties: {a: TEXT}           | x-columns: {a: TEXT}
          x-columns: {a: TEXT, b: TEXT}   | x-columns: {b: TEXT, a: TEXT}
          enum: [a], x-enum-varnames: [A] | enum: [a, b], x-enum-varnames: [A, B]
          enum: [a], x-enum-varnames: [A] | enum: [a, b], x-enum-varnames: [A, B], x-enum-aliases: {b: a}
          type: string, enum: ['1'], x-enum-varnames: [A] | type: integer, enum: [1], x-enum-varnames: [A]
          """)
  void twoDocumentsThatDisagreeOnAClassFailTheBuild(String first, String second) {
    classesOf(first);

    assertThatIllegalStateException()
        .isThrownBy(() -> classesOf(second))
        .withMessageContaining("Two documents disagree on dev.perpwire.demo.model.Thing");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {type: number}                     | Use a decimal string
          {type: string, enum: [a]}          | needs a name
          {oneOf: [TEXT, {type: integer}]}   | No Java type
          """)
  void aShapeWithoutASafeJavaTypeFailsTheBuild(String schema, String advice) {
    assertThatIllegalStateException()
        .isThrownBy(() -> classesOf("properties: {a: " + schema + "}"))
        .withMessageContaining(advice);
  }

  @Test
  void proseCannotBreakOutOfItsJavadoc() {
    assertThat(Names.javadoc("A `<b>` & @c */ \\u0041", "Next."))
        .containsExactly("A <code>&lt;b&gt;</code> &amp; &#64;c *&#47; &#92;u0041", "<p>Next.");
  }

  /** The classes that a document with this one schema adds to the folder. */
  private Set<String> classesOf(String thing) {
    String document =
        """
        openapi: 3.0.3
        info: {title: Venue, version: '1'}
        paths:
          /thing:
            get:
              {operationId: getThing, summary: A thing, x-dialect: demo, x-weight: 1,
               x-read-only: true, x-evidence: captured,
               responses: {'200': {description: It, content: {application/json:
                 {schema: {$ref: '#/components/schemas/Thing'}}}}}}
        components: {schemas: {Thing: {x-dialect: demo, %s}}}
        """
            .formatted(thing.replace("TEXT", TEXT));
    PerpwireGenerator generator = new PerpwireGenerator();
    generator.setOutputDir(folder.resolve("java").toString());
    generator.preprocessOpenAPI(new OpenAPIV3Parser().readContents(document).getOpenAPI());
    return generator.postProcessAllModels(Map.of()).keySet();
  }
}
