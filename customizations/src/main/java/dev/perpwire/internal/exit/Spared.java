package dev.perpwire.internal.exit;

import dev.perpwire.Order;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The orders that a cancel of many is to leave alone for now. */
interface Spared {
  Spared NOTHING =
      new Spared() {
        @Override
        public boolean has(Order order) {
          return false;
        }

        @Override
        public Optional<Set<String>> contractsThatKeepStops() {
          return Optional.of(Set.of());
        }
      };

  /** Some stops, on whichever contract they may be. */
  record Stops(Predicate<Order> isSpared) implements Spared {
    @Override
    public boolean has(Order order) {
      return isSpared.test(order);
    }

    @Override
    public Optional<Set<String>> contractsThatKeepStops() {
      return Optional.empty();
    }
  }

  boolean has(Order order);

  /** The ids of the contracts on which stops must not be cancelled unseen. Empty if any may be. */
  Optional<Set<String>> contractsThatKeepStops();
}
