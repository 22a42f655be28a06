package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.CancelAllResult;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.value.CancelAllResultValue;
import dev.perpwire.internal.value.MissValue;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/**
 * Cancels a contract's open orders by id. The brokers' batch cancel skips stops and reports nothing
 * per order, so it could not say what is left.
 */
public final class CancelAll {
  private static final int AT_ONCE = 20;

  private final CallContext context;
  private final OrderAdapter adapter;
  private final Instrument instrument;
  private final Set<String> tried = new HashSet<>();
  private final List<Order> canceled = new ArrayList<>();
  private final List<CancelAllResult.Miss> missed = new ArrayList<>();
  private @Nullable PerpwireException listFailure;

  public CancelAll(CallContext context, OrderAdapter adapter, Instrument instrument) {
    this.context = context;
    this.adapter = adapter;
    this.instrument = instrument;
  }

  public CompletableFuture<CancelAllResult> run(PendingPlacements placements) {
    List<CompletableFuture<Boolean>> underWay = placements.withdraw(instrument);
    return Futures.repeat(this::round)
        .thenCompose(done -> underWay.isEmpty() ? completedFuture(false) : againAfter(underWay))
        .thenApply(
            inDoubt ->
                new CancelAllResultValue(
                    List.copyOf(canceled), List.copyOf(missed), inDoubt || listFailure != null));
  }

  /** Sweeps once more when the placements that had left are over. True if one may yet land. */
  private CompletableFuture<Boolean> againAfter(List<CompletableFuture<Boolean>> underWay) {
    return Futures.catching(
        context
            .await(CompletableFuture.allOf(underWay.toArray(CompletableFuture[]::new)))
            .thenCompose(over -> Futures.repeat(this::round))
            .thenApply(done -> underWay.stream().anyMatch(CompletableFuture::join)),
        PerpwireException.class,
        failure -> completedFuture(true));
  }

  /** Where the list is cut, cancelling what it shows brings the rest into view. */
  private CompletableFuture<Boolean> round() {
    Deque<Order> found = new ArrayDeque<>();
    listFailure = null;
    CompletableFuture<Void> listed = Futures.done();
    for (PageSource<Order> list : adapter.openLists(instrument)) {
      listed = listed.thenCompose(done -> collect(list, found));
    }
    return listed.thenCompose(
        done -> {
          // Once any order is known, a failed listing must not stop its cancel or hide its verdict.
          if (listFailure != null && tried.isEmpty()) {
            throw listFailure;
          }
          boolean again = listFailure != null && !found.isEmpty();
          return Futures.repeat(() -> cancelSome(found)).thenApply(all -> again);
        });
  }

  private CompletableFuture<Void> collect(PageSource<Order> list, Deque<Order> found) {
    return Futures.catching(
        Pages.scan(context, list, order -> !tried.add(order.id()) || found.add(order)),
        PerpwireException.class,
        failure -> {
          listFailure = failure;
          return Futures.done();
        });
  }

  private CompletableFuture<Boolean> cancelSome(Deque<Order> queue) {
    if (queue.isEmpty()) {
      return completedFuture(false);
    }
    List<Order> batch = new ArrayList<>();
    while (batch.size() < AT_ONCE && !queue.isEmpty()) {
      batch.add(queue.removeFirst());
    }
    List<CompletableFuture<Order>> verdicts = adapter.cancelEach(context.concurrent(), batch);
    return context
        .join(CompletableFuture.allOf(verdicts.toArray(CompletableFuture[]::new)))
        .handle(
            (all, anyFailure) -> {
              for (int i = 0; i < batch.size(); i++) {
                note(batch.get(i), verdicts.get(i));
              }
              return true;
            });
  }

  private void note(Order order, CompletableFuture<Order> verdict) {
    try {
      canceled.add(verdict.join());
    } catch (CompletionException e) {
      if (!(e.getCause() instanceof PerpwireException reason)) {
        throw e;
      }
      missed.add(new MissValue(order, reason));
    }
  }
}
