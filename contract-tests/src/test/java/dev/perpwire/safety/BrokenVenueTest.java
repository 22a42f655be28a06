package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.FlattenResult;
import dev.perpwire.IncompleteListException;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderType;
import dev.perpwire.Position;
import dev.perpwire.PositionMode;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.model.CancelOrdersRequest;
import dev.perpwire.edgex.model.CancelOutcome;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.SandboxPosition;
import dev.perpwire.testing.Sandboxes;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What can be done on the way out never waits for the part of the venue that is broken. */
class BrokenVenueTest {
  private static final Duration LIMIT = Duration.ofSeconds(30);
  private static final Duration SOON = Duration.ofSeconds(5);

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aPositionIsClosedAtOnceThoughTheOpenOrdersHang(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(2);
      rig.always("listOpenOrders", Fault.stallBefore());

      CompletableFuture<FlattenResult> flatten = rig.exchange.account().flattenAsync(LIMIT);
      rig.time.advance(Duration.ofMillis(1));

      assertThat(rig.sandbox.positions()).isEmpty();
      assertThat(rig.join(flatten).isFlat()).isFalse();
      assertThat(rig.time.elapsed()).isCloseTo(LIMIT, Duration.ofMillis(10));
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DOEX")
  void theVenuesOwnCancelAllNeedsNoList(Venue venue) {
    for (Fault fault : List.of(Fault.stallBefore(), Fault.serverErrorBefore())) {
      try (Rig rig = new Rig(venue);
          Exchange operator = rig.client().build()) {
        rig.place();
        rig.orders.place(rig.limitOnEther().build());
        rig.always("listOpenOrders", fault);

        CompletableFuture<CancelAllResult> one = operator.orders().cancelAllAsync(rig.symbol);
        rig.time.advance(SOON);
        assertThat(rig.stillOpen()).map(SandboxOrder::symbol).containsExactly(rig.ether());
        assertThat(rig.join(one).mayHaveOverlooked()).isTrue();

        var _ = operator.account().flattenAsync();
        rig.time.advance(SOON);
        assertThat(rig.stillOpen()).isEmpty();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DOEX")
  void eitherKindOfCancelStandsInForTheOther(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.place();
      rig.always(rig.cancellation(), Fault.stallBefore());
      assertThat(rig.orders.cancelAll(rig.symbol).isComplete()).isTrue();

      rig.place();
      rig.always("cancelAllOrders", Fault.stallBefore());
      assertThat(rig.orders.cancelAll().isComplete()).isTrue();
      assertThat(rig.stillOpen()).isEmpty();
    }
  }

  /** The simulation has one thread, and so cannot see a race in the driver. */
  @ParameterizedTest
  @EnumSource(names = {"ACE", "DOEX", "EDGEX_V2"})
  void overlappingCallsGetOutOnRealThreads(Venue venue) {
    try (Rig rig = new Rig(venue, Rig.Real.SOCKETS_THREADS_AND_TIME, client -> client)) {
      rig.buy(3);
      rig.orders.place(rig.takeProfit().build());
      rig.sandbox.fill(rig.orders.place(rig.limitOnEther().build()).id());
      List<Order> orders = Stream.generate(rig::place).limit(40).toList();
      List<Fault> faults = List.of(Fault.dropBefore(), Fault.dropAfter(), Fault.serverErrorAfter());
      AtomicInteger count = new AtomicInteger();
      rig.sandbox.faults(request -> {
        int number = count.incrementAndGet();
        return Optional.of(faults.get(number % 3)).filter(any -> number % 7 == 0);
      });

      var each = rig.orders.cancelEachAsync(orders);
      var other = rig.exchange.account().flattenAsync();
      FlattenResult result = rig.exchange.account().flatten();

      assertThat(result.problems()).isEmpty();
      assertThat(rig.sandbox.positions()).isEmpty();
      assertThat(rig.stillOpen()).isEmpty();
      assertThat(rig.join(other).isFlat()).isTrue();
      assertThat(rig.join(each).isComplete()).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void everyPositionGetsAnOrderBeforeAnyIsLookedUp(Venue venue) {
    RateBudget budget = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(5));
    try (Rig rig = new Rig(venue);
        Exchange operator =
            rig.client().rateBudget(budget).maxRateLimitWait(Duration.ZERO).build()) {
      rig.buy(1);
      rig.sandbox.fill(rig.orders.place(rig.limitOnEther().build()).id());

      assertThat(operator.account().flatten().isFlat()).isTrue();

      List<String> sent =
          rig.sandbox.requests().stream().map(ReceivedRequest::operationId).toList();
      assertThat(sent.subList(0, sent.lastIndexOf(rig.placement())))
          .noneMatch(operation -> operation.startsWith("getOrder"));
    }
  }

  @Test
  void oneContractDoesNotSpoilTheCancelsThatTravelWithIt() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      Order stuck = rig.place();
      Order other = rig.orders.place(rig.limitOnEther().build());
      rig.sandbox.faults(request ->
          Optional.of(Fault.reply(200, "{\"code\":\"CONTRACT_LOCKED\"}"))
              .filter(any -> request.body().contains(stuck.id())));

      CancelAllResult result = rig.orders.cancelEach(List.of(stuck, other));

      assertThat(result.canceled()).map(Order::id).containsExactly(other.id());
      assertThat(result.missed()).map(it -> it.order().id()).containsExactly(stuck.id());
    }
  }

  /** A client that has just started knows neither the venue's clock nor its contracts. */
  @ParameterizedTest
  @CsvSource({
    "ACE,getServerTime",
    "ACE,getBrokerInfo",
    "ACE,cancelAllOrders",
    "ACE,getOrder",
    "ACE,getBalances",
    "BHEX,getBrokerInfo",
    "DOEX,getBrokerInfo",
    "DOEX,getOrder",
    "DOEX,getBalances",
    "EDGEX_V1,getServerTime",
    "EDGEX_V1,cancelOrders",
    "EDGEX_V2,cancelAllOrders",
    "EDGEX_V2,cancelOrders",
    "EDGEX_V2,listOpenOrders",
    "EDGEX_V2,getOrders",
    "EDGEX_V2,getTicker"
  })
  void aNewClientGetsOutWithout(Venue venue, String operation) {
    for (Fault fault :
        List.of(Fault.stallBefore(), Fault.serverErrorBefore(), Fault.reply(401, "no"))) {
      try (Rig rig = new Rig(venue);
          Exchange operator = rig.client().build()) {
        rig.buy(3);
        rig.orders.place(rig.takeProfit().build());
        rig.sandbox.fill(rig.orders.place(rig.limitOnEther().build()).id());
        rig.place();
        if (venue.supports(Feature.STOP_LIMIT_ORDERS)) {
          rig.orders.place(rig.stop().build());
          rig.orders.place(rig.stopLoss(3).build());
        }
        rig.always(operation, fault);

        var _ = operator.account().flattenAsync();
        rig.time.advance(Duration.ofSeconds(10));

        assertThat(rig.sandbox.positions()).as("%s", fault).isEmpty();
        assertThat(rig.stillOpen()).as("%s", fault).isEmpty();
      }
    }
  }

  @Test
  void aListThatNeverEndsStallsNothing() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      rig.place();
      AtomicInteger pages = new AtomicInteger();
      rig.sandbox.faults(request ->
          Optional.of(request)
              .filter(it -> it.operationId().equals("listOpenOrders"))
              .map(it ->
                  Fault.reply(
                      200,
                      "{\"code\":\"SUCCESS\",\"data\":{\"dataList\":[],\"nextPageOffsetData\":\"%d\"}}"
                          .formatted(pages.incrementAndGet()))));

      assertThat(rig.orders.cancelAll().mayHaveOverlooked()).isTrue();

      assertThat(rig.stillOpen()).isEmpty();
      assertThat(pages).hasValueLessThan(60);
      assertThatThrownBy(() -> rig.orders.open().toList())
          .isInstanceOf(IncompleteListException.class);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aHaltedContractDoesNotSlowOneThatTakesSeveralOrders(Venue venue) {
    try (Rig rig = new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client)) {
      rig.buy(12);
      rig.sandbox.fill(rig.orders.place(rig.limitOnEther().build()).id());
      rig.sandbox.halt(rig.ether());
      rig.sandbox.faults(request -> {
        rig.sandbox.setDepth(rig.symbol, 1, rig.lots(3));
        return Optional.empty();
      });

      var _ = rig.exchange.account().flattenAsync();
      rig.time.advance(Duration.ofSeconds(1));

      assertThat(rig.sandbox.positions()).map(SandboxPosition::symbol).containsExactly(rig.ether());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ACE,getTradeSetting,HEDGE",
    "ACE,getTradeSetting,ONE_WAY",
    "DOEX,getMergeMode,HEDGE"
  })
  void aCloseNeedsNoSettings(Venue venue, String settings, PositionMode mode) {
    try (Rig rig = new Rig(venue);
        Exchange operator = rig.client().build()) {
      rig.exchange.account().setPositionMode(rig.symbol, mode);
      rig.buy(2);
      rig.always(settings, Fault.stallBefore());

      assertThat(operator.account().flatten().isFlat()).isTrue();
      assertThat(rig.time.elapsed()).isLessThan(SOON);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aKnownPositionIsClosedThoughNoneCanBeListed(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(2);
      Position position = rig.exchange.account().positions().get(0);
      rig.always(rig.positions(), Fault.serverErrorBefore());

      FlattenResult result = rig.exchange.account().closePosition(position);

      assertThat(rig.sandbox.positions()).isEmpty();
      assertThat(result.isFlat()).isFalse();
      assertThat(result.closingOrders()).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void aWrongClockIsSetFromTheRefusalIfTheTimeCallIsDown(Venue venue) {
    for (Fault fault : List.of(Fault.stallBefore(), Fault.serverErrorBefore())) {
      try (Rig rig = new Rig(venue)) {
        rig.buy(1);
        rig.process.skew(Duration.ofMinutes(5));
        rig.always("getServerTime", fault);

        assertThat(rig.exchange.account().flatten(SOON).isFlat()).isTrue();
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void aClosedStockIsLeftByALimitOrder(Venue venue) {
    for (Side side : Side.values()) {
      try (Rig rig = new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client)) {
        rig.orders.place(rig.market(side).build());
        rig.sandbox.closeMarket(rig.symbol);

        FlattenResult result = rig.exchange.account().flatten(SOON);

        assertThat(result.isFlat()).isTrue();
        Order closing = result.closingOrders().get(0);
        assertThat(closing.type()).isEqualTo(OrderType.LIMIT);
        assertThat(closing.timeInForce()).contains(TimeInForce.IOC);
        assertThat(closing.reduceOnly()).contains(true);
      }
    }
  }

  @Test
  void aRemainderThatGetsTheCatchAllCodeIsSentAsTheMinimum() {
    try (Rig rig = new Rig(Venue.BHEX);
        Exchange operator = rig.client().build()) {
      rig.buy(1);
      Fault higherMinimum = Fault.rewrite(it -> it.replaceAll("(\"minQty\":\")[^\"]*", "$13"));
      rig.always("getBrokerInfo", higherMinimum);
      rig.sandbox.inject("placeOrder", Fault.reply(400, "{\"code\":-1149}"));

      operator.account().flatten(SOON);

      assertThat(rig.arrivals("placeOrder").subList(1, 3))
          .map(it -> it.parameter("quantity").orElseThrow())
          .containsExactly("1", "3");
    }
  }

  @Test
  void lostOrdersShareTheirSearchesAndComeAfterTheClose() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      rig.buy(1);
      rig.always(rig.placement(), Fault.serverErrorBefore());
      var lost =
          Stream.generate(() -> rig.orders.placeAsync(rig.limit().build())).limit(10).toList();
      rig.time.advance(Duration.ofSeconds(21));
      assertThat(lost).allMatch(CompletableFuture::isCompletedExceptionally);
      assertThat(rig.arrivals(rig.lookUp())).as("about 17 each, unshared").hasSizeLessThan(70);
      rig.sandbox.faults(request -> Optional.empty());
      int before = rig.sandbox.requests().size();

      assertThat(rig.exchange.account().flatten().isFlat()).isTrue();

      List<String> sent =
          rig.sandbox.requests().stream().skip(before).map(ReceivedRequest::operationId).toList();
      assertThat(sent.indexOf(rig.placement())).isLessThan(sent.indexOf(rig.lookUp()));
      assertThat(sent).filteredOn(rig.lookUp()::equals).hasSizeLessThan(20);
    }
  }

  @Test
  void aCancelByAnUnknownClientIdReadsLittleOfTheHistory() {
    Venue venue = Venue.EDGEX_V2;
    try (Rig rig =
        new Rig(venue, Sandboxes.roomy(venue).checkSignatures(false), client -> client)) {
      IntStream.range(0, 800)
          .forEach(i -> rig.orders.place(rig.limit().timeInForce(TimeInForce.IOC).build()));

      assertThatThrownBy(() -> rig.orders.cancelByClientId(rig.symbol, "never-sent"))
          .isInstanceOf(OrderNotFoundException.class);

      assertThat(rig.arrivals("listOrderHistory")).hasSize(5);
    }
  }

  @Test
  void aLostCancelOfManyIsSettledInOneLookUp() {
    try (Rig rig = new Rig(Venue.EDGEX_V1)) {
      List<String> ids = Stream.generate(rig::place).limit(10).map(Order::id).toList();
      rig.sandbox.inject(rig.cancellation(), Fault.dropAfter());

      CancelOutcome outcome =
          rig.exchange
              .client(EdgexV1Client.class)
              .orders()
              .cancel(CancelOrdersRequest.builder().orderIds(ids).build());

      assertThat(outcome.cancelResultMap()).containsOnlyKeys(ids);
      assertThat(rig.arrivals("getOrders")).hasSize(1);
    }
  }
}
