package dev.perpwire.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxFill;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.SandboxPosition;
import dev.perpwire.sandbox.SandboxVenue;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The bots on each venue's sandbox, with a market that moves and matches. */
class BotsTest {
  private static final Clock START =
      Clock.fixed(Instant.parse("2026-01-15T12:00:30Z"), ZoneOffset.UTC);
  private static final Duration MINUTE = Duration.ofMinutes(1);

  /** A sandbox and a client that share one clock. */
  private record Rig(Sandbox sandbox, Exchange exchange, String symbol) implements AutoCloseable {
    static Rig open(Venue venue) {
      Sandbox sandbox =
          Sandbox.builder(SandboxVenue.valueOf(venue.name()))
              .clock(START)
              .matching(true)
              .requestLimit(100_000, MINUTE)
              .orderLimit(100_000, MINUTE)
              .start();
      Exchange exchange =
          Exchange.builder(venue)
              .baseUrl(sandbox.baseUrl())
              .credentials(Credentials.fromEnv(venue, sandbox.environment()))
              .rateBudget(RateBudget.unlimited())
              .clock(sandbox.clock())
              .build();
      return new Rig(sandbox, exchange, sandbox.symbol());
    }

    /** Takes a price each minute, and then gives the bot its turn. */
    void move(Consumer<Instant> step, int... prices) {
      for (int price : prices) {
        sandbox.advance(MINUTE);
        sandbox.setPrice(symbol, BigDecimal.valueOf(price));
        step.accept(sandbox.clock().instant());
      }
    }

    List<SandboxOrder> open() {
      return sandbox.orders().stream().filter(it -> it.state() == SandboxOrder.State.OPEN).toList();
    }

    @Override
    public void close() {
      exchange.close();
      sandbox.close();
    }
  }

  @ParameterizedTest
  @EnumSource
  void theGridEarnsWhatTheVenueBooked(Venue venue) {
    try (Rig at = Rig.open(venue)) {
      BigDecimal before = at.sandbox.balance(at.sandbox.asset());
      GridBot bot = new GridBot(at.exchange, at.symbol, new BigDecimal("200"));
      bot.start(3, new BigDecimal("1000"));

      at.move(now -> bot.step(), 64_750, 64_550, 64_850, 65_050, 64_750, 65_050);

      assertThat(at.sandbox.fills())
          .map(SandboxFill::isBuy)
          .containsExactly(true, true, false, false, true, false);
      assertThat(at.sandbox.positions()).isEmpty();
      assertThat(at.open()).hasSize(3);
      assertThat(bot.profitSince(START.instant()))
          .isPositive()
          .isEqualByComparingTo(at.sandbox.balance(at.sandbox.asset()).subtract(before));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theTrendIsFollowedBothWaysBehindOneStop(Venue venue) {
    int stops = venue.supports(Feature.STOP_LIMIT_ORDERS) ? 1 : 0;
    try (Rig at = Rig.open(venue)) {
      TrendBot bot = new TrendBot(at.exchange, at.symbol, new BigDecimal("2000"));

      at.move(bot::step, 66_000, 66_500, 67_000);
      assertThat(at.sandbox.positions()).map(SandboxPosition::isLong).containsExactly(true);
      assertThat(at.open()).hasSize(stops);
      assertThat(at.sandbox.orders()).hasSize(1 + 3 * stops);

      at.move(bot::step, 65_500, 63_500, 63_000);
      assertThat(at.sandbox.positions()).map(SandboxPosition::isLong).containsExactly(false);
      assertThat(at.open()).hasSize(stops);
    }
  }

  @Test
  void theScannerRanksALowerRateFirstIfItIsPaidMoreOften() {
    try (Rig eightHourly = Rig.open(Venue.ACE);
        Rig fourHourly = Rig.open(Venue.EDGEX_V2);
        Rig without = Rig.open(Venue.DOEX)) {
      eightHourly.sandbox.scheduleFunding(eightHourly.symbol, new BigDecimal("0.0005"));
      fourHourly.sandbox.scheduleFunding(fourHourly.symbol, new BigDecimal("-0.0003"));
      Stream.of(eightHourly, fourHourly).forEach(it -> it.sandbox.advance(Duration.ofDays(1)));

      List<FundingScanner.Carry> best =
          FundingScanner.best(
              List.of(eightHourly.exchange, without.exchange, fourHourly.exchange),
              2,
              fourHourly.sandbox.clock().instant());

      assertThat(best)
          .map(it ->
              it.symbol()
                  + " "
                  + it.yearly().stripTrailingZeros()
                  + " "
                  + it.lastDay().stripTrailingZeros())
          .containsExactly("BTCUSDC -0.657 -0.0018", "BTC-SWAP-USDT 0.5475 0.0015");
    }
  }
}
