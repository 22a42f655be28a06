package dev.perpwire.live;

import static dev.perpwire.live.SharedAccount.await;
import static dev.perpwire.live.SharedAccount.live;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AbortedException;
import dev.perpwire.AuthenticationException;
import dev.perpwire.Balance;
import dev.perpwire.Exchange;
import dev.perpwire.FeedState;
import dev.perpwire.Fill;
import dev.perpwire.IncompleteListException;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderInDoubt;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.Position;
import dev.perpwire.Side;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.SandboxVenue;
import dev.perpwire.sandbox.StreamFault;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The view, and what its listener hears. */
class LiveAccountTest {
  @ParameterizedTest
  @EnumSource
  void loadsWhatThereIsAndFollowsAnotherProgramsTrading(Venue venue) {
    try (SharedAccount desk = SharedAccount.trustingPushes(venue)) {
      Order bid = desk.bid(5);
      desk.fill(bid, 1);
      Recorder heard = new Recorder();

      LiveAccount account = desk.open(heard);

      assertThat(account.openOrders()).extracting(Order::id).containsExactly(bid.id());
      assertThat(account.positions().get(0).quantity()).isEqualByComparingTo(desk.lots(1));
      assertThat(account.balances()).extracting(Balance::asset).contains(desk.sandbox.asset());

      desk.fill(bid, 2);
      desk.fill(bid, 2);
      desk.awaitAgreement(account);
      desk.other.account().flatten();
      await("the close", () -> heard.deliveries.size() == 3 && !heard.closedPositions.isEmpty());
      desk.awaitAgreement(account);

      List<Fill> listed = desk.other.orders().fills(desk.symbol).stream().limit(3).toList();
      assertThat(heard.deliveries)
          .extracting(Recorder.Delivery::fill)
          .containsExactlyInAnyOrderElementsOf(listed);
      assertThat(heard.heard(bid, OrderStatus.FILLED)).isTrue();
      assertThat(heard.closedPositions.get(0).quantity()).isEqualByComparingTo(desk.lots(5));
      assertThat(heard.balances).hasSizeGreaterThan(1);
      assertThat(heard.states).containsExactly(FeedState.LIVE);
      assertThat(heard.faults).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DOEX", "EDGEX_V2"})
  void aFillIsHeardWithItsPositionInTheView(Venue venue) {
    try (SharedAccount desk = new SharedAccount(venue)) {
      CompletableFuture<List<Position>> seen = new CompletableFuture<>();
      desk.open(
          new Recorder() {
            @Override
            public void onFill(Fill fill, String token) {
              seen.complete(account.join().positions());
            }
          });

      desk.fill(desk.bid(2), 2);

      assertThat(seen).succeedsWithin(SharedAccount.PATIENCE);
      assertThat(seen.join().get(0).quantity()).isEqualByComparingTo(desk.lots(2));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "DOEX", "EDGEX_V2"})
  void ownWritesShowAsSoonAsTheyAreAnswered(Venue venue) {
    try (SharedAccount desk =
        new SharedAccount(venue, it -> it.pollInterval(Duration.ofHours(1)))) {
      LiveAccount account = desk.open(new Recorder());
      desk.pushes(frame -> Optional.of(StreamFault.skip()));

      Order order = desk.exchange.orders().place(desk.resting(Side.BUY, 1).build());
      assertThat(account.openOrders()).extracting(Order::id).containsExactly(order.id());

      // edgeX's answer to a cancel only says that it is under way.
      boolean ended = desk.exchange.orders().cancel(order).status().isFinal();
      assertThat(account.openOrders()).hasSize(ended ? 0 : 1);
    }
  }

  @Test
  void aBrokersStopIsPolledWhileItIsOpen() {
    try (SharedAccount desk = SharedAccount.trustingPushes(Venue.ACE)) {
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);
      BigDecimal trigger = new BigDecimal("66000");
      Order stop =
          desk.exchange
              .orders()
              .place(
                  OrderRequest.stopLimit(desk.symbol, Side.BUY, desk.lots(1), trigger, trigger)
                      .build());
      assertThat(account.openOrders()).extracting(Order::id).containsExactly(stop.id());

      desk.other.orders().cancel(stop);

      await("the cancel", () -> heard.heard(stop, OrderStatus.CANCELED));
      assertThat(account.openOrders()).isEmpty();
      assertThat(desk.listenKeysIssued()).isOne();
    }
  }

  @Test
  void aBrokersStopThatFiresGivesWayToItsLimitOrder() {
    try (SharedAccount desk =
        new SharedAccount(Venue.ACE, Sandboxes.roomy(Venue.ACE).matching(true), it -> it)) {
      BigDecimal trigger = new BigDecimal("66000");
      OrderRequest.Builder request =
          OrderRequest.stopLimit(desk.symbol, Side.BUY, desk.lots(1), trigger, trigger);
      Order stop = desk.other.orders().place(request.build());
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);

      desk.sandbox.setPrice(desk.symbol, new BigDecimal("67000"));

      await("the trigger", () -> heard.heard(stop, OrderStatus.TRIGGERED));
      desk.awaitAgreement(account);
      assertThat(account.openOrders()).extracting(Order::type).containsExactly(OrderType.LIMIT);
    }
  }

