package dev.perpwire;

/**
 * What only some venues can do. Ask {@link Venue#supports}; using one that a venue lacks is an
 * {@link UnsupportedFeatureException}. Later releases may add values.
 */
public enum Feature {
  /** {@link OrderRequest#stopLimit}. */
  STOP_LIMIT_ORDERS,
  /** {@link OrderRequest#stopMarket}. */
  STOP_MARKET_ORDERS,
  /** A time in force other than {@link TimeInForce#GTC} on a stop-limit order. */
  STOP_TIME_IN_FORCE,
  /** {@link OrderRequest.Builder#worstPrice}. */
  WORST_PRICE,
  /** {@link Market#trades}. */
  RECENT_TRADES,
  /** {@link Market#fundingRate}, {@link Market#fundingRates} and {@link Market#fundingHistory}. */
  FUNDING_RATE,
  /** {@link Account#marginMode} and {@link Account#setMarginMode}. */
  MARGIN_MODE,
  /** {@link Account#setLeverage(String, PositionSide, java.math.BigDecimal)}. */
  LEVERAGE_PER_SIDE,
  /** {@link OrderRequest.Builder#takeProfitAt}. */
  TAKE_PROFIT_ORDERS,
  /** {@link Market#markPrice}. */
  MARK_PRICE,
  /** {@link Account#setPositionMode} to a mode other than the venue's only one. */
  POSITION_MODE,
  /** {@link Account#fundingPayments}. */
  FUNDING_PAYMENTS,
  /** The venue pushes the market data of {@link Streams}. Without this, the same feeds poll. */
  PUSHED_MARKET_DATA,
  /**
   * {@link OrderRequest.Builder#attachStopLoss} and {@link OrderRequest.Builder#attachTakeProfit}.
   */
  ATTACHED_EXITS,
  /** {@link Account#ledger}. */
  LEDGER
}
