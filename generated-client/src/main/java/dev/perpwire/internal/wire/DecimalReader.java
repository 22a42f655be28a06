package dev.perpwire.internal.wire;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A JSON reader that can give the usual kind of decimal without making a string of it first. */
public interface DecimalReader {
  /** Reads a string of up to 18 digits with at most one point. For all else it reads nothing. */
  @Nullable BigDecimal nextShortDecimal();
}
