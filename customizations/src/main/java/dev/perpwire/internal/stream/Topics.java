package dev.perpwire.internal.stream;

import dev.perpwire.PerpwireException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The topics that read one subscription or poll. Guarded by its lock. */
final class Topics<M> {
  /** Replaced and never changed, because a topic that fails is removed during a walk. */
  private List<Topic<M, ?, ?>> all = List.of();

  /** Tells whether the feed needed a new topic, which has missed all messages so far. */
  @SuppressWarnings("unchecked") // On one source, a kind's name stands for its types.
  <U, T> boolean add(Function<M, List<U>> updatesIn, FeedKind<U, T> kind, QueuedFeed<T> feed) {
    for (Topic<M, ?, ?> topic : all) {
      if (topic.isOf(kind)) {
        ((Topic<M, U, T>) topic).add(feed);
        return false;
      }
    }
    Topic<M, U, T> topic = new Topic<>(updatesIn, kind);
    all = Stream.<Topic<M, ?, ?>>concat(all.stream(), Stream.of(topic)).toList();
    topic.add(feed);
    return true;
  }

  void remove(QueuedFeed<?> feed) {
    all.forEach(topic -> topic.remove(feed));
    all = all.stream().filter(Topic::hasFeeds).toList();
  }

  boolean isEmpty() {
    return all.isEmpty();
  }

  boolean areLive() {
    for (Topic<M, ?, ?> topic : all) {
      if (!topic.isLive()) {
        return false;
      }
    }
    return true;
  }

  /** Interrupts each topic that cannot take the message, and returns the reason if any did so. */
  @Nullable PerpwireException accept(M message, StreamContext context) {
    PerpwireException fault = null;
    for (Topic<M, ?, ?> topic : all) {
      try {
        topic.accept(message);
      } catch (RuntimeException e) {
        fault = context.typed(e);
        topic.interrupted(fault);
      }
    }
    return fault;
  }

  void forEach(Consumer<Topic<M, ?, ?>> action) {
    all.forEach(action);
  }
}
