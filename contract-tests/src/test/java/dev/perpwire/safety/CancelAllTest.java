package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** "Complete" is said only of what the venue was seen to have done. */
@ParameterizedClass
@EnumSource(Venue.class)
class CancelAllTest {
  @Parameter Venue venue;
  @AutoClose Rig rig;

  @BeforeEach
  void open() {
    rig = new Rig(venue);
  }

  @Test
  void theLastWordIsAReading() {
    rig.place();
    assertThat(rig.orders.cancelAll(rig.symbol).isComplete()).isTrue();
    List<String> calls = rig.sandbox.requests().stream().map(ReceivedRequest::operationId).toList();
    assertThat(calls.lastIndexOf("listOpenOrders"))
        .isGreaterThan(calls.lastIndexOf(rig.cancellation()));
  }

  @Test
  void aCancelThatWasAcceptedButDidNothingIsNotComplete() {
    Order order = rig.place();
    String accepted =
        rig.isEdgex()
            ? "{\"code\":\"SUCCESS\",\"data\":{\"cancelResultMap\":{\"%s\":\"SUCCESS\"}}}"
            : "{\"orderId\":\"%s\",\"status\":\"CANCELED\"}";
    rig.always(rig.cancellation(), Fault.reply(200, accepted.formatted(order.id())));

    CancelAllResult result = rig.orders.cancelAll(rig.symbol);

    assertThat(result.isComplete()).isFalse();
    assertThat(result.canceled()).isEmpty();
    assertThat(result.missed()).map(miss -> miss.order().id()).containsExactly(order.id());
  }

  @Test
  void aCancelThatWasLostIsRepeatedAndOneWhoseAnswerWasLostIsCounted() {
    for (Fault fault : List.of(Fault.dropBefore(), Fault.dropAfter())) {
      Order order = rig.place();
      rig.sandbox.inject(rig.cancellation(), fault);

      CancelAllResult result = rig.orders.cancelAll(rig.symbol);

      assertThat(result.isComplete()).isTrue();
      assertThat(result.canceled()).map(Order::id).containsExactly(order.id());
    }
    assertThat(rig.time.elapsed()).isLessThan(Duration.ofSeconds(1));
  }

