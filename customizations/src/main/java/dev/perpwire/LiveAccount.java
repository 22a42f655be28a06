package dev.perpwire;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * The whole account, kept current by pushes and checked over REST. Reading it makes no request and
 * gives an immutable copy. Thread-safe; not for implementing.
 *
 * <p>The lists are the venue's only while the {@link #state()} is {@link FeedState#LIVE}. Before
 * that they are incomplete, so an empty one proves nothing. Afterwards they hold what was last
 * known.
 */
public interface LiveAccount extends AutoCloseable {
  /** The state now. */
  FeedState state();

  /** Why it is not live. Empty if it is, if nothing has failed yet, or if you closed it. */
  Optional<PerpwireException> cause();

  /**
   * How long ago the oldest of its lists was last checked over REST. Pushes usually keep the lists
   * newer than that, but can be lost. Empty before it has been live, and once it is closed.
   */
  default Optional<Duration> age() {
    return Optional.empty();
  }

  /** Waits until it is live, and fails as {@link Feed#awaitLive} does. */
  void awaitLive(Duration timeout);

  /** {@link #awaitLive} without blocking, and without a limit. */
  CompletableFuture<Void> awaitLiveAsync();

  /** The orders that can still trade, stops included, on every contract and whoever placed them. */
  List<Order> openOrders();

  /** The positions that are not flat. */
  List<Position> positions();

  /** One balance for each margin asset. */
  List<Balance> balances();

  /**
   * This client's placements that ended in {@link OutcomeUnknownException} and have not appeared
   * since, oldest first. One that does appear is told to {@link AccountListener#onOrder}.
   */
  List<OrderInDoubt> ordersInDoubt();

  /**
   * A token that covers every fill handed to the listener so far, even one that it is still
   * handling. Store it once the account is live, so that a crash before the first fill loses
   * nothing. It is empty only until the venue has first answered.
   */
  Optional<String> resumeToken();

  /**
   * Ends the view. Events that have not reached the listener are discarded, and no token covers
   * their fills. Orders stay open.
   */
  @Override
  void close();
}
