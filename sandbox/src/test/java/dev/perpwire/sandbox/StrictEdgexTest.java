package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrictEdgexTest {
  @AutoClose private final EdgexWire v1 = new EdgexWire(SandboxVenue.EDGEX_V1, Wire::strict);
  @AutoClose private final EdgexWire v2 = new EdgexWire(SandboxVenue.EDGEX_V2, Wire::strict);

  @Test
  void onlyAReduceOnlyOrderMayPassTheSizeCaps() {
    assertThat(
            v2.call("getMetadata", "")
                .at("data.contractList.0")
                .texts("maxOrderSize", "maxMarketPositionSize"))
        .containsExactly("100", "40");
    assertThat(v2.market(true, 40_001).code()).isEqualTo("INVALID_ORDER_SIZE");
    assertThat(v2.limit(true, 100_001, "66000", "IOC").code()).isEqualTo("INVALID_ORDER_SIZE");
    v2.market(true, 40_000);
    v2.limit(true, 100_000, "66000", "IOC");
    assertThat(v2.sandbox.positions().get(0).quantity()).isEqualByComparingTo("140");

    assertThat(v2.closeLong(140_000).code()).isEqualTo("SUCCESS");
    assertThat(v2.sandbox.positions()).isEmpty();
  }

  @Test
  void aReduceOnlyOrderNeedsAPositionUnlessItIsARepeat() {
    String close = v2.atMarket(false, 10) + "&reduceOnly=true&clientOrderId=close";
    v2.market(true, 10);
    v2.place(close);

    assertThat(v2.place(close).code()).isEqualTo("DUPLICATE_CLIENT_ORDER_ID");
    assertThat(v2.closeLong(10).code()).isEqualTo("ORDER_IS_REDUCE_ONLY_CANNOT_OPEN_POSITION");
  }

  @Test
  void anUnsignedLegIsRefusedAsAnInternalError() {
    JsonObject leg =
        v1.order(v1.atMarket(false, 10) + "&triggerPrice=60000&triggerPriceType=LAST_PRICE");
    leg.remove("l2Signature");
    JsonObject order = v1.order("isSetOpenSl=true");
    order.add("openSl", leg);

    assertThat(v1.send(v1.post("placeOrder", order, "placeholder")).code())
        .isEqualTo("GATEWAY_INTERNAL_ERROR");
    assertThat(v1.sandbox.orders()).isEmpty();
  }

  @Test
  void aFillsFirstCopyHasNoProfit() {
    v1.place("");
    StreamWire stream =
        new StreamWire(
            v1,
            "private",
            "?accountId=" + v1.sandbox.accountId(),
            Map.of("X-edgeX-Api-Timestamp", "" + Wire.START, "X-edgeX-Api-Signature", "any"));
    stream.drain();
    v1.sandbox.fill(v1.lastOrder().id());

    assertThat(stream.drain())
        .map(frame -> frame.at("content.data.orderFillTransaction.0"))
        .map(fill -> fill.text("censorStatus") + " " + fill.names().contains("realizePnl"))
        .containsExactly("INIT false", "CENSOR_SUCCESS true");
  }

  @Test
  void approvalMovesTheUpdateTimeOfAFillAndItsOrder() {
    v1.market(true, 10);
    v1.clock.advance(Duration.ofMinutes(7).minusMillis(1));
    assertThat(first("listFills").texts("censorStatus", "updatedTime"))
        .containsExactly("CENSOR_SUCCESS", "" + Wire.START);
    assertThat(first("listOrderHistory").texts("cumApprovedSize", "updatedTime"))
        .containsExactly("0", "" + Wire.START);

    v1.clock.advance(Duration.ofMillis(1));
    String now = "" + v1.clock.millis();
    assertThat(first("listFills").texts("censorStatus", "matchTime", "updatedTime"))
        .containsExactly("L2_APPROVED", "" + Wire.START, now);
    assertThat(first("listOrderHistory").texts("cumApprovedSize", "updatedTime"))
        .containsExactly("0.01", now);
  }

  @Test
  void version2FindsAnOrderThatHasJustEnded() {
    String query = "orderIdList=" + v2.market(true, 10).text("data.orderId");
    assertThat(v2.call("getOrders", query).at("data").each("status")).containsExactly("FILLED");

    v2.clock.advance(Duration.ofMinutes(1));
    assertThat(v2.call("getOrders", query).at("data").items()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"listPositionTransactions", "listCollateralTransactions"})
  void aLedgerOfVersion1CoversNinetyDays(String operationId) {
    v1.market(true, 10);
    v1.clock.advance(Duration.ofDays(90).plusMillis(1));
    String start = "filterStartCreatedTimeInclusive=" + Wire.START;
    String end = "&filterEndCreatedTimeExclusive=" + (v1.clock.millis() - 1);

    assertThat(v1.call(operationId, "").at("data.dataList").items()).isEmpty();
    assertThat(v1.call(operationId, start).code()).isEqualTo("INVALID_PARAMETER");
    assertThat(v1.call(operationId, start + end).at("data.dataList").items()).isNotEmpty();
  }

  @Test
  void version1GivesNoReasonForARefusedHandshake() {
    okhttp3.Response refusal =
        StreamWire.refusal(() ->
            new StreamWire(
                v1,
                "private",
                "?accountId=42",
                Map.of("X-edgeX-Api-Timestamp", "" + Wire.START, "X-edgeX-Api-Signature", "any")));

    assertThat(refusal.code()).isEqualTo(400);
    assertThat(refusal.header("Content-Length")).isEqualTo("0");
  }

  @Test
  void thirtyPublicCallsPassForEachSignedOne() {
    try (Wire tight =
        new EdgexWire(
            SandboxVenue.EDGEX_V2,
            builder -> builder.strict(true).requestLimit(1, Duration.ofSeconds(1)))) {
      assertThat(
              IntStream.range(0, 31)
                  .mapToObj(i -> tight.call("getServerTime", "").code())
                  .toList()
                  .indexOf("RATE_LIMIT_EXCEEDED"))
          .isEqualTo(30);
    }
  }

  private Answer first(String list) {
    return v1.call(list, "").at("data.dataList.0");
  }
}
