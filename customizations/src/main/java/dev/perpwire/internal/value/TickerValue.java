package dev.perpwire.internal.value;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Ticker;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The data behind {@link Ticker}. */
public record TickerValue(
    String symbol,
    Optional<BigDecimal> lastPrice,
    Optional<BigDecimal> bestBid,
    Optional<BigDecimal> bestAsk,
    Optional<BigDecimal> open,
    Optional<BigDecimal> high,
    Optional<BigDecimal> low,
    Optional<BigDecimal> volume,
    Optional<BigDecimal> openInterest,
    Optional<Instant> time,
    Optional<BigDecimal> markPrice,
    Optional<BigDecimal> indexPrice)
    implements Ticker {
  @Override
  public String toString() {
    return ValueText.of(this);
  }

  public static Builder builder() {
    return new Builder();
  }

  /** Names each member, as many have one type. An optional one is absent until it is set. */
  public static final class Builder {
    private @Nullable String symbol;
    private Optional<BigDecimal> lastPrice = Optional.empty();
    private Optional<BigDecimal> bestBid = Optional.empty();
    private Optional<BigDecimal> bestAsk = Optional.empty();
    private Optional<BigDecimal> open = Optional.empty();
    private Optional<BigDecimal> high = Optional.empty();
    private Optional<BigDecimal> low = Optional.empty();
    private Optional<BigDecimal> volume = Optional.empty();
    private Optional<BigDecimal> openInterest = Optional.empty();
    private Optional<Instant> time = Optional.empty();
    private Optional<BigDecimal> markPrice = Optional.empty();
    private Optional<BigDecimal> indexPrice = Optional.empty();

    private Builder() {}

    public Builder symbol(String value) {
      symbol = value;
      return this;
    }

    public Builder lastPrice(Optional<BigDecimal> value) {
      lastPrice = value;
      return this;
    }

    public Builder bestBid(Optional<BigDecimal> value) {
      bestBid = value;
      return this;
    }

    public Builder bestAsk(Optional<BigDecimal> value) {
      bestAsk = value;
      return this;
    }

    public Builder open(Optional<BigDecimal> value) {
      open = value;
      return this;
    }

    public Builder high(Optional<BigDecimal> value) {
      high = value;
      return this;
    }

    public Builder low(Optional<BigDecimal> value) {
      low = value;
      return this;
    }

    public Builder volume(Optional<BigDecimal> value) {
      volume = value;
      return this;
    }

    public Builder openInterest(Optional<BigDecimal> value) {
      openInterest = value;
      return this;
    }

    public Builder time(Optional<Instant> value) {
      time = value;
      return this;
    }

    public Builder markPrice(Optional<BigDecimal> value) {
      markPrice = value;
      return this;
    }

    public Builder indexPrice(Optional<BigDecimal> value) {
      indexPrice = value;
      return this;
    }

    public TickerValue build() {
      return new TickerValue(
          requireNonNull(symbol, "symbol"),
          lastPrice,
          bestBid,
          bestAsk,
          open,
          high,
          low,
          volume,
          openInterest,
          time,
          markPrice,
          indexPrice);
    }
  }
}
