package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokerTradingTest {
  private static final String MARKET = "priceType=MARKET&price=0";
  private static final String STOP = "orderType=STOP&triggerPrice=66000&price=66100";

  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.BHEX);

  @ParameterizedTest
  @CsvSource({
    "clientOrderId=first,-1141",
    "symbol=NOPE,-1130",
    "price=64000.05,-1134",
    "price=10000000,-1132",
    "price=0,-1105",
    "price=6.4E4,-1004",
    "quantity=1.5,-1137",
    "quantity=0,-1136",
    "quantity=10000000000,-1135",
    "quantity=1000000,-1131",
    "leverage=,-1105",
    "leverage=101,-1149",
    "side=BUY,-1117",
    "orderType=MARKET,-1116",
    "timeInForce=gtc,-1115",
    "priceType=BEST,-1154",
    "side=SELL_CLOSE,-1156",
    "timeInForce=LIMIT_MAKER&price=65000.1,-1158",
    "orderType=STOP&triggerPrice=-1,-1133",
    "orderType=STOP,-1105"
  })
  void refusesABadOrder(String changes, String code) {
    wire.place("clientOrderId=first");

    assertThat(wire.place(changes).code()).isEqualTo(code);
    assertThat(wire.sandbox.orders()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    "price=66000,NEW,LIMIT,GTC,0",
    "timeInForce=LIMIT_MAKER,NEW,LIMIT_MAKER,GTC,0",
    "timeInForce=IOC,CANCELED,LIMIT,IOC,0",
    "timeInForce=FOK&price=66000,FILLED,LIMIT,FOK,65000.1",
    MARKET + ",FILLED,LIMIT,IOC,65000.1",
    "priceType=MARKET,CANCELED,LIMIT,IOC,0"
  })
  void settlesOnlyOrdersThatCannotRest(
      String changes, String status, String type, String timeInForce, String average) {
    assertThat(wire.place(changes).texts("status", "orderType", "timeInForce", "avgPrice"))
        .containsExactly(status, type, timeInForce, average);
  }

  @Test
  void aPartFillMovesTheOrderThePositionAndTheBalance() {
    String id = wire.place("").text("orderId");

    wire.sandbox.fill(id, new BigDecimal("4"));

    assertThat(
            wire.call("getOrder", "orderId=" + id)
                .texts("status", "executedQty", "marginLocked", "fees.0.fee"))
        .containsExactly("PARTIALLY_FILLED", "4", "76.8", "0.0512");
    assertThat(
            wire.call("listPositions", "")
                .at("0")
                .texts("side", "position", "avgPrice", "leverage", "unrealizedPnL"))
        .containsExactly("LONG", "4", "64000", "5", "4");
    assertThat(
            wire.call("getBalances", "")
                .at("USDT")
                .texts("total", "positionMargin", "orderMargin", "availableMargin"))
        .containsExactly("9999999.9488", "51.2", "76.8", "9999871.9488");
  }

  @Test
  void closingRealisesTheProfitAndFreesTheMargin() {
    wire.sandbox.fill(wire.place("").text("orderId"));

    assertThat(wire.place("side=SELL_CLOSE&" + MARKET).text("orderType")).isEqualTo("MARKET");

    assertThat(wire.call("listFills", "").at("0").texts("price", "pnl", "fee"))
        .containsExactly("64999.9", "9.999", "0.3249995");
    assertThat(wire.call("listPositions", "").items()).isEmpty();
    assertThat(wire.call("getBalances", "").at("USDT").texts("total", "availableMargin"))
        .containsOnly("10000009.5460005");
  }

  @Test
  void anInverseContractIsMarginedAndPaidInTheCoin() {
    wire.sandbox.fill(wire.place("symbol=BTC-SWAP&quantity=52000&price=52000").text("orderId"));

    assertThat(
            wire.call("listPositions", "symbol=BTC-SWAP")
                .at("0")
                .texts("avgPrice", "margin", "unrealizedPnL"))
        .containsExactly("52000", "0.2", "0.2");
    assertThat(wire.call("getBalances", "").text("BTC.total")).isEqualTo("99.9998");
  }

  @Test
  void openClosingOrdersReserveThePosition() {
    wire.place(MARKET);
    wire.place("side=SELL_CLOSE&quantity=7&price=70000");

    assertThat(wire.place("side=SELL_CLOSE&quantity=4&price=70000").code()).isEqualTo("-1156");
    assertThat(wire.call("listPositions", "side=LONG").each("available")).containsExactly("3");
  }

  @Test
  void marginCanBeAddedButNotDrained() {
    wire.sandbox.fill(wire.place("").text("orderId"));
    String position = "symbol=BTC-SWAP-USDT&side=LONG&amount=";

    assertThat(wire.call("modifyMargin", position + "2").text("margin")).isEqualTo("130");
    assertThat(wire.call("modifyMargin", position + "-130").code()).isEqualTo("-1161");
  }

  @Test
  void aCancelSaysWhyItCameTooLate() {
    wire.place("clientOrderId=resting");
    wire.place("clientOrderId=filled&" + MARKET);

    assertThat(wire.call("cancelOrder", "clientOrderId=resting").texts("status", "marginLocked"))
        .containsExactly("CANCELED", "0");
    assertThat(
            Stream.of("resting", "filled", "unknown")
                .map(id -> wire.call("cancelOrder", "clientOrderId=" + id).code()))
        .containsExactly("-1142", "-1139", "-2013");
  }

  @Test
  void stopOrdersAreKeptApart() {
    Answer stop = wire.place("clientOrderId=s1&" + STOP);
    wire.place("");

    wire.call("cancelAllOrders", "symbol=BTC-SWAP-USDT");

    assertThat(stop.names()).doesNotContain("updateTime", "executedQty", "timeInForce");
    assertThat(wire.call("getOrder", "clientOrderId=s1").code()).isEqualTo("-2013");
    assertThat(wire.call("listOpenOrders", "").items()).isEmpty();
    assertThat(wire.call("listOpenOrders", "orderType=STOP").each("status"))
        .containsExactly("ORDER_NEW");
  }

  @Test
  void aClosingStopIsCancelledIfThePositionHasGone() {
    wire.place(MARKET);
    String stop = wire.place("side=SELL_CLOSE&" + STOP).text("orderId");
    wire.place("side=SELL_CLOSE&" + MARKET);

    wire.sandbox.fill(stop);

    assertThat(wire.call("listOrderHistory", "orderType=STOP").each("status"))
        .containsExactly("ORDER_CANCELED");
    assertThat(wire.call("listPositions", "").items()).isEmpty();
  }

  @Test
  void ordersPageNewestFirstByTwenty() {
    List<String> ids =
        IntStream.range(0, 22).mapToObj(i -> wire.place("").text("orderId")).toList();

    assertThat(wire.call("listOpenOrders", "").each("orderId"))
        .hasSize(20)
        .startsWith(ids.get(21))
        .endsWith(ids.get(2));
    assertThat(wire.call("listOpenOrders", "orderId=" + ids.get(2)).each("orderId"))
        .containsExactly(ids.get(1), ids.get(0));
  }

  @Test
  void fillsPageInEitherDirection() {
    IntStream.rangeClosed(1, 5).forEach(size -> wire.place(MARKET + "&quantity=" + size));
    List<String> ids = wire.call("listFills", "").each("tradeId");

    assertThat(wire.call("listFills", "fromId=" + ids.get(2)).each("quantity"))
        .containsExactly("2", "1");
    assertThat(wire.call("listFills", "toId=" + ids.get(2)).each("quantity"))
        .containsExactly("4", "5");
    assertThat(
            wire.call("listFills", "fromId=" + ids.get(0) + "&toId=" + ids.get(3)).each("quantity"))
        .containsExactly("4", "3");
  }
}
