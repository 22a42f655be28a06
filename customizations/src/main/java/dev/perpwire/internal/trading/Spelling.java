package dev.perpwire.internal.trading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Guesses which symbol was meant. */
final class Spelling {
  private Spelling() {}

  /** The fewest edits among the symbols whose start, which is the coin, is alike. */
  static Optional<String> nearest(String typed, Stream<String> symbols) {
    String wanted = letters(typed);
    String coin = coin(wanted);
    return symbols
        .filter(symbol -> isAlike(coin, coin(letters(symbol))))
        .min(
            Comparator.comparingInt(symbol ->
                edits(wanted, letters(symbol)) + (letters(symbol).startsWith(coin) ? 0 : 3)));
  }

  private static String coin(String letters) {
    return letters.substring(0, Math.min(3, letters.length()));
  }

  /** One slip apart, or the same letters in another order. */
  private static boolean isAlike(String a, String b) {
    return edits(a, b) <= 1
        || Arrays.equals(a.chars().sorted().toArray(), b.chars().sorted().toArray());
  }

  private static String letters(String symbol) {
    return symbol.toUpperCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]|SWAP|PERP", "");
  }

  private static int edits(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int diagonal = row[0];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[b.length()];
  }
}
