package dev.perpwire.internal.crypto;

import java.math.BigInteger;
import org.bouncycastle.util.BigIntegers;

/** Range checks and encoding for the fixed-width fields of a signed message. */
final class Unsigned {
  static final int WORD_BYTES = 32;

  private Unsigned() {}

  /**
   * Returns {@code value} if it lies in [0, 2^bits). The error shows it, so never pass a secret.
   */
  static BigInteger require(String field, BigInteger value, int bits) {
    if (value.signum() < 0 || value.bitLength() > bits) {
      throw new IllegalArgumentException(
          field + " must be from 0 to 2^" + bits + " - 1, but is " + value);
    }
    return value;
  }

  static BigInteger require(String field, long value, int bits) {
    return require(field, BigInteger.valueOf(value), bits);
  }

  /** Encodes each value, already known to fit, as 32 big-endian bytes. */
  static byte[] words(BigInteger... values) {
    byte[] words = new byte[values.length * WORD_BYTES];
    for (int i = 0; i < values.length; i++) {
      BigIntegers.asUnsignedByteArray(values[i], words, i * WORD_BYTES, WORD_BYTES);
    }
    return words;
  }
}
