package dev.perpwire.internal.stream.socket;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonToken;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.http.MessageDecoder;
import dev.perpwire.internal.http.Redactor;
import dev.perpwire.internal.wire.Codec;

/**
 * One message from a socket, to be read before the handler returns. Reading throws {@link
 * UnreadableReplyException}, which may be caught, or {@link PastLimit}, which may not.
 */
public final class Message {
  private static final int QUOTED_BYTES = 1024;

  /** Passes through a socket's handler, and makes the socket drop. */
  static final class PastLimit extends RuntimeException {
    private static final long serialVersionUID = 1;

    PastLimit(String limit) {
      super(limit);
    }
  }

  private final byte[] utf8;
  private final MessageDecoder decoder;
  private final Redactor redactor;

  Message(byte[] utf8, MessageDecoder decoder, Redactor redactor) {
    decoder.load(utf8);
    this.utf8 = utf8;
    this.decoder = decoder;
    this.redactor = redactor;
  }

  /** The whole message as a model. */
  public <T> T decode(Codec<T> codec) {
    return read(in -> {
      T value = codec.read(in);
      if (value == null || in.peek() != JsonToken.END_DOCUMENT) {
        throw new JsonParseException("it is not one JSON value");
      }
      return value;
    });
  }

  /** Reads as far into the message as {@code reading} cares to. */
  public <T> T read(MessageDecoder.Reading<T> reading) {
    try {
      return decoder.read(reading);
    } catch (JsonParseException e) {
      String excess = MessageDecoder.excessNesting(utf8);
      if (excess != null) {
        throw new PastLimit(excess);
      }
      String start = new String(utf8, 0, Math.min(utf8.length, QUOTED_BYTES), UTF_8);
      throw new UnreadableReplyException(
          Failure.of(
              "A message is unreadable: %s. It starts '%s'"
                  .formatted(
                      redactor.excerpt(String.valueOf(e.getMessage())), redactor.excerpt(start))));
    }
  }
}
