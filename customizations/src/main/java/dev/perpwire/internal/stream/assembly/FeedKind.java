package dev.perpwire.internal.stream.assembly;

import dev.perpwire.Candle;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import java.util.function.BiPredicate;
import java.util.function.Supplier;

/**
 * How one kind of value is assembled and queued. Feeds of one source share an assembler if their
 * kinds have the same name.
 *
 * @param capacity how many values may wait for a listener
 * @param replaces whether a new value makes the one before it not worth delivering
 * @param replaysLatest whether a value says how things stand, so that whoever joins late gets it
 * @param perishable whether a value misleads once it is old, so that going stale discards what is
 *     queued
 */
public record FeedKind<U, T>(
    String name,
    Supplier<Assembler<U, T>> newAssembler,
    int capacity,
    BiPredicate<T, T> replaces,
    boolean replaysLatest,
    boolean perishable) {

  public static final FeedKind<BookUpdate, OrderBook> BOOK = newest("book", BookAssembler::new);

  public static final FeedKind<Ticker, Ticker> TICKER = newest("ticker", TickerAssembler::new);

  public static final FeedKind<Batch<TradeReport>, Trade> TRADES =
      queued("trades", TradeAssembler::new, 10_000);

  public static final FeedKind<Batch<Candle>, Candle> CANDLES =
      new FeedKind<>(
          "candles",
          CandleAssembler::new,
          1_000,
          (next, last) -> next.openTime().equals(last.openTime()),
          /* replaysLatest= */ true,
          /* perishable= */ false);

  public static <U, T> FeedKind<U, T> queued(
      String name, Supplier<Assembler<U, T>> newAssembler, int capacity) {
    return new FeedKind<>(
        name,
        newAssembler,
        capacity,
        (next, last) -> false,
        /* replaysLatest= */ false,
        /* perishable= */ false);
  }

  private static <U, T> FeedKind<U, T> newest(String name, Supplier<Assembler<U, T>> newAssembler) {
    return new FeedKind<>(
        name,
        newAssembler,
        1,
        (next, last) -> true,
        /* replaysLatest= */ true,
        /* perishable= */ true);
  }
}
