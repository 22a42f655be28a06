package dev.perpwire.internal.edgex;

import dev.perpwire.internal.crypto.OrderAmounts;
import java.time.Duration;
import java.util.function.Supplier;

/** One version's way to sign an order. */
interface L2Signer {
  /** How long an order lasts unless the caller says otherwise. */
  Duration defaultLifetime();

  /** How long its signature outlives it. */
  Duration signatureGrace();

  /** Hashes an order, refusing one that overflows a field, and returns the step that signs it. */
  Supplier<String> prepare(
      ListedContract contract, OrderAmounts amounts, long expireTime, long l2ExpireTime);
}
