package dev.perpwire.internal.wire;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** Exact decimals as text, within limits that keep a hostile number from eating the heap. */
public final class Decimals {
  public static final int MAX_LENGTH = 256;
  public static final int MAX_SCALE = 256;

  private static final int DIGITS_IN_A_LONG = 18;
  private static final Pattern GRAMMAR = Pattern.compile("-?[0-9]+(\\.[0-9]+)?([eE][-+]?[0-9]+)?");

  private Decimals() {}

  /** Digits with at most a sign and a point, in every locale. */
  public static String plain(BigDecimal value) {
    return bounded(value).toPlainString();
  }

  /** Returns the value, or throws {@link NumberFormatException} if it is past the limits. */
  public static BigDecimal bounded(BigDecimal value) {
    if (Math.abs((long) value.scale()) > MAX_SCALE || value.precision() > MAX_LENGTH) {
      throw new NumberFormatException(
          "a decimal may have " + MAX_LENGTH + " digits and an exponent of " + MAX_SCALE);
    }
    return value;
  }

  /** Reads a JSON number's text, or throws {@link NumberFormatException}. */
  static BigDecimal parse(String text) {
    int length = text.length();
    if (length > MAX_LENGTH) {
      throw new NumberFormatException("a decimal may have " + MAX_LENGTH + " characters");
    }
    // Nearly every price and size is plain digits, and most fit a long.
    int first = text.startsWith("-") ? 1 : 0;
    int point = -1;
    long digits = 0;
    for (int i = first; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = digits * 10 + (c - '0');
      } else if (c == '.' && point < 0 && i > first && i < length - 1) {
        point = i;
      } else {
        return parseUnusual(text);
      }
    }
    int count = length - first - (point < 0 ? 0 : 1);
    if (count == 0) {
      return parseUnusual(text);
    }
    return count > DIGITS_IN_A_LONG
        ? new BigDecimal(text)
        : BigDecimal.valueOf(first == 1 ? -digits : digits, point < 0 ? 0 : length - 1 - point);
  }

  private static BigDecimal parseUnusual(String text) {
    if (!GRAMMAR.matcher(text).matches()) {
      throw new NumberFormatException("expected a number");
    }
    return bounded(new BigDecimal(text));
  }
}
