package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.crypto.Hashes;
import dev.perpwire.sandbox.internal.engine.Contract;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;

/** What an order's own signature covers, with amounts scaled to whole units. */
record L2Order(
    Contract contract,
    BigInteger accountId,
    boolean isBuy,
    BigInteger synthetic,
    BigInteger collateral,
    BigInteger fee,
    BigInteger nonce,
    long expireTime,
    long l2ExpireTime,
    String signature) {

  private static final long MIN_EXPIRY_GAP = Duration.ofDays(8).toMillis();

  /** Reads an order or one of its legs, and refuses {@code l2*} fields that contradict it. */
  static L2Order read(Parameters sent, Contract contract, long accountId, long now) {
    BigDecimal size = sent.decimal("size");
    contract.checkSteps(size);
    BigDecimal price = sent.decimal("price");
    if (price.signum() != 0) {
      contract.checkPrice(price);
    }
    BigDecimal value = sent.decimal("l2Value");
    BigDecimal fee = sent.decimal("l2LimitFee");
    BigInteger nonce = BigInteger.valueOf(sent.whole("l2Nonce"));
    long expireTime = sent.whole("expireTime");
    long l2ExpireTime = sent.whole("l2ExpireTime");
    if (expireTime <= now) {
      throw EdgexError.INVALID_PARAMETER.refusal("'expireTime' has passed");
    }
    if (value.stripTrailingZeros().scale() > Assets.COLLATERAL_DECIMALS) {
      throw EdgexError.INVALID_ORDER_L2_VALUE.refusal("'l2Value' must be a multiple of 0.000001");
    }
    require(sent.decimal("l2Size").compareTo(size) == 0, "'l2Size' must equal 'size'");
    require(
        price.signum() == 0 ? value.signum() > 0 : value.compareTo(price.multiply(size)) == 0,
        "'l2Value' must be the size times the price, or times a worst price");
    require(
        fee.compareTo(value.multiply(contract.rules().takerFeeRate())) >= 0,
        "'l2LimitFee' must cover the taker's fee");
    require(
        nonce.equals(Hashes.sha256(sent.text("clientOrderId")).shiftRight(224)),
        "'l2Nonce' must be the first 32 bits of the client order id's SHA-256");
    require(
        l2ExpireTime - expireTime >= MIN_EXPIRY_GAP,
        "'l2ExpireTime' must be at least 8 days after 'expireTime'");
    return new L2Order(
        contract,
        BigInteger.valueOf(accountId),
        isBuy(sent),
        scale(size, Assets.decimals(contract)),
        scale(value, Assets.COLLATERAL_DECIMALS),
        scale(fee, Assets.COLLATERAL_DECIMALS),
        nonce,
        expireTime,
        l2ExpireTime,
        sent.text("l2Signature"));
  }

  static boolean isBuy(Parameters sent) {
    return sent.oneOf("side", EdgexError.GATEWAY_INVALID_REQUEST, "BUY", "SELL").equals("BUY");
  }

  private static BigInteger scale(BigDecimal amount, int decimals) {
    BigDecimal units = amount.movePointRight(decimals).stripTrailingZeros();
    require(
        units.scale() <= 0, amount.toPlainString() + " has more than " + decimals + " decimals");
    require(
        units.toBigInteger().bitLength() <= 64, amount.toPlainString() + " is too large to sign");
    return units.toBigInteger();
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw EdgexError.INVALID_L2_FIELD.refusal(message);
    }
  }
}
