package dev.perpwire.internal.stream.assembly;

import dev.perpwire.OrderBook;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A whole book, or a change to one, as the venue sent it.
 *
 * @param levels in any order; in a change each has its new quantity, and zero removes it
 * @param version the book's version after this update
 * @param follows for a change, the dialect's rule for the versions that it can be applied to
 * @param depth how many levels a side the venue keeps up to date
 */
public record BookUpdate(
    OrderBook levels, long version, @Nullable LongPredicate follows, int depth) {
  /** The version of a whole book that states none. */
  public static final long UNVERSIONED = Long.MIN_VALUE;

  public static BookUpdate whole(OrderBook book, long version) {
    return new BookUpdate(book, version, null, Integer.MAX_VALUE);
  }
}
