package dev.perpwire.sandbox.internal.engine;

/**
 * Hears of every change, in order, under the engine's lock. Orders, positions and markets go on
 * changing, so a listener copies what it needs at once, and never blocks.
 */
public interface BookListener {
  /** An order was accepted, triggered, filled in part or ended. */
  default void onOrder(Order order, long now) {}

  /** Followed by the order, the positions and the balance that it changed, and its public trade. */
  default void onFill(Fill fill) {}

  /** A position changed. Its quantity is zero if it was closed. */
  default void onPosition(Position position, long now) {}

  /** An asset's balance changed, or how much of it is locked. */
  default void onBalance(String asset, long now) {}

  default void onFunding(FundingPayment payment) {}

  default void onTrade(Market market, Trade trade) {}

  /** The price or the depth changed. Called when an operation is over, so the book is whole. */
  default void onMarket(Market market, long now) {}

  /** A rate was settled or announced. */
  default void onFundingRate(Market market, long now) {}

  /** A contract was added, halted, resumed or delisted. */
  default void onListing(Market market, long now) {}

  /** The oldest movement is about to be dropped, and what was made of it should go too. */
  default void onForgetting(Movement movement) {}
}
