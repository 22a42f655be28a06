package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static dev.perpwire.exchange.Facts.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Feature;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.RejectedException;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.sandbox.SandboxOrder;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlacingTest extends OnEveryVenue {
  @Test
  void aLimitOrderRestsWithItsTerms() {
    Order placed = desk.place(desk.limit(Side.SELL, 7, "66000.5").clientOrderId("c1"));

    String terms =
        """
        id=%s clientOrderId=c1 symbol=%s type=LIMIT side=SELL quantity=%s price=66000.5
        triggerPrice=- timeInForce=GTC reduceOnly=false averagePrice=-
        """
            .formatted(desk.stillOpen().get(0).id(), symbol, plain(desk.lots(7)));
    assertHas(placed, terms);
    assertThat(placed.status().isFinal()).isFalse();
    assertHas(
        desk.reread(placed), terms + "status=OPEN filledQuantity=0 createdAt=2026-01-15T12:00:31Z");
  }

  @Test
  void aMarketOrderFillsAtTheQuoteAndHasNoPrice() {
    Order bought = desk.place(desk.atMarket(Side.BUY, 3));
    Order sold = desk.place(desk.atMarket(Side.SELL, 3));

    String market = "type=MARKET price=- timeInForce=IOC ";
    assertHas(bought, market);
    assertHas(desk.reread(bought), market + "status=FILLED side=BUY averagePrice=65000.1");
    assertHas(desk.reread(sold), market + "status=FILLED side=SELL averagePrice=64999.9");
  }

  @Test
  void anImmediateOrderFillsOrEnds() {
    for (TimeInForce brief : List.of(TimeInForce.IOC, TimeInForce.FOK)) {
      Order crossing = desk.place(desk.limit(Side.BUY, 1, "65100").timeInForce(brief));
      Order distant = desk.place(desk.bid().timeInForce(brief));

      assertHas(desk.reread(crossing), "status=FILLED timeInForce=" + brief);
      assertHas(desk.reread(distant), "status=CANCELED filledQuantity=0 timeInForce=" + brief);
    }
  }

  @Test
  void aPostOnlyOrderRests() {
    Order order = desk.place(desk.bid().timeInForce(TimeInForce.POST_ONLY));

    assertHas(order, "timeInForce=POST_ONLY");
    assertHas(desk.reread(order), "type=LIMIT status=OPEN timeInForce=POST_ONLY");
  }

  @Test
  void aPostOnlyOrderThatWouldTakeNeverTrades() {
    OrderRequest.Builder taking = desk.limit(Side.BUY, 1, "65100");

    Object outcome =
        desk.join(
            desk.orders
                .placeAsync(taking.timeInForce(TimeInForce.POST_ONLY).build())
                .<Object>thenApply(order -> desk.reread(order).status())
                .exceptionally(failure -> failure.getCause().getClass()));

    assertThat(outcome).isIn(OrderStatus.CANCELED, RejectedException.class);
    assertThat(desk.stillOpen()).isEmpty();
    assertThat(desk.account.positions()).isEmpty();
  }

  @Test
  void reduceOnlyClosesEitherSideWithoutALeverage() {
    for (Side opening : Side.values()) {
      Side closing = opening == Side.BUY ? Side.SELL : Side.BUY;
      desk.place(desk.atMarket(opening, 5));

      Order close = desk.place(OrderRequest.market(symbol, closing, desk.lots(5)).reduceOnly(true));

      assertHas(desk.reread(close), "type=MARKET status=FILLED reduceOnly=true side=" + closing);
      assertThat(desk.account.positions()).isEmpty();
    }
  }

  @Test
  void aStopLimitWaitsForItsTrigger() {
    needing(
        Feature.STOP_LIMIT_ORDERS,
        () ->
            assertHas(
                desk.reread(desk.place(desk.stop())),
                "type=STOP_LIMIT status=UNTRIGGERED side=BUY price=66100 triggerPrice=66000"));
  }

  @Test
  void aStopMarketWaitsForItsTrigger() {
    OrderRequest.Builder stop =
        OrderRequest.stopMarket(symbol, Side.SELL, desk.lots(1), dec("64000"));
    needing(
        Feature.STOP_MARKET_ORDERS,
        () ->
            assertHas(
                desk.reread(desk.place(stop)),
                "type=STOP_MARKET status=UNTRIGGERED price=- triggerPrice=64000"));
  }

  @Test
  void aStopsTimeInForceIsNeverDropped() {
    needing(
        venue.supports(Feature.STOP_LIMIT_ORDERS)
            ? Feature.STOP_TIME_IN_FORCE
            : Feature.STOP_LIMIT_ORDERS,
        () ->
            assertHas(
                desk.reread(desk.place(desk.stop().timeInForce(TimeInForce.FOK))),
                "type=STOP_LIMIT timeInForce=FOK"));
  }

  @Test
  void aWorstPriceStopsAWorseFill() {
    needing(
        Feature.WORST_PRICE,
        () -> {
          Order tight = desk.place(desk.atMarket(Side.BUY, 1).worstPrice(dec("65000")));
          Order loose = desk.place(desk.atMarket(Side.BUY, 1).worstPrice(dec("65000.1")));
          assertHas(desk.reread(tight), "status=CANCELED price=65000");
          assertHas(desk.reread(loose), "status=FILLED");
        });
  }

  @Test
  void eachPlacementOfOneRequestGetsItsOwnClientId() {
    OrderRequest.Builder request = desk.bid();

    Stream<Order> placed = Stream.of(desk.place(request), desk.place(request));

    assertThat(placed.map(order -> order.clientOrderId().orElseThrow()))
        .doesNotHaveDuplicates()
        .isEqualTo(desk.stillOpen().stream().map(SandboxOrder::clientOrderId).toList());
  }

  @Test
  void aReusedClientIdIsADuplicate() {
    desk.place(desk.bid().clientOrderId("c1"));

    assertThatThrownBy(() -> desk.place(desk.bid().clientOrderId("c1")))
        .isInstanceOf(DuplicateOrderException.class);
    assertThat(desk.sandbox.orders()).hasSize(1);
  }
}
