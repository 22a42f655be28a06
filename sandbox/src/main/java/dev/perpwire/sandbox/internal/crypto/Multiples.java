package dev.perpwire.sandbox.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.math.ec.ECPoint;

/**
 * Multiplies one fixed point by table look-ups and additions alone. The time taken depends on the
 * scalar, which is harmless where every value is public.
 */
final class Multiples {
  private static final int WINDOW_BITS = 6;
  private static final int DIGITS = 1 << WINDOW_BITS;

  /** Entry {@code window * DIGITS + digit} is the point times {@code digit * DIGITS^window}. */
  private final ECPoint[] table;

  Multiples(ECPoint point, int scalarBits) {
    table = new ECPoint[(scalarBits + WINDOW_BITS - 1) / WINDOW_BITS * DIGITS];
    ECPoint unit = point;
    for (int start = 0; start < table.length; start += DIGITS) {
      table[start] = point.getCurve().getInfinity();
      for (int digit = 1; digit < DIGITS; digit++) {
        table[start + digit] = table[start + digit - 1].add(unit);
      }
      unit = table[start + DIGITS - 1].add(unit).normalize();
    }
    point.getCurve().normalizeAll(table);
  }

  /** Returns {@code sum + scalar * point}. */
  ECPoint addTo(ECPoint sum, BigInteger scalar) {
    ECPoint result = sum;
    for (int window = 0; window * WINDOW_BITS < scalar.bitLength(); window++) {
      int digit = scalar.shiftRight(window * WINDOW_BITS).intValue() & (DIGITS - 1);
      result = result.add(table[window * DIGITS + digit]);
    }
    return result;
  }
}
