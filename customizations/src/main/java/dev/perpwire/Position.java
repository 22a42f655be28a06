package dev.perpwire;

import java.math.BigDecimal;
import java.util.Optional;

/** An open position. Immutable; not for implementing. */
public interface Position extends JsonWritable {
  /** The venue's name for the contract. */
  String symbol();

  /** Long or short. */
  PositionSide side();

  /** The size, always positive. */
  BigDecimal quantity();

  /** The mean price that it was opened at. */
  Optional<BigDecimal> entryPrice();

  /** The venue's estimate of where it is liquidated. */
  Optional<BigDecimal> liquidationPrice();

  /**
   * On edgeX, the most leverage that its setting allows. Elsewhere its value over its margin, which
   * moves with the price.
   */
  Optional<BigDecimal> leverage();

  /** The margin that it ties up. */
  Optional<BigDecimal> margin();

  /** The profit if it were closed now. */
  Optional<BigDecimal> unrealizedPnl();

  /** Whether it shares its margin. */
  Optional<MarginMode> marginMode();

  /** The venue's id for it, where one side of a contract can hold several, as on DOEX. */
  default Optional<String> id() {
    return Optional.empty();
  }
}
