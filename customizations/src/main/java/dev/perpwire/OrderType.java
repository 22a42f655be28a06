package dev.perpwire;

/** How an order is priced and triggered. Later releases may add values. */
public enum OrderType {
  /** Trades at its price or better. */
  LIMIT,
  /** Trades at once at the going price. */
  MARKET,
  /** Becomes a limit order at its trigger price. */
  STOP_LIMIT,
  /** Becomes a market order at its trigger price. */
  STOP_MARKET,
  /** A take-profit that becomes a limit order at its trigger price. */
  TAKE_PROFIT_LIMIT,
  /** A take-profit that becomes a market order at its trigger price. */
  TAKE_PROFIT_MARKET,
  /** Not reported, or not known to this release. */
  UNKNOWN
}
