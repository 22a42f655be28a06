package dev.perpwire.internal.http;

import static java.util.Objects.requireNonNullElse;

import com.google.gson.JsonParseException;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.perpwire.ConnectionException;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.internal.wire.Codec;
import dev.perpwire.internal.wire.Codecs;
import dev.perpwire.internal.wire.Operation;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns what came back into a value or a typed failure. This is the one place that decides whether
 * a failed write certainly had no effect; in doubt, its outcome is unknown.
 */
final class ReplyInterpreter {
  /** Statuses with which a gateway turns a request away unread, whatever the body says. */
  private static final Set<Integer> TURNED_AWAY =
      Set.of(404, 405, 407, 410, 413, 414, 415, 431, 451);

  /** The likely reason for a page that is not the venue's own answer. */
  private static final Map<Integer, String> HINTS =
      Map.of(
          403, ". A gateway turned it away: is this region or address blocked?",
          404, ". Is baseUrl this venue's, and without a prefix such as /openapi?");

  private final ReplyFormat format;
  private final Redactor redactor;

  ReplyInterpreter(ReplyFormat format, Redactor redactor) {
    this.format = format;
    this.redactor = redactor;
  }

  /** Null only for an operation that has no payload. */
  <R> @Nullable R valueOf(Operation<?, R> operation, Reply reply) {
    ReplyFormat.Refusal refusal = reply.defect() == null ? format.refusalIn(reply.body()) : null;
    if (refusal != null || reply.status() / 100 != 2) {
      throw refused(operation, reply, refusal);
    }
    if (reply.defect() != null) {
      throw unreadable(operation, reply, reply.defect(), reply.cutOffBy());
    }
    try {
      return decode(operation.reply(), reply);
    } catch (IOException e) {
      String problem = reply.body().isBlank() ? "it is empty" : firstLine(e);
      throw unreadable(operation, reply, problem, e);
    } catch (JsonParseException e) {
      throw unreadable(operation, reply, firstLine(e), null);
    }
  }

  private <R> @Nullable R decode(Codec<R> codec, Reply reply) throws IOException {
    JsonReader plain = reply.plainJson();
    if (plain != null) {
      try {
        return decode(codec, plain);
      } catch (IOException | JsonParseException | IllegalStateException unusual) {
        // Gson's reader has the last word, and knows where in the text a fault lies.
      }
    }
    return decode(codec, reply.json());
  }

  private <R> @Nullable R decode(Codec<R> codec, JsonReader in) throws IOException {
    R value;
    try {
      value = format.payload(in, codec);
    } catch (IllegalStateException e) {
      // Gson says where it met a wrong token; a builder does not know where it lacked a field.
      String problem = firstLine(e);
      throw new JsonParseException(
          problem.contains(" path $") ? problem : in.getPreviousPath() + ": " + problem);
    }
    if (in.peek() != JsonToken.END_DOCUMENT || (value == null && !codec.equals(Codecs.NOTHING))) {
      throw new JsonParseException("it has no payload");
    }
    return value;
  }

  /** The failure of an exchange that got no reply at all. */
  PerpwireException unanswered(Attempt attempt, Throwable cause) {
    Operation<?, ?> operation = attempt.operation;
    RuntimeException unsigned = attempt.signingFailure();
    if (unsigned != null && !attempt.wasSent()) {
      return unsigned instanceof InvalidRequestException
          ? Category.notSent(operation, String.valueOf(unsigned.getMessage()))
          : redactor.signerFailed(unsigned);
    }
    if (!attempt.wasSent() && attempt.context.isTooLateToSend() && !attempt.context.isAborted()) {
      return CallContext.tooLateToSend();
    }
    boolean mayHaveArrived = attempt.mayHaveArrived();
    String what = operation.id() + (mayHaveArrived ? " got no reply: " : " was not sent: ");
    PerpwireException failure =
        attempt.context.isAborted()
            ? attempt.context.aborted()
            : new ConnectionException(
                Failure.of(what + redactor.excerpt(cause.toString()), redactor.scrub(cause)));
    return mayHaveArrived ? inDoubt(operation, failure) : failure;
  }

