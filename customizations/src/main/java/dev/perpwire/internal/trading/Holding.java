package dev.perpwire.internal.trading;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Position;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A position as the venue lists it.
 *
 * @param free how much of it no resting order has tied up
 */
public record Holding(Position position, BigDecimal free) {
  /** Where the venue does not say what is free, a closing order finds out. */
  public static Holding of(Position position, @Nullable BigDecimal free) {
    return new Holding(position, requireNonNullElse(free, position.quantity()).abs());
  }

  public boolean isTiedUp() {
    return free.compareTo(position.quantity()) < 0;
  }
}
