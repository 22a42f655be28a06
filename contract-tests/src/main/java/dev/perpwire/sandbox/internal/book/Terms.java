package dev.perpwire.sandbox.internal.book;

import dev.perpwire.sandbox.internal.Parameters;
import java.math.BigDecimal;

/**
 * What an order asks for, in no venue's words.
 *
 * @param price zero for a market order
 * @param trigger zero unless it is a stop order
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
    BigDecimal trigger,
    Lifetime lifetime,
    BigDecimal leverage,
    long positionIndex,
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

  /** Time in force. With unlimited size at the quote, IOC and FOK come to the same. */
  public enum Lifetime {
    RESTING,
    IMMEDIATE,
    POST_ONLY
  }

  public boolean isStop() {
    return trigger.signum() > 0;
  }

  public boolean isMarket() {
    return price.signum() == 0;
  }

  /** Whether it would trade against the quote on arrival. */
  public boolean crosses() {
    int comparison = price.compareTo(contract.quoteFor(isBuy));
    return !isStop() && (isMarket() || (isBuy ? comparison >= 0 : comparison <= 0));
  }

  /** The price at which it is margined, and at which a test fills it. */
  BigDecimal restingPrice() {
    if (!isMarket()) {
      return price;
    }
    return isStop() ? trigger : contract.quoteFor(isBuy);
  }
}
