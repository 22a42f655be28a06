package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.ec.custom.sec.SecP256K1Curve;
import org.bouncycastle.util.Arrays;

/** Ethereum's signatures and addresses. */
final class Secp256k1 {
  private static final int ADDRESS_BYTES = 20;
  private static final int V_FOR_EVEN_Y = 27;

  // Asking Bouncy Castle for the curve by name would load classes for dozens of others.
  private static final ECPoint GENERATOR =
      new SecP256K1Curve()
          .createPoint(
              new BigInteger(
                  "79be667ef9dcbbac55a06295ce870b07029bfcdb2dce28d959f2815b16f81798", 16),
              new BigInteger(
                  "483ada7726a3c4655da4fbfc0e1108a8fd17b448a68554199c47d08ffb10d4b8", 16));
  private static final Ecdsa ECDSA = new Ecdsa(GENERATOR, signature -> true);

  private Secp256k1() {}

  static byte[] address(BigInteger key) {
    ECPoint point = ECDSA.timesGenerator(key);
    byte[] hash =
        Keccak.hash(
            Unsigned.words(
                point.getAffineXCoord().toBigInteger(), point.getAffineYCoord().toBigInteger()));
    return Arrays.copyOfRange(hash, hash.length - ADDRESS_BYTES, hash.length);
  }

  /** Returns r, the lower of the two valid s, and v. */
  static byte[] sign(BigInteger key, byte[] digest) {
    Ecdsa.Signature signature = ECDSA.sign(key, new BigInteger(1, digest));
    BigInteger lowS = signature.s().min(GENERATOR.getCurve().getOrder().subtract(signature.s()));
    // Negating s stands for negating the nonce, which mirrors its point.
    boolean oddY = signature.oddY() == lowS.equals(signature.s());
    byte[] rs = Unsigned.words(signature.r(), lowS);
    return Arrays.append(rs, (byte) (V_FOR_EVEN_Y + (oddY ? 1 : 0)));
  }
}
