package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertExactly;

import dev.perpwire.Order;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BhexWireTest extends WireForm {
  private static final String BTC = "symbol=BTC-SWAP-USDT ";

  BhexWireTest() {
    super(Venue.BHEX);
  }

  @ParameterizedTest
  @CsvSource({"GTC, GTC", "IOC, IOC", "FOK, FOK", "POST_ONLY, LIMIT_MAKER"})
  void limit(TimeInForce timeInForce, String spelled) {
    assertExactly(
        sent(desk.bid().timeInForce(timeInForce).leverage(dec("12.5")).clientOrderId("c")),
        BTC
            + "side=BUY_OPEN orderType=LIMIT priceType=INPUT quantity=10 price=64000 leverage=12.5"
            + " clientOrderId=c timeInForce="
            + spelled);
  }

  @Test
  void aMarketOrderCarriesNoPrice() {
    assertExactly(
        sent(desk.atMarket(Side.SELL, 2).clientOrderId("c")),
        BTC
            + "side=SELL_OPEN orderType=LIMIT priceType=MARKET quantity=2 leverage=10 clientOrderId=c");
  }

  @ParameterizedTest
  @CsvSource({"BUY, BUY_CLOSE", "SELL, SELL_CLOSE"})
  void reduceOnlyIsAClosingSide(Side side, String spelled) {
    assertExactly(
        sentToClose(side),
        BTC + "orderType=LIMIT priceType=MARKET quantity=2 clientOrderId=close side=" + spelled);
  }

  @Test
  void aStopIsPlacedAndCancelledAsOne() {
    Order stop = desk.place(desk.stop().clientOrderId("c"));
    assertExactly(
        lastWrite(),
        BTC
            + "side=BUY_OPEN orderType=STOP priceType=INPUT quantity=10 price=66100"
            + " triggerPrice=66000 leverage=10 clientOrderId=c");

    desk.orders.cancel(stop);
    assertExactly(lastWrite(), "orderType=STOP orderId=" + stop.id());
  }

  @Test
  void aPostOnlyOrderIsCancelledAsALimitOrder() {
    Order order = desk.place(desk.bid().timeInForce(TimeInForce.POST_ONLY));

    desk.orders.cancel(order);

    assertExactly(lastWrite(), "orderType=LIMIT orderId=" + order.id());
  }
}
