package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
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
import dev.perpwire.testing.Recording;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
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
          assertLosesNothing(spec, channel.getKey(), example.get("payload"));
          examples++;
        }
      }
    }
    assertThat(examples).isGreaterThan(15);
  }

  static Stream<Recording> recordedFrames() {
    return Recording.all().stream().filter(Recording::isOfSocket);
  }

  @Tag("shared")
  @ParameterizedTest
  @MethodSource("recordedFrames")
  void noRecordedFrameLosesAValue(Recording recording) throws ClassNotFoundException {
    Spec spec = Spec.named(recording.document()).streams();
    String channel = recording.name().startsWith("ws-user-") ? "user" : channelOf(spec, recording);

    for (JsonElement frame : framesIn(recording)) {
      assertLosesNothing(spec, channel, frame);
    }
  }

  private static String channelOf(Spec spec, Recording recording) {
    List<String> words = List.of(recording.request().split(" ", -1));
    return spec.document().getAsJsonObject("channels").entrySet().stream()
        .filter(it -> words.contains(Json.text(it.getValue().getAsJsonObject(), "address")))
        .findFirst()
        .orElseThrow()
        .getKey();
  }

  private static List<JsonElement> framesIn(Recording recording) {
    String name = recording.name();
    if (name.endsWith(".jsonl")) {
      return recording.text().lines().map(JsonParser::parseString).toList();
    }
    // The vendor's examples show an event without its array.
    String text = name.startsWith("ace-ws-user-") ? "[" + recording.text() + "]" : recording.text();
    JsonElement content = JsonParser.parseString(text);
    return name.contains("sequence") ? content.getAsJsonArray().asList() : List.of(content);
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
      if (Json.flag(spec.resolve(schema), "additionalProperties")) {
        continue; // A spot event, whose fields are meant to be unknown.
      }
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
