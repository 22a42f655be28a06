package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Exchange;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.PositionSide;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.edgex.model.PlaceOrderRequest;
import dev.perpwire.edgex.model.PriceType;
import dev.perpwire.edgex.model.TriggerLeg;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxOrder;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What only edgeX has: size caps, halts in its listing, shut stocks and attached exits. */
class EdgexRulesTest {
  @AutoClose
  final Desk desk = new Desk(Venue.EDGEX_V2, sandbox -> sandbox.strict(true).matching(true));

  @Test
  void theSizeCapsHoldOnlyForOpeningOrders() {
    OrderRequest.Builder huge = OrderRequest.market(desk.symbol, Side.SELL, dec("150"));

    assertThatThrownBy(() -> desk.place(huge.quantity(dec("41"))))
        .hasMessageContaining("over the maximum of 40 for a market order");
    assertThat(desk.writes()).isEmpty();

    desk.place(huge.quantity(dec("150")).stopAt(dec("60000")).reduceOnly(true));
    assertThat(desk.stillOpen()).singleElement().matches(SandboxOrder::isStop);
  }

  @Test
  void aHaltThatIsListedRefusesUnsentAndOnlyWhileItLasts() {
    Order bid = desk.place(bid("64000"));
    desk.sandbox.halt(desk.symbol);
    desk.pass(Duration.ofMinutes(2));
    desk.market.instruments();

    assertThatThrownBy(() -> desk.orders.replace(bid, bid("64100").build()))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessageContaining("closed to trading");
    assertThat(desk.writes()).hasSize(1);

    desk.sandbox.resume(desk.symbol);
    assertThat(desk.orders.replace(bid, bid("64100").build()).placed()).isPresent();
  }

  @Test
  void aWorstPriceIsDrawnInToAShutStocksRange() {
    desk.market.instruments();
    desk.sandbox.closeMarket(desk.symbol);

    Order order =
        desk.place(
            OrderRequest.market(desk.symbol, Side.BUY, desk.lots(10)).worstPrice(dec("70000")));

    // The range is 64,350 to 65,650, of which a twentieth is left unused.
    assertHas(desk.reread(order), "status=FILLED price=65585");
  }

  @Test
  void anOrderIsNotMovedOutOfAShutStocksRange() {
    desk.sandbox.closeMarket(desk.symbol);
    Order bid = desk.place(bid("64500"));

    assertThatThrownBy(() -> desk.orders.replace(bid, bid("64000").build()))
        .hasMessageContaining("outside the range of 64350 to 65650");
    assertThat(desk.stillOpen()).hasSize(1);
  }

  @Test
  void attachedExitsMoveAlongEvenAfterARestart() {
    Order entry = typed(entry().openTp(leg("68000").size(desk.lots(5)).build()));

    try (Exchange restarted = desk.newExchange()) {
      restarted.orders().replace(entry, bid("64100").quantity(desk.lots(20)).build());
    }

    assertThat(lastOrder())
        .containsEntry("openSl.triggerPrice", "63000")
        .containsEntry("openSl.size", "0.020")
        .containsEntry("openSl.triggerPriceType", "ORACLE_PRICE")
        .containsEntry("openTp.size", "0.010");
    desk.sandbox.setPrice(desk.symbol, dec("63900"));
    assertThat(desk.sandbox.positions()).hasSize(1);
    desk.sandbox.setPrice(desk.symbol, dec("62000"));
    assertThat(desk.sandbox.positions()).isEmpty();
  }

  @Test
  void anEntryIsNotMovedPastItsOwnStopLoss() {
    Order entry = typed(entry());

    assertThatThrownBy(() -> desk.orders.replace(entry, bid("62900").build()))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessageContaining("past its attached exit at 63000");
    assertThat(desk.requests("cancel")).isEmpty();
  }

