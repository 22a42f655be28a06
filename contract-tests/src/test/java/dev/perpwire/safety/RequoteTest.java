package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.perpwire.AbortedException;
import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Exchange;
import dev.perpwire.IncompleteListException;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.Orders;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RateBudget;
import dev.perpwire.RateLimitException;
import dev.perpwire.RequoteResult;
import dev.perpwire.RiskLimitException;
import dev.perpwire.RiskLimits;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.UnavailableException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RequoteTest {
  private static final Duration HOUR = Duration.ofHours(1);

  @ParameterizedTest
  @EnumSource
  void movingOneLevelOfTwentyKeepsTheRestAndCostsFourRequests(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<OrderRequest> wanted = new ArrayList<>(ladder(rig, 10, 0));
      List<Order> old = rest(rig, wanted);
      wanted.set(3, quote(rig, Side.BUY, 64_005));
      int before = rig.sandbox.requests().size();

      RequoteResult result = rig.orders.requote(old, wanted);

      assertThat(rig.sandbox.requests()).hasSize(before + 4);
      assertRests(rig, result, wanted);
      assertThat(rig.sandbox.orders()).hasSize(21);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EDGEX_V1, 1, 23",
    "EDGEX_V2, 1, 23",
    "ACE, 1, 42",
    "EDGEX_V1, 605, 25",
    "EDGEX_V2, -605, 25",
    "ACE, 605, 42"
  })
  void movingAllTwentySharesWhatItCan(Venue venue, int shift, int requests) {
    try (Rig rig = new Rig(venue)) {
      List<Order> old = rest(rig, ladder(rig, 10, 0));

      int before = rig.sandbox.requests().size();

      RequoteResult result = rig.orders.requote(old, ladder(rig, 10, shift));

      assertThat(rig.sandbox.requests()).hasSize(before + requests);
      assertThat(result.resting().size() + result.filled().size()).isEqualTo(20);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aLadderThatIsInPlaceCostsOneRead(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<Order> old = rest(rig, ladder(rig, 3, 0));
      int before = rig.sandbox.requests().size();

      assertRests(rig, rig.orders.requote(old, ladder(rig, 3, 0)), ladder(rig, 3, 0));
      assertThat(rig.sandbox.requests()).hasSize(before + 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aShortBudgetMovesTheNearestLevelsAndLeavesTheOthers(Venue venue) {
    try (Rig rig = withOrders(venue, 10 + 4)) {
      List<Order> old = rest(rig, ladder(rig, 5, 0));

      RequoteResult result = rig.orders.requote(old, ladder(rig, 5, 1));

      assertThat(prices(rig))
          .containsExactly(
              64_860, 64_870, 64_880, 64_891, 64_901, 65_101, 65_111, 65_120, 65_130, 65_140);
      assertThat(result.resting()).hasSize(10);
      assertThat(result.missed())
          .hasSize(6)
          .allMatch(it -> it.reason() instanceof RateLimitException && it.request().isPresent());
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOrderOnTheWrongSideGoesThoughNothingCanBePlaced(Venue venue) {
    try (Rig rig = withOrders(venue, 6)) {
      List<Order> old = rest(rig, ladder(rig, 3, 0));

      rig.orders.requote(old, ladder(rig, 3, -15));

      assertThat(prices(rig)).containsExactly(64_880, 65_100, 65_110, 65_120);
    }
  }

  @Test
  void itWaitsForAWindowThatComesInTime() {
    try (Rig rig = Rig.limited(Venue.EDGEX_V2)) {
      List<Order> old = rest(rig, ladder(rig, 10, 0));
      rig.time.advance(Duration.ofSeconds(10));

      assertRests(rig, rig.orders.requote(old, ladder(rig, 10, 1)), ladder(rig, 10, 1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void itTellsWhatFilledAndKeepsAPartlyFilledOrder(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<OrderRequest> wanted = new ArrayList<>(bids(rig, 64_900, 64_800, 64_700));
      List<Order> old = rest(rig, wanted);
      rig.sandbox.fill(old.get(0).id());
      rig.sandbox.fill(old.get(1).id(), rig.lots(1));
      rig.sandbox.faults(request -> {
        if (request.operationId().equals(rig.cancellation())) {
          rig.sandbox.fill(old.get(2).id(), rig.lots(2));
        }
        return Optional.empty();
      });
      wanted.set(2, quote(rig, Side.BUY, 64_750));

      RequoteResult result = rig.orders.requote(old, wanted);

      assertRests(rig, result, wanted);
      assertThat(result.resting()).map(Order::id).contains(old.get(1).id());
      assertThat(result.filled())
          .map(it -> it.filledQuantity().orElseThrow())
          .usingElementComparator(BigDecimal::compareTo)
          .containsExactly(rig.lots(3), rig.lots(1), rig.lots(2));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void itTouchesNoStopAndCrossesNoOrderThatItWasNotGiven(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(1);
      Order stop = rig.orders.place(rig.stopLoss(1).build());
      Order other = rig.orders.place(quote(rig, Side.SELL, 65_100));
      List<Order> old = new ArrayList<>(rest(rig, bids(rig, 64_900)));
      old.add(stop);

      RequoteResult result = rig.orders.requote(old, bids(rig, 65_100));

      assertThat(result.missed())
          .singleElement()
          .satisfies(it -> assertThat(it.reason()).hasMessageContaining(other.id()));
      assertThat(prices(rig)).containsExactly(63_000, 64_900, 65_100);
    }
  }

  @ParameterizedTest
  @EnumSource
  void itDoesNotCrossAnOrderInDoubt(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.acceptLate(Duration.ofSeconds(40)));
      assertThat(rig.orders.requote(List.of(), List.of(quote(rig, Side.SELL, 65_100))).missed())
          .singleElement()
          .matches(it -> it.reason() instanceof OutcomeUnknownException);

      assertThat(rig.orders.requote(List.of(), bids(rig, 65_100)).isComplete()).isFalse();
      assertThat(rig.arrivals(rig.placement())).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void nothingCrossesAnOldOrderWhoseCancelIsLost(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<Order> old = rest(rig, List.of(quote(rig, Side.SELL, 65_100)));
      rig.always(rig.cancellation(), Fault.dropBefore());

      RequoteResult result = rig.orders.requote(old, bids(rig, 65_100, 64_000));

      assertThat(prices(rig)).containsExactly(64_000, 65_100);
      assertThat(result.resting()).map(Order::status).startsWith(OrderStatus.CANCELING).hasSize(2);
      assertThat(result.missed())
          .map(it -> it.order().isPresent(), it -> it.reason() instanceof OutcomeUnknownException)
          .containsExactly(tuple(false, false), tuple(true, true));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCancelThatIsLostOnceIsSentAgain(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<Order> old = rest(rig, ladder(rig, 2, 0));
      rig.sandbox.inject(rig.cancellation(), Fault.dropBefore());
      rig.sandbox.inject(rig.placement(), Fault.dropAfter());

      assertRests(rig, rig.orders.requote(old, ladder(rig, 2, 1)), ladder(rig, 2, 1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void withoutTheListOnlyTheWrongSideIsCancelled(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<Order> old = rest(rig, bids(rig, 64_900, 64_800));
      rig.always("listOpenOrders", Fault.serverErrorBefore());

      assertThatThrownBy(() -> rig.orders.requote(old, bids(rig, 64_950)))
          .isInstanceOf(UnavailableException.class);
      assertThat(rig.orders.requote(old, bids(rig, 64_850)).missed()).hasSize(2);
      assertThat(prices(rig)).containsExactly(64_800);
    }
  }

  @Test
  void aListWithoutAnEndIsGivenUpSoon() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      AtomicInteger cursor = new AtomicInteger(1);
      rig.always(
          "listOpenOrders",
          Fault.rewrite(it ->
              it.replace(
                  "OffsetData\":\"\"",
                  "OffsetData\":\"08%016X\"".formatted(cursor.incrementAndGet()))));

      assertThatThrownBy(() -> rig.orders.requote(List.of(), bids(rig, 64_900)))
          .isInstanceOf(IncompleteListException.class);
      assertThat(rig.arrivals("listOpenOrders")).hasSize(5);
    }
  }

  @ParameterizedTest
  @EnumSource
  void cancelAllWithdrawsWhatStillWaits(Venue venue) {
    RateBudget slow = RateBudget.unlimited().withOrders(2, Duration.ofSeconds(5));
    try (Rig rig = new Rig(venue, client -> client.rateBudget(slow))) {
      var requote = rig.orders.requoteAsync(List.of(), ladder(rig, 2, 0));
      rig.time.advance(Duration.ofSeconds(1));

      assertThat(rig.orders.cancelAll().isComplete()).isTrue();

      assertThat(rig.join(requote).missed())
          .filteredOn(it -> it.reason() instanceof AbortedException)
          .hasSize(2);
      rig.time.advance(Duration.ofSeconds(20));
      assertThat(rig.sandbox.orders()).hasSize(2);
      assertThat(rig.stillOpen()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void aLadderAtItsPositionLimitCanMoveButNotGrow(Venue venue) {
    try (Rig plain = new Rig(venue)) {
      BigDecimal one =
          plain
              .exchange
              .market()
              .instrument(plain.symbol)
              .valueOf(plain.lots(3), new BigDecimal("65000"));
      RiskLimits limits =
          RiskLimits.none()
              .withMaxPositionValue(one.multiply(new BigDecimal("2.5")))
              .withPriceBand(new BigDecimal("0.01"));
      try (Exchange limited = plain.client().riskLimits(limits).build()) {
        Orders orders = limited.orders();
        List<Order> old = orders.requote(List.of(), bids(plain, 64_900, 64_800)).resting();

        RequoteResult moved = orders.requote(old, bids(plain, 64_910, 64_810));
        assertRests(plain, moved, bids(plain, 64_910, 64_810));

        assertThat(orders.requote(moved.resting(), bids(plain, 70_000, 64_810, 64_700)).missed())
            .hasSize(2)
            .allMatch(it -> it.reason() instanceof RiskLimitException);
        assertThat(prices(plain)).containsExactly(64_810, 64_910);
      }
    }
  }

  @Test
  void theRiskLimitsNeedNoReadOnceAnOldOrderHasGone() {
    RateBudget budget = RateBudget.unlimited().withRequests(100, HOUR);
    RiskLimits limits = RiskLimits.none().withMaxPositionValue(new BigDecimal("1000000"));
    try (Rig rig = new Rig(Venue.ACE);
        Exchange limited = rig.client().rateBudget(budget).riskLimits(limits).build()) {
      List<Order> old = rest(rig, ladder(rig, 25, 0));

      RequoteResult result = limited.orders().requote(old, ladder(rig, 25, 1));

      assertThat(result.missed())
          .isNotEmpty()
          .allMatch(it -> it.reason() instanceof RateLimitException);
      assertThat(rig.sandbox.orders()).hasSizeGreaterThan(80);
      assertThat(rig.stillOpen()).hasSize(50);
    }
  }

  @Test
  void aPositionPastItsLimitKeepsTheOrdersThatCannotMove() {
    try (Rig rig = new Rig(Venue.ACE);
        Exchange limited =
            rig.client()
                .riskLimits(RiskLimits.none().withMaxPositionValue(new BigDecimal("1000")))
                .build()) {
      List<Order> old = rest(rig, bids(rig, 64_900));
      rig.buy(1_000);

      assertThat(limited.orders().requote(old, bids(rig, 64_910)).missed())
          .singleElement()
          .matches(it -> it.reason() instanceof RiskLimitException);
      assertThat(prices(rig)).containsExactly(64_900);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aClosingOrderWaitsForAsManyOldOnesAsTieItsShareUp(Venue venue) {
    try (Rig rig = withOrders(venue, 4)) {
      rig.buy(10);
      List<Order> old = rest(rig, List.of(exit(rig, 2, 66_010), exit(rig, 8, 66_020)));

      rig.orders.requote(old, List.of(exit(rig, 8, 66_000), exit(rig, 2, 66_005)));

      assertThat(prices(rig)).containsExactly(66_000);
    }
  }

  @Test
  void aClientThatClosesBeforeAnyWriteClaimsNoCancel() {
    try (Rig rig = new Rig(Venue.ACE)) {
      List<Order> old = rest(rig, bids(rig, 64_900));
      var requote = rig.orders.requoteAsync(old, bids(rig, 64_000));

      rig.exchange.close();

      assertThatThrownBy(() -> rig.join(requote)).isInstanceOf(AbortedException.class);
      assertThat(prices(rig)).containsExactly(64_900);
    }
  }

  @Test
  void anOrderWithOtherExitsIsNoMatch() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      OrderRequest bare = quote(rig, Side.BUY, 64_900);
      List<OrderRequest> guarded = List.of(bare.toBuilder().attachStopLoss(Rig.PRICE).build());

      List<Order> second = rig.orders.requote(rest(rig, List.of(bare)), guarded).resting();
      rig.orders.requote(second, guarded);

      assertThat(rig.sandbox.orders()).hasSize(2);
    }
  }

  @Test
  void aClientIdThatWasUsedCostsNoOldOrder() {
    try (Rig rig = new Rig(Venue.ACE)) {
      List<Order> old = rest(rig, List.of(rig.limit().clientOrderId("bid").build()));

      RequoteResult result =
          rig.orders.requote(old, List.of(rig.limit(2, Rig.PRICE).clientOrderId("bid").build()));

      assertThat(result.missed())
          .singleElement()
          .matches(it -> it.reason() instanceof DuplicateOrderException);
      assertThat(rig.stillOpen()).hasSize(1);
    }
  }

  @Test
  void badInputChangesNothing() {
    try (Rig rig = new Rig(Venue.ACE)) {
      List<Order> old = rest(rig, bids(rig, 64_900));
      OrderRequest named = rig.limit().clientOrderId("twice").build();
      for (List<OrderRequest> wanted :
          List.of(
              List.of(rig.market(Side.BUY).build()),
              List.of(rig.limit().timeInForce(TimeInForce.IOC).build()),
              List.of(rig.limit(1, new BigDecimal("60000.001")).build()),
              List.of(named, named),
              List.of(
                  rig.limit().leverage(BigDecimal.TWO).build(),
                  rig.limit().leverage(BigDecimal.TEN).build()),
              List.of(quote(rig, Side.BUY, 64_000), quote(rig, Side.SELL, 64_000)))) {
        assertThatThrownBy(() -> rig.orders.requote(old, wanted))
            .isInstanceOf(InvalidOrderException.class);
      }
      rig.time.advance(Duration.ofSeconds(5));
      assertThat(prices(rig)).containsExactly(64_900);
    }
  }

  @ParameterizedTest
  @EnumSource
  void itWorksOnRealThreads(Venue venue) {
    try (Rig rig = new Rig(venue, Rig.Real.SOCKETS_THREADS_AND_TIME, client -> client)) {
      List<Order> resting = List.of();
      for (int shift : List.of(0, 5, -10, 0)) {
        RequoteResult result = rig.orders.requote(resting, ladder(rig, 4, shift));
        assertRests(rig, result, ladder(rig, 4, shift));
        resting = result.resting();
      }
      assertRests(rig, rig.orders.requote(resting, List.of()), List.of());
    }
  }

  private static Rig withOrders(Venue venue, int count) {
    return new Rig(
        venue, client -> client.rateBudget(RateBudget.unlimited().withOrders(count, HOUR)));
  }

  private static OrderRequest quote(Rig rig, Side side, int price) {
    return rig.levered(OrderRequest.limit(rig.symbol, side, rig.lots(3), BigDecimal.valueOf(price)))
        .build();
  }

  private static OrderRequest exit(Rig rig, int lots, int price) {
    return OrderRequest.limit(rig.symbol, Side.SELL, rig.lots(lots), BigDecimal.valueOf(price))
        .reduceOnly(true)
        .build();
  }

  private static List<OrderRequest> bids(Rig rig, int... prices) {
    return IntStream.of(prices).mapToObj(price -> quote(rig, Side.BUY, price)).toList();
  }

  /** The furthest first, so that nothing rests on the order in which they are given. */
  private static List<OrderRequest> ladder(Rig rig, int levels, int shift) {
    List<OrderRequest> quotes = new ArrayList<>();
    for (int level = levels - 1; level >= 0; level--) {
      quotes.add(quote(rig, Side.SELL, 65_100 + 10 * level + shift));
      quotes.add(quote(rig, Side.BUY, 64_900 - 10 * level + shift));
    }
    return quotes;
  }

  private static List<Order> rest(Rig rig, List<OrderRequest> wanted) {
    return wanted.stream().map(rig.orders::place).toList();
  }

  private static List<Integer> prices(Rig rig) {
    return rig.stillOpen().stream().map(it -> it.price().intValueExact()).sorted().toList();
  }

  private static void assertRests(Rig rig, RequoteResult result, List<OrderRequest> wanted) {
    assertThat(result.missed()).isEmpty();
    assertThat(prices(rig))
        .containsExactlyInAnyOrderElementsOf(
            wanted.stream().map(it -> it.price().orElseThrow().intValueExact()).toList());
    assertThat(result.resting())
        .map(Order::id)
        .containsExactlyInAnyOrderElementsOf(
            rig.stillOpen().stream().map(SandboxOrder::id).toList());
  }
}
