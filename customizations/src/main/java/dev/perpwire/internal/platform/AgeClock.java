package dev.perpwire.internal.platform;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Tells how old things are. The monotonic clock stands still while the machine sleeps, so what the
 * wall clock has gained on it is added. A wall clock that is set forwards looks the same, which
 * only makes things seem older. Thread-safe.
 */
public final class AgeClock implements MonotonicClock {
  /** The two clocks are never read at quite the same moment. */
  private static final long NOISE_MILLIS = 100;

  private record Offset(long wallMillis, long sleptNanos) {}

  private final MonotonicClock timer;
  private final Clock wall;
  private final AtomicReference<Offset> offset;

  public AgeClock(MonotonicClock timer, Clock wall) {
    this.timer = timer;
    this.wall = wall;
    offset = new AtomicReference<>(new Offset(wallOffset(timer.nanoTime()), 0));
  }

  @Override
  public long nanoTime() {
    while (true) {
      Offset known = requireNonNull(offset.get());
      long nanos = timer.nanoTime();
      long gained = wallOffset(nanos) - known.wallMillis();
      if (Math.abs(gained) < NOISE_MILLIS) {
        return nanos + known.sleptNanos();
      }
      long slept = known.sleptNanos() + TimeUnit.MILLISECONDS.toNanos(Math.max(0, gained));
      if (offset.compareAndSet(known, new Offset(known.wallMillis() + gained, slept))) {
        return nanos + slept;
      }
    }
  }

  private long wallOffset(long nanos) {
    return wall.millis() - TimeUnit.NANOSECONDS.toMillis(nanos);
  }
}
