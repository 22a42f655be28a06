package dev.perpwire.benchmarks;

import java.util.Locale;

/** Prints each row as soon as it is known. */
final class Table {
  private final String layout;

  Table(String layout, Object... headings) {
    this.layout = layout;
    System.out.println();
    row(headings);
  }

  void row(Object... cells) {
    System.out.println(String.format(Locale.ROOT, layout, cells));
  }

  static String number(double value, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", value);
  }

  static String range(Sample sample, int decimals) {
    return number(sample.percentile(0), decimals)
        + " to "
        + number(sample.percentile(100), decimals);
  }
}
