package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** One of the account's own trades. Immutable; not for implementing. */
public interface Fill extends JsonWritable {
  /** The venue's id. */
  String id();

  /** The order that traded. */
  Optional<String> orderId();

  /** The venue's name for the contract. */
  String symbol();

  /** Whether the account bought or sold. */
  Optional<Side> side();

  /** The price. */
  BigDecimal price();

  /** The quantity, in the unit of orders. */
  BigDecimal quantity();

  /** The fee paid; negative for a rebate. */
  Optional<BigDecimal> fee();

  /** The asset that the fee is in. */
  Optional<String> feeAsset();

  /** The profit realised, before {@link #fee} and {@link #liquidationFee}. */
  Optional<BigDecimal> realizedPnl();

  /** Whether the account's order was the resting one. */
  Optional<Boolean> maker();

  /** When it happened. */
  Optional<Instant> time();

  /** Whether it was part of a liquidation. Only edgeX says. */
  default Optional<Boolean> liquidation() {
    return Optional.empty();
  }

  /** What a liquidation cost on top of {@link #fee}, in the same asset. */
  default Optional<BigDecimal> liquidationFee() {
    return Optional.empty();
  }

  /** Whether the venue closed the position against a bankrupt account. Only edgeX says. */
  default Optional<Boolean> deleveraging() {
    return Optional.empty();
  }
}
