package dev.perpwire.internal.limit;

import dev.perpwire.internal.call.Rank;

/**
 * What one request costs, and how much of each limit its rank may use.
 *
 * @param pool the kind of limit that its weight counts against
 * @param closingOrders how many orders of a window only closing orders may use
 */
public record Charge(Rank rank, Limit.Kind pool, int weight, boolean isOrder, int closingOrders) {
  public int cost(Limit.Kind kind) {
    if (kind == Limit.Kind.ORDERS) {
      return isOrder ? 1 : 0;
    }
    return kind == pool ? weight : 0;
  }

  /** How much of a limit of {@code amount} this request must leave to higher ranks. */
  public int reserved(Limit.Kind kind, int amount) {
    if (kind == Limit.Kind.ORDERS) {
      return rank.isAtLeast(Rank.CLOSE) ? 0 : closingOrders;
    }
    long tenth = (amount + 5L) / 10; // Rounded, so that a limit of five already keeps something.
    return (int) ((twentiethsToLeave() * tenth + 1) / 2);
  }

  /** How much of a limit on weight this request must leave to higher ranks. */
  public int twentiethsToLeave() {
    return switch (rank) {
      case CANCEL -> 0;
      case CLOSE, URGENT, ORDER -> 2;
      case SEARCH -> 3;
      case READ -> 4;
    };
  }

  /** Whether no limit counts it, so that only a pause can hold it up. */
  public boolean isFree() {
    return weight == 0 && !isOrder;
  }

  /** An unspent window affords anything, or a request that is too heavy would wait for ever. */
  public boolean fits(Limit limit, long spent) {
    int cost = cost(limit.kind());
    return cost == 0
        || spent == 0
        || spent + cost <= limit.amount() - reserved(limit.kind(), limit.amount());
  }
}
