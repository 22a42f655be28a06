package dev.perpwire.internal.value;

import dev.perpwire.Order;
import dev.perpwire.Position;

/**
 * The contract of a value, by its id. A symbol can change, and can even pass to another contract.
 * For a value that is not ours, such as a test's own, the symbol is all that there is.
 */
public final class Contracts {
  /** The member that holds the id. It is not part of a value's text or JSON. */
  static final String MEMBER = "contractId";

  private Contracts() {}

  public static String idOf(Order order) {
    return order instanceof OrderValue ours ? ours.contractId() : order.symbol();
  }

  public static String idOf(Position position) {
    return position instanceof PositionValue ours ? ours.contractId() : position.symbol();
  }
}
