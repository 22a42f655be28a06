package dev.perpwire.internal.trading;

/** What the live account can read by itself. */
public enum AccountPart {
  FILLS,
  ORDERS,
  POSITIONS,
  BALANCES
}
