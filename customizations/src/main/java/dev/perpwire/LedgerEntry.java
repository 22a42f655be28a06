package dev.perpwire;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;

/**
 * One change of a balance. The entries of a range add up to the change of the balance without
 * unrealised profit. Immutable; not for implementing.
 */
public interface LedgerEntry extends JsonWritable {
  /** Why a balance changed. */
  enum Kind {
    /** The gain or loss of closing a position, before fees. */
    TRADING_PROFIT,
    /** A trading fee, or a rebate. */
    FEE,
    /** What a liquidation took on top of the loss and the trading fee. */
    LIQUIDATION_FEE,
    /** Funding, paid or received. */
    FUNDING,
    /** A deposit, a withdrawal, or a transfer between accounts. */
    TRANSFER,
    /** Anything else. {@link LedgerEntry#venueType} says what. */
    OTHER
  }

  /** The id of the venue's record. On edgeX, a trade's profit and fees share one. */
  String id();

  /** When the venue booked it. */
  Instant time();

  /** Why the balance changed. */
  Kind kind();

  /** What the balance gained; negative if it lost. */
  BigDecimal amount();

  /** The asset that the amount is in. */
  String asset();

  /** The contract concerned. Only edgeX says. */
  Optional<String> symbol();

  /** The venue's own name for the type of its record. */
  Optional<String> venueType();
}
