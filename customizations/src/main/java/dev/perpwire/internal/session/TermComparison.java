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

  List<String> differences() {
    return differences;
  }

  private static @Nullable BigDecimal canonical(@Nullable BigDecimal amount) {
    return amount == null || amount.signum() == 0 ? null : amount.stripTrailingZeros();
  }
}
