package dev.perpwire;

import java.util.Optional;

/**
 * Hears one {@link Feed}. Calls come one at a time and in order, never on a socket's thread. A
 * listener may block or throw: that delays only its own feed, and what it throws is logged.
 *
 * @param <T> the feed's values
 */
@FunctionalInterface
public interface FeedListener<T> {
  /** The next value. */
  void onValue(T value);

  /**
   * The state has changed, or an attempt to recover has failed. {@link FeedState#CLOSED} is the
   * last call.
   *
   * @param cause why the feed is not live; empty if it is, or if you closed it
   */
  default void onState(FeedState state, Optional<PerpwireException> cause) {}

  /** Values may be missing before the next one. Books and tickers never have gaps. */
  default void onGap(FeedGap gap) {}
}
