package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.ConnectionException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateBudget;
import dev.perpwire.RateLimitException;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** An order leaves in time or not at all, whatever it has to wait for. */
class PlacementDeadlineTest {
  @ParameterizedTest
  @CsvSource({
    "ACE,getTradeSetting",
    "DOEX,getLeverage",
    "EDGEX_V1,getTicker",
    "EDGEX_V2,getTicker",
    "BHEX,getBrokerInfo"
  })
  void aPauseOfTheReadBeforeItDoesNotMakeItLate(Venue venue, String read) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(read, Fault.rateLimited(Duration.ofSeconds(40)));

      assertThatThrownBy(() -> rig.orders.place(rig.market(Side.BUY).build()))
          .isInstanceOfAny(RateLimitException.class, ConnectionException.class);

      rig.time.advance(Duration.ofMinutes(1));
      assertThat(rig.arrivals(rig.placement())).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V1", "EDGEX_V2"})
  void slowStepsShareOneDeadline(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.place();
      rig.sandbox.faults(request -> {
        rig.time.advance(Duration.ofSeconds(8));
        return Optional.empty();
      });

      assertThatThrownBy(() -> rig.orders.place(rig.limit().leverage(new BigDecimal("7")).build()))
          .isInstanceOf(PerpwireException.class)
          .isNotInstanceOf(OutcomeUnknownException.class);
      assertThat(rig.arrivals(rig.placement())).hasSize(1);
    }
  }

  @Test
  void aSharedFetchThatHangsIsNotWaitedFor() {
    try (Rig rig =
        new Rig(
            Venue.ACE,
            client ->
                client.timeout(Duration.ofHours(1)).placementTimeout(Duration.ofMillis(20)))) {
      rig.always("getBrokerInfo", Fault.stallBefore());

      assertThatThrownBy(() -> Form.ASYNC.place(rig))
          .isInstanceOf(ConnectionException.class)
          .hasMessageContaining("placementTimeout");
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void timeInWhichTheMachineSleptCounts(Venue venue) {
    RateBudget budget = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(10));
    try (Rig rig = new Rig(venue, client -> client.rateBudget(budget))) {
      rig.place();
      var waiting = rig.orders.placeAsync(rig.limit().build());
      rig.time.settle();

      rig.process.freeze(Duration.ofHours(8), /* suspend= */ true, () -> {});

      assertThatThrownBy(() -> rig.join(waiting)).hasMessageContaining("placementTimeout");
      assertThat(rig.arrivals(rig.placement())).hasSize(1);
    }
  }

  @Test
  void aSlowInterceptorCannotMakeItLate() {
    AtomicReference<Rig> slow = new AtomicReference<>();
    Interceptor dawdling =
        chain -> {
          if (chain.request().method().equals("POST")) {
            slow.get().time.advance(Duration.ofSeconds(16));
          }
          return chain.proceed(chain.request());
        };
    OkHttpClient http = new OkHttpClient.Builder().addInterceptor(dawdling).build();
    try (Rig rig = new Rig(Venue.BHEX, Rig.Real.SOCKETS, client -> client.httpClient(http))) {
      slow.set(rig);
      assertThatThrownBy(() -> Form.TYPED.place(rig)).hasMessageContaining("placementTimeout");
      assertThat(rig.arrivals(rig.placement())).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"ACE,true", "ACE,false", "EDGEX_V2,true", "EDGEX_V2,false"})
  void anOrderThatHasChangedTheLeverageCanStillBeWithdrawn(Venue venue, boolean byItsFuture) {
    RateBudget budget = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(10));
    try (Rig rig = new Rig(venue, client -> client.rateBudget(budget))) {
      rig.orders.place(rig.market(Side.SELL).build());
      var order =
          rig.orders.placeAsync(rig.market(Side.SELL).leverage(new BigDecimal("7")).build());
      rig.time.settle();
      assertThat(rig.arrivals("setLeverage")).hasSize(1);

      assertThat(byItsFuture ? order.cancel(true) : rig.orders.cancelAll().isComplete()).isTrue();

      rig.time.advance(Duration.ofSeconds(10));
      assertThat(order).isCompletedExceptionally();
      assertThat(rig.arrivals(rig.placement())).hasSize(1);
    }
  }
}
