package dev.perpwire.internal.trading;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.OrderRequest;
import dev.perpwire.Venue;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;

/** The checks that every venue makes, made first so that the refusal can say what would pass. */
public final class OrderRules {
  private OrderRules() {}

  public static BigDecimal positive(BigDecimal amount, String name) {
    try {
      Decimals.bounded(requireNonNull(amount, name));
    } catch (NumberFormatException e) {
      throw refusal("%s is out of range: %s", name, String.valueOf(e.getMessage()));
    }
    if (amount.signum() <= 0) {
      throw refusal("%s must be positive, but is %s", name, amount);
    }
    return amount;
  }

  /** For the venues whose leverage setting is an integer. */
  public static int wholeLeverage(Venue venue, BigDecimal leverage) {
    try {
      return leverage.intValueExact();
    } catch (ArithmeticException e) {
      throw refusal("%s takes only a whole number as leverage, not %s", venue, leverage);
    }
  }

  static void check(Instrument instrument, OrderRequest request) {
    BigDecimal quantity = request.quantity();
    BigDecimal least = instrument.minQuantity().orElse(BigDecimal.ZERO);
    if (quantity.compareTo(least) < 0) {
      throw refusal(
          "quantity %s is under the minimum of %s on %s; the nearest valid one is %s",
          quantity, least, instrument.symbol(), leastQuantity(instrument));
    }
    onGrid(
        "quantity", quantity, "step", instrument.stepSize(), leastQuantity(instrument), instrument);
    BigDecimal tick = instrument.tickSize();
    request.price().ifPresent(price -> onGrid("price", price, "tick", tick, tick, instrument));
    request
        .triggerPrice()
        .ifPresent(price -> onGrid("triggerPrice", price, "tick", tick, tick, instrument));
    request
        .worstPrice()
        .ifPresent(price -> onGrid("worstPrice", price, "tick", tick, tick, instrument));
  }

  /** The smallest quantity that is on the step and not under the minimum. */
  public static BigDecimal leastQuantity(Instrument instrument) {
    return instrument.roundQuantity(
        instrument.minQuantity().orElse(instrument.stepSize()), RoundingMode.CEILING);
  }

  /** Formats the arguments into {@code template}, decimals as plain digits. */
  public static InvalidOrderException refusal(String template, Object... arguments) {
    Object[] shown =
        Arrays.stream(arguments)
            .map(a -> a instanceof BigDecimal d ? d.stripTrailingZeros().toPlainString() : a)
            .toArray();
    return new InvalidOrderException(Failure.of(template.formatted(shown)));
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
        ? refusal(problem + "one is %s", name, value, rule, unit, instrument.symbol(), least)
        : refusal(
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
