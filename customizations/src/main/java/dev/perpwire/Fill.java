package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/** One of the account's own trades. Immutable; not for implementing. */
public interface Fill {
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

  /** The profit realised. edgeX's figure includes the fee, which is taken out here. */
  Optional<BigDecimal> realizedPnl();

  /** Whether the account's order was the resting one. */
  Optional<Boolean> maker();

  /** When it happened. */
  Optional<Instant> time();
}
