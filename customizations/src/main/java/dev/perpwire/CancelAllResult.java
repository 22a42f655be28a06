package dev.perpwire;

import java.util.List;

/** What became of the orders that were open. Immutable; not for implementing. */
public interface CancelAllResult {
  /** The orders whose cancel the venue accepted. */
  List<Order> canceled();

  /** The orders that could not be cancelled, including any that filled first. */
  List<CancelAllResult.Miss> missed();

  /** True if the venue could not list all open orders, so that others may remain. */
  boolean mayHaveOverlooked();

  /** True if nothing was missed and nothing can have been overlooked. */
  default boolean isComplete() {
    return missed().isEmpty() && !mayHaveOverlooked();
  }

  /** An order that could not be cancelled. */
  interface Miss {
    /** The order as it was listed. */
    Order order();

    /** Why not. An {@link OutcomeUnknownException} means that it may be cancelled after all. */
    PerpwireException reason();
  }
}
