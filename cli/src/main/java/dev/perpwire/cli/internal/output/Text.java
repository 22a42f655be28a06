package dev.perpwire.cli.internal.output;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jline.utils.WCWidth;

/** Turns values into text that a terminal only shows. */
public final class Text {
  /** What could move the cursor, start an escape, break a line or turn the text around. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private Text() {}

  public static String printable(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  /** A value as people read it. An empty optional is a dash, never a zero. */
  public static String of(Object value) {
    if (value instanceof Optional<?> optional) {
      return optional.map(Text::of).orElse("-");
    }
    if (value instanceof BigDecimal decimal) {
      return decimal.stripTrailingZeros().toPlainString();
    }
    if (value instanceof Instant time) {
      return TIME.format(time);
    }
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    if (value instanceof Boolean flag) {
      return flag ? "yes" : "no";
    }
    return printable(value.toString());
  }

  /** The time of day in UTC. */
  public static String timeOfDay(Instant time) {
    return of(time).substring("0000-00-00 ".length());
  }

  public static String padRight(String text, int width) {
    return text + " ".repeat(Math.max(0, width - width(text)));
  }

  /** Breaks at spaces. A longer word stays whole. */
  public static List<String> wrap(String text, int width) {
    return Pattern.compile("\\S.{0," + (width - 1) + "}(?=\\s|$)|\\S+")
        .matcher(text)
        .results()
        .map(line -> line.group())
        .toList();
  }

  /** In columns: a Chinese character takes two. */
  static int width(String text) {
    return text.codePoints()
        .map(point -> point < 0x300 ? 1 : Math.max(0, WCWidth.wcwidth(point)))
        .sum();
  }
}
