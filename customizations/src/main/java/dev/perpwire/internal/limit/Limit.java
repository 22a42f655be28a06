package dev.perpwire.internal.limit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/** So much per window. Windows are aligned to the epoch, as the venues' are. */
public record Limit(Kind kind, int amount, Duration window) {
  public static final Duration LONGEST_WINDOW = Duration.ofDays(366);

  /** What a limit counts. */
  public enum Kind {
    WEIGHT,
    ORDERS
  }

  public Limit {
    if (requireNonNull(window, "window").compareTo(LONGEST_WINDOW) > 0
        || window.toMillis() < 1
        || amount < 1) {
      throw new IllegalArgumentException(
          "A limit needs a positive amount and a window of 1 ms to a year, not "
              + amount
              + " per "
              + window);
    }
  }
}
