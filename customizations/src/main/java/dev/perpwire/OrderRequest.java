package dev.perpwire;

import static dev.perpwire.internal.value.Amounts.positive;
import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.value.ValueJson;
import dev.perpwire.internal.wire.Printable;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An order to place. Immutable. Nothing in it is ever rounded or dropped: what a venue cannot take
 * is refused. An amount that is not positive is an {@link InvalidOrderException} at once.
 */
public final class OrderRequest implements JsonWritable {
  private final String symbol;
  private final Side side;
  private final OrderType type;
  private final BigDecimal quantity;
  private final @Nullable BigDecimal price;
  private final @Nullable BigDecimal triggerPrice;
  private final @Nullable BigDecimal worstPrice;
  private final TimeInForce timeInForce;
  private final boolean reduceOnly;
  private final @Nullable BigDecimal leverage;
  private final @Nullable String clientOrderId;
  private final @Nullable BigDecimal stopLoss;
  private final @Nullable BigDecimal takeProfit;
  private final boolean urgent;

  private OrderRequest(Builder builder) {
    symbol = builder.symbol;
    side = builder.side;
    type = builder.type;
    quantity = builder.quantity;
    price = builder.price;
    triggerPrice = builder.triggerPrice;
    worstPrice = builder.worstPrice;
    timeInForce = builder.timeInForce;
    reduceOnly = builder.reduceOnly;
    leverage = builder.leverage;
    clientOrderId = builder.clientOrderId;
    stopLoss = builder.stopLoss;
    takeProfit = builder.takeProfit;
    urgent = builder.urgent;
  }

  /** An order that trades at {@code price} or better. */
  public static Builder limit(String symbol, Side side, BigDecimal quantity, BigDecimal price) {
    return new Builder(symbol, side, OrderType.LIMIT, quantity, positive(price, "price"), null);
  }

  /** An order that trades at once. What cannot be filled within the venue's band is cancelled. */
  public static Builder market(String symbol, Side side, BigDecimal quantity) {
    return new Builder(symbol, side, OrderType.MARKET, quantity, null, null);
  }

  /**
   * A limit order that waits until the price reaches {@code triggerPrice}: put it above the market
   * for a buy, and below for a sell. Needs {@link Feature#STOP_LIMIT_ORDERS}. {@link
   * Builder#stopAt} makes the same order, with no two prices to mix up.
   */
  public static Builder stopLimit(
      String symbol, Side side, BigDecimal quantity, BigDecimal price, BigDecimal triggerPrice) {
    return new Builder(
        symbol,
        side,
        OrderType.STOP_LIMIT,
        quantity,
        positive(price, "price"),
        positive(triggerPrice, "triggerPrice"));
  }

  /** Like {@link #stopLimit}, with a market order. Needs {@link Feature#STOP_MARKET_ORDERS}. */
  public static Builder stopMarket(
      String symbol, Side side, BigDecimal quantity, BigDecimal triggerPrice) {
    return new Builder(
        symbol,
        side,
        OrderType.STOP_MARKET,
        quantity,
        null,
        positive(triggerPrice, "triggerPrice"));
  }

  /** The contract. */
  public String symbol() {
    return symbol;
  }

  /** Whether to buy or sell. */
  public Side side() {
    return side;
  }

  /** How it is priced and triggered. */
  public OrderType type() {
    return type;
  }

  /** How much, in the venue's unit. */
  public BigDecimal quantity() {
    return quantity;
  }

  /** The limit price. A market order has none. */
  public Optional<BigDecimal> price() {
    return Optional.ofNullable(price);
  }

  /** The price that sets off a stop or a take-profit. */
  public Optional<BigDecimal> triggerPrice() {
    return Optional.ofNullable(triggerPrice);
  }

  /** See {@link Builder#worstPrice}. */
  public Optional<BigDecimal> worstPrice() {
    return Optional.ofNullable(worstPrice);
  }

  /** See {@link Builder#timeInForce}. */
  public TimeInForce timeInForce() {
    return timeInForce;
  }

  /** See {@link Builder#reduceOnly}. */
  public boolean reduceOnly() {
    return reduceOnly;
  }

  /** See {@link Builder#leverage}. */
  public Optional<BigDecimal> leverage() {
    return Optional.ofNullable(leverage);
  }

  /** See {@link Builder#clientOrderId}. */
  public Optional<String> clientOrderId() {
    return Optional.ofNullable(clientOrderId);
  }

  /** See {@link Builder#attachStopLoss}. */
  public Optional<BigDecimal> attachedStopLoss() {
    return Optional.ofNullable(stopLoss);
  }

