package dev.perpwire.cli.internal.paper;

import dev.perpwire.Trade;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;

/**
 * Tells when a trade happened by our own clock, whatever the venue's says. Of the recent trades,
 * the one that came soonest after its stamp is taken to have come at once.
 */
final class TradeClock {
  private static final int RECENT = 100;

  private final Deque<Long> delays = new ArrayDeque<>();

  void noteArrival(Trade trade, long millis) {
    delays.add(millis - trade.time().toEpochMilli());
    if (delays.size() > RECENT) {
      delays.remove();
    }
  }

  /** Of a trade that has arrived. */
  Duration age(Trade trade, long millis) {
    return Duration.ofMillis(
        Math.max(0, millis - trade.time().toEpochMilli() - Collections.min(delays)));
  }
}
