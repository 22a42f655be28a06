package dev.perpwire;

import java.util.List;
import java.util.Optional;

/** What {@link Orders#requote} did. Immutable; not for implementing. */
public interface RequoteResult extends JsonWritable {
  /**
   * The orders that rest now: kept, placed, or not moved. Pass them to the next requote. One whose
   * cancel could not be confirmed is among them, as {@link OrderStatus#CANCELING}.
   */
  List<Order> resting();

  /** The orders, old or new, that were seen to have traded more than they had when given. */
  List<Order> filled();

  /** What was not done, and why. */
  List<RequoteResult.Miss> missed();

  /** True if nothing was missed. */
  default boolean isComplete() {
    return missed().isEmpty();
  }

  /** A wanted order that was not placed, or an old one that was not cancelled or not found. */
  interface Miss extends JsonWritable {
    /** The wanted order, if it is about one. */
    Optional<OrderRequest> request();

    /** The order at the venue, if it is about one. */
    Optional<Order> order();

    /**
     * Why. After an {@link OutcomeUnknownException} a wanted order may exist, though it is not
     * among the resting ones.
     */
    PerpwireException reason();
  }
}
