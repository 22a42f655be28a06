package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.math.ec.ECPoint;

/**
 * StarkWare's Pedersen hash: the x of P0 + low(u) P1 + high(u) P2 + low(v) P3 + high(v) P4, where
 * low is a number's lowest 248 bits and high the other four.
 *
 * <p>The four products share one run of doublings (a comb). Table look-ups follow the bits of the
 * inputs, so those must be public.
 */
final class Pedersen {
  private static final int LOW_BITS = 248;
  private static final int HIGH_BITS = 4;
  private static final int TEETH = 8;
  private static final int SPACING = LOW_BITS / TEETH;

  private static final ECPoint P0 =
      StarkCurve.point(
          "049ee3eba8c1600700ee1b87eb599f16716b0b1022947733551fde4050ca6804",
          "03ca0cfe4b3bc6ddf346d49d06ea0ed34e621062c0e056c1d0405d266e10268a");
  private static final Comb P1 =
      new Comb(
          StarkCurve.point(
              "0234287dcbaffe7f969c748655fca9e58fa8120b6d56eb0c1080d17957ebe47b",
              "03b056f100f96fb21e889527d41f4e39940135dd7a6c94cc6ed0268ee89e5615"),
          TEETH,
          SPACING);
  private static final Comb P2 =
      new Comb(
          StarkCurve.point(
              "04fa56f376c83db33f9dab2656558f3399099ec1de5e3018b7a6932dba8aa378",
              "03fa0984c931c9e38113e0c0e47e4401562761f92a7a23b45168f4e80ff5b54d"),
          HIGH_BITS,
          1);
  private static final Comb P3 =
      new Comb(
          StarkCurve.point(
              "04ba4cc166be8dec764910f75b45f74b40c690c74709e90f3aa372f0bd2d6997",
              "0040301cf5c1751f4b971e46c4ede85fcac5c59a5ce5ae7c48151f27b24b219c"),
          TEETH,
          SPACING);
  private static final Comb P4 =
      new Comb(
          StarkCurve.point(
              "054302dcb0e6cc1c6e44cca8f61a63bb2ca65048d53fb325d36ff12c49a58202",
              "01b77b3e37d13504b348046268d8ae25ce98ad783c25561a879dcc77e99c2426"),
          HIGH_BITS,
          1);

  private Pedersen() {}

  /** Hashes two numbers in [0, p). */
  static BigInteger hash(BigInteger u, BigInteger v) {
    return x(P0.add(terms(u, v)));
  }

  /** Does the part of a hash that depends only on its first input, for {@link #finish}. */
  static ECPoint begin(BigInteger u) {
    return P0.add(terms(u, BigInteger.ZERO)).normalize();
  }

  static BigInteger finish(ECPoint begun, BigInteger v) {
    return x(begun.add(terms(BigInteger.ZERO, v)));
  }

  private static ECPoint terms(BigInteger u, BigInteger v) {
    ECPoint sum = StarkCurve.INSTANCE.getInfinity();
    for (int bit = SPACING - 1; bit >= 0; bit--) {
      sum = sum.twicePlus(P1.select(u, bit)).add(P3.select(v, bit));
    }
    return sum.add(P2.select(u, LOW_BITS)).add(P4.select(v, LOW_BITS));
  }

  private static BigInteger x(ECPoint point) {
    return point.normalize().getAffineXCoord().toBigInteger();
  }

  /** A point's multiples by every number whose set bits lie on evenly spaced teeth. */
  private static final class Comb {
    private final int teeth;
    private final int spacing;
    private final ECPoint[] multiples;

    Comb(ECPoint base, int teeth, int spacing) {
      this.teeth = teeth;
      this.spacing = spacing;
      multiples = new ECPoint[1 << teeth];
      multiples[0] = base.getCurve().getInfinity();
      ECPoint tooth = base;
      for (int filled = 1; filled < multiples.length; filled *= 2) {
        if (filled > 1) {
          tooth = tooth.timesPow2(spacing).normalize();
        }
        for (int i = 0; i < filled; i++) {
          multiples[filled + i] = multiples[i].add(tooth);
        }
      }
      base.getCurve().normalizeAll(multiples);
    }

    /** Returns the multiple for the bits under the teeth, when the first is on {@code firstBit}. */
    ECPoint select(BigInteger scalar, int firstBit) {
      int index = 0;
      for (int tooth = 0; tooth < teeth; tooth++) {
        index |= (scalar.testBit(firstBit + tooth * spacing) ? 1 : 0) << tooth;
      }
      return multiples[index];
    }
  }
}
