package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.wire.Decimals;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The multiples of a tick or step. */
public final class Grid {
  private Grid() {}

  public static BigDecimal round(BigDecimal value, BigDecimal unit, RoundingMode direction) {
    return Decimals.bounded(requireNonNull(value, "value"))
        .divide(unit, 0, requireNonNull(direction, "direction"))
        .multiply(unit);
  }

  public static boolean contains(BigDecimal value, BigDecimal unit) {
    return round(value, unit, RoundingMode.FLOOR).compareTo(value) == 0;
  }
}
