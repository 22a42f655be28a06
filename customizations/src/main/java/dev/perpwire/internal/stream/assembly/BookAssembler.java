package dev.perpwire.internal.stream.assembly;

import dev.perpwire.OrderBook;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.value.OrderBookValue;
import java.util.function.LongPredicate;

/** Keeps one order book, and publishes it only while it is whole and sound. */
public final class BookAssembler implements Assembler<BookUpdate, OrderBook> {
  private final SortedLevels bidLevels = SortedLevels.bids();
  private final SortedLevels askLevels = SortedLevels.asks();
  private long version;
  private boolean whole;

  @Override
  public void accept(BookUpdate update, Output<OrderBook> out) {
    LongPredicate follows = update.follows();
    if (follows == null) {
      if (whole && update.version() < version && update.version() != BookUpdate.UNVERSIONED) {
        throw unsound("it went back from version " + version + " to " + update.version());
      }
    } else if (!whole) {
      return; // It was on its way when a new snapshot was asked for.
    } else if (!follows.test(version)) {
      if (update.version() == version) {
        return; // The last change once more.
      }
      throw unsound("the change to version " + update.version() + " does not follow " + version);
    }
    OrderBook levels = update.levels();
    BookSide bids = bidLevels.apply(levels.bids(), /* change= */ follows != null, update.depth());
    BookSide asks = askLevels.apply(levels.asks(), /* change= */ follows != null, update.depth());
    if (!bids.isEmpty()
        && !asks.isEmpty()
        && bids.get(0).price().compareTo(asks.get(0).price()) >= 0) {
      throw unsound("it is crossed, with a bid " + bids.get(0) + " and an ask " + asks.get(0));
    }
    version = update.version();
    whole = true;
    out.value(new OrderBookValue(levels.symbol(), bids, asks, levels.time()));
  }

  @Override
  public void interrupted() {
    whole = false;
  }

  /** The book cut to {@code depth} levels a side, without copying. */
  public static OrderBook top(OrderBook book, int depth) {
    return book.bids().size() <= depth && book.asks().size() <= depth
        ? book
        : new OrderBookValue(
            book.symbol(),
            ((BookSide) book.bids()).top(depth),
            ((BookSide) book.asks()).top(depth),
            book.time());
  }

  static UnreadableReplyException unsound(String why) {
    return new UnreadableReplyException(Failure.of("The book cannot be trusted: " + why));
  }
}
