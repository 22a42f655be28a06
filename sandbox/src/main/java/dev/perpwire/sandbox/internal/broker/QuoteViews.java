package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Candle;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Interval;
import dev.perpwire.sandbox.internal.engine.Level;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Tape;
import dev.perpwire.sandbox.internal.engine.Trade;
import dev.perpwire.sandbox.internal.stream.DepthWindow;
import dev.perpwire.sandbox.internal.stream.MarketTopic.Update;
import dev.perpwire.sandbox.internal.stream.MarketTopic.View;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The items of the market stream's pushes. */
final class QuoteViews {
  static final int LONG_BOOK = 200;
  static final int SHORT_BOOK = 40;

  private static final int REPLAYED_TRADES = 60;
  private static final int EXCHANGE_ID = Integer.parseInt(BrokerViews.EXCHANGE_ID);

  private QuoteViews() {}

  static List<Row> trades(Update update) {
    List<Trade> trades =
        update.first()
            ? update.market().tape().trades(REPLAYED_TRADES, update.now())
            : update.trades();
    return trades.stream()
        .map(trade ->
            new Row()
                .text("v", trade.id())
                .put("t", trade.time())
                .put("p", trade.price())
                .put("q", trade.quantity())
                .put("m", trade.takerBought()))
        .toList();
  }

  static View depth(int levels) {
    return update ->
        book(update, update.market().depth(true, levels), update.market().depth(false, levels));
  }

  static View depthChanges() {
    DepthWindow bids = new DepthWindow(true, LONG_BOOK);
    DepthWindow asks = new DepthWindow(false, LONG_BOOK);
    return update -> book(update, bids.changes(update.market()), asks.changes(update.market()));
  }

  static View mergedDepth(int scale) {
    return update ->
        book(update, merged(update.market(), true, scale), merged(update.market(), false, scale));
  }

  /** The first push has the latest candles, oldest first. After it, a trade moves the open one. */
  static View klines(Book book, Interval interval, long firstCount) {
    return update -> {
      long count = update.first() ? firstCount : Math.min(1, update.trades().size());
      Tape tape = update.market().tape();
      return tape.starts(interval, 0, update.now())
          .limit(count)
          .sorted()
          .mapToObj(start ->
              candle(book, update, tape.candle(interval, start, update.now())).put("t", start))
          .toList();
    };
  }

  static List<Row> ticker(Book book, Update update) {
    Candle day = update.market().tape().lastDay(update.now());
    return List.of(
        candle(book, update, day)
            .put("t", update.now())
            .put("qv", day.value())
            .put("m", Contract.divide(day.close().subtract(day.open()), day.open()))
            .put("e", EXCHANGE_ID));
  }

  static List<Row> index(Update update) {
    return List.of(
        new Row()
            .put("symbol", update.market().contract().indexName())
            .putEach(update.market().indexPrice(), "index", "edp")
            .put("formula", "SANDBOX")
            .put("time", update.now()));
  }

  static List<Row> bookTicker(Update update) {
    return List.of(BrokerMarket.bookTicker(update.market()).put("time", update.now()));
  }

  /** Versions skip, by a step that varies, so that a lost push cannot be told from them. */
  private static List<Row> book(Update update, List<Level> bids, List<Level> asks) {
    long version = update.market().version();
    return List.of(
        new Row()
            .put("e", EXCHANGE_ID)
            .put("s", update.market().contract().name())
            .put("t", update.now())
            .put("v", (7_000_000 + 10 * version + version % 7) + "_18")
            .put("b", pairs(bids))
            .put("a", pairs(asks)));
  }

  private static List<List<BigDecimal>> pairs(List<Level> levels) {
    return levels.stream().map(level -> List.of(level.price(), level.quantity())).toList();
  }

  private static List<Level> merged(Market market, boolean bids, int scale) {
    Map<BigDecimal, BigDecimal> sizes = new LinkedHashMap<>();
    for (Level level : market.depth(bids, LONG_BOOK)) {
      BigDecimal price =
          level.price().setScale(scale, bids ? RoundingMode.FLOOR : RoundingMode.CEILING);
      sizes.merge(price, level.quantity(), BigDecimal::add);
    }
    return sizes.entrySet().stream()
        .limit(SHORT_BOOK)
        .map(size -> new Level(size.getKey(), size.getValue()))
        .toList();
  }

  private static Row candle(Book book, Update update, Candle candle) {
    Contract contract = update.market().contract();
    return new Row()
        .put("s", contract.name())
        .put("sn", BrokerViews.displayName(book, contract))
        .put("o", candle.open())
        .put("h", candle.high())
        .put("l", candle.low())
        .put("c", candle.close())
        .put("v", candle.volume());
  }
}
