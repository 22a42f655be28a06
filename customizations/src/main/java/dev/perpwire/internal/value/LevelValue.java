package dev.perpwire.internal.value;

import dev.perpwire.OrderBook;
import java.math.BigDecimal;

/** The data behind {@link OrderBook.Level}. */
public record LevelValue(BigDecimal price, BigDecimal quantity) implements OrderBook.Level {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
