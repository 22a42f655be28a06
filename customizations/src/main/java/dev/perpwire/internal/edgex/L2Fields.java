package dev.perpwire.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.internal.crypto.OrderAmounts;
import dev.perpwire.internal.http.Redactor;
import dev.perpwire.internal.value.Amounts;
import dev.perpwire.internal.value.Refusals;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.function.Supplier;

/** Derives and signs the {@code l2*} fields of an order or of one of its legs. */
final class L2Fields {
  /**
   * What is signed.
   *
   * @param price the limit price, or the worst price of a market order
   */
  record Signed(
      EdgexSide side, BigDecimal size, BigDecimal price, String clientOrderId, long expireTime) {}

  private final L2Signer signer;
  private final BigInteger accountId;
  private final Redactor redactor;

  L2Fields(L2Signer signer, String accountId, Redactor redactor) {
    this.signer = signer;
    this.accountId = new BigInteger(accountId);
    this.redactor = redactor;
  }

  JsonObject of(ListedContract contract, Signed terms) {
    if (!terms.side().isKnown()) {
      throw Refusals.invalidOrder("An order on the side '%s' cannot be signed", terms.side());
    }
    BigDecimal size = Amounts.positive(terms.size(), "size");
    BigDecimal value = Amounts.positive(terms.price(), "price").multiply(size);
    // A cap, not the charge. The vendor's SDKs round it up to a whole unit, too.
    BigDecimal fee = value.multiply(contract.feeRate()).setScale(0, RoundingMode.CEILING);
    long nonce = nonce(terms.clientOrderId());
    long l2ExpireTime = terms.expireTime() + signer.signatureGrace().toMillis();
    OrderAmounts amounts =
        new OrderAmounts(
            terms.side().equals(EdgexSide.BUY),
            scaled("size", size, contract.sizeResolution()),
            scaled("value", value, contract.collateralResolution()),
            scaled("fee", fee, contract.collateralResolution()),
            nonce,
            accountId);

    JsonObject fields = new JsonObject();
    fields.addProperty("l2Nonce", Long.toString(nonce));
    fields.addProperty("l2Value", value.toPlainString());
    fields.addProperty("l2Size", size.toPlainString());
    fields.addProperty("l2LimitFee", fee.toPlainString());
    fields.addProperty("l2ExpireTime", Long.toString(l2ExpireTime));
    fields.addProperty("l2Signature", sign(contract, amounts, terms.expireTime(), l2ExpireTime));
    return fields;
  }

  /** The first four bytes of the id's SHA-256, unsigned. */
  static long nonce(String clientOrderId) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(clientOrderId.getBytes(UTF_8));
      return Integer.toUnsignedLong(ByteBuffer.wrap(hash).getInt());
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
  }

  private String sign(
      ListedContract contract, OrderAmounts amounts, long expireTime, long l2ExpireTime) {
    return redactor.signing(() -> {
      Supplier<String> signature;
      try {
        signature = signer.prepare(contract, amounts, expireTime, l2ExpireTime);
      } catch (IllegalArgumentException overflow) {
        String problem = redactor.excerpt(String.valueOf(overflow.getMessage()));
        throw Refusals.invalidOrder("The order cannot be signed: %s", problem);
      }
      return signature.get();
    });
  }

  private static BigInteger scaled(String name, BigDecimal amount, BigInteger resolution) {
    try {
      return amount.multiply(new BigDecimal(resolution)).toBigIntegerExact();
    } catch (ArithmeticException e) {
      throw Refusals.invalidOrder(
          "The order's %s of %s is finer than the 1/%s that can be signed",
          name, amount, resolution);
    }
  }
}
