package dev.perpwire.internal.http;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/** Opens a reply for reading, within limits that bound the time and memory that this takes. */
public final class Json {
  static final int MAX_DEPTH = 32;
  private static final int MAX_VALUES = 200_000;
  private static final int MAX_STRING_BYTES = 128 << 10;

  /** An empty object takes two bytes to send, and as a model the room of several values. */
  private static final int VALUES_PER_OBJECT = 3;

  /** A text of up to this many bytes is too small to do harm, and is not scanned. */
  static final int SMALL_BYTES = MAX_STRING_BYTES;

  private Json() {}

  /** Which limit the text is past, if any. A small value can become a large object. */
  static @Nullable String excess(Buffer text) {
    int values = 0;
    int stringBytes = 0;
    boolean quoted = false;
    boolean escaped = false;
    try (Buffer.UnsafeCursor segment = text.readUnsafe()) {
      while (segment.next() != -1) {
        byte[] bytes = requireNonNull(segment.data);
        for (int i = segment.start; i < segment.end; i++) {
          byte next = bytes[i];
          if (quoted) {
            quoted = escaped || next != '"';
            escaped = !escaped && next == '\\';
            if (quoted && ++stringBytes > MAX_STRING_BYTES) {
              return "it holds a string of more than " + (MAX_STRING_BYTES >> 10) + " KiB";
            }
          } else if (next == '"') {
            quoted = true;
            stringBytes = 0;
          } else if (next == ',' || next == '{') {
            values += next == ',' ? 1 : VALUES_PER_OBJECT;
          }
        }
      }
    }
    return values > MAX_VALUES ? "it holds more than " + MAX_VALUES + " values" : null;
  }

  static JsonReader reader(Reader text) {
    JsonReader reader = new JsonReader(text);
    reader.setStrictness(Strictness.STRICT);
    reader.setNestingLimit(MAX_DEPTH);
    return reader;
  }

  /** The named scalar members of a JSON object, as text. Empty if the text is anything else. */
  public static Map<String, String> scalars(String text, Set<String> names) {
    Map<String, String> found = new HashMap<>();
    try {
      JsonReader in = reader(new StringReader(text));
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
      return Collections.unmodifiableMap(found);
    } catch (IOException | JsonParseException | IllegalStateException notAnObject) {
      return Map.of();
    }
  }
}
