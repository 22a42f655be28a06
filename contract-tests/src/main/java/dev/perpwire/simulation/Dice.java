package dev.perpwire.simulation;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** One stream of seeded choices. Each part of a run has its own, so that they disturb no other. */
final class Dice {
  private final SplittableRandom random;

  Dice(long seed, String purpose) {
    random = new SplittableRandom(new SplittableRandom(seed).nextLong() + purpose.hashCode());
  }

  RandomGenerator generator() {
    return random;
  }

  boolean percent(int chance) {
    return random.nextInt(100) < chance;
  }

  /** Both ends can come up. */
  int between(int least, int most) {
    return random.nextInt(least, most + 1);
  }

  Duration millis(int least, int most) {
    return Duration.ofMillis(between(least, most));
  }

  Duration seconds(int least, int most) {
    return millis(1000 * least, 1000 * most);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> Optional<T> pickAny(List<T> choices) {
    return choices.isEmpty() ? Optional.empty() : Optional.of(pick(choices));
  }
}
