package dev.perpwire;

/** The direction of a position. */
public enum PositionSide {
  /** Gains when the price rises. */
  LONG,
  /** Gains when the price falls. */
  SHORT
}
