package dev.perpwire;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** Hears of every HTTP exchange, retries and look-ups included. For metrics and audit logs. */
@FunctionalInterface
public interface CallListener {
  /**
   * Runs beside the call, on one of the client's threads, so it may block or make calls of its own.
   * A call's events come in order, and its result waits up to a second for them to be heard. What
   * this throws is logged.
   */
  void onCall(Event event);

  /** One finished exchange. Not for implementing. */
  interface Event {
    /** The operation's id in the spec, such as {@code placeOrder}. */
    String operation();

    /** The time from sending to the decoded reply, without any wait for the rate limit. */
    Duration elapsed();

    /** The HTTP status, if there was a reply. */
    OptionalInt httpStatus();

    /** Why the exchange failed. A look-up or a retry may still rescue the call. */
    Optional<PerpwireException> failure();
  }
}
