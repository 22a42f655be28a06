package dev.perpwire.internal.http;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A text with its URL, JSON and HTML escapes undone, which knows where each character stood. */
final class Unescaped {
  private static final Pattern ESCAPE =
      Pattern.compile(
          "%(\\p{XDigit}{2})|\\\\u(\\p{XDigit}{4})|&#x(\\p{XDigit}{1,4});"
              + "|&#(\\d{1,4});|&(amp|lt|gt|quot|apos);|\\\\(\\p{Punct})");
  private static final Map<String, Character> ENTITIES =
      Map.of("amp", '&', "lt", '<', "gt", '>', "quot", '"', "apos", '\'');

  private final String text;
  private final int[] origins;

  private Unescaped(String text, int[] origins) {
    this.text = text;
    this.origins = origins;
  }

  /** The text as it is. */
  static Unescaped of(String text) {
    return new Unescaped(text, IntStream.rangeClosed(0, text.length()).toArray());
  }

  /** This text with one more layer of escapes undone. */
  Unescaped peeled() {
    StringBuilder plain = new StringBuilder();
    int[] moved = new int[origins.length];
    Matcher escape = ESCAPE.matcher(text);
    int at = 0;
    while (at < text.length()) {
      moved[plain.length()] = origins[at];
      boolean isEscape = escape.region(at, text.length()).lookingAt();
      plain.append(isEscape ? meaning(escape) : text.charAt(at));
      at = isEscape ? escape.end() : at + 1;
    }
    moved[plain.length()] = origins[at];
    return new Unescaped(plain.toString(), Arrays.copyOf(moved, plain.length() + 1));
  }

  String text() {
    return text;
  }

  /** Where the character at {@code index}, or the end, was in the original. */
  int origin(int index) {
    return origins[index];
  }

  private static char meaning(Matcher escape) {
    for (int group = 1; group <= 4; group++) {
      if (escape.group(group) != null) {
        return (char) Integer.parseInt(escape.group(group), group == 4 ? 10 : 16);
      }
    }
    String name = escape.group(5);
    return name == null ? escape.group(6).charAt(0) : ENTITIES.getOrDefault(name, '&');
  }
}
