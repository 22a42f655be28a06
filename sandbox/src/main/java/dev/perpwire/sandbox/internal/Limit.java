package dev.perpwire.sandbox.internal;

import static java.util.Objects.requireNonNull;

import java.time.Duration;

/** How much may be spent in each window. Venues publish windows in whole seconds. */
public record Limit(int amount, Duration window) {
  public Limit {
    requireNonNull(window, "window");
    if (amount <= 0) {
      throw new IllegalArgumentException("A limit must be positive, not " + amount);
    }
    if (window.toSeconds() <= 0 || window.toNanosPart() != 0) {
      throw new IllegalArgumentException(
          "A window must be a positive whole number of seconds, not " + window);
    }
  }
}
