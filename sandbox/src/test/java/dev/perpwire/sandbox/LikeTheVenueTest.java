package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpRequest;
import java.util.Base64;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Oddities of the real venues, which a bot must meet here first. */
class LikeTheVenueTest {
  private static final String BTC = "symbol=BTC-SWAP-USDT";

  @AutoClose private final BrokerWire bhex = new BrokerWire(SandboxVenue.BHEX, Wire::matching);
  @AutoClose private final EdgexWire edgex = new EdgexWire(SandboxVenue.EDGEX_V2);

  @ParameterizedTest
  @CsvSource({
    "contract/fundingRate,listFundingRates,200",
    "contract/openOrders,listOpenOrders,400",
    "quote/v1/contract/klines,listKlines,200",
    "quote/v1/ticker/24hr,listTickers,200",
    "quote/v1/depth,getDepth,200",
    "quote/v1/time,getServerTime,200",
    "quote/v1/ping,ping,200",
    "contract/order,'',400",
    "contract/nothing,'',404"
  })
  void aBrokerRouteHasSeveralSpellings(String path, String operationId, int status) {
    URI uri = URI.create(bhex.sandbox.baseUrl() + "/openapi/" + path + "?interval=1d&" + BTC);

    assertThat(bhex.raw(HttpRequest.newBuilder(uri)).statusCode()).isEqualTo(status);
    assertThat(bhex.sandbox.requests().get(0).operationId()).isEqualTo(operationId);
  }

  @Test
  void theVendorsJavaSdkFindsItsListenKeyAndItsMarketSocket() {
    String signed = bhex.request("createListenKey", "").build().uri().toString();
    URI keys = URI.create(signed.replace("/v1/", "/account/v1/"));
    StreamWire market = StreamWire.open(bhex, "marketV1", "/%7B%22topic%22:%22depth%22%7D");

    assertThat(bhex.raw(bhex.request("createListenKey", "").uri(keys)).body())
        .contains("listenKey");
    assertThat(
            market
                .send("{'symbol':'BTC-SWAP-USDT','topic':'depth','event':'sub'}")
                .only()
                .text("topic"))
        .isEqualTo("depth");
  }

  @Test
  void aBrokerKeepsOnlyTheNewest3500Bars() {
    long oldest = (Wire.START / 60_000 - 3499) * 60_000;

    assertThat(bhex.call("listKlines", BTC + "&interval=1m&endTime=" + oldest).each("0"))
        .containsExactly(Long.toString(oldest));
    assertThat(bhex.call("listKlines", BTC + "&interval=1m&endTime=" + (oldest - 1)).items())
        .isEmpty();
  }

  @Test
  void aDelistedContractsOrdersShortenABrokersPageButCanBeCancelled() {
    bhex.place("symbol=ETH-SWAP-USDT&price=3000");
    String hidden = bhex.place("").text("orderId");
    bhex.sandbox.delist("BTC-SWAP-USDT");

    assertThat(bhex.call("listOpenOrders", "limit=1").items()).isEmpty();
    assertThat(bhex.call("listOpenOrders", "").each("symbol")).containsExactly("ETH-SWAP-USDT");
    assertThat(bhex.call("cancelOrder", "orderId=" + hidden).text("status")).isEqualTo("CANCELED");
  }

  @Test
  void aBatchCancelTakesTheOppositeSideOfAnInverseContract() {
    bhex.place("symbol=BTC-SWAP");
    bhex.place("symbol=BTC-SWAP&side=SELL_OPEN&price=66000");

    bhex.call("cancelAllOrders", "symbol=BTC-SWAP&side=BUY");

    assertThat(bhex.call("listOpenOrders", "").each("side")).containsExactly("BUY_OPEN");
  }

  @Test
  void aStopThatIsNotFoundComesBackBlank() {
    assertThat(
            bhex.call("getOrder", "orderType=STOP&clientOrderId=none").texts("orderId", "symbol"))
        .containsExactly("0", "");
  }

  @Test
  void aceNamesADisplayGroupAsTheUnderlying() {
    try (Wire ace = new BrokerWire(SandboxVenue.ACE)) {
      assertThat(ace.call("getBrokerInfo", "").at("contracts").each("underlying"))
          .containsOnly("USDT_MARGINED");
    }
  }

