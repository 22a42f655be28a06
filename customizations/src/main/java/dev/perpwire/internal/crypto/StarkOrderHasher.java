package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.math.ec.ECPoint;

/**
 * Hashes the edgeX V1 orders of one contract. Immutable; keep one per contract, as it holds the
 * part of the hash that depends only on the assets. A value that does not fit its field is an
 * {@link IllegalArgumentException} naming that field.
 */
public final class StarkOrderHasher {
  private static final BigInteger LIMIT_ORDER_WITH_FEES = BigInteger.valueOf(3);
  private static final int PADDING_BITS = 17;

  private final ECPoint buyAssets;
  private final ECPoint sellAssets;

  /**
   * Takes the StarkEx ids of the contract's asset and of the coin that pays for it and for fees.
   */
  public StarkOrderHasher(BigInteger syntheticAssetId, BigInteger collateralAssetId) {
    requireFieldElement("syntheticAssetId", syntheticAssetId);
    requireFieldElement("collateralAssetId", collateralAssetId);
    buyAssets = beginWithAssets(collateralAssetId, syntheticAssetId, collateralAssetId);
    sellAssets = beginWithAssets(syntheticAssetId, collateralAssetId, collateralAssetId);
  }

  /** Returns the hash to sign for an order that expires so many hours after the epoch. */
  public BigInteger hash(OrderAmounts amounts, long expirationHours) {
    BigInteger synthetic = Unsigned.require("synthetic amount", amounts.synthetic(), 64);
    BigInteger collateral = Unsigned.require("collateral amount", amounts.collateral(), 64);
    BigInteger fee = Unsigned.require("fee amount", amounts.fee(), 64);
    BigInteger nonce = Unsigned.require("nonce", amounts.nonce(), 32);
    BigInteger account = Unsigned.require("accountId", amounts.accountId(), 64);
    BigInteger hours = Unsigned.require("expirationHours", expirationHours, 32);

    BigInteger sold = amounts.buy() ? collateral : synthetic;
    BigInteger bought = amounts.buy() ? synthetic : collateral;
    BigInteger terms = pack(sold, bought, fee, nonce);
    // The one account is the position that sells, that buys and that pays the fee.
    BigInteger positions =
        pack(LIMIT_ORDER_WITH_FEES.shiftLeft(64).or(account), account, account, hours)
            .shiftLeft(PADDING_BITS);
    return Pedersen.hash(Pedersen.finish(amounts.buy() ? buyAssets : sellAssets, terms), positions);
  }

  /** Appends two fields of 64 bits and one of 32 to {@code head}. */
  private static BigInteger pack(
      BigInteger head, BigInteger first, BigInteger second, BigInteger last) {
    return head.shiftLeft(64).or(first).shiftLeft(64).or(second).shiftLeft(32).or(last);
  }

  private static ECPoint beginWithAssets(BigInteger sold, BigInteger bought, BigInteger fee) {
    return Pedersen.begin(Pedersen.hash(Pedersen.hash(sold, bought), fee));
  }

  private static void requireFieldElement(String field, BigInteger value) {
    if (value.signum() < 0 || value.compareTo(StarkParameters.PRIME) >= 0) {
      throw new IllegalArgumentException(
          field + " must be from 0 to below the Stark prime, but is " + value);
    }
  }
}
