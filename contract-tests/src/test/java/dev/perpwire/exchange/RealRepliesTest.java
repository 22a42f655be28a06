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
import dev.perpwire.FundingPayment;
import dev.perpwire.MarginMode;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.testing.Recording;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The values mapped from replies that vendors published or that were recorded from venues. */
@Tag("shared")
class RealRepliesTest {
  private static final String REV = "BTC-PERP-REV";

  @AutoClose private Desk desk;

  @Test
  void bhexMarketData() {
    openBhex();
    captured("listTickers", "broker/bhex-ticker-24hr-all");
    captured("getDepth", "broker/bhex-depth");
    captured("listTrades", "broker/bhex-trades");
    captured("listKlines", "broker/bhex-klines");

    assertExactly(
        desk.market.instrument("BTC-SWAP"),
        """
        symbol=BTC-SWAP id=BTC-SWAP tickSize=0.1 stepSize=1 minQuantity=1 minNotional=0.000001
        contractSize=1 inverse=true baseAsset=BTC quoteAsset=USDT marginAsset=BTC
        maxLeverage=100 maintenanceMarginRate=0.005 indexName=BTCUSDT
        """);
    assertExactly(
        desk.market.ticker(REV),
        """
        symbol=BTC-PERP-REV lastPrice=8297.6 open=8556.1 high=8590.5 low=8189 volume=236557294
        time=2020-01-24T02:41:06.439Z
        """);
    assertExactly(desk.market.orderBook("BTC-SWAP", 1).bids().get(0), "price=8297 quantity=40497");
    assertExactly(
        desk.market.trades("BTC-SWAP").get(1), // An uptick.
        "time=2020-01-24T02:38:55.439Z price=8292.9 quantity=8613 takerSide=BUY");
    assertExactly(
        desk.market.candles("BTC-SWAP", CandleInterval.MINUTE_1, Instant.EPOCH, Desk.START).get(2),
        "openTime=2020-04-26T13:06:00Z open=0.1761 high=0.1848 low=0.1761 close=0.1848 volume=53");
  }

  @Test
  void bhexFundingFromEitherCall() {
    openBhex();
    documented("listContracts", "/contracts");
    assertHas(
        desk.market.fundingRate(REV),
        "lastRate=0.000038494841395324 nextRate=0.000088260431150408 nextTime=2020-08-31T20:00:00Z");

    captured("listFundingRates", "broker/bhex-funding-rate");
    assertExactly(
        desk.market.fundingRate(REV),
        "symbol=BTC-PERP-REV nextRate=-0.00002113609440504 nextTime=2020-01-23T20:00:00Z");
  }

  @Test
  void bhexOrdersAndAccount() {
    openBhex();
    desk.always("listOpenOrders", Fault.reply(200, "[]"));
    captured("listOpenOrders", "broker/bhex-open-orders");
    captured("cancelOrder", "broker/bhex-order-cancel");
    captured("getBalances", "broker/bhex-account");
    documented("listFills", "/myTrades");
    documented("listPositions", "/positions");

    assertExactly(
        desk.orders.cancelAll(REV).canceled().get(0),
        """
        id=617549770304599296 clientOrderId=test-001 symbol=BTC-PERP-REV type=LIMIT status=CANCELED
        side=SELL quantity=100 price=10000 timeInForce=GTC reduceOnly=false filledQuantity=0
        createdAt=2020-05-01T17:21:09.383Z
        """);
    assertExactly(desk.account.balances().get(1), "asset=TBTC total=0.5 available=0.5");
    assertExactly(
        desk.orders.fills(REV).iterator().next(),
        """
        id=469968263995080704 orderId=469968263793737728 symbol=BTC-PERP-REV side=BUY price=8531.17
        quantity=100 fee=0.00000586 feeAsset=TBTC realizedPnl=100.1 time=2019-10-11T02:23:02.848Z
        """);
    assertExactly(
        desk.account.positions().get(0),
        """
        symbol=BTC-PERP-REV side=LONG quantity=1100 entryPrice=8183.11 liquidationPrice=7523.65
        leverage=6 margin=0.01251335 unrealizedPnl=0.00608975 baseQuantity=0.134423220511517
        valuedAt=2026-01-15T12:00:30Z
        """);
  }

  @Test
  void aceSettingsAndOrder() {
    desk = new Desk(Venue.ACE);
    documented("getBrokerInfo", "/brokerInfo");
    documented("getTradeSetting", "/getTradeSetting");
    documented("getOrder", "/getOrder");

    assertThat(desk.account.marginMode("BTC-PERP-USDT")).contains(MarginMode.CROSS);
    assertHas(desk.market.instrument("BTC-PERP-USDT"), "tickSize=0.01 inverse=true baseAsset=BTC");
    assertHas(
        desk.orders.get("BTC-PERP-USDT", "469965509788581888"),
        "status=OPEN price=8502.34 quantity=222 timeInForce=GTC reduceOnly=false updatedAt=-");
  }

