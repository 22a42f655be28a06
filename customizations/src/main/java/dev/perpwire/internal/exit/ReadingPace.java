package dev.perpwire.internal.exit;

import dev.perpwire.internal.call.Durations;
import java.time.Duration;

/**
 * When to read a list again: at once after a write, soon while a change is expected, else seldom.
 */
final class ReadingPace {
  private static final Duration SHORTEST = Duration.ofMillis(100);
  private static final Duration LONGEST = Duration.ofSeconds(4);

  private final Driver driver;
  private long lastAt = Driver.NEVER;
  private long soonAt;
  private long lateAt;
  private Duration pause = SHORTEST;

  ReadingPace(Driver driver) {
    this.driver = driver;
  }

  /** Whether to begin a reading now, if one is wanted that begins after {@code wantedSince}. */
  boolean take(long wantedSince, boolean expectsChange) {
    boolean isWanted = lastAt < wantedSince && driver.hasCome(wantedSince);
    if (!isWanted && !driver.hasCome(expectsChange ? soonAt : lateAt)) {
      return false;
    }
    pause = isWanted ? SHORTEST : Durations.min(pause.multipliedBy(2), LONGEST);
    lastAt = driver.now();
    soonAt = driver.after(pause);
    lateAt = driver.after(LONGEST);
    return true;
  }

  /** The last reading came to nothing. */
  void repeat() {
    soonAt = 0;
    lateAt = 0;
  }
}
