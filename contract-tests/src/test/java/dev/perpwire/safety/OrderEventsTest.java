package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.perpwire.CallListener;
import dev.perpwire.CallListener.OrderEvent;
import dev.perpwire.CallListener.OrderEvent.Outcome;
import dev.perpwire.Order;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RateBudget;
import dev.perpwire.UnsupportedFeatureException;
import dev.perpwire.Venue;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The listener hears once of each order. */
class OrderEventsTest {
  private final List<OrderEvent> heard = new CopyOnWriteArrayList<>();
  private final CallListener auditor =
      new CallListener() {
        @Override
        public void onCall(Event event) {}

        @Override
        public void onOrder(OrderEvent event) {
          heard.add(event);
        }
      };

  @ParameterizedTest
  @EnumSource
  void whateverBecomesOfIt(Venue venue) {
    try (Rig rig = new Rig(venue, client -> client.listener(auditor))) {
      Order placed = rig.place();
      assertThatThrownBy(
          () -> rig.orders.place(rig.limit(1, new BigDecimal("60000.0001")).build()));
      assertThatThrownBy(() -> rig.orders.place(rig.limit().clientOrderId(" ").build()));
      rig.sandbox.inject(rig.placement(), Fault.rateLimited(Duration.ofSeconds(1)));
      assertThatThrownBy(rig::place);
      rig.sandbox.inject(rig.placement(), Fault.dropAfter());
      Order found = rig.place();
      rig.sandbox.inject(rig.placement(), Fault.dropBefore());
      assertThatThrownBy(rig::place);

      assertThat(heard)
          .extracting(OrderEvent::outcome, OrderEvent::orderId, it -> it.failure().isPresent())
          .containsExactly(
              tuple(Outcome.PLACED, Optional.of(placed.id()), false),
              tuple(Outcome.UNSENT, Optional.empty(), true),
              tuple(Outcome.UNSENT, Optional.empty(), true),
              tuple(Outcome.REFUSED, Optional.empty(), true),
              tuple(Outcome.FOUND, Optional.of(found.id()), false),
              tuple(Outcome.UNKNOWN, Optional.empty(), true));
      assertThat(heard.getFirst().clientOrderId()).isEqualTo(placed.clientOrderId().orElseThrow());
      assertThat(heard)
          .map(OrderEvent::toJson)
          .allSatisfy(line ->
              assertThat(line)
                  .doesNotContain(
                      rig.sandbox.environment().values().stream()
                          .filter(it -> it.length() > 20)
                          .toList()));
    }
  }

  @Test
  void withItsTermsAndItsWait() {
    RateBudget slow = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(10));
    try (Rig rig = new Rig(Venue.ACE, client -> client.listener(auditor).rateBudget(slow))) {
      rig.place();
      Order order = rig.orders.place(rig.limit().clientOrderId("c1").build());

      assertThat(heard.getLast().waited()).isCloseTo(Duration.ofSeconds(3), Duration.ofMillis(100));
      assertThat(heard.getLast().toJson())
          .startsWith("{\"time\":\"2026-01-05T10:00:07")
          .contains(
              "\"outcome\":\"PLACED\",\"clientOrderId\":\"c1\",\"orderId\":\"" + order.id(),
              "\"side\":\"BUY\",\"quantity\":\"1\",\"price\":\"60000\",\"reduceOnly\":false,\"request\":{\"symbol\"");
    }
  }

  @Test
  void whicheverCallPlacesIt() {
    try (Rig rig = new Rig(Venue.EDGEX_V2, client -> client.listener(auditor))) {
      Order first = rig.orders.place(rig.limit(5, Rig.PRICE).build());
      rig.sandbox.fill(first.id(), rig.lots(2));
      Order second =
          rig.orders.replace(first, rig.limit(5, Rig.PRICE).build()).placed().orElseThrow();
      rig.orders.requote(
          List.of(second),
          List.of(rig.limit(3, Rig.PRICE).build(), rig.limit(4, Rig.PRICE).build()));
      rig.exchange
          .client(EdgexV2Client.class)
          .orders()
          .place(
              PlaceOrderRequest.builder()
                  .contractId(rig.symbol)
                  .side(EdgexSide.BUY)
                  .type(EdgexOrderType.LIMIT)
                  .size(rig.lots(6))
                  .price(Rig.PRICE)
                  .build());
      rig.exchange.account().flatten();

      assertThat(heard)
          .map(it -> it.quantity().movePointRight(3).intValueExact())
          .containsExactly(5, 3, 4, 6, 2);
      assertThat(heard)
          .map(OrderEvent::orderId)
          .isEqualTo(rig.sandbox.orders().stream().map(it -> Optional.of(it.id())).toList());
    }
  }

  @Test
  void beforeAFutureThatFailsAtOnce() {
    try (Rig rig = new Rig(Venue.DOEX, client -> client.listener(auditor))) {
      var told = rig.orders.placeAsync(rig.stop().build()).handle((_, _) -> heard.size());

      assertThat(rig.join(told)).isOne();
      assertThat(heard.getFirst().failure()).containsInstanceOf(UnsupportedFeatureException.class);
    }
  }

  @Test
  void evenIfTheClientClosesWhileItIsUnderWay() {
    try (Rig rig =
        new Rig(Venue.ACE, Rig.Real.SOCKETS_THREADS_AND_TIME, client -> client.listener(auditor))) {
      rig.sandbox.inject(rig.placement(), Fault.stallAfter());
      var order = rig.orders.placeAsync(rig.limit().build());
      Rig.await(() -> !rig.sandbox.orders().isEmpty());

      rig.exchange.close();

      assertThatThrownBy(() -> rig.join(order)).isInstanceOf(OutcomeUnknownException.class);
      Rig.await(() -> !heard.isEmpty());
      assertThat(heard).map(OrderEvent::outcome).containsExactly(Outcome.UNKNOWN);
    }
  }
}
