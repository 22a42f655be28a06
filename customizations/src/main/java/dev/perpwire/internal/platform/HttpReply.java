package dev.perpwire.internal.platform;

import java.io.IOException;
import okhttp3.Headers;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * A reply as it came off the wire.
 *
 * @param body after gzip is undone. Reading stops soon after {@link #MAX_BYTES}
 * @param cutOffBy what broke before the body's end, if anything did
 */
public record HttpReply(int status, Headers headers, Buffer body, @Nullable Throwable cutOffBy) {
  public static final int MAX_BYTES = 8 << 20;
  public static final String TOO_LARGE = "it is larger than " + (MAX_BYTES >> 20) + " MiB";

  /** The status of a server that is not the host's, and so cannot have processed the request. */
  public static final int MISDIRECTED = 421;

  /** Reading was given up at the limit that the message names. */
  public static final class PastLimit extends IOException {
    private static final long serialVersionUID = 1;

    public PastLimit(String limit) {
      super(limit);
    }
  }
}
