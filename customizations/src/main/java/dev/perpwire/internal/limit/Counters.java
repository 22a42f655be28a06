package dev.perpwire.internal.limit;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * Where a budget keeps what has been spent, and the pauses that the venue has asked for. They may
 * be in another process, so no method may block. Thread-safe.
 */
public interface Counters {
  /** Sets the limits to go by. What has been spent stays spent. */
  void setLimits(List<Limit> limits);

  /** Pays all of a charge and gives nothing, or pays none of it and says how long to wait. */
  CompletableFuture<Optional<Delay>> pay(Charge charge, Moment now);

  /** The request that was paid for is over, so the venue cannot count it in a later window. */
  void finish(Charge charge, Moment now);

  /** Holds requests up. It does not shorten an earlier pause. */
  void pause(Delay pause, Moment now);

  /** Believes the venue that the shortest window of this kind is spent. */
  void exhaust(Limit.Kind kind, Moment now);
}
