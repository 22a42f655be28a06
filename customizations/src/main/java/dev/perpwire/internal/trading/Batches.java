package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Futures;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/** Reads for many contracts where a venue has no call for all of them. */
public final class Batches {
  private static final int SIDE_BY_SIDE = 8;

  private Batches() {}

  /** Makes one read for each input, a few at a time, and joins the results in order. */
  public static <A, B> CompletableFuture<List<B>> read(
      CallRunner runner,
      CallContext context,
      List<A> inputs,
      BiFunction<CallContext, A, CompletableFuture<List<B>>> read) {
    List<B> results = new ArrayList<>();
    Deque<List<A>> batches = new ArrayDeque<>(split(inputs, SIDE_BY_SIDE));
    return Futures.repeat(
            () -> {
              if (batches.isEmpty()) {
                return completedFuture(false);
              }
              List<CompletableFuture<List<B>>> reads =
                  batches.remove().stream()
                      .map(input -> runner.background(own -> read.apply(own, input)))
                      .toList();
              return context
                  .await(CompletableFuture.allOf(reads.toArray(CompletableFuture<?>[]::new)))
                  .thenApply(all -> {
                    reads.forEach(done -> results.addAll(Futures.resultOf(done)));
                    return true;
                  });
            })
        .thenApply(done -> List.copyOf(results));
  }

  public static <T> List<List<T>> split(List<T> items, int size) {
    return IntStream.iterate(0, start -> start < items.size(), start -> start + size)
        .mapToObj(start -> items.subList(start, Math.min(start + size, items.size())))
        .toList();
  }
}
