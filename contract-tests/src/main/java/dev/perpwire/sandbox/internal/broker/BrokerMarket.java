package dev.perpwire.sandbox.internal.broker;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.book.Book;
import dev.perpwire.sandbox.internal.book.Contract;
import dev.perpwire.sandbox.internal.book.Interval;
import dev.perpwire.sandbox.internal.book.Market;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Public market data on BHEX, ACE and DOEX. */
final class BrokerMarket {
  private static final Interval FUNDING = Interval.HOUR_8;
  private static final int MAX_CANDLES = 1000;
  private static final int MAX_LEVELS = 200;

  private final Book book;
  private final Market market;

  BrokerMarket(Book book, Market market) {
    this.book = book;
    this.market = market;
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
        call -> oneOrAll(call, contract -> named(contract).put("price", contract.price())));
    routes.get(
        "/quote/v1/contract/ticker/bookTicker", call -> oneOrAll(call, BrokerMarket::bookTicker));
    routes.get("/contract/v1/fundingRate", this::funding);
    routes.get("/contract/v1/historyFundingRate", this::fundingHistory);
  }

  private Contract contract(Call call) {
    return book.contract(call.parameters().text("symbol"));
  }

  private List<Contract> selected(Call call) {
    return call.parameters().has("symbol") ? List.of(contract(call)) : book.contracts();
  }

  private Object oneOrAll(Call call, Function<Contract, Row> view) {
    List<Row> rows = selected(call).stream().map(view).toList();
    return call.parameters().has("symbol") ? rows.get(0) : rows;
  }

  private Row index(Call call) {
    Row prices = new Row();
    for (Contract contract : book.contracts()) {
      String name = BrokerViews.indexName(contract);
      if (call.parameters().text("symbol", name).equals(name)) {
        prices.put(name, contract.price());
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

  private static List<List<BigDecimal>> side(Contract contract, boolean bids, long levels) {
    return Market.depth(contract, bids, levels).stream()
        .map(level -> List.of(level.price(), level.quantity()))
        .toList();
  }

  /** On this platform {@code isBuyerMaker} is true when the taker bought, despite its name. */
  private List<Row> trades(Call call) {
    return Market.trades(contract(call), call.parameters().positiveOr("limit", 500), call.now())
        .stream()
        .map(
            trade ->
                new Row()
                    .put("price", trade.price())
                    .put("qty", trade.quantity())
                    .put("time", trade.time())
                    .put("isBuyerMaker", trade.takerBought()))
        .toList();
  }

  /** The last bars up to the end win, and a start counts only beside an end. */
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
    return market
        .starts(interval, first, last)
        .limit(Math.min(parameters.positiveOr("limit", MAX_CANDLES), MAX_CANDLES))
        .sorted()
        .mapToObj(start -> kline(market.candle(contract, interval, start, call.now())))
        .toList();
  }

  private static List<Object> kline(Market.Candle bar) {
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
    Market.Candle day = market.lastDay(contract, call.now());
    Row row =
        named(contract)
            .put("time", call.now())
            .put("lastPrice", day.close())
            .put("openPrice", day.open())
            .put("highPrice", day.high())
            .put("lowPrice", day.low())
            .put("volume", day.volume())
            .put("quoteVolume", day.value())
            .put("openInterest", Market.openInterest(contract));
    return call.parameters().has("symbol")
        ? row.put("bestBidPrice", contract.bid()).put("bestAskPrice", contract.ask())
        : row;
  }

  private static Row bookTicker(Contract contract) {
    return named(contract)
        .put("bidPrice", contract.bid())
        .put("askPrice", contract.ask())
        .putEach(Market.depth(contract, true, 1).get(0).quantity(), "bidQty", "askQty");
  }

  private Row summary(Contract contract, long now) {
    Market.Candle day = market.lastDay(contract, now);
    return named(contract)
        .putEach(contract.name(), "symbolName", "baseToken")
        .put("quoteToken", contract.marginAsset())
        .putEach(contract.price(), "lastPrice", "indexPrice")
        .put("baseVolume", day.volume())
        .put("quoteVolume", day.value())
        .put("bid", contract.bid())
        .put("ask", contract.ask())
        .put("high", day.high())
        .put("low", day.low())
        .put("productType", "futures")
        .put("openInterest", Market.openInterest(contract))
        .put("index", BrokerViews.indexName(contract))
        .put("indexBaseToken", "USDT")
        .text("startTs", day.start() / 1000)
        .text("endTs", now / 1000)
        .put("fundingRate", Market.SETTLED_FUNDING_RATE)
        .put("nextFundingRate", Market.NEXT_FUNDING_RATE)
        .put("nextFundingRateTs", FUNDING.end(now) / 1000);
  }

  private List<Row> funding(Call call) {
    if (call.parameters().has("state")) {
      call.parameters().oneOf("state", BrokerError.BAD_VALUE, "current");
    }
    return selected(call).stream()
        .map(
            contract ->
                named(contract)
                    .text("intervalStart", FUNDING.start(call.now()))
                    .text("intervalEnd", FUNDING.end(call.now()))
                    .put("rate", Market.NEXT_FUNDING_RATE))
        .toList();
  }

  /** A settlement's id is its time plus the contract's place in the list. */
  private List<Row> fundingHistory(Call call) {
    List<Contract> contracts = selected(call);
    long below = call.parameters().positiveOr("fromId", Long.MAX_VALUE);
    long above = call.parameters().positiveOr("endId", 0);
    List<Row> rows = new ArrayList<>();
    for (long time : market.starts(FUNDING, 0, Math.min(below, call.now())).toArray()) {
      for (int place = book.contracts().size() - 1; place >= 0; place--) {
        Contract contract = book.contracts().get(place);
        long id = time + place;
        if (id < below && id > above && contracts.contains(contract)) {
          rows.add(
              named(contract)
                  .text("id", id)
                  .text("settleTime", time)
                  .put("settleRate", Market.SETTLED_FUNDING_RATE));
        }
      }
    }
    return rows.stream().limit(call.parameters().positiveOr("limit", 20)).toList();
  }

  private static Row named(Contract contract) {
    return new Row().put("symbol", contract.name());
  }
}
