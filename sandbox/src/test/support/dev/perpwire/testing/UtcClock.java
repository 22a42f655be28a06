package dev.perpwire.testing;

import java.time.Clock;
import java.time.ZoneId;
import java.time.ZoneOffset;

/** What every test clock has in common. */
public abstract class UtcClock extends Clock {
  @Override
  public final ZoneId getZone() {
    return ZoneOffset.UTC;
  }

  @Override
  public final Clock withZone(ZoneId zone) {
    throw new UnsupportedOperationException();
  }
}
