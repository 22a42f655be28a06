package dev.perpwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AbortedException;
import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.Order;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cancel-all beside this client's own placements. */
class KillSwitchTest {
  @ParameterizedTest
  @EnumSource(Venue.class)
  void anOrderThatWaitsForTheRateLimitIsWithdrawn(Venue venue) {
    Duration day = Duration.ofDays(1);
    try (Desk desk = new Desk(venue);
        Exchange exchange =
            desk.client()
                .rateBudget(RateBudget.unlimited().withOrders(1, day))
                .maxRateLimitWait(day)
                .build()) {
      exchange.orders().place(desk.bid().build());
      CompletableFuture<Order> waiting = exchange.orders().placeAsync(desk.bid().build());

      CancelAllResult result = exchange.orders().cancelAll(desk.symbol);

      assertThatThrownBy(() -> desk.join(waiting))
          .cause()
          .isInstanceOf(AbortedException.class)
          .hasMessageContaining("cancelAll");
      assertThat(result.isComplete()).isTrue();
      assertThat(desk.requests("placeOrder")).hasSize(1);
      assertThat(desk.stillOpen()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anOrderThatLandsAfterTheListingIsCancelledToo(Venue venue) {
    try (Desk desk = new Desk(venue)) {
      CompletableFuture<Order> late = placeHeldBack(desk, Fault.acceptLate(Duration.ofSeconds(1)));
      CompletableFuture<CancelAllResult> sweep = desk.orders.cancelAllAsync(desk.symbol);

      desk.pass(Duration.ofSeconds(1));

      assertThat(desk.join(sweep).canceled()).map(Order::id).containsExactly(desk.join(late).id());
      assertThat(desk.join(sweep).isComplete()).isTrue();
      assertThat(desk.stillOpen()).isEmpty();
    }
  }

  @Test
  void anOrderThatStaysInDoubtIsOwnedUpTo() {
    try (Desk desk = new Desk(Venue.ACE)) {
      CompletableFuture<Order> lost = placeHeldBack(desk, Fault.dropBefore());
      CompletableFuture<CancelAllResult> sweep = desk.orders.cancelAllAsync(desk.symbol);

      desk.pass(Duration.ofMinutes(1));

      assertThatThrownBy(() -> desk.join(lost)).hasCauseInstanceOf(OutcomeUnknownException.class);
      assertThat(desk.join(sweep).mayHaveOverlooked()).isTrue();
    }
  }

  @Test
  void anOrderThatWouldNotBeCancelledLeavesTheSweepIncomplete() {
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.place(desk.bid());
      desk.always("cancelOrder", Fault.reply(400, "{\"code\":-1144,\"msg\":\"locked\"}"));

      CancelAllResult result = desk.orders.cancelAll(desk.symbol);

      assertThat(result.mayHaveOverlooked()).isFalse();
      assertThat(result.isComplete()).isFalse();
    }
  }

  private static CompletableFuture<Order> placeHeldBack(Desk desk, Fault fault) {
    desk.always("placeOrder", fault);
    desk.always("placeOrderV2", fault);
    CompletableFuture<Order> order = desk.orders.placeAsync(desk.bid().build());
    desk.pass(Duration.ZERO);
    assertThat(desk.requests("getOrder")).as("look-ups").isNotEmpty();
    return order;
  }
}
