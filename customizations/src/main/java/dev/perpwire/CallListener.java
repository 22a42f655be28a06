package dev.perpwire;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalInt;

/** Hears of every HTTP exchange and of every order. For metrics and audit logs. */
@FunctionalInterface
public interface CallListener {
  /**
   * Runs beside the call, on one of the client's threads, so it may block or make calls of its own.
   * A call's events come in order, and its result waits up to a second for them to be heard. What
   * this throws is logged.
   */
  void onCall(Event event);

  /**
   * Hears once of each order that an open client is asked for, whatever becomes of it: those of
   * {@code replace}, {@code requote}, {@code flatten} and the typed clients too. It runs like
   * {@link #onCall}.
   */
  default void onOrder(OrderEvent event) {}

  /** One finished exchange, which may be a retry or a look-up. Not for implementing. */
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

  /** What became of one order. It holds no secret. Not for implementing. */
  interface OrderEvent extends JsonWritable {
    /** How a placement can end. */
    enum Outcome {
      /** It never left this process. */
      UNSENT,
      /** The venue said no. */
      REFUSED,
      /** The venue took it. */
      PLACED,
      /** The answer was lost, and then the order was found. */
      FOUND,
      /** It may or may not exist. */
      UNKNOWN
    }

    /** When the client was asked for it, by the local clock. */
    Instant time();

    /** How the placement ended. */
    Outcome outcome();

    /** The id that it was sent under, or would have been. */
    String clientOrderId();

    /** The venue's id, if it was placed or found. */
    Optional<String> orderId();

    /** The contract, as the caller named it. */
    String symbol();

    /** Absent only for a typed client's side that this release does not know. */
    Optional<Side> side();

    /** The quantity that was sent, which after a replace may be less than was asked for. */
    BigDecimal quantity();

    /** The limit price, if it states one. */
    Optional<BigDecimal> price();

    /** The price that sets off a conditional order. */
    Optional<BigDecimal> triggerPrice();

    /** Whether it can only shrink a position. */
    boolean reduceOnly();

    /** All of its terms, unless it came from a typed client. */
    Optional<OrderRequest> request();

    /** The time until it left or was given up: the checks, and the wait for the rate budget. */
    Duration waited();

    /** What its call failed with. That can follow a placement, as when a stop is taken back. */
    Optional<PerpwireException> failure();
  }
}
