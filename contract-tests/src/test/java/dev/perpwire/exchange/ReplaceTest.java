package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AbortedException;
import dev.perpwire.AccountListener;
import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFinalException;
import dev.perpwire.OrderRequest;
import dev.perpwire.RateBudget;
import dev.perpwire.RateLimitException;
import dev.perpwire.Replacement;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxOrder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A replace behaves as a venue's own amend would. */
class ReplaceTest extends OnEveryVenue {
  private static final Duration WINDOW = Duration.ofSeconds(20);

  @Test
  void aReplacementTakesOffWhatFilledBeforeTheCancelArrived() {
    Order bid = desk.place(desk.bid());
    AtomicInteger openAtPlacement = new AtomicInteger(-1);
    desk.sandbox.faults(request -> {
      if (request.operationId().startsWith("cancel")) {
        desk.sandbox.fill(bid.id(), desk.lots(3));
      } else if (request.operationId().startsWith("place")) {
        openAtPlacement.set(desk.stillOpen().size());
      }
      return Optional.empty();
    });

    Replacement done = desk.orders.replace(bid, higherBid());

    assertHas(done.previous(), "status=CANCELED filledQuantity=" + Facts.plain(desk.lots(3)));
    assertHas(
        desk.reread(done.placed().orElseThrow()),
        "status=OPEN price=64100 quantity=" + Facts.plain(desk.lots(7)));
    assertThat(openAtPlacement).hasValue(0);
  }

  @Test
  void anOrderThatHasFilledIsNotReplaced() {
    Order bid = desk.place(desk.bid());
    desk.sandbox.fill(bid.id());

    Replacement done = desk.orders.replace(bid, higherBid());

    assertThat(done.placed()).isEmpty();
    assertHas(done.previous(), "status=FILLED");
    assertThat(desk.sandbox.orders()).hasSize(1);
  }

  @Test
  void aStopThatHasFiredIsReplacedWithoutLeavingItsOrderLive() {
    needing(
        Feature.STOP_LIMIT_ORDERS,
        () -> {
          Order stop = desk.place(desk.limit(Side.BUY, 10, "65500").stopAt(dec("66000")));
          desk.sandbox.setPrice(symbol, dec("66000"));

          Order placed = desk.orders.replace(stop, higherBid()).placed().orElseThrow();

          assertThat(desk.stillOpen()).map(SandboxOrder::id).containsExactly(placed.id());
        });
  }

  @Test
  void nothingIsPlacedWhileTheOldOrderMayBeOpen() {
    Order bid = desk.place(desk.bid());
    desk.sandbox.faults(request ->
        Optional.of(Fault.reply(500, "")).filter(it -> request.operationId().startsWith("cancel")));

    try (Exchange impatient =
        desk.client().clock(desk.sandbox.clock()).resolveTimeout(Duration.ZERO).build()) {
      assertThatThrownBy(() -> impatient.orders().replace(bid, higherBid()))
          .isInstanceOf(OrderNotFinalException.class)
          .hasMessageEndingWith("The new order was not sent");
    }
    assertThat(desk.sandbox.orders()).hasSize(1);
  }

  @Test
  void aBadReplacementLeavesTheOldOrderAlone() {
    Order bid = desk.place(desk.bid().clientOrderId("first"));

    assertThat(
            List.of(
                desk.limit(Side.BUY, 10, "64000.01"),
                desk.limit(Side.SELL, 10, "66000"),
                desk.bid().clientOrderId("first")))
        .allSatisfy(bad ->
            assertThatThrownBy(() -> desk.orders.replace(bid, bad.build()))
                .isInstanceOf(InvalidOrderException.class));
    assertThat(desk.requests("cancel")).isEmpty();
  }

  @Test
  void aRefusedReplacementSaysThatTheOldOrderIsGone() {
    Order bid = desk.place(desk.bid());
    desk.sandbox.faults(request ->
        Optional.of(Fault.banned()).filter(it -> request.operationId().startsWith("place")));

    assertThatThrownBy(() -> desk.orders.replace(bid, higherBid()))
        .isInstanceOf(RateLimitException.class)
        .hasMessageContaining("Order " + bid.id() + " had ended first, as CANCELED");
  }

