package dev.perpwire;

import java.util.List;

/** What became of the orders that were open. Immutable; not for implementing. */
public interface CancelAllResult extends JsonWritable {

  /** The orders whose cancel the venue accepted. One that is still cancelling may have traded. */
  List<Order> canceled();

  /** The orders that could not be cancelled, including any that filled first. */
  List<CancelAllResult.Miss> missed();

  /** True if others may remain: the venue could not list them all, or a placement is in doubt. */
  boolean mayHaveOverlooked();

  /**
   * True if a reading after the last cancel found nothing open, and none can have been overlooked.
   * The brokers do not list a take-profit or stop-loss that their app has attached to a position.
   */
  default boolean isComplete() {
    return !mayHaveOverlooked()
        && missed().stream().allMatch(miss -> miss.reason() instanceof OrderClosedException);
  }

  /** An order that could not be cancelled. */
  interface Miss extends JsonWritable {
    /** The order as it was listed. */
    Order order();

    /** Why not. An {@link OutcomeUnknownException} means that it may be cancelled after all. */
    PerpwireException reason();
  }
}
