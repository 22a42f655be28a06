package dev.perpwire.cli.internal.input;

import static java.util.stream.Collectors.joining;

import dev.perpwire.CandleInterval;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine.TypeConversionException;

/** Reads numbers, times and intervals. What could mean two things is refused. */
public final class Values {
  private static final Pattern DECIMAL =
      Pattern.compile("[0-9]{1,30}(\\.[0-9]{1,30})?|\\.[0-9]{1,30}");

  /** A capital M is left out: it could be minutes or months. */
  private static final Pattern SPAN = Pattern.compile("([0-9]{1,6})([smhdwSHDW])");

  private static final Pattern DAY = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
  private static final Pattern OFFSET = Pattern.compile("(Z|[+-][0-9]{2}:[0-9]{2})$");

  private Values() {}

  /** A price, a quantity or the like. */
  public static BigDecimal amount(String text) {
    if (text.contains(",")) {
      throw new TypeConversionException(
          "'%s' is ambiguous: use a point for decimals, and no separator for thousands"
              .formatted(text));
    }
    if (!DECIMAL.matcher(text).matches() || new BigDecimal(text).signum() == 0) {
      throw new TypeConversionException(
          "'%s' is not a positive number in plain digits, such as 64000.5".formatted(text));
    }
    return new BigDecimal(text);
  }

  /** Such as {@code 30s} or {@code 7d}. */
  public static Duration span(String text) {
    Matcher span = SPAN.matcher(text);
    if (!span.matches()) {
      throw new TypeConversionException(
          "'%s' is not a span such as 30s, 15m, 4h, 7d or 2w".formatted(text));
    }
    ChronoUnit unit =
        switch (span.group(2).toLowerCase(Locale.ROOT)) {
          case "s" -> ChronoUnit.SECONDS;
          case "m" -> ChronoUnit.MINUTES;
          case "h" -> ChronoUnit.HOURS;
          case "d" -> ChronoUnit.DAYS;
          default -> ChronoUnit.WEEKS;
        };
    return unit.getDuration().multipliedBy(Long.parseLong(span.group(1)));
  }

  /** An ISO date or time, which is in UTC unless it has an offset, or a span before {@code now}. */
  public static Instant time(String text, Instant now) {
    if (text.equalsIgnoreCase("now")) {
      return now;
    }
    if (SPAN.matcher(text).matches()) {
      return now.minus(span(text));
    }
    String iso = text.toUpperCase(Locale.ROOT).replace(' ', 'T');
    try {
      if (DAY.matcher(iso).matches()) {
        return LocalDate.parse(iso).atStartOfDay().toInstant(ZoneOffset.UTC);
      }
      return OffsetDateTime.parse(OFFSET.matcher(iso).find() ? iso : iso + "Z").toInstant();
    } catch (DateTimeParseException e) {
      throw new TypeConversionException(
          "'%s' is not a time such as 2026-12-01, 2026-12-01T08:00 or 7d".formatted(text));
    }
  }

  /** As exchanges write it: {@code 1m} is a minute, and {@code 1M} a month. */
  public static CandleInterval interval(String text) {
    String name = text.equals("1M") ? text : text.toLowerCase(Locale.ROOT);
    return Stream.of(CandleInterval.values())
        .filter(
            interval -> nameOf(interval).equals(name) && (!text.endsWith("M") || text.equals(name)))
        .findFirst()
        .orElseThrow(() ->
            new TypeConversionException(
                "the intervals are "
                    + Stream.of(CandleInterval.values())
                        .map(Values::nameOf)
                        .collect(joining(", "))));
  }

  public static String nameOf(CandleInterval interval) {
    String[] unitAndCount = interval.name().split("_", -1);
    return interval == CandleInterval.MONTH_1
        ? "1M"
        : unitAndCount[1] + unitAndCount[0].substring(0, 1).toLowerCase(Locale.ROOT);
  }

  /** A month counts as 31 days. */
  public static Duration lengthOf(CandleInterval interval) {
    return interval == CandleInterval.MONTH_1 ? Duration.ofDays(31) : span(nameOf(interval));
  }
}
