package dev.perpwire.internal.limit;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** So much per window. Windows are aligned to the epoch, as the venues' are. */
public record Limit(Kind kind, int amount, Duration window) {
  public static final Duration LONGEST_WINDOW = Duration.ofDays(366);

  /** What a limit counts. */
  public enum Kind {
    /** The weight of requests. */
    WEIGHT,
    /** Placed orders. */
    ORDERS,
    /** The weight of public reads, on a venue that counts them apart. */
    PUBLIC_WEIGHT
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

  /** Written out, as linking a record's own would add 30 ms to every client's start. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limit that
        && kind == that.kind
        && amount == that.amount
        && window.equals(that.window);
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, amount, window);
  }
}
