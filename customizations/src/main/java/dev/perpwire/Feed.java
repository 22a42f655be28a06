package dev.perpwire;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

/**
 * Values that keep coming until the feed or its client is closed. It reconnects by itself, and its
 * {@link #state()} says whether it can be trusted. Thread-safe; not for implementing.
 *
 * @param <T> its values
 */
public interface Feed<T> extends Flow.Publisher<T>, AutoCloseable {
  /** The state now. */
  FeedState state();

  /** Why the feed is not live. Empty if it is, if nothing has failed yet, or if you closed it. */
  Optional<PerpwireException> cause();

  /** The newest value, without waiting. Empty unless the feed is {@link FeedState#LIVE}. */
  Optional<T> latest();

  /**
   * How long ago the venue last vouched for the feed's data, the link's delay included. A feed is
   * stale from the age of {@link ClientBuilder#maxStreamSilence} on. Empty before it has been live,
   * and once it is closed.
   */
  default Optional<Duration> age() {
    return Optional.empty();
  }

  /**
   * Waits until the feed is live.
   *
   * @throws ConnectionException if the time runs out; the feed keeps trying
   * @throws PerpwireException the feed's own failure if it has failed for good, or {@link
   *     AbortedException} if it was closed or the thread is interrupted
   */
  void awaitLive(Duration timeout);

  /** {@link #awaitLive} without blocking, and without a limit. */
  CompletableFuture<Void> awaitLiveAsync();

  /**
   * Adds a subscriber, which gets no more values than it requests. Meanwhile a book or ticker skips
   * to the newest. Other values are queued, and a subscriber that overflows its queue is ended with
   * an {@link AbortedException}. Changes of state and gaps go to the {@link FeedListener} alone.
   * Cancelling a subscription leaves the feed open.
   */
  @Override
  void subscribe(Flow.Subscriber<? super T> subscriber);

  /** Ends the feed and discards undelivered values. A socket closes with its last feed. */
  @Override
  void close();
}
