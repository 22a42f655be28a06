package dev.perpwire.live;

import static dev.perpwire.live.SharedAccount.await;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.StreamFault;
import dev.perpwire.sandbox.StreamFrame;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Faults that users have reported of other clients' private streams. */
class ReportedFaultsTest {
  /** https://github.com/binance/binance-connector-js/issues/135 */
  @Test
  void aSocketThatAnswersPingsButPushesNothingIsReplacedWithANewKey() {
    try (SharedAccount desk = new SharedAccount(Venue.ACE)) {
      Order bid = desk.bid(1);
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);
      desk.sockets.expireListenKeys();
      desk.sockets.losePushes();

      desk.fill(bid, 1);

      desk.awaitLedger(heard);
      await("a new socket", () -> desk.sockets.subscriptions().contains("account"));
      assertThat(desk.listenKeysIssued()).isEqualTo(2);
      desk.awaitAgreement(account);
    }
  }

  /** https://github.com/ccxt/ccxt/issues/18854 */
  @OnPushingVenues
  void aFillThatIsPushedAgainFortyMinutesLaterIsNotDeliveredAgain(Venue venue) {
    try (SharedAccount desk = new SharedAccount(venue)) {
      Order bid = desk.bid(15);
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);
      List<String> old = new CopyOnWriteArrayList<>();
      desk.pushes(frame -> {
        old.add(frame.text());
        return Optional.empty();
      });
      desk.fill(bid, 5);
      desk.awaitLedger(heard);
      desk.heal();
      desk.sandbox.advance(Duration.ofMinutes(40));
      // To the client, which shares that clock, it is as if the machine had slept.
      await(
          "a new socket",
          () ->
              desk.sandbox.requests().stream()
                      .filter(it -> it.operationId().equals(SandboxStreams.HANDSHAKE))
                      .count()
                  > 1);
      desk.awaitAgreement(account);
      desk.fill(bid, 5);
      desk.awaitAnotherReading();

      Iterator<String> replay = old.iterator();
      desk.pushes(
          frame -> replay.hasNext() ? Optional.of(replacedBy(replay.next())) : Optional.empty());
      IntStream.range(0, 5).forEach(i -> desk.fill(bid, 1));

      desk.awaitAnotherReading();
      desk.awaitLedger(heard);
      assertThat(replay.hasNext()).isFalse();
      assertThat(heard.faults).isEmpty();
    }
  }

  /** https://github.com/nautechsystems/nautilus_trader/issues/3770 */
  @ParameterizedTest
  @CsvSource({"ACE,true", "ACE,false", "EDGEX_V2,true", "EDGEX_V2,false"})
  void anOrdersTotalAndItsFillAreNotAddedUp(Venue venue, boolean reordered) {
    try (SharedAccount desk = new SharedAccount(venue)) {
      Order bid = desk.bid(20);
      Recorder heard = new Recorder();
      desk.open(heard);
      if (reordered) {
        desk.sockets.inject(StreamFrame.Kind.ACCOUNT, StreamFault.reorder());
      }

      desk.fill(bid, 20);

      desk.awaitAnotherReading();
      desk.awaitLedger(heard);
      assertThat(heard.latest(bid.id()).flatMap(Order::filledQuantity).orElseThrow())
          .isEqualByComparingTo(desk.lots(20));
    }
  }

  /** https://github.com/nautechsystems/nautilus_trader/pull/4076 */
  @OnPushingVenues
  void aFillThatBeatsThePlacementsReplyIsKeptAndTheReplyReopensNothing(Venue venue) {
    try (SharedAccount desk = SharedAccount.trustingPushes(venue)) {
      Recorder heard = new Recorder();
      LiveAccount account = desk.open(heard);
      desk.sandbox.inject(
          desk.placement(),
          Fault.rewrite(reply -> {
            desk.sandbox.fill(desk.sandbox.orders().get(0).id());
            desk.awaitLedger(heard);
            return reply;
          }));

      Order reply = desk.exchange.orders().place(desk.resting(Side.BUY, 1).build());

      assertThat(reply.status().isFinal()).isFalse();
      assertThat(account.openOrders()).isEmpty();
      assertThat(heard.deliveries).hasSize(1);
      assertThat(heard.faults).isEmpty();
    }
  }

  /** https://github.com/ccxt/ccxt/issues/19152 */
  @OnPushingVenues
  void aListenerThatIsBusyWithAnOrderHearsOfItsEndWithoutAnotherPush(Venue venue) {
    try (SharedAccount desk = SharedAccount.trustingPushes(venue)) {
      Blocking heard = new Blocking();
      LiveAccount account = desk.open(heard);
      Order bid = desk.bid(1);
      await("the listener to be busy", heard.entered::isDone);

      desk.fill(bid, 1);
      desk.awaitAgreement(account);
      heard.released.complete(true);

      await("the end", () -> heard.heard(bid, OrderStatus.FILLED));
    }
  }

  /** https://github.com/binance/binance-connector-rust/issues/49 */
  @Test
  void aListenerThatOverflowsItsQueueIsToldSoAndLosesNoFill() {
    try (SharedAccount desk = new SharedAccount(Venue.DOEX)) {
      desk.sandbox.setBalance(desk.sandbox.asset(), new BigDecimal("1000000000"));
      Blocking heard = new Blocking();
      LiveAccount account = desk.open(heard);
      Order bid = desk.bid(20_000);
      await("the listener to be busy", heard.entered::isDone);

      desk.always("listFills"::equals, Fault.reply(200, "[]"));
      for (int i = 0; i < 10_000; i++) {
        desk.fill(bid, 1);
        desk.sandbox.advance(Duration.ofSeconds(1));
      }
      desk.heal();
      await("the overflow", () -> account.cause().toString().contains("events behind"));
      desk.fill(bid, 1);
      heard.released.complete(true);

      await("every fill", () -> heard.deliveries.size() == 10_001);
      assertThat(heard.fillIds()).isEqualTo(desk.ledger());
      assertThat(heard.causes).anyMatch(cause -> cause.toString().contains("events behind"));
      assertThat(heard.deliveries).allMatch(it -> it.token().length() < 200);
      desk.awaitAgreement(account);
    }
  }

  private static StreamFault replacedBy(String text) {
    return StreamFault.rewrite(any -> text);
  }

  private static final class Blocking extends Recorder {
    final CompletableFuture<Boolean> entered = new CompletableFuture<>();
    final CompletableFuture<Boolean> released = new CompletableFuture<>();

    @Override
    public void onOrder(Order order) {
      super.onOrder(order);
      entered.complete(true);
      released.join();
    }
  }
}