  @Test
  void aStopThatFiresAtAnyStepLeavesNoOrderBehind() {
    for (int step = 1; venue.supports(Feature.STOP_LIMIT_ORDERS) && step <= 3; step++) {
      try (Rig moving = new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client);
          Exchange other = moving.client().build()) {
        other.orders().place(moving.stop().build());
        moving.exchange.account().balances();
        moving.exchange.market().instruments();
        AtomicInteger left = new AtomicInteger(step);
        moving.sandbox.faults(request -> {
          if (left.decrementAndGet() == 0) {
            moving.sandbox.setPrice(moving.symbol, new BigDecimal("71000")); // Past its limit.
          }
          return Optional.empty();
        });

        assertThat(moving.orders.cancelAll(moving.symbol).isComplete()).isTrue();
        assertThat(moving.stillOpen()).isEmpty();
      }
    }
  }

  @Test
  void anOwnOrderThatIsNotListedYetIsCancelled() {
    String id = Form.TYPED.place(rig);
    hideUntil(Duration.ofSeconds(3));

    CancelAllResult result = rig.orders.cancelAll();

    assertThat(result.canceled()).map(Order::id).containsExactly(id);
    assertThat(result.isComplete()).isTrue();
  }

  @Test
  void anOwnOrderThatNeverAppearsIsOwnedUpTo() {
    Order order = rig.place();
    hideUntil(Duration.ofHours(1));

    assertThat(rig.orders.cancelAll(rig.symbol).mayHaveOverlooked()).isTrue();
    assertThatThrownBy(() -> rig.orders.cancel(order)).isInstanceOf(OutcomeUnknownException.class);
  }

  @Test
  void aCancelWaitsForAnOwnOrderToAppear() {
    Order order = rig.place();
    hideUntil(Duration.ofSeconds(3));
    rig.orders.cancel(order);
    Order next = rig.place();
    hideUntil(Duration.ofSeconds(10));
    rig.orders.cancelByClientId(rig.symbol, next.clientOrderId().orElseThrow());

    assertThat(rig.stillOpen()).isEmpty();
  }

  @Test
  void anEarlierOrderOfUnknownOutcomeCountsUntilItCanNoLongerLand() {
    rig.sandbox.inject(rig.placement(), Fault.dropBefore());
    assertThatThrownBy(rig::place).isInstanceOf(OutcomeUnknownException.class);

    assertThat(rig.orders.cancelAll().isComplete()).isFalse();
    rig.time.advance(Duration.ofMinutes(1));
    assertThat(rig.orders.cancelAll().isComplete()).isTrue();
  }

  @Test
  void aDoubtfulOrderUnderAUsedIdDoesNotLeadToAnotherContractsOrder() {
    Order other = rig.orders.place(rig.limitOnEther().clientOrderId("used").build());
    rig.always(rig.lookUp(), Fault.serverErrorBefore());
    rig.sandbox.inject(rig.placement(), Fault.dropBefore());
    assertThatThrownBy(() -> rig.orders.place(rig.limit().clientOrderId("used").build()))
        .isInstanceOf(OutcomeUnknownException.class);
    rig.sandbox.faults(request -> Optional.empty());

    rig.orders.cancelAll(rig.symbol);

    assertThat(rig.stillOpen()).map(SandboxOrder::id).containsExactly(other.id());
  }

  @Test
  void theWholeAccountTakesAsFewRequestsAsTheVenueAllows() {
    for (int i = 0; i < 15; i++) {
      rig.place();
      rig.orders.place(rig.limitOnEther().build());
    }
    assertThat(rig.orders.open()).map(Order::symbol).hasSize(30).contains(rig.symbol, rig.ether());

    CancelAllResult result = rig.join(rig.orders.cancelAllAsync());

    assertThat(result.canceled()).hasSize(30);
    assertThat(result.isComplete()).isTrue();
    assertThat(rig.stillOpen()).isEmpty();
    assertThat(rig.sandbox.requests())
        .filteredOn(request -> request.operationId().startsWith("cancel"))
        .hasSize(venue == Venue.DOEX ? 30 : 1);
  }

  @Test
  void anOrderThatFillsJustBeforeTheVenuesOwnCancelAllIsNotCalledCancelled() {
    Order fills = rig.place();
    Order rests = rig.place();
    rig.sandbox.faults(request -> {
      if (request.operationId().startsWith("cancel") && rig.stillOpen().size() == 2) {
        rig.sandbox.fill(fills.id());
      }
      return Optional.empty();
    });

    CancelAllResult result = rig.orders.cancelAll();

    assertThat(result.canceled()).map(Order::id).containsExactly(rests.id());
    assertThat(result.missed()).map(miss -> miss.order().id()).containsExactly(fills.id());
    assertThat(result.isComplete()).isTrue();
  }

  @Test
  void severalOrdersAreCancelledAndNoOthers() {
    List<Order> orders = Stream.generate(rig::place).limit(4).toList();
    rig.sandbox.fill(orders.get(0).id());

    CancelAllResult result = rig.orders.cancelEach(orders.subList(0, 3));

    assertThat(result.isComplete()).isTrue();
    assertThat(result.canceled())
        .map(Order::id)
        .containsExactly(orders.get(1).id(), orders.get(2).id());
    assertThat(result.missed())
        .map(CancelAllResult.Miss::reason)
        .singleElement()
        .isInstanceOf(OrderClosedException.class);
    assertThat(rig.stillOpen()).map(SandboxOrder::id).containsExactly(orders.get(3).id());
  }

  /** The venue denies every order for a while, as one whose database lags its engine. */
  private void hideUntil(Duration elapsed) {
    Fault notFound =
        rig.isEdgex()
            ? Fault.reply(200, "{\"code\":\"ORDER_NOT_FOUND\"}")
            : Fault.reply(400, "{\"code\":-2013}");
    Fault none =
        Fault.reply(
            200,
            rig.isEdgex()
                ? "{\"code\":\"SUCCESS\",\"data\":{\"dataList\":[],\"nextPageOffsetData\":\"\"}}"
                : "[]");
    rig.sandbox.faults(request ->
        rig.time.elapsed().compareTo(elapsed) < 0 && request.operationId().contains("Order")
            ? Optional.of(request.operationId().startsWith("list") ? none : notFound)
            : Optional.empty());
  }
}
