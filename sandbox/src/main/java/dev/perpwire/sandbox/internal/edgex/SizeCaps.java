package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Problem;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Rules;
import java.math.BigDecimal;
import java.util.Optional;

/** The largest orders. A strict sandbox has, in steps, the caps of V2's real bitcoin contract. */
final class SizeCaps {
  private static final long ORDER_STEPS = 100_000;
  private static final long MARKET_ORDER_STEPS = 40_000;

  private SizeCaps() {}

  static BigDecimal of(Book book, Contract contract, boolean atMarket) {
    return listed(book, contract, atMarket).orElse(contract.maxQuantity());
  }

  /** A realistic cap exempts reduce-only orders. Source: edgeX's web client. */
  static void check(
      Book book, Contract contract, BigDecimal size, boolean atMarket, boolean reduceOnly) {
    BigDecimal cap = of(book, contract, atMarket);
    if (size.compareTo(cap) > 0 && !(reduceOnly && listed(book, contract, atMarket).isPresent())) {
      throw Problem.QUANTITY_TOO_LARGE.refusal("A quantity must be at most " + cap);
    }
  }

  private static Optional<BigDecimal> listed(Book book, Contract contract, boolean atMarket) {
    Rules rules = contract.rules();
    return rules
        .maxMarketOrder()
        .filter(_ -> atMarket)
        .or(rules::maxOrder)
        .or(() ->
            Optional.of(contract.steps(atMarket ? MARKET_ORDER_STEPS : ORDER_STEPS))
                .filter(_ -> book.isStrict()));
  }
}
