package dev.perpwire.sandbox.internal;

/** Reasons for a refusal that every venue has, each under a code of its own. */
public enum Problem implements Refusal.Reason {
  MISSING,
  MALFORMED,
  REQUEST_LIMIT,
  ORDER_LIMIT,
  INTERNAL,
  TIMEOUT,
  UNKNOWN_CONTRACT,
  DUPLICATE_ORDER,
  PRICE_TOO_LOW,
  PRICE_TOO_HIGH,
  PRICE_OFF_TICK,
  QUANTITY_TOO_SMALL,
  QUANTITY_TOO_LARGE,
  QUANTITY_OFF_STEP,
  LEVERAGE,
  INSUFFICIENT_MARGIN,
  MARGIN_NOT_REMOVABLE,
  CONTRACT_IN_USE,
  CONTRACT_HALTED,
  MARKET_CLOSED
}
