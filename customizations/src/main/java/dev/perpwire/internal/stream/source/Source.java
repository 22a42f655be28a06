package dev.perpwire.internal.stream.source;

import dev.perpwire.internal.stream.assembly.FeedKind;
import dev.perpwire.internal.stream.delivery.QueuedFeed;

/**
 * Where a feed's updates come from: a {@link Multiplexer}'s channel or a {@link Poller}'s call.
 *
 * @param <U> the updates
 */
public abstract class Source<U> {
  Source() {}

  /** Serves the feed until it ends. */
  abstract <T> void attach(FeedKind<U, T> kind, QueuedFeed<T> feed);
}
