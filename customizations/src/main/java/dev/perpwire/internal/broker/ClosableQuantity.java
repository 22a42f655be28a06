package dev.perpwire.internal.broker;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.Holding;
import dev.perpwire.internal.trading.MarginCheck;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.Placement;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * The family refuses a closing order for more than is held, and a limit order for more than other
 * orders have left free. A position that cannot be read proves nothing, and nor does one that is
 * not listed until the balances agree.
 */
final class ClosableQuantity {
  /** One list of positions, on the venue where that costs most. */
  static final int WEIGHT = 5;

  private static final Duration BRIEFLY = Duration.ofSeconds(2);

  private ClosableQuantity() {}

  static boolean isInQuestion(OrderAdapter.Successor successor) {
    return successor.request().reduceOnly()
        && successor.quantity().compareTo(tiedUpBy(successor.old())) > 0;
  }

  static CompletableFuture<Void> check(
      CallContext context, AccountAdapter account, OrderAdapter.Successor successor) {
    if (!isInQuestion(successor)) {
      return Futures.done();
    }
    BigDecimal freed = tiedUpBy(successor.old());
    CallContext briefly = context.withDeadlineNoRetry(BRIEFLY);
    return Pages.toList(briefly, account.holdings())
        .thenApply(all -> all.stream().filter(it -> isReduced(it.position(), successor)).toList())
        .thenCompose(reduced ->
            reduced.isEmpty()
                ? ifProvenFlat(briefly, account, successor)
                : completedFuture(Optional.of(closable(reduced, successor, freed))))
        .exceptionally(_ -> Optional.empty())
        .thenAccept(closable -> {
          if (closable.filter(most -> successor.quantity().compareTo(most) > 0).isPresent()) {
            throw Refusals.invalidOrder(
                "quantity %s is more than the %s that it could close on %s",
                successor.quantity(), closable.get(), successor.instrument().symbol());
          }
        });
  }

  private static CompletableFuture<Optional<BigDecimal>> ifProvenFlat(
      CallContext context, AccountAdapter account, OrderAdapter.Successor successor) {
    return MarginCheck.provenIf(context, account, _ -> true)
        .thenApply(all ->
            Optional.of(BigDecimal.ZERO)
                .filter(_ -> all.stream().noneMatch(it -> isReduced(it, successor))));
  }

  private static BigDecimal closable(
      List<Holding> reduced, OrderAdapter.Successor successor, BigDecimal freed) {
    return successor.request().triggerPrice().isPresent()
        ? Reported.sum(reduced, it -> it.position().quantity()).orElseThrow()
        : Reported.sum(reduced, Holding::free).orElseThrow().add(freed);
  }

  private static boolean isReduced(Position position, OrderAdapter.Successor successor) {
    return position.symbol().equals(successor.instrument().symbol())
        && position.side() == Placement.positionSide(successor.request());
  }

  /** A stop ties up nothing until it fires. */
  private static BigDecimal tiedUpBy(Order order) {
    return order.triggerPrice().isPresent()
            || order.status().isFinal()
            || !order.reduceOnly().orElse(false)
        ? BigDecimal.ZERO
        : order
            .quantity()
            .orElse(BigDecimal.ZERO)
            .subtract(order.filledQuantity().orElse(BigDecimal.ZERO));
  }
}
