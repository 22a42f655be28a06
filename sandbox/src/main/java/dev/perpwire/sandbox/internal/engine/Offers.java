package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
import java.util.stream.Stream;

/** What other traders offer on one side of a contract. */
sealed interface Offers permits MadeUpOffers, GivenOffers {
  int MAX_LEVELS = 200;

  /** What is left, best first. */
  Stream<Level> levels();

  /** Takes from the best level. */
  void take(BigDecimal quantity);
}
