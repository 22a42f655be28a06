package dev.perpwire.exchange;

import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.ReceivedRequest;
import java.util.List;
import org.junit.jupiter.api.AutoClose;

/** Shared by the tests that pin what each venue is sent. */
abstract class WireForm {
  @AutoClose final Desk desk;

  WireForm(Venue venue) {
    desk = new Desk(venue);
  }

  ReceivedRequest sent(OrderRequest.Builder request) {
    desk.place(request);
    return lastWrite();
  }

  ReceivedRequest lastWrite() {
    List<ReceivedRequest> writes = desk.writes();
    return writes.getLast();
  }

  /** Opens a position and closes it at the market. */
  ReceivedRequest sentToClose(Side closing) {
    desk.place(desk.atMarket(closing == Side.BUY ? Side.SELL : Side.BUY, 2));
    return sent(
        OrderRequest.market(desk.symbol, closing, desk.lots(2))
            .reduceOnly(true)
            .clientOrderId("close"));
  }
}
