package dev.perpwire.internal.call;

/** How urgent a request is. Those that wait leave in this order, the first rank first. */
public enum Rank {
  /** Cancels, and the reads that they need. */
  CANCEL,
  /** Orders that can only shrink a position. */
  CLOSE,
  /** Opening orders that the user has marked. */
  URGENT,
  /** Other orders, their first look-ups, and changes of settings. */
  ORDER,
  /** Further looks for an order or a cancel whose outcome is unknown. */
  SEARCH,
  /** Other reads. */
  READ;

  public boolean isAtLeast(Rank other) {
    return compareTo(other) <= 0;
  }
}
