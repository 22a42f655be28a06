package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.util.BigIntegers;

/** StarkEx's signatures: ECDSA in which the hash, r and the inverse of s all fit 251 bits. */
final class StarkEcdsa {
  private static final int BITS = 251;
  private static final Ecdsa ECDSA =
      new Ecdsa(
          StarkCurve.point(
              "01ef15c18599971b7beced415a40f0c7deacfd9b0d1819e03d723d8bc943cfca",
              "005668060aa49730b7be4801df46ec62de53ecd11abe43a32873000c36e8dc1f"),
          StarkEcdsa::fits);

  private StarkEcdsa() {}

  static BigInteger publicKeyY(BigInteger key) {
    return ECDSA.timesGenerator(key).getAffineYCoord().toBigInteger();
  }

  /** Returns r and s. */
  static byte[] sign(BigInteger key, BigInteger hash) {
    Ecdsa.Signature signature = ECDSA.sign(key, Unsigned.require("hash", hash, BITS));
    return Unsigned.words(signature.r(), signature.s());
  }

  static boolean fits(Ecdsa.Signature signature) {
    return signature.r().bitLength() <= BITS
        && BigIntegers.modOddInverse(StarkParameters.ORDER, signature.s()).bitLength() <= BITS;
  }
}
