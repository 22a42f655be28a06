package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.PositionSide;
import dev.perpwire.UnavailableException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The change of a contract's leverage setting that an order calls for.
 *
 * @param to null if it calls for none
 */
public record LeverageChange(
    Adapter adapter, Instrument instrument, Optional<BigDecimal> from, @Nullable BigDecimal to) {

  public static CompletableFuture<LeverageChange> of(
      CallContext context, Adapter adapter, CheckedOrder order) {
    Instrument instrument = order.instrument();
    LeverageChange none = new LeverageChange(adapter, instrument, Optional.empty(), null);
    BigDecimal wanted = order.request().leverage().orElse(null);
    if (wanted == null || adapter.orders().takesLeveragePerOrder()) {
      return completedFuture(none);
    }
    // The setting must not rest on memory, as another client may have changed it. But reading it
    // only saves a write, so a failure need not cost the order.
    PositionSide side = Placement.positionSide(order.request());
    return Futures.catching(
            adapter.account().leverage(context, instrument, side, Duration.ZERO),
            PerpwireException.class,
            unread -> completedFuture(Optional.empty()))
        .thenApply(known ->
            known.filter(value -> value.compareTo(wanted) == 0).isPresent()
                ? none
                : new LeverageChange(adapter, instrument, known, wanted));
  }

  boolean needsNoOpenOrders() {
    return to != null && !adapter.orders().changesLeverageBesideOrders();
  }

  /** Refuses a replace whose change another order would block: one that rests, or is on its way. */
  CompletableFuture<Void> requireNoOthers(CallContext context, Order old, OrderIntent successor) {
    if (!needsNoOpenOrders()) {
      return Futures.done();
    }
    boolean wasAlone = isAlone(successor);
    return Pages.find(context, adapter.orders().open(instrument), it -> !it.id().equals(old.id()))
        .thenAccept(other -> {
          if (other.isPresent() || !wasAlone || !isAlone(successor)) {
            throw Refusals.invalidOrder(
                "The leverage of %s cannot change while %s",
                instrument.symbol(),
                other
                    .map(it -> "order " + it.id() + " is open")
                    .orElse("another order is under way"));
          }
        });
  }

  private boolean isAlone(OrderIntent order) {
    return adapter.session().ownOrders().underWay().stream()
        .allMatch(
            it -> it.equals(order) || !adapter.listing().idOf(it.symbol()).equals(instrument.id()));
  }

  /** Makes the change, and then runs the order's other steps, whose failure tells of it. */
  public <T> CompletableFuture<T> before(
      CallContext context, Supplier<CompletableFuture<T>> steps) {
    if (to == null) {
      return steps.get();
    }
    String note =
        "The leverage of %s was changed%s to %s first, and stays so"
            .formatted(
                instrument.symbol(),
                from.map(it -> " from " + it.toPlainString()).orElse(""),
                to.toPlainString());
    return change(context.stillCancellable(), to)
        .thenCompose(changed -> Failures.noting(note, steps));
  }

  private CompletableFuture<Void> change(CallContext context, BigDecimal leverage) {
    // The change is in doubt, but the order is not: it was never sent.
    return Futures.catching(
        adapter
            .account()
            .setLeverage(context, instrument, EnumSet.allOf(PositionSide.class), leverage),
        OutcomeUnknownException.class,
        open -> {
          Failure failure = Failure.wrapping("The order was not sent. " + open.getMessage(), open);
          throw context.isAborted()
              ? new AbortedException(failure)
              : new UnavailableException(failure);
        });
  }
}
