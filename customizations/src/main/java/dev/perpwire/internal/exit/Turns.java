package dev.perpwire.internal.exit;

import dev.perpwire.internal.call.Durations;
import java.time.Duration;

/**
 * Lets writes that keep failing take turns, so that together they cannot spend the budget. When one
 * gets through, the next need not wait.
 */
final class Turns {
  private static final Duration APART = Duration.ofSeconds(2);

  private final Driver driver;
  private long nextAt;

  Turns(Driver driver) {
    this.driver = driver;
  }

  /**
   * True at most once in a while. Ask for the write that has waited longest.
   *
   * @param sharing how many such turns there are, which together may take one a second
   */
  boolean take(int sharing) {
    if (!driver.hasCome(nextAt)) {
      return false;
    }
    nextAt = driver.after(Durations.max(APART, APART.multipliedBy(sharing).dividedBy(2)));
    return true;
  }

  void gotThrough() {
    nextAt = 0;
  }
}
