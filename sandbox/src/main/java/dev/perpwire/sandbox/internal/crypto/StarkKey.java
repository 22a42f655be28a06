package dev.perpwire.sandbox.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECPoint;

/** A public key on the Stark curve. */
public final class StarkKey {
  public static final BigInteger ORDER =
      Hashes.hex("0800000000000010ffffffffffffffffb781126dcae7b2321e66a241adc64d2f");

  private static final ECCurve CURVE =
      new ECCurve.Fp(
          Hashes.hex("0800000000000011000000000000000000000000000000000000000000000001"),
          BigInteger.ONE,
          Hashes.hex("06f21413efbe40de150e596d72f7a8c5609ad26c15c915c1f4cdfcb99cee9e89"),
          ORDER,
          BigInteger.ONE);
  private static final ECPoint GENERATOR =
      point(
          "01ef15c18599971b7beced415a40f0c7deacfd9b0d1819e03d723d8bc943cfca",
          "005668060aa49730b7be4801df46ec62de53ecd11abe43a32873000c36e8dc1f");

  private final ECPoint point;
  private final Verifier verifier;

  private StarkKey(ECPoint point) {
    this.point = point.normalize();
    verifier = new Verifier(GENERATOR, this.point);
  }

  public static StarkKey ofPrivate(String hex) {
    return new StarkKey(GENERATOR.multiply(Hashes.hex(hex)));
  }

  public static StarkKey ofPublic(String x, String y) {
    return new StarkKey(point(x, y));
  }

  static ECPoint point(String x, String y) {
    return CURVE.validatePoint(Hashes.hex(x), Hashes.hex(y));
  }

  public BigInteger x() {
    return point.getAffineXCoord().toBigInteger();
  }

  public BigInteger y() {
    return point.getAffineYCoord().toBigInteger();
  }

  /** Checks {@code r|s}, or {@code r|s|y} with this key's y, in parts of 64 hex digits. */
  public boolean signed(BigInteger hash, String signature) {
    if (signature.length() > 128 && !Hashes.hex(signature.substring(128)).equals(y())) {
      return false;
    }
    BigInteger r = Hashes.hex(signature.substring(0, 64));
    BigInteger s = Hashes.hex(signature.substring(64, 128));
    return verifier.verify(hash, r, s).isPresent();
  }
}
