package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Terms;
import java.math.BigDecimal;

/**
 * The least that an order may be, in a strict sandbox or by a given contract's rules. Both are
 * refused with the catch-all -1149. Source: the platform's server code, run on a stand-in engine.
 */
final class Minimums {
  private static final BigDecimal NEXT_TO_NOTHING = new BigDecimal("0.00000001");

  // Our own figures: more than one contract is worth, so that a test can fall short of them.
  private static final BigDecimal LINEAR_VALUE = new BigDecimal("100");
  private static final BigDecimal INVERSE_VALUE = new BigDecimal("0.0001");

  /** The server counts an order as worth a tenth more than it is. */
  private static final BigDecimal LEEWAY = new BigDecimal("1.1");

  private Minimums() {}

  /** In the margin asset. */
  static BigDecimal value(Book book, Contract contract) {
    BigDecimal own = contract.inverse() ? INVERSE_VALUE : LINEAR_VALUE;
    return contract.rules().minValue().orElse(book.isStrict() ? own : NEXT_TO_NOTHING);
  }

  static void checkQuantity(Book book, Contract contract, BigDecimal quantity) {
    if (isEnforced(book, contract) && quantity.compareTo(contract.rules().minQuantity()) < 0) {
      throw BrokerError.PLACEMENT_FAILED.refusal("The quantity is under the minimum");
    }
  }

  /** Only a closing market order is exempt, as it alone has no worst price. */
  static void checkValue(Book book, Terms terms) {
    if (!isEnforced(book, terms.contract()) || terms.worstPrice().signum() == 0) {
      return;
    }
    BigDecimal worth = terms.contract().value(terms.quantity(), terms.worstPrice());
    if (worth.multiply(LEEWAY).compareTo(value(book, terms.contract())) < 0) {
      throw BrokerError.PLACEMENT_FAILED.refusal("The order's value is under the minimum");
    }
  }

  private static boolean isEnforced(Book book, Contract contract) {
    return book.isStrict() || contract.rules().minValue().isPresent();
  }
}
