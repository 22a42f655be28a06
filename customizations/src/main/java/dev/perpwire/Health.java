package dev.perpwire;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * How a client stood at one moment. Times are by its own clock. Immutable; not for implementing.
 */
public interface Health extends JsonWritable {
  /** The rate limits that it keeps to. Until its first signed call they may be a cautious guess. */
  List<Health.Limit> limits();

  /** The end of a pause that the venue has asked for, of all requests or of public reads. */
  Optional<Instant> pausedUntil();

  /** The end of a ban. Until then, calls fail unsent. */
  Optional<Instant> bannedUntil();

  /**
   * The requests that wait for the budget, also those of other clients in this process that share
   * it.
   */
  int waitingCalls();

  /** Its orders of unknown outcome that no later call or live account has come across. */
  List<OrderInDoubt> ordersInDoubt();

  /** The venue's time less the local time. Absent until a signed call has measured it. */
  Optional<Duration> clockOffset();

  /**
   * Its feeds and live accounts, oldest first. One that has failed stays until you close it or open
   * another of its name.
   */
  List<Health.Feed> feeds();

  /** One rate limit. With a budget in Redis, it is as this process last heard. */
  interface Limit extends JsonWritable {
    /** What a limit counts, named as in {@link RateBudget}. */
    enum Kind {
      /** The weight of requests. */
      REQUESTS,
      /** Placed orders. */
      ORDERS,
      /** The weight of public reads, where they are counted apart. */
      PUBLIC_REQUESTS
    }

    /** What it counts. */
    Kind kind();

    /** How much one window allows. */
    int amount();

    /** How long a window lasts. */
    Duration window();

    /** What is left of this window, including the part that is kept for cancels and closes. */
    int left();

    /** When the next window begins. */
    Instant resetsAt();
  }

  /** One feed, or a live account. */
  interface Feed extends JsonWritable {
    /** Such as {@code BTCUSDC book} or {@code the account}. */
    String name();

    /** See {@link dev.perpwire.Feed#state}. */
    FeedState state();

    /** See {@link dev.perpwire.Feed#age}. */
    Optional<Duration> age();

    /** How often it has become live again after an interruption. */
    int reconnections();

    /** See {@link dev.perpwire.Feed#cause}. */
    Optional<PerpwireException> cause();
  }
}