  @OnPushingVenues
  void whatBeganAndEndedDuringAnOutageIsHeard(Venue venue) {
    try (SharedAccount desk = SharedAccount.trustingPushes(venue)) {
      Order canceled = desk.bid(1);
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);
      desk.always(SandboxStreams.HANDSHAKE::equals, Fault.dropBefore());
      desk.sockets.drop();
      await("the outage", () -> account.state() == FeedState.STALE);

      Order filled = desk.bid(2);
      desk.fill(filled, 1);
      desk.fill(filled, 1);
      desk.other.orders().cancel(canceled);

      desk.awaitLedger(heard);
      await("both ends", () -> heard.heard(filled, OrderStatus.FILLED));
      await("both ends", () -> heard.heard(canceled, OrderStatus.CANCELED));
      assertThat(account.state()).as("while only polling").isEqualTo(FeedState.STALE);
      desk.heal();
      desk.awaitAgreement(account);
    }
  }

  @OnPushingVenues
  void pushesThatCannotBeReadAreMadeUpForByReloading(Venue venue) {
    try (SharedAccount desk = SharedAccount.trustingPushes(venue)) {
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);
      desk.pushes(frame -> Optional.of(StreamFault.garble()));

      desk.fill(desk.bid(2), 1);

      desk.awaitLedger(heard);
      desk.awaitAgreement(account);
      assertThat(heard.causes).hasAtLeastOneElementOfType(UnreadableReplyException.class);
    }
  }

  @Test
  void aListThatFailsIsNotReadAsEmpty() {
    try (SharedAccount desk = new SharedAccount(Venue.ACE)) {
      Order bid = desk.bid(2);
      desk.fill(bid, 1);
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);

      desk.always(Set.of("listPositions", "listOpenOrders")::contains, Fault.reply(200, "[]"));
      await("the doubt", () -> account.state() == FeedState.STALE);

      assertThat(account.cause()).containsInstanceOf(IncompleteListException.class);
      assertThat(account.positions()).hasSize(1);
      assertThat(account.openOrders()).hasSize(1);
      desk.fill(bid, 1);
      await("a fill all the same", () -> heard.deliveries.size() == 1);
      desk.heal();
      desk.awaitAgreement(account);
      assertThat(heard.closedPositions).isEmpty();
    }
  }

  @Test
  void withoutCredentialsItEndsAtOnce() {
    try (Sandbox sandbox = Sandbox.start(SandboxVenue.ACE);
        Exchange exchange = Exchange.builder(Venue.ACE).baseUrl(sandbox.baseUrl()).build()) {
      assertThatThrownBy(() -> live(exchange.streams().account(new Recorder())))
          .isInstanceOf(AuthenticationException.class);
    }
  }

  @Test
  void closingTheClientClosesIt() {
    try (SharedAccount desk = new SharedAccount(Venue.ACE)) {
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);

      desk.exchange.close();

      await("the end", () -> heard.states.contains(FeedState.CLOSED));
      assertThat(account.cause()).containsInstanceOf(AbortedException.class);
    }
  }

  @OnPushingVenues
  void aPushAnswersAPlacementThatNoLookUpCan(Venue venue) {
    try (SharedAccount desk = SharedAccount.trustingPushes(venue)) {
      LiveAccount account = desk.open(new Recorder());
      desk.sandbox.inject(desk.placement(), Fault.dropAfter());
      desk.always(operation -> operation.contains("Order"), Fault.stallBefore());

      Order order = desk.exchange.orders().place(desk.resting(Side.BUY, 1).build());

      assertThat(desk.sandbox.orders()).extracting(SandboxOrder::id).containsExactly(order.id());
      assertThat(account.ordersInDoubt()).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "DOEX", "EDGEX_V2"})
  void anOrderInDoubtIsListedUntilItAppears(Venue venue) {
    try (SharedAccount desk =
        new SharedAccount(venue, it -> it.resolveTimeout(Duration.ofMillis(50)))) {
      LiveAccount account = desk.open(new Recorder());
      OrderRequest request = desk.resting(Side.BUY, 1).clientOrderId("late").build();
      desk.sandbox.inject(desk.placement(), Fault.dropBefore());

      assertThatThrownBy(() -> desk.exchange.orders().place(request))
          .isInstanceOf(OutcomeUnknownException.class);

      assertThat(account.ordersInDoubt())
          .extracting(OrderInDoubt::clientOrderId)
          .containsExactly("late");
      assertThat(desk.exchange.orders().cancelAll().isComplete()).isFalse();

      desk.other.orders().place(request); // As if the first request had arrived at last.

      await("the order", () -> account.ordersInDoubt().isEmpty());
      desk.awaitAgreement(account);
      assertThat(desk.exchange.orders().cancelAll().isComplete()).isTrue();
    }
  }
}