  /** The failure of a reply on which decoding itself broke down. */
  PerpwireException undecodable(Operation<?, ?> operation, int status, Throwable cause) {
    String summary =
        "The reply to " + operation.id() + " is unreadable: " + redactor.excerpt(cause.toString());
    return inDoubt(
        operation,
        new UnreadableReplyException(new Failure(summary, null, null, status, null, null)));
  }

  private PerpwireException refused(
      Operation<?, ?> operation, Reply reply, ReplyFormat.@Nullable Refusal refusal) {
    String code = refusal == null ? null : shown(refusal.code());
    String message = refusal == null ? null : shown(refusal.message());
    String traceId = refusal == null ? null : shown(refusal.traceId());
    String summary =
        operation.id()
            + " failed: "
            + (refusal == null ? quote(reply) : requireNonNullElse(message, "no reason given"))
            + (code == null ? " (" : " (code " + code + ", ")
            + "HTTP "
            + reply.status()
            + (traceId == null ? ")" : ", trace " + traceId + ")")
            + (refusal == null ? HINTS.getOrDefault(reply.status(), "") : "");
    Category category = categoryOf(reply.status(), refusal == null ? null : refusal.category());
    PerpwireException failure =
        category.toException(
            new Failure(summary, code, message, reply.status(), traceId, null),
            operation.spendsOrder(),
            reply.retryAfter());
    return category == Category.BREAKDOWN ? inDoubt(operation, failure) : failure;
  }

  private static Category categoryOf(int status, @Nullable Category stated) {
    if (status == 418) {
      return Category.BAN;
    }
    if (status == 429) {
      return Category.REQUEST_LIMIT;
    }
    if (status == HttpReply.MISDIRECTED) {
      return Category.MISDIRECTED;
    }
    if (status >= 500 || status == 408) {
      return Category.BREAKDOWN;
    }
    if (stated != null && stated != Category.UNLISTED) {
      return stated;
    }
    if (status == 403 && stated == null) {
      return Category.REJECTED; // A venue that refuses a key gives a code; this is its gateway.
    }
    if (status == 401 || status == 403) {
      return Category.AUTHENTICATION;
    }
    if (TURNED_AWAY.contains(status)) {
      return Category.BAD_REQUEST;
    }
    // A garbled 400 may have been a time-out code, and a redirect may follow a success.
    return requireNonNullElse(stated, Category.BREAKDOWN);
  }

  private PerpwireException unreadable(
      Operation<?, ?> operation, Reply reply, String problem, @Nullable Throwable cause) {
    String summary =
        "The reply to %s is unreadable: %s. It starts %s"
            .formatted(operation.id(), redactor.excerpt(problem), quote(reply));
    Throwable safeCause = cause == null ? null : redactor.scrub(cause);
    return inDoubt(
        operation,
        new UnreadableReplyException(
            new Failure(summary, null, null, reply.status(), null, safeCause)));
  }

  private static PerpwireException inDoubt(Operation<?, ?> operation, PerpwireException failure) {
    if (operation.readOnly()) {
      return failure;
    }
    String summary = operation.id() + " may or may not have taken effect. " + failure.getMessage();
    return new OutcomeUnknownException(Failure.wrapping(summary, failure), null, List.of());
  }

  private String quote(Reply reply) {
    String type = shown(reply.contentType());
    return "'"
        + redactor.excerpt(reply.body())
        + "'"
        + (type == null || type.contains("json") ? "" : " in " + type);
  }

  private @Nullable String shown(@Nullable String text) {
    return text == null || text.isEmpty() ? null : redactor.excerpt(text);
  }

  /** Gson adds a link to its manual, and advice that is not for our users. */
  static String firstLine(Exception e) {
    return String.valueOf(e.getMessage())
        .replaceFirst("\\n[\\s\\S]*", "")
        .replaceFirst("^Use JsonReader.* to accept ", "");
  }
}
