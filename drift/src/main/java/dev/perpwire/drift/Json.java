package dev.perpwire.drift;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.stream.Stream;

/** Looks into JSON that may have any shape, so a wrong shape gives nothing rather than an error. */
final class Json {
  private Json() {}

  /** What lies under these member names. An array on the way, or at the end, gives each item. */
  static Stream<JsonElement> at(JsonElement start, String... names) {
    Stream<JsonElement> found = items(start);
    for (String name : names) {
      found =
          found.flatMap(
              parent ->
                  parent instanceof JsonObject object && object.has(name)
                      ? items(object.get(name))
                      : Stream.empty());
    }
    return found;
  }

  /** Like {@link #at}, for scalars that are not empty, as text. */
  static Stream<String> values(JsonElement start, String... names) {
    return at(start, names)
        .filter(JsonElement::isJsonPrimitive)
        .map(JsonElement::getAsString)
        .filter(text -> !text.isEmpty());
  }

  static String text(JsonElement parent, String name, String otherwise) {
    return values(parent, name).findFirst().orElse(otherwise);
  }

  static boolean isTrue(JsonElement parent, String name) {
    return text(parent, name, "").equals("true");
  }

  private static Stream<JsonElement> items(JsonElement element) {
    return element instanceof JsonArray array ? array.asList().stream() : Stream.of(element);
  }
}
