package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Balance;
import dev.perpwire.CallListener;
import dev.perpwire.CancelAllResult;
import dev.perpwire.Exchange;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The user's code may block, and may call the client, without stalling anything else. */
@Timeout(60)
class CallbackTest {
  @AutoClose private final Sandbox sandbox = Sandboxes.roomy(Venue.ACE).start();
  private final CompletableFuture<Void> release = new CompletableFuture<>();
  private final OrderRequest bid =
      OrderRequest.limit(sandbox.symbol(), Side.BUY, BigDecimal.ONE, Rig.PRICE).build();

  @AfterEach
  void releaseCallbacks() {
    release.complete(null);
  }

  @Test
  void aTimeOutsCallbackCanCancelAllAndHoldsUpNoOtherTimeOut() {
    try (Exchange exchange = Sandboxes.exchange(Venue.ACE, sandbox).build()) {
      exchange.orders().place(bid);
      sandbox.inject("getBalances", Fault.stallBefore());
      sandbox.inject("listOpenOrders", Fault.serverErrorBefore());
      CompletableFuture<Boolean> complete = new CompletableFuture<>();
      CompletableFuture<List<Balance>> stalled = exchange.account().balancesAsync();
      var _ =
          stalled.handle((balances, timedOut) -> {
            complete.complete(exchange.orders().cancelAll().isComplete());
            return release.join();
          });
      var _ = stalled.orTimeout(1, TimeUnit.MILLISECONDS).thenAccept(balances -> {});

      assertThat(complete.join()).isTrue();
      assertThat(new CompletableFuture<>().completeOnTimeout(1, 1, TimeUnit.MILLISECONDS).join())
          .isEqualTo(1);
    }
  }

  @Test
  void aBlockedDelayThreadOfTheJdkStopsNoRetry() {
    CompletableFuture<Void> blocked = new CompletableFuture<>();
    CompletableFuture<Void> other = new CompletableFuture<>();
    var _ = other.thenRun(() -> blocked.complete(null)).thenRun(release::join);
    var _ = other.completeOnTimeout(null, 1, TimeUnit.MILLISECONDS);
    blocked.join();
    try (Exchange exchange = Sandboxes.exchange(Venue.ACE, sandbox).build()) {
      sandbox.inject("getBalances", Fault.serverErrorBefore());
      assertThat(exchange.account().balances()).isNotEmpty();
    }
  }

  @Test
  void aCallbackCanJoinACallThatWaitsForTheSameFetch() {
    sandbox.faults(request -> release.thenApply(go -> Optional.<Fault>empty()).join());
    try (Exchange exchange = Sandboxes.exchange(Venue.ACE, sandbox).build()) {
      var first = exchange.market().instrumentsAsync();
      var second = exchange.market().instrumentsAsync();
      var both =
          List.of(first.thenApply(it -> second.join()), second.thenApply(it -> first.join()));
      release.complete(null);

      assertThat(both).allMatch(future -> !future.join().isEmpty());
    }
  }

  @Test
  void aListenerCanCallTheClientFromASharedFetchAndFromAPlacement() {
    CompletableFuture<Exchange> client = new CompletableFuture<>();
    CompletableFuture<Instrument> instrument = new CompletableFuture<>();
    CompletableFuture<CancelAllResult> canceled = new CompletableFuture<>();
    CallListener listener =
        event -> {
          if (event.operation().equals("getBrokerInfo")) {
            instrument.complete(client.join().market().instrument(sandbox.symbol()));
          } else if (event.operation().equals("placeOrderV2")) {
            canceled.complete(client.join().orders().cancelAll());
          }
        };
    try (Exchange exchange = Sandboxes.exchange(Venue.ACE, sandbox).listener(listener).build()) {
      client.complete(exchange);
      Order order = exchange.orders().place(bid);

      assertThat(instrument.join().symbol()).isEqualTo(sandbox.symbol());
      assertThat(canceled.join().canceled()).map(Order::id).containsExactly(order.id());
    }
  }

  @Test
  void aStuckListenerDoesNotHoldUpTheNextStepOfItsCall() {
    try (Exchange exchange =
        Sandboxes.exchange(Venue.ACE, sandbox).listener(event -> release.join()).build()) {
      sandbox.inject("placeOrderV2", Fault.dropAfter());
      assertThat(exchange.orders().place(bid).id()).isEqualTo(sandbox.orders().get(0).id());
    }
  }
}