  /** See {@link Builder#attachTakeProfit}. */
  public Optional<BigDecimal> attachedTakeProfit() {
    return Optional.ofNullable(takeProfit);
  }

  /** See {@link Builder#urgent}. */
  public boolean urgent() {
    return urgent;
  }

  /** What a venue must support to take this order. */
  public Set<Feature> features() {
    Set<Feature> needed = EnumSet.noneOf(Feature.class);
    if (type == OrderType.STOP_LIMIT) {
      needed.add(Feature.STOP_LIMIT_ORDERS);
      if (timeInForce != TimeInForce.GTC) {
        needed.add(Feature.STOP_TIME_IN_FORCE);
      }
    }
    if (type == OrderType.STOP_MARKET) {
      needed.add(Feature.STOP_MARKET_ORDERS);
    }
    if (type == OrderType.TAKE_PROFIT_LIMIT || type == OrderType.TAKE_PROFIT_MARKET) {
      needed.add(Feature.TAKE_PROFIT_ORDERS);
    }
    if (worstPrice != null) {
      needed.add(Feature.WORST_PRICE);
    }
    if (stopLoss != null || takeProfit != null) {
      needed.add(Feature.ATTACHED_EXITS);
    }
    return needed;
  }

  /** A builder that starts from all of this order's terms, its client order id included. */
  public Builder toBuilder() {
    Builder copy = new Builder(symbol, side, type, quantity, price, triggerPrice);
    copy.worstPrice = worstPrice;
    copy.timeInForce = timeInForce;
    copy.reduceOnly = reduceOnly;
    copy.leverage = leverage;
    copy.clientOrderId = clientOrderId;
    copy.stopLoss = stopLoss;
    copy.takeProfit = takeProfit;
    copy.urgent = urgent;
    return copy;
  }

  @Override
  public String toJson() {
    return ValueJson.of(terms());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OrderRequest that && terms().equals(that.terms());
  }

  @Override
  public int hashCode() {
    return terms().hashCode();
  }

  @Override
  public String toString() {
    return Printable.of("OrderRequest" + terms());
  }

  private Map<String, Object> terms() {
    Map<String, Object> terms = new LinkedHashMap<>();
    terms.put("symbol", symbol);
    terms.put("side", side);
    terms.put("type", type);
    terms.put("quantity", quantity);
    price().ifPresent(value -> terms.put("price", value));
    triggerPrice().ifPresent(value -> terms.put("triggerPrice", value));
    worstPrice().ifPresent(value -> terms.put("worstPrice", value));
    terms.put("timeInForce", timeInForce);
    terms.put("reduceOnly", reduceOnly);
    leverage().ifPresent(value -> terms.put("leverage", value));
    clientOrderId().ifPresent(value -> terms.put("clientOrderId", value));
    attachedStopLoss().ifPresent(value -> terms.put("attachedStopLoss", value));
    attachedTakeProfit().ifPresent(value -> terms.put("attachedTakeProfit", value));
    if (urgent) {
      terms.put("urgent", true);
    }
    return terms;
  }

  /** The options of an order. Not thread-safe. */
  public static final class Builder {
    private final String symbol;
    private final Side side;
    private final @Nullable BigDecimal price;
    private OrderType type;
    private BigDecimal quantity;
    private @Nullable BigDecimal triggerPrice;
    private @Nullable BigDecimal worstPrice;
    private TimeInForce timeInForce;
    private boolean reduceOnly;
    private @Nullable BigDecimal leverage;
    private @Nullable String clientOrderId;
    private @Nullable BigDecimal stopLoss;
    private @Nullable BigDecimal takeProfit;
    private boolean urgent;

    private Builder(
        String symbol,
        Side side,
        OrderType type,
        BigDecimal quantity,
        @Nullable BigDecimal price,
        @Nullable BigDecimal triggerPrice) {
      this.symbol = requireNonNull(symbol, "symbol");
      this.side = requireNonNull(side, "side");
      this.type = type;
      this.quantity = positive(quantity, "quantity");
      this.price = price;
      this.triggerPrice = triggerPrice;
      timeInForce = price == null ? TimeInForce.IOC : TimeInForce.GTC;
    }

    /** Changes the quantity. */
    public Builder quantity(BigDecimal quantity) {
      this.quantity = positive(quantity, "quantity");
      return this;
    }

    /**
     * Makes it a stop: a buy waits until the price has risen to {@code triggerPrice}, and a sell
     * until it has fallen to it. Needs {@link Feature#STOP_LIMIT_ORDERS} or {@link
     * Feature#STOP_MARKET_ORDERS}. If the price is there already, it fires at once or ends in
     * {@link TriggerPassedException}.
     */
    public Builder stopAt(BigDecimal triggerPrice) {
      return triggered(price == null ? OrderType.STOP_MARKET : OrderType.STOP_LIMIT, triggerPrice);
    }

