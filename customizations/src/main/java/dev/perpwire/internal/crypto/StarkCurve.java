package dev.perpwire.internal.crypto;

import static dev.perpwire.internal.crypto.StarkFieldElement.LIMBS;
import static dev.perpwire.internal.crypto.StarkFieldElement.limbsOf;

import java.math.BigInteger;
import org.bouncycastle.math.ec.AbstractECLookupTable;
import org.bouncycastle.math.ec.ECCurve;
import org.bouncycastle.math.ec.ECFieldElement;
import org.bouncycastle.math.ec.ECLookupTable;
import org.bouncycastle.math.ec.ECPoint;
import org.bouncycastle.math.raw.Nat;

/** The curve y^2 = x^3 + x + b: Bouncy Castle's point formulas over {@link StarkFieldElement}. */
final class StarkCurve extends ECCurve.Fp {
  private static final BigInteger B =
      new BigInteger("6f21413efbe40de150e596d72f7a8c5609ad26c15c915c1f4cdfcb99cee9e89", 16);

  static final StarkCurve INSTANCE = new StarkCurve();

  private StarkCurve() {
    super(
        StarkParameters.PRIME,
        /* r= */ null, // serves only the generic field element
        StarkFieldElement.of(BigInteger.ONE),
        StarkFieldElement.of(B),
        StarkParameters.ORDER,
        BigInteger.ONE);
  }

  static ECPoint point(String hexX, String hexY) {
    return INSTANCE.createPoint(new BigInteger(hexX, 16), new BigInteger(hexY, 16));
  }

  @Override
  protected ECCurve cloneCurve() {
    return new StarkCurve();
  }

  @Override
  public ECFieldElement fromBigInteger(BigInteger value) {
    return StarkFieldElement.of(value);
  }

  /** The inherited table would pass the secretly chosen point through {@code BigInteger}. */
  @Override
  public ECLookupTable createCacheSafeLookupTable(ECPoint[] points, int offset, int size) {
    int[] table = new int[size * 2 * LIMBS];
    for (int i = 0; i < size; i++) {
      ECPoint point = points[offset + i];
      System.arraycopy(limbsOf(point.getRawXCoord()), 0, table, 2 * i * LIMBS, LIMBS);
      System.arraycopy(limbsOf(point.getRawYCoord()), 0, table, (2 * i + 1) * LIMBS, LIMBS);
    }
    return new AbstractECLookupTable() {
      @Override
      public int getSize() {
        return size;
      }

      // Reads every entry, and keeps the wanted one by masking.
      @Override
      public ECPoint lookup(int index) {
        int[] x = new int[LIMBS];
        int[] y = new int[LIMBS];
        for (int i = 0; i < size; i++) {
          int wanted = Nat.czero(i ^ index);
          Nat.cmov(LIMBS, wanted, table, 2 * i * LIMBS, x, 0);
          Nat.cmov(LIMBS, wanted, table, (2 * i + 1) * LIMBS, y, 0);
        }
        return createRawPoint(new StarkFieldElement(x), new StarkFieldElement(y));
      }
    };
  }
}
