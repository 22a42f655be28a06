package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.CancelAllResult;
import dev.perpwire.Feature;
import dev.perpwire.Order;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Cancelling everything but the protective stops. */
class SparingStopsTest {
  @ParameterizedTest
  @EnumSource
  void onlyReduceOnlyOrdersThatWaitForATriggerStay(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<String> stops = trade(rig);

      CancelAllResult result = rig.orders.cancelAllButProtectiveStops();

      assertThat(result.isComplete()).isTrue();
      assertThat(result.canceled()).hasSize(2 + stops.size());
      assertThat(open(rig)).isEqualTo(stops);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE", "EDGEX_V1", "EDGEX_V2"})
  void theVenuesOwnCancelAllSparesThemWhileNothingCanBeListed(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<String> stops = trade(rig);
      rig.always("listOpenOrders", Fault.serverErrorBefore());
      rig.time.advance(Duration.ofMinutes(2));

      CancelAllResult result = rig.process.join(rig.orders.cancelAllButProtectiveStopsAsync());

      assertThat(result.isComplete()).isFalse();
      assertThat(open(rig))
          .as("the protective stop, and the opening one")
          .hasSize(2)
          .containsAll(stops);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void aStopOnItsWayIsNotWithdrawn(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.buy(1);
      CompletableFuture<Order> stop = rig.orders.placeAsync(rig.stopLoss(1).build());

      assertThat(rig.orders.cancelAllButProtectiveStops().isComplete()).isTrue();

      assertThat(open(rig)).containsExactly(rig.process.join(stop).id());
    }
  }

  /**
   * Leaves a position with a bid, a take-profit limit and, where there are stops, one of each kind.
   */
  private static List<String> trade(Rig rig) {
    rig.buy(1);
    rig.place();
    rig.orders.place(rig.takeProfit().build());
    if (!rig.venue.supports(Feature.STOP_LIMIT_ORDERS)) {
      return List.of();
    }
    rig.orders.place(rig.stop().build());
    return List.of(rig.orders.place(rig.stopLoss(1).build()).id());
  }

  private static List<String> open(Rig rig) {
    return rig.stillOpen().stream().map(SandboxOrder::id).toList();
  }
}
