package dev.perpwire.sandbox.internal.edgex;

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
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** edgeX's public calls. */
final class EdgexMarket {

  private static final int MAX_CANDLES = 1000;
  private static final int MAX_FUNDING_PAGE = 1000;
  private static final BigDecimal INTEREST_RATE = new BigDecimal("0.00005");
  private static final BigDecimal PRICE_BAND = new BigDecimal("0.2");
  static final String[] PRICE_TYPES = {
    "LAST_PRICE", "INDEX_PRICE", "ORACLE_PRICE", "ASK1_PRICE", "BID1_PRICE", "OPEN_INTEREST"
  };
  static final String[] KLINE_TYPES =
      Arrays.stream(Interval.values())
          .filter(interval -> interval != Interval.MINUTE_3)
          .map(Interval::name)
          .toArray(String[]::new);

  private final Version version;
  private final Book book;

  EdgexMarket(Version version, Book book) {
    this.version = version;
    this.book = book;
  }

  void register(Routes routes) {
    routes.get("/public/meta/getServerTime", call -> new Row().text("timeMillis", call.now()));
    routes.get("/public/meta/getMetaData", call -> Assets.metadata(version, book));
    routes.get("/public/quote/getDepth", call -> List.of(depth(call)));
    routes.get("/public/quote/getTicker", this::tickers);
    routes.get("/public/quote/getKline", call -> klines(call, contract(call)));
    routes.get("/public/quote/getMultiContractKline", this::klinesByContract);
    routes.get("/public/quote/getMarketStatus", call -> status(contract(call)));
    routes.get("/public/funding/getLatestFundingRate", this::latestFunding);
    routes.get("/public/funding/getFundingRatePage", this::fundingHistory);
  }

  static String priceType(Parameters parameters, String name) {
    return parameters.oneOf(name, EdgexError.GATEWAY_INVALID_REQUEST, PRICE_TYPES);
  }

  private Contract contract(Call call) {
    return book.contract(call.parameters().text("contractId"));
  }

  /** An unknown contract is passed over. Without any, V1 answers for all and V2 for none. */
  private List<Contract> selected(Call call) {
    List<String> ids = call.parameters().list("contractId");
    if (ids.isEmpty()) {
      return version.number() == 1 ? book.contracts() : List.of();
    }
    return ids.stream()
        .flatMap(id ->
            book.markets().stream()
                .map(Market::contract)
                .filter(contract -> contract.id().equals(id)))
        .toList();
  }

  private Row depth(Call call) {
    Contract contract = contract(call);
    int levels =
        Integer.parseInt(
            call.parameters().oneOf("level", EdgexError.INVALID_DEPTH_LEVEL, "15", "200"));
    return named(contract)
        .put("level", levels)
        .put("depthType", "SNAPSHOT")
        .putEach(
            Long.toString(DepthChain.versionOf(book.market(contract))),
            "startVersion",
            "endVersion")
        .put("bids", side(contract, true, levels))
        .put("asks", side(contract, false, levels));
  }

  private List<Row> side(Contract contract, boolean bids, int levels) {
    return book.market(contract).depth(bids, levels).stream()
        .map(level -> new Row().put("price", level.price()).put("size", level.quantity()))
        .toList();
  }

  /** V2 answers with nothing unless it is asked for exactly one contract. */
  private List<Row> tickers(Call call) {
    if (version.number() == 2 && call.parameters().list("contractId").size() != 1) {
      return List.of();
    }
    return selected(call).stream().map(contract -> ticker(contract, call.now())).toList();
  }

  Row ticker(Contract contract, long now) {
    Market market = book.market(contract);
    Candle day = market.tape().lastDay(now);
    BigDecimal change = day.close().subtract(day.open());
    return withPrices(candle(contract, day), market.price(), market.indexPrice())
        // Unlike on the funding calls, this is the coming rate.
        .put("fundingRate", market.funding().nextRate())
        .text("fundingTime", market.funding().periodStart(now))
        .put("lastPrice", day.close())
        .put("priceChange", change)
        .put("priceChangePercent", Contract.divide(change, day.open()))
        .text("startTime", day.start())
        .text("endTime", now)
        .putIfPresent("openInterest", market.openInterest())
        .text("nextFundingTime", market.funding().periodEnd(now));
  }

  private List<Row> klinesByContract(Call call) {
    return call.parameters().requiredList("contractIdList").stream()
        .map(id ->
            new Row()
                .put("contractId", id)
                .put(
                    "klineList",
                    Row.toJson(klines(call, book.contract(id))).getAsJsonObject().get("dataList")))
        .toList();
  }

  private Row klines(Call call, Contract contract) {
    Parameters parameters = call.parameters();
    Interval interval =
        Interval.valueOf(
            parameters.oneOf("klineType", EdgexError.GATEWAY_INVALID_REQUEST, KLINE_TYPES));
    String priceType = priceType(parameters, "priceType");
    Page page = new Page(parameters, MAX_CANDLES);
    return page.of(
        starts(
            call,
            contract,
            page,
            interval,
            "filterBeginKlineTimeInclusive",
            "filterEndKlineTimeExclusive"),
        start -> start,
        start -> kline(contract, interval, priceType, start, call.now()));
  }

