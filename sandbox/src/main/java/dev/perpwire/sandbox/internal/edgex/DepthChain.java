package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Level;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.stream.DepthWindow;
import dev.perpwire.sandbox.internal.stream.MarketTopic;
import java.util.List;

/** One subscriber's depth channel: a snapshot, then changes that each name the one before. */
final class DepthChain implements MarketTopic.View {
  private final boolean v1;
  private final int levels;
  private final DepthWindow bids;
  private final DepthWindow asks;
  private long lastVersion;

  DepthChain(Version version, int levels) {
    v1 = version.number() == 1;
    this.levels = levels;
    bids = new DepthWindow(true, levels);
    asks = new DepthWindow(false, levels);
  }

  /** The venue counts finer steps than it pushes, so its versions leap. */
  static long versionOf(Market market) {
    return 900_000_000 + 20 * market.version() + market.version() % 9;
  }

  /** A change outside the window still moves the version, and is pushed with no levels. */
  @Override
  public List<Row> items(MarketTopic.Update update) {
    Market market = update.market();
    long end = versionOf(market);
    long start = update.first() ? end - 2 : lastVersion + (v1 ? 1 : 0);
    lastVersion = end;
    String zero = market.version() % 2 == 0 ? "0" : "0.000";
    return List.of(
        EdgexMarket.named(market.contract())
            .put("level", levels)
            .put("depthType", update.first() ? (v1 ? "Snapshot" : "SNAPSHOT") : "CHANGED")
            .text("startVersion", start)
            .text("endVersion", end)
            .put("bids", rows(bids.changes(market), zero))
            .put("asks", rows(asks.changes(market), zero)));
  }

  private static List<Row> rows(List<Level> side, String zero) {
    return side.stream()
        .map(level ->
            new Row()
                .put("price", level.price())
                .put("size", level.quantity().signum() == 0 ? zero : level.quantity()))
        .toList();
  }
}
