package dev.perpwire.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.OrderBook;
import dev.perpwire.Trade;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What says LIVE is young, at the moment when it is read. */
class AgeTest {
  private static final Duration MAX_SILENCE = Duration.ofSeconds(30);

  @ParameterizedTest
  @CsvSource({
    "ACE,true",
    "ACE,false",
    "DOEX,true",
    "DOEX,false",
    "EDGEX_V2,true",
    "EDGEX_V2,false"
  })
  void nothingIsLiveOnWakingThoughNoTimerHasRun(Venue venue, boolean suspend) {
    VirtualAccount desk = new VirtualAccount(venue);
    Exchange exchange = desk.client().build();
    Feed<OrderBook> book = exchange.streams().orderBook(desk.symbol, 5);
    Feed<Trade> trades = exchange.streams().trades(desk.symbol, _ -> {});
    LiveAccount account = desk.open(exchange);
    desk.pass(2);
    List<Object> onWaking = new ArrayList<>();

    desk.process.freeze(
        MAX_SILENCE.plusSeconds(1),
        suspend,
        () ->
            onWaking.addAll(
                List.of(
                    book.state(),
                    trades.state(),
                    account.state(),
                    book.latest(),
                    book.cause().isPresent(),
                    book.age().orElseThrow().compareTo(MAX_SILENCE) > 0)));
    desk.pass(36);

    assertThat(onWaking)
        .containsExactly(
            FeedState.STALE, FeedState.STALE, FeedState.STALE, Optional.empty(), true, true);
    assertThat(List.of(book.state(), trades.state(), account.state())).containsOnly(FeedState.LIVE);
    assertThat(desk.heard.states).startsWith(FeedState.LIVE, FeedState.STALE);
  }

  @OnPushingVenues
  void aLinkThatDeliversEverLaterShowsInTheAgeAndThenGoesStale(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    Feed<OrderBook> book = desk.client().build().streams().orderBook(desk.symbol, 5);
    desk.pass(1);
    long congestedAt = desk.time.nanos();
    desk.frameLatency = () -> Duration.ofNanos(9 * (desk.time.nanos() - congestedAt));
    Duration oldest = Duration.ZERO;
    int seconds = 0;

    for (; book.state() == FeedState.LIVE; seconds++) {
      oldest = book.age().orElseThrow();
      desk.sandbox.setPrice(desk.symbol, BigDecimal.valueOf(65_001 + seconds));
      desk.pass(1);
    }

    assertThat(seconds).isBetween(20, 30);
    assertThat(oldest).isBetween(Duration.ofSeconds(15), MAX_SILENCE);
  }

  @OnPushingVenues
  void aMessageThatWaitedOutAPauseIsAsOldAsThePause(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    Feed<OrderBook> book = desk.client().build().streams().orderBook(desk.symbol, 5);
    desk.pass(1);

    desk.process.freeze(Duration.ofSeconds(20), /* suspend= */ true, () -> {});
    desk.sandbox.setPrice(desk.symbol, new BigDecimal("64000"));
    desk.pass(21);

    assertThat(book.latest().orElseThrow().asks().getFirst().price())
        .isLessThan(new BigDecimal("64001"));
    assertThat(book.age().orElseThrow()).isGreaterThan(Duration.ofSeconds(20));
  }

  @Test
  void ageCountsFromTheLastDataAndIsAbsentBeforeAndAfter() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    Feed<OrderBook> book = desk.client().build().streams().orderBook(desk.symbol, 5);
    assertThat(book.age()).isEmpty();

    desk.pass(7);
    assertThat(book.age()).contains(Duration.ofSeconds(7));

    book.close();
    assertThat(book.age()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void anAccountWhoseListHangsIsStaleOnceTheListIsTooOld(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    LiveAccount account = desk.open();
    desk.always("listOpenOrders"::equals, Fault.stallBefore());

    desk.pass(29);
    assertThat(account.state()).isEqualTo(FeedState.LIVE);
    assertThat(account.age().orElseThrow()).isCloseTo(Duration.ofSeconds(29), Duration.ofMillis(1));

    desk.pass(2);
    assertThat(desk.heard.states).containsExactly(FeedState.LIVE, FeedState.STALE);
  }

  @ParameterizedTest
  @EnumSource
  void aQuietAccountAndQuietTradesStayLive(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    Exchange exchange = desk.client().build();
    Feed<Trade> trades = exchange.streams().trades(desk.symbol, _ -> {});
    desk.open(exchange);

    for (int second = 0; second < 200; second++) {
      desk.pass(1);
      assertThat(trades.state()).isEqualTo(FeedState.LIVE);
    }

    assertThat(desk.heard.states).containsExactly(FeedState.LIVE);
  }
}
