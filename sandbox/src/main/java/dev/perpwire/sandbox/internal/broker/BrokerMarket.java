package dev.perpwire.sandbox.internal.broker;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Candle;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Funding;
import dev.perpwire.sandbox.internal.engine.Interval;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Tape;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** Public market data on BHEX, ACE and DOEX. */
final class BrokerMarket {

  private static final int KEPT_CANDLES = 3500;
  private static final int MAX_CANDLES = 1000;
  private static final int MAX_LEVELS = 200;

  private final Book book;

  BrokerMarket(Book book) {
    this.book = book;
  }

  void register(Routes routes) {
    routes.get(
        "/v1/contracts",
        call -> book.contracts().stream().map(contract -> summary(contract, call.now())).toList());
    routes.get("/quote/v1/contract/index", this::index);
    routes.get("/quote/v1/contract/depth", this::depth);
    routes.get("/quote/v1/contract/depth/merged", this::depth);
    routes.get("/quote/v1/contract/trades", this::trades);
    routes.get("/quote/v1/klines", this::klines);
    routes.get("/quote/v1/contract/klines", this::klines);
    routes.get(
        "/quote/v1/contract/ticker/24hr",
        call -> oneOrAll(call, contract -> ticker(contract, call)));
    routes.get(
        "/quote/v1/contract/ticker/price",
        call ->
            oneOrAll(
                call, contract -> named(contract).put("price", book.market(contract).lastPrice())));
    routes.get(
        "/quote/v1/contract/ticker/bookTicker",
        call -> oneOrAll(call, contract -> bookTicker(book.market(contract))));
    routes.get("/contract/v1/fundingRate", this::funding);
    routes.get("/contract/v1/historyFundingRate", this::fundingHistory);
  }

  private Contract contract(Call call) {
    return book.contract(call.parameters().text("symbol"));
  }

  private List<Contract> selected(Call call) {
    return call.parameters().has("symbol") ? List.of(contract(call)) : book.contracts();
  }

  /**
   * The list of all goes by display names. Source: the platform's server code, run on a stand-in
   * engine.
   */
  private Object oneOrAll(Call call, Function<Contract, Row> view) {
    if (call.parameters().has("symbol")) {
      return view.apply(contract(call));
    }
    return book.contracts().stream()
        .map(
            contract -> view.apply(contract).put("symbol", BrokerViews.displayName(book, contract)))
        .toList();
  }

  private Row index(Call call) {
    Row prices = new Row();
    // Where two contracts share an index, it follows the one that was listed first.
    Set<String> seen = new HashSet<>();
    for (Contract contract : book.contracts()) {
      String name = contract.indexName();
      if (seen.add(name) && call.parameters().text("symbol", name).equals(name)) {
        prices.put(name, book.market(contract).indexPrice());
      }
    }
    return new Row().putEach(prices, "index", "edp");
  }

  private Row depth(Call call) {
    Contract contract = contract(call);
    long levels = Math.min(call.parameters().positiveOr("limit", 100), MAX_LEVELS);
    return new Row()
        .put("time", call.now())
        .put("bids", side(contract, true, levels))
        .put("asks", side(contract, false, levels));
  }

  private List<List<BigDecimal>> side(Contract contract, boolean bids, long levels) {
    return book.market(contract).depth(bids, levels).stream()
        .map(level -> List.of(level.price(), level.quantity()))
        .toList();
  }

  /** On this platform {@code isBuyerMaker} is true when the taker bought, despite its name. */
  private List<Row> trades(Call call) {
    return book
        .market(contract(call))
        .tape()
        .trades(call.parameters().positiveOr("limit", 500), call.now())
        .stream()
        .map(trade ->
            new Row()
                .put("price", trade.price())
                .put("qty", trade.quantity())
                .put("time", trade.time())
                .put("isBuyerMaker", trade.takerBought()))
        .toList();
  }

  /** The last bars up to the end win, a start counts only beside an end, and old bars are gone. */
  private List<List<Object>> klines(Call call) {
    Parameters parameters = call.parameters();
    Contract contract = contract(call);
    String name = parameters.text("interval");
    Interval interval =
        Arrays.stream(Interval.values())
            .filter(candidate -> candidate.shortName().equals(name))
            .findFirst()
            .orElseThrow(() -> BrokerError.QUOTE_BAD_INTERVAL.refusal("There is no such interval"));
    long first = parameters.has("endTime") ? parameters.positiveOr("startTime", 0) : 0;
    long last = Math.min(parameters.positiveOr("endTime", call.now()), call.now());
    Tape tape = book.market(contract).tape();
    long oldestKept = tape.starts(interval, 0, call.now()).limit(KEPT_CANDLES).min().orElse(0);
    return tape.starts(interval, Math.max(first, oldestKept), last)
        .limit(Math.min(parameters.positiveOr("limit", MAX_CANDLES), MAX_CANDLES))
        .sorted()
        .mapToObj(start -> kline(tape.candle(interval, start, call.now())))
        .toList();
  }

