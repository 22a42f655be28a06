package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.broker.model.ListenKey;
import dev.perpwire.broker.model.OrderEvent;
import dev.perpwire.broker.model.RenewListenKeyRequest;
import dev.perpwire.internal.generated.AceDocument;
import dev.perpwire.internal.generated.BhexDocument;
import dev.perpwire.internal.generated.DoexDocument;
import dev.perpwire.internal.generated.EdgexV2Document;
import dev.perpwire.sandbox.SandboxVenue;
import dev.perpwire.sandbox.StreamMessages;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The classes generated from the AsyncAPI documents. */
class StreamModelsTest {
  private static final Gson GSON = new Gson();

  @ParameterizedTest
  @ValueSource(strings = {"bhex", "ace", "edgex-v1", "edgex-v2"})
  void noExampleLosesAValue(String document) throws ClassNotFoundException {
    Spec spec = Spec.named(document).streams();
    int examples = 0;
    for (var channel : spec.document().getAsJsonObject("channels").entrySet()) {
      JsonObject messages = channel.getValue().getAsJsonObject().getAsJsonObject("messages");
      for (JsonElement message : messages.asMap().values()) {
        for (JsonObject example : Json.objects(message.getAsJsonObject().get("examples"))) {
          if (!Json.text(example, "name").equals("spot")) { // Its fields are meant to be unknown.
            assertLosesNothing(spec, channel.getKey(), example.get("payload"));
            examples++;
          }
        }
      }
    }
    assertThat(examples).isGreaterThan(15);
  }

  static List<Arguments> capturedFrames() throws IOException {
    List<Arguments> frames = new ArrayList<>();
    try (Stream<Path> files =
        Files.walk(Path.of(System.getProperty("perpwire.shared"), "captured"))) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        if (name.contains("-ws-")) {
          String[] row =
              Files.readAllLines(file.resolveSibling("INDEX.tsv")).stream()
                  .filter(line -> line.startsWith(name + "\t"))
                  .findFirst()
                  .orElseThrow()
                  .split("\t", -1);
          String document = row[1].replaceFirst("^V", "edgex-v");
          frames.add(arguments(name, document, row[2].split(" ", -1)[1], file));
        }
      }
    }
    return frames;
  }

  @Tag("shared")
  @ParameterizedTest(name = "{0}")
  @MethodSource("capturedFrames")
  void noCapturedFrameLosesAValue(String name, String document, String path, Path file)
      throws IOException, ClassNotFoundException {
    Spec spec = Spec.named(document).streams();
    String channel =
        spec.document().getAsJsonObject("channels").entrySet().stream()
            .filter(it -> Json.text(it.getValue().getAsJsonObject(), "address").equals(path))
            .findFirst()
            .orElseThrow()
            .getKey();
    JsonElement content = JsonParser.parseString(Files.readString(file));
    if (channel.equals("user")) { // The vendor's examples show an event without its array.
      JsonArray events = new JsonArray();
      events.add(content);
      content = events;
    }

    for (JsonElement frame :
        name.contains("sequence") ? content.getAsJsonArray().asList() : List.of(content)) {
      assertLosesNothing(spec, channel, frame);
    }
  }

  @Test
  void fieldsThatDifferByCaseStayApartAndUnknownOnesAreKept() {
    OrderEvent event =
        GSON.fromJson(
            Json.quoted(
                "{'e':'contractExecutionReport','E':7,'s':'X','S':'BUY','i':9,'X':'NEW',"
                    + "'l':'1','L':'2','x':{'new':true}}"),
            OrderEvent.class);

    assertThat(event.eventTime()).isEqualTo(7);
    assertThat(event.symbol()).isEqualTo("X");
    assertThat(event.lastQuantity()).isEqualTo("1");
    assertThat(event.lastPrice()).isEqualTo("2");
    assertThat(event.unknownFields()).isEqualTo(Map.of("x", "{\"new\":true}"));
  }

  @Test
  void hostsAndPathsComeFromTheDocuments() {
    assertThat(new AceDocument().defaultStreamUrl()).isEqualTo("wss://wsapi.batonex.com");
    assertThat(new BhexDocument().defaultStreamUrl()).isNull();
    assertThat(new DoexDocument().defaultStreamUrl()).isNull();
    assertThat(new BhexDocument().streamPath("user")).isEqualTo("/openapi/ws/{listenKey}");
    assertThat(new EdgexV2Document().streamPath("public")).isEqualTo("/api/v1/public/ws");
  }

  @Test
  void aListenKeyIsNotPrinted() {
    assertThat(ListenKey.builder().listenKey("secret").build()).hasToString("ListenKey{}");
    assertThat(RenewListenKeyRequest.builder().listenKey("secret").build())
        .hasToString("RenewListenKeyRequest{}");
  }

  private static void assertLosesNothing(Spec spec, String channel, JsonElement frame)
      throws ClassNotFoundException {
    List<JsonObject> schemas =
        new StreamMessages(SandboxVenue.valueOf(spec.venue().name()), channel).schemasOf(frame);
    for (int i = 0; i < schemas.size(); i++) {
      JsonObject schema = schemas.get(i);
      JsonElement sent = frame.isJsonArray() ? frame.getAsJsonArray().get(i) : frame;
      Class<?> model =
          Class.forName(
              "dev.perpwire.%s.model.%s"
                  .formatted(
                      Json.text(spec.resolve(schema), "x-dialect"),
                      Json.text(schema, "$ref").replaceFirst(".*/", "")));

      Decoded.assertHoldsAllOf(spec, schema, sent, GSON.fromJson(sent.toString(), model));
    }
  }
}
