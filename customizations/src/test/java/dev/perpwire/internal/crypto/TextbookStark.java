package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;

/**
 * StarkEx's formulas as written, on Bouncy Castle's generic curve and the published constants. The
 * benchmarks compile this file too.
 */
final class TextbookStark {
  private static final Vectors CONSTANTS = Vectors.load("stark").at("constants");
  static final BigInteger P = CONSTANTS.number("p");
  static final BigInteger N = CONSTANTS.number("n");
  private static final ECCurve CURVE =
      new ECCurve.Fp(P, CONSTANTS.number("a"), CONSTANTS.number("b"), N, BigInteger.ONE);
  private static final ECPoint G = point("G");
  private static final ECPoint P0 = point("P0");
  private static final ECPoint P1 = point("P1");
  private static final ECPoint P2 = point("P2");
  private static final ECPoint P3 = point("P3");
  private static final ECPoint P4 = point("P4");
  private static final BigInteger TWO_TO_248 = BigInteger.TWO.pow(248);

  private TextbookStark() {}

  static BigInteger pedersen(BigInteger u, BigInteger v) {
    return x(
        P0.add(P1.multiply(u.mod(TWO_TO_248)))
            .add(P2.multiply(u.divide(TWO_TO_248)))
            .add(P3.multiply(v.mod(TWO_TO_248)))
            .add(P4.multiply(v.divide(TWO_TO_248))));
  }

  static BigInteger orderHash(
      BigInteger syntheticId, BigInteger collateralId, OrderAmounts order, long hours) {
    BigInteger assets =
        order.buy() ? pedersen(collateralId, syntheticId) : pedersen(syntheticId, collateralId);
    BigInteger packed0 =
        (order.buy() ? order.collateral() : order.synthetic())
            .shiftLeft(160)
            .add((order.buy() ? order.synthetic() : order.collateral()).shiftLeft(96))
            .add(order.fee().shiftLeft(32))
            .add(BigInteger.valueOf(order.nonce()));
    BigInteger packed1 =
        BigInteger.valueOf(3)
            .shiftLeft(241)
            .add(order.accountId().shiftLeft(177))
            .add(order.accountId().shiftLeft(113))
            .add(order.accountId().shiftLeft(49))
            .add(BigInteger.valueOf(hours).shiftLeft(17));
    return pedersen(pedersen(pedersen(assets, collateralId), packed0), packed1);
  }

  static BigInteger publicKeyY(BigInteger key) {
    return G.multiply(key).normalize().getAffineYCoord().toBigInteger();
  }

  /** Leaves out the retry for an r or s out of range, which one signature in 2^54 needs. */
  static byte[] sign(BigInteger key, BigInteger hash) {
    HMacDSAKCalculator nonces = new HMacDSAKCalculator(new SHA256Digest());
    nonces.init(N, key, HexFormat.of().parseHex("%064x".formatted(hash.shiftLeft(4))));
    BigInteger k = nonces.nextK();
    BigInteger r = x(G.multiply(k));
    return signature(r, hash.add(r.multiply(key)).multiply(k.modInverse(N)).mod(N));
  }

  static byte[] signature(BigInteger r, BigInteger s) {
    return HexFormat.of().parseHex("%064x%064x".formatted(r, s));
  }

  /** Verifies the leading r and s under either of the two keys that have this x. */
  static boolean verifies(BigInteger publicKeyX, BigInteger hash, byte[] signature) {
    BigInteger r = new BigInteger(1, Arrays.copyOfRange(signature, 0, 32));
    BigInteger w = new BigInteger(1, Arrays.copyOfRange(signature, 32, 64)).modInverse(N);
    ECPoint key = CURVE.decodePoint(HexFormat.of().parseHex("02%064x".formatted(publicKeyX)));
    ECPoint hashTerm = G.multiply(hash.multiply(w).mod(N));
    ECPoint keyTerm = key.multiply(r.multiply(w).mod(N));
    return x(hashTerm.add(keyTerm)).equals(r) || x(hashTerm.subtract(keyTerm)).equals(r);
  }

  private static BigInteger x(ECPoint point) {
    return point.normalize().getAffineXCoord().toBigInteger();
  }

  private static ECPoint point(String name) {
    return CURVE.validatePoint(CONSTANTS.at(name).number("x"), CONSTANTS.at(name).number("y"));
  }
}