  private static List<Object> kline(Candle bar) {
    return List.of(
        bar.start(),
        bar.open(),
        bar.high(),
        bar.low(),
        bar.close(),
        bar.volume(),
        bar.end() - 1,
        bar.value(),
        bar.trades(),
        ZERO,
        ZERO);
  }

  private Row ticker(Contract contract, Call call) {
    Market market = book.market(contract);
    Candle day = market.tape().lastDay(call.now());
    Row row =
        named(contract)
            .put("time", call.now())
            .put("lastPrice", day.close())
            .put("openPrice", day.open())
            .put("highPrice", day.high())
            .put("lowPrice", day.low())
            .put("volume", day.volume())
            .put("quoteVolume", day.value())
            .putIfPresent("openInterest", market.openInterest());
    return call.parameters().has("symbol")
        ? row.put("bestBidPrice", market.bid()).put("bestAskPrice", market.ask())
        : row;
  }

  static Row bookTicker(Market market) {
    return named(market.contract())
        .put("bidPrice", market.bid())
        .put("askPrice", market.ask())
        .put("bidQty", market.best(true).quantity())
        .put("askQty", market.best(false).quantity());
  }

  private Row summary(Contract contract, long now) {
    Market market = book.market(contract);
    Candle day = market.tape().lastDay(now);
    // Without a funding record the server fills in zeros.
    Optional<Funding.Settlement> settled = market.funding().latest(now);
    return named(contract)
        .put("symbolName", BrokerViews.displayName(book, contract))
        .put("baseToken", contract.name())
        .put("quoteToken", contract.marginAsset())
        .put("lastPrice", market.lastPrice())
        .put("indexPrice", market.indexPrice())
        .put("baseVolume", day.volume())
        .put("quoteVolume", day.value())
        .put("bid", market.bid())
        .put("ask", market.ask())
        .put("high", day.high())
        .put("low", day.low())
        .put("productType", "futures")
        .putIfPresent("openInterest", market.openInterest())
        .put("index", contract.indexName())
        .put("indexBaseToken", contract.quoteAsset())
        .text("startTs", day.start() / 1000)
        .text("endTs", now / 1000)
        .put("fundingRate", settled.map(Funding.Settlement::rate).orElse(ZERO))
        .put("nextFundingRate", settled.isPresent() ? market.funding().nextRate() : ZERO)
        .put("nextFundingRateTs", settled.isPresent() ? market.funding().periodEnd(now) / 1000 : 0);
  }

  /** A contract that has never settled is left out. */
  private List<Row> funding(Call call) {
    if (call.parameters().has("state")) {
      call.parameters().oneOf("state", BrokerError.BAD_VALUE, "current");
    }
    return selected(call).stream()
        .map(book::market)
        .filter(market -> market.funding().latest(call.now()).isPresent())
        .map(market ->
            named(market.contract())
                .text("intervalStart", market.funding().periodStart(call.now()))
                .text("intervalEnd", market.funding().periodEnd(call.now()))
                .put("rate", market.funding().nextRate()))
        .toList();
  }

  private List<Row> fundingHistory(Call call) {
    long below = call.parameters().positiveOr("fromId", Long.MAX_VALUE);
    long above = call.parameters().positiveOr("endId", 0);
    NavigableMap<Long, Row> rows = new TreeMap<>();
    for (Contract contract : selected(call)) {
      book.market(contract)
          .funding()
          .until(call.now())
          .filter(settled -> settled.id() < below && settled.id() > above)
          .forEach(settled ->
              rows.put(
                  settled.id(),
                  named(contract)
                      .text("id", settled.id())
                      .text("settleTime", settled.time())
                      .put("settleRate", settled.rate())));
    }
    return rows.descendingMap().values().stream()
        .limit(call.parameters().positiveOr("limit", 20))
        .toList();
  }

  private static Row named(Contract contract) {
    return new Row().put("symbol", contract.name());
  }
}
