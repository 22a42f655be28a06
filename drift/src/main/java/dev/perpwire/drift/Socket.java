package dev.perpwire.drift;

import static java.util.Comparator.comparingLong;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A channel of an AsyncAPI document.
 *
 * @param payloads the schema of each message that the venue sends, by name
 */
record Socket(String name, String address, Map<String, JsonObject> payloads) {
  /** A listen key is made by a write, so such a socket is never opened. */
  boolean needsListenKey() {
    return address.contains("{");
  }

  /**
   * The name of the message that this is meant to be. It goes by members such as {@code type} and
   * {@code topic}, so a push that has drifted elsewhere is still recognised.
   */
  Optional<String> identify(JsonObject message) {
    return payloads.entrySet().stream()
        .filter(payload -> isMarkedAs(payload.getValue(), message))
        .min(comparingLong(payload -> missing(payload.getValue(), message)))
        .map(Map.Entry::getKey);
  }

  private static boolean isMarkedAs(JsonObject schema, JsonObject message) {
    JsonObject properties = schema.getAsJsonObject("properties");
    List<String> markers =
        Json.values(schema, "required")
            .filter(name -> isMarker(properties.getAsJsonObject(name)))
            .toList();
    return markers.isEmpty()
        ? missing(schema, message) == 0
        : markers.stream()
            .allMatch(name -> allows(properties.get(name), Json.text(message, name, "")));
  }

  private static boolean isMarker(JsonObject property) {
    return property.has("const") || (property.has("pattern") && !property.has("format"));
  }

  private static boolean allows(JsonElement marker, String value) {
    return Json.text(marker, "const", value).equals(value)
        && Pattern.compile(Json.text(marker, "pattern", "")).matcher(value).find();
  }

  private static long missing(JsonObject schema, JsonObject message) {
    return Json.values(schema, "required").filter(name -> !message.has(name)).count();
  }
}
