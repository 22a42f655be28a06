package dev.perpwire.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.CandleInterval;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.TypeConversionException;

class ValuesTest {
  private static final Instant NOW = Instant.parse("2026-12-20T12:00:00Z");

  @ParameterizedTest
  @CsvSource({
    "7d, 2026-12-13T12:00:00Z",
    "90m, 2026-12-20T10:30:00Z",
    "2W, 2026-12-06T12:00:00Z",
    "now, 2026-12-20T12:00:00Z",
    "2026-12-01, 2026-12-01T00:00:00Z",
    "2026-12-01 08:30, 2026-12-01T08:30:00Z",
    "2026-12-01T08:30:15Z, 2026-12-01T08:30:15Z",
    "2026-12-01T08:30-05:00, 2026-12-01T13:30:00Z"
  })
  void readsATime(String text, Instant time) {
    assertThat(Values.time(text, NOW)).isEqualTo(time);
  }

  @ParameterizedTest
  @ValueSource(strings = {"3M", "7", "01/02/2026", "2026-02-30", "1766232000", ""})
  void refusesAnUnclearTime(String text) {
    assertThatThrownBy(() -> Values.time(text, NOW)).isInstanceOf(TypeConversionException.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "64,000", "0,5", "64 000", "64_000", "1e3", "64k", "-1", "0.0", "1.2.3", "NaN", ""
      })
  void refusesAnUnclearAmount(String text) {
    assertThatThrownBy(() -> Values.amount(text)).isInstanceOf(TypeConversionException.class);
  }

  @ParameterizedTest
  @CsvSource({"1m, MINUTE_1", "1M, MONTH_1", "4H, HOUR_4", "1d, DAY_1", "1w, WEEK_1"})
  void readsAnInterval(String text, CandleInterval interval) {
    assertThat(Values.interval(text)).isEqualTo(interval);
  }
}
