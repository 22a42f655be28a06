package dev.perpwire.benchmarks;

import dev.perpwire.internal.crypto.OrderAmounts;
import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** Seeded inputs, handed out in turn so that neither side works twice running on the same one. */
public final class Inputs<T> {
  private final List<T> all;
  private int position;

  private Inputs(List<T> all) {
    this.all = all;
  }

  public static <T> Inputs<T> of(int count, Function<Random, T> maker) {
    Random random = new Random(1);
    return new Inputs<>(Stream.generate(() -> maker.apply(random)).limit(count).toList());
  }

  /** Amounts as wide as those of real edgeX orders. */
  public static OrderAmounts amounts(Random random) {
    return new OrderAmounts(
        random.nextBoolean(),
        new BigInteger(34, random),
        new BigInteger(36, random),
        new BigInteger(25, random),
        random.nextLong(1L << 32),
        BigInteger.valueOf(543_429_922_991_899_150L));
  }

  /** Stops the run: a time means nothing unless both sides did the same work. */
  public static void requireEqual(Object ours, Object peers) {
    if (!ours.equals(peers)) {
      throw new IllegalStateException("The two sides disagree:\n" + ours + "\n" + peers);
    }
  }

  public <U> Inputs<U> map(Function<T, U> mapping) {
    return new Inputs<>(all.stream().map(mapping).toList());
  }

  public int size() {
    return all.size();
  }

  public T next() {
    position = (position + 1) % all.size();
    return all.get(position);
  }
}
