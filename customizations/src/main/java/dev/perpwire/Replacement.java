package dev.perpwire;

import java.util.Optional;

/** What {@link Orders#replace} did. Immutable; not for implementing. */
public interface Replacement extends JsonWritable {
  /** The old order in its final state. For a stop that had fired, the order that it set off. */
  Order previous();

  /**
   * The new order. Absent if the old one had filled so much that the rest was under the contract's
   * minimum quantity or value.
   */
  Optional<Order> placed();
}
