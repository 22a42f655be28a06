package dev.perpwire.internal.crypto;

import static dev.perpwire.internal.crypto.StarkParameters.PRIME;

import java.math.BigInteger;
import java.util.Arrays;
import org.bouncycastle.math.ec.ECFieldElement;
import org.bouncycastle.math.raw.Mod;
import org.bouncycastle.math.raw.Nat;
import org.bouncycastle.math.raw.Nat256;
import org.jspecify.annotations.Nullable;

/**
 * A number modulo the Stark prime p, for Bouncy Castle's point formulas. Its generic element
 * divides {@code BigInteger}s, which is slow and takes a time that depends on the value; this one's
 * arithmetic runs the same steps for every value.
 *
 * <p>A number x is held in Montgomery form, x * 2^256 mod p, as eight 32-bit limbs, lowest first.
 */
final class StarkFieldElement extends ECFieldElement.AbstractFp {
  static final int LIMBS = 8;

  private static final long LIMB_MASK = 0xffffffffL;
  private static final int[] P = Nat256.fromBigInteger(PRIME);
  private static final int[] TWO_TO_512 = powerOfTwo(512);
  private static final int[] TWO_TO_768 = powerOfTwo(768);
  private static final StarkFieldElement ZERO_ELEMENT = new StarkFieldElement(Nat256.create());
  private static final StarkFieldElement ONE_ELEMENT = new StarkFieldElement(powerOfTwo(256));

  private final int[] limbs;

  StarkFieldElement(int[] limbs) {
    this.limbs = limbs;
  }

  static StarkFieldElement of(BigInteger value) {
    if (value.signum() < 0 || value.compareTo(PRIME) >= 0) {
      throw new IllegalArgumentException("value is outside the Stark field");
    }
    return product(Nat256.fromBigInteger(value), TWO_TO_512);
  }

  @Override
  public BigInteger toBigInteger() {
    return Nat256.toBigInteger(plainLimbs());
  }

  @Override
  public String getFieldName() {
    return "StarkField";
  }

  @Override
  public int getFieldSize() {
    return PRIME.bitLength();
  }

  /** The point formulas ask this of the curve's coefficient in every addition. */
  @Override
  public int bitLength() {
    return Nat.getBitLength(LIMBS, plainLimbs());
  }

  @Override
  public boolean isZero() {
    return Nat.equalToZero(LIMBS, limbs) != 0;
  }

  @Override
  public boolean isOne() {
    return equals(ONE_ELEMENT);
  }

  @Override
  public ECFieldElement add(ECFieldElement other) {
    int[] sum = Nat256.create();
    Nat256.add(limbs, limbsOf(other), sum);
    return wrapped(sum, Nat256.subFrom(P, sum));
  }

  @Override
  public ECFieldElement addOne() {
    return add(ONE_ELEMENT);
  }

  @Override
  public ECFieldElement subtract(ECFieldElement other) {
    int[] difference = Nat256.create();
    return wrapped(difference, Nat256.sub(limbs, limbsOf(other), difference));
  }

  @Override
  public ECFieldElement negate() {
    return ZERO_ELEMENT.subtract(this);
  }

  @Override
  public ECFieldElement multiply(ECFieldElement other) {
    return product(limbs, limbsOf(other));
  }

  @Override
  public ECFieldElement square() {
    int[] wide = Nat256.createExt();
    Nat256.square(limbs, wide);
    return reduce(wide);
  }

  @Override
  public ECFieldElement divide(ECFieldElement other) {
    return multiply(other.invert());
  }

  @Override
  public ECFieldElement invert() {
    int[] inverse = Nat256.create();
    Mod.checkedModOddInverse(P, limbs, inverse);
    // The factor 2^256 was inverted too, and the product's reduction takes off another.
    return product(inverse, TWO_TO_768);
  }

  @Override
  public ECFieldElement sqrt() {
    throw new UnsupportedOperationException("only compressed points need a square root");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StarkFieldElement that && Nat.equalTo(LIMBS, limbs, that.limbs) != 0;
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(limbs);
  }

  /** Returns the element's own array, which must not be changed. */
  static int[] limbsOf(ECFieldElement element) {
    return ((StarkFieldElement) element).limbs;
  }

  private int[] plainLimbs() {
    return reduce(Arrays.copyOf(limbs, 2 * LIMBS)).limbs;
  }

  private static StarkFieldElement product(int[] x, int[] y) {
    int[] wide = Nat256.createExt();
    Nat256.mul(x, y, wide);
    return reduce(wide);
  }

  /**
   * Divides sixteen limbs by 2^256 modulo p, overwriting them. As p = 1 + 17 * 2^192 + 2^251,
   * subtracting p times a limb clears that limb and touches only those six and seven places above.
   */
  private static StarkFieldElement reduce(int[] wide) {
    long carry = 0;
    for (int i = 0; i < LIMBS; i++) {
      long limb = wide[i] & LIMB_MASK;
      carry += (wide[i + 6] & LIMB_MASK) - 17 * limb;
      wide[i + 6] = (int) carry;
      carry = (carry >> 32) - (limb << 27);
    }
    for (int i = LIMBS + 6; i < 2 * LIMBS; i++) {
      carry += wide[i] & LIMB_MASK;
      wide[i] = (int) carry;
      carry >>= 32;
    }
    return wrapped(Arrays.copyOfRange(wide, LIMBS, 2 * LIMBS), (int) carry);
  }

  /** Brings a result in [-p, p) into [0, p). {@code borrow} is -1 if it is negative, else 0. */
  private static StarkFieldElement wrapped(int[] limbs, int borrow) {
    Nat.caddTo(LIMBS, borrow, P, limbs);
    return new StarkFieldElement(limbs);
  }

  private static int[] powerOfTwo(int exponent) {
    return Nat256.fromBigInteger(BigInteger.ONE.shiftLeft(exponent).mod(PRIME));
  }
}
