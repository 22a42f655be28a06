package dev.perpwire.cli.internal.paper;

import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** A feed that is opened again after a pause if the venue ends it for good. */
final class ReopenedFeed {
  private static final long PAUSE_NANOS = Duration.ofSeconds(5).toNanos();

  private final String name;
  private final Supplier<Feed<?>> open;
  private Feed<?> feed;
  private long lastSeenOpen;

  ReopenedFeed(String name, Supplier<Feed<?>> open, long now) {
    this.name = name;
    this.open = open;
    feed = open.get();
    lastSeenOpen = now;
  }

  void tick(long now) {
    if (feed.state() != FeedState.CLOSED) {
      lastSeenOpen = now;
    } else if (now - lastSeenOpen >= PAUSE_NANOS) {
      feed = open.get();
      lastSeenOpen = now;
    }
  }

  /** Empty while it is live. */
  Optional<String> problem() {
    return feed.state() == FeedState.LIVE
        ? Optional.empty()
        : Optional.of(describe(name, feed.cause()));
  }

  static String describe(String name, Optional<PerpwireException> cause) {
    return "the venue's "
        + name
        + " feed is stale"
        + cause.map(failure -> ": " + failure.getMessage()).orElse("");
  }
}
