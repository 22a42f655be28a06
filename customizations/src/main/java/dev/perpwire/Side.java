package dev.perpwire;

/** The direction of an order or trade. */
public enum Side {
  /** Opens a long or, with reduce-only, closes a short. */
  BUY,
  /** Opens a short or, with reduce-only, closes a long. */
  SELL
}
