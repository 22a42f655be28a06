package dev.perpwire.internal.edgex;

import static java.util.Objects.requireNonNull;

import dev.perpwire.StarkSigner;
import dev.perpwire.internal.Keys;
import dev.perpwire.internal.crypto.OrderAmounts;
import dev.perpwire.internal.crypto.StarkHashes;
import dev.perpwire.internal.crypto.StarkKey;
import dev.perpwire.internal.crypto.StarkOrderHasher;
import dev.perpwire.internal.http.Signer;
import java.math.BigInteger;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An edgeX V1 account, whose Stark key signs both requests and orders. */
public final class EdgexV1Keys extends EdgexKeys {
  private static final int SIGNATURE_BYTES = 64;
  private static final int COORDINATE_BITS = 252;
  private static final int COORDINATE_DIGITS = 64;

  private final StarkSigner key;

  private EdgexV1Keys(String accountId, StarkSigner key, @Nullable String keyText) {
    super(accountId, keyText);
    this.key = key;
  }

  public static Keys of(String accountId, String starkPrivateKey) {
    String text = clean(starkPrivateKey, "starkPrivateKey");
    return new EdgexV1Keys(accountId, StarkKey.parse("starkPrivateKey", text), text);
  }

  public static Keys of(String accountId, StarkSigner signer) {
    return new EdgexV1Keys(accountId, requireNonNull(signer, "signer"), null);
  }

  @Override
  Signer requestSigner() {
    return new EdgexRequestSigner((request, timestamp, canonical) ->
        request
            .header("X-edgeX-Api-Timestamp", timestamp)
            .header("X-edgeX-Api-Signature", sign(StarkHashes.request(canonical)) + publicKeyY()));
  }

  @Override
  L2Signer l2Signer() {
    return new L2Signer() {
      @Override
      public Duration defaultLifetime() {
        return Duration.ofDays(21);
      }

      @Override
      public Duration signatureGrace() {
        return Duration.ofDays(9);
      }

      @Override
      public Supplier<String> prepare(
          ListedContract contract, OrderAmounts amounts, long expireTime, long l2ExpireTime) {
        BigInteger hash =
            contract.starkHasher().hash(amounts, TimeUnit.MILLISECONDS.toHours(l2ExpireTime));
        return () -> sign(hash);
      }
    };
  }

  @Override
  void rehearse() {
    StarkKey.parse("key", "2").sign(StarkHashes.request(""));
    var _ = new StarkOrderHasher(BigInteger.ONE, BigInteger.TWO);
  }

  private String publicKeyY() {
    BigInteger y = key.publicKeyY();
    if (y == null || y.signum() <= 0 || y.bitLength() > COORDINATE_BITS) {
      throw new IllegalStateException("the signer's publicKeyY is not a Stark coordinate");
    }
    String digits = y.toString(16);
    return "0".repeat(COORDINATE_DIGITS - digits.length()) + digits;
  }

  private String sign(BigInteger hash) {
    return hexOf(key.sign(hash), SIGNATURE_BYTES);
  }
}
