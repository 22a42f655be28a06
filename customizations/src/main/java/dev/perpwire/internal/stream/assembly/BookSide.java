package dev.perpwire.internal.stream.assembly;

import dev.perpwire.OrderBook.Level;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** One side of a published book: the start of an array that is never written to again. */
final class BookSide extends AbstractList<Level> implements RandomAccess {
  private final Level[] levels;
  private final int size;

  BookSide(Level[] levels, int size) {
    this.levels = levels;
    this.size = size;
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
    return size <= depth ? this : new BookSide(levels, depth);
  }
}
