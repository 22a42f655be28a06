package dev.perpwire.sandbox.internal.stream;

import dev.perpwire.sandbox.internal.engine.Level;
import dev.perpwire.sandbox.internal.engine.Market;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** The best levels of one side of a book, as a subscriber last saw them. */
public final class DepthWindow {
  private final boolean bids;
  private final int levels;
  private Map<BigDecimal, BigDecimal> seen;

  public DepthWindow(boolean bids, int levels) {
    this.bids = bids;
    this.levels = levels;
    seen = bestFirst();
  }

  /**
   * What differs from the last call, best first: on the first call, every level. A level that has
   * gone, or has only left the window, has the quantity zero.
   */
  public List<Level> changes(Market market) {
    Map<BigDecimal, BigDecimal> current = bestFirst();
    Map<BigDecimal, BigDecimal> changed = bestFirst();
    for (Level level : market.depth(bids, levels)) {
      current.put(level.price(), level.quantity());
      BigDecimal before = seen.remove(level.price());
      if (before == null || before.compareTo(level.quantity()) != 0) {
        changed.put(level.price(), level.quantity());
      }
    }
    seen.keySet().forEach(price -> changed.put(price, BigDecimal.ZERO));
    seen = current;
    return changed.entrySet().stream().map(it -> new Level(it.getKey(), it.getValue())).toList();
  }

  private Map<BigDecimal, BigDecimal> bestFirst() {
    return bids ? new TreeMap<>(Comparator.reverseOrder()) : new TreeMap<>();
  }
}
