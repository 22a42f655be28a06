package dev.perpwire.internal.call;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import java.util.Collection;
import java.util.Iterator;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The control flow that {@link CompletableFuture} lacks. */
public final class Futures {
  private Futures() {}

  @SuppressWarnings("NullAway") // The only value of Void.
  public static CompletableFuture<Void> done() {
    return completedFuture(null);
  }

  /** Runs {@code work}, turning what it throws into a failed future. */
  public static <T> CompletableFuture<T> attempt(Supplier<CompletableFuture<T>> work) {
    try {
      return work.get();
    } catch (Throwable e) { // As in any stage of a future: whoever waits must hear of it.
      return failedFuture(e);
    }
  }

  /** A {@code catch} clause. */
  public static <T, E extends Throwable> CompletableFuture<T> catching(
      CompletableFuture<T> future, Class<E> kind, Function<E, CompletableFuture<T>> handler) {
    if (future.isDone() && !future.isCompletedExceptionally()) {
      return future; // Every step of a blocking call that goes well.
    }
    return future.exceptionallyCompose(wrapped -> {
      Throwable failure = unwrap(wrapped);
      return kind.isInstance(failure) ? handler.apply(kind.cast(failure)) : future;
    });
  }

  /** A loop that runs {@code step} until it gives false, in constant stack and memory. */
  public static CompletableFuture<Void> repeat(Supplier<CompletableFuture<Boolean>> step) {
    CompletableFuture<Void> end = new CompletableFuture<>();
    repeat(step, end);
    return end;
  }

  private static void repeat(
      Supplier<CompletableFuture<Boolean>> step, CompletableFuture<Void> end) {
    CompletableFuture<Boolean> again;
    do {
      again = attempt(step);
    } while (again.isDone() && !again.isCompletedExceptionally() && resultOf(again));
    whenDone(
        again,
        (more, failure) -> {
          if (failure == null && more) {
            repeat(step, end);
          } else {
            settle(end, null, failure);
          }
        });
  }

  /** Runs {@code step} on each item in turn, and stops at the first failure. */
  public static <T> CompletableFuture<Void> forEach(
      Iterable<T> items, Function<T, CompletableFuture<?>> step) {
    Iterator<T> rest = items.iterator();
    return repeat(() ->
        rest.hasNext() ? step.apply(rest.next()).thenApply(done -> true) : completedFuture(false));
  }

  /** Done once all are, however they ended. */
  public static CompletableFuture<Void> allEnded(
      Collection<? extends CompletableFuture<?>> futures) {
    return CompletableFuture.allOf(futures.toArray(CompletableFuture<?>[]::new))
        .exceptionallyCompose(failure -> done());
  }

  /** Runs a callback that cannot fail, with the failure unwrapped. */
  @SuppressWarnings("FutureReturnValueIgnored")
  public static <T> void whenDone(
      CompletableFuture<T> future, BiConsumer<T, @Nullable Throwable> callback) {
    future.whenComplete(
        (value, failure) -> callback.accept(value, failure == null ? null : unwrap(failure)));
  }

  /** As {@code join}, for a future that has ended. Only a scheduler may wait for one. */
  public static <T> T resultOf(CompletableFuture<T> ended) {
    if (!ended.isDone()) {
      throw new IllegalStateException("The future has not ended");
    }
    return ended.join();
  }

  /** Completes {@code target} either way; false if something else had completed it. */
  public static <T> boolean settle(
      CompletableFuture<T> target, @Nullable T value, @Nullable Throwable failure) {
    return failure == null ? target.complete(value) : target.completeExceptionally(failure);
  }

  public static Throwable unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    return failure instanceof CompletionException && cause != null ? cause : failure;
  }
}
