package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.perpwire.AccountListener;
import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.Health;
import dev.perpwire.LiveAccount;
import dev.perpwire.OrderBook;
import dev.perpwire.OrderInDoubt;
import dev.perpwire.RateBudget;
import dev.perpwire.Ticker;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class HealthTest {
  private static final Duration MINUTE = Duration.ofMinutes(1);
  private static final Instant NEXT_MINUTE = Instant.parse("2026-01-05T10:01:00Z");

  @ParameterizedTest
  @EnumSource
  void aNewClientKnowsNothingAndAsksNothing(Venue venue) {
    try (Rig rig = Rig.limited(venue)) {
      Health health = rig.exchange.health();

      assertThat(health.limits()).isNotEmpty().allMatch(it -> it.left() == it.amount());
      assertThat(health.toJson())
          .endsWith("}],\"waitingCalls\":0,\"ordersInDoubt\":[],\"feeds\":[]}");
      assertThat(rig.sandbox.requests()).isEmpty();
    }
  }

  @Test
  void itShowsWhatIsLeftAndWhoWaits() {
    RateBudget budget = RateBudget.unlimited().withOrders(3, MINUTE);
    try (Rig rig =
        new Rig(Venue.ACE, client -> client.rateBudget(budget).placementTimeout(MINUTE))) {
      rig.place();
      Health.Limit orders = ordersOf(rig);
      assertThat(orders.left()).isEqualTo(2);
      assertThat(orders.resetsAt()).isCloseTo(NEXT_MINUTE, within(100, ChronoUnit.MILLIS));

      var burst =
          Stream.generate(() -> rig.orders.placeAsync(rig.limit().build())).limit(4).toList();
      rig.time.advance(Duration.ofSeconds(1));
      assertThat(ordersOf(rig).left()).isZero();
      assertThat(rig.exchange.health().waitingCalls()).isEqualTo(2);

      burst.forEach(rig::join);
      assertThat(ordersOf(rig).left()).isOne();
      assertThat(rig.exchange.health().waitingCalls()).isZero();
      rig.time.advance(MINUTE);
      assertThat(ordersOf(rig).left()).isEqualTo(3);
    }
  }

  @Test
  void itShowsAPauseAndABanUntilTheyEnd() {
    try (Rig rig = new Rig(Venue.ACE)) {
      rig.sandbox.inject(rig.placement(), Fault.rateLimited(Duration.ofSeconds(5)));
      assertThatThrownBy(rig::place);
      assertThat(rig.exchange.health().pausedUntil())
          .contains(rig.time.clock().instant().plusSeconds(5));
      assertThat(rig.exchange.health().bannedUntil()).isEmpty();

      rig.sandbox.inject(rig.placement(), Fault.banned());
      assertThatThrownBy(rig::place);
      assertThat(rig.exchange.health().pausedUntil()).isEmpty();
      assertThat(rig.exchange.health().bannedUntil())
          .contains(rig.time.clock().instant().plusSeconds(120));

      rig.time.advance(Duration.ofMinutes(2));
      assertThat(rig.exchange.health().bannedUntil()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOrderIsInDoubtUntilItHasBeenSeen(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.acceptLate(Duration.ofSeconds(30)));
      assertThatThrownBy(() -> rig.orders.place(rig.limit().clientOrderId("late").build()));
      assertThat(rig.exchange.health().ordersInDoubt())
          .map(OrderInDoubt::clientOrderId)
          .containsExactly("late");

      rig.time.advance(Duration.ofSeconds(30));
      rig.orders.getByClientId(rig.symbol, "late");
      assertThat(rig.exchange.health().ordersInDoubt()).isEmpty();
    }
  }

  @Test
  void itShowsTheClocksOffset() {
    try (Rig rig = new Rig(Venue.ACE)) {
      rig.process.skew(Duration.ofSeconds(-40));
      rig.place();

      assertThat(rig.exchange.health().clockOffset().orElseThrow())
          .isCloseTo(Duration.ofSeconds(40), Duration.ofMillis(100));
    }
  }

  @Test
  void itShowsEachFeedUntilItIsClosed() {
    try (Rig rig = new Rig(Venue.EDGEX_V2, Rig.Real.SOCKETS_THREADS_AND_TIME, client -> client)) {
      Feed<OrderBook> book = rig.exchange.streams().orderBook(rig.symbol, 5);
      LiveAccount account = rig.exchange.streams().account(new AccountListener() {});
      Feed<Ticker> failed = rig.exchange.streams().ticker("NO-SUCH-THING");
      book.awaitLive(MINUTE);
      account.awaitLive(MINUTE);
      rig.sandbox.streams().drop();
      Rig.await(() ->
          rig.exchange.health().feeds().stream()
                  .filter(it -> it.reconnections() > 0 || it.state() == FeedState.CLOSED)
                  .count()
              == 3);

      assertThat(rig.exchange.health().feeds())
          .extracting(
              Health.Feed::name,
              it -> it.age().isPresent(),
              it -> it.cause().filter(UnknownSymbolException.class::isInstance).isPresent())
          .containsExactly(
              tuple("BTCUSDC book", true, false),
              tuple("the account", true, false),
              tuple("NO-SUCH-THING ticker", false, true));
      book.close();
      account.close();
      failed.close();
      assertThat(rig.exchange.health().feeds()).isEmpty();
    }
  }

  private static Health.Limit ordersOf(Rig rig) {
    return rig.exchange.health().limits().stream()
        .filter(it -> it.kind() == Health.Limit.Kind.ORDERS)
        .findFirst()
        .orElseThrow();
  }
}