  @Test
  void twoAtOnceGiveOneSuccessor() {
    Order bid = desk.place(desk.bid());

    var first = desk.orders.replaceAsync(bid, higherBid());
    var second = desk.orders.replaceAsync(bid, desk.limit(Side.BUY, 10, "64200").build());

    Order placed = desk.join(first).placed().orElseThrow();
    assertThatThrownBy(() -> desk.join(second))
        .cause()
        .isInstanceOf(OrderClosedException.class)
        .hasMessageContaining(placed.clientOrderId().orElseThrow());
    assertThat(desk.stillOpen()).map(SandboxOrder::id).containsExactly(placed.id());
  }

  @Test
  void aBadOneDoesNotStopTheNext() {
    Order bid = desk.place(desk.bid());

    var bad = desk.orders.replaceAsync(bid, desk.limit(Side.BUY, 10, "64000.01").build());
    var good = desk.orders.replaceAsync(bid, higherBid());

    assertThat(desk.join(good).placed()).isPresent();
    assertThat(bad).isCompletedExceptionally();
  }

  @Test
  void aClientIdThatIsKnownToBeUsedLeavesTheOldOrderAlone() {
    Order first = desk.place(desk.bid().clientOrderId("once"));
    Order bid = desk.place(desk.bid());

    assertThatThrownBy(() -> desk.orders.replace(bid, desk.bid().clientOrderId("once").build()))
        .isInstanceOfSatisfying(
            DuplicateOrderException.class,
            duplicate -> assertThat(duplicate.existing().map(Order::id)).contains(first.id()));
    assertThat(desk.requests("cancel")).isEmpty();
  }

  @Test
  void aFilledOrderIsToppedUpOnlyOnce() {
    Order bid = desk.place(desk.bid());
    desk.sandbox.fill(bid.id());
    OrderRequest more = desk.limit(Side.BUY, 15, "64100").build();

    assertThat(desk.orders.replace(bid, more).placed().flatMap(Order::quantity))
        .hasValueSatisfying(rest -> assertThat(rest).isEqualByComparingTo(desk.lots(5)));
    assertThatThrownBy(() -> desk.orders.replace(bid, more))
        .isInstanceOf(OrderClosedException.class);
  }

  @Test
  void anOrderThatWasCancelledStaysGone() {
    Order flattened = desk.place(desk.bid());
    desk.account.flatten();
    Order takenAway = desk.place(desk.bid());
    try (Exchange other = desk.newExchange()) {
      other.orders().cancel(takenAway);
    }

    assertThat(List.of(flattened, takenAway))
        .allSatisfy(gone ->
            assertThatThrownBy(() -> desk.orders.replace(gone, higherBid()))
                .isInstanceOf(OrderClosedException.class));
    assertThat(desk.stillOpen()).isEmpty();
  }

  @Test
  void aCancelThatArrivesJustAheadWins() {
    Order bid = desk.place(desk.bid());
    desk.before("cancel", () -> desk.cancelAtTheVenue(bid));

    assertThatThrownBy(() -> desk.orders.replace(bid, higherBid()))
        .isInstanceOf(OrderClosedException.class);
    assertThat(desk.sandbox.orders()).hasSize(1);
  }

  @Test
  void aCancelOfTheOldOrderWithdrawsTheNewOne() {
    Order bid = desk.place(desk.bid());

    var moving = desk.orders.replaceAsync(bid, higherBid());
    desk.orders.cancel(bid);

    assertThatThrownBy(() -> desk.join(moving)).cause().isInstanceOf(AbortedException.class);
    assertThat(desk.stillOpen()).isEmpty();
  }

  @Test
  void aCancelWhoseAnswerIsLostStillCountsAsItsOwn() {
    Order bid = desk.place(desk.bid());
    desk.sandbox.faults(request ->
        Optional.of(Fault.dropAfter()).filter(it -> request.operationId().startsWith("cancel")));

    assertThat(desk.orders.replace(bid, higherBid()).placed()).isPresent();
  }

  @Test
  void nothingIsCancelledWhileOrdersCannotBeLookedUp() {
    Order bid = desk.place(desk.bid());
    desk.sandbox.faults(request ->
        Optional.of(Fault.reply(500, ""))
            .filter(it -> request.operationId().matches("get.*Order.*|listOrderHistory")));

    assertThatThrownBy(() -> desk.orders.replace(bid, higherBid()))
        .hasMessageEndingWith("The new order was not sent");
    assertThat(desk.stillOpen()).map(SandboxOrder::id).containsExactly(bid.id());
  }

  @Test
  void itsFutureCannotBeCancelledOnceTheCancelHasLeft() {
    Order bid = desk.place(desk.bid());
    AtomicReference<CompletableFuture<Replacement>> moving = new AtomicReference<>();
    desk.before("cancel", () -> moving.get().cancel(true));

    moving.set(desk.orders.replaceAsync(bid, higherBid()));

    assertThat(desk.join(moving.get()).placed()).isPresent();
  }

