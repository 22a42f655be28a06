package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.value.Contracts;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/**
 * One order that closes a position, or as much of it as one order can. It is reduce-only, so even
 * one that lands late cannot reverse the position.
 *
 * <p>The venues' codes do not tell why an order is refused: the brokers give -1149 for nearly
 * everything. So each refusal moves on to the next form of order, and the last to the first.
 *
 * @param refusals how many orders in a row the venue has refused
 */
public record ClosingOrder(Adapter adapter, Holding holding, int refusals, String clientOrderId) {
  /** No position has more forms than this. */
  public static final int MAX_FORMS = 6;

  /** How long it waits for a contract's rules, or its price range, that it can do without. */
  private static final Duration BRIEFLY = Duration.ofSeconds(1);

  /** How far through the last price a limit goes if the venue states no range, in turn. */
  private static final List<BigDecimal> REACHES =
      List.of(new BigDecimal("0.02"), new BigDecimal("0.002"));

  public static Side sideThatCloses(Position position) {
    return position.side() == PositionSide.LONG ? Side.SELL : Side.BUY;
  }

  public CompletableFuture<Order> send(CallContext context) {
    String id = Contracts.idOf(holding.position());
    return adapter
        .listing()
        .learn(context.withDeadlineNoRetry(BRIEFLY), List.of(id))
        .thenCompose(done -> send(context, adapter.listing().used(id)));
  }

  private CompletableFuture<Order> send(CallContext context, Instrument contract) {
    List<BigDecimal> quantities = quantities(contract);
    int form = refusals % (2 * quantities.size());
    int round = refusals / (2 * quantities.size());
    BigDecimal quantity = quantities.get(form % quantities.size());
    Side side = sideThatCloses(holding.position());
    CompletableFuture<OrderRequest.Builder> terms =
        form < quantities.size()
            ? completedFuture(OrderRequest.market(contract.symbol(), side, quantity))
            : limitPrice(context, contract, side, REACHES.get(round % REACHES.size()))
                .thenApply(price -> OrderRequest.limit(contract.symbol(), side, quantity, price));
    return terms
        .thenApply(it -> it.timeInForce(TimeInForce.IOC).reduceOnly(true).build())
        .thenApply(request -> new Placement(request, clientOrderId, null, holding.position(), null))
        .thenCompose(placement -> new OrderPlacer(adapter).close(context, contract, placement));
  }

  /** What is free, then all of it, then the minimum, which reduce-only cuts down to a remainder. */
  private List<BigDecimal> quantities(Instrument contract) {
    BigDecimal whole = holding.position().quantity();
    List<BigDecimal> quantities = new ArrayList<>();
    if (holding.isTiedUp() && holding.free().signum() > 0) {
      quantities.add(firstPart(holding.free(), contract));
    }
    quantities.add(firstPart(whole, contract));
    if (contract.minQuantity().filter(least -> whole.compareTo(least) < 0).isPresent()) {
      quantities.add(OrderRules.leastQuantity(contract));
    }
    return quantities;
  }

  /** At most the largest market order, and not so much that less than the minimum is left. */
  private static BigDecimal firstPart(BigDecimal quantity, Instrument contract) {
    BigDecimal most =
        Stream.of(contract.maxQuantity(), contract.maxMarketQuantity())
            .flatMap(Optional::stream)
            .map(max -> contract.roundQuantity(max, RoundingMode.FLOOR))
            .filter(max -> max.signum() > 0)
            .reduce(quantity, BigDecimal::min);
    if (most.compareTo(quantity) == 0) {
      return quantity;
    }
    BigDecimal leavingTheMinimum = quantity.subtract(OrderRules.leastQuantity(contract));
    return leavingTheMinimum.signum() > 0 ? most.min(leavingTheMinimum) : most;
  }

  private CompletableFuture<BigDecimal> limitPrice(
      CallContext context, Instrument contract, Side side, BigDecimal reach) {
    MarketAdapter market = adapter.market();
    return market
        .priceRange(context.withDeadlineNoRetry(BRIEFLY), contract)
        .exceptionally(unread -> Optional.empty())
        .thenCompose(stated ->
            stated.isPresent()
                ? completedFuture(stated.get())
                : market.lastPrice(context, contract).thenApply(it -> around(it, contract, reach)))
        .thenApply(range -> range.furthest(side, contract));
  }

  /** While a stock's exchange is shut, edgeX allows one part in the highest leverage. */
  private static MarketAdapter.PriceRange around(
      BigDecimal last, Instrument contract, BigDecimal reach) {
    BigDecimal share =
        contract
            .maxLeverage()
            .map(most -> reach.min(BigDecimal.ONE.divide(most, MathContext.DECIMAL64)))
            .orElse(reach);
    BigDecimal room = last.multiply(share);
    return new MarketAdapter.PriceRange(last.subtract(room), last.add(room));
  }
}
