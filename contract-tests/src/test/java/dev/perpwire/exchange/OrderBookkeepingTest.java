package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static dev.perpwire.exchange.Facts.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.perpwire.CancelAllResult;
import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.RateLimitException;
import dev.perpwire.Side;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderBookkeepingTest extends OnEveryVenue {
  @Test
  void anOrderIsFoundByEitherIdOpenOrFinished() {
    for (OrderRequest.Builder request : List.of(desk.bid(), stopIfAny())) {
      Order order = desk.place(request);
      String clientId = order.clientOrderId().orElseThrow();
      assertThat(desk.orders.getByClientId(symbol, clientId)).isEqualTo(desk.reread(order));

      desk.orders.cancel(order);

      assertHas(desk.reread(order), "status=CANCELED clientOrderId=" + clientId);
      assertHas(desk.orders.getByClientId(symbol, clientId), "status=CANCELED id=" + order.id());
    }
  }

  @Test
  void anOrderIsCancelledByEitherId() {
    for (OrderRequest.Builder request : List.of(desk.bid(), stopIfAny())) {
      String id = desk.place(request).id();
      String clientId = desk.place(request).clientOrderId().orElseThrow();

      Stream<Order> answers =
          Stream.of(desk.orders.cancel(symbol, id), desk.orders.cancelByClientId(symbol, clientId));

      assertThat(answers.map(Order::status))
          .isSubsetOf(OrderStatus.CANCELED, OrderStatus.CANCELING);
      assertThat(desk.stillOpen()).isEmpty();
    }
  }

  @Test
  void cancellingTwiceIsHarmless() {
    Order order = desk.place(desk.bid());
    desk.orders.cancel(order);

    assertHas(desk.orders.cancel(order), "status=CANCELED price=64000");
    assertHas(desk.orders.cancel(symbol, order.id()), "status=CANCELED price=64000");
  }

  @Test
  void aFilledOrderCannotBeCancelled() {
    Order order = desk.place(desk.bid());
    desk.sandbox.fill(order.id());

    assertThatThrownBy(() -> desk.orders.cancel(order)).isInstanceOf(OrderClosedException.class);
    assertThatThrownBy(() -> desk.orders.cancel(symbol, order.id()))
        .isInstanceOf(OrderClosedException.class);
  }

  @Test
  void anUnknownOrderIsNotFound() {
    assertThatThrownBy(() -> desk.orders.get(symbol, "42"))
        .isInstanceOf(OrderNotFoundException.class);
    assertThatThrownBy(() -> desk.orders.cancelByClientId(symbol, "nobody"))
        .isInstanceOf(OrderNotFoundException.class);
  }

  @Test
  void aBlankIdIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> desk.orders.get(symbol, ""));
    assertThatIllegalArgumentException().isThrownBy(() -> desk.orders.getByClientId(symbol, " "));
  }

  @Test
  void anotherContractsOrderIsLeftAlone() {
    Order ether = placeOnEther();

    assertThatThrownBy(() -> desk.orders.cancel(symbol, ether.id()))
        .isInstanceOf(OrderNotFoundException.class);
    assertThat(desk.orders.open(symbol)).isEmpty();
    assertThat(desk.orders.cancelAll(symbol).canceled()).isEmpty();
    assertThat(desk.stillOpen()).hasSize(1);
  }

  @Test
  void openOrdersIncludeStopsNewestFirst() {
    List<String> ids = placeAroundAStop();

    assertThat(desk.orders.open(symbol)).map(Order::id).isEqualTo(ids);
    assertThat(desk.orders.history(symbol)).isEmpty();
  }

  @Test
  void cancelAllIncludesStopsAndMovesThemToTheHistory() {
    List<String> ids = placeAroundAStop();

    CancelAllResult result = desk.orders.cancelAll(symbol);

    assertThat(result.isComplete()).isTrue();
    assertThat(result.canceled()).map(Order::id).containsExactlyInAnyOrderElementsOf(ids);
    assertThat(desk.orders.open(symbol)).isEmpty();
    assertThat(desk.orders.history(symbol)).map(Order::id).isEqualTo(ids);
  }

  @Test
  void cancelAllNamesAnOrderThatFilledFirst() {
    List<String> ids = placeAroundAStop();
    String quick = ids.get(0);
    AtomicBoolean filled = new AtomicBoolean();
    desk.sandbox.faults(request -> {
      synchronized (filled) {
        if (request.operationId().startsWith("cancel") && !filled.getAndSet(true)) {
          desk.sandbox.fill(quick);
        }
      }
      return Optional.empty();
    });

    CancelAllResult result = desk.orders.cancelAll(symbol);

    assertHas(result, "isComplete=true mayHaveOverlooked=false");
    assertThat(result.missed())
        .extracting(miss -> miss.order().id(), miss -> miss.reason().getClass())
        .containsExactly(tuple(quick, OrderClosedException.class));
    assertThat(result.canceled()).map(Order::id).containsExactlyInAnyOrder(ids.get(1), ids.get(2));
  }

  @Test
  void cancelAllFailsIfNothingCanBeListed() {
    desk.place(desk.bid());
    desk.always("listOpenOrders", Fault.banned());

    assertThatThrownBy(() -> desk.orders.cancelAll(symbol)).isInstanceOf(RateLimitException.class);
  }

  @Test
  void aPartialFillShowsInTheOrderAndTheFills() {
    Order order = desk.place(desk.bid());
    desk.sandbox.fill(order.id(), desk.lots(4));
    String quantity = plain(desk.lots(4));

    assertHas(
        desk.reread(order),
        "status=PARTIALLY_FILLED averagePrice=64000 filledQuantity=" + quantity);
    assertThat(desk.orders.fills(symbol)).hasSize(1);
    assertHas(
        desk.orders.fills(symbol).toList().get(0),
        """
        orderId=%s symbol=%s side=BUY price=64000 quantity=%s fee=0.0512 feeAsset=%s realizedPnl=0
        time=2026-01-15T12:00:31Z
        """
            .formatted(order.id(), symbol, quantity, symbol.substring(symbol.length() - 4)));
  }

  @Test
  void aClosingFillsProfitLeavesTheFeeOut() {
    desk.sandbox.fill(desk.place(desk.bid()).id());
    desk.sandbox.fill(desk.place(desk.limit(Side.SELL, 10, "66000").reduceOnly(true)).id());

    assertHas(desk.orders.fills(symbol).toList().get(0), "side=SELL realizedPnl=20 fee=0.132");
  }

  @Test
  void fillsGoOnBeyondOnePage() {
    Order order = desk.place(desk.limit(Side.BUY, 1010, "64000"));
    BigDecimal lot = desk.lots(1);
    IntStream.range(0, 1010).forEach(each -> desk.sandbox.fill(order.id(), lot));

    assertThat(desk.orders.fills(symbol).stream().map(Fill::id).distinct()).hasSize(1010);
  }

  /** Gives the ids, newest first. */
  private List<String> placeAroundAStop() {
    String oldest = desk.place(desk.bid()).id();
    String stop = desk.place(stopIfAny()).id();
    return List.of(desk.place(desk.bid()).id(), stop, oldest);
  }

  private Order placeOnEther() {
    Instrument ether = desk.market.instrument(symbol.replace("BTC", "ETH"));
    return desk.place(
        OrderRequest.limit(ether.symbol(), Side.BUY, ether.stepSize(), dec("3000"))
            .leverage(BigDecimal.TEN));
  }
}
