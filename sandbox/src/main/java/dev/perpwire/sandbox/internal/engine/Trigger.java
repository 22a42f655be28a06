package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Parameters;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a stop or a take-profit waits for.
 *
 * @param rising whether it fires at or above its price, rather than at or below
 * @param newOrder what it sends when it fires; null if it goes to the book itself
 */
public record Trigger(
    BigDecimal price, boolean rising, Source source, @Nullable Parameters newOrder) {
  public static final Trigger NONE = new Trigger(ZERO, false, Source.LAST, null);

  /** The price that it watches. */
  public enum Source {
    LAST,
    MARK,
    INDEX,
    BID,
    ASK
  }

  BigDecimal watched(Market market) {
    return switch (source) {
      case LAST -> market.lastPrice();
      case MARK -> market.price();
      case INDEX -> market.indexPrice();
      case BID -> market.quoteFor(false);
      case ASK -> market.quoteFor(true);
    };
  }

  boolean isMet(Market market) {
    int comparison = watched(market).compareTo(price);
    return rising ? comparison >= 0 : comparison <= 0;
  }
}
