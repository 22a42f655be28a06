package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictBrokerTest {
  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.BHEX, Wire::strict);

  @ParameterizedTest
  @CsvSource({
    "quantity=0",
    "side=SELL_CLOSE&quantity=0.5&priceType=MARKET&price=0",
    "quantity=1",
    "quantity=2&price=45454.5",
    "quantity=1&priceType=MARKET&price=0",
    "quantity=1&side=SELL_CLOSE&price=66000",
    "quantity=1&side=SELL_CLOSE&orderType=STOP&triggerPrice=64000",
    "symbol=BTC-SWAP&quantity=5"
  })
  void anOrderUnderAMinimumGetsTheCatchAll(String changes) {
    wire.market(true, 10);

    assertThat(wire.place(changes).code()).isEqualTo("-1149");
  }

  @ParameterizedTest
  @CsvSource({
    "quantity=2&price=45454.6,NEW",
    "symbol=BTC-SWAP&quantity=6,NEW",
    "quantity=1&side=SELL_CLOSE&priceType=MARKET&price=0,FILLED"
  })
  void theMinimumValueHasATenthOfLeewayAndSparesAClosingMarketOrder(String changes, String status) {
    wire.market(true, 10);

    assertThat(wire.place(changes).text("status")).isEqualTo(status);
  }

  @Test
  void theListingStatesTheMinimumValue() {
    assertThat(wire.call("getBrokerInfo", "").at("contracts").each("filters.2.minNotional"))
        .containsExactly("100", "100", "0.0001");
  }

  @ParameterizedTest
  @CsvSource({"listTickers", "listPriceTickers", "listBookTickers"})
  void aListOfAllTickersGoesByDisplayNames(String operationId) {
    Answer ether = wire.call("getBrokerInfo", "").at("contracts.1");

    assertThat(ether.texts("symbol", "symbolName"))
        .containsExactly("ETH-SWAP-USDT", "Ether-SWAP-USDT");
    assertThat(wire.call(operationId, "").text("1.symbol")).isEqualTo("Ether-SWAP-USDT");
    assertThat(wire.call(operationId, "symbol=ETH-SWAP-USDT").text("symbol"))
        .isEqualTo("ETH-SWAP-USDT");
  }

  @ParameterizedTest
  @CsvSource({"realtimes", "kline_1m"})
  void aPushHasBothNames(String topic) {
    StreamWire stream =
        StreamWire.open(wire, "marketV1", "")
            .send("{'symbol':'ETH-SWAP-USDT','topic':'%s','event':'sub'}".formatted(topic));

    assertThat(stream.only().texts("symbol", "data.0.s", "symbolName", "data.0.sn"))
        .containsExactly("ETH-SWAP-USDT", "ETH-SWAP-USDT", "Ether-SWAP-USDT", "Ether-SWAP-USDT");
  }

  @Test
  void aPushedBalanceHasDigitsThatRestCutsOff() {
    StreamWire stream = open();
    wire.place("");

    BigDecimal pushed =
        new BigDecimal(events(stream, "outboundContractAccountInfo").get(0).text("B.0.f"));
    assertThat(pushed.scale()).isGreaterThan(8);
    assertThat(pushed.setScale(8, RoundingMode.DOWN))
        .isEqualByComparingTo(wire.call("getBalances", "").text("USDT.availableMargin"));
  }

  @Test
  void afterEveryFourthTradeTheOlderPositionComesLast() {
    wire.market(true, 10);
    StreamWire stream = open();
    List<String> sizes = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      wire.closeLong(2);
      sizes.add(
          events(stream, "outboundContractPositionInfo").stream()
              .map(it -> it.text("P"))
              .toList()
              .toString());
    }

    assertThat(sizes).containsExactly("[8, 10]", "[6]", "[4]", "[2]", "[0, 2]");
  }

  @Test
  void anOlderBalanceComesLastToo() {
    StreamWire stream = open();
    wire.market(true, 10);

    List<Answer> balances = events(stream, "outboundContractAccountInfo");
    assertThat(balances).map(it -> it.text("E")).containsExactly("" + Wire.START, "" + Wire.START);
    assertThat(new BigDecimal(balances.get(1).text("B.0.f")))
        .isGreaterThan(new BigDecimal(balances.get(0).text("B.0.f")));
  }

  @ParameterizedTest
  @CsvSource({"true,429", "false,200"})
  void publicCallsHaveABudgetOfTheirOwn(boolean strict, int third) {
    try (Wire tight =
        new BrokerWire(
            SandboxVenue.ACE,
            builder -> builder.strict(strict).requestLimit(2, Duration.ofSeconds(1)))) {
      assertThat(IntStream.range(0, 3).map(i -> tight.call("getServerTime", "").status()))
          .containsExactly(200, 200, third);
      assertThat(tight.call("listOpenOrders", "orderType=LIMIT").status()).isEqualTo(200);
      tight.clock.advance(Duration.ofSeconds(1));
      assertThat(tight.call("getServerTime", "").status()).isEqualTo(200);
    }
  }

  private StreamWire open() {
    return StreamWire.open(wire, "user", wire.call("createListenKey", "").text("listenKey"));
  }

  private static List<Answer> events(StreamWire stream, String type) {
    return stream.drain().stream()
        .flatMap(frame -> frame.items().stream())
        .filter(event -> event.text("e").equals(type))
        .toList();
  }
}