    /**
     * Makes it a take-profit: a sell waits until the price has risen to {@code triggerPrice}, and a
     * buy until it has fallen to it. Add {@link #reduceOnly} so that it can only close. Needs
     * {@link Feature#TAKE_PROFIT_ORDERS}. Without that, watch the price and close the position
     * yourself: a resting reduce-only limit order ties it up, and its stop is then rejected when it
     * fires.
     */
    public Builder takeProfitAt(BigDecimal triggerPrice) {
      return triggered(
          price == null ? OrderType.TAKE_PROFIT_MARKET : OrderType.TAKE_PROFIT_LIMIT, triggerPrice);
    }

    /** {@link TimeInForce#GTC} by default. A market order is always {@link TimeInForce#IOC}. */
    public Builder timeInForce(TimeInForce timeInForce) {
      if (requireNonNull(timeInForce, "timeInForce") != TimeInForce.IOC && price == null) {
        throw new InvalidOrderException(Failure.of("A market order cannot be " + timeInForce));
      }
      this.timeInForce = timeInForce;
      return this;
    }

    /**
     * Lets the order only shrink a position. Where a venue keeps longs and shorts apart (BHEX,
     * DOEX, ACE in hedge mode) this is the only way to close one: a plain sell opens a short.
     */
    public Builder reduceOnly(boolean reduceOnly) {
      this.reduceOnly = reduceOnly;
      return this;
    }

    /**
     * The leverage to trade at; without it, {@link Account#leverage} applies. ACE and edgeX keep
     * one leverage per contract, so there it is read, at the cost of a call, and set first if it
     * differs. It then stays, even if the order fails, and applies to the existing position too, so
     * orders that are placed side by side should agree on it. edgeX refuses the change, and with it
     * the order, while orders are open.
     */
    public Builder leverage(BigDecimal leverage) {
      this.leverage = positive(leverage, "leverage");
      return this;
    }

    /**
     * The worst price at which a market order may trade; what cannot is cancelled. It is sent, and
     * reported, as an {@link TimeInForce#IOC} limit order. A price beyond the range that the venue
     * allows now is drawn in to that. Needs {@link Feature#WORST_PRICE}.
     */
    public Builder worstPrice(BigDecimal worstPrice) {
      if (price != null) {
        throw new InvalidOrderException(Failure.of("Only a market order takes a worst price"));
      }
      this.worstPrice = positive(worstPrice, "worstPrice");
      return this;
    }

    /**
     * Your own id, never used before on this account. Without it, each placement gets a new one. Up
     * to 64 of {@code A-Za-z0-9_-} suit every venue.
     */
    public Builder clientOrderId(String clientOrderId) {
      this.clientOrderId = requireNonNull(clientOrderId, "clientOrderId");
      return this;
    }

    /**
     * Has the venue close what this order opens, at the market, once the last price has moved
     * against it to {@code triggerPrice}. The venue holds the exit, so it outlives your process.
     * When this order fills, the exit becomes a protective stop whose {@link Order#parentOrderId}
     * names it. Needs {@link Feature#ATTACHED_EXITS}.
     *
     * <p>Real orders confirm how an exit is signed on edgeX V1. Nothing confirms it for V2.
     */
    public Builder attachStopLoss(BigDecimal triggerPrice) {
      stopLoss = positive(triggerPrice, "triggerPrice");
      return this;
    }

    /**
     * Like {@link #attachStopLoss}, for a move in the order's favour. When one of the two exits has
     * filled, the venue cancels the other.
     */
    public Builder attachTakeProfit(BigDecimal triggerPrice) {
      takeProfit = positive(triggerPrice, "triggerPrice");
      return this;
    }

    /**
     * Lets it go ahead of the other opening orders that wait for the rate budget, as a hedge should
     * go ahead of quotes. Cancels and reduce-only orders still come first, and a window that is
     * spent is waited for.
     */
    public Builder urgent(boolean urgent) {
      this.urgent = urgent;
      return this;
    }

    /** Makes the request. */
    public OrderRequest build() {
      return new OrderRequest(this);
    }

    private Builder triggered(OrderType conditional, BigDecimal at) {
      if (triggerPrice != null && type != conditional) {
        throw new InvalidOrderException(
            Failure.of("One order cannot be both a stop and a take-profit; place two"));
      }
      triggerPrice = positive(at, "triggerPrice");
      type = conditional;
      return this;
    }
  }
}
