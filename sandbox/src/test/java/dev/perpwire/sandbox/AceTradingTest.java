package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class AceTradingTest {
  private static final String BTC = "symbolId=BTC-SWAP-USDT";

  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.ACE);

  @Test
  void theSideMustFitThePositionMode() {
    assertThat(wire.place("side=BUY").code()).isEqualTo("-1117");

    wire.call("setPositionMode", BTC + "&positionMode=1");

    assertThat(wire.place("side=BUY_OPEN").code()).isEqualTo("-1117");
    assertThat(wire.place("side=BUY").text("status")).isEqualTo("NEW");
  }

  @Test
  void thePositionModeIsFixedWhileOrdersAreOpen() {
    wire.place("");

    assertThat(wire.call("setPositionMode", BTC + "&positionMode=1").code()).isEqualTo("-1130");
    assertThat(wire.call("getTradeSetting", BTC).text("positionMode")).isEqualTo("0");
  }

  @Test
  void oneWayModeNetsAndReduceOnlyCannotReverse() {
    wire.call("setPositionMode", BTC + "&positionMode=1");
    wire.place("side=BUY&priceType=MARKET&price=0");

    assertThat(wire.place("side=SELL&quantity=11&isReduceOnly=true").code()).isEqualTo("-1156");
    wire.place("side=SELL&quantity=13&priceType=MARKET&price=0");

    assertThat(wire.call("listPositions", "").items())
        .extracting(position -> position.texts("side", "position"))
        .containsExactly(List.of("SHORT", "3"));
  }

  @Test
  void ordersTakeTheContractsSettings() {
    wire.call("setLeverage", BTC + "&leverage=20");
    wire.call("setMarginMode", BTC + "&marginMode=0");

    assertThat(wire.call("getTradeSetting", BTC).texts("leverage", "marginMode"))
        .containsExactly("20", "0");
    assertThat(wire.place("isPostOnly=true").texts("leverage", "marginLocked", "isPostOnly"))
        .containsExactly("20", "32", "true");
  }
}
