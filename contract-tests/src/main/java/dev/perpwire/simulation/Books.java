package dev.perpwire.simulation;

import dev.perpwire.OrderBook;
import dev.perpwire.sandbox.internal.engine.Market;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The top of a book, in a form in which the venue's and the client's compare equal. */
final class Books {
  private Books() {}

  static Object of(Market market) {
    return Stream.of(true, false)
        .map(bids ->
            market.depth(bids, Client.BOOK_DEPTH).stream()
                .map(it -> level(it.price(), it.quantity()))
                .toList())
        .toList();
  }

  static Object of(OrderBook book) {
    return Stream.of(book.bids(), book.asks())
        .map(side -> side.stream().map(it -> level(it.price(), it.quantity())).toList())
        .toList();
  }

  private static List<BigDecimal> level(BigDecimal price, BigDecimal quantity) {
    return List.of(price.stripTrailingZeros(), quantity.stripTrailingZeros());
  }
}
