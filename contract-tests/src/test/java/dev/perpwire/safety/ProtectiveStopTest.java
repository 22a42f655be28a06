package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.perpwire.Account;
import dev.perpwire.Exchange;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.Orders;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.Position;
import dev.perpwire.RateBudget;
import dev.perpwire.Replacement;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Getting out never leaves the account worse off, and a cancel follows a stop that has fired. */
class ProtectiveStopTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DOEX")
  void aStopOutlastsAHaltAndThenGoes(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      Order stop = protectedLong(rig);
      rig.place();
      rig.sandbox.halt(rig.symbol);

      CompletableFuture<FlattenResult> flatten = rig.exchange.account().flattenAsync();
      rig.time.advance(Duration.ofSeconds(25));
      assertThat(rig.stillOpen()).map(SandboxOrder::id).containsExactly(stop.id());
      rig.sandbox.resume(rig.symbol);

      assertThat(rig.join(flatten).isFlat()).isTrue();
      assertThat(rig.stillOpen()).isEmpty();
      assertThat(rig.time.elapsed()).isLessThan(Duration.ofSeconds(30));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE"})
  void aPositionThatShrinksWhileItsStopIsReplacedGetsOneOfItsNewSize(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(5);
      Order stop = rig.orders.place(rig.stopLoss(5).build());
      Order exit = rig.orders.place(rig.takeProfit().build());
      rig.sandbox.faults(request -> {
        if (request.operationId().equals(rig.cancellation())) {
          rig.sandbox.fill(exit.id());
        }
        return Optional.empty();
      });

      Replacement moved = rig.orders.replace(stop, rig.stopLoss(5).build());

      assertThat(rig.stillOpen())
          .map(SandboxOrder::id, it -> it.quantity().intValueExact())
          .containsExactly(tuple(moved.placed().orElseThrow().id(), 4));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void aBlindCancelAllSparesTheStopsOfWhatIsHeld(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      Order stop = protectedLong(rig);
      rig.place();
      rig.orders.place(rig.limitOnEther().stopAt(new BigDecimal("9000")).build());
      rig.sandbox.halt(rig.symbol);
      rig.always("listOpenOrders", Fault.serverErrorBefore());

      rig.exchange.account().flatten(Duration.ofSeconds(10));

      assertThat(rig.stillOpen()).map(SandboxOrder::id).containsExactly(stop.id());
    }
  }

  @Test
  void aBlindCancelAllSparesAStopWhoseEntryMayStillFill() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      Order stop = protectedLong(rig);
      rig.place();
      rig.sandbox.faults(request -> {
        boolean fails =
            switch (request.operationId()) {
              case "cancelOrders" -> true;
              case "cancelAllOrders" -> request.parameter("filterOrderTypeList").isPresent();
              case "listOpenOrders" -> rig.sandbox.positions().isEmpty();
              default -> false;
            };
        return Optional.of(Fault.serverErrorBefore()).filter(_ -> fails);
      });

      rig.exchange.account().flatten(Duration.ofSeconds(20));

      assertThat(rig.sandbox.positions()).isEmpty();
      assertThat(rig.stillOpen()).map(SandboxOrder::id).contains(stop.id()).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE"})
  void aStopStaysWhileItsPositionIsLeftOutOfTheList(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      Order stop = protectedLong(rig);
      rig.always("listPositions", Fault.reply(200, "[]"));

      FlattenResult result = rig.exchange.account().flatten();

      assertThat(result.openOrders()).map(Order::id).containsExactly(stop.id());
      assertThat(rig.stillOpen()).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aStopInTheWayGoesOnlyAfterRefusals(boolean wholeAccount) {
    try (Rig rig = new Rig(Venue.ACE)) {
      protectedLong(rig);
      Account account = rig.exchange.account();
      refuseClosing(rig, () -> !rig.stillOpen().isEmpty());

      FlattenResult result =
          wholeAccount ? account.flatten() : account.closePosition(account.positions().get(0));

      assertThat(result.isFlat()).isTrue();
      assertThat(result.canceled()).hasSize(1);
      assertThat(rig.time.elapsed()).isBetween(Duration.ofSeconds(2), Duration.ofSeconds(5));
    }
  }

  @Test
  void oneRefusalFromBeforeTheListsWereReadRemovesNoStop() {
    try (Rig rig = new Rig(Venue.ACE)) {
      Order stop = protectedLong(rig);
      Position held = rig.exchange.account().positions().get(0);
      AtomicBoolean wasRefused = new AtomicBoolean();
      rig.sandbox.faults(request -> {
        if (request.operationId().equals(rig.placement())) {
          wasRefused.set(true);
          return Optional.of(Fault.reply(400, "{\"code\":-1156}"));
        }
        boolean hangs = wasRefused.get() && request.operationId().equals("listPositions");
        return Optional.of(Fault.stallBefore()).filter(any -> hangs);
      });

      var _ = rig.exchange.account().closePositionAsync(held);
      rig.time.advance(Duration.ofSeconds(4));

      assertThat(wasRefused).isTrue();
      assertThat(rig.stillOpen()).map(SandboxOrder::id).containsExactly(stop.id());
    }
  }

  @Test
  void theListsHaveTimeToShowAnOrderThatALateRefusalWasDueTo() {
    RateBudget slow = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(5));
    try (Rig rig = new Rig(Venue.ACE, client -> client.rateBudget(slow))) {
      protectedLong(rig);
      Position held = rig.exchange.account().positions().getFirst();
      List<Duration> refusals = new ArrayList<>();
      refuseClosing(rig, () -> refusals.add(rig.time.elapsed()));

      var _ = rig.exchange.account().closePositionAsync(held);
      rig.time.runUntil(() -> rig.stillOpen().isEmpty(), Duration.ofSeconds(30));

      assertThat(rig.stillOpen()).isEmpty();
      assertThat(rig.time.elapsed()).isGreaterThanOrEqualTo(refusals.get(1).plusSeconds(2));
    }
  }

  @Test
  void aFiredStopAndItsOrderHaveOneSuccessorThoughBothCancelsAreInDoubt() {
    Venue venue = Venue.ACE;
    try (Rig rig = new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client)) {
      Order stop = firedStop(rig);
      Order released = rig.orders.open().toList().getFirst();
      // Neither lands before both calls have read the order.
      rig.always(rig.cancellation(), Fault.acceptLate(Duration.ofSeconds(1)));

      List<CompletableFuture<Replacement>> calls =
          Stream.of(stop, released)
              .map(old -> rig.orders.replaceAsync(old, rig.limit().build()))
              .toList();
      rig.time.advance(Duration.ofSeconds(20));

      assertThat(rig.stillOpen()).hasSize(1);
      assertThat(calls)
          .filteredOn(CompletableFuture::isCompletedExceptionally)
          .singleElement()
          .matches(call -> call.exceptionNow() instanceof OrderClosedException);
    }
  }

  @Test
  void aStopStaysIfItsPositionShrinksWhileItsReplaceWaitsForTheBudget() {
    RateBudget slow = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(10));
    try (Rig rig = new Rig(Venue.ACE, client -> client.rateBudget(slow));
        Exchange other = rig.client().build()) {
      Order stop = protectedLong(rig);

      var move = rig.orders.replaceAsync(stop, rig.stopLoss(2).build());
      rig.time.advance(Duration.ofSeconds(1));
      other.orders().place(rig.market(Side.SELL, 1).reduceOnly(true).build());

      assertThatThrownBy(() -> rig.join(move)).hasMessageContaining("more than the 1");
      assertThat(rig.stillOpen()).map(SandboxOrder::id).containsExactly(stop.id());
    }
  }

  @Test
  void aStopThatWasRemovedInVainIsPutBack() {
    try (Rig rig = new Rig(Venue.ACE)) {
      Order stop = protectedLong(rig);
      refuseClosing(rig, () -> true);

      FlattenResult result = rig.exchange.account().flatten(Duration.ofSeconds(20));

      assertThat(result.canceled()).map(Order::id).containsExactly(stop.id());
      assertThat(result.openOrders())
          .singleElement()
          .usingRecursiveComparison()
          .withComparatorForType(BigDecimal::compareTo, BigDecimal.class)
          .comparingOnlyFields("side", "quantity", "price", "triggerPrice", "reduceOnly")
          .isEqualTo(stop);
      assertThat(rig.stillOpen()).hasSize(1);
      assertThat(result.problems()).hasSize(1);
    }
  }

  @Test
  void aStopThatCannotBePutBackIsOwnedUpTo() {
    try (Rig rig = new Rig(Venue.ACE)) {
      protectedLong(rig);
      rig.always(rig.placement(), Fault.reply(400, "{\"code\":-1156}"));

      FlattenResult result = rig.exchange.account().flatten(Duration.ofSeconds(20));

      assertThat(result.problems())
          .anyMatch(it -> it.reason().getMessage().startsWith("The position has no stop"));
    }
  }

  @Test
  void aStopIsNotRemovedWithoutTimeToPutItBack() {
    try (Rig rig = new Rig(Venue.ACE)) {
      protectedLong(rig);
      refuseClosing(rig, () -> true);

      assertThat(rig.exchange.account().flatten(Duration.ofSeconds(6)).canceled()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE"})
  void everyCancelCallFollowsAFiredStop(Venue venue) {
    List<BiConsumer<Orders, Order>> calls =
        List.of(
            Orders::cancel,
            (orders, stop) -> orders.cancel(stop.symbol(), stop.id()),
            (orders, stop) ->
                orders.cancelByClientId(stop.symbol(), stop.clientOrderId().orElseThrow()),
            (orders, stop) -> assertThat(orders.cancelEach(List.of(stop)).isComplete()).isTrue());
    for (BiConsumer<Orders, Order> call : calls) {
      try (Rig rig = new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client)) {
        Order stop = firedStop(rig);

        call.accept(rig.orders, stop);

        assertThat(rig.stillOpen()).isEmpty();
      }
    }
  }

  @Test
  void anOrderThatOnlyLooksLikeTheStopsIsNeitherCancelledNorIgnored() {
    Venue venue = Venue.ACE;
    try (Rig rig = new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client)) {
      Order stop = firedStop(rig);
      String id = stop.clientOrderId().orElseThrow();
      rig.sandbox.faults(request -> {
        if (request.parameter("clientOrderId").isPresent()) {
          return Optional.of(Fault.reply(400, "{\"code\":-2013}"));
        }
        return Optional.of(Fault.rewrite(body -> body.replace(id, "another")))
            .filter(any -> request.operationId().equals("listOpenOrders"));
      });

      assertThat(rig.orders.cancelEach(List.of(stop)).isComplete()).isFalse();
      assertThatThrownBy(() -> rig.orders.cancel(stop)).isInstanceOf(OutcomeUnknownException.class);
      assertThat(rig.stillOpen()).hasSize(1);
    }
  }

  private static Order protectedLong(Rig rig) {
    rig.buy(2);
    return rig.orders.place(rig.stopLoss(2).build());
  }

  /** The market jumps past its limit, so its order rests. */
  private static Order firedStop(Rig rig) {
    Order stop = rig.orders.place(rig.stop().build());
    rig.sandbox.setPrice(rig.symbol, new BigDecimal("71000"));
    assertThat(rig.stillOpen()).map(SandboxOrder::id).singleElement().isNotEqualTo(stop.id());
    return stop;
  }

  private static void refuseClosing(Rig rig, BooleanSupplier refuses) {
    rig.sandbox.faults(request ->
        Optional.of(Fault.reply(400, "{\"code\":-1156}"))
            .filter(any -> request.operationId().equals(rig.placement()))
            .filter(any -> request.parameter("triggerPrice").isEmpty() && refuses.getAsBoolean()));
  }
}
