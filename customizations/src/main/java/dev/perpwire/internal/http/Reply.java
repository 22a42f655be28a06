package dev.perpwire.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import okhttp3.Response;
import okio.Buffer;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP reply, read to its end or to the limit on its size.
 *
 * @param body the whole text, or just its start if it is large or has a defect
 * @param large the whole of a large body, which as one string could take twice the room
 * @param defect why the body is not whole
 * @param cutOffBy what broke the connection, if that is the defect
 */
record Reply(
    int status,
    @Nullable Duration retryAfter,
    @Nullable String contentType,
    String body,
    @Nullable Buffer large,
    @Nullable String defect,
    @Nullable IOException cutOffBy) {

  /** The status of a server that is not the host's, and so cannot have processed the request. */
  static final int MISDIRECTED = 421;

  /** Counted after gzip is undone. */
  static final int MAX_BYTES = 8 << 20;

  private static final int MAX_COPIED_BYTES = 1 << 20;
  private static final int START_BYTES = 1024;
  private static final Duration LONGEST_BAN = Duration.ofDays(3);

  static Reply read(Response response, ServerClock clock) {
    int status = response.code();
    Duration retryAfter = status == 200 ? null : retryAfter(response, clock);
    String type = response.header("Content-Type");
    try (response) {
      BufferedSource source = requireNonNull(response.body()).source();
      Buffer received = source.getBuffer();
      try {
        if (source.request(MAX_BYTES + 1L)) {
          String defect = "it is larger than " + (MAX_BYTES >> 20) + " MiB";
          return new Reply(status, retryAfter, type, start(received), null, defect, null);
        }
        if (received.size() <= Json.SMALL_BYTES) {
          return new Reply(status, retryAfter, type, received.readUtf8(), null, null, null);
        }
        Buffer large = new Buffer();
        large.writeAll(received);
        return new Reply(status, retryAfter, type, start(large), large, Json.excess(large), null);
      } catch (IOException e) {
        return new Reply(status, retryAfter, type, start(received), null, "it was cut off", e);
      }
    }
  }

  /** Opens the body for a first, quick try, unless it is too large to copy. */
  @Nullable JsonReader plainJson() {
    if (large == null) {
      return new PlainJsonReader(body.getBytes(UTF_8));
    }
    return large.size() > MAX_COPIED_BYTES
        ? null
        : new PlainJsonReader(large.snapshot().toByteArray());
  }

  /** Opens the body, once. */
  JsonReader json() {
    return Json.reader(
        large == null ? new StringReader(body) : new InputStreamReader(large.inputStream(), UTF_8));
  }

  private static String start(Buffer received) {
    return received.snapshot((int) Math.min(received.size(), START_BYTES)).utf8();
  }

  /** The header gives either seconds or a date. */
  private static @Nullable Duration retryAfter(Response response, ServerClock clock) {
    String text = response.header("Retry-After");
    if (text == null) {
      return null;
    }
    long millis;
    if (text.matches("[0-9]{1,12}(\\.[0-9]{1,9})?")) {
      millis = new BigDecimal(text).movePointRight(3).longValue();
    } else {
      Instant date = response.headers().getInstant("Retry-After");
      if (date == null) {
        return null;
      }
      millis = date.toEpochMilli() - clock.millis();
    }
    return Duration.ofMillis(Math.max(0, Math.min(millis, LONGEST_BAN.toMillis())));
  }
}
