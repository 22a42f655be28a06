package dev.perpwire.sandbox.internal.engine;

import dev.perpwire.sandbox.internal.Parameters;
import java.math.BigDecimal;
import java.util.List;

/**
 * What an order asks for, in no venue's words.
 *
 * @param price zero for a market order
 * @param worstPrice the furthest that it may trade; zero if it has no bound
 * @param trigger {@link Trigger#NONE} unless it is a stop or a take-profit
 * @param legs the orders that its first fill brings to life
 * @param positionIndex which of several positions on one side it closes; zero where they merge
 * @param sent the request, for the details that a venue only echoes
 */
public record Terms(
    Contract contract,
    String clientOrderId,
    boolean isBuy,
    Effect effect,
    BigDecimal quantity,
    BigDecimal price,
    BigDecimal worstPrice,
    Trigger trigger,
    Lifetime lifetime,
    BigDecimal leverage,
    long positionIndex,
    List<Terms> legs,
    Parameters sent) {

  /** What a fill does to the account's positions. */
  public enum Effect {
    /** Adds to its own side, whatever the other side holds. */
    OPEN,
    /** Starts a position of its own, indexed by the order's id. */
    OPEN_APART,
    /** Takes from the other side. */
    CLOSE,
    /** Takes from the other side, then adds the rest to its own. */
    NET;

    public boolean reducesOnly() {
      return this == CLOSE;
    }
  }

  /** Time in force. */
  public enum Lifetime {
    RESTING,
    IMMEDIATE,
    ALL_OR_NOTHING,
    POST_ONLY
  }

  public boolean isStop() {
    return trigger.price().signum() > 0;
  }

  public boolean isMarket() {
    return price.signum() == 0;
  }

  /** Whether it may trade at that price. */
  boolean accepts(BigDecimal offered) {
    int comparison = worstPrice.compareTo(offered);
    return worstPrice.signum() == 0 || (isBuy ? comparison >= 0 : comparison <= 0);
  }

  boolean canRest() {
    return !isMarket() && (lifetime == Lifetime.RESTING || lifetime == Lifetime.POST_ONLY);
  }

  /** The plain order that a stop sends. */
  Terms withoutTrigger(Parameters request) {
    return new Terms(
        contract,
        clientOrderId,
        isBuy,
        effect,
        quantity,
        price,
        worstPrice,
        Trigger.NONE,
        lifetime,
        leverage,
        positionIndex,
        legs,
        request);
  }
}
