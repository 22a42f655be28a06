package dev.perpwire.internal.wire;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;

/** Keeps a venue's text from starting a line of a log, or steering a terminal. */
public final class Printable {
  /** Controls, line separators, and the marks that are invisible or reverse what follows. */
  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

  private Printable() {}

  /** Writes those as JSON's escapes, so a line of JSON keeps its meaning. */
  public static String of(String text) {
    return UNPRINTABLE
        .matcher(text)
        .replaceAll(
            found -> found.group().chars().mapToObj("\\\\u%04x"::formatted).collect(joining()));
  }
}
