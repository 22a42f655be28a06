package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import dev.perpwire.AccountListener;
import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RiskLimitException;
import dev.perpwire.RiskLimitException.Limit;
import dev.perpwire.RiskLimits;
import dev.perpwire.Side;
import dev.perpwire.UnavailableException;
import dev.perpwire.Venue;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.BhexPriceType;
import dev.perpwire.broker.model.HedgeSide;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.broker.model.PlaceOrderRequest;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxVenue;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The market stands at 65,000, and a unit of quantity is worth 650 there. */
class RiskLimitsTest {
  private static final RiskLimits POSITION = RiskLimits.none().withMaxPositionValue(dec(2_000));
  private static final RiskLimits ALL =
      POSITION.withMaxOrderValue(dec(1_400)).withPriceBand(new BigDecimal("0.05"));

  @ParameterizedTest
  @EnumSource
  void anOrderIsValuedWhereItWouldTrade(Venue venue) {
    try (Rig rig = rig(venue, RiskLimits.none().withMaxOrderValue(dec(1_400)))) {
      RiskLimitException typo = refused(() -> place(rig, limit(rig, Side.SELL, 3, 6_500)));
      refused(() -> place(rig, market(rig, Side.BUY, 3)));

      assertThat(typo.limit()).isEqualTo(Limit.ORDER_VALUE);
      assertThat(typo.allowed()).isEqualByComparingTo("1400");
      assertThat(typo.value().orElseThrow()).isCloseTo(dec(1_950), within(dec(1)));
      assertThat(rig.sandbox.orders()).isEmpty();

      place(rig, limit(rig, Side.BUY, 3, 40_000));
      place(rig, limit(rig, Side.BUY, 2, 80_000));
    }
  }

  @ParameterizedTest
  @EnumSource
  void whatOutrunsTheBookIsValuedAtItsLimit(Venue venue) {
    try (Rig rig = onAThinBook(venue, 1)) {

      RiskLimitException refusal = refused(() -> place(rig, limit(rig, Side.BUY, 2, 80_000)));

      assertThat(refusal.value().orElseThrow()).isCloseTo(dec(650 + 800), within(dec(1)));
    }
  }

  @Test
  void aLiveBookIsUsedBeyondTheDepthThatTheUserFollows() {
    try (Rig rig = onAThinBook(Venue.EDGEX_V2, 5)) {
      rig.exchange.streams().orderBook(rig.symbol, 1).awaitLive(Duration.ofSeconds(10));

      assertThat(requestsOf(rig, () -> place(rig, limit(rig, Side.BUY, 2, 80_000))))
          .contains("placeOrder")
          .doesNotContain("getDepth");
    }
  }

