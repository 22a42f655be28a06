package dev.perpwire.sandbox.internal.crypto;

import java.math.BigInteger;
import java.util.Optional;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.util.BigIntegers;

/** Checks ECDSA signatures against one public key, without truncating the hash. */
final class Verifier {
  private final ECCurve curve;
  private final Multiples generator;
  private final Multiples key;

  Verifier(ECPoint generator, ECPoint key) {
    curve = generator.getCurve();
    this.generator = new Multiples(generator, curve.getOrder().bitLength());
    this.key = new Multiples(key, curve.getOrder().bitLength());
  }

  /** The signer's nonce point, if the signature is valid. */
  Optional<ECPoint> verify(BigInteger hash, BigInteger r, BigInteger s) {
    BigInteger order = curve.getOrder();
    if (r.signum() <= 0 || s.signum() <= 0 || r.max(s).compareTo(order) >= 0) {
      return Optional.empty();
    }
    BigInteger w = BigIntegers.modOddInverseVar(order, s);
    ECPoint partial = generator.addTo(curve.getInfinity(), hash.multiply(w).mod(order));
    return Optional.of(key.addTo(partial, r.multiply(w).mod(order)).normalize())
        .filter(point -> !point.isInfinity() && point.getAffineXCoord().toBigInteger().equals(r));
  }
}