  Row kline(Contract contract, Interval interval, String priceType, long start, long now) {
    return candle(contract, book.market(contract).tape().candle(interval, start, now))
        .text("klineId", start)
        .text("klineTime", start)
        .put("klineType", interval.name())
        .put("priceType", priceType)
        .putEach(ZERO, "makerBuySize", "makerBuyValue");
  }

  /** Source of the narrower range of a closed market: a real V2 reply. */
  private Row status(Contract contract) {
    Market market = book.market(contract);
    BigDecimal band = market.price().multiply(PRICE_BAND);
    boolean closed = market.status() == Market.Status.CLOSED;
    return new Row()
        .put("contractId", Long.parseLong(contract.id()))
        .put("status", market.status() == Market.Status.TRADING)
        .put("force", false)
        .put("markPrice", market.price())
        .put("limitHighPrice", closed ? market.closedLimit(true) : market.price().add(band))
        .put("limitLowPrice", closed ? market.closedLimit(false) : market.price().subtract(band));
  }

  private List<Row> latestFunding(Call call) {
    long minute = Interval.MINUTE_1.start(call.now());
    return selected(call).stream()
        .map(book::market)
        .map(market ->
            presentFunding(market, minute, call.now())
                .put("forecastFundingRate", market.funding().nextRate()))
        .toList();
  }

  /** A row per settlement, and unless only those are asked for, one for every other minute. */
  private Row fundingHistory(Call call) {
    Market market = book.market(contract(call));
    Parameters parameters = call.parameters();
    Page page = new Page(parameters, MAX_FUNDING_PAGE);
    long begin = parameters.positiveOr("filterBeginTimeInclusive", 0);
    long last =
        Math.min(
            Math.min(parameters.positiveOr("filterEndTimeExclusive", Long.MAX_VALUE), page.below())
                - 1,
            call.now());
    Stream<Long> times =
        market.funding().until(last).map(Funding.Settlement::time).takeWhile(time -> time >= begin);
    if (!parameters.flag("filterSettlementFundingRate")) {
      times =
          Stream.concat(
              times,
              market
                  .tape()
                  .starts(Interval.MINUTE_1, begin, last)
                  .limit(MAX_FUNDING_PAGE + 1)
                  .boxed());
    }
    return page.of(
        times.distinct().sorted(Comparator.reverseOrder()),
        time -> time,
        time -> {
          Optional<Funding.Settlement> settled = market.funding().latest(time);
          BigDecimal price =
              settled
                  .filter(found -> found.time() == time)
                  .map(Funding.Settlement::price)
                  .orElse(market.tape().priceBefore(time));
          return withPrices(funding(market, time, settled), price, price)
              .put("forecastFundingRate", "");
        });
  }

  private Stream<Long> starts(
      Call call,
      Contract contract,
      Page page,
      Interval interval,
      String beginName,
      String endName) {
    long end = Math.min(call.parameters().positiveOr(endName, Long.MAX_VALUE), page.below());
    return book.market(contract)
        .tape()
        .starts(interval, call.parameters().positiveOr(beginName, 0), Math.min(end - 1, call.now()))
        .boxed();
  }

  Row presentFunding(Market market, long time, long now) {
    return withPrices(
        funding(market, time, market.funding().latest(now)), market.price(), market.indexPrice());
  }

  /** A contract that has never settled shows zeros for the rate and its time. */
  private static Row funding(Market market, long time, Optional<Funding.Settlement> settled) {
    Optional<Funding.Settlement> previous =
        settled.flatMap(last -> market.funding().latest(last.time() - 1));
    return new Row()
        .put("contractId", market.contract().id())
        .put("fundingRate", settled.map(Funding.Settlement::rate).orElse(ZERO))
        .text("fundingTime", settled.map(Funding.Settlement::time).orElse(0L))
        .text("fundingTimestamp", time)
        .put("isSettlement", settled.filter(last -> last.time() == time).isPresent())
        .put("predictedFundingRate", INTEREST_RATE)
        .put("previousFundingRate", previous.map(Funding.Settlement::rate).orElse(ZERO))
        .text("fundingRateIntervalMin", market.funding().interval().toMinutes());
  }

  private Row withPrices(Row row, BigDecimal mark, BigDecimal index) {
    row.put("indexPrice", index).put("oraclePrice", mark);
    return version.number() == 2 ? row.put("markPrice", mark) : row;
  }

  private static Row candle(Contract contract, Candle candle) {
    return named(contract)
        .put("open", candle.open())
        .put("high", candle.high())
        .put("low", candle.low())
        .put("close", candle.close())
        .text("trades", candle.trades())
        .put("size", candle.volume())
        .put("value", candle.value());
  }

  static Row named(Contract contract) {
    return new Row().put("contractId", contract.id()).put("contractName", contract.name());
  }
}
