package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClosedMarketTest {
  private static final String BTC = "BTCUSDC";

  @AutoClose private final EdgexWire wire = new EdgexWire(SandboxVenue.EDGEX_V2, Wire::matching);

  @ParameterizedTest
  @CsvSource({"64349.9,MARKET_CLOSED", "64350,SUCCESS", "65650,SUCCESS", "65650.1,MARKET_CLOSED"})
  void aLimitOrderMustLieNearTheClosingPrice(String price, String code) {
    wire.sandbox.closeMarket(BTC);
    wire.setPrice("65500");
    wire.sandbox.closeMarket(BTC);

    assertThat(wire.limit(true, 10, price, "GTC").code()).isEqualTo(code);
  }

  @Test
  void aMarketOrderWaitsForTheOpening() {
    wire.market(true, 10);
    wire.sandbox.closeMarket(BTC);
    assertThat(wire.closeLong(10).code()).isEqualTo("MARKET_CLOSED");

    wire.sandbox.resume(BTC);
    assertThat(wire.closeLong(10).code()).isEqualTo("SUCCESS");
  }

  @Test
  void aStopMarketProtectsNothingButAStopLimitInRangeDoes() {
    wire.market(true, 10);
    wire.sandbox.closeMarket(BTC);
    String trigger = "&reduceOnly=true&triggerPriceType=LAST_PRICE&triggerPrice=";
    wire.place(wire.atMarket(false, 10) + "&type=STOP_MARKET" + trigger + 64900);
    wire.place("side=SELL&type=STOP_LIMIT&price=64400" + trigger + 64800);

    wire.setPrice("64900");
    assertThat(wire.call("listOrderHistory", "").text("data.dataList.0.cancelReason"))
        .isEqualTo("COULD_NOT_FILL");
    assertThat(wire.sandbox.positions()).hasSize(1);
    wire.setPrice("64800");
    assertThat(wire.sandbox.positions()).isEmpty();
  }

  @Test
  void theStatusAndTheTickerShowItWhileTheListingStaysOpen() {
    StreamWire stream = StreamWire.open(wire, "public", "");
    stream.send("{'type':'subscribe','channel':'ticker.30000001'}").drain();

    wire.sandbox.closeMarket(BTC);
    assertThat(
            wire.call("getMarketStatus", "contractId=$BTC")
                .at("data")
                .texts("status", "limitLowPrice", "limitHighPrice"))
        .containsExactly("false", "64350", "65650");
    assertThat(
            wire.call("getMetadata", "").at("data.contractList.0").texts("isStock", "enableTrade"))
        .containsOnly("true");
    wire.sandbox.resume(BTC);

    assertThat(stream.drain())
        .map(it -> it.text("content.data.0.marketOpen"))
        .containsExactly("false", "true");
    assertThat(wire.call("getMetadata", "").text("data.contractList.0.isStock")).isEqualTo("true");
  }

  @Test
  void aBrokerHasNoMarketThatCloses() {
    try (Sandbox ace = Sandbox.start(SandboxVenue.ACE)) {
      assertThatThrownBy(() -> ace.closeMarket(ace.symbol()))
          .isInstanceOf(IllegalStateException.class)
          .hasMessageContaining("Only edgeX");
    }
  }
}
