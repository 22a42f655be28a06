package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import java.util.function.Predicate;
import org.bouncycastle.crypto.digests.SHA256Digest;
import org.bouncycastle.crypto.signers.HMacDSAKCalculator;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.FixedPointCombMultiplier;
import org.bouncycastle.util.BigIntegers;

/**
 * ECDSA with RFC 6979 nonces, from the parts of Bouncy Castle's {@code ECDSASigner}. That class
 * itself discards the nonce point, which Ethereum's recovery id comes from, and cannot be asked for
 * the next nonce, which Stark's range rules call for.
 */
final class Ecdsa {
  /** A signature, and whether the y coordinate of its nonce point is odd. */
  record Signature(BigInteger r, BigInteger s, boolean oddY) {}

  private final ECPoint generator;
  private final BigInteger order;
  private final Predicate<Signature> acceptable;

  /** Nonces are drawn until one gives a signature that is {@code acceptable}. */
  Ecdsa(ECPoint generator, Predicate<Signature> acceptable) {
    this.generator = generator;
    this.order = generator.getCurve().getOrder();
    this.acceptable = acceptable;
  }

  /** The first call builds the comb's table, which Bouncy Castle then keeps with the generator. */
  ECPoint timesGenerator(BigInteger secret) {
    return new FixedPointCombMultiplier().multiply(generator, secret).normalize();
  }

  /** Signs {@code hash}, which is no longer in bits than the group order. */
  Signature sign(BigInteger key, BigInteger hash) {
    // RFC 6979 keeps the leftmost bits of a message, so a hash shorter than a word goes there.
    byte[] message = Unsigned.words(hash.shiftLeft(256 - order.bitLength()));
    HMacDSAKCalculator nonces = new HMacDSAKCalculator(new SHA256Digest());
    nonces.init(order, key, message);
    while (true) {
      BigInteger nonce = nonces.nextK();
      ECPoint point = timesGenerator(nonce);
      BigInteger r = point.getAffineXCoord().toBigInteger();
      // Neither scheme can express an x that had to be reduced.
      if (r.signum() == 0 || r.compareTo(order) >= 0) {
        continue;
      }
      BigInteger sum =
          BigIntegers.modAdd(order, hash.mod(order), BigIntegers.modMult(order, r, key));
      BigInteger s = BigIntegers.modMult(order, BigIntegers.modOddInverse(order, nonce), sum);
      Signature signature = new Signature(r, s, point.getAffineYCoord().testBitZero());
      if (s.signum() != 0 && acceptable.test(signature)) {
        return signature;
      }
    }
  }
}