  @Test
  void aMovedStopWatchesTheSamePrice() {
    Order stop =
        typed(
            entry()
                .openSl(null)
                .side(EdgexSide.SELL)
                .type(EdgexOrderType.STOP_LIMIT)
                .triggerPrice(dec("64100"))
                .triggerPriceType(PriceType.ORACLE_PRICE)
                .reduceOnly(true)
                .isPositionTpsl(true));

    desk.orders.replace(
        stop,
        OrderRequest.stopMarket(desk.symbol, Side.SELL, desk.lots(10), dec("64500"))
            .reduceOnly(true)
            .build());

    assertThat(lastOrder())
        .containsEntry("triggerPriceType", "ORACLE_PRICE")
        .containsEntry("isPositionTpsl", "true");
  }

  @Test
  void aNewLeverageWaitsForTheCancelUnlessOtherOrdersBlockIt() {
    Order bid = desk.place(bid("64000"));
    Order other = desk.place(bid("63000"));
    OrderRequest levered = bid("64100").leverage(dec("7")).build();

    assertThatThrownBy(() -> desk.orders.replace(bid, levered))
        .hasMessageContaining("while order " + other.id() + " is open");
    desk.orders.cancel(other);
    var underWay = desk.orders.replaceAsync(bid, levered);
    Order rival = desk.orders.place(bid("63000").build());
    assertThatThrownBy(() -> desk.join(underWay)).cause().isInstanceOf(InvalidOrderException.class);
    desk.orders.cancel(rival);

    assertThat(desk.orders.replace(bid, levered).placed()).isPresent();
    assertThat(desk.account.leverage(desk.symbol, PositionSide.LONG)).contains(dec("7"));
  }

  @Test
  void replacesSideBySideShareTheirLooksAndCancels() {
    List<Order> ladder = IntStream.range(0, 20).mapToObj(i -> desk.place(bid("64000"))).toList();
    int before = desk.sandbox.requests().size();

    ladder.stream()
        .map(it -> desk.orders.replaceAsync(it, bid("64100").build()))
        .toList()
        .forEach(desk::join);

    // The first looks alone. Then one look before, one cancel and two looks after serve a group.
    assertThat(desk.sandbox.requests().size() - before).isLessThanOrEqualTo(20 + 2 * 4);
    assertThat(desk.stillOpen())
        .hasSize(20)
        .allMatch(it -> it.price().compareTo(dec("64100")) == 0);
  }

  @Test
  void replacesWaitForWhatOthersHavePaidAheadAndDoNotUse() {
    List<Order> ladder = IntStream.range(0, 9).mapToObj(i -> desk.place(bid("64000"))).toList();
    // Orders may spend 27 of that, which pays ahead for six.
    RateBudget small = RateBudget.unlimited().withRequests(30, Duration.ofHours(1));

    try (Exchange frugal = desk.client().rateBudget(small).build()) {
      var moves =
          ladder.stream()
              .map(it -> frugal.orders().replaceAsync(it, bid("64100").build()))
              .toList();

      assertThat(moves).allSatisfy(move -> assertThat(desk.join(move).placed()).isPresent());
    }
  }

  private OrderRequest.Builder bid(String price) {
    return OrderRequest.limit(desk.symbol, Side.BUY, desk.lots(10), dec(price));
  }

  private PlaceOrderRequest.Builder entry() {
    return PlaceOrderRequest.builder()
        .contractId(desk.symbol)
        .side(EdgexSide.BUY)
        .type(EdgexOrderType.LIMIT)
        .size(desk.lots(10))
        .price(dec("64000"))
        .openSl(leg("63000").triggerPriceType(PriceType.ORACLE_PRICE).build());
  }

  private static TriggerLeg.Builder leg(String trigger) {
    return TriggerLeg.builder().triggerPrice(dec(trigger));
  }

  private Order typed(PlaceOrderRequest.Builder order) {
    String id = desk.exchange.client(EdgexV2Client.class).orders().place(order.build()).orderId();
    return desk.orders.get(desk.symbol, id);
  }

  private Map<String, String> lastOrder() {
    List<ReceivedRequest> orders = desk.requests("placeOrder");
    return orders.getLast().parameters();
  }
}