  @Test
  void anOrderThatOneListLacksCountsAgainOnceAnotherShowsIt() {
    try (Rig rig = rig(Venue.ACE, POSITION)) {
      place(rig, limit(rig, Side.BUY, 2, 64_000));
      rig.time.advance(Duration.ofSeconds(2));
      rig.sandbox.inject("listOpenOrders", Fault.reply(200, "[]"));
      rig.sandbox.inject("listOpenOrders", Fault.reply(200, "[]"));

      refused(() -> place(rig, limit(rig, Side.BUY, 2, 64_000)));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theBandStopsALimitThroughTheMarketButNoPassiveOne(Venue venue) {
    try (Rig rig = rig(venue, RiskLimits.none().withPriceBand(new BigDecimal("0.01")))) {
      assertThat(refused(() -> place(rig, limit(rig, Side.BUY, 1, 66_000))).limit())
          .isEqualTo(Limit.PRICE_BAND);
      assertThat(refused(() -> place(rig, limit(rig, Side.SELL, 1, 6_500))))
          .hasMessageContaining("its limit of 6500 lies 90");
      place(rig, market(rig, Side.BUY, 1));
      refused(() -> place(rig, limit(rig, Side.SELL, 1, 6_500).reduceOnly(true)));

      place(rig, limit(rig, Side.BUY, 1, 65_500));
      place(rig, limit(rig, Side.SELL, 1, 130_000));
    }
  }

  @ParameterizedTest
  @EnumSource
  void thePositionCountsWhatWasThereBeforeAndRoomReturns(Venue venue) {
    for (boolean live : List.of(false, true)) {
      try (Rig rig = rig(venue, POSITION);
          Exchange earlier = rig.client().build()) {
        earlier.orders().place(market(rig, Side.BUY, 1).build());
        Order resting = earlier.orders().place(limit(rig, Side.BUY, 1, 64_000).build());
        if (live) {
          follow(rig);
        }
        place(rig, market(rig, Side.BUY, 1));

        RiskLimitException full = refused(() -> place(rig, market(rig, Side.BUY, 1)));
        assertThat(full.limit()).isEqualTo(Limit.POSITION_VALUE);
        assertThat(full.value().orElseThrow()).isGreaterThan(dec(2_589));
        assertThat(full).hasMessageContainingAll("long position", " held, ", "for this order");
        place(rig, limit(rig, Side.SELL, 3, 66_000));

        rig.orders.cancel(resting);
        place(rig, market(rig, Side.BUY, 1));
        refused(() -> place(rig, market(rig, Side.BUY, 1)));

        place(rig, market(rig, Side.SELL, 2).reduceOnly(true));
        place(rig, market(rig, Side.BUY, 2));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void racingCallsCannotPassTogether(Venue venue) {
    try (Rig rig = rig(venue, POSITION)) {
      List<CompletableFuture<Order>> calls =
          IntStream.range(0, 20)
              .mapToObj(
                  i -> i % 2 == 0 ? market(rig, Side.BUY, 1) : limit(rig, Side.BUY, 1, 64_000))
              .map(order -> rig.orders.placeAsync(order.build()))
              .toList();
      rig.time.advance(Duration.ofSeconds(10));

      assertThat(rig.sandbox.orders()).hasSize(3);
      assertThat(calls)
          .filteredOn(CompletableFuture::isCompletedExceptionally)
          .hasSize(17)
          .allMatch(call -> call.exceptionNow() instanceof RiskLimitException);
    }
  }

  @ParameterizedTest
  @EnumSource
  void anOrderInDoubtCountsUntilItCanNoLongerAppear(Venue venue) {
    try (Rig rig = rig(venue, POSITION)) {
      rig.sandbox.inject(rig.placement(), Fault.dropBefore());
      assertThatThrownBy(() -> place(rig, market(rig, Side.BUY, 2)))
          .isInstanceOf(OutcomeUnknownException.class);

      assertThat(refused(() -> place(rig, market(rig, Side.BUY, 2))))
          .hasMessageContaining("1300.002 under way or in doubt");

      rig.time.advance(Duration.ofSeconds(61));
      place(rig, market(rig, Side.BUY, 2));
    }
  }

  @ParameterizedTest
  @EnumSource
  void aReplaceCountsOnlyWhatItAddsAndARefusedOneLeavesItsOrder(Venue venue) {
    try (Rig rig = rig(venue, POSITION)) {
      Order bid = place(rig, limit(rig, Side.BUY, 3, 60_000));

      Order moved =
          rig.orders.replace(bid, limit(rig, Side.BUY, 3, 64_000).build()).placed().orElseThrow();
      refused(() -> rig.orders.replace(moved, limit(rig, Side.BUY, 4, 64_000).build()));

      assertThat(rig.orders.open().toList()).extracting(Order::id).containsExactly(moved.id());
    }
  }

  @Test
  void aRestingOrderThatFillsIsCountedWhileThePositionsLag() {
    try (Rig rig = rig(Venue.EDGEX_V2, POSITION)) {
      Order bid = place(rig, limit(rig, Side.BUY, 3, 64_000));
      rig.time.advance(Duration.ofMinutes(2));
      AtomicReference<String> flat = new AtomicReference<>();
      long caughtUpAt = rig.time.nanos() + Duration.ofSeconds(1).toNanos();
      rig.always(
          "getAccountAsset",
          Fault.rewrite(body ->
              rig.time.nanos() < caughtUpAt
                  ? flat.updateAndGet(first -> first == null ? body : first)
                  : body));
      rig.exchange.account().positions();

      rig.sandbox.fill(bid.id());

      refused(() -> place(rig, limit(rig, Side.BUY, 3, 64_000)));
    }
  }

  @Test
  void aReplaceCountsTheOldOrderAsFilledFirstAndGivesBackWhatItDidNotPlace() {
    try (Rig rig = rig(Venue.ACE, POSITION)) {
      Order bid = place(rig, limit(rig, Side.BUY, 2, 64_000));
      refused(() -> rig.orders.replace(bid, limit(rig, Side.BUY, 5, 32_000).build()));

      rig.sandbox.fill(bid.id());
      assertThat(rig.orders.replace(bid, limit(rig, Side.BUY, 2, 63_000).build()).placed())
          .isEmpty();

      place(rig, limit(rig, Side.BUY, 1, 64_000));
    }
  }

  @Test
  void aStopThatHasFiredCanBeMoved() {
    try (Rig rig =
        new Rig(
            Venue.ACE, Sandboxes.roomy(Venue.ACE).matching(true), it -> it.riskLimits(POSITION))) {
      Order stop = place(rig, limit(rig, Side.BUY, 3, 64_000).stopAt(dec(65_500)));
      rig.sandbox.setPrice(rig.symbol, dec(65_600));

      assertThat(rig.orders.replace(stop, limit(rig, Side.BUY, 3, 63_000).build()).placed())
          .isPresent();
    }
  }

  @Test
  void aPositionsOwnStopOnEdgexNeedsNoFlagToPass() {
    try (Rig rig = rig(Venue.EDGEX_V2, ALL);
        Exchange earlier = rig.client().build()) {
      earlier.orders().place(market(rig, Side.BUY, 10).build());
      var stop =
          dev.perpwire.edgex.model.PlaceOrderRequest.builder()
              .contractId(rig.symbol)
              .side(EdgexSide.SELL)
              .type(EdgexOrderType.STOP_MARKET)
              .size(rig.lots(100))
              .triggerPrice(dec(60_000));
      var orders = rig.exchange.client(EdgexV2Client.class).orders();

      refused(() -> orders.place(stop.build()));
      orders.place(stop.isPositionTpsl(true).build());
    }
  }

  @Test
  void anInverseContractIsWorthItsFaceValueAtAnyPrice() {
    try (Rig rig = rig(Venue.BHEX, POSITION)) {
      Instrument inverse =
          rig.exchange.market().instruments().stream()
              .filter(it -> it.inverse().orElseThrow())
              .findFirst()
              .orElseThrow();
      BigDecimal most = dec(2_000).divide(inverse.contractSize().orElseThrow());

      rig.orders.place(
          OrderRequest.limit(inverse.symbol(), Side.BUY, most, dec(30_000))
              .leverage(BigDecimal.TEN)
              .build());

      RiskLimitException full =
          refused(() ->
              rig.orders.place(OrderRequest.market(inverse.symbol(), Side.BUY, most).build()));
      assertThat(full.value().orElseThrow()).isEqualByComparingTo("4000");
    }
  }

  @ParameterizedTest
  @EnumSource
  void withoutAPriceOrPositionNothingOpensButEverythingGetsOut(Venue venue) {
    try (Rig rig = rig(venue, ALL)) {
      place(rig, market(rig, Side.BUY, 2));
      Order bid = place(rig, limit(rig, Side.BUY, 1, 60_000));

      for (String broken : List.of("listPositions|getAccountAsset", "getDepth")) {
        rig.sandbox.faults(it ->
            Optional.of(Fault.serverErrorBefore()).filter(_ -> it.operationId().matches(broken)));
        RiskLimitException blind = refused(() -> place(rig, limit(rig, Side.SELL, 1, 70_000)));
        assertThat(blind.value()).isEmpty();
        assertThat(blind).hasCauseInstanceOf(UnavailableException.class);
      }

      rig.orders.cancel(bid);
      place(rig, market(rig, Side.SELL, 1).reduceOnly(true));
      place(rig, limit(rig, Side.SELL, 1, 70_000).reduceOnly(true));
      assertThat(rig.exchange.account().flatten().isFlat()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void aReduceOnlyOrderIsExemptFromTheValuesAndAStopFromTheBand(Venue venue) {
    try (Rig rig = rig(venue, ALL);
        Exchange earlier = rig.client().build()) {
      earlier.orders().place(market(rig, Side.BUY, 10).build());

      place(rig, limit(rig, Side.SELL, 10, 50_000).stopAt(dec(60_000)).reduceOnly(true));
      place(rig, limit(rig, Side.SELL, 5, 66_000).reduceOnly(true));
      place(rig, market(rig, Side.SELL, 5).reduceOnly(true));

      refused(() -> place(rig, limit(rig, Side.SELL, 1, 50_000).stopAt(dec(60_000))));
    }
  }

  /** docs/guard-rails.md has these figures. */
  @ParameterizedTest
  @CsvSource({"BHEX,5", "ACE,5", "DOEX,5", "EDGEX_V1,3", "EDGEX_V2,3"})
  void theCheckCostsAFewReadsAndNoneWithLiveFeeds(Venue venue, int reads) {
    try (Rig rig = rig(venue, ALL)) {
      rig.orders.cancel(place(rig, limit(rig, Side.BUY, 1, 60_000)));
      assertThat(requestsOf(rig, () -> place(rig, limit(rig, Side.BUY, 1, 60_000))))
          .hasSize(reads + 1);

      follow(rig);
      assertThat(requestsOf(rig, () -> place(rig, limit(rig, Side.BUY, 1, 60_000))))
          .containsExactly(rig.placement());
      assertThat(requestsOf(rig, () -> refused(() -> place(rig, limit(rig, Side.SELL, 3, 70_000)))))
          .isEmpty();
    }
  }

  @Test
  void aTypedClientOfItsOwnIsHeldToThemAndRefusesWhatItCannotValue() {
    try (Sandbox sandbox = Sandbox.start(SandboxVenue.BHEX);
        BhexClient client =
            BhexClient.builder()
                .baseUrl(sandbox.baseUrl())
                .credentials(Sandboxes.credentials(Venue.BHEX, sandbox))
                .riskLimits(ALL)
                .build()) {
      PlaceOrderRequest bid =
          PlaceOrderRequest.builder()
              .symbol(sandbox.symbol())
              .side(HedgeSide.BUY_OPEN)
              .orderType(OrderKind.LIMIT)
              .quantity(dec(20))
              .price(dec(60_000))
              .leverage(BigDecimal.TEN)
              .build();

      assertThat(
              refused(() ->
                      client.orders().place(bid.toBuilder().priceType(BhexPriceType.OVER).build()))
                  .value())
          .isEmpty();
      assertThat(
              refused(() ->
                      client.orders().place(bid.toBuilder().extraParameter("lots", "9").build()))
                  .value())
          .isEmpty();
      client.orders().place(bid);

      assertThat(refused(() -> client.orders().place(bid)).limit()).isEqualTo(Limit.POSITION_VALUE);
      assertThat(sandbox.orders()).hasSize(1);
    }
  }

  @Test
  void aLimitThatMakesNoSenseIsRefused() {
    assertThatThrownBy(() -> ALL.withPriceBand(dec(5))).hasMessageContaining("0.05 for 5 %");
    assertThatThrownBy(() -> ALL.withMaxOrderValue(dec(0)))
        .hasMessage("maxOrderValue must be positive, but is 0");
  }

  private static Rig rig(Venue venue, RiskLimits limits) {
    return new Rig(venue, client -> client.riskLimits(limits));
  }

  /** Each level has one unit, and an order may be worth 1,400. */
  private static Rig onAThinBook(Venue venue, int levels) {
    RiskLimits limits = RiskLimits.none().withMaxOrderValue(dec(1_400));
    Rig rig =
        new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client.riskLimits(limits));
    rig.sandbox.setDepth(rig.symbol, levels, rig.lots(10));
    return rig;
  }

  private static void follow(Rig rig) {
    rig.exchange.streams().orderBook(rig.symbol, 5).awaitLive(Duration.ofSeconds(10));
    rig.exchange.streams().account(new AccountListener() {}).awaitLive(Duration.ofSeconds(10));
  }

  private static List<String> requestsOf(Rig rig, Runnable call) {
    rig.time.settle();
    int before = rig.sandbox.requests().size();
    call.run();
    return rig.sandbox.requests().stream().skip(before).map(ReceivedRequest::operationId).toList();
  }

  private static RiskLimitException refused(Runnable call) {
    return catchThrowableOfType(
        RiskLimitException.class,
        () -> {
          call.run();
          throw new AssertionError("It was let through");
        });
  }

  private static Order place(Rig rig, OrderRequest.Builder order) {
    return rig.orders.place(order.build());
  }

  private static OrderRequest.Builder market(Rig rig, Side side, int units) {
    return rig.market(side, 10 * units);
  }

  private static OrderRequest.Builder limit(Rig rig, Side side, int units, int price) {
    return rig.levered(OrderRequest.limit(rig.symbol, side, rig.lots(10 * units), dec(price)));
  }

  private static BigDecimal dec(int number) {
    return BigDecimal.valueOf(number);
  }
}
