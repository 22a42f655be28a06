package dev.perpwire.sandbox.internal.edgex;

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
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** edgeX's public calls. */
final class EdgexMarket {
  private static final Interval FUNDING = Assets.FUNDING_INTERVAL;
  private static final int MAX_CANDLES = 1000;
  private static final int MAX_FUNDING_PAGE = 100;
  private static final BigDecimal PRICE_BAND = new BigDecimal("0.2");
  private static final String[] KLINE_TYPES =
      Arrays.stream(Interval.values())
          .filter(interval -> interval != Interval.MINUTE_3)
          .map(Interval::name)
          .toArray(String[]::new);

  private final Version version;
  private final Book book;
  private final Market market;

  EdgexMarket(Version version, Book book, Market market) {
    this.version = version;
    this.book = book;
    this.market = market;
  }

  void register(Routes routes) {
    routes.get("/public/meta/getServerTime", call -> new Row().text("timeMillis", call.now()));
    routes.get("/public/meta/getMetaData", call -> Assets.metadata(version, book));
    routes.get("/public/quote/getDepth", call -> List.of(depth(call)));
    routes.get("/public/quote/getTicker", this::tickers);
    routes.get("/public/quote/getKline", this::klines);
    routes.get("/public/quote/getMarketStatus", call -> status(contract(call)));
    routes.get("/public/funding/getLatestFundingRate", this::latestFunding);
    routes.get("/public/funding/getFundingRatePage", this::fundingHistory);
  }

  static String priceType(Parameters parameters, String name) {
    return parameters.oneOf(
        name,
        EdgexError.GATEWAY_INVALID_REQUEST,
        "LAST_PRICE",
        "INDEX_PRICE",
        "ORACLE_PRICE",
        "ASK1_PRICE",
        "BID1_PRICE",
        "OPEN_INTEREST");
  }

  private Contract contract(Call call) {
    return book.contract(call.parameters().text("contractId"));
  }

  private List<Contract> selected(Call call) {
    List<String> ids = call.parameters().list("contractId");
    return ids.isEmpty() ? book.contracts() : ids.stream().map(book::contract).toList();
  }

  private Row depth(Call call) {
    Contract contract = contract(call);
    int levels =
        Integer.parseInt(
            call.parameters().oneOf("level", EdgexError.INVALID_DEPTH_LEVEL, "15", "200"));
    return named(contract)
        .put("level", levels)
        .put("depthType", "SNAPSHOT")
        .putEach(Long.toString(call.now() / 1000), "startVersion", "endVersion")
        .put("bids", side(contract, true, levels))
        .put("asks", side(contract, false, levels));
  }

  private static List<Row> side(Contract contract, boolean bids, int levels) {
    return Market.depth(contract, bids, levels).stream()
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

  private Row ticker(Contract contract, long now) {
    Market.Candle day = market.lastDay(contract, now);
    BigDecimal change = day.close().subtract(day.open());
    return withRates(candle(contract, day), contract, now)
        .put("lastPrice", day.close())
        .put("priceChange", change)
        .put("priceChangePercent", Contract.divide(change, day.open()))
        .text("startTime", day.start())
        .text("endTime", now)
        .put("openInterest", Market.openInterest(contract))
        .text("nextFundingTime", FUNDING.end(now));
  }

  private Row klines(Call call) {
    Parameters parameters = call.parameters();
    Contract contract = contract(call);
    Interval interval =
        Interval.valueOf(
            parameters.oneOf("klineType", EdgexError.GATEWAY_INVALID_REQUEST, KLINE_TYPES));
    String priceType = priceType(parameters, "priceType");
    Page page = new Page(parameters, MAX_CANDLES);
    return page.of(
        starts(
            call, page, interval, "filterBeginKlineTimeInclusive", "filterEndKlineTimeExclusive"),
        start -> start,
        start ->
            candle(contract, market.candle(contract, interval, start, call.now()))
                .text("klineId", start)
                .text("klineTime", start)
                .put("klineType", interval.name())
                .put("priceType", priceType)
                .putEach(ZERO, "makerBuySize", "makerBuyValue"));
  }

  private static Row status(Contract contract) {
    BigDecimal band = contract.price().multiply(PRICE_BAND);
    return new Row()
        .put("contractId", Long.parseLong(contract.id()))
        .put("status", true)
        .put("force", false)
        .put("markPrice", contract.price())
        .put("limitHighPrice", contract.price().add(band))
        .put("limitLowPrice", contract.price().subtract(band));
  }

  private List<Row> latestFunding(Call call) {
    long minute = Interval.MINUTE_1.start(call.now());
    return selected(call).stream()
        .map(
            contract ->
                funding(contract, minute).put("forecastFundingRate", Market.NEXT_FUNDING_RATE))
        .toList();
  }

  /** A row per minute, unless only settlements are asked for. */
  private Row fundingHistory(Call call) {
    Contract contract = contract(call);
    Page page = new Page(call.parameters(), MAX_FUNDING_PAGE);
    Interval spacing =
        call.parameters().flag("filterSettlementFundingRate") ? FUNDING : Interval.MINUTE_1;
    return page.of(
        starts(call, page, spacing, "filterBeginTimeInclusive", "filterEndTimeExclusive"),
        time -> time,
        time -> funding(contract, time).put("forecastFundingRate", ""));
  }

  private Stream<Long> starts(
      Call call, Page page, Interval interval, String beginName, String endName) {
    long end = Math.min(call.parameters().positiveOr(endName, Long.MAX_VALUE), page.below());
    return market
        .starts(interval, call.parameters().positiveOr(beginName, 0), Math.min(end - 1, call.now()))
        .boxed();
  }

  private Row funding(Contract contract, long minute) {
    return withRates(new Row().put("contractId", contract.id()), contract, minute)
        .text("fundingTimestamp", minute)
        .put("isSettlement", minute == FUNDING.start(minute))
        .put("predictedFundingRate", Market.NEXT_FUNDING_RATE)
        .put("previousFundingRate", Market.SETTLED_FUNDING_RATE)
        .put("fundingRateIntervalMin", Assets.FUNDING_MINUTES);
  }

  private Row withRates(Row row, Contract contract, long time) {
    row.putEach(contract.price(), "indexPrice", "oraclePrice")
        .put("fundingRate", Market.SETTLED_FUNDING_RATE)
        .text("fundingTime", FUNDING.start(time));
    return version.number() == 2 ? row.put("markPrice", contract.price()) : row;
  }

  private static Row candle(Contract contract, Market.Candle candle) {
    return named(contract)
        .put("open", candle.open())
        .put("high", candle.high())
        .put("low", candle.low())
        .put("close", candle.close())
        .text("trades", candle.trades())
        .put("size", candle.volume())
        .put("value", candle.value());
  }

  private static Row named(Contract contract) {
    return new Row().put("contractId", contract.id()).put("contractName", contract.name());
  }
}
