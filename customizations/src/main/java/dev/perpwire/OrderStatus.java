package dev.perpwire;

/** Where an order stands. Later releases may add values, so go by {@link #isFinal()}. */
public enum OrderStatus {
  /** Accepted, but not yet on the book. */
  PENDING(false),
  /** A conditional order that waits for its trigger. */
  UNTRIGGERED(false),
  /**
   * A broker stop that has fired. That says nothing of the limit order that it set off, which
   * {@link Orders#awaitFinal} follows.
   */
  TRIGGERED(false),
  /** On the book, with nothing traded. */
  OPEN(false),
  /** On the book, with some of it traded. */
  PARTIALLY_FILLED(false),
  /** A cancel was accepted but is not confirmed. The order may still trade. */
  CANCELING(false),
  /** Traded in full. */
  FILLED(true),
  /** Cancelled, perhaps after some of it traded. */
  CANCELED(true),
  /** Turned down after it was accepted. */
  REJECTED(true),
  /** Ran out of time. */
  EXPIRED(true),
  /** Not reported, or not known to this release. The order may be live. */
  UNKNOWN(false);

  private final boolean isFinal;

  OrderStatus(boolean isFinal) {
    this.isFinal = isFinal;
  }

  /** Whether the order is certain to trade no more. */
  public boolean isFinal() {
    return isFinal;
  }
}
