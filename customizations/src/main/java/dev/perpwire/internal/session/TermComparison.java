package dev.perpwire.internal.session;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compares an order as sent with one found. A term that either side lacks cannot differ. */
public final class TermComparison {
  private final List<String> differences = new ArrayList<>();

  public TermComparison same(String name, @Nullable Object sent, @Nullable Object found) {
    if (sent != null && found != null && !sent.equals(found)) {
      differences.add(name);
    }
    return this;
  }

  /** Amounts compare by value, and venues write zero for one that is not set. */
  public TermComparison sameAmount(
      String name, @Nullable BigDecimal sent, @Nullable BigDecimal found) {
    return same(name, canonical(sent), canonical(found));
  }

  /**
   * For an amount that the venue takes as sent, but shows rounded in either direction.
   *
   * @param leastDecimals how many it is known to keep; it may leave out trailing zeros
   */
  public TermComparison sameRounded(
      String name, @Nullable BigDecimal sent, @Nullable BigDecimal found, int leastDecimals) {
    BigDecimal shown = canonical(found);
    if (sent == null || shown == null) {
      return this;
    }
    BigDecimal lastPlace = BigDecimal.ONE.movePointLeft(Math.max(leastDecimals, shown.scale()));
    return same(name, true, sent.subtract(shown).abs().compareTo(lastPlace) < 0);
  }

  List<String> differences() {
    return differences;
  }

  private static @Nullable BigDecimal canonical(@Nullable BigDecimal amount) {
    return amount == null || amount.signum() == 0 ? null : amount.stripTrailingZeros();
  }
}