  @Test
  void doexOrdersAndAccount() {
    desk = new Desk(Venue.DOEX);
    documented("placeOrder", "/order");
    documented("listOpenOrders", "/open_orders");
    documented("listPositions", "/positions");

    documented("getLeverage", "/query_leverage_merge");

    assertHas(desk.place(desk.bid()), "id=1858796203149438464 status=UNKNOWN filledQuantity=-");
    assertHas(
        desk.orders.open(desk.symbol).toList().get(0),
        "id=1858825391386471936 type=LIMIT status=OPEN side=BUY price=9595.6 quantity=111");
    assertExactly(
        desk.account.positions().get(0),
        """
        symbol=BTC-SWAP-USDT side=LONG quantity=100 id=1858796203241713152 entryPrice=95430 leverage=0.99 margin=961.4842
        unrealizedPnl=2.1743 marginMode=ISOLATED baseQuantity=0.1 valuedAt=2026-01-15T12:00:31Z
        """);
    documented("getBalances", "/account");
    assertExactly(
        desk.account.balances().get(0), "asset=ETH total=10000 available=10000 equity=10000");
    assertThat(desk.account.leverage(desk.symbol, PositionSide.LONG)).isEmpty();
  }

  @Test
  void doexMinimums() {
    desk = new Desk(Venue.DOEX);
    captured("getBrokerInfo", "broker/doex-broker-info");

    assertThatThrownBy(() ->
            desk.place(OrderRequest.limit("1000BONK-SWAP-USDT", Side.BUY, dec("100"), dec("0.03"))))
        .hasMessageContainingAll("minimum notional of 20", "the nearest valid one is 607");
  }

  @Test
  void edgexV1Account() {
    desk = new Desk(Venue.EDGEX_V1);
    captured("getMetadata", "edgex/v1-getMetaData-testnet");
    captured("getAccountAsset", "edgex/v1-getAccountAsset");
    captured("getAccountAsset", "edgex/v1-getAccountAsset");
    captured("getAccount", "edgex/v1-getAccountById");

    assertHas(
        desk.account.balances().get(0),
        "asset=USDT total=15.791238609240472316741943359375 available=13.83655");
    assertHas(
        desk.account.positions().get(0),
        """
        symbol=BTCUSDT side=LONG quantity=0.001 entryPrice=97444.5 liquidationPrice=82354.9
        leverage=50 unrealizedPnl=0.289926609240472316741943359375 marginMode=-
        """);
    assertThat(desk.account.leverage("BTCUSDT", PositionSide.LONG)).contains(dec("50"));
  }

  @Test
  void edgexV1OrdersAndFunding() {
    desk = new Desk(Venue.EDGEX_V1);
    documented("listOrderHistory", "/getHistoryOrderPage");
    documented("listFills", "/getHistoryOrderFillTransactionPage");
    captured("listFundingRates", "edgex/v1-getLatestFundingRate");

    assertExactly(
        desk.orders.history("BTCUSDT").iterator().next(),
        """
        id=564815695875932430 clientOrderId=553364074986685 symbol=BTCUSDT type=LIMIT status=FILLED
        side=BUY quantity=0.001 price=97444.5 timeInForce=GTC reduceOnly=false filledQuantity=0.001
        averagePrice=97444.5 createdAt=2024-12-20T02:42:35.665Z updatedAt=2024-12-20T02:43:37.992Z
        liquidation=false
        """);
    assertExactly(
        desk.orders.fills("BTCUSDT").iterator().next(),
        """
        id=564815957260763406 orderId=564815695875932430 symbol=BTCUSDT side=BUY price=97444.5
        quantity=0.001 fee=0.01754 feeAsset=USDT realizedPnl=0 maker=true
        time=2024-12-20T02:43:37.982Z liquidation=false deleveraging=false
        """);
    assertHas(
        desk.market.fundingRate("BTCUSDT"),
        "lastRate=-0.00005537 nextRate=-0.00012293 nextTime=2024-12-19T12:00:00Z");
  }

  @Test
  void edgexV2MarketData() {
    desk = new Desk(Venue.EDGEX_V2);
    captured("getMetadata", "edgex/v2-getMetaData");
    captured("getTicker", "edgex/v2-getTicker");
    captured("getDepth", "edgex/v2-getDepth");
    captured("listKlines", "edgex/v2-getKline");
    Instant hour = Instant.ofEpochMilli(1_794_769_200_000L);

    assertExactly(
        desk.market.instrument("ETHUSDC"),
        """
        symbol=ETHUSDC id=30000002 tickSize=0.01 stepSize=0.01 minQuantity=0.03 contractSize=1
        inverse=false baseAsset=ETH quoteAsset=USDC marginAsset=USDC maxQuantity=1500
        maxMarketQuantity=600 maxLeverage=100 makerFeeRate=0.0004 takerFeeRate=0.00045
        maintenanceMarginRate=0.005
        tradable=true closeOnly=false
        """);
    assertExactly(
        desk.market.ticker("BTCUSDC"),
        """
        symbol=BTCUSDC lastPrice=64979.5 open=64216 high=66031.3 low=61975.1 volume=6756.743
        openInterest=2464.409 markPrice=64984.035737476061920173 indexPrice=65019.7787668343
        """);
    assertExactly(
        desk.market.orderBook("BTCUSDC", 2).asks().get(1), "price=64980.1 quantity=1.233");
    assertExactly(
        desk.market.candles("BTCUSDC", CandleInterval.HOUR_1, hour, Instant.MAX).get(0),
        "open=64679.3 high=65113.5 low=64647.2 close=64890.1 volume=110.34 openTime=" + hour);
  }

