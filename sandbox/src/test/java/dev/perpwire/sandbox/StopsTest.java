package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopsTest {
  private static final String SELL_STOP = "orderType=STOP&side=SELL_CLOSE&clientOrderId=s&";

  @AutoClose private final BrokerWire broker = new BrokerWire(SandboxVenue.ACE);
  @AutoClose private final EdgexWire edgex = new EdgexWire(SandboxVenue.EDGEX_V2, Wire::matching);

  @Test
  void aBrokerStopLivesOnAsANewOrder() {
    broker.market(true, 10);
    String stop = broker.place(SELL_STOP + "triggerPrice=64000&price=63900").text("orderId");
    broker.setPrice("64000.1");
    assertThat(broker.lastOrder().state()).isEqualTo(SandboxOrder.State.OPEN);

    broker.setPrice("64000");

    assertThat(broker.call("getOrder", "orderType=STOP&clientOrderId=s").texts("orderId", "status"))
        .containsExactly(stop, "ORDER_FILLED");
    assertThat(broker.call("getOrder", "orderType=STOP&clientOrderId=s").names())
        .doesNotContain("executedOrderId");
    Answer order = broker.call("getOrder", "clientOrderId=s");
    assertThat(order.texts("orderType", "status", "avgPrice"))
        .containsExactly("LIMIT", "FILLED", "63999.9");
    assertThat(order.text("orderId")).isNotEqualTo(stop);
    assertThat(broker.sandbox.orders().get(1).state()).isEqualTo(SandboxOrder.State.TRIGGERED);
  }

  @Test
  void aBrokerTriggerMayBeOffTheTickAndIsShownCut() {
    broker.market(true, 10);
    assertThat(broker.place(SELL_STOP + "triggerPrice=66000.07&price=65900").text("triggerPrice"))
        .isEqualTo("66000");

    broker.setPrice("66000");
    assertThat(broker.fills()).hasSize(1);
    broker.setPrice("66000.1");
    assertThat(broker.fills()).hasSize(2);
  }

  @Test
  void aGapLeavesAFiredStopLimitResting() {
    broker.market(true, 10);
    broker.place(SELL_STOP + "triggerPrice=64000&price=63900");

    broker.setPrice("63000");

    assertThat(broker.call("listOpenOrders", "").each("price")).containsExactly("63900");
    assertThat(broker.sandbox.positions()).hasSize(1);
  }

  @Test
  void aBrokerSellStopAboveTheMarketWaitsAsATakeProfit() {
    broker.market(true, 10);
    broker.place(SELL_STOP + "triggerPrice=66000&price=65900");

    broker.setPrice("64000");
    broker.setPrice("66000");

    assertThat(broker.fills()).containsExactly("10@65000.1", "10@65999.9");
  }

  @Test
  void aBrokerStopThatOutlivesItsPositionIsRejected() {
    broker.market(true, 10);
    broker.place(SELL_STOP + "triggerPrice=64000&price=63900");
    broker.closeLong(1);

    broker.setPrice("64000");

    assertThat(broker.call("listOrderHistory", "orderType=STOP").each("status"))
        .containsExactly("ORDER_REJECTED");
    assertThat(broker.call("cancelOrder", "orderType=STOP&clientOrderId=s").code())
        .isEqualTo("-1143");
  }

  @ParameterizedTest
  @CsvSource({
    "STOP_MARKET,true,66000,10@66000.1",
    "STOP_MARKET,false,64000,10@63999.9",
    "TAKE_PROFIT_MARKET,true,64000,10@64000.1",
    "TAKE_PROFIT_MARKET,false,66000,10@65999.9"
  })
  void anEdgexOrderFiresInTheDirectionOfItsTypeAndSide(
      String type, boolean isBuy, int trigger, String fill) {
    String id = edgex.place(conditional(type, isBuy, trigger, "LAST_PRICE")).text("data.orderId");
    edgex.setPrice(Integer.toString(130_000 - trigger));
    assertThat(edgex.fills()).isEmpty();

    edgex.setPrice(Integer.toString(trigger));

    assertThat(edgex.fills()).containsExactly(fill);
    assertThat(
            edgex
                .call("listOrderHistory", "")
                .at("data.dataList.0")
                .texts("id", "triggerPriceValue", "triggerTime"))
        .containsExactly(id, Integer.toString(trigger), Long.toString(Wire.START));
  }

  @Test
  void anOwnTradeFiresAStopOnTheLastPriceButNotOneOnTheOracle() {
    edgex.sandbox.setDepth(edgex.btc(), 200, edgex.lots(1));
    edgex.place(conditional("STOP_MARKET", true, 65001, "ORACLE_PRICE"));
    edgex.place(conditional("STOP_MARKET", true, 65001, "LAST_PRICE"));

    edgex.market(true, 10);

    assertThat(edgex.sandbox.orders())
        .extracting(SandboxOrder::state)
        .containsExactly(
            SandboxOrder.State.OPEN, SandboxOrder.State.FILLED, SandboxOrder.State.FILLED);
  }

  @Test
  void anEdgexStopWithoutMarginIsCancelledWhenItFires() {
    edgex.place(conditional("STOP_MARKET", true, 66000, "LAST_PRICE"));
    edgex.sandbox.setBalance("USDC", BigDecimal.TEN);

    edgex.setPrice("66000");

    assertThat(edgex.call("listOrderHistory", "").text("data.dataList.0.cancelReason"))
        .isEqualTo("MARGIN_NOT_ENOUGH");
  }

  @ParameterizedTest
  @CsvSource({"66000,10@65999.9", "62000,10@61999.9"})
  void legsComeToLifeWithTheirParentAndOneEndsTheOther(String price, String exit) {
    JsonObject order = edgex.order("isSetOpenTp=true&isSetOpenSl=true");
    order.add("openTp", edgex.order(conditional("MARKET", false, 66000, "LAST_PRICE")));
    order.add("openSl", edgex.order(conditional("MARKET", false, 63000, "LAST_PRICE")));
    String parent = edgex.send(edgex.post("placeOrder", order, "placeholder")).text("data.orderId");
    edgex.setPrice("67000");
    assertThat(edgex.sandbox.orders()).hasSize(1);

    edgex.setPrice("64000");
    assertThat(edgex.call("listOpenOrders", "").at("data.dataList").items())
        .extracting(leg ->
            leg.texts("type", "status", "reduceOnly", "isPositionTpsl", "openTpslParentOrderId"))
        .containsExactlyInAnyOrder(
            List.of("STOP_MARKET", "UNTRIGGERED", "true", "true", parent),
            List.of("TAKE_PROFIT_MARKET", "UNTRIGGERED", "true", "true", parent));
    edgex.setPrice(price);

    assertThat(edgex.fills()).containsExactly("10@64000", exit);
    assertThat(edgex.call("listOpenOrders", "").at("data.dataList").items()).isEmpty();
    assertThat(
            edgex
                .call("listOrderHistory", "filterStatusList=CANCELED")
                .at("data.dataList")
                .each("cancelReason"))
        .containsExactly("COULD_NOT_FILL");
  }

  private String conditional(String type, boolean isBuy, int trigger, String source) {
    return edgex.atMarket(isBuy, 10)
        + "&type=%s&triggerPrice=%d&triggerPriceType=%s".formatted(type, trigger, source);
  }
}
