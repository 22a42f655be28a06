package dev.perpwire;

/** The length of a candle. Later releases may add values. */
public enum CandleInterval {
  MINUTE_1,
  MINUTE_5,
  MINUTE_15,
  MINUTE_30,
  HOUR_1,
  HOUR_2,
  HOUR_4,
  HOUR_6,
  HOUR_8,
  HOUR_12,
  DAY_1,
  WEEK_1,
  MONTH_1
}
