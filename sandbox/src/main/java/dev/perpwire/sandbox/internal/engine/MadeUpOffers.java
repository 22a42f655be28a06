package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What other traders offer on one side of a contract: a level at each tick away from the price. */
final class Liquidity {
  static final int MAX_LEVELS = 200;

  private final Contract contract;
  private final boolean bids;
  private int levels = MAX_LEVELS;
  private @Nullable BigDecimal levelSize;
  private BigDecimal center;
  private int best = 1;
  private BigDecimal takenFromBest = ZERO;

  Liquidity(Contract contract, boolean bids) {
    this.contract = contract;
    this.bids = bids;
    center = contract.openingPrice();
  }

  /** What is left, best first. */
  Stream<Level> levels() {
    return IntStream.rangeClosed(best, levels)
        .mapToObj(this::level)
        .takeWhile(level -> level.price().signum() > 0);
  }

  /** Takes from the best level. */
  void take(BigDecimal quantity) {
    takenFromBest = takenFromBest.add(quantity);
    if (level(best).quantity().signum() == 0) {
      best++;
      takenFromBest = ZERO;
    }
  }

  void refillAround(BigDecimal price) {
    center = price;
    best = 1;
    takenFromBest = ZERO;
  }

  void reshape(int count, BigDecimal size) {
    levels = count;
    levelSize = size;
  }

  private Level level(int number) {
    BigDecimal size = levelSize != null ? levelSize : contract.steps(1000 + 100L * number);
    return new Level(
        contract.ticksFrom(center, bids ? -number : number),
        number == best ? size.subtract(takenFromBest) : size);
  }
}
