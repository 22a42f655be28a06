package dev.perpwire;

/** Why an order was cancelled. Later releases may add values. */
public enum CancelCause {
  /** Its owner asked. */
  REQUESTED,
  /** It ran out of time. */
  EXPIRED,
  /** It could not trade on its terms, such as its time in force, or its fellow leg filled. */
  COULD_NOT_FILL,
  /** It was reduce-only, and had nothing left to reduce. */
  NOTHING_TO_REDUCE,
  /** The account went into liquidation. */
  LIQUIDATION,
  /** The account lacked the margin for it. */
  INSUFFICIENT_MARGIN,
  /** The venue removed it for a reason of its own. */
  VENUE,
  /** A reason that this release does not know. */
  UNKNOWN
}
