package dev.perpwire.internal.stream.source;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.assembly.FeedKind;
import dev.perpwire.internal.stream.delivery.QueuedFeed;
import dev.perpwire.internal.stream.delivery.Recency;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The feeds of one source, in a group for each kind. Guarded by the source's lock. */
final class FeedGroups<M> {
  private final Recency recency;

  /** Replaced and never changed, because a group that fails is removed during a walk. */
  private List<FeedGroup<M, ?, ?>> all = List.of();

  FeedGroups(Recency recency) {
    this.recency = recency;
  }

  /** Tells whether the feed needed a new group, which has missed all messages so far. */
  @SuppressWarnings("unchecked") // On one source, a kind's name stands for its types.
  <U, T> boolean add(Function<M, List<U>> updatesIn, FeedKind<U, T> kind, QueuedFeed<T> feed) {
    feed.follow(recency);
    for (FeedGroup<M, ?, ?> group : all) {
      if (group.isOf(kind) && ((FeedGroup<M, U, T>) group).join(feed)) {
        return false;
      }
    }
    FeedGroup<M, ?, ?> group = new FeedGroup<>(updatesIn, kind, feed);
    all = Stream.<FeedGroup<M, ?, ?>>concat(all.stream(), Stream.of(group)).toList();
    return true;
  }

  void remove(QueuedFeed<?> feed) {
    all.forEach(group -> group.remove(feed));
    all = all.stream().filter(FeedGroup::hasFeeds).toList();
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  boolean areLive() {
    return !any(group -> !group.isLive());
  }

  boolean isAnyLive() {
    return any(FeedGroup::isLive);
  }

  boolean isAnyPerishable() {
    return any(FeedGroup::isPerishable);
  }

  /** Interrupts each group that cannot take the message, and returns the reason if any did so. */
  @Nullable PerpwireException accept(M message, StreamContext context) {
    PerpwireException fault = null;
    for (FeedGroup<M, ?, ?> group : all) {
      try {
        group.accept(message);
      } catch (RuntimeException e) {
        fault = context.typed(e);
        group.interrupted(fault);
      }
    }
    return fault;
  }

  void confirmed() {
    all.forEach(FeedGroup::confirmed);
  }

  void interrupted(PerpwireException cause) {
    all.forEach(group -> group.interrupted(cause));
  }

  void fail(PerpwireException cause) {
    all.forEach(group -> group.fail(cause));
  }

  /** Without a stream, as it is asked for every message. */
  private boolean any(Predicate<FeedGroup<M, ?, ?>> test) {
    for (FeedGroup<M, ?, ?> group : all) {
      if (test.test(group)) {
        return true;
      }
    }
    return false;
  }
}
