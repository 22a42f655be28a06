package dev.perpwire.sandbox.internal.engine;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Levels that a program sets. What the account takes from one stays gone until its size changes.
 */
final class GivenOffers implements Offers {
  private final Comparator<BigDecimal> bestFirst;
  private Map<BigDecimal, BigDecimal> given = Map.of();
  private NavigableMap<BigDecimal, BigDecimal> left;

  GivenOffers(boolean bids) {
    bestFirst = bids ? Comparator.reverseOrder() : Comparator.naturalOrder();
    left = new TreeMap<>(bestFirst);
  }

  void replace(NavigableMap<BigDecimal, BigDecimal> sizes) {
    NavigableMap<BigDecimal, BigDecimal> next = new TreeMap<>(bestFirst);
    sizes.forEach((price, size) -> {
      BigDecimal before = given.get(price);
      BigDecimal offered = before != null && before.compareTo(size) == 0 ? left.get(price) : size;
      if (offered != null) {
        next.put(price, offered);
      }
    });
    given = sizes;
    left = next;
  }

  @Override
  public Stream<Level> levels() {
    return left.entrySet().stream().map(level -> new Level(level.getKey(), level.getValue()));
  }

  @Override
  public void take(BigDecimal quantity) {
    left.computeIfPresent(
        left.firstKey(),
        (_, size) -> size.compareTo(quantity) > 0 ? size.subtract(quantity) : null);
  }
}
