package dev.perpwire.sandbox.internal.engine;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;

/** The length of a candle. Weeks begin on Monday and months on the first, in UTC. */
public enum Interval {
  MINUTE_1("1m", 1),
  MINUTE_3("3m", 3),
  MINUTE_5("5m", 5),
  MINUTE_15("15m", 15),
  MINUTE_30("30m", 30),
  HOUR_1("1h", 60),
  HOUR_2("2h", 120),
  HOUR_4("4h", 240),
  HOUR_6("6h", 360),
  HOUR_8("8h", 480),
  HOUR_12("12h", 720),
  DAY_1("1d", 1440),
  WEEK_1("1w", 7 * 1440),
  MONTH_1("1M", 31 * 1440);

  private static final long FIRST_MONDAY = Duration.ofDays(4).toMillis();

  private final String shortName;
  private final long longestMillis;

  Interval(String shortName, int longestMinutes) {
    this.shortName = shortName;
    longestMillis = longestMinutes * 60_000L;
  }

  public String shortName() {
    return shortName;
  }

  /** The start of the interval that holds the time. */
  public long start(long time) {
    if (this == MONTH_1) {
      return Instant.ofEpochMilli(time)
          .atOffset(ZoneOffset.UTC)
          .toLocalDate()
          .withDayOfMonth(1)
          .atStartOfDay(ZoneOffset.UTC)
          .toInstant()
          .toEpochMilli();
    }
    return time - Math.floorMod(time - FIRST_MONDAY, longestMillis);
  }

  /** The start of the interval after the one that holds the time. */
  public long end(long time) {
    return start(start(time) + longestMillis);
  }
}
