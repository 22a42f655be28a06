package dev.perpwire.sandbox;

import static java.util.Objects.requireNonNull;

import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.http.Reply;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A way for one call to go wrong; see {@link Sandbox#inject} and {@link Sandbox#faults}.
 *
 * <p>A fault named {@code ...Before} strikes before the request is looked at, so nothing changes.
 * One named {@code ...After} lets the venue process the request as usual, then spoils the reply. A
 * client cannot tell the two apart, which is the point.
 */
public final class Fault {
  private final String name;
  private final Function<Attempt, Reply> play;

  private Fault(String name, Function<Attempt, Reply> play) {
    this.name = name;
    this.play = play;
  }

  /** Closes the connection without a reply. The request has no effect. */
  public static Fault dropBefore() {
    return new Fault("dropBefore", attempt -> Reply.DROP);
  }

  /** Processes the request, then closes the connection without a reply. */
  public static Fault dropAfter() {
    return after("dropAfter", attempt -> Reply.DROP);
  }

  /** Stays silent until the client hangs up or the sandbox closes. The request has no effect. */
  public static Fault stallBefore() {
    return new Fault("stallBefore", attempt -> Reply.STALL);
  }

  /** Processes the request, then stays silent until the client hangs up or the sandbox closes. */
  public static Fault stallAfter() {
    return after("stallAfter", attempt -> Reply.STALL);
  }

  /** Answers HTTP 500 with the venue's error body. The request has no effect. */
  public static Fault serverErrorBefore() {
    return new Fault("serverErrorBefore", attempt -> attempt.refusal(Problem.INTERNAL));
  }

  /** Processes the request, then answers HTTP 500 with the venue's error body. */
  public static Fault serverErrorAfter() {
    return after("serverErrorAfter", attempt -> attempt.refusal(Problem.INTERNAL));
  }

  /**
   * Gives the venue's own time-out reply: HTTP 504 on edgeX, and elsewhere HTTP 400 with -1146 for
   * a placement, -1147 for a cancel and -1007 for other calls. The request has no effect.
   */
  public static Fault timeoutCodeBefore() {
    return new Fault("timeoutCodeBefore", attempt -> attempt.refusal(Problem.TIMEOUT));
  }

  /** Processes the request, then answers as {@link #timeoutCodeBefore()} does. */
  public static Fault timeoutCodeAfter() {
    return after("timeoutCodeAfter", attempt -> attempt.refusal(Problem.TIMEOUT));
  }

  /** Processes the request, then sends HTTP 200 and half of the body, and hangs up. */
  public static Fault cutOffAfter() {
    return new Fault("cutOffAfter", attempt -> Reply.cutOff(attempt.process().body()));
  }

  /** Processes the request, then answers HTTP 200 with no body. */
  public static Fault emptyAfter() {
    return after("emptyAfter", attempt -> Reply.json(200, ""));
  }

  /** Processes the request, then answers HTTP 200 with a web page. */
  public static Fault htmlAfter() {
    return after("htmlAfter", attempt -> Reply.page(200, "Down for maintenance"));
  }

  /**
   * Closes the connection now, and lets the request take effect once the sandbox's clock has
   * advanced by {@code delay}. Its timestamp, signature and rate limit are judged on arrival.
   * Nothing sleeps: the next request or look at the ledger finds the effect in place.
   *
   * @throws IllegalArgumentException if the delay is negative
   */
  public static Fault acceptLate(Duration delay) {
    requireNotNegative(delay, "delay");
    return new Fault(
        "acceptLate(" + delay + ")",
        attempt -> {
          attempt.processAfter(delay);
          return Reply.DROP;
        });
  }

  /**
   * Answers HTTP 429 with the venue's error body and a {@code Retry-After} header, rounded up to
   * whole seconds. The request has no effect.
   *
   * @throws IllegalArgumentException if the duration is negative
   */
  public static Fault rateLimited(Duration retryAfter) {
    String seconds = wholeSeconds(retryAfter);
    return new Fault(
        "rateLimited(" + retryAfter + ")",
        attempt -> attempt.refusal(Problem.REQUEST_LIMIT).withHeader("Retry-After", seconds));
  }

  /**
   * Answers with this status, a web page and a {@code Retry-After} header, rounded up to whole
   * seconds, as a proxy would. The request has no effect.
   *
   * @throws IllegalArgumentException unless the status is from 400 to 599, or if the duration is
   *     negative
   */
  public static Fault refuse(int status, Duration retryAfter) {
    requireStatus(status, 400);
    String seconds = wholeSeconds(retryAfter);
    return new Fault(
        "refuse(" + status + ", " + retryAfter + ")",
        attempt -> Reply.page(status, "Try again later").withHeader("Retry-After", seconds));
  }

  /** Answers HTTP 418 with a web page, as a proxy that bans an address would. No effect. */
  public static Fault banned() {
    return new Fault("banned", attempt -> Reply.page(418, "This address is banned"));
  }

  /**
   * Answers with this status and body, labelled as JSON. The request has no effect.
   *
   * @throws IllegalArgumentException unless the status is from 200 to 599
   */
  public static Fault reply(int status, String body) {
    requireNonNull(body, "body");
    requireStatus(status, 200);
    return new Fault("reply(" + status + ")", attempt -> Reply.json(status, body));
  }

  /** Processes the request, then passes the reply's body through {@code edit}. */
  public static Fault rewrite(UnaryOperator<String> edit) {
    requireNonNull(edit, "edit");
    return new Fault(
        "rewrite",
        attempt -> {
          Reply reply = attempt.process();
          return Reply.json(
              reply.status(), requireNonNull(edit.apply(reply.body()), "edited body"));
        });
  }

  /** The name of the factory that made it. */
  @Override
  public String toString() {
    return name;
  }

  Reply play(Attempt attempt) {
    return play.apply(attempt);
  }

  private static Fault after(String name, Function<Attempt, Reply> spoiled) {
    return new Fault(
        name,
        attempt -> {
          attempt.process();
          return spoiled.apply(attempt);
        });
  }

  private static String wholeSeconds(Duration retryAfter) {
    requireNotNegative(retryAfter, "retryAfter");
    return Long.toString(retryAfter.plusSeconds(1).minusNanos(1).toSeconds());
  }

  private static void requireStatus(int status, int lowest) {
    if (status < lowest || status > 599) {
      throw new IllegalArgumentException(
          "status must be from " + lowest + " to 599, not " + status);
    }
  }

  private static void requireNotNegative(Duration duration, String name) {
    if (requireNonNull(duration, name).isNegative()) {
      throw new IllegalArgumentException(name + " must not be negative, but is " + duration);
    }
  }
}
