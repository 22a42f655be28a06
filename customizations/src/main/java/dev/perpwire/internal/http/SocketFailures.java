package dev.perpwire.internal.http;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.ConnectionException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.platform.HttpReply;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Gives what goes wrong on a WebSocket the type that it would have in a call. */
public record SocketFailures(ReplyFormat format, Redactor redactor, ServerClock clock) {
  /** A refused handshake. Any status may come with a time to stay away. */
  public record Refused(PerpwireException failure, Duration retryAfter) {}

  /** The socket could not be opened, or broke. */
  public PerpwireException broken(Throwable cause) {
    String summary = "The socket failed: " + redactor.excerpt(cause.toString());
    return new ConnectionException(Failure.of(summary, redactor.scrub(cause)));
  }

  /** The venue answered the handshake with something other than an upgrade. */
  public Refused refusedHandshake(HttpReply answer, boolean authenticated) {
    Reply reply = Reply.of(answer, clock);
    ReplyFormat.Refusal refusal = format.refusalIn(reply.body());
    String code = refusal == null ? null : shown(refusal.code());
    String message = refusal == null ? null : shown(refusal.message());
    String summary =
        "The socket was refused with HTTP %d: '%s'"
            .formatted(reply.status(), redactor.excerpt(reply.body()));
    Category stated = refusal == null ? Category.UNLISTED : refusal.category();
    Failure failure = new Failure(summary, code, message, reply.status(), null, null);
    return new Refused(
        categoryOf(reply.status(), stated, authenticated)
            .toException(failure, /* placement= */ false, reply.retryAfter()),
        requireNonNullElse(reply.retryAfter(), Duration.ZERO));
  }

  /** The venue sent an error on an open socket. */
  public PerpwireException refused(String what, ReplyFormat.Refusal refusal) {
    String code = shown(refusal.code());
    String message = shown(refusal.message());
    String summary = "The venue refused %s: %s (code %s)".formatted(what, message, code);
    Failure failure = new Failure(summary, code, message, null, null, null);
    Category stated = refusal.category();
    return (stated == Category.UNLISTED ? Category.BAD_REQUEST : stated)
        .toException(failure, /* placement= */ false, null);
  }

  private static Category categoryOf(int status, Category stated, boolean authenticated) {
    if (status == 418) {
      return Category.BAN;
    }
    if (status == 429) {
      return Category.REQUEST_LIMIT;
    }
    if (status / 100 != 4 || status == 408) {
      return Category.BREAKDOWN;
    }
    if (stated != Category.UNLISTED) {
      return stated;
    }
    // Venues answer bad credentials with a bare 400 too. A bare 403 is a gateway's.
    return status == 401 || (status == 400 && authenticated)
        ? Category.AUTHENTICATION
        : Category.BREAKDOWN;
  }

  private @Nullable String shown(@Nullable String text) {
    return text == null ? null : redactor.excerpt(text);
  }
}
