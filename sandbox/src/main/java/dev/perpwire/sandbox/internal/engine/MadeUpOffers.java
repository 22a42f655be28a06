package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A level at each tick away from the price. */
final class MadeUpOffers implements Offers {
  private final Contract contract;
  private final boolean bids;
  private int levels = MAX_LEVELS;
  private @Nullable BigDecimal levelSize;
  private BigDecimal center;
  private int best = 1;
  private BigDecimal takenFromBest = ZERO;

  MadeUpOffers(Contract contract, boolean bids) {
    this.contract = contract;
    this.bids = bids;
    center = contract.openingPrice();
  }

  @Override
  public Stream<Level> levels() {
    return IntStream.rangeClosed(best, levels)
        .mapToObj(this::level)
        .takeWhile(level -> level.price().signum() > 0);
  }

  @Override
  public void take(BigDecimal quantity) {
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
