package dev.perpwire.internal.http;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import okio.AsyncTimeout;

/**
 * A time-out that guards nothing. Okio wakes its watchdog thread whenever a new time-out is the
 * earliest, which costs each lone call a system call before it is sent. Behind this one, a burst of
 * calls wakes it once a second, and their own time-outs fire as before.
 */
final class WatchdogNap extends AsyncTimeout {
  private static final AtomicBoolean NAPPING = new AtomicBoolean();

  private WatchdogNap() {}

  static void ensure() {
    if (NAPPING.compareAndSet(false, true)) {
      WatchdogNap nap = new WatchdogNap();
      nap.timeout(1, TimeUnit.SECONDS);
      nap.enter();
    }
  }

  @Override
  protected void timedOut() {
    NAPPING.set(false);
  }
}
