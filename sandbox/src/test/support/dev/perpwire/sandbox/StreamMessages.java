package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The messages of one channel of an AsyncAPI document. */
public final class StreamMessages {
  private final SchemaCheck check;
  private final Map<String, JsonObject> payloads = new TreeMap<>();

  public StreamMessages(SandboxVenue venue, String channel) {
    JsonObject document = SpecJar.streams(venue);
    check = new SchemaCheck(document);
    document
        .getAsJsonObject("channels")
        .getAsJsonObject(channel)
        .getAsJsonObject("messages")
        .asMap()
        .forEach((name, message) ->
            payloads.put(name, message.getAsJsonObject().getAsJsonObject("payload")));
  }

  /** The name of the one message that the frame fits, with no member undeclared. */
  public String nameOf(JsonElement frame) {
    return onlyFit(payloads, frame);
  }

  /** The reference to the named schema of a frame, or of each event if the frame is an array. */
  public List<JsonObject> schemasOf(JsonElement frame) {
    JsonObject payload = payloads.get(nameOf(frame));
    if (!frame.isJsonArray()) {
      return List.of(payload);
    }
    Map<String, JsonObject> kinds = new TreeMap<>();
    for (JsonElement kind : payload.getAsJsonObject("items").getAsJsonArray("oneOf")) {
      kinds.put(kind.toString(), kind.getAsJsonObject());
    }
    return frame.getAsJsonArray().asList().stream()
        .map(event -> kinds.get(onlyFit(kinds, event)))
        .toList();
  }

  private String onlyFit(Map<String, JsonObject> schemas, JsonElement value) {
    Map<String, List<String>> faults = new TreeMap<>();
    schemas.forEach((name, schema) -> faults.put(name, check.faults(schema, value, "")));
    List<String> fits = faults.keySet().stream().filter(it -> faults.get(it).isEmpty()).toList();
    assertThat(fits).as("what %s fits, given %s", value, faults).hasSize(1);
    return fits.get(0);
  }
}
