package dev.perpwire.internal.http;

import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** Opens a reply for reading, within limits that bound the time and memory that this takes. */
public final class Json {
  static final int MAX_DEPTH = 32;
  static final int MAX_VALUES = 200_000;

  private Json() {}

  public static JsonReader reader(String text) {
    // A small value can become a large object, so size alone is no bound. Commas tell the count.
    if (text.length() > 2 * MAX_VALUES && text.chars().filter(c -> c == ',').count() > MAX_VALUES) {
      throw new JsonParseException("it holds more than " + MAX_VALUES + " values");
    }
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(MAX_DEPTH);
    return reader;
  }

  /** The named scalar members of a JSON object, as text. Empty if the text is anything else. */
  public static Map<String, String> scalars(String text, Set<String> names) {
    Map<String, String> found = new HashMap<>();
    try {
      JsonReader in = reader(text);
      in.beginObject();
      while (in.hasNext()) {
        String name = in.nextName();
        JsonToken kind = names.contains(name) ? in.peek() : JsonToken.NULL;
        switch (kind) {
          case STRING, NUMBER -> found.put(name, in.nextString());
          case BOOLEAN -> found.put(name, Boolean.toString(in.nextBoolean()));
          default -> in.skipValue();
        }
      }
      in.endObject();
      return found;
    } catch (IOException | JsonParseException | IllegalStateException notAnObject) {
      return Map.of();
    }
  }
}
