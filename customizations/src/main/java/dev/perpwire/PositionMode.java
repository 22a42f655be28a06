package dev.perpwire;

/** What an order does that goes against a position. Later releases may add values. */
public enum PositionMode {
  /** It shrinks the position, and any excess opens the other side. */
  ONE_WAY,
  /** Unless it is reduce-only, it opens a second position beside the first. */
  HEDGE
}
