package dev.perpwire.internal.crypto;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Seeded inputs that favour the values where arithmetic tends to break. */
final class Samples {
  private final Random random;

  Samples(long seed) {
    random = new Random(seed);
  }

  /** The ends of [0, bound), the neighbours of the given powers of two, and random values. */
  List<BigInteger> below(BigInteger bound, int randomCount, List<Integer> exponents) {
    Stream<BigInteger> ends = Stream.of(ZERO, ONE, TWO, bound.subtract(TWO), bound.subtract(ONE));
    Stream<BigInteger> powers =
        exponents.stream().map(TWO::pow).flatMap(power -> Stream.of(power.subtract(ONE), power));
    Stream<BigInteger> others =
        Stream.generate(() -> new BigInteger(512, random).mod(bound)).limit(randomCount);
    return Stream.concat(Stream.concat(ends, powers), others).toList();
  }

  /** A value of up to so many bits: often zero or the largest, otherwise of any length. */
  BigInteger unsigned(int bits) {
    return switch (random.nextInt(8)) {
      case 0 -> ZERO;
      case 1 -> TWO.pow(bits).subtract(ONE);
      case 2, 3, 4 -> new BigInteger(bits, random);
      default -> new BigInteger(random.nextInt(bits), random);
    };
  }

  OrderAmounts order(int amountBits, int nonceBits) {
    return new OrderAmounts(
        random.nextBoolean(),
        unsigned(amountBits),
        unsigned(amountBits),
        unsigned(amountBits),
        unsigned(nonceBits).longValueExact(),
        unsigned(64));
  }
}
