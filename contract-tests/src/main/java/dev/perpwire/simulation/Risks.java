package dev.perpwire.simulation;

import dev.perpwire.OrderType;
import dev.perpwire.RiskLimitException;
import dev.perpwire.RiskLimits;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Terms;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Rule 2. No order that reaches the venue is past a risk limit. The client's price may be half a
 * minute old, so each is judged at the mildest price of the last minute, or of the run for a
 * position, which a rising price may take over its limit.
 */
final class Risks implements Rule {
  private static final Duration PRICE_AGE = Duration.ofMinutes(1);

  /** A price, and when it last stood. */
  private static final class Seen {
    final BigDecimal low;
    final BigDecimal high;
    long until = Long.MAX_VALUE;

    Seen(Market market) {
      List<BigDecimal> prices =
          Stream.concat(
                  Stream.of(market.price()),
                  Stream.of(true, false)
                      .flatMap(bids -> market.depth(bids, 1).stream())
                      .map(it -> it.price()))
              .toList();
      low = Collections.min(prices);
      high = Collections.max(prices);
    }
  }

  private final World world;
  private final Ledger ledger;
  private final RiskLimits limits;
  private final Map<String, List<Seen>> prices = new HashMap<>();

  /** Where an order of a dead process has landed late, which its successor could not know of. */
  private final Set<Ledger.Holding> sharedWithTheDead = new HashSet<>();

  Risks(World world, RiskLimits limits) {
    this.world = world;
    this.limits = limits;
    ledger = world.ledger;
  }

  @Override
  public void onVenueBook(Market market) {
    List<Seen> history = prices.computeIfAbsent(market.contract().name(), _ -> new ArrayList<>());
    if (!history.isEmpty()) {
      history.getLast().until = world.now();
    }
    history.add(new Seen(market));
  }

  @Override
  public void onCall(Call call) {
    ledger.markets().stream()
        .filter(market -> !prices.containsKey(market.contract().name()))
        .forEach(this::onVenueBook);
  }

  @Override
  public void onCallEnded(Call call) {
    if (call.failure instanceof RiskLimitException refusal) {
      world.reach(
          RareState.POSITION_LIMIT_MET, refusal.limit() == RiskLimitException.Limit.POSITION_VALUE);
      world.require(
          call.order()
              .filter(it ->
                  !it.reduceOnly() || (it.type() == OrderType.LIMIT && refusal.value().isPresent()))
              .isPresent(),
          Check.LIMITS_LET_THE_BOT_OUT,
          "%s ended with %s",
          call,
          refusal);
    }
  }

  @Override
  public void onVenueOrder(Order order, boolean isNew) {
    Terms terms = order.terms();
    Call call = world.placementOf(terms.clientOrderId()).orElse(null);
    // The second of a family is what a stop has become.
    if (!isNew
        || call == null
        || terms.effect().reducesOnly()
        || ledger.withClientId(terms.clientOrderId()).size() > 1) {
      return;
    }
    Ledger.Holding holding = new Ledger.Holding(order.contract().name(), terms.isBuy());
    if (call.client.isClosed()) {
      sharedWithTheDead.add(holding);
    }
    List<Seen> recent = since(order, call.startedAt - PRICE_AGE.toNanos());
    BigDecimal lowest = Collections.min(recent.stream().map(it -> it.low).toList());
    BigDecimal highest = Collections.max(recent.stream().map(it -> it.high).toList());
    world.require(
        valueOf(order, terms.quantity(), lowest).compareTo(limits.maxOrderValue().orElseThrow())
            <= 0,
        Check.ORDER_VALUE_IS_KEPT,
        "the venue has %s",
        Ledger.describe(order));
    BigDecimal band = limits.priceBand().orElseThrow();
    world.require(
        terms.isMarket()
            || terms.isStop()
            || (terms.isBuy()
                ? terms.price().compareTo(highest.add(highest.multiply(band))) <= 0
                : terms.price().compareTo(lowest.subtract(lowest.multiply(band))) >= 0),
        Check.PRICE_BAND_IS_KEPT,
        "the venue has %s",
        Ledger.describe(order));
    requireRoom(order, holding);
  }

  private void requireRoom(Order added, Ledger.Holding holding) {
    BigDecimal lowest =
        Collections.min(since(added, Long.MIN_VALUE).stream().map(it -> it.low).toList());
    BigDecimal total =
        added.contract().value(ledger.held().getOrDefault(holding, BigDecimal.ZERO), lowest);
    for (Order order : ledger.open()) {
      if (order.contract().equals(added.contract())
          && order.terms().isBuy() == holding.isLong()
          && !order.terms().effect().reducesOnly()) {
        total =
            total.add(valueOf(order, order.terms().quantity().subtract(order.filled()), lowest));
      }
    }
    BigDecimal limit = limits.maxPositionValue().orElseThrow();
    world.reach(
        RareState.POSITION_NEARLY_AT_ITS_LIMIT,
        total.compareTo(limit.multiply(new BigDecimal("0.9"))) > 0);
    world.require(
        total.compareTo(limit) <= 0 || sharedWithTheDead.contains(holding),
        Check.POSITION_VALUE_IS_KEPT,
        "%s could come to %s with %s",
        holding,
        total,
        Ledger.describe(added));
  }

  private List<Seen> since(Order order, long nanos) {
    return prices.getOrDefault(order.contract().name(), List.of()).stream()
        .filter(it -> it.until >= nanos)
        .toList();
  }

  /** A sell never trades under the market, whatever its limit. */
  private static BigDecimal valueOf(Order order, BigDecimal quantity, BigDecimal lowest) {
    Terms terms = order.terms();
    BigDecimal price = terms.isStop() ? lowest.min(terms.trigger().price()) : lowest;
    return order
        .contract()
        .value(quantity, terms.isBuy() && !terms.isMarket() ? price.min(terms.price()) : price);
  }
}