  @Test
  void edgexV1OrdersOfARealAccount() {
    desk = new Desk(Venue.EDGEX_V1);
    ofAccount("listOrderHistory", "v1-getHistoryOrderPage");
    ofAccount("listOpenOrders", "v1-getActiveOrderPage-untriggered");
    List<Order> history = desk.orders.history("BTCUSDT").toList();

    assertThat(history).hasSize(9);
    assertHas(
        history.get(0),
        "type=LIMIT status=CANCELED price=10 filledQuantity=0 averagePrice=- cancelCause=REQUESTED");
    assertHas(
        history.get(2),
        """
        type=MARKET status=FILLED side=SELL price=- reduceOnly=true timeInForce=IOC
        filledQuantity=0.001 averagePrice=102481.9 cancelCause=-
        """);
    assertExactly(
        history.get(6), // A stop-loss leg that fired.
        """
        id=900000000000001091 clientOrderId=7478306000676905 symbol=BTCUSDT type=STOP_MARKET
        status=FILLED side=SELL quantity=0.001 triggerPrice=104300.3 timeInForce=IOC reduceOnly=true
        filledQuantity=0.001 averagePrice=104300 createdAt=2025-11-10T08:01:28.305Z
        updatedAt=2025-11-11T13:30:54.612Z liquidation=false parentOrderId=900000000000001056
        """);
    assertHas(
        history.get(7), // Its fellow.
        "type=TAKE_PROFIT_MARKET status=CANCELED triggerPrice=108663.9 cancelCause=COULD_NOT_FILL");
    assertHas(
        desk.orders.open("BTCUSDT").toList().get(0),
        "type=TAKE_PROFIT_LIMIT status=UNTRIGGERED price=20 triggerPrice=10 filledQuantity=0");
  }

  @Test
  void edgexV1FillsAndFundingOfARealAccount() {
    desk = new Desk(Venue.EDGEX_V1);
    ofAccount("listFills", "v1-getHistoryOrderFillTransactionPage");
    ofAccount("listPositionTransactions", "v1-getPositionTransactionPage-funding");
    List<Fill> fills = desk.orders.fills("BTCUSDT").toList();
    List<FundingPayment> payments = desk.account.fundingPayments("BTCUSDT", Instant.EPOCH).toList();

    assertExactly(
        fills.get(0),
        """
        id=900000000000001301 orderId=900000000000001294 symbol=BTCUSDT side=SELL price=102481.9
        quantity=0.001 fee=0.038943 feeAsset=USDT realizedPnl=0.39 maker=false
        time=2025-11-13T13:29:40.637Z liquidation=false deleveraging=false
        """);
    // Each close gains the difference of its price and the entry's, before fees.
    assertThat(fills)
        .map(fill -> Facts.plain(fill.realizedPnl().orElseThrow()))
        .containsExactly("0.39", "0", "1.994", "-2.1229", "0", "0");
    assertExactly(
        payments.get(0), // A long pays at a positive rate.
        """
        id=900000000000001147 symbol=BTCUSDT amount=-0.005301 asset=USDT rate=0.00005
        time=2025-11-11T00:00:00Z
        """);
    assertThat(payments.stream().map(FundingPayment::amount).reduce(BigDecimal::add))
        .contains(dec("-0.021152"));

    ofAccount("listPositionTransactions", "v1-getPositionTransactionPage-closes");
    assertThat(desk.account.fundingPayments("BTCUSDT", Instant.EPOCH).toList()).isEmpty();
  }

  private void ofAccount(String operationId, String name) {
    desk.answer(operationId, Recording.read(Recording.ACCOUNT, name + ".json"));
  }

  private void openBhex() {
    desk = new Desk(Venue.BHEX);
    captured("getBrokerInfo", "broker/bhex-broker-info");
  }

  private void captured(String operationId, String name) {
    desk.answer(operationId, Recording.read("captured", name + ".json"));
  }

  private void documented(String operationId, String pathEnd) {
    String spec = desk.exchange.venue().name().toLowerCase(Locale.ROOT).replace('_', '-');
    String all = Recording.read("", "documented-operations.json");
    JsonObject operation =
        JsonParser.parseString(all).getAsJsonArray().asList().stream()
            .map(JsonElement::getAsJsonObject)
            .filter(it -> it.get("spec").getAsString().equals(spec))
            .filter(it -> it.get("path").getAsString().endsWith(pathEnd))
            .findFirst()
            .orElseThrow();
    desk.answer(operationId, operation.getAsJsonArray("examples").get(0).toString());
  }
}
