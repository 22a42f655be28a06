package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
class EdgexTradingTest {
  private static final String MARKET =
      "type=MARKET&timeInForce=IMMEDIATE_OR_CANCEL&price=0&l2Value=";
  private static final String TRIGGER = "triggerPrice=60000&triggerPriceType=LAST_PRICE";

  @AutoClose private final EdgexWire wire;

  EdgexTradingTest(SandboxVenue venue) {
    wire = new EdgexWire(venue);
  }

  @ParameterizedTest
  @CsvSource({
    "clientOrderId=first,DUPLICATE_CLIENT_ORDER_ID",
    "contractId=1,INVALID_CONTRACT_ID",
    "accountId=1,INVALID_ACCOUNT_ID",
    "price=64000.05,INVALID_ORDER_PRICE",
    "price=0,INVALID_ORDER_PRICE",
    "type=MARKET,INVALID_ORDER_MARKET_PRICE",
    "l2Value=640.0000001,INVALID_ORDER_L2_VALUE",
    "size=0.0015,INVALID_ORDER_SIZE",
    "size=0.0005,ORDER_SIZE_EXCEED_MIN_ORDER_SIZE",
    "price=0.05,ORDER_LIMIT_PRICE_BELOW_MIN_BUY_PRICE",
    "size=5000,INSUFFICIENT_BALANCE",
    "side=buy,GATEWAY_INVALID_REQUEST",
    "type=STOP_LIMIT,GATEWAY_PARAM_REQUIRED",
    "expireTime=1,INVALID_PARAMETER",
    "l2Nonce=1,INVALID_L2_FIELD",
    "l2Size=0.02,INVALID_L2_FIELD",
    "l2Value=641,INVALID_L2_FIELD",
    "l2LimitFee=0.319999,INVALID_L2_FIELD",
    "l2LimitFee=0.3200001,INVALID_L2_FIELD",
    "l2ExpireTime=1795826361528,INVALID_L2_FIELD",
    "l2Signature=12,INVALID_L2_SIGNATURE",
    "isSetOpenTp=true,GATEWAY_PARAM_REQUIRED"
  })
  void refusesABadOrder(String changes, String code) {
    wire.place("clientOrderId=first");

    assertThat(wire.place(changes).code()).isEqualTo(code);
    assertThat(wire.sandbox.orders()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({
    MARKET + "6500,FILLED,UNKNOWN_ORDER_CANCEL_REASON",
    MARKET + "650,CANCELED,COULD_NOT_FILL",
    "timeInForce=FILL_OR_KILL,CANCELED,COULD_NOT_FILL",
    "timeInForce=POST_ONLY&price=66000,CANCELED,COULD_NOT_FILL",
    "reduceOnly=true&" + MARKET + "6500,CANCELED,REDUCE_ONLY_CANCELED"
  })
  void anOrderThatEndsAtOnceIsOnlyInTheHistory(String changes, String status, String reason) {
    String id = wire.place(changes).text("data.orderId");

    assertThat(wire.call("getOrders", "orderIdList=" + id).at("data").items()).isEmpty();
    assertThat(
            wire.call("listOrderHistory", "")
                .at("data.dataList.0")
                .texts("id", "status", "cancelReason"))
        .containsExactly(id, status, reason);
  }

  @Test
  void aCancelGivesAVerdictPerOrder() {
    wire.place("clientOrderId=open");
    wire.place("clientOrderId=filled&" + MARKET + "6500");
    wire.place("clientOrderId=ended&timeInForce=FILL_OR_KILL");

    assertThat(
            wire.call("cancelOrdersByClientId", "clientOrderIdList=open,filled,ended,unknown")
                .at("data.cancelResultMap")
                .texts("open", "filled", "ended", "unknown"))
        .containsExactly(
            "SUCCESS", "FAILED_ORDER_FILLED", "SUCCESS_ORDER_CANCELED", "FAILED_ORDER_NOT_FOUND");
  }

  @Test
  void cancelAllHonoursItsFilters() {
    String limit = wire.place("").text("data.orderId");
    wire.place("type=STOP_LIMIT&" + TRIGGER);

    assertThat(
            wire.call("cancelAllOrders", "filterOrderTypeList=LIMIT")
                .at("data.cancelResultMap")
                .names())
        .containsExactly(limit);
    assertThat(wire.call("listOpenOrders", "").at("data.dataList").each("status"))
        .containsExactly("UNTRIGGERED");
  }

  @Test
  void ordersPageByToken() {
    Stream.of("a", "b", "c").forEach(id -> wire.place("clientOrderId=" + id));

    Answer first = wire.call("listOpenOrders", "size=2").at("data");
    Answer second =
        wire.call("listOpenOrders", "size=2&offsetData=" + first.text("nextPageOffsetData"))
            .at("data");

    assertThat(first.at("dataList").each("clientOrderId")).containsExactly("c", "b");
    assertThat(second.texts("dataList.0.clientOrderId", "nextPageOffsetData"))
        .containsExactly("a", "");
    assertThat(wire.call("listOrderHistory", "size=101").code()).isEqualTo("INVALID_GET_PAGE_SIZE");
  }

  @Test
  void aFilledSellMakesAShortPosition() {
    wire.sandbox.fill(wire.place("side=SELL&price=66000").text("data.orderId"));

    assertThat(
            wire.call("listFills", "")
                .at("data.dataList.0")
                .texts("fillValue", "fillFee", "realizePnl", "direction"))
        .containsExactly("660", "0.132", "-0.132", "MAKER");
    assertThat(
            wire.call("getAccountAsset", "")
                .at("data")
                .texts(
                    "positionList.0.openSize",
                    "positionAssetList.0.unrealizePnl",
                    "collateralList.0.amount",
                    "collateralAssetModelList.0.totalEquity"))
        .containsExactly("-0.01", "10", "10000659.868", "10000009.868");
  }

  @Test
  void positionsAndCollateralCanBeAskedForById() {
    wire.place(MARKET + "6500");

    assertThat(wire.call("listPositions", "contractIdList=$BTC").at("data").each("openValue"))
        .containsExactly("650.001");
    assertThat(wire.call("listCollateral", "coinIdList=1000").at("data").each("amount"))
        .containsExactly("9999349.6739995");
    assertThat(wire.call("listCollateral", "coinIdList=7").at("data").items()).isEmpty();
  }

  @Test
  void leverageChangesOnlyWithoutOpenOrders() {
    String id = wire.place("").text("data.orderId");
    assertThat(wire.call("setLeverage", "contractId=$BTC&leverage=2").code())
        .isEqualTo("ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER");

    wire.call("cancelOrders", "orderIdList=" + id);
    wire.call("setLeverage", "contractId=$BTC&leverage=2");

    assertThat(
            wire.call("getAccount", "")
                .text("data.contractIdToTradeSetting." + wire.btc() + ".maxLeverage"))
        .isEqualTo("2");
    assertThat(wire.call("getMaxOrderSize", "contractId=$BTC&price=50000").text("data.maxBuySize"))
        .isEqualTo("400");
  }

  @Test
  void aLegMustCloseAndIsEchoed() {
    JsonObject order = wire.order("isSetOpenSl=true");
    order.add("openSl", wire.order("side=BUY&" + TRIGGER));
    assertThat(wire.send(wire.post("placeOrder", order, "placeholder")).code())
        .isEqualTo("INVALID_PARAMETER");

    order.add("openSl", wire.order("side=SELL&" + TRIGGER));
    wire.send(wire.post("placeOrder", order, "placeholder"));

    assertThat(
            wire.call("listOpenOrders", "")
                .at("data.dataList.0")
                .texts("openSl.triggerPrice", "openTp.triggerPrice"))
        .containsExactly("60000", "");
  }

  @ParameterizedTest
  @CsvSource({"60000,SUCCESS", "60001,INVALID_TIMESTAMP", "-60001,INVALID_TIMESTAMP"})
  void allowsAMinuteOfSkew(long skew, String code) {
    HttpRequest.Builder request = wire.request("getAccount", "");
    wire.clock.advance(Duration.ofMillis(skew));

    assertThat(wire.send(request).code()).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(strings = {"{", "[]", "{accountId:1}"})
  void refusesABodyThatIsNotAJsonObject(String body) {
    assertThat(
            wire.send(wire.restingOrder("c1").POST(HttpRequest.BodyPublishers.ofString(body)))
                .text("msg"))
        .contains("cannot be decoded");
  }
}
