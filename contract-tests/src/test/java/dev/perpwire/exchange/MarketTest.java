package dev.perpwire.exchange;

import static dev.perpwire.exchange.Facts.assertHas;
import static dev.perpwire.exchange.Facts.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Trade;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MarketTest extends OnEveryVenue {
  private static final Instant NOON = Instant.parse("2026-01-15T12:00:00Z");

  @Test
  void anInstrumentStatesItsRules() {
    Instrument btc = desk.market.instrument(symbol);

    assertHas(btc, "symbol=" + symbol + " tickSize=0.1 inverse=false baseAsset=BTC");
    assertThat(btc.stepSize().multiply(btc.contractSize().orElseThrow()))
        .isEqualByComparingTo("0.001");
    assertThat(btc.minQuantity()).contains(btc.stepSize());
    assertThat(symbol).endsWith(btc.marginAsset().orElseThrow());
    assertThat(desk.market.instruments()).contains(btc).hasSizeGreaterThan(1);
  }

  @Test
  void anInstrumentsIdServesAsItsSymbol() {
    String id = desk.market.instrument(symbol).id();

    assertThat(desk.market.ticker(id).symbol()).isEqualTo(symbol);
  }

  @Test
  void marketDataNeedsNoCredentials() {
    try (Exchange anonymous = desk.anonymous().build()) {
      assertHas(anonymous.market().ticker(symbol), "lastPrice=65000");
      assertThatThrownBy(anonymous.account()::balances).isInstanceOf(AuthenticationException.class);
    }
  }

  @Test
  void theBookStartsAtTheBestPrices() {
    OrderBook book = desk.market.orderBook(symbol, 2);

    assertThat(book.bids())
        .map(level -> plain(level.price()))
        .containsExactly("64999.9", "64999.8");
    assertThat(book.asks())
        .map(level -> plain(level.price()))
        .containsExactly("65000.1", "65000.2");
    assertThat(book.bids().get(0).quantity()).isEqualByComparingTo(desk.lots(1100));
  }

  @Test
  void theBookIsAsDeepAsAsked() {
    for (int depth : List.of(1, 15, 16, 100)) {
      assertThat(desk.market.orderBook(symbol, depth).asks()).hasSize(depth);
    }
    assertThat(desk.market.orderBook(symbol, 5000).asks()).hasSizeBetween(100, 200);
  }

  @Test
  void candlesRunOldestFirstAcrossPages() {
    Instant from = NOON.minus(Duration.ofHours(35));

    assertThat(minutes(from, NOON))
        .isEqualTo(Stream.iterate(from, time -> time.plusSeconds(60)).limit(2100).toList());
    assertThat(desk.requests("listKlines")).hasSize(3);
  }

  @Test
  void aRangeHoldsItsStartButNotItsEnd() {
    Instant before = NOON.minusSeconds(60);

    assertThat(minutes(before, NOON)).containsExactly(before);
    assertThat(minutes(before.plusNanos(1), NOON.plusNanos(1))).containsExactly(NOON);
    assertThat(minutes(before.plusSeconds(1), NOON)).isEmpty();
    assertThat(minutes(NOON, NOON)).isEmpty();
  }

  @Test
  void aRangeMayReachBeyondTheData() {
    assertThat(desk.market.candles(symbol, CandleInterval.DAY_1, Instant.MIN, Instant.MAX))
        .hasSize(31);
    assertThat(minutes(NOON.plusSeconds(60), NOON.plusSeconds(600))).isEmpty();
    assertThat(minutes(Instant.EPOCH, Instant.EPOCH.plusSeconds(600))).isEmpty();
  }

  @Test
  void everyIntervalIsServed() {
    List<Instant> running =
        Stream.of(CandleInterval.values())
            .map(length -> desk.market.candles(symbol, length, earlier(length), Instant.MAX))
            .map(candles -> candles.getLast().openTime())
            .distinct()
            .toList();

    assertThat(running)
        .map(Instant::toString)
        .containsExactly(
            "2026-01-15T12:00:00Z",
            "2026-01-15T08:00:00Z",
            "2026-01-15T00:00:00Z",
            "2026-01-12T00:00:00Z",
            "2026-01-01T00:00:00Z");
  }

  @Test
  void senselessArgumentsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> desk.market.orderBook(symbol, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> minutes(NOON, NOON.minusNanos(1)));
    assertThat(desk.sandbox.requests()).isEmpty();
  }

  @Test
  void tradesNameTheTakersSide() {
    needing(
        Feature.RECENT_TRADES,
        () -> {
          List<Trade> trades = desk.market.trades(symbol);
          assertThat(trades).isSortedAccordingTo(Comparator.comparing(Trade::time));
          assertHas(trades.get(0), "price=64999.9 takerSide=SELL time=2026-01-15T11:59:31Z");
          assertHas(trades.get(1), "price=65000.1 takerSide=BUY");
        });
  }

  @Test
  void fundingTellsTheLastRateFromTheNext() {
    needing(
        Feature.FUNDING_RATE,
        () ->
            assertHas(
                desk.market.fundingRate(symbol),
                "lastRate=0.0001 nextRate=0.00005 nextTime=2026-01-15T16:00:00Z"));
  }

  private static Instant earlier(CandleInterval length) {
    return NOON.minus(Duration.ofDays(length.compareTo(CandleInterval.DAY_1) > 0 ? 20 : 1));
  }

  private List<Instant> minutes(Instant from, Instant to) {
    return desk.market.candles(symbol, CandleInterval.MINUTE_1, from, to).stream()
        .map(Candle::openTime)
        .toList();
  }
}
