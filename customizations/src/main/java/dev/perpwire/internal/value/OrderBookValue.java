package dev.perpwire.internal.value;

import dev.perpwire.OrderBook;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** The data behind {@link OrderBook}. */
public record OrderBookValue(
    String symbol, List<OrderBook.Level> bids, List<OrderBook.Level> asks, Optional<Instant> time)
    implements OrderBook {
  @Override
  public String toString() {
    return ValueText.of(this);
  }
}
