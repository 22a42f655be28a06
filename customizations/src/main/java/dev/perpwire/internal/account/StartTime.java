package dev.perpwire.internal.account;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;

/** Finds what the venue's clock showed at a moment that only the local clock has seen. */
final class StartTime {
  private StartTime() {}

  /**
   * The venue's answer puts the difference between the clocks within a round trip. Of that range
   * the value nearest to zero is taken, which is exact on a machine whose clock is right.
   */
  static CompletableFuture<Long> onVenueClock(Session session, CallContext context, long local) {
    Clock clock = session.settings().platform().clock();
    long asked = clock.millis();
    return session
        .dialect()
        .serverMillis(session, context)
        .thenApply(venue -> local + Math.min(Math.max(0, venue - clock.millis()), venue - asked));
  }
}
