package dev.perpwire.internal.crypto;

import java.math.BigInteger;

/** The Stark curve's two moduli, apart from the curve so that a range check does not load it. */
final class StarkParameters {
  /** The field's prime, 2^251 + 17 * 2^192 + 1. */
  static final BigInteger PRIME =
      new BigInteger("800000000000011000000000000000000000000000000000000000000000001", 16);

  /** The number of points on the curve. */
  static final BigInteger ORDER =
      new BigInteger("800000000000010ffffffffffffffffb781126dcae7b2321e66a241adc64d2f", 16);

  private StarkParameters() {}
}
