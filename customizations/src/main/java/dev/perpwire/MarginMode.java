package dev.perpwire;

/** What backs a position. */
public enum MarginMode {
  /** Only the margin set aside for it. */
  ISOLATED,
  /** The whole balance. */
  CROSS
}
