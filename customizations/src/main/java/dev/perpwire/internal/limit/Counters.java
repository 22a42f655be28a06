package dev.perpwire.internal.limit;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Where a budget keeps what has been spent, and the pauses that the venue has asked for. They may
 * be in another process, so only {@link #payOnCallersThread} may block. Thread-safe.
 */
public interface Counters {
  /** Sets the limits to go by. What has been spent stays spent. */
  void setTerms(Terms terms);

  /** Sets what to run when news from outside this process may have overtaken a {@link Delay}. */
  default void onNews(Runnable listener) {}

  /** Pays all of a charge and gives nothing, or pays none of it and says how long to wait. */
  CompletableFuture<Optional<Delay>> pay(Charge charge, Moment now);

  /** As {@link #pay}, for a blocking call: a few milliseconds' wait here may save a hand-over. */
  default CompletableFuture<Optional<Delay>> payOnCallersThread(Charge charge, Moment now) {
    return pay(charge, now);
  }

  /** The request that was paid for is over, so the venue cannot count it in a later window. */
  void finish(Charge charge, Moment now);

  /** What was paid for was never sent. Counters that cannot take a payment back keep it spent. */
  default void refund(Charge charge, Moment now) {
    finish(charge, now);
  }

  /** From memory alone. */
  Standing standing(Moment now);

  /** Holds requests up. It does not shorten an earlier pause. */
  void pause(Delay pause, Moment now);

  /** Believes the venue that the shortest window of this kind is spent. */
  void exhaust(Limit.Kind kind, Moment now);
}
