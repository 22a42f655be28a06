package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.internal.call.CachedValue;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Works out how small an order may be. An opening market order has a minimum value but no price, so
 * the last price is remembered, and read anew only where it could decide.
 */
final class MinimumValue implements Session.Part {
  private static final Duration REMEMBERED = Duration.ofMinutes(10);
  private static final Duration BRIEFLY = Duration.ofSeconds(1);
  private static final BigDecimal HIGHEST_PRICE = BigDecimal.TEN.pow(7);

  /** The venue values a market order at the edge of a band that it does not publish. */
  private static final BigDecimal BAND = new BigDecimal("0.05");

  private final Map<String, CachedValue<BigDecimal>> lastPrices = new ConcurrentHashMap<>();

  /** The smallest quantity that such an order may have. It refuses one that is smaller. */
  static CompletableFuture<BigDecimal> least(
      CallContext context, Adapter adapter, Instrument contract, OrderRequest request) {
    OrderAdapter orders = adapter.orders();
    if (request.price().isPresent()) {
      return completedFuture(orders.leastQuantity(contract, request.price().get()));
    }
    BigDecimal byQuantity = OrderRules.leastQuantity(contract);
    boolean mayMatter =
        Stream.of(contract.tickSize(), HIGHEST_PRICE)
            .anyMatch(price -> orders.leastQuantity(contract, price).compareTo(byQuantity) > 0);
    if (request.reduceOnly() || !mayMatter) {
      return completedFuture(byQuantity);
    }
    CachedValue<BigDecimal> last =
        adapter.session().part(MinimumValue.class, MinimumValue::new).lastPrice(adapter, contract);
    CallContext briefly = context.withDeadlineNoRetry(BRIEFLY);
    Function<Duration, CompletableFuture<BigDecimal>> leastAsOf =
        age ->
            last.get(briefly, age)
                .thenApply(price -> leastAround(orders, contract, request.side(), price));
    boolean isRemembered = last.isYoungerThan(REMEMBERED);
    return leastAsOf
        .apply(REMEMBERED)
        .thenCompose(least ->
            isRemembered && request.quantity().compareTo(least.add(least)) < 0
                ? leastAsOf.apply(Duration.ZERO).exceptionally(_ -> least)
                : completedFuture(least))
        .exceptionally(unread -> byQuantity)
        .thenApply(least -> {
          OrderRules.checkValue(contract, request, least);
          return least;
        });
  }

  /** At whichever end of its way through the market the order is worth more. */
  private static BigDecimal leastAround(
      OrderAdapter orders, Instrument contract, Side side, BigDecimal price) {
    BigDecimal edge = price.add(price.multiply(side == Side.BUY ? BAND : BAND.negate()));
    return orders.leastQuantity(contract, price).min(orders.leastQuantity(contract, edge));
  }

  private CachedValue<BigDecimal> lastPrice(Adapter adapter, Instrument contract) {
    return lastPrices.computeIfAbsent(
        contract.id(),
        id ->
            new CachedValue<>(
                adapter.session().runner(), own -> adapter.market().lastPrice(own, contract)));
  }
}
