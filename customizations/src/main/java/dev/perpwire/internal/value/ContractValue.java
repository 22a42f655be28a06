package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Instrument;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Converts between a quantity of a contract and its worth in the quote asset. */
public final class ContractValue {
  private ContractValue() {}

  public static BigDecimal of(Instrument instrument, BigDecimal quantity, BigDecimal price) {
    return Decimals.bounded(requireNonNull(quantity, "quantity"))
        .multiply(ofOne(instrument, price));
  }

  public static BigDecimal quantityFor(Instrument instrument, BigDecimal value, BigDecimal price) {
    if (Decimals.bounded(requireNonNull(value, "value")).signum() < 0) {
      throw new IllegalArgumentException("value must not be negative, but is " + value);
    }
    BigDecimal step = instrument.stepSize();
    return value.divide(of(instrument, step, price), 0, RoundingMode.FLOOR).multiply(step);
  }

  private static BigDecimal ofOne(Instrument instrument, BigDecimal price) {
    if (Decimals.bounded(requireNonNull(price, "price")).signum() <= 0) {
      throw new IllegalArgumentException("price must be positive, but is " + price);
    }
    if (instrument.contractSize().isEmpty() || instrument.inverse().isEmpty()) {
      throw new UnreadableReplyException(
          Failure.of("The venue does not give the size of one " + instrument.symbol()));
    }
    BigDecimal size = instrument.contractSize().get();
    return instrument.inverse().get() ? size : size.multiply(price);
  }
}
