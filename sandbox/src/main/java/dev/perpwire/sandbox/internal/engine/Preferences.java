package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The account's choices for one contract. Each venue offers some of them. */
public final class Preferences {
  private final Rules rules;

  public @Nullable BigDecimal longLeverage;
  public @Nullable BigDecimal shortLeverage;
  public boolean crossMargin = true;
  public boolean oneWay;
  public boolean splitPositions;

  Preferences(Rules rules) {
    this.rules = rules;
  }

  public BigDecimal leverage(boolean isLong) {
    return Objects.requireNonNullElse(
        isLong ? longLeverage : shortLeverage, rules.defaultLeverage());
  }

  public void setLeverage(BigDecimal leverage) {
    longLeverage = rules.checkLeverage(leverage);
    shortLeverage = leverage;
  }
}
