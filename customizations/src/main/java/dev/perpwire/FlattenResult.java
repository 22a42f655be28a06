package dev.perpwire;

import java.util.List;
import java.util.Optional;

/** What came of closing positions, and what is left. Immutable; not for implementing. */
public interface FlattenResult extends JsonWritable {
  /**
   * True if a reading after the last write found nothing left: no position and no order, or after
   * {@link Account#closePosition}, not that position. Empty lists alone do not prove it.
   */
  boolean isFlat();

  /** The positions that are left, as last read. */
  List<Position> positions();

  /** The orders that are still open, as last read. Empty after {@link Account#closePosition}. */
  List<Order> openOrders();

  /** The orders that were cancelled. */
  List<Order> canceled();

  /** The closing orders that the venue is known to have taken, as last seen. */
  List<Order> closingOrders();

  /** Why it is not flat. Empty exactly if it is. */
  List<FlattenResult.Problem> problems();

  /** Something that is left, or that could not be read. */
  interface Problem extends JsonWritable {
    /** The contract, unless the problem is the whole account's. */
    Optional<String> symbol();

    /** The latest failure. */
    PerpwireException reason();
  }
}
