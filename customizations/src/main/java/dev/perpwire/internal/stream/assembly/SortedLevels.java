package dev.perpwire.internal.stream.assembly;

import static dev.perpwire.internal.stream.assembly.BookAssembler.unsound;

import dev.perpwire.OrderBook.Level;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;

/**
 * Keeps one side of a book, best first. Each update writes to a new copy of the levels, which for a
 * few hundred references costs less than walking a tree would, and leaves published books alone.
 */
final class SortedLevels {
  /** Far more than any venue sends, so that changes which only add cannot fill the heap. */
  private static final int MAX_LEVELS = 5_000;

  private static final int RANK_DECIMALS = 9;
  private static final int RANK_DIGITS = 18;

  /** 1 where prices rise along the side, and -1 where they fall. */
  private final int direction;

  private Level[] levels = new Level[0];

  /** The {@link #rank} of each level, which is quicker to search than its price. */
  private long[] ranks = new long[0];

  private int size;

  private SortedLevels(int direction) {
    this.direction = direction;
  }

  static SortedLevels bids() {
    return new SortedLevels(-1);
  }

  static SortedLevels asks() {
    return new SortedLevels(1);
  }

  /**
   * Sets the levels, in place of all others unless they are a change, and returns the result. Those
   * beyond {@code depth} are forgotten, as nothing more may be said of them.
   */
  BookSide apply(List<Level> updates, boolean change, int depth) {
    if (!change) {
      size = 0;
    }
    if (!updates.isEmpty()) {
      levels = Arrays.copyOf(levels, size + updates.size());
      if (ranks.length < levels.length) {
        ranks = Arrays.copyOf(ranks, levels.length);
      }
      for (int i = 0; i < updates.size(); i++) {
        set(updates.get(i), change);
      }
    }
    size = Math.min(size, depth);
    return new BookSide(levels, size);
  }

  private void set(Level level, boolean change) {
    BigDecimal price = level.price();
    int sign = level.quantity().signum();
    if (sign < 0 || price.signum() <= 0) {
      throw unsound("it has the " + level);
    }
    long rank = direction * rank(price);
    int at = firstFrom(rank);
    int order = 1;
    while (at < size && ranks[at] == rank && (order = compare(at, price)) < 0) {
      at++;
    }
    if (order != 0) {
      if (sign > 0) {
        insert(at, level, rank);
      }
    } else if (!change) {
      throw unsound("it has the price " + price.toPlainString() + " twice");
    } else if (sign > 0) {
      levels[at] = level;
    } else {
      shift(at + 1, at);
    }
  }

  private void insert(int at, Level level, long rank) {
    if (size == MAX_LEVELS) {
      throw unsound("it has more than " + MAX_LEVELS + " levels on one side");
    }
    shift(at, at + 1);
    levels[at] = level;
    ranks[at] = rank;
  }

  private void shift(int from, int to) {
    System.arraycopy(levels, from, levels, to, size - from);
    System.arraycopy(ranks, from, ranks, to, size - from);
    size += to - from;
  }

  /**
   * A number that never falls as the price rises. An even one stands for one price, whatever its
   * scale. An odd one stands for all that lie between two of those, or above them all.
   */
  private static long rank(BigDecimal price) {
    BigDecimal scaled = price.movePointRight(RANK_DECIMALS);
    if (scaled.precision() - scaled.scale() > RANK_DIGITS) {
      return Long.MAX_VALUE / 2;
    }
    boolean exact = scaled.scale() == 0 || scaled.stripTrailingZeros().scale() <= 0;
    return 2 * scaled.longValue() + (exact ? 0 : 1);
  }

  /** Compares a level with a price of the same rank. */
  private int compare(int at, BigDecimal price) {
    return ranks[at] % 2 == 0 ? 0 : direction * Integer.signum(levels[at].price().compareTo(price));
  }

  /**
   * The first place whose rank is not lower. It halves without a branch, as none is predictable.
   */
  private int firstFrom(long rank) {
    if (size == 0 || ranks[size - 1] < rank) {
      return size; // Where every level of a snapshot goes.
    }
    int low = 0;
    for (int left = size; left > 1; left -= left / 2) {
      int lower = (int) ((ranks[low + left / 2 - 1] - rank) >> (Long.SIZE - 1));
      low += lower & (left / 2);
    }
    return low;
  }
}
