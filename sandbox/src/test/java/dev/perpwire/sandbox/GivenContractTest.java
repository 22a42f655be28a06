package dev.perpwire.sandbox;

import static java.math.BigDecimal.ONE;
import static java.math.BigDecimal.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Contracts with terms of the user's own. */
class GivenContractTest {
  private static final Instant LAST_FUNDING = Instant.parse("2026-11-18T23:30:00Z");

  private static SandboxContract.Builder bitcoin() {
    return SandboxContract.builder("BTC-SWAP-USDT")
        .marginAsset("USD")
        .price(new BigDecimal("64000"))
        .tickSize(new BigDecimal("0.5"))
        .stepSize(ONE)
        .contractSize(new BigDecimal("0.001"))
        .maxLeverage(new BigDecimal("20"))
        .maintenanceMarginRate(new BigDecimal("0.025"))
        .makerFeeRate(new BigDecimal("-0.0001"))
        .takerFeeRate(new BigDecimal("0.001"))
        .fundingInterval(Duration.ofHours(2))
        .lastFunding(LAST_FUNDING, new BigDecimal("0.0003"));
  }

  private static SandboxContract.Builder edgexBitcoin(SandboxVenue venue) {
    return bitcoin()
        .id(venue == SandboxVenue.EDGEX_V1 ? "10000001" : "30000001")
        .contractSize(ONE)
        .stepSize(new BigDecimal("0.001"));
  }

  private static Wire wire(SandboxVenue venue, SandboxContract.Builder contract) {
    Wire wire =
        Wire.to(venue, builder -> Wire.unlimited(builder).contracts(List.of(contract.build())));
    wire.sandbox.setBook(
        "BTC-SWAP-USDT",
        Map.of(new BigDecimal("63000"), wire.lots(100)),
        Map.of(new BigDecimal("65000"), wire.lots(100)));
    return wire;
  }

  private static Wire wire(SandboxVenue venue) {
    return wire(venue, venue.name().startsWith("EDGEX") ? edgexBitcoin(venue) : bitcoin());
  }

  @ParameterizedTest
  @EnumSource
  void feesAndMarginFollowTheTerms(SandboxVenue venue) {
    try (Wire wire = wire(venue)) {
      wire.market(true, 10);
      wire.limit(true, 10, "64000", "GTC");
      wire.sandbox.printTrade(wire.sandbox.symbol(), new BigDecimal("63000"), wire.lots(10), false);
      wire.sandbox.setBalance("USD", new BigDecimal("129"));

      assertThat(wire.sandbox.fills())
          .map(fill -> fill.fee().stripTrailingZeros().toPlainString())
          .containsExactly("0.65", "-0.064");
      // 0.02 BTC cost 1,290, so 96.75 of the 129 can be lost before 2.5 % is left.
      assertThat(wire.sandbox.positions().getFirst().liquidationPrice().orElseThrow())
          .isEqualByComparingTo("59662.5");
    }
  }

  @ParameterizedTest
  @EnumSource
  void fundingTimesCountFromTheLastSettlement(SandboxVenue venue) {
    try (Wire wire = wire(venue)) {
      wire.market(true, 10);
      BigDecimal before = wire.balance();
      wire.sandbox.scheduleFunding(wire.sandbox.symbol(), new BigDecimal("0.001"));

      wire.clock.advance(
          Duration.between(wire.clock.instant(), LAST_FUNDING.plus(Duration.ofHours(2)))
              .minusMillis(1));
      assertThat(wire.balance()).isEqualByComparingTo(before);
      wire.clock.advance(Duration.ofMillis(1));
      assertThat(before.subtract(wire.balance())).isEqualByComparingTo("0.64");
    }
  }

  @Test
  void aBrokerHoldsOrdersToTheMinimumsAndTheLeverage() {
    try (Wire wire =
        wire(
            SandboxVenue.BHEX,
            bitcoin().minQuantity(new BigDecimal("5")).minNotional(new BigDecimal("400")))) {
      assertThat(wire.place("quantity=4&price=640000").code()).isEqualTo("-1149");
      assertThat(wire.place("quantity=5").code()).isEqualTo("-1149");
      assertThat(wire.place("leverage=21").status()).isEqualTo(400);
      assertThat(wire.place("price=64000.1").status()).isEqualTo(400);
      assertThat(wire.sandbox.orders()).isEmpty();

      wire.sandbox.setBook(
          "BTC-SWAP-USDT",
          Map.of(new BigDecimal("63000"), wire.lots(9)),
          Map.of(new BigDecimal("64000"), wire.lots(2)));
      wire.place("quantity=6&leverage=20&timeInForce=IOC");
      assertThat(wire.closeLong(2).code()).isEqualTo("-1149");
      wire.closeLong(5);
      assertThat(wire.fills()).containsExactly("2@64000", "2@63000");
    }
  }

  @Test
  void aStopForTheMinimumProtectsASmallerPosition() {
    try (Wire wire = wire(SandboxVenue.BHEX, bitcoin().minQuantity(new BigDecimal("5")))) {
      Map<BigDecimal, BigDecimal> bids = Map.of(new BigDecimal("63000"), wire.lots(9));
      wire.sandbox.setBook("BTC-SWAP-USDT", bids, Map.of(new BigDecimal("64000"), wire.lots(2)));
      wire.market(true, 5);
      wire.place("side=SELL_CLOSE&orderType=STOP&quantity=5&triggerPrice=63500&price=62000");

      wire.sandbox.printTrade("BTC-SWAP-USDT", new BigDecimal("63000"), ONE, false);

      assertThat(wire.fills()).containsExactly("2@64000", "2@63000");
    }
  }

