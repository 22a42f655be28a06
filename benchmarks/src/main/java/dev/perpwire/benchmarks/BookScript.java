package dev.perpwire.benchmarks;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * edgeX V2's frames for one book of 200 levels a side, laid out as the venue sends them. On each
 * side a change resizes three levels, removes one and adds one. The size of the best bid counts the
 * changes, so that a listener can tell which one it has.
 */
final class BookScript {
  static final int DEPTH = 200;

  private static final int MIDDLE_TICKS = 649_340;

  /** Each side's sizes, by ticks from the middle. The level one tick away is always there. */
  private final NavigableMap<Integer, Integer> bids = new TreeMap<>();

  private final NavigableMap<Integer, Integer> asks = new TreeMap<>();
  private final int contract;
  private final Random random;
  private long version = 2_867_106_412L;
  private int changes;

  BookScript(int contract) {
    this.contract = contract;
    random = new Random(contract);
    for (NavigableMap<Integer, Integer> side : List.of(bids, asks)) {
      side.put(1, 1);
      while (side.size() < DEPTH) {
        side.put(distance(), size());
      }
    }
  }

  static String id(int contract) {
    return Integer.toString(30_000_001 + contract);
  }

  static String symbol(int contract) {
    return "C" + contract + "USDC";
  }

  /** The payload of getMetaData, with so many contracts. */
  static String metadata(int contracts) {
    StringJoiner list = new StringJoiner(",", "{\"coinList\":[],\"contractList\":[", "]}");
    for (int contract = 0; contract < contracts; contract++) {
      list.add(
          """
          {"contractId":"%s","contractName":"%s","tickSize":"0.1","stepSize":"0.001"}\
          """
              .formatted(id(contract), symbol(contract)));
    }
    return list.toString();
  }

  /** Which change set the best bid to this size: 0 for the snapshot, then 1 and so on. */
  static int changeWith(BigDecimal bestBidSize) {
    return bestBidSize.movePointRight(3).intValueExact() - 1;
  }

  String snapshot() {
    return frame("Snapshot", "SNAPSHOT", version - 2, bids, asks);
  }

  String nextChange() {
    long start = version;
    version += 12 + random.nextInt(229);
    return frame("changed", "CHANGED", start, change(bids, ++changes + 1), change(asks, size()));
  }

  private NavigableMap<Integer, Integer> change(NavigableMap<Integer, Integer> side, int topSize) {
    NavigableMap<Integer, Integer> changed = new TreeMap<>();
    changed.put(1, topSize);
    List<Integer> present = new ArrayList<>(side.keySet());
    while (changed.size() < 4) {
      changed.putIfAbsent(present.get(random.nextInt(DEPTH)), changed.size() == 3 ? 0 : size());
    }
    while (changed.size() < 5) {
      int distance = distance();
      if (!side.containsKey(distance)) {
        changed.put(distance, size());
      }
    }
    changed.forEach(
        (distance, size) -> side.compute(distance, (at, old) -> size == 0 ? null : size));
    return changed;
  }

  private int distance() {
    return 2 + random.nextInt(2 * DEPTH);
  }

  private int size() {
    return 1 + random.nextInt(30_000);
  }

  private String frame(
      String dataType,
      String depthType,
      long start,
      NavigableMap<Integer, Integer> bidLevels,
      NavigableMap<Integer, Integer> askLevels) {
    return """
    {"type":"quote-event","channel":"depth.%1$s.200","content":{"channel":"depth.%1$s.200",\
    "data":[{"asks":%2$s,"bids":%3$s,"contractId":"%1$s","contractName":"%4$s","depthType":"%5$s",\
    "endVersion":"%6$s","level":200,"startVersion":"%7$s"}],"dataType":"%8$s"}}\
    """
        .formatted(
            id(contract),
            levels(askLevels, 1),
            levels(bidLevels, -1),
            symbol(contract),
            depthType,
            version,
            start,
            dataType);
  }

  private static String levels(NavigableMap<Integer, Integer> side, int direction) {
    StringJoiner list = new StringJoiner(",", "[", "]");
    side.forEach((distance, size) ->
        list.add(
            "{\"price\":\""
                + BigDecimal.valueOf(MIDDLE_TICKS + (long) direction * distance, 1)
                + "\",\"size\":\""
                + (size == 0 ? BigDecimal.ZERO : BigDecimal.valueOf(size, 3))
                + "\"}"));
    return list.toString();
  }
}
