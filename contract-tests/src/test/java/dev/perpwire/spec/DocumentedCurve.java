package dev.perpwire.spec;

import static java.math.BigInteger.ONE;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.util.BigIntegers;

/** The Stark curve, built from nothing but the constants and the rules of docs/signing.md. */
record DocumentedCurve(BigInteger order, ECPoint generator, List<ECPoint> pedersenPoints) {
  private static final int LOW_BITS = 248;
  private static final int SIGNATURE_BITS = 251;

  static DocumentedCurve read() {
    try (WorkedExample page = new WorkedExample("The Stark curve")) {
      ECCurve curve =
          new ECCurve.Fp(page.number("p"), ONE, page.number("b"), page.number("N"), ONE);
      List<ECPoint> points =
          Stream.of("G", "P0", "P1", "P2", "P3", "P4")
              .map(name -> curve.validatePoint(page.number(name + ".x"), page.number(name + ".y")))
              .toList();
      return new DocumentedCurve(curve.getOrder(), points.get(0), points.subList(1, points.size()));
    }
  }

  BigInteger pedersen(BigInteger u, BigInteger v) {
    BigInteger low = ONE.shiftLeft(LOW_BITS);
    List<BigInteger> factors = List.of(ONE, u.mod(low), u.divide(low), v.mod(low), v.divide(low));
    ECPoint sum = generator.getCurve().getInfinity();
    for (int i = 0; i < factors.size(); i++) {
      sum = sum.add(pedersenPoints.get(i).multiply(factors.get(i)));
    }
    return sum.normalize().getAffineXCoord().toBigInteger();
  }

  String sign(BigInteger key, BigInteger hash) {
    HMacDSAKCalculator nonces = new HMacDSAKCalculator(new SHA256Digest());
    nonces.init(order, key, BigIntegers.asUnsignedByteArray(32, hash.shiftLeft(4)));
    while (true) {
      BigInteger k = nonces.nextK();
      BigInteger r = generator.multiply(k).normalize().getAffineXCoord().toBigInteger();
      BigInteger s = hash.add(r.multiply(key)).multiply(k.modInverse(order)).mod(order);
      if (r.max(s.modInverse(order)).bitLength() <= SIGNATURE_BITS) {
        return "%064x%064x".formatted(r, s);
      }
    }
  }

  String publicKeyY(BigInteger key) {
    return "%064x".formatted(generator.multiply(key).normalize().getAffineYCoord().toBigInteger());
  }
}
