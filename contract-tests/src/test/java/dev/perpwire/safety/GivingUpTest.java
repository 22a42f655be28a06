package dev.perpwire.safety;

import static dev.perpwire.safety.PlacementTest.unknown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AbortedException;
import dev.perpwire.AccountListener;
import dev.perpwire.Order;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Giving a call up either keeps its write from leaving, or tells what is known of it. */
class GivingUpTest {
  private static final Duration WINDOW = Duration.ofDays(1);

  private static final Rig.Real THREADED = Rig.Real.SOCKETS_THREADS_AND_TIME;

  /** A blocking placement on a thread of its own. */
  private static final class Placer extends Thread {
    private final Rig rig;
    private final CompletableFuture<Order> outcome = new CompletableFuture<>();
    private volatile boolean keptFlag;

    Placer(Rig rig) {
      this.rig = rig;
      start();
    }

    void awaitWaiting() {
      Rig.await(() -> getState() == Thread.State.TIMED_WAITING);
    }

    @Override
    public void run() {
      try {
        outcome.complete(rig.place());
      } catch (RuntimeException e) {
        keptFlag = isInterrupted();
        outcome.completeExceptionally(e);
      }
    }
  }

  @Test
  void aLookUpThatAPushHasMadeNeedlessIsNotSentLater() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      rig.exchange.streams().account(new AccountListener() {}).awaitLive(Duration.ofSeconds(1));
      rig.sandbox.inject(rig.placement(), Fault.acceptLate(Duration.ofSeconds(1)));
      rig.sandbox.inject(rig.lookUp(), Fault.rateLimited(Duration.ofSeconds(5)));
      rig.time.every(Duration.ofMillis(100), rig.sandbox::orders); // Lets the late order land.

      rig.place();
      assertThat(rig.time.elapsed()).isLessThan(Duration.ofSeconds(2));
      rig.time.advance(Duration.ofSeconds(10));

      assertThat(rig.arrivals("listOrderHistory")).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anInterruptBeforeSendingSendsNothing(Venue venue) {
    try (Rig rig = withSpentBudget(venue, THREADED)) {
      Placer placer = new Placer(rig);
      placer.awaitWaiting();

      placer.interrupt();

      assertThatThrownBy(() -> rig.join(placer.outcome)).isInstanceOf(AbortedException.class);
      assertThat(placer.keptFlag).isTrue();
      assertThat(rig.arrivals(rig.placement())).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anInterruptAfterSendingNamesTheOrder(Venue venue) {
    try (Rig rig = stalling(venue)) {
      Placer placer = new Placer(rig);
      Rig.await(() -> !rig.sandbox.orders().isEmpty());

      placer.interrupt();

      assertUnknown(rig, placer.outcome);
      assertThat(placer.keptFlag).isTrue();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aFutureGivenUpBeforeSendingSendsNothing(Venue venue) {
    try (Rig rig = withSpentBudget(venue, Rig.Real.NOTHING)) {
      List<CompletableFuture<Order>> futures =
          Stream.generate(() -> rig.orders.placeAsync(rig.limit().build())).limit(3).toList();
      rig.time.settle();

      assertThat(futures.get(0).cancel(true)).isTrue();
      assertThatThrownBy(() -> rig.join(futures.get(1).orTimeout(1, TimeUnit.NANOSECONDS)))
          .hasCauseInstanceOf(TimeoutException.class);
      assertThat(rig.join(futures.get(2).completeOnTimeout(null, 1, TimeUnit.NANOSECONDS)))
          .isNull();

      Order next = rig.place();
      assertThat(rig.sandbox.orders()).hasSize(2).last().returns(next.id(), SandboxOrder::id);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aFutureCannotBeCancelledAfterSendingAndStillDelivers(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.acceptLate(Duration.ofSeconds(1)));
      CompletableFuture<Order> future = rig.orders.placeAsync(rig.limit().build());
      rig.time.settle();

      assertThat(future.cancel(true)).isFalse();

      rig.time.advance(Duration.ofSeconds(1));
      assertThat(rig.join(future).id()).isEqualTo(rig.sandbox.orders().get(0).id());
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void orTimeoutAfterSendingNamesTheOrder(Venue venue) {
    try (Rig rig = stalling(venue)) {
      CompletableFuture<Order> future = rig.orders.placeAsync(rig.limit().build());
      Rig.await(() -> !rig.sandbox.orders().isEmpty());

      assertUnknown(rig, future.orTimeout(1, TimeUnit.NANOSECONDS));
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void closingAbortsWhatHasNotLeftAndAllThatFollows(Venue venue) {
    try (Rig rig = withSpentBudget(venue, THREADED)) {
      Placer placer = new Placer(rig);
      CompletableFuture<Order> future = rig.orders.placeAsync(rig.limit().build());
      placer.awaitWaiting();

      rig.exchange.close();

      assertThatThrownBy(() -> rig.join(placer.outcome)).isInstanceOf(AbortedException.class);
      assertThatThrownBy(() -> rig.join(future)).isInstanceOf(AbortedException.class);
      assertThatThrownBy(rig::place).isInstanceOf(AbortedException.class);
      assertThat(rig.arrivals(rig.placement())).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void closingAfterSendingNamesTheOrders(Venue venue) {
    try (Rig rig = stalling(venue)) {
      Placer placer = new Placer(rig);
      CompletableFuture<Order> future = rig.orders.placeAsync(rig.limit().build());
      Rig.await(() -> rig.sandbox.orders().size() == 2);

      rig.exchange.close();

      assertUnknown(rig, placer.outcome);
      assertUnknown(rig, future);
    }
  }

  private static Rig withSpentBudget(Venue venue, Rig.Real real) {
    RateBudget budget = RateBudget.unlimited().withOrders(1, WINDOW);
    Rig rig = new Rig(venue, real, client -> client.rateBudget(budget).maxRateLimitWait(WINDOW));
    rig.place();
    return rig;
  }

  private static Rig stalling(Venue venue) {
    Rig rig = new Rig(venue, THREADED, client -> client.timeout(Duration.ofHours(1)));
    rig.always(rig.placement(), Fault.stallAfter());
    return rig;
  }

  private static void assertUnknown(Rig rig, CompletableFuture<Order> outcome) {
    String id = unknown(() -> rig.join(outcome)).clientOrderId().orElseThrow();
    assertThat(rig.sandbox.orders()).map(SandboxOrder::clientOrderId).contains(id);
  }
}
