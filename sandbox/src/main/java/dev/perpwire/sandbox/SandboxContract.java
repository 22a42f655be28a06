package dev.perpwire.sandbox;

import static java.math.BigDecimal.ONE;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.GivenContract;
import dev.perpwire.sandbox.internal.engine.GivenContract.PastFunding;
import dev.perpwire.sandbox.internal.engine.Operator;
import dev.perpwire.sandbox.internal.engine.Rules;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a contract for {@link Sandbox.Builder#contracts}, such as those of a real listing.
 * Immutable.
 *
 * <pre>{@code
 * SandboxContract.builder("SOL-SWAP-USDT").marginAsset("USDT").price(price).tickSize(tick).stepSize(step).build()
 * }</pre>
 */
public final class SandboxContract {
  private final GivenContract given;

  private SandboxContract(GivenContract given) {
    this.given = given;
  }

  /** Begins a contract. It needs a margin asset, a price, a tick and a step. */
  public static Builder builder(String symbol) {
    return new Builder(Builder.name(symbol, "symbol"));
  }

  GivenContract given() {
    return given;
  }

  @Override
  public String toString() {
    return given.contract().name();
  }

  /**
   * Each method throws {@link IllegalArgumentException} for a value that no contract could have.
   */
  public static final class Builder {
    private final String symbol;
    private @Nullable String id;
    private @Nullable String baseAsset;
    private @Nullable String quoteAsset;
    private @Nullable String marginAsset;
    private @Nullable String indexName;
    private boolean inverse;
    private BigDecimal contractSize = ONE;
    private @Nullable BigDecimal price;
    private @Nullable BigDecimal tickSize;
    private @Nullable BigDecimal stepSize;
    private @Nullable BigDecimal minQuantity;
    private @Nullable BigDecimal minNotional;
    private @Nullable BigDecimal maxQuantity;
    private @Nullable BigDecimal maxMarketQuantity;
    private @Nullable BigDecimal maxLeverage;
    private @Nullable BigDecimal maintenanceMarginRate;
    private @Nullable BigDecimal makerFeeRate;
    private @Nullable BigDecimal takerFeeRate;
    private @Nullable Duration fundingInterval;
    private @Nullable PastFunding lastFunding;

    private Builder(String symbol) {
      this.symbol = symbol;
    }

    /** The number that edgeX knows it by. Elsewhere the id is the symbol. */
    public Builder id(String id) {
      this.id = name(id, "id");
      return this;
    }

    /** The underlying, such as {@code BTC}. The symbol by default. */
    public Builder baseAsset(String baseAsset) {
      this.baseAsset = name(baseAsset, "baseAsset");
      return this;
    }

    /** The asset that prices are in. The margin asset by default. */
    public Builder quoteAsset(String quoteAsset) {
      this.quoteAsset = name(quoteAsset, "quoteAsset");
      return this;
    }

    /** The asset that margin and profit are in. */
    public Builder marginAsset(String marginAsset) {
      this.marginAsset = name(marginAsset, "marginAsset");
      return this;
    }

    /** The name of its index on BHEX, ACE and DOEX. The symbol by default. */
    public Builder indexName(String indexName) {
      this.indexName = name(indexName, "indexName");
      return this;
    }

    /** Whether it is margined in its base asset. Not by default, and never on edgeX. */
    public Builder inverse(boolean inverse) {
      this.inverse = inverse;
      return this;
    }

    /** What a quantity of 1 stands for. It is 1 by default, and always on edgeX. */
    public Builder contractSize(BigDecimal contractSize) {
      this.contractSize = positive(contractSize, "contractSize");
      return this;
    }

    /** The first last, mark and index price. */
    public Builder price(BigDecimal price) {
      this.price = positive(price, "price");
      return this;
    }

    /** Every price is a multiple of this. */
    public Builder tickSize(BigDecimal tickSize) {
      this.tickSize = positive(tickSize, "tickSize");
      return this;
    }

    /** Every quantity is a multiple of this. */
    public Builder stepSize(BigDecimal stepSize) {
      this.stepSize = positive(stepSize, "stepSize");
      return this;
    }

    /** The smallest order. One step by default. */
    public Builder minQuantity(BigDecimal minQuantity) {
      this.minQuantity = positive(minQuantity, "minQuantity");
      return this;
    }

    /** The least value of an order on BHEX, ACE and DOEX, in the margin asset. */
    public Builder minNotional(BigDecimal minNotional) {
      this.minNotional = positive(minNotional, "minNotional");
      return this;
    }

    /** The largest opening order on edgeX. */
    public Builder maxQuantity(BigDecimal maxQuantity) {
      this.maxQuantity = positive(maxQuantity, "maxQuantity");
      return this;
    }

    /** The largest opening market order on edgeX. */
    public Builder maxMarketQuantity(BigDecimal maxMarketQuantity) {
      this.maxMarketQuantity = positive(maxMarketQuantity, "maxMarketQuantity");
      return this;
    }

    /** The highest leverage, which is at least 1. It is 100 by default. */
    public Builder maxLeverage(BigDecimal maxLeverage) {
      require(
          requireNonNull(maxLeverage, "maxLeverage").compareTo(ONE) >= 0,
          "maxLeverage must be at least 1, not " + maxLeverage);
      this.maxLeverage = maxLeverage;
      return this;
    }

    /** The share of a position's cost under which it is liquidated. 0.005 by default. */
    public Builder maintenanceMarginRate(BigDecimal maintenanceMarginRate) {
      this.maintenanceMarginRate =
          rate(positive(maintenanceMarginRate, "maintenanceMarginRate"), "maintenanceMarginRate");
      return this;
    }

    /** A resting order's fee, as a fraction; negative for a rebate. 0.0002 by default. */
    public Builder makerFeeRate(BigDecimal makerFeeRate) {
      this.makerFeeRate = rate(makerFeeRate, "makerFeeRate");
      return this;
    }

    /** A crossing order's fee, as a fraction. 0.0005 by default. */
    public Builder takerFeeRate(BigDecimal takerFeeRate) {
      this.takerFeeRate = rate(takerFeeRate, "takerFeeRate");
      return this;
    }

    /** The time between settlements, in whole minutes. 8 hours by default, and 4 on edgeX. */
    public Builder fundingInterval(Duration interval) {
      long minutes = requireNonNull(interval, "interval").toMinutes();
      require(
          minutes > 0 && interval.equals(Duration.ofMinutes(minutes)) && interval.toDays() <= 366,
          "The funding interval must be whole minutes, up to a year, not " + interval);
      fundingInterval = interval;
      return this;
    }

    /** The last settlement before the start. Funding times count from it. */
    public Builder lastFunding(Instant time, BigDecimal rate) {
      lastFunding =
          new PastFunding(requireNonNull(time, "time").toEpochMilli(), rate(rate, "rate"));
      return this;
    }

    /**
     * Makes the contract.
     *
     * @throws IllegalStateException if the margin asset, the price, the tick or the step is missing
     * @throws IllegalArgumentException if the price is off the tick, or is 10,000,000 or more
     */
    public SandboxContract build() {
      if (marginAsset == null || price == null || tickSize == null || stepSize == null) {
        throw new IllegalStateException(
            symbol + " needs a marginAsset, a price, a tickSize and a stepSize");
      }
      Rules usual = Rules.usual(stepSize);
      Rules rules =
          new Rules(
              requireNonNullElse(minQuantity, stepSize),
              Optional.ofNullable(minNotional),
              Optional.ofNullable(maxQuantity),
              Optional.ofNullable(maxMarketQuantity),
              requireNonNullElse(maxLeverage, usual.maxLeverage()),
              requireNonNullElse(maintenanceMarginRate, usual.maintenanceRate()),
              requireNonNullElse(makerFeeRate, usual.makerFeeRate()),
              requireNonNullElse(takerFeeRate, usual.takerFeeRate()));
      Contract contract =
          new Contract(
              requireNonNullElse(id, symbol),
              symbol,
              requireNonNullElse(baseAsset, symbol),
              requireNonNullElse(quoteAsset, marginAsset),
              marginAsset,
              requireNonNullElse(indexName, symbol),
              inverse,
              contractSize,
              price,
              tickSize,
              stepSize,
              Contract.NO_MAX_QUANTITY,
              rules);
      Operator.checkPrice(contract, price);
      return new SandboxContract(
          new GivenContract(
              contract, Optional.ofNullable(fundingInterval), Optional.ofNullable(lastFunding)));
    }

    private static String name(String text, String what) {
      require(!requireNonNull(text, what).isBlank(), what + " must not be blank");
      return text;
    }

    private static BigDecimal positive(BigDecimal amount, String what) {
      require(requireNonNull(amount, what).signum() > 0, what + " must be positive, not " + amount);
      return amount;
    }

    private static BigDecimal rate(BigDecimal rate, String what) {
      require(
          requireNonNull(rate, what).abs().compareTo(ONE) < 0,
          what + " is a fraction between -1 and 1, not " + rate);
      return rate;
    }

    private static void require(boolean holds, String message) {
      if (!holds) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
