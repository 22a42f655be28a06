package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import java.math.BigDecimal;

/** The largest orders. A strict sandbox has, in steps, the caps of V2's real bitcoin contract. */
final class SizeCaps {
  private static final long ORDER_STEPS = 100_000;
  private static final long MARKET_ORDER_STEPS = 40_000;

  private SizeCaps() {}

  static BigDecimal of(Book book, Contract contract, boolean atMarket) {
    return book.isStrict()
        ? contract.steps(atMarket ? MARKET_ORDER_STEPS : ORDER_STEPS)
        : contract.maxQuantity();
  }

  /** A strict sandbox exempts reduce-only orders. Source: edgeX's web client. */
  static void check(
      Book book, Contract contract, BigDecimal size, boolean atMarket, boolean reduceOnly) {
    BigDecimal cap = of(book, contract, atMarket);
    if (size.compareTo(cap) > 0 && !(book.isStrict() && reduceOnly)) {
      throw Problem.QUANTITY_TOO_LARGE.refusal("A quantity must be at most " + cap);
    }
  }
}
