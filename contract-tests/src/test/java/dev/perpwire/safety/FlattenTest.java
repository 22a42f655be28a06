package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AbortedException;
import dev.perpwire.Account;
import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.Position;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.exapi.model.DoexMergeMode;
import dev.perpwire.exapi.model.DoexSetMergeModeRequest;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxFill;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.SandboxPosition;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** One call gets out of everything, or says exactly what is left. */
class FlattenTest {
  @ParameterizedTest
  @EnumSource(Venue.class)
  void cancelsEveryOrderAndClosesEverySideOfEveryContract(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(3);
      rig.orders.place(rig.market(Side.SELL).build()); // A short beside the long, in hedge mode.
      rig.sandbox.fill(rig.orders.place(rig.limitOnEther().build()).id());
      rig.orders.place(rig.takeProfit().build());
      rig.place();
      int held = rig.sandbox.positions().size();

      FlattenResult result = rig.join(rig.exchange.account().flattenAsync());

      assertFlat(rig, result);
      assertThat(result.canceled()).hasSize(2);
      assertThat(result.closingOrders())
          .hasSize(held)
          .allMatch(it -> it.status() == OrderStatus.FILLED);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void openingOrdersAreHeldBackWhileItRuns(Venue venue) {
    RateBudget budget = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(10));
    try (Rig rig = new Rig(venue, client -> client.rateBudget(budget))) {
      rig.buy(1);
      CompletableFuture<Order> waiting = rig.orders.placeAsync(rig.limit().build());

      CompletableFuture<FlattenResult> flatten = rig.exchange.account().flattenAsync();

      assertThatThrownBy(() -> rig.join(waiting)).isInstanceOf(AbortedException.class);
      for (Form form : Form.values()) {
        assertThatThrownBy(() -> form.place(rig))
            .isInstanceOf(AbortedException.class)
            .hasMessageContaining("flatten");
      }
      assertFlat(rig, rig.join(flatten));
      assertThat(rig.place().id()).isNotEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aCloseOfUnknownOutcomeIsNeitherDoubledNorReversed(Venue venue) {
    for (Fault fault :
        List.of(Fault.dropAfter(), Fault.dropBefore(), Fault.acceptLate(Duration.ofSeconds(40)))) {
      try (Rig rig = new Rig(venue)) {
        rig.buy(2);
        rig.sandbox.inject(rig.placement(), fault);

        FlattenResult result = rig.exchange.account().flatten();

        rig.time.advance(Duration.ofMinutes(1));
        assertFlat(rig, result);
        assertThat(rig.sandbox.fills()).map(SandboxFill::isBuy).containsExactly(true, false);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anOpeningOrderThatLandsLateIsWaitedForAndClosed(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.acceptLate(Duration.ofSeconds(40)));
      assertThatThrownBy(() -> rig.buy(1)).isInstanceOf(OutcomeUnknownException.class);

      FlattenResult hasty = rig.exchange.account().flatten(Duration.ofSeconds(1));
      assertThat(hasty.isFlat()).isFalse();
      assertThat(hasty.problems())
          .singleElement()
          .extracting(FlattenResult.Problem::reason)
          .isInstanceOf(OutcomeUnknownException.class);

      assertFlat(rig, rig.exchange.account().flatten());
      assertThat(rig.sandbox.fills()).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void oneContractsFailureStopsNoOtherAndIsReported(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(2);
      rig.sandbox.fill(rig.orders.place(rig.limitOnEther().build()).id());
      rig.sandbox.halt(rig.symbol);

      FlattenResult result = rig.exchange.account().flatten(Duration.ofSeconds(30));

      assertThat(result.isFlat()).isFalse();
      assertThat(result.positions())
          .singleElement()
          .satisfies(left -> {
            assertThat(left.symbol()).isEqualTo(rig.symbol);
            assertThat(left.quantity()).isEqualByComparingTo(rig.lots(2));
          });
      assertThat(result.problems())
          .map(FlattenResult.Problem::symbol)
          .containsExactly(Optional.of(rig.symbol));
      assertThat(rig.sandbox.positions()).map(SandboxPosition::symbol).containsExactly(rig.symbol);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aThinBookTakesSeveralOrders(Venue venue) {
    try (Rig rig = new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client)) {
      rig.buy(10);
      rig.sandbox.setDepth(rig.symbol, 1, rig.lots(3));
      rig.sandbox.faults(request -> {
        if (request.operationId().equals(rig.placement())) {
          rig.sandbox.setDepth(rig.symbol, 1, rig.lots(3));
        }
        return Optional.empty();
      });

      FlattenResult result = rig.exchange.account().flatten();

      assertFlat(rig, result);
      assertThat(result.closingOrders()).hasSize(4);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void aLargePositionIsSplitAndNoPartIsUnderTheMinimum(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(11);
      rig.always("getMetadata", limits("minOrderSize", "0.002", "maxMarketPositionSize", "0.005"));
      try (Exchange restarted = rig.client().build()) {
        FlattenResult result = restarted.account().flatten();

        assertFlat(rig, result);
        assertThat(result.closingOrders())
            .map(order -> order.quantity().orElseThrow())
            .usingElementComparator(BigDecimal::compareTo)
            .containsExactly(rig.lots(5), rig.lots(4), rig.lots(2));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ACE,getBrokerInfo,minQty,5,false",
    "EDGEX_V2,getMetadata,minOrderSize,0.005,false",
    "EDGEX_V2,getMetadata,minOrderSize,0.005,true"
  })
  void aRemainderUnderTheMinimumIsClosed(
      Venue venue, String list, String field, String least, boolean refusedAsItIs) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(2);
      rig.always(list, limits(field, least));
      if (refusedAsItIs) {
        rig.sandbox.inject(
            rig.placement(), Fault.reply(200, "{\"code\":\"ORDER_SIZE_EXCEED_MIN_ORDER_SIZE\"}"));
      }
      try (Exchange restarted = rig.client().build()) {
        assertThat(restarted.market().instrument(rig.symbol).minQuantity())
            .contains(new BigDecimal(least));
        assertFlat(rig, restarted.account().flatten());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aFewGarbledReadingsNeitherEndItNorCauseAnOrder(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(1);
      rig.sandbox.inject(rig.placement(), Fault.reply(403, "<html>Forbidden</html>"));
      rig.sandbox.inject(rig.positions(), Fault.rewrite(unchanged -> unchanged));
      for (int i = 0; i < 3; i++) {
        rig.sandbox.inject(rig.positions(), Fault.reply(200, "{}"));
        rig.sandbox.inject("listOpenOrders", Fault.reply(200, "{}"));
      }

      assertFlat(rig, rig.exchange.account().flatten());
      assertThat(rig.arrivals(rig.placement())).as("opening, refused, closing").hasSize(3);
    }
  }

  @Test
  void oneEmptyReplyAboutThePositionModeDoesNotBlockLaterOrders() {
    try (Rig rig = new Rig(Venue.ACE);
        Exchange restarted = rig.client().build()) {
      rig.buy(1);
      rig.sandbox.inject("getTradeSetting", Fault.reply(200, "{}"));

      assertFlat(rig, restarted.account().flatten());
    }
  }

  @Test
  void anEmptyReplyAboutTheMergeModeIsNotRemembered() {
    try (Rig rig = new Rig(Venue.DOEX)) {
      rig.buy(2);
      rig.sandbox.inject("getMergeMode", Fault.reply(200, "{}"));

      rig.orders.place(rig.market(Side.SELL).reduceOnly(true).build());
      rig.orders.place(rig.market(Side.SELL).reduceOnly(true).build());

      assertThat(rig.arrivals("getMergeMode")).hasSize(2);
    }
  }

  @Test
  void splitPositionsAreClosedOneByOne() {
    try (Rig rig = new Rig(Venue.DOEX)) {
      rig.exchange
          .client(DoexClient.class)
          .account()
          .setMergeMode(
              DoexSetMergeModeRequest.builder()
                  .symbol(rig.symbol)
                  .mergeMode(DoexMergeMode.SPLIT)
                  .build());
      Stream.of(1, 2, 3).forEach(rig::buy);
      Account account = rig.exchange.account();
      Position second =
          account.positions().stream()
              .filter(it -> it.quantity().intValue() == 2)
              .findFirst()
              .orElseThrow();

      assertThat(account.closePosition(second).isFlat()).isTrue();
      assertThat(account.positions())
          .map(it -> it.quantity().intValue())
          .containsExactlyInAnyOrder(1, 3);
      assertFlat(rig, account.flatten());
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void closePositionTakesItsPresentSizeAndLeavesTheRestAlone(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(1);
      Position position = rig.exchange.account().positions().get(0);
      rig.buy(2);
      rig.orders.place(rig.takeProfit().build());
      Order bid = rig.place();
      rig.sandbox.fill(rig.orders.place(rig.limitOnEther().build()).id());

      FlattenResult result = rig.join(rig.exchange.account().closePositionAsync(position));

      assertThat(result.isFlat()).isTrue();
      assertThat(rig.sandbox.positions()).map(SandboxPosition::symbol).containsExactly(rig.ether());
      assertThat(rig.stillOpen()).map(SandboxOrder::id).contains(bid.id());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void aShortIsClosedWithoutMarketData(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.orders.place(rig.market(Side.SELL).build());
      rig.always("getTicker", Fault.serverErrorBefore());
      assertFlat(rig, rig.exchange.account().flatten());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE", "DOEX"})
  void aPositionThatTheVenueLeavesOutIsNotTakenForFlat(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(1);
      rig.always("listPositions", Fault.reply(200, "[]"));

      FlattenResult result = rig.exchange.account().flatten();

      assertThat(result.isFlat()).isFalse();
      assertThat(result.problems().get(0).reason()).hasMessageContaining("holds margin");
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aDelistedContractIsStillReadCancelledAndClosed(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(2);
      rig.orders.place(rig.takeProfit().build());
      rig.sandbox.delist(rig.symbol);
      rig.time.advance(Duration.ofMinutes(2));
      assertThat(rig.exchange.market().instruments())
          .map(Instrument::symbol)
          .doesNotContain(rig.symbol);

      try (Exchange restarted = rig.client().build()) {
        String held = restarted.account().positions().get(0).symbol();
        assertThatCode(() -> restarted.orders().fills(held).toList()).doesNotThrowAnyException();
        CancelAllResult canceled = restarted.orders().cancelAll(held);
        assertThat(canceled.isComplete())
            .as("the brokers hide its orders")
            .isEqualTo(rig.isEdgex());
        assertThatThrownBy(() -> restarted.orders().cancelAll("ETH-USD"))
            .hasMessageContaining("did you mean " + rig.ether());
      }
      assertThatThrownBy(rig::place).hasMessageContaining("no longer listed");
      if (venue == Venue.DOEX) { // It has no way to cancel an order that it does not list.
        rig.orders.cancel(rig.symbol, rig.stillOpen().get(0).id());
      }
      assertFlat(rig, rig.exchange.account().flatten());
    }
  }

  /** Sets fields of every contract, given as names and values in turn. */
  private static Fault limits(String... fields) {
    return Fault.rewrite(body -> {
      for (int i = 0; i < fields.length; i += 2) {
        body = body.replaceAll("(\"" + fields[i] + "\":\")[^\"]*", "$1" + fields[i + 1]);
      }
      return body;
    });
  }

  private static void assertFlat(Rig rig, FlattenResult result) {
    assertThat(result.problems()).isEmpty();
    assertThat(result.isFlat()).isTrue();
    assertThat(rig.sandbox.positions()).isEmpty();
    assertThat(rig.stillOpen()).isEmpty();
  }
}
