package dev.perpwire.drift;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks into JSON that may have any shape, so a wrong shape gives nothing rather than an error. */
final class Json {
  private static final Gson GSON = new Gson();

  private Json() {}

  /** Empty unless the text is one JSON value. */
  static Optional<JsonElement> parse(String text) {
    try {
      JsonReader in = new JsonReader(new StringReader(text));
      in.setStrictness(Strictness.STRICT);
      JsonElement json = GSON.getAdapter(JsonElement.class).read(in);
      return in.peek() == JsonToken.END_DOCUMENT ? Optional.of(json) : Optional.empty();
    } catch (IOException | JsonParseException e) {
      return Optional.empty();
    }
  }

  /** What lies under these member names. An array on the way, or at the end, gives each item. */
  static Stream<JsonElement> at(JsonElement start, String... names) {
    Stream<JsonElement> found = items(start);
    for (String name : names) {
      found =
          found.flatMap(parent ->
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
