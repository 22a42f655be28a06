package dev.perpwire.internal.edgex;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.trading.OrderKey;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lets the calls that look for lost orders or cancels share requests. An outage loses many at once,
 * and each on its own would spend the budget that is needed to get out. So a search asks for every
 * order that is being looked for, and serves each of their calls once. Thread-safe.
 */
final class SharedSearch {
  /** A call that has not looked for so long has ended. */
  private static final Duration STILL_WANTED = Duration.ofSeconds(3);

  private static final Duration STILL_FRESH = Duration.ofSeconds(1);

  private record Wanted(OrderFinder.Scope scope, long nanos) {}

  /** One search. The lock guards its counts. */
  private static final class Batch {
    final List<OrderKey> keys;
    final OrderFinder.Scope scope;
    final long nanos;
    final Set<OrderKey> unheard;
    final CompletableFuture<OrderFinder.Found> found = new CompletableFuture<>();
    int waiting;

    Batch(List<OrderKey> keys, OrderFinder.Scope scope, long nanos) {
      this.keys = keys;
      this.scope = scope;
      this.nanos = nanos;
      unheard = new HashSet<>(keys);
    }
  }

  private final OrderFinder finder;
  private final Map<OrderKey, Wanted> wanted = new LinkedHashMap<>();
  private @Nullable Batch latest;

  /** All keys that it is asked for must be of one kind. */
  SharedSearch(OrderFinder finder) {
    this.finder = finder;
  }

  CompletableFuture<OrderFinder.Found> find(
      CallContext context, List<OrderKey> keys, OrderFinder.Scope scope) {
    long now = context.nanoTime();
    Batch batch;
    boolean isNew;
    synchronized (this) {
      keys.forEach(key -> wanted.put(key, new Wanted(scope, now)));
      wanted.values().removeIf(it -> now - it.nanos() > STILL_WANTED.toNanos());
      Optional<Batch> serving =
          Optional.ofNullable(latest)
              .filter(
                  it -> now - it.nanos <= STILL_FRESH.toNanos() && it.unheard.containsAll(keys));
      isNew = serving.isEmpty();
      batch = serving.orElseGet(() -> newBatch(keys, scope, now));
      latest = batch;
      keys.forEach(batch.unheard::remove);
      batch.waiting++;
    }
    if (isNew) {
      start(batch, context.rank());
    }
    return context.await(batch.found).whenComplete((found, failure) -> leave(batch));
  }

  private Batch newBatch(List<OrderKey> first, OrderFinder.Scope scope, long now) {
    return new Batch(
        Stream.concat(first.stream(), wanted.keySet().stream())
            .distinct()
            .limit(OrderFinder.MAX_KEYS)
            .toList(),
        wanted.values().stream().map(Wanted::scope).reduce(scope, OrderFinder.Scope::and),
        now);
  }

  /** As a call of its own, so that the call which began it cannot end it for the others. */
  private void start(Batch batch, Rank rank) {
    CompletableFuture<OrderFinder.Found> search =
        finder
            .session
            .runner()
            .background(own -> {
              Futures.whenDone(batch.found, (found, failure) -> own.withdraw("nobody waits"));
              // Its callers look again by themselves, and their deadlines end it.
              CallContext once = own.withRank(rank).withDeadlineNoRetry(Duration.ofDays(1));
              return finder.find(once, batch.keys, batch.scope);
            });
    Futures.whenDone(search, (found, failure) -> Futures.settle(batch.found, found, failure));
  }

  private void leave(Batch batch) {
    synchronized (this) {
      if (--batch.waiting > 0 || batch.found.isDone()) {
        return;
      }
      batch.unheard.clear();
    }
    batch.found.cancel(false);
  }
}
