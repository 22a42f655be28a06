package dev.perpwire.internal.trading;

import dev.perpwire.Instrument;
import dev.perpwire.OrderRequest;
import dev.perpwire.internal.value.Grid;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** The checks that every venue makes, made first so that the refusal can say what would pass. */
public final class OrderRules {
  private OrderRules() {}

  /** For the venues whose leverage setting is an integer. */
  public static int wholeLeverage(BigDecimal leverage) {
    try {
      return leverage.intValueExact();
    } catch (ArithmeticException e) {
      throw Refusals.invalidOrder(
          "This venue takes only a whole number as leverage, not %s", leverage);
    }
  }

  static void check(Instrument instrument, OrderRequest request) {
    BigDecimal quantity = request.quantity();
    BigDecimal least = instrument.minQuantity().orElse(BigDecimal.ZERO);
    if (quantity.compareTo(least) < 0) {
      throw Refusals.invalidOrder(
          "quantity %s is under the minimum of %s on %s; the nearest valid one is %s",
          quantity, least, instrument.symbol(), leastQuantity(instrument));
    }
    onGrid(
        "quantity", quantity, "step", instrument.stepSize(), leastQuantity(instrument), instrument);
    // A position can outgrow the largest order, and must still be closed or protected by one.
    if (!request.reduceOnly()) {
      checkMaximum(instrument, request);
      request.leverage().ifPresent(leverage -> checkLeverage(instrument, leverage));
    }
    onTick("price", request.price(), instrument);
    onTick("triggerPrice", request.triggerPrice(), instrument);
    onTick("worstPrice", request.worstPrice(), instrument);
    onTick("the attached stop-loss", request.attachedStopLoss(), instrument);
    onTick("the attached take-profit", request.attachedTakeProfit(), instrument);
  }

  /** {@code least} is the smallest quantity that is worth the minimum. */
  static void checkValue(Instrument instrument, OrderRequest request, BigDecimal least) {
    if (request.quantity().compareTo(least) < 0 && least.compareTo(leastQuantity(instrument)) > 0) {
      throw Refusals.invalidOrder(
          "quantity %s at %s is under the minimum notional of %s on %s; the nearest valid one is %s",
          request.quantity(),
          request.price().<Object>map(price -> price).orElse("the market"),
          instrument.minNotional().orElseThrow(),
          instrument.symbol(),
          least);
    }
  }

  /** Why the contract takes no such order for now, if it does not. */
  static Optional<String> whyClosed(Instrument instrument, OrderRequest request) {
    if (!instrument.tradable().orElse(true)) {
      return Optional.of(instrument.symbol() + " is closed to trading");
    }
    return instrument.closeOnly().orElse(false) && !request.reduceOnly()
        ? Optional.of(instrument.symbol() + " takes only reduce-only orders")
        : Optional.empty();
  }

  private static void checkMaximum(Instrument instrument, OrderRequest request) {
    boolean atMarket = request.price().isEmpty() && request.worstPrice().isEmpty();
    BigDecimal quantity = request.quantity();
    BigDecimal most =
        instrument
            .maxMarketQuantity()
            .filter(any -> atMarket)
            .or(instrument::maxQuantity)
            .orElse(quantity);
    if (quantity.compareTo(most) > 0) {
      throw Refusals.invalidOrder(
          "quantity %s is over the maximum of %s%s on %s",
          quantity, most, atMarket ? " for a market order" : "", instrument.symbol());
    }
  }

  /** The brokers refuse too much leverage with a code that leaves the order's outcome open. */
  static void checkLeverage(Instrument instrument, BigDecimal leverage) {
    BigDecimal most = instrument.maxLeverage().orElse(leverage);
    if (leverage.compareTo(most) > 0) {
      throw Refusals.invalidOrder(
          "leverage %s is over the maximum of %s on %s", leverage, most, instrument.symbol());
    }
  }

  /** The smallest quantity that is on the step and not under the minimum. */
  public static BigDecimal leastQuantity(Instrument instrument) {
    return instrument.roundQuantity(
        instrument.minQuantity().orElse(instrument.stepSize()), RoundingMode.CEILING);
  }

  private static void onTick(String name, Optional<BigDecimal> price, Instrument instrument) {
    BigDecimal tick = instrument.tickSize();
    price.ifPresent(it -> onGrid(name, it, "tick", tick, tick, instrument));
  }

  private static void onGrid(
      String name,
      BigDecimal value,
      String rule,
      BigDecimal unit,
      BigDecimal least,
      Instrument instrument) {
    if (Grid.contains(value, unit)) {
      return;
    }
    BigDecimal below = Grid.round(value, unit, RoundingMode.FLOOR);
    String problem = "%s %s is off the %s of %s on %s; the nearest valid ";
    throw below.compareTo(least) < 0
        ? Refusals.invalidOrder(
            problem + "one is %s", name, value, rule, unit, instrument.symbol(), least)
        : Refusals.invalidOrder(
            problem + "ones are %s and %s",
            name,
            value,
            rule,
            unit,
            instrument.symbol(),
            below,
            below.add(unit));
  }
}