  @Test
  void theOldOrderRestsUntilTheBudgetHasRoomForTheNewOne() {
    RateBudget onePerWindow = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(10));
    try (Exchange frugal = desk.client().rateBudget(onePerWindow).build()) {
      Order bid = frugal.orders().place(desk.bid().build());

      var moving = frugal.orders().replaceAsync(bid, higherBid());
      desk.pass(Duration.ofSeconds(9));
      assertThat(desk.stillOpen()).map(SandboxOrder::id).containsExactly(bid.id());

      assertThat(desk.join(moving).placed()).isPresent();
    }
  }

  @Test
  void aBudgetThatComesTooLateLeavesTheOldOrder() {
    try (Exchange frugal =
        desk.client()
            .rateBudget(RateBudget.unlimited().withOrders(1, Duration.ofMinutes(1)))
            .build()) {
      Order bid = frugal.orders().place(desk.bid().build());

      assertThatThrownBy(() -> frugal.orders().replace(bid, higherBid()))
          .isInstanceOf(RateLimitException.class);
      assertThat(desk.requests("cancel")).isEmpty();
    }
  }

  @Test
  void anOrderThatWasPaidForAndNotSentIsRefunded() {
    try (Exchange frugal =
        desk.client()
            .rateBudget(RateBudget.unlimited().withOrders(2, Duration.ofMinutes(1)))
            .build()) {
      Order bid = frugal.orders().place(desk.bid().build());
      desk.before("cancel", () -> desk.sandbox.fill(bid.id()));

      assertThat(frugal.orders().replace(bid, higherBid()).placed()).isEmpty();

      assertThat(frugal.orders().place(higherBid()).id()).isNotEqualTo(bid.id());
    }
  }

  @Test
  void theSuccessorIsInTheLiveAccountAtOnce() {
    try (LiveAccount account = desk.exchange.streams().account(new AccountListener() {})) {
      account.awaitLive(WINDOW);
      Order old = desk.place(stopIfAny());

      Order placed = desk.orders.replace(old, stopIfAny().build()).placed().orElseThrow();

      assertThat(account.openOrders()).map(Order::id).containsExactly(placed.id());
    }
  }

  @Test
  void aPushConfirmsTheCancel() {
    try (LiveAccount account = desk.exchange.streams().account(new AccountListener() {})) {
      account.awaitLive(WINDOW);
      Order bid = desk.place(desk.bid());
      desk.pass(WINDOW);

      desk.orders.replace(bid, higherBid());

      List<String> fromTheCancelOn =
          desk.sandbox.requests().stream()
              .map(ReceivedRequest::operationId)
              .dropWhile(id -> !id.startsWith("cancel"))
              .toList();
      assertThat(fromTheCancelOn.get(1))
          .startsWith(venue.supports(Feature.PUSHED_MARKET_DATA) ? "placeOrder" : "getOrder");
    }
  }

  @Test
  void aLadderOnTheUsualBudgetKeepsEveryRung() {
    List<Order> ladder = IntStream.range(0, 60).mapToObj(i -> desk.place(rung(i, 0))).toList();
    try (Exchange bot = desk.client().rateBudget(RateBudget.ofVenue()).build()) {
      List<CompletableFuture<Boolean>> moves =
          IntStream.range(0, 60)
              .mapToObj(i ->
                  bot.orders()
                      .replaceAsync(ladder.get(i), rung(i, 5).build())
                      .handle((done, failure) -> failure == null))
              .toList();

      long moved = moves.stream().filter(desk::join).count();

      assertThat(desk.stillOpen()).hasSize(60);
      // edgeX V1 takes one order a second, and the others have weight or orders for half or more.
      assertThat(moved).isGreaterThanOrEqualTo(venue == Venue.EDGEX_V1 ? 10 : 30);
    }
  }

  private OrderRequest.Builder rung(int level, int raise) {
    OrderRequest.Builder bid =
        OrderRequest.limit(
            symbol, Side.BUY, desk.lots(10), BigDecimal.valueOf(64_000 - 10 * level + raise));
    return venue == Venue.BHEX || venue == Venue.DOEX ? bid.leverage(BigDecimal.TEN) : bid;
  }

  private OrderRequest higherBid() {
    return desk.limit(Side.BUY, 10, "64100").build();
  }
}
