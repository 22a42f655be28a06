package dev.perpwire;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;

/** Hears of every HTTP exchange, retries and look-ups included. For metrics and audit logs. */
@FunctionalInterface
public interface CallListener {
  /** Runs on the thread that got the reply, so keep it quick. What it throws is ignored. */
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
