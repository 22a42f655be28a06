package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Feature;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFinalException;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** Waiting for an order, and reading what happened since a time. */
class FollowingOrdersTest extends OnEveryVenue {
  private static final Duration LONG = Duration.ofMinutes(1);

  @Test
  void anOrderIsAwaitedUntilItFills() {
    Order bid = desk.place(desk.bid());
    AtomicInteger looks = new AtomicInteger();
    desk.sandbox.faults(request -> {
      if (request.operationId().startsWith("getOrder") && looks.incrementAndGet() == 2) {
        desk.sandbox.fill(bid.id());
      }
      return Optional.empty();
    });

    assertHas(
        desk.join(desk.orders.awaitFinalAsync(bid, LONG)),
        "status=FILLED filledQuantity=" + Facts.plain(desk.lots(10)));
  }

  @Test
  void anOrderThatOutlastsTheWaitIsLeftOpen() {
    Order bid = desk.place(desk.bid());

    assertThatThrownBy(() -> desk.orders.awaitFinal(bid, Duration.ZERO))
        .isInstanceOfSatisfying(
            OrderNotFinalException.class,
            late -> assertHas(late.latest().orElseThrow(), "status=OPEN"));
    assertThat(desk.stillOpen()).hasSize(1);
  }

  @Test
  void aStopIsAwaitedToTheOrderThatItBecame() {
    needing(
        Feature.STOP_LIMIT_ORDERS,
        () -> {
          Order stop = desk.place(desk.stop());
          desk.sandbox.setPrice(symbol, dec("66000"));
          desk.stillOpen().forEach(order -> desk.sandbox.fill(order.id()));

          Order ended = desk.orders.awaitFinal(stop, LONG);

          assertHas(ended, "status=FILLED id=" + desk.sandbox.fills().get(0).orderId());
          assertThat(desk.reread(stop).triggeredOrderId().orElse(stop.id())).isEqualTo(ended.id());
        });
  }

  @Test
  void aDuplicateComesWithTheExistingOrder() {
    Order first = desk.place(desk.bid().clientOrderId("once"));

    assertThatThrownBy(() -> desk.place(desk.limit(Side.BUY, 5, "63000").clientOrderId("once")))
        .isInstanceOfSatisfying(
            DuplicateOrderException.class,
            duplicate ->
                assertHas(duplicate.existing().orElseThrow(), "price=64000 id=" + first.id()));
  }

  @Test
  void fillsAndHistoryStopAtATime() {
    desk.place(desk.atMarket(Side.BUY, 1));
    Order second = desk.place(desk.atMarket(Side.BUY, 2));
    Order third = desk.place(desk.atMarket(Side.BUY, 3));
    Instant since = desk.reread(second).createdAt().orElseThrow();

    assertThat(desk.orders.fills(symbol, since))
        .map(it -> it.orderId().orElseThrow())
        .containsExactly(third.id(), second.id());
    assertThat(desk.requests("listFills")).hasSize(1);
    assertThat(desk.orders.history(symbol, since))
        .map(Order::id)
        .containsExactly(third.id(), second.id());
    assertThat(desk.orders.fills(symbol, Instant.MAX)).isEmpty();
    assertThat(desk.orders.history(symbol, Instant.MIN)).hasSize(3);
  }

  @Test
  void aTakeProfitWaitsForThePriceToRise() {
    needing(
        Feature.TAKE_PROFIT_ORDERS,
        () -> {
          Order exit =
              desk.place(
                  OrderRequest.market(symbol, Side.SELL, desk.lots(2)).takeProfitAt(dec("66000")));
          desk.sandbox.setPrice(symbol, dec("64000"));
          assertHas(desk.reread(exit), "type=TAKE_PROFIT_MARKET status=UNTRIGGERED");

          desk.sandbox.setPrice(symbol, dec("66000"));
          assertHas(desk.reread(exit), "status=FILLED");
        });
  }
}
