package dev.perpwire;

/** How long an order may wait for a fill. Later releases may add values. */
public enum TimeInForce {
  /** Until it is cancelled. On edgeX, for about three weeks at most. */
  GTC,
  /** Trades what it can at once, and the rest is cancelled. */
  IOC,
  /** Trades in full at once, or not at all. */
  FOK,
  /** Like {@link #GTC}, but is refused or cancelled if it would trade at once. */
  POST_ONLY
}
