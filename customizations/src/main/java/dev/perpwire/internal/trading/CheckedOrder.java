package dev.perpwire.internal.trading;

import static java.math.BigDecimal.ZERO;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * An order that the listing gives no reason to refuse.
 *
 * @param least the smallest quantity with which it would still pass
 */
public record CheckedOrder(
    Instrument instrument, OrderRequest request, String clientOrderId, BigDecimal least) {

  public static CompletableFuture<CheckedOrder> of(
      CallContext context, Adapter adapter, OrderRequest request, String clientOrderId) {
    adapter.orders().check(request);
    return contract(context, adapter, request)
        .thenCompose(instrument ->
            AttachedExits.check(context, adapter.market(), instrument, request)
                .thenApply(_ -> instrument))
        .thenCompose(instrument ->
            isOffTheList(adapter, instrument)
                ? completedFuture(new CheckedOrder(instrument, request, clientOrderId, ZERO))
                : requireOpen(context, adapter, instrument, request)
                    .thenCompose(open -> MinimumValue.least(context, adapter, instrument, request))
                    .thenApply(
                        least -> new CheckedOrder(instrument, request, clientOrderId, least)));
  }

  CheckedOrder withQuantity(BigDecimal quantity) {
    return new CheckedOrder(
        instrument, request.toBuilder().quantity(quantity).build(), clientOrderId, least);
  }

  /** What is left once another order has filled so much, unless that is under a minimum. */
  Optional<BigDecimal> restAfter(BigDecimal filled) {
    BigDecimal rest = request.quantity().subtract(filled);
    if (rest.signum() > 0 && filled.signum() > 0 && least.signum() > 0) {
      rest = instrument.roundQuantity(rest, RoundingMode.FLOOR); // The step may have changed.
    }
    return Optional.of(rest).filter(it -> it.signum() > 0 && it.compareTo(least) >= 0);
  }

  /** A position can be reduced after its contract has left the list, and its rules with it. */
  private static CompletableFuture<Instrument> contract(
      CallContext context, Adapter adapter, OrderRequest request) {
    Supplier<CompletableFuture<Instrument>> listed =
        () ->
            adapter.listing().passing(context, request.symbol(), it -> check(adapter, it, request));
    return request.reduceOnly()
        ? OwnContracts.find(context, adapter, request.symbol())
            .thenCompose(it -> isOffTheList(adapter, it) ? completedFuture(it) : listed.get())
        : listed.get();
  }

  private static boolean isOffTheList(Adapter adapter, Instrument instrument) {
    return instrument instanceof UnlistedInstrument || adapter.listing().hasLeft(instrument.id());
  }

  /** The minimum value goes first, as the quantity that it suggests meets the others too. */
  private static void check(Adapter adapter, Instrument instrument, OrderRequest request) {
    request
        .price()
        .map(price -> adapter.orders().leastQuantity(instrument, price))
        .ifPresent(least -> OrderRules.checkValue(instrument, request, least));
    OrderRules.check(instrument, request);
  }

  /** A halt can end at any moment, so only a list that has just been read may refuse for one. */
  private static CompletableFuture<Void> requireOpen(
      CallContext context, Adapter adapter, Instrument instrument, OrderRequest request) {
    if (OrderRules.whyClosed(instrument, request).isEmpty()) {
      return Futures.done();
    }
    return adapter
        .listing()
        .reread(context, instrument.id())
        .handle((now, unread) ->
            unread == null ? OrderRules.whyClosed(now, request) : Optional.<String>empty())
        .thenAccept(reason -> {
          if (reason.isPresent()) {
            throw Refusals.invalidOrder("%s", reason.get());
          }
        });
  }
}
