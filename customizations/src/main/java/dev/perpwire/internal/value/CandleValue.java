package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Candle;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The data behind {@link Candle}. */
public record CandleValue(
    Instant openTime,
    BigDecimal open,
    BigDecimal high,
    BigDecimal low,
    BigDecimal close,
    Optional<BigDecimal> volume)
    implements Candle {
  @Override
  public String toString() {
    return ValueText.of(this);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Names each member, as many have one type. An optional one is absent until it is set. */
  public static final class Builder {
    private @Nullable Instant openTime;
    private @Nullable BigDecimal open;
    private @Nullable BigDecimal high;
    private @Nullable BigDecimal low;
    private @Nullable BigDecimal close;
    private Optional<BigDecimal> volume = Optional.empty();

    private Builder() {}

    public Builder openTime(Instant value) {
      openTime = value;
      return this;
    }

    public Builder open(BigDecimal value) {
      open = value;
      return this;
    }

    public Builder high(BigDecimal value) {
      high = value;
      return this;
    }

    public Builder low(BigDecimal value) {
      low = value;
      return this;
    }

    public Builder close(BigDecimal value) {
      close = value;
      return this;
    }

    public Builder volume(Optional<BigDecimal> value) {
      volume = value;
      return this;
    }

    public CandleValue build() {
      return new CandleValue(
          requireNonNull(openTime, "openTime"),
          requireNonNull(open, "open"),
          requireNonNull(high, "high"),
          requireNonNull(low, "low"),
          requireNonNull(close, "close"),
          volume);
    }
  }
}
