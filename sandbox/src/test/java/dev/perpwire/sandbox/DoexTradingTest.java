package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoexTradingTest {
  private static final String BTC = "symbol_id=BTC-SWAP-USDT";
  private static final String MARKET = "price_type=MARKET_PRICE&price=0";

  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.DOEX);

  @ParameterizedTest
  @CsvSource({
    "type=STOP,-1116",
    "is_long=0,-1155",
    "side=BUY_CLOSE,-1155",
    "price_type=MARKET,-1154",
    "time_in_force=LIMIT_MAKER,-1115"
  })
  void refusesABadOrder(String changes, String code) {
    assertThat(wire.place(changes).code()).isEqualTo(code);
  }

  @Test
  void usesTwoOrderModels() {
    String id = wire.place("").text("orderId");

    assertThat(wire.call("listOpenOrders", BTC).at("0").texts("symbolId", "margin", "amount"))
        .containsExactly("BTC-SWAP-USDT", "128", "640000");
    assertThat(wire.call("getOrder", "orderId=" + id).texts("symbol", "marginLocked"))
        .containsExactly("BTC-SWAP-USDT", "128");
  }

  @Test
  void historyHasNoCursorAndStopsAtOneHundred() {
    List<String> ids =
        IntStream.range(0, 101)
            .mapToObj(i -> wire.place("time_in_force=IOC").text("orderId"))
            .toList();

    assertThat(wire.call("listOrderHistory", "limit=500&orderId=" + ids.get(50)).each("orderId"))
        .hasSize(100)
        .startsWith(ids.get(100));
  }

  @Test
  void splitPositionsAreClosedByTheirIndex() {
    wire.call("setMergeMode", BTC + "&merge_mode=1");
    wire.place(MARKET);
    wire.place(MARKET + "&quantity=20");
    String index = wire.call("listPositions", "").text("0.positionIndex");

    assertThat(wire.place("side=SELL_CLOSE&" + MARKET).code()).isEqualTo("-1004");
    wire.place("side=SELL_CLOSE&position_index=" + index + "&" + MARKET);

    assertThat(wire.call("listPositions", "").each("total")).containsExactly("20");
    assertThat(wire.call("getMergeMode", BTC).text("mergeMode")).isEqualTo("1");
  }

  @Test
  void aModeCannotChangeUnderAPosition() {
    wire.place(MARKET);

    assertThat(wire.call("setMarginMode", BTC + "&is_cross=0").text("success")).isEqualTo("false");
    assertThat(wire.call("getMarginMode", BTC).texts("isCross", "switchFlag"))
        .containsExactly("true", "false");
  }

  @Test
  void leverageIsKeptPerSide() {
    wire.call("setLeverage", BTC + "&is_long=2&leverage=3");

    assertThat(wire.call("getLeverage", BTC).texts("leverageLong", "leverageShort"))
        .containsExactly("10", "3");
  }

  @Test
  void theTypeGivesAMarginChangeItsDirection() {
    wire.sandbox.fill(wire.place("").text("orderId"));

    wire.call("modifyMargin", BTC + "&is_long=1&type=DEC&amount=28");

    assertThat(wire.call("getBalances", "").text("USDT.positionMargin")).isEqualTo("100");
  }
}
