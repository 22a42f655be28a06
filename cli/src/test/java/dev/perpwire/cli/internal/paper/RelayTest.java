package dev.perpwire.cli.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.Trade;
import dev.perpwire.Venue;
import dev.perpwire.internal.value.LevelValue;
import dev.perpwire.internal.value.OrderBookValue;
import dev.perpwire.internal.value.TradeValue;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What reaches the paper venue, and when. The bot has 10 contracts and a stop at 64,000. */
class RelayTest {
  private static final String BTC = "BTC-SWAP-USDT";

  @AutoClose private final Sandbox paper = Sandbox.builder(SandboxVenue.ACE).matching(true).start();

  @AutoClose
  private final Exchange bot =
      Exchange.builder(Venue.ACE)
          .baseUrl(paper.baseUrl())
          .credentials(Credentials.fromEnv(Venue.ACE, paper.environment()))
          .build();

  private final Instrument instrument = bot.market().instrument(BTC);
  private long now;
  private final MarketRelay relay = new MarketRelay(paper, instrument, () -> now);

  RelayTest() {
    relay.onBook(book("64999", "65001", "50"));
    bot.orders().place(OrderRequest.market(BTC, Side.BUY, BigDecimal.TEN).build());
    bot.orders()
        .place(
            OrderRequest.stopLimit(
                    BTC,
                    Side.SELL,
                    BigDecimal.TEN,
                    new BigDecimal("60000"),
                    new BigDecimal("64000"))
                .reduceOnly(true)
                .build());
  }

  @Test
  void aTradeThatOvertakesItsBookWaitsForItAndKeepsLaterOnesBehind() {
    relay.onTrade(sale("63000"));
    relay.onTrade(sale("65000"));
    relay.tick();
    assertThat(paper.fills()).hasSize(1);

    relay.onBook(book("62999", "63001", "50"));

    assertThat(paper.fills().getLast().price()).isEqualByComparingTo("62999");
    assertThat(bot.market().ticker(BTC).lastPrice()).contains(new BigDecimal("65000"));
  }

  @Test
  void aPriceWaitsOnlySoLongForABook() {
    now = 5;
    relay.onMark(new BigDecimal("64500"), new BigDecimal("64500"));
    now += MarketRelay.LONGEST_WAIT - 1;
    relay.onMark(new BigDecimal("64400"), new BigDecimal("64400"));
    relay.tick();
    assertThat(paper.price(BTC)).isEqualByComparingTo("65000");

    now++;
    relay.tick();

    assertThat(paper.price(BTC)).isEqualByComparingTo("64400");
  }

  @Test
  void aLateTradeFillsOnlyOrdersThatWereThereWhateverTheVenuesClockSays() {
    relay.onTrade(sale("65000", 1_000_000));
    bot.orders()
        .place(OrderRequest.limit(BTC, Side.BUY, BigDecimal.TEN, new BigDecimal("65000")).build());
    now += Duration.ofHours(1).toNanos();

    relay.onTrade(sale("64999", 1_000_001));
    assertThat(paper.fills()).hasSize(1);
    relay.onTrade(sale("64999", 4_600_000));
    assertThat(paper.fills()).hasSize(2);
  }

  @Test
  void levelsOffTheGridOfferNoMoreThanTheyDid() {
    relay.onBook(book("64999.99", "65000.01", "2.9"));

    OrderBook shown = bot.market().orderBook(BTC, 5);
    assertThat(List.of(shown.bids(), shown.asks()))
        .isEqualTo(
            List.of(
                book("64999.9", "65000.1", "2").bids(), book("64999.9", "65000.1", "2").asks()));
  }

  @Test
  void eachRateThatTheVenueSettlesIsPaidOnce() {
    try (Sandbox real = Sandbox.start(SandboxVenue.ACE);
        Exchange venue = Exchange.builder(Venue.ACE).baseUrl(real.baseUrl()).build()) {
      FundingRelay funding =
          new FundingRelay(
              paper,
              venue.market(),
              FollowedContract.read(Venue.ACE, venue.market(), instrument, Instant.now()));
      BigDecimal before = paper.balance("USDT");

      real.settleFunding(BTC, new BigDecimal("0.001"));
      real.advance(Duration.ofHours(1));
      real.settleFunding(BTC, new BigDecimal("-0.0002"));
      funding.pay(funding.readUnpaid().join());
      funding.pay(funding.readUnpaid().join());

      assertThat(before.subtract(paper.balance("USDT"))).isEqualByComparingTo("0.52");
    }
  }

  private static OrderBook book(String bid, String ask, String quantity) {
    return new OrderBookValue(
        BTC,
        List.of(new LevelValue(new BigDecimal(bid), new BigDecimal(quantity))),
        List.of(new LevelValue(new BigDecimal(ask), new BigDecimal(quantity))),
        Optional.empty());
  }

  private static Trade sale(String price) {
    return sale(price, 0);
  }

  private static Trade sale(String price, long millis) {
    return new TradeValue(
        Instant.ofEpochMilli(millis),
        new BigDecimal(price),
        BigDecimal.ONE,
        Optional.of(Side.SELL));
  }
}
