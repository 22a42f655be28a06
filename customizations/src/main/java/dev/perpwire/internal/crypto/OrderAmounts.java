package dev.perpwire.internal.crypto;

import java.math.BigInteger;

/**
 * What both versions of edgeX sign of an order. Amounts are scaled to whole units and unsigned on
 * either side. Their widths differ by version, so they are checked when hashed.
 *
 * @param buy whether the order buys the synthetic asset
 * @param synthetic the size, times the contract's resolution
 * @param collateral the value, times the collateral coin's resolution
 * @param fee the largest fee allowed, times the collateral coin's resolution
 * @param nonce the order's {@code l2Nonce}
 * @param accountId the account that trades
 */
public record OrderAmounts(
    boolean buy,
    BigInteger synthetic,
    BigInteger collateral,
    BigInteger fee,
    long nonce,
    BigInteger accountId) {}
