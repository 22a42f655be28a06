package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The account's choices for one contract. Each venue offers some of them. */
public final class Preferences {
  public static final BigDecimal DEFAULT_LEVERAGE = BigDecimal.TEN;

  public @Nullable BigDecimal longLeverage;
  public @Nullable BigDecimal shortLeverage;
  public boolean crossMargin = true;
  public boolean oneWay;
  public boolean splitPositions;

  public BigDecimal leverage(boolean isLong) {
    return Objects.requireNonNullElse(isLong ? longLeverage : shortLeverage, DEFAULT_LEVERAGE);
  }

  public void setLeverage(BigDecimal leverage) {
    longLeverage = Contract.checkLeverage(leverage);
    shortLeverage = leverage;
  }
}
