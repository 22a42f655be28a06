package dev.perpwire.sandbox.internal;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.concurrent.atomic.AtomicLong;

/** The user's clock, plus the time that the sandbox has been told to skip. */
public final class VenueClock extends Clock {
  private final Clock base;
  private final AtomicLong skipped;

  public VenueClock(Clock base) {
    this(base, new AtomicLong());
  }

  private VenueClock(Clock base, AtomicLong skipped) {
    this.base = base;
    this.skipped = skipped;
  }

  public void skip(Duration duration) {
    skipped.addAndGet(duration.toMillis());
  }

  @Override
  public Instant instant() {
    return base.instant().plusMillis(skipped.get());
  }

  @Override
  public ZoneId getZone() {
    return base.getZone();
  }

  @Override
  public Clock withZone(ZoneId zone) {
    return new VenueClock(base.withZone(zone), skipped);
  }
}
