package dev.perpwire.internal.trading;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/** From one time up to but without another, for lists that venues page backwards. */
public record TimeRange(Instant from, Instant to) {
  /** Venues read zero as "no bound", and far times overflow them. */
  private static final Instant EARLIEST = Instant.ofEpochMilli(2);

  private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

  public TimeRange {
    if (requireNonNull(from, "from").isAfter(requireNonNull(to, "to"))) {
      throw new IllegalArgumentException("from (" + from + ") is after to (" + to + ")");
    }
  }

  public boolean contains(Instant time) {
    return !time.isBefore(from) && time.isBefore(to);
  }

  /** Whether it holds no time that a venue could state. */
  public boolean isEmpty() {
    return fromMillis() == toMillis();
  }

  public long fromMillis() {
    return millis(from);
  }

  public long toMillis() {
    return millis(to);
  }

  /** The items of the range, oldest first. Reading stops at the first that is too old. */
  public <T> CompletableFuture<List<T>> collect(
      CallContext context, PageSource<T> newestFirst, Function<T, Instant> timeOf) {
    if (isEmpty()) {
      return completedFuture(List.of());
    }
    Deque<T> oldestFirst = new ArrayDeque<>();
    return Pages.scan(
            context,
            newestFirst,
            item -> {
              Instant time = timeOf.apply(item);
              if (contains(time)) {
                oldestFirst.addFirst(item);
              }
              return !time.isBefore(from);
            })
        .thenApply(done -> List.copyOf(oldestFirst));
  }

  /** Rounded up, so that a bound between two milliseconds keeps its meaning. */
  public static long millis(Instant time) {
    Instant clamped = time.isBefore(EARLIEST) ? EARLIEST : time.isAfter(LATEST) ? LATEST : time;
    return clamped.plusNanos(999_999).toEpochMilli();
  }

  /** An item without a time cannot be ruled out. */
  public static boolean isSince(Optional<Instant> time, Instant since) {
    return time.filter(since::isAfter).isEmpty();
  }
}
