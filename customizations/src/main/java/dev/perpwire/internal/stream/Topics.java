package dev.perpwire.internal.stream;

import dev.perpwire.PerpwireException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The topics that read one subscription or poll. Guarded by its lock. */
final class Topics<M> {
  /** Concurrent because a topic that fails is removed during the walk. */
  private final Map<String, Topic<M, ?, ?>> byKind = new ConcurrentHashMap<>();

  /** Tells whether the feed needed a new topic, which has missed all messages so far. */
  @SuppressWarnings("unchecked") // On one source, a kind's name stands for its types.
  <U, T> boolean add(Function<M, List<U>> updatesIn, FeedKind<U, T> kind, QueuedFeed<T> feed) {
    boolean isNew = !byKind.containsKey(kind.name());
    ((Topic<M, U, T>) byKind.computeIfAbsent(kind.name(), name -> new Topic<>(updatesIn, kind)))
        .add(feed);
    return isNew;
  }

  void remove(QueuedFeed<?> feed) {
    byKind.values().removeIf(topic -> topic.remove(feed));
  }

  boolean isEmpty() {
    return byKind.isEmpty();
  }

  boolean areLive() {
    return byKind.values().stream().allMatch(Topic::isLive);
  }

  /** Interrupts each topic that cannot take the message, and returns the reason if any did so. */
  @Nullable PerpwireException accept(M message, StreamContext context) {
    PerpwireException fault = null;
    for (Topic<M, ?, ?> topic : byKind.values()) {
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
    byKind.values().forEach(action);
  }
}