  @Test
  void stopsFireOnTheirOwnPriceAndInTheOrderThatItPassedThem() {
    try (Wire wire = wire(SandboxVenue.EDGEX_V2)) {
      String stop = "type=STOP_LIMIT&side=SELL&price=63000&triggerPriceType=";
      wire.place(stop + "INDEX_PRICE&triggerPrice=63700&size=0.001");
      wire.place(stop + "LAST_PRICE&triggerPrice=63800&size=0.002");
      wire.place(stop + "LAST_PRICE&triggerPrice=63900&size=0.003");
      wire.sandbox.setMarkPrice("BTC-SWAP-USDT", new BigDecimal("63000"), new BigDecimal("64000"));
      assertThat(wire.fills()).isEmpty();

      wire.sandbox.setMarkPrice("BTC-SWAP-USDT", new BigDecimal("64000"), new BigDecimal("64000"));
      wire.sandbox.printTrade("BTC-SWAP-USDT", new BigDecimal("63000"), ONE, false);
      wire.sandbox.setMarkPrice("BTC-SWAP-USDT", new BigDecimal("64000"), new BigDecimal("63000"));

      assertThat(wire.fills()).containsExactly("3@63000", "2@63000", "1@63000");
    }
  }

  @Test
  void theLedgerOpensWithTheChosenBalance() {
    try (Wire wire =
        Wire.to(SandboxVenue.ACE, builder -> builder.balance("USDT", BigDecimal.TEN))) {
      assertThat(wire.call("listBalanceFlow", "accountType=3").each("change"))
          .containsExactly("10");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(Sandbox.builder(SandboxVenue.ACE).balance("EUR", ONE)::start)
        .withMessageContaining("USDT");
  }

  @Test
  void edgexHoldsOpeningOrdersToTheCaps() {
    SandboxContract.Builder capped =
        edgexBitcoin(SandboxVenue.EDGEX_V2)
            .minQuantity(new BigDecimal("0.003"))
            .maxQuantity(new BigDecimal("0.02"))
            .maxMarketQuantity(new BigDecimal("0.01"));
    try (Wire wire = wire(SandboxVenue.EDGEX_V2, capped)) {
      wire.market(true, 2);
      wire.market(true, 11);
      wire.limit(true, 21, "65000", "GTC");
      assertThat(wire.sandbox.orders()).isEmpty();

      wire.limit(true, 20, "65000", "GTC");
      wire.closeLong(20);
      assertThat(wire.fills()).containsExactly("20@65000", "20@63000");
    }
  }

  @Test
  void nothingIsMadeUpAboutAGivenContract() {
    try (Wire wire =
        Wire.to(SandboxVenue.ACE, builder -> builder.contracts(List.of(bitcoin().build())))) {
      String symbol = "symbol=BTC-SWAP-USDT";
      assertThat(wire.call("getDepth", symbol).at("bids").items()).isEmpty();
      assertThat(wire.call("listTrades", symbol).items()).isEmpty();
      assertThat(wire.call("listFundingHistory", symbol).each("settleRate"))
          .containsExactly("0.0003");
      assertThat(wire.call("listContracts", "").at("0").names()).doesNotContain("openInterest");
    }
  }

  @Test
  void aLaterContractGetsAnIdOfItsOwn() {
    try (Wire wire =
        wire(SandboxVenue.EDGEX_V2, edgexBitcoin(SandboxVenue.EDGEX_V2).id("30000002"))) {
      assertThat(wire.sandbox.addContract("SOL", new BigDecimal("150"), ONE, ONE))
          .isEqualTo("SOLUSD");

      assertThat(wire.call("getMetadata", "").at("data.contractList").each("contractId"))
          .containsExactly("30000002", "30000003");
    }
  }

  @Test
  void termsThatCannotBeAreRefused() {
    SandboxContract bitcoin = bitcoin().build();

    assertThatIllegalStateException()
        .isThrownBy(SandboxContract.builder("X")::build)
        .withMessageContaining("marginAsset");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bitcoin().tickSize(ZERO))
        .withMessageContaining("tickSize");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bitcoin().takerFeeRate(ONE))
        .withMessageContaining("takerFeeRate");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> bitcoin().fundingInterval(Duration.ofSeconds(90)));
    assertThatIllegalArgumentException()
        .isThrownBy(bitcoin().price(new BigDecimal("1.2"))::build)
        .withMessageContaining("multiple of 0.5");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sandbox.builder(SandboxVenue.ACE).contracts(List.of(bitcoin, bitcoin)));
    assertThatIllegalArgumentException()
        .isThrownBy(Sandbox.builder(SandboxVenue.EDGEX_V2).contracts(List.of(bitcoin))::start)
        .withMessageContaining("a number as its id");
    assertThatIllegalArgumentException()
        .isThrownBy(
            Sandbox.builder(SandboxVenue.ACE).contracts(List.of(bitcoin().id("7").build()))::start)
        .withMessageContaining("only edgeX");
  }

  @Test
  void aListenerHearsEachFillAndCannotStopOne() {
    List<SandboxFill> heard = new ArrayList<>();
    try (Wire wire =
        Wire.to(
            SandboxVenue.ACE,
            builder ->
                Wire.matching(builder)
                    .onFill(fill -> {
                      heard.add(fill);
                      throw new IllegalStateException("A listener's own fault");
                    }))) {
      wire.market(true, 1500);

      assertThat(heard)
          .map(SandboxFill::id)
          .hasSize(2)
          .isEqualTo(wire.sandbox.fills().stream().map(SandboxFill::id).toList());
    }
  }
}
