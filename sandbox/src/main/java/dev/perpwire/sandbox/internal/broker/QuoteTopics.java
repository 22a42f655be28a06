package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Interval;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.stream.Connection;
import dev.perpwire.sandbox.internal.stream.Frame;
import dev.perpwire.sandbox.internal.stream.MarketTopic;
import dev.perpwire.sandbox.internal.stream.Topic;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** The subscriptions that one request on the market stream asks for, and their envelopes. */
final class QuoteTopics {
  private static final Set<String> V1_TOPICS =
      Set.of("trade", "depth", "diffDepth", "mergedDepth", "kline", "realtimes", "index");
  private static final Set<String> V2_TOPICS =
      Set.of("trade", "depth", "kline", "realtimes", "bookTicker");
  private static final int MAX_CANDLES = 2000;

  private final Connection connection;
  private final Book book;
  private final boolean v2;
  private final Parameters request;
  private final String topic;
  private final Optional<Interval> interval;

  QuoteTopics(Connection connection, Book book, boolean v2, Parameters request) {
    this.connection = connection;
    this.book = book;
    this.v2 = v2;
    this.request = request;
    String sent = request.optional("topic").orElseThrow(QuoteError.NO_TOPIC::refusal);
    boolean namesInterval = !v2 && sent.startsWith("kline_");
    topic = namesInterval ? "kline" : sent;
    if (!(v2 ? V2_TOPICS : V1_TOPICS).contains(topic)) {
      throw QuoteError.BAD_TOPIC.refusal();
    }
    String length = v2 ? request.text("params.klineType", "") : sent.replaceFirst("kline_?", "");
    interval = topic.equals("kline") ? Optional.of(interval(length)) : Optional.empty();
  }

  String name(String symbol) {
    return topic + interval.map(length -> "_" + length.shortName()).orElse("") + "." + symbol;
  }

  Topic of(String symbol) {
    List<Market> market = List.of(market(symbol));
    Frame.Kind kind =
        switch (topic) {
          case "trade" -> Frame.Kind.TRADES;
          case "depth", "diffDepth", "mergedDepth" -> Frame.Kind.BOOK;
          case "kline" -> Frame.Kind.CANDLES;
          case "realtimes" -> Frame.Kind.TICKER;
          default -> Frame.Kind.OTHER;
        };
    Row params = echo(symbol);
    boolean gzip = request.text("params.binary", "").equals("true");
    return new MarketTopic(
        () -> market,
        MarketTopic.Cue.MARKET,
        view(),
        (items, first, now) -> {
          for (Row push :
              v2 ? pushesV2(params, items, first) : pushV1(symbol, params, items, first, now)) {
            connection.send(Frame.of(kind, name(symbol), first, push).withGzip(gzip));
          }
        });
  }

  /** The options come back as text, with some that nobody sent. */
  Row echo(String symbol) {
    Row params = new Row().put("binary", request.text("params.binary", "false"));
    interval.ifPresent(length -> params.put("klineType", length.shortName()));
    for (String name : List.of("limit", "dumpScale")) {
      request.optional("params." + name).ifPresent(value -> params.put(name, value));
    }
    return v2 ? withNames(params, symbol) : params.put("realtimeInterval", "24h");
  }

  /** An index has only the one name. */
  private Row withNames(Row row, String symbol) {
    String shown =
        book.contracts().stream()
            .filter(contract -> contract.name().equals(symbol))
            .map(contract -> BrokerViews.displayName(book, contract))
            .findFirst()
            .orElse(symbol);
    return row.put("symbol", symbol).put("symbolName", shown);
  }

  private List<Row> pushV1(String symbol, Row params, List<Row> items, boolean first, long now) {
    Row push = withNames(new Row(), symbol);
    interval.ifPresent(length -> {
      push.put("klineType", length.shortName());
      request.optional("cid").ifPresent(tag -> push.put("cid", tag));
    });
    return List.of(
        push.put("topic", topic)
            .put("params", params)
            .put("data", items)
            .put("f", first)
            .put("sendTime", now)
            .put("shared", false));
  }

  /** Version 2 has one item to a frame, and no first snapshot. */
  private List<Row> pushesV2(Row params, List<Row> items, boolean first) {
    return first
        ? List.of()
        : items.stream()
            .map(item -> new Row().put("topic", topic).put("params", params).put("data", item))
            .toList();
  }

  private MarketTopic.View view() {
    return switch (topic) {
      case "trade" -> QuoteViews::trades;
      case "depth" -> QuoteViews.depth(v2 ? QuoteViews.SHORT_BOOK : QuoteViews.LONG_BOOK);
      case "diffDepth" -> QuoteViews.depthChanges();
      case "mergedDepth" -> QuoteViews.mergedDepth(dumpScale());
      case "kline" ->
          QuoteViews.klines(
              book,
              interval.orElseThrow(),
              Math.min(request.positiveOr("params.limit", 1), MAX_CANDLES));
      case "realtimes" -> update -> QuoteViews.ticker(book, update);
      case "index" -> QuoteViews::index;
      default -> QuoteViews::bookTicker;
    };
  }

  private int dumpScale() {
    if (!request.has("params.dumpScale")) {
      throw QuoteError.NO_DUMP_SCALE.refusal();
    }
    long scale = request.whole("params.dumpScale");
    if (scale < -18 || scale > 18) {
      throw QuoteError.BAD_REQUEST.refusal();
    }
    return (int) scale;
  }

  private Market market(String symbol) {
    Function<Contract, String> name = topic.equals("index") ? Contract::indexName : Contract::name;
    return book.contracts().stream()
        .filter(contract -> name.apply(contract).equals(symbol))
        .findFirst()
        .map(book::market)
        .orElseThrow((v2 ? QuoteError.UNSUPPORTED_SYMBOL : QuoteError.BAD_SYMBOL)::refusal);
  }

  private static Interval interval(String name) {
    return Arrays.stream(Interval.values())
        .filter(candidate -> candidate.shortName().equals(name))
        .findFirst()
        .orElseThrow((name.isEmpty() ? QuoteError.NO_INTERVAL : QuoteError.BAD_INTERVAL)::refusal);
  }
}
