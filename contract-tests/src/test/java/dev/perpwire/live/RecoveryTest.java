package dev.perpwire.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.Streams;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.StreamFault;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only a proven, lasting verdict closes a feed or an account. */
class RecoveryTest {
  @ParameterizedTest
  @ValueSource(ints = {200, 302, 400, 401, 403, 404, 405, 451, 503})
  void aGatewaysPageClosesNothingHoweverLongItLasts(int status) {
    for (Venue venue : List.of(Venue.ACE, Venue.DOEX, Venue.EDGEX_V2)) {
      VirtualAccount desk = new VirtualAccount(venue);
      Exchange exchange = desk.client().build();
      Fault page = Fault.reply(status, "<html>Back soon</html>");
      desk.always(_ -> true, page);
      Feed<OrderBook> book = exchange.streams().orderBook(desk.symbol, 5);
      LiveAccount account = exchange.streams().account(desk.heard);

      for (int spell = 0; spell < 2; spell++) { // Before they were live, and after.
        desk.always(_ -> true, page);
        desk.sandbox.streams().drop();
        desk.pass(600);
        assertThat(List.of(book.state(), account.state())).doesNotContain(FeedState.LIVE);

        desk.heal();
        book.awaitLive(Duration.ofSeconds(35));
        account.awaitLive(Duration.ofSeconds(65));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void aKeyThatHasWorkedOutlivesASpellOfRefusalsButNotALastingOne(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    Order bid = desk.bid(1);
    LiveAccount account = desk.open();

    desk.always(_ -> true, desk.refusalOfTheKey());
    desk.pass(240);
    assertThat(account.state()).isEqualTo(FeedState.STALE);
    desk.heal();
    desk.fill(bid, 1);
    desk.pass(35);
    assertThat(account.state()).isEqualTo(FeedState.LIVE);
    assertThat(desk.heard.fillIds()).isEqualTo(desk.ledger());

    desk.always(_ -> true, desk.refusalOfTheKey());
    desk.pass(290);
    assertThat(account.state()).isEqualTo(FeedState.STALE);
    desk.pass(70);
    assertThat(account.state()).isEqualTo(FeedState.CLOSED);
    assertThat(account.cause()).containsInstanceOf(AuthenticationException.class);
    assertThat(desk.sandbox.streams().connections()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void aKeyThatHasNeverWorkedEndsTheAccountAtOnce(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    desk.always(
        id -> !id.matches("getServerTime|getBrokerInfo|getMetadata|listContracts"),
        desk.refusalOfTheKey());

    assertThatThrownBy(desk::open).isInstanceOf(AuthenticationException.class);
    assertThat(desk.time.elapsed()).isLessThan(Duration.ofSeconds(1));
  }

  @Test
  void subscriptionsSlowDownUntilTheVenueNoLongerCutsThem() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    List<Long> lastSecond = new ArrayList<>();
    desk.sandbox
        .streams()
        .faults(frame -> {
          long now = desk.time.nanos();
          lastSecond.removeIf(at -> now - at >= 1_000_000_000L);
          boolean isTooMany = frame.isSnapshot() && lastSecond.add(now) && lastSecond.size() > 5;
          return Optional.of(StreamFault.drop()).filter(_ -> isTooMany);
        });
    Streams streams = desk.client().build().streams();
    List<Feed<OrderBook>> books =
        IntStream.range(0, 20)
            .mapToObj(i ->
                desk.sandbox.addContract(
                    "C" + i + "X", BigDecimal.TEN, new BigDecimal("0.01"), BigDecimal.ONE))
            .toList()
            .stream()
            .map(symbol -> streams.orderBook(symbol, 5))
            .toList();

    desk.pass(30); // At the slowest pace, one a second.

    assertThat(books).extracting(Feed::state).containsOnly(FeedState.LIVE);
    assertThat(desk.count(SandboxStreams.HANDSHAKE)).isBetween(2L, 5L);
  }

  @ParameterizedTest
  @EnumSource
  void anOrderFromJustBeforeItOpenedIsThereThoughTheListLags(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    desk.lagReads(Duration.ofSeconds(1));
    Exchange exchange = desk.client().build();
    Order order = exchange.orders().place(desk.resting(1));

    assertThat(desk.open(exchange).openOrders()).map(Order::id).containsExactly(order.id());
  }
}
