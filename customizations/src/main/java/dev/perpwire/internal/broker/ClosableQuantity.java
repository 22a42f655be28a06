package dev.perpwire.internal.broker;

import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.Holding;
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
 * orders have left free. A position that cannot be read, or is not listed, proves nothing.
 */
final class ClosableQuantity {
  private static final Duration BRIEFLY = Duration.ofSeconds(2);

  private ClosableQuantity() {}

  static CompletableFuture<Void> check(
      CallContext context, AccountAdapter account, OrderAdapter.Successor successor) {
    BigDecimal freed = tiedUpBy(successor.old());
    if (!successor.request().reduceOnly() || successor.quantity().compareTo(freed) <= 0) {
      return Futures.done();
    }
    return Pages.toList(context.withDeadlineNoRetry(BRIEFLY), account.holdings())
        .exceptionally(unread -> List.of())
        .thenAccept(all -> check(all, successor, freed));
  }

  private static void check(List<Holding> all, OrderAdapter.Successor successor, BigDecimal freed) {
    OrderRequest request = successor.request();
    List<Holding> reduced =
        all.stream()
            .filter(it -> it.position().symbol().equals(successor.instrument().symbol()))
            .filter(it -> it.position().side() == Placement.positionSide(request))
            .toList();
    Optional<BigDecimal> closable =
        request.triggerPrice().isPresent()
            ? Reported.sum(reduced, it -> it.position().quantity())
            : Reported.sum(reduced, Holding::free).map(freed::add);
    if (closable.filter(most -> successor.quantity().compareTo(most) > 0).isPresent()) {
      throw Refusals.invalidOrder(
          "quantity %s is more than the %s that it could close on %s",
          successor.quantity(), closable.get(), successor.instrument().symbol());
    }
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
