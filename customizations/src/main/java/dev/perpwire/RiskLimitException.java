package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;
import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An order is past one of the client's {@link RiskLimits}, or could not be held against them.
 * Nothing was sent, and a replace has left its old order alone. The message says what was counted.
 */
public final class RiskLimitException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Which limit. Later releases may add values. */
  public enum Limit {
    /** {@link RiskLimits#withMaxOrderValue}. */
    ORDER_VALUE,
    /** {@link RiskLimits#withMaxPositionValue}. */
    POSITION_VALUE,
    /** {@link RiskLimits#withPriceBand}. */
    PRICE_BAND
  }

  private final Limit limit;
  private final BigDecimal allowed;
  private final @Nullable BigDecimal value;

  /** Not API: for Perpwire's own use. */
  @Internal
  public RiskLimitException(
      Failure failure, Limit limit, BigDecimal allowed, @Nullable BigDecimal value) {
    super(failure);
    this.limit = limit;
    this.allowed = allowed;
    this.value = value;
  }

  /** The limit that refused the order. */
  public Limit limit() {
    return limit;
  }

  /** What that limit is set to. */
  public BigDecimal allowed() {
    return allowed;
  }

  /**
   * What the order would have come to, in the unit of {@link #allowed}. Empty if that could not be
   * worked out, in which case {@link #getCause} has the read that failed, if one did.
   */
  public Optional<BigDecimal> value() {
    return Optional.ofNullable(value);
  }
}
