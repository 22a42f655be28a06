package dev.perpwire.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.stream.JsonReader;
import dev.perpwire.internal.platform.HttpReply;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import okhttp3.Headers;
import okio.Buffer;
import org.jspecify.annotations.Nullable;

/**
 * An HTTP reply, checked against the limits on its size.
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
    @Nullable Throwable cutOffBy) {

  private static final int MAX_COPIED_BYTES = 1 << 20;
  private static final int START_BYTES = 1024;
  private static final Duration LONGEST_BAN = Duration.ofDays(3);

  static Reply of(HttpReply reply, ServerClock clock) {
    int status = reply.status();
    Duration retryAfter = status == 200 ? null : retryAfter(reply.headers(), clock);
    String type = reply.headers().get("Content-Type");
    Buffer body = reply.body();
    if (reply.cutOffBy() instanceof HttpReply.PastLimit limit) {
      return new Reply(status, retryAfter, type, start(body), null, limit.getMessage(), null);
    }
    if (reply.cutOffBy() != null) {
      return new Reply(
          status, retryAfter, type, start(body), null, "it was cut off", reply.cutOffBy());
    }
    if (body.size() > HttpReply.MAX_BYTES) {
      return new Reply(status, retryAfter, type, start(body), null, HttpReply.TOO_LARGE, null);
    }
    return body.size() <= Json.SMALL_BYTES
        ? new Reply(status, retryAfter, type, body.readUtf8(), null, null, null)
        : new Reply(status, retryAfter, type, start(body), body, Json.excess(body), null);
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
  private static @Nullable Duration retryAfter(Headers headers, ServerClock clock) {
    String text = headers.get("Retry-After");
    if (text == null) {
      return null;
    }
    long millis;
    if (text.matches("[0-9]{1,12}(\\.[0-9]{1,9})?")) {
      millis = new BigDecimal(text).movePointRight(3).longValue();
    } else {
      Instant date = headers.getInstant("Retry-After");
      if (date == null) {
        return null;
      }
      millis = date.toEpochMilli() - clock.millis();
    }
    return Duration.ofMillis(Math.max(0, Math.min(millis, LONGEST_BAN.toMillis())));
  }
}
