package dev.perpwire.internal.http;

import com.google.gson.stream.JsonReader;
import dev.perpwire.internal.wire.Codec;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** How a dialect wraps its answers and words its errors. */
public interface ReplyFormat {
  /** An error as the venue stated it. */
  record Refusal(
      Category category,
      @Nullable String code,
      @Nullable String message,
      @Nullable String traceId) {}

  /** The error that a body states, if any. The body may be anything at all. */
  @Nullable Refusal refusalIn(String body);

  /** Reads the payload of a body that states no error. */
  <R> @Nullable R payload(JsonReader in, Codec<R> codec) throws IOException;

  Category categoryOf(String code);
}
