package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/**
 * An open position. Equality ignores {@link #valuedAt} and {@link #baseQuantity}, so two readings
 * of an unchanged position are equal. Immutable; not for implementing.
 */
public interface Position extends JsonWritable {
  /** The venue's name for the contract. */
  String symbol();

  /** Long or short. */
  PositionSide side();

  /** The size in the unit of orders, always positive. */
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

  /** The profit if it had been closed at {@link #valuedAt}. */
  Optional<BigDecimal> unrealizedPnl();

  /** Whether it shares its margin. */
  Optional<MarginMode> marginMode();

  /** The venue's id for it, where one side of a contract can hold several, as on DOEX. */
  default Optional<String> id() {
    return Optional.empty();
  }

  /**
   * The size in the base coin, always positive; on an inverse contract, at the entry price. Absent
   * if the size of one contract is not known.
   */
  default Optional<BigDecimal> baseQuantity() {
    return Optional.empty();
  }

  /**
   * When the venue was asked for {@link #unrealizedPnl} and the other figures that move with the
   * price, by its clock. Pushes hold no valuation: in a live account, a pushed position keeps the
   * last one and its time if the size is the same, and else has neither until the next reading.
   */
  default Optional<Instant> valuedAt() {
    return Optional.empty();
  }
}
