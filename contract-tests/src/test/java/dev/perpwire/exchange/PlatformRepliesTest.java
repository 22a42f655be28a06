package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertExactly;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.CandleInterval;
import dev.perpwire.Fill;
import dev.perpwire.FundingRate;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.Ticker;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.testing.Recording;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The values mapped from the replies of the broker platform's server code. */
@Tag("shared")
class PlatformRepliesTest {
  private static final String BTC = "BTC-SWAP-USDT";

  /** Its display name is LUNC-SWAP-USDT. */
  private static final String LUNA = "LUNA-SWAP-USDT";

  @AutoClose private final Desk desk = new Desk(Venue.BHEX);

  PlatformRepliesTest() {
    desk.always("getBrokerInfo", Fault.reply(200, text("get-brokerInfo")));
  }

  static Stream<Recording> repliesWithOrders() {
    return Recording.in(Recording.PLATFORM).stream().filter(it -> it.text().contains("origQty"));
  }

  @ParameterizedTest
  @MethodSource("repliesWithOrders")
  void everyOrderKeepsItsTerms(Recording reply) {
    JsonElement body = JsonParser.parseString(reply.text());
    for (JsonElement each : body.isJsonArray() ? body.getAsJsonArray().asList() : List.of(body)) {
      JsonObject row = each.getAsJsonObject();
      Order order = order(row.toString());
      String side = stated(row, "side");

      assertHas(
          order,
          "id=%s symbol=%s side=%s reduceOnly=%s quantity=%s filledQuantity=%s triggerPrice=%s"
              .formatted(
                  stated(row, "orderId"),
                  stated(row, "symbol"),
                  side.replaceFirst("_.*", ""),
                  side.endsWith("_CLOSE"),
                  stated(row, "origQty"),
                  stated(row, "executedQty"),
                  stated(row, "triggerPrice")));
      assertThat(order.status()).isNotEqualTo(OrderStatus.UNKNOWN);
      assertThat(order.type()).isNotEqualTo(OrderType.UNKNOWN);
    }
  }

  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          post-order-new,               type=LIMIT status=OPEN price=58499.9 timeInForce=POST_ONLY averagePrice=-
          post-order-canceled,          type=LIMIT status=CANCELED price=60000.3 timeInForce=IOC
          post-order-filled,            type=MARKET status=FILLED price=- averagePrice=65000.1 reduceOnly=false
          post-order-filled-2,          type=MARKET status=FILLED price=- averagePrice=64999.9 reduceOnly=true
          post-order-filled-3,          symbol=BTC-SWAP type=MARKET side=BUY price=- averagePrice=65000.1
          get-getOrder-filled-2,        symbol=BTC-SWAP type=LIMIT side=SELL price=59000.7 averagePrice=64999.9
          get-getOrder-rejected,        type=LIMIT status=REJECTED filledQuantity=0
          delete-order-cancel-canceled, status=CANCELED createdAt=2026-12-21T03:24:37.273Z updatedAt=2026-12-21T03:24:37.861Z
          post-order-order-new,         type=STOP_LIMIT status=UNTRIGGERED price=59000.7 timeInForce=- updatedAt=-
          get-getOrder-order-canceled,  type=STOP_LIMIT status=CANCELED
          get-getOrder-order-filled,    type=STOP_LIMIT status=TRIGGERED filledQuantity=- triggeredOrderId=-
          get-getOrder-order-rejected,  type=STOP_LIMIT status=REJECTED
          """)
  void eachKindOfOrder(String name, String expected) {
    assertHas(order(text(name)), expected);
  }

  @Test
  void aFiredStopIsFollowedToItsOrder() {
    Order stop = order(text("get-getOrder-order-filled"));
    desk.sandbox.faults(request ->
        Optional.of(request)
            .filter(it -> it.operationId().equals("getOrder"))
            .map(it -> "STOP".equals(it.parameters().get("orderType")) ? "order-" : "")
            .map(kind -> Fault.reply(200, text("get-getOrder-" + kind + "filled"))));

    assertHas(
        desk.orders.awaitFinal(stop, Duration.ofSeconds(5)),
        "id=912345678901234030 status=FILLED filledQuantity=3 averagePrice=64999.9");
  }

  @Test
  void fills() {
    answer("listFills", "get-myTrades-3");
    List<Fill> fills = desk.orders.fills(BTC).toList();

    assertThat(fills).map(it -> it.quantity().intValueExact()).containsExactly(2, 5, 3, 2, 2, 5, 5);
    assertExactly(
        fills.get(1),
        """
        id=912345678901234065 orderId=912345678901234063 symbol=BTC-SWAP-USDT side=SELL price=64999.9
        quantity=5 fee=0.0243 feeAsset=USDT realizedPnl=-0.0001 time=2026-12-21T03:27:36.498Z
        """);
  }

  @Test
  void balances() {
    answer("getBalances", "get-account");

    assertExactly(desk.account.balances().get(1), "asset=XRP total=50000 available=50000");
  }

  @Test
  void positions() {
    desk.always("listPositions", Fault.reply(200, text("get-positions-2")));
    assertExactly(
        desk.account.positions().get(0),
        """
        symbol=BTC-SWAP-USDT side=LONG quantity=12 entryPrice=65000.1 liquidationPrice=58500.1
        leverage=10 margin=7.8 unrealizedPnl=-0.0002 baseQuantity=0.0012 valuedAt=2026-01-15T12:00:30Z
        """);

    desk.always("listPositions", Fault.reply(200, text("get-positions-3")));
    assertExactly(
        desk.account.positions().get(0),
        """
        symbol=BTC-SWAP side=SHORT quantity=1 entryPrice=64999.9 liquidationPrice=72222.1 leverage=10
        margin=0.00000153 unrealizedPnl=0 baseQuantity=0.00001538463905329085
        valuedAt=2026-01-15T12:00:30Z
        """);
  }

  @Test
  void instruments() {
    assertExactly(
        desk.market.instrument("ETH-SWAP-USDT"),
        """
        symbol=ETH-SWAP-USDT id=ETH-SWAP-USDT tickSize=0.01 stepSize=1 minQuantity=2 minNotional=10
        contractSize=0.001 inverse=false baseAsset=ETH quoteAsset=USDT marginAsset=USDT
        maxLeverage=50 maintenanceMarginRate=0.005 indexName=ETHUSDT
        """);
    assertHas(desk.market.instrument("XRP-SWAP"), "inverse=true baseAsset=XRP marginAsset=XRP");
    assertHas(desk.market.instrument(LUNA), "symbol=LUNA-SWAP-USDT tickSize=0.001 baseAsset=LUNA");
  }

  @Test
  void tickers() {
    answer("listTickers", "get-quote-ticker-24hr");
    answer("listTickers", "get-quote-ticker-24hr-2");
    List<Ticker> all = desk.market.tickers();

    assertThat(all)
        .map(it -> Facts.plain(it.lastPrice().orElseThrow()))
        .containsExactly("65000", "65000", "1.03", "0.00000095", "5", "3000");
    assertHas(all.get(4), "symbol=" + LUNA);
    assertExactly(
        desk.market.ticker(BTC),
        """
        symbol=BTC-SWAP-USDT lastPrice=65000 bestBid=64999.9 bestAsk=65000.1 open=65000 high=65000
        low=65000 volume=1000 openInterest=123456 time=2026-12-21T03:24:43.643Z
        """);
  }

  @Test
  void bookTradesAndCandles() {
    answer("getDepth", "get-quote-depth");
    answer("listTrades", "get-quote-trades");
    answer("listKlines", "get-quote-klines");
    Instant first = Instant.parse("2026-12-21T03:25:00Z");
    desk.pass(Duration.between(Desk.START, first.plusSeconds(180)));

    assertExactly(desk.market.orderBook(BTC, 1).asks().get(0), "price=65000.1 quantity=5");
    assertExactly(
        desk.market.trades(BTC).get(0),
        "time=2026-12-21T03:24:10.359Z price=65000 quantity=3 takerSide=SELL");
    assertExactly(
        desk.market.candles(BTC, CandleInterval.MINUTE_1, first, first.plusSeconds(180)).get(2),
        "openTime=2026-12-21T03:27:00Z open=65000 high=65000 low=65000 close=65000 volume=32");
  }

  @Test
  void anIndexThatIsLeftOutIsNoPrice() {
    answer("getIndex", "get-quote-index");

    assertThatThrownBy(() -> desk.market.indexPrice(BTC))
        .isInstanceOf(UnreadableReplyException.class);
  }

  @Test
  void fundingFromTheSummaries() {
    answer("listContracts", "get-contracts");
    answer("listFundingHistory", "get-historyFundingRate-2");
    List<FundingRate> rates = desk.market.fundingRates();

    assertThat(rates).hasSize(6);
    assertThat(rates.get(3).lastRate()).contains(dec("0"));
    assertExactly(
        rates.get(4),
        "symbol=LUNA-SWAP-USDT lastRate=0.0001 nextRate=-0.00000025 nextTime=2026-12-21T08:00:00Z");
  }

  @Test
  void fundingFromTheOtherCalls() {
    desk.answer("listContracts", "[]");
    answer("listFundingRates", "get-fundingRate");
    answer("listFundingHistory", "get-historyFundingRate");

    assertExactly(
        desk.market.fundingRate(BTC),
        """
        symbol=BTC-SWAP-USDT lastRate=0.0001 nextRate=-0.00000025 nextTime=2026-12-21T08:00:00Z
        interval=PT8H
        """);
  }

  private Order order(String body) {
    JsonObject row = JsonParser.parseString(body).getAsJsonObject();
    desk.answer("getOrder", body);
    return desk.orders.get(stated(row, "symbol"), stated(row, "orderId"));
  }

  private void answer(String operationId, String name) {
    desk.answer(operationId, text(name));
  }

  private static String stated(JsonObject row, String name) {
    return row.has(name) ? row.get(name).getAsString() : "-";
  }

  private static String text(String name) {
    return Recording.read(Recording.PLATFORM, "rest-" + name + ".json");
  }
}
