package dev.perpwire.internal.stream;

import static dev.perpwire.internal.stream.BookAssembler.unsound;

import dev.perpwire.OrderBook.Level;
import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * One side of a book, best first. Immutable: an update copies an array of references, which for a
 * few hundred levels costs less than walking a tree would.
 */
final class BookSide extends AbstractList<Level> implements RandomAccess {
  static final BookSide NO_BIDS = new BookSide(new Level[0], 0, -1);
  static final BookSide NO_ASKS = new BookSide(new Level[0], 0, 1);

  /** Far more than any venue sends, so that changes which only add cannot fill the heap. */
  static final int MAX_LEVELS = 5_000;

  private final Level[] levels;
  private final int size;

  /** 1 where prices rise along the side, and -1 where they fall. */
  private final int direction;

  private BookSide(Level[] levels, int size, int direction) {
    this.levels = levels;
    this.size = size;
    this.direction = direction;
  }

  @Override
  public Level get(int index) {
    return levels[Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }

  BookSide top(int depth) {
    return size <= depth ? this : new BookSide(levels, depth, direction);
  }

  /** This side with the levels set. Only a change may name a price that is there already. */
  BookSide with(List<Level> updates, boolean change) {
    if (updates.isEmpty()) {
      return this;
    }
    Level[] next = Arrays.copyOf(levels, size + updates.size());
    int count = size;
    for (Level level : updates) {
      int sign = level.quantity().signum();
      if (sign < 0 || level.price().signum() <= 0) {
        throw unsound("it has the " + level);
      }
      int at = search(next, count, level.price());
      if (at < 0) {
        if (sign > 0) {
          at = -at - 1;
          System.arraycopy(next, at, next, at + 1, count++ - at);
          next[at] = level;
        }
      } else if (!change) {
        throw unsound("it has the price " + level.price().toPlainString() + " twice");
      } else if (sign > 0) {
        next[at] = level;
      } else {
        System.arraycopy(next, at + 1, next, at, --count - at);
      }
      if (count > MAX_LEVELS) {
        throw unsound("it has more than " + MAX_LEVELS + " levels on one side");
      }
    }
    return new BookSide(next, count, direction);
  }

  /** Answers as {@link Arrays#binarySearch} does. Prices are equal by value, not by scale. */
  private int search(Level[] sorted, int count, BigDecimal price) {
    if (count == 0 || direction * sorted[count - 1].price().compareTo(price) < 0) {
      return -count - 1; // Where every level of a snapshot goes.
    }
    int low = 0;
    int high = count - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int order = direction * sorted[middle].price().compareTo(price);
      if (order == 0) {
        return middle;
      } else if (order < 0) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -low - 1;
  }
}
