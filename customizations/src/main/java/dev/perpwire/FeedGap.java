package dev.perpwire;

import java.util.OptionalLong;

/** A place in a feed where values are, or may be, missing. Immutable; not for implementing. */
public interface FeedGap {
  /**
   * How many values were dropped because the listener fell behind. Empty after an interruption,
   * when nobody can tell whether any are missing.
   */
  OptionalLong dropped();

  /** What happened, in words for a log. */
  String reason();
}
