package dev.perpwire.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/** Reads one socket's messages as JSON, within the limits of a reply. Not thread-safe. */
public final class MessageDecoder {
  /** Takes what it wants from a message. It may be run twice, so it must have no other effect. */
  public interface Reading<T> {
    T from(JsonReader in) throws IOException;
  }

  private final PlainJsonReader plain = new PlainJsonReader(new byte[0]);
  private byte[] utf8 = new byte[0];

  /** Turns to the next message. */
  public void load(byte[] message) {
    utf8 = message;
    plain.turnTo(message);
  }

  /** Which limit a message is past, if it is long enough to do harm by being decoded. */
  public static @Nullable String excess(byte[] utf8) {
    return utf8.length <= Json.SMALL_BYTES ? null : Json.excess(new Buffer().write(utf8));
  }

  /** The limit on nesting, if the message is past it. Reading such a message fails early. */
  public static @Nullable String excessNesting(byte[] utf8) {
    int depth = 0;
    boolean quoted = false;
    for (int i = 0; i < utf8.length && depth <= Json.MAX_DEPTH; i++) {
      switch (utf8[i]) {
        case '"' -> quoted = !quoted;
        case '\\' -> i++;
        case '[', '{' -> depth += quoted ? 0 : 1;
        case ']', '}' -> depth -= quoted ? 0 : 1;
        default -> {}
      }
    }
    return depth > Json.MAX_DEPTH ? "it is nested more than " + Json.MAX_DEPTH + " deep" : null;
  }

  /** Reads the message from its start. Any fault in it is a {@link JsonParseException}. */
  public <T> T read(Reading<T> reading) {
    try {
      return reading.from(plain.rewound());
    } catch (IOException | JsonParseException | IllegalStateException unusual) {
      // Gson's reader has the last word, and knows where in the text a fault lies.
    }
    try {
      return reading.from(
          Json.reader(new InputStreamReader(new ByteArrayInputStream(utf8), UTF_8)));
    } catch (IOException | IllegalStateException e) {
      throw new JsonParseException(ReplyInterpreter.firstLine(e), e);
    }
  }
}
