package dev.perpwire.sandbox.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.edgex.EdgexConversation.Mistake;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Interval;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Trade;
import dev.perpwire.sandbox.internal.stream.Connection;
import dev.perpwire.sandbox.internal.stream.Frame;
import dev.perpwire.sandbox.internal.stream.Frame.Kind;
import dev.perpwire.sandbox.internal.stream.MarketTopic;
import dev.perpwire.sandbox.internal.stream.MarketTopic.Cue;
import dev.perpwire.sandbox.internal.stream.MarketTopic.Update;
import dev.perpwire.sandbox.internal.stream.MarketTopic.View;
import dev.perpwire.sandbox.internal.stream.Topic;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The channels of edgeX's public socket, and the items of their pushes. */
final class EdgexChannels {
  private static final Pattern GROUP =
      Pattern.compile("(ticker|bookTicker|fundingRate)\\.all(\\.1s)?");
  private static final int REPLAYED_TRADES = 30;
  private static final int REPLAYED_CANDLES = 5;

  private final Connection connection;
  private final Version version;
  private final Book book;
  private final EdgexMarket rest;

  EdgexChannels(Connection connection, Version version, Book book) {
    this.connection = connection;
    this.version = version;
    this.book = book;
    rest = new EdgexMarket(version, book);
  }

  /**
   * @throws Refusal if there is no such channel
   */
  Topic topic(String channel) {
    String[] parts = channel.split("\\.", -1);
    if (channel.equals("metadata")) {
      View listings = update -> List.of(Assets.metadata(version, book));
      return topic(channel, Kind.OTHER, one(book.markets().get(0)), Cue.LISTING, listings);
    }
    if (GROUP.matcher(channel).matches() && !channel.equals("fundingRate.all.1s")) {
      Supplier<List<Market>> listed = () -> book.contracts().stream().map(book::market).toList();
      return summary(channel, parts[0], listed, parts.length == 3 ? Cue.EVERY_SECOND : Cue.MARKET);
    }
    return switch (parts[0] + "/" + parts.length) {
      case "ticker/2", "fundingRate/2" -> summary(channel, parts[0], one(parts[1]), Cue.MARKET);
      case "bookTicker/2" ->
          summary(channel, parts[0], one(parts[1]), version.number() == 2 ? Cue.NEVER : Cue.MARKET);
      case "trades/2" -> topic(channel, Kind.TRADES, one(parts[1]), Cue.MARKET, this::trades);
      case "depth/3" -> {
        int levels = Integer.parseInt(oneOf(parts[2], "15", "200"));
        yield topic(channel, Kind.BOOK, one(parts[1]), Cue.MARKET, new DepthChain(version, levels));
      }
      case "kline/4" -> {
        String priceType = oneOf(parts[1], EdgexMarket.PRICE_TYPES);
        Interval interval = Interval.valueOf(oneOf(parts[3], EdgexMarket.KLINE_TYPES));
        View view = update -> klines(update, interval, priceType);
        yield topic(channel, Kind.CANDLES, one(parts[2]), Cue.MARKET, view);
      }
      default -> throw noSuchChannel();
    };
  }

  /** The channels that exist for one contract and for all. */
  private Topic summary(String channel, String name, Supplier<List<Market>> markets, Cue cue) {
    return switch (name) {
      case "ticker" ->
          topic(channel, Kind.TICKER, markets, cue, it -> ticker(it, channel.contains(".all")));
      case "bookTicker" -> topic(channel, Kind.OTHER, markets, cue, EdgexChannels::bookTicker);
      default -> topic(channel, Kind.OTHER, markets, Cue.FUNDING, this::funding);
    };
  }

  private Topic topic(
      String channel, Kind kind, Supplier<List<Market>> markets, Cue cue, View view) {
    return new MarketTopic(
        markets,
        cue,
        view,
        (items, first, now) -> {
          Row content =
              new Row()
                  .put("channel", channel)
                  .put("data", items)
                  .put("dataType", first ? "Snapshot" : "changed");
          Row push =
              new Row().put("type", "quote-event").put("channel", channel).put("content", content);
          connection.send(Frame.of(kind, channel, first, push));
        });
  }

  /** On the channel of one contract, only the snapshot has the best prices. */
  private List<Row> ticker(Update update, boolean ofAll) {
    Market market = update.market();
    Row row =
        rest.ticker(market.contract(), update.now())
            .put("marketOpen", market.status() == Market.Status.TRADING);
    return List.of(
        ofAll || update.first()
            ? row.put("bestBidPrice", market.bid()).put("bestAskPrice", market.ask())
            : row);
  }

  private static List<Row> bookTicker(Update update) {
    Market market = update.market();
    return List.of(
        EdgexMarket.named(market.contract())
            .text("time", update.now())
            .put("bestBidPrice", market.bid())
            .put("bestBidSize", market.best(true).quantity())
            .put("bestAskPrice", market.ask())
            .put("bestAskSize", market.best(false).quantity()));
  }

  private List<Row> funding(Update update) {
    Market market = update.market();
    long now = update.now();
    Row row = rest.presentFunding(market, now, now);
    if (version.number() == 2) {
      row.put("settlement", Row.toJson(row).getAsJsonObject().remove("isSettlement"));
    }
    return List.of(row);
  }

  /** The snapshot is newest first, and a change oldest first. */
  private List<Row> trades(Update update) {
    Market market = update.market();
    Stream<Trade> trades =
        update.first()
            ? market.tape().trades(REPLAYED_TRADES, update.now()).stream()
                .sorted(Comparator.comparingLong(Trade::id).reversed())
            : update.trades().stream();
    return trades
        .map(trade -> trade(market.contract(), trade, update.trades().size() <= 1))
        .toList();
  }

  /** On V2 an id is a UUID, so that it says nothing of the order of trades. */
  private Row trade(Contract contract, Trade trade, boolean alone) {
    String id =
        version.number() == 1
            ? Long.toString(trade.id())
            : UUID.nameUUIDFromBytes((contract.id() + "/" + trade.id()).getBytes(UTF_8)).toString();
    return EdgexMarket.named(contract)
        .put("ticketId", id)
        .text("time", trade.time())
        .put("price", trade.price())
        .put("size", trade.quantity())
        .put("value", trade.price().multiply(trade.quantity()))
        .text("takerOrderId", 2 * trade.id() + 1)
        .text("makerOrderId", 2 * trade.id())
        .put("isBestMatch", alone)
        .put("isBuyerMaker", !trade.takerBought());
  }

  private List<Row> klines(Update update, Interval interval, String priceType) {
    Contract contract = update.market().contract();
    return update
        .market()
        .tape()
        .starts(interval, 0, update.now())
        .limit(update.first() ? REPLAYED_CANDLES : Math.min(1, update.trades().size()))
        .mapToObj(start -> rest.kline(contract, interval, priceType, start, update.now()))
        .toList();
  }

  private Supplier<List<Market>> one(String contractId) {
    return one(
        book.contracts().stream()
            .filter(contract -> contract.id().equals(contractId))
            .findFirst()
            .map(book::market)
            .orElseThrow(() -> Mistake.INVALID_CONTRACT_ID.refusal("There is no such contract")));
  }

  private static Supplier<List<Market>> one(Market market) {
    List<Market> markets = List.of(market);
    return () -> markets;
  }

  private static String oneOf(String part, String... allowed) {
    if (!List.of(allowed).contains(part)) {
      throw noSuchChannel();
    }
    return part;
  }

  private static Refusal noSuchChannel() {
    return Mistake.INVALID_CHANNEL.refusal("There is no such channel");
  }
}
