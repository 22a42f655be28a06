package dev.perpwire.sandbox.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.math.ec.ECPoint;

/** StarkWare's Pedersen hash of two field elements. */
public final class Pedersen {
  private static final int LOW_BITS = 248;
  private static final int HIGH_BITS = 4;
  private static final ECPoint SHIFT =
      StarkKey.point(
          "049ee3eba8c1600700ee1b87eb599f16716b0b1022947733551fde4050ca6804",
          "03ca0cfe4b3bc6ddf346d49d06ea0ed34e621062c0e056c1d0405d266e10268a");
  private static final Multiples LEFT_LOW =
      multiples(
          LOW_BITS,
          "0234287dcbaffe7f969c748655fca9e58fa8120b6d56eb0c1080d17957ebe47b",
          "03b056f100f96fb21e889527d41f4e39940135dd7a6c94cc6ed0268ee89e5615");
  private static final Multiples LEFT_HIGH =
      multiples(
          HIGH_BITS,
          "04fa56f376c83db33f9dab2656558f3399099ec1de5e3018b7a6932dba8aa378",
          "03fa0984c931c9e38113e0c0e47e4401562761f92a7a23b45168f4e80ff5b54d");
  private static final Multiples RIGHT_LOW =
      multiples(
          LOW_BITS,
          "04ba4cc166be8dec764910f75b45f74b40c690c74709e90f3aa372f0bd2d6997",
          "0040301cf5c1751f4b971e46c4ede85fcac5c59a5ce5ae7c48151f27b24b219c");
  private static final Multiples RIGHT_HIGH =
      multiples(
          HIGH_BITS,
          "054302dcb0e6cc1c6e44cca8f61a63bb2ca65048d53fb325d36ff12c49a58202",
          "01b77b3e37d13504b348046268d8ae25ce98ad783c25561a879dcc77e99c2426");

  private Pedersen() {}

  public static BigInteger hash(BigInteger left, BigInteger right) {
    ECPoint sum = add(add(SHIFT, left, LEFT_LOW, LEFT_HIGH), right, RIGHT_LOW, RIGHT_HIGH);
    return sum.normalize().getAffineXCoord().toBigInteger();
  }

  private static ECPoint add(ECPoint sum, BigInteger value, Multiples low, Multiples high) {
    BigInteger top = value.shiftRight(LOW_BITS);
    return high.addTo(low.addTo(sum, value.subtract(top.shiftLeft(LOW_BITS))), top);
  }

  private static Multiples multiples(int bits, String x, String y) {
    return new Multiples(StarkKey.point(x, y), bits);
  }
}
