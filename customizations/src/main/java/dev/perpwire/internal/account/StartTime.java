package dev.perpwire.internal.account;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.platform.Platform;
import dev.perpwire.internal.session.Session;
import java.time.Clock;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** The moment at which an account was opened, which at first only the local clocks have seen. */
record StartTime(long localMillis, long nanos) {
  /** An answer that takes longer says too little about the local clock for it to be believed. */
  private static final long QUICK_MILLIS = 1_000;

  static StartTime now(Session session) {
    Platform platform = session.settings().platform();
    return new StartTime(platform.clock().millis(), platform.scheduler().nanoTime());
  }

  /**
   * The venue's answer puts the moment within a round trip. The local clock is believed if it lies
   * in that range. Otherwise the earliest time is taken, so that no fill is lost.
   */
  CompletableFuture<Long> onVenueClock(Session session, CallContext context) {
    Clock clock = session.settings().platform().clock();
    long asked = clock.millis();
    return session
        .dialect()
        .serverMillis(session, context.withDeadlineNoRetry(session.settings().timeout()))
        .thenApply(venue -> {
          long answered = clock.millis();
          if (asked < localMillis || answered < asked) { // The clock has been set back.
            return venue - TimeUnit.NANOSECONDS.toMillis(context.nanoTime() - nanos);
          }
          boolean isRight = asked <= venue && venue <= answered && answered - asked <= QUICK_MILLIS;
          return isRight ? localMillis : venue - (answered - localMillis);
        });
  }
}
