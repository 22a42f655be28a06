package dev.perpwire.sandbox;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class MovingMarketTest {
  private static final String SYMBOL = "BTC-SWAP-USDT";
  private static final String BTC = "symbol=" + SYMBOL;
  private static final PricePath WALK = PricePath.randomWalk(7, new BigDecimal("0.0002"));

  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.ACE, Wire::matching);
  private final Sandbox sandbox = wire.sandbox;

  private static PricePath path(String... prices) {
    return PricePath.of(Stream.of(prices).map(BigDecimal::new).toList());
  }

  @Test
  void marketDataFollowsFromWhatHappened() {
    wire.limit(true, 7, "64500", "GTC");
    wire.setPrice("66000");
    wire.setPrice("64000");
    wire.market(true, 3);
    wire.limit(true, 5, "63999.9", "GTC");
    wire.clock.advance(Duration.ofMinutes(1));

    assertThat(wire.call("listTrades", BTC + "&limit=4").each("price"))
        .containsExactly("66000", "64500", "64000", "64000.1");
    assertThat(wire.call("listKlines", BTC + "&interval=1m&limit=2").items())
        .extracting(bar -> bar.texts("1", "2", "3", "4", "5"))
        .containsExactly(
            List.of("66000", "66000", "64000", "64000.1", "12"),
            List.of("64000.1", "64000.1", "64000.1", "64000.1", "0"));
    assertThat(wire.call("listTickers", BTC).texts("lastPrice", "highPrice", "lowPrice"))
        .containsExactly("64000.1", "66000", "64000");
    assertThat(wire.call("getDepth", BTC).texts("bids.0.0", "bids.0.1", "asks.0.0", "asks.0.1"))
        .containsExactly("63999.9", "1105", "64000.1", "1097");
    assertThat(wire.call("listPositions", "").text("0.lastPrice")).isEqualTo("64000");
  }

  @Test
  void eachStepOfAPathHappensAtItsOwnTime() {
    wire.limit(true, 1, "64000", "GTC");
    sandbox.follow(SYMBOL, path("64500", "63900", "65500").every(Duration.ofMinutes(1)));
    wire.clock.advance(Duration.ofSeconds(59));
    assertThat(sandbox.price(SYMBOL)).isEqualByComparingTo("65000");

    wire.clock.advance(Duration.ofHours(1));

    assertThat(sandbox.price(SYMBOL)).isEqualByComparingTo("65500");
    assertThat(sandbox.fills().get(0).time()).isEqualTo(Instant.ofEpochMilli(Wire.START + 120_000));
  }

  @Test
  void settingThePriceEndsThePath() {
    sandbox.follow(SYMBOL, WALK);
    wire.setPrice("1000");
    sandbox.advance(Duration.ofMinutes(1));

    assertThat(sandbox.price(SYMBOL)).isEqualByComparingTo("1000");
  }

  @Test
  void aDayOfWalkingFillsExactlyTheOrdersThatItReached() {
    List<BigDecimal> bids =
        IntStream.rangeClosed(1, 20).mapToObj(i -> BigDecimal.valueOf(65_000 - 500L * i)).toList();
    bids.forEach(price -> wire.limit(true, 1, price.toPlainString(), "GTC"));
    sandbox.follow(SYMBOL, WALK);

    sandbox.advance(Duration.ofDays(1));

    BigDecimal low =
        wire.call("listKlines", BTC + "&interval=1h&limit=25").each("3").stream()
            .map(BigDecimal::new)
            .reduce(BigDecimal::min)
            .orElseThrow();
    assertThat(sandbox.fills())
        .extracting(SandboxFill::price)
        .isNotEmpty()
        .isEqualTo(bids.stream().filter(price -> price.compareTo(low) >= 0).toList());
  }

  @Test
  void aSeedGivesOneWalkHoweverTheClockMoves() {
    sandbox.follow(SYMBOL, WALK);
    sandbox.advance(Duration.ofSeconds(100));
    BigDecimal inOneGo = sandbox.price(SYMBOL);

    wire.setPrice("65000");
    sandbox.follow(SYMBOL, WALK);
    IntStream.range(0, 200).forEach(i -> sandbox.advance(Duration.ofMillis(500)));
    assertThat(sandbox.price(SYMBOL)).isEqualTo(inOneGo);

    wire.setPrice("65000");
    sandbox.follow(SYMBOL, PricePath.randomWalk(8, new BigDecimal("0.0002")));
    sandbox.advance(Duration.ofSeconds(100));
    assertThat(sandbox.price(SYMBOL)).isNotEqualTo(inOneGo);
  }

  @Test
  void scheduledFundingIsPaidEveryEightHoursAndPublished() {
    wire.market(false, 10);
    BigDecimal before = wire.balance();
    sandbox.scheduleFunding(SYMBOL, new BigDecimal("0.002"));

    sandbox.advance(Duration.ofDays(1));

    assertThat(wire.balance().subtract(before)).isEqualByComparingTo("3.9");
    assertThat(wire.call("listFundingHistory", BTC + "&limit=4").each("settleRate"))
        .containsExactly("0.002", "0.002", "0.002", "0.0001");
  }

  @Test
  void anAddedContractTradesAndHasNoPast() {
    String sol =
        sandbox.addContract(
            "SOL", new BigDecimal("150"), new BigDecimal("0.01"), new BigDecimal("0.1"));
    assertThat(wire.call("listTrades", "symbol=" + sol).items()).isEmpty();

    wire.place("symbol=" + sol + "&priceType=MARKET&price=0");

    assertThat(sandbox.fills().get(0).fee()).isEqualByComparingTo("0.075005");
    assertThat(wire.call("listKlines", "symbol=" + sol + "&interval=1m").each("4"))
        .containsExactly("150.01");
    assertThat(wire.call("listFundingRates", "").each("symbol"))
        .containsExactly(SYMBOL, "ETH-SWAP-USDT");
  }

  @Test
  void refusesWhatNoVenueCouldDoAndChangesNothing() {
    Map<String, Runnable> mistakes =
        Map.of(
            "multiple of 0.1", () -> sandbox.follow(SYMBOL, path("64000", "64000.05")),
            "at least 0.1", () -> wire.setPrice("0"),
            "no contract 'BTC'", () -> sandbox.halt("BTC"),
            "between -1 and 1", () -> sandbox.settleFunding(SYMBOL, ONE),
            "no asset 'EUR'", () -> sandbox.setBalance("EUR", ONE),
            "from 0 to 10^18", () -> sandbox.setBalance("USDT", ONE.negate()),
            "from zero to 366", () -> sandbox.advance(Duration.ofSeconds(-1)),
            "from a millisecond", () -> WALK.every(Duration.ZERO),
            "capital letters", () -> sandbox.addContract("sol", ONE, ONE, ONE),
            "from 0 to 200", () -> sandbox.setDepth(SYMBOL, 201, ONE));

    mistakes.forEach((message, mistake) ->
        assertThatThrownBy(mistake::run)
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageContaining(message));

    sandbox.advance(Duration.ofMinutes(1));
    assertThat(sandbox.price(SYMBOL)).isEqualByComparingTo("65000");
    assertThat(wire.balance()).isEqualByComparingTo("10000000");
  }
}