  @Test
  void aBrokerTakesLimitMakerAsAnOrderType() {
    assertThat(bhex.place("orderType=LIMIT_MAKER").text("orderType")).isEqualTo("LIMIT_MAKER");
    assertThat(bhex.place("orderType=LIMIT_MAKER&price=66000").code()).isEqualTo("-1158");
  }

  @Test
  void aBrokerPositionsLeverageMovesAndItCannotBeClosedPastLiquidation() {
    bhex.limit(true, 10, "65000", "GTC");
    bhex.setPrice("62000");

    // Worth 620, on 65 of margin less 30 of loss.
    assertThat(bhex.call("listPositions", "").text("0.leverage")).isEqualTo("17.71");
    assertThat(bhex.place("side=SELL_CLOSE&price=58000").code()).isEqualTo("-1149");
  }

  @ParameterizedTest
  @CsvSource({
    "getTicker,contractId=39999999",
    "listFundingRates,contractId=39999999",
    "listFundingRates,''"
  })
  void edgexAnswersForNoContractWithAnEmptyList(String operationId, String parameters) {
    assertThat(edgex.call(operationId, parameters).at("data").items()).isEmpty();
  }

  @Test
  void anEdgexTickerShowsTheComingRateAndTheFundingCallTheSettledOne() {
    edgex.sandbox.settleFunding("BTCUSDC", new BigDecimal("0.003"));
    edgex.sandbox.scheduleFunding("BTCUSDC", new BigDecimal("0.007"));

    assertThat(edgex.call("getTicker", "contractId=$BTC").text("data.0.fundingRate"))
        .isEqualTo("0.007");
    assertThat(
            edgex
                .call("listFundingRates", "contractId=$BTC")
                .at("data.0")
                .texts("fundingRate", "forecastFundingRate"))
        .containsExactly("0.003", "0.007");
    assertThat(
            edgex
                .call("listFundingHistory", "contractId=$BTC&size=2")
                .at("data.dataList")
                .each("isSettlement"))
        .containsExactly("true", "false");
    assertThat(
            edgex
                .call(
                    "listFundingHistory", "contractId=$BTC&size=2&filterSettlementFundingRate=true")
                .at("data.dataList")
                .each("fundingRate"))
        .containsExactly("0.003", "0.0001");
  }

  @Test
  void anEdgexMarketOrderMustBeImmediate() {
    assertThat(edgex.place(edgex.atMarket(true, 10) + "&timeInForce=GOOD_TIL_CANCEL").code())
        .isEqualTo("INVALID_PARAMETER");
  }

  @Test
  void theMarginModeMapLeavesOutUntouchedContracts() {
    assertThat(edgex.call("getAccount", "").at("data.contractIdToMarginMode").names()).isEmpty();
  }

  @Test
  void marketDataThatNamesAnAccountMustBeSignedForIt() {
    try (EdgexWire wire =
        new EdgexWire(SandboxVenue.EDGEX_V2, builder -> builder.checkSignatures(true))) {
      String own = "accountId=" + wire.sandbox.accountId() + "&contractId=30000001&level=15";
      String other = "accountId=42&contractId=30000001&level=15";

      assertThat(depth(wire, own, own)).contains("SUCCESS");
      assertThat(depth(wire, own, other)).contains("SIGNATURE_ERROR");
      assertThat(depth(wire, other, other)).contains("INVALID_ACCOUNT_ID");
      assertThat(wire.raw(wire.unsigned("getDepth", own, "")).body())
          .contains("GATEWAY_HEADER_REQUIRED");
      assertThat(wire.send(wire.unsigned("getDepth", "contractId=30000001&level=15", "")).code())
          .isEqualTo("SUCCESS");
    }
  }

  private static String depth(EdgexWire wire, String query, String signedQuery) {
    String key = Base64.getEncoder().encodeToString(wire.sandbox.secret().getBytes(UTF_8));
    String signature = Wire.hmac(key, Wire.START + "GET" + wire.path("getDepth") + signedQuery);
    return wire.raw(wire.signed(wire.unsigned("getDepth", query, ""), signature)).body();
  }
}
