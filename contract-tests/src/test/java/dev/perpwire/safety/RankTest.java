package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.perpwire.Order;
import dev.perpwire.RateBudget;
import dev.perpwire.RateLimitException;
import dev.perpwire.RiskLimitException;
import dev.perpwire.RiskLimits;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Who leaves first when the budget is short, and what is kept for getting out. */
class RankTest {
  private static final Duration WINDOW = Duration.ofSeconds(10);

  @ParameterizedTest
  @EnumSource(Venue.class)
  void ordersAndCancelsPassAFloodOfReadsWithoutWaiting(Venue venue) {
    try (Rig rig = with(venue, RateBudget.unlimited().withRequests(50, WINDOW))) {
      Order first = rig.place();
      var flood = Stream.generate(rig.exchange.account()::balancesAsync).limit(200).toList();

      assertThat(rig.place().id()).isNotEqualTo(first.id());
      rig.orders.cancel(first);
      assertThat(rig.join(rig.orders.cancelAllAsync(rig.symbol)).isComplete()).isTrue();
      assertThat(flood.get(199)).isNotDone();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void lookUpsCannotSpendWhatIsKeptForCancels(Venue venue) {
    try (Rig rig = with(venue, RateBudget.unlimited().withRequests(30, Duration.ofHours(1)))) {
      Order resting = rig.place();
      rig.always(rig.placement(), Fault.dropBefore());
      while (!(catchThrowable(rig::place) instanceof RateLimitException)) {
        assertThat(rig.arrivals(rig.placement()).size()).isLessThan(30);
      }

      rig.orders.cancel(resting);

      assertThat(rig.sandbox.orders())
          .map(SandboxOrder::state)
          .containsExactly(SandboxOrder.State.CANCELED);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void waitingCallsLeaveByRankAndThenInTurn(Venue venue) {
    RateBudget oneAWindow = RateBudget.unlimited().withRequests(1, Duration.ofSeconds(1));
    try (Rig rig = with(venue, oneAWindow)) {
      rig.orders.place(rig.market(Side.BUY).build());
      rig.orders.place(rig.takeProfit().build()); // Nothing but the order is left to fetch.
      Order resting = rig.place();
      long before = counted(rig);

      List<CompletableFuture<?>> leaving = new ArrayList<>();
      leaving.add(rig.exchange.account().balancesAsync());
      leaving.add(0, rig.orders.placeAsync(rig.limit().clientOrderId("first").build()));
      leaving.add(1, rig.orders.placeAsync(rig.limit().clientOrderId("second").build()));
      leaving.add(0, rig.orders.placeAsync(rig.takeProfit().build()));
      leaving.add(0, rig.orders.cancelAsync(resting));

      for (int i = 0; i < leaving.size(); i++) {
        rig.time.advance(Duration.ofSeconds(1));
        assertThat(leaving.get(i)).isDone();
        assertThat(counted(rig)).isEqualTo(before + i + 1);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void ordersThatWaitedForTheSameFirstFetchKeepTheirTurn(Venue venue) {
    try (Rig rig = with(venue, RateBudget.unlimited().withOrders(1, Duration.ofSeconds(1)))) {

      List<String> ids = List.of("a", "b", "c", "d", "e");
      var orders =
          ids.stream()
              .map(id -> rig.orders.placeAsync(rig.limit().clientOrderId(id).build()))
              .toList();

      orders.forEach(rig::join);

      assertThat(rig.sandbox.orders()).map(SandboxOrder::clientOrderId).isEqualTo(ids);
    }
  }

  @Test
  void anUrgentOrderKeepsItsTurnWhileItReadsWhatItNeeds() {
    RateBudget budget = RateBudget.unlimited().withRequests(20, WINDOW).withOrders(2, WINDOW);
    try (Rig rig = with(Venue.ACE, budget)) {
      rig.place();
      rig.sandbox.inject(rig.placement(), Fault.reply(429, "{\"code\":-1003}"));
      assertThat(catchThrowable(rig::place)).isInstanceOf(RateLimitException.class);
      var quotes =
          Stream.generate(() -> rig.orders.placeAsync(rig.limit().build())).limit(2).toList();
      BigDecimal trigger = new BigDecimal("9000");

      rig.orders.place(rig.limitOnEther().stopAt(trigger).urgent(true).build());

      assertThat(rig.time.elapsed()).isLessThan(WINDOW);
      assertThat(quotes.getLast()).isNotDone();
    }
  }

  @Test
  void anOrdersEndlessListCannotSpendWhatIsKeptForCloses() {
    RateBudget budget = RateBudget.unlimited().withRequests(50, Duration.ofHours(1));
    RiskLimits limits = RiskLimits.none().withMaxPositionValue(new BigDecimal("1000"));
    try (Rig rig =
        new Rig(Venue.EDGEX_V2, client -> client.rateBudget(budget).riskLimits(limits))) {
      rig.buy(1);
      AtomicInteger page = new AtomicInteger();
      rig.sandbox.faults(request ->
          Optional.of(
                  "{\"code\":\"SUCCESS\",\"data\":{\"dataList\":[],\"nextPageOffsetData\":\"%d\"}}")
              .filter(_ -> request.operationId().equals("listOpenOrders"))
              .map(body -> Fault.reply(200, body.formatted(page.incrementAndGet()))));
      assertThat(catchThrowable(rig::place)).isInstanceOf(RiskLimitException.class);

      rig.orders.place(rig.market(Side.SELL).reduceOnly(true).build());

      assertThat(rig.sandbox.positions()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anUrgentOrderGoesAheadOfQuotesButNotOfAClose(Venue venue) {
    try (Rig rig = with(venue, RateBudget.unlimited().withOrders(1, Duration.ofSeconds(1)))) {
      rig.orders.place(rig.market(Side.BUY).clientOrderId("held").build());
      var orders =
          List.of(
              rig.orders.placeAsync(rig.limit().clientOrderId("quote").build()),
              rig.orders.requoteAsync(
                  List.of(), List.of(rig.limit().clientOrderId("ladder").build())),
              rig.orders.placeAsync(
                  rig.market(Side.BUY).urgent(true).clientOrderId("hedge").build()),
              rig.orders.placeAsync(rig.takeProfit().clientOrderId("close").build()));
      orders.forEach(rig::join);
      assertThat(rig.sandbox.orders())
          .map(SandboxOrder::clientOrderId)
          .containsExactly("held", "close", "hedge", "quote", "ladder");
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aReduceOnlyOrderWaitsForTheNextWindow(Venue venue) {
    try (Rig rig = with(venue, RateBudget.unlimited().withOrders(1, Duration.ofMinutes(1)))) {
      rig.orders.place(rig.market(Side.BUY).build());
      assertThatThrownBy(rig::place).isInstanceOf(RateLimitException.class);

      rig.orders.place(rig.market(Side.SELL).reduceOnly(true).build());

      assertThat(rig.time.elapsed()).hasSeconds(53);
      assertThat(rig.sandbox.positions()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void ordersCanBeKeptBackForClosing(Venue venue) {
    RateBudget budget =
        RateBudget.unlimited().withClosingReserve(1).withOrders(3, Duration.ofHours(1));
    try (Rig rig = with(venue, budget)) {
      rig.orders.place(rig.market(Side.BUY).build());
      Form.TYPED.place(rig);
      assertThatThrownBy(() -> Form.TYPED.place(rig)).isInstanceOf(RateLimitException.class);

      rig.orders.place(rig.market(Side.SELL).reduceOnly(true).build());

      assertThat(rig.time.elapsed()).isZero();
    }
  }

  @Test
  void publicReadsOnEdgexV2HaveABudgetAndAPauseOfTheirOwn() {
    RateBudget budget = RateBudget.ofVenue().withRequests(5, WINDOW);
    try (Rig rig = with(Venue.EDGEX_V2, budget)) {
      for (int i = 0; i < 60; i++) {
        rig.exchange.market().ticker(rig.symbol);
      }
      Order order = rig.place();
      rig.sandbox.inject("getTicker", Fault.rateLimited(Duration.ofMinutes(5)));
      assertThatThrownBy(() -> rig.exchange.market().ticker(rig.symbol))
          .isInstanceOf(RateLimitException.class);

      rig.orders.cancel(order);

      assertThat(rig.time.elapsed()).isLessThan(Duration.ofSeconds(1));
    }
  }

  private static Rig with(Venue venue, RateBudget budget) {
    return new Rig(venue, client -> client.rateBudget(budget));
  }

  /** The brokers do not count the list of contracts, which is read again in the background. */
  private static long counted(Rig rig) {
    return rig.sandbox.requests().stream()
        .filter(it -> !it.operationId().equals("getBrokerInfo"))
        .count();
  }
}
