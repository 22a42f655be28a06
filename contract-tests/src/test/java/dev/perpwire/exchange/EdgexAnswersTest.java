package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Exchange;
import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

/** What only edgeX V2 can get wrong. */
class EdgexAnswersTest {
  private static final Fault OLD_FEE =
      Fault.rewrite(
          body -> body.replace("TakerFeeRate\":\"0.0005\"", "TakerFeeRate\":\"0.00038\""));

  @AutoClose private final Desk desk = new Desk(Venue.EDGEX_V2, sandbox -> sandbox.matching(true));
  private final String symbol = desk.symbol;

  @Test
  void marketDataNamesTheAccountUnlessSwitchedOff() {
    desk.market.orderBook(symbol, 5);
    try (Exchange anonymous = desk.client().anonymousMarketData().build()) {
      anonymous.market().orderBook(symbol, 5);
    }

    assertThat(accountsNamed("getDepth")).containsExactly(desk.sandbox.accountId(), "-");
    assertThat(accountsNamed("getMetadata")).containsOnly("-");
  }

  @Test
  void aRefusedIdentityIsLeftOutForAWhile() {
    desk.sandbox.inject("getDepth", Fault.reply(401, "{\"code\":\"INVALID_API_KEY\"}"));
    assertThat(desk.market.orderBook(symbol, 5).bids()).isNotEmpty();
    desk.market.orderBook(symbol, 5);
    desk.pass(Duration.ofMinutes(10));
    desk.market.orderBook(symbol, 5);

    String account = desk.sandbox.accountId();
    assertThat(accountsNamed("getDepth")).containsExactly(account, "-", "-", account);
  }

  @Test
  void aWorstPriceStopsTheMatching() {
    desk.sandbox.setDepth(symbol, 10, desk.lots(1));

    Order order = desk.place(desk.atMarket(Side.BUY, 8).worstPrice(dec("65000.3")));

    assertHas(
        desk.reread(order),
        "type=LIMIT timeInForce=IOC price=65000.3 filledQuantity=0.003 status=CANCELED cancelCause=COULD_NOT_FILL");
  }

  @Test
  void aGenerousWorstPriceIsDrawnInToTheVenuesBand() {
    assertHas(
        desk.reread(desk.place(desk.atMarket(Side.BUY, 1).worstPrice(dec("99000")))),
        "status=FILLED price=67925");
    assertHas(
        desk.reread(
            desk.place(desk.atMarket(Side.SELL, 1).stopAt(dec("60000")).worstPrice(dec("1")))),
        "type=STOP_LIMIT timeInForce=IOC price=57300 triggerPrice=60000");
  }

  @Test
  void aLiquidationShowsWithItsCost() {
    desk.place(desk.atMarket(Side.BUY, 10));
    desk.sandbox.setBalance("USDC", dec("70"));
    desk.sandbox.setPrice(symbol, dec("58200"));

    List<Fill> fills = desk.orders.fills(symbol).toList();

    assertThat(fills).map(it -> it.liquidation().orElseThrow()).containsExactly(true, false);
    assertThat(fills.get(0).liquidationFee().orElseThrow()).isPositive();
    assertThat(fills.get(1).liquidationFee()).isEmpty();
  }

  @Test
  void anEndedOrderThatTheCancelCannotFindIsClosed() {
    Order bid = desk.place(desk.bid());
    desk.sandbox.fill(bid.id());
    desk.answer(
        "cancelOrders",
        """
        {"code":"SUCCESS","data":{"cancelResultMap":{"%s":"FAILED_ORDER_NOT_FOUND"}}}
        """
            .formatted(bid.id()));

    assertThatThrownBy(() -> desk.orders.cancel(bid)).isInstanceOf(OrderClosedException.class);
  }

  @Test
  void aRefusalHasTheContractsReadAgain() {
    desk.sandbox.inject("getMetadata", OLD_FEE);
    OrderRequest large = OrderRequest.limit(symbol, Side.BUY, dec("0.5"), dec("64000")).build();
    assertThatThrownBy(() -> desk.orders.place(large)).isInstanceOf(PerpwireException.class);

    desk.pass(Duration.ZERO); // No time passes, so only the refusal can bring the new rate in.

    assertThat(desk.market.instrument(symbol).takerFeeRate()).contains(dec("0.0005"));
    assertThat(desk.orders.place(large).id()).isNotEmpty();
    assertThat(desk.requests("getMetadata")).hasSize(2);
  }

  @Test
  void oldContractsAreReadAgainWithoutHoldingUpTheOrder() {
    OrderRequest bid = desk.bid().build();
    desk.pass(Duration.ofMinutes(2));
    desk.always("getMetadata", Fault.stallBefore());

    desk.orders.place(bid);

    assertThat(desk.stillOpen()).hasSize(1);
    assertThat(desk.requests("getMetadata")).hasSize(2);
  }

  private List<String> accountsNamed(String operationId) {
    return desk.requests(operationId).stream()
        .map(it -> it.parameters().getOrDefault("accountId", "-"))
        .toList();
  }
}
