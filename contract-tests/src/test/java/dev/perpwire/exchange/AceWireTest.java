package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertExactly;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Exchange;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.MarginMode;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.model.AcePositionMode;
import dev.perpwire.broker.model.SetPositionModeRequest;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.testing.Sandboxes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AceWireTest extends WireForm {
  private static final String BTC = "symbol=BTC-SWAP-USDT ";

  AceWireTest() {
    super(Venue.ACE);
  }

  @ParameterizedTest
  @CsvSource({"GTC, GTC, false", "IOC, IOC, false", "FOK, FOK, false", "POST_ONLY, GTC, true"})
  void limit(TimeInForce timeInForce, String spelled, boolean postOnly) {
    ReceivedRequest request = sent(desk.bid().timeInForce(timeInForce).clientOrderId("c"));

    assertThat(request.path()).isEqualTo("/openapi/contract/v2/order");
    assertExactly(
        request,
        BTC
            + "side=BUY_OPEN orderType=LIMIT priceType=INPUT quantity=10 price=64000 clientOrderId=c"
            + " isReduceOnly=false timeInForce="
            + spelled
            + " isPostOnly="
            + postOnly);
  }

  @Test
  void stop() {
    assertExactly(
        sent(desk.stop().clientOrderId("c")),
        BTC
            + "side=BUY_OPEN orderType=STOP priceType=INPUT quantity=10 price=66100"
            + " triggerPrice=66000 isPostOnly=false isReduceOnly=false clientOrderId=c");
  }

  @ParameterizedTest
  @CsvSource({"BUY, BUY_CLOSE", "SELL, SELL_CLOSE"})
  void inHedgeModeTheSideCloses(Side side, String spelled) {
    assertExactly(
        sentToClose(side),
        BTC
            + "orderType=LIMIT priceType=MARKET quantity=2 isPostOnly=false isReduceOnly=false"
            + " clientOrderId=close side="
            + spelled);
  }

  @ParameterizedTest
  @EnumSource
  void inOneWayModeTheFlagCloses(Side side) {
    goOneWay(desk.exchange);

    assertHas(sentToClose(side), "isReduceOnly=true side=" + side);
    assertHas(desk.orders.getByClientId(desk.symbol, "close"), "reduceOnly=true side=" + side);
  }

  @Test
  void aModeChangedThroughTheTypedClientAppliesAtOnce() {
    desk.orders.cancel(desk.place(desk.bid()));

    goOneWay(desk.exchange);

    assertHas(sent(desk.bid()), "side=BUY isReduceOnly=false");
  }

  @ParameterizedTest
  @ValueSource(ints = {-1117, -2010})
  void aModeChangedElsewhereCostsOneRefusal(int code) {
    desk.orders.cancel(desk.place(desk.bid()));
    try (Exchange other = desk.newExchange()) {
      goOneWay(other);
    }
    desk.sandbox.inject("placeOrderV2", Fault.rewrite(body -> body.replace("-1117", "" + code)));

    // With a leverage, the order would read the settings anew and see the change.
    OrderRequest.Builder bid = OrderRequest.limit(desk.symbol, Side.BUY, dec("10"), dec("64000"));

    assertThatThrownBy(() -> desk.place(bid)).hasMessageContaining(Integer.toString(code));
    assertHas(sent(bid), "side=BUY");
    assertThat(desk.requests("placeOrder")).hasSize(3);
  }

  @Test
  void anUnknownModeIsNotGuessedAt() {
    desk.always("getTradeSetting", Fault.reply(200, "{\"positionMode\":7,\"leverage\":\"10\"}"));

    assertThatThrownBy(() -> desk.place(desk.bid())).isInstanceOf(UnreadableReplyException.class);
    assertThat(desk.writes()).isEmpty();
  }

  @Test
  void leverageIsSetFirstAndOnlyWhenItDiffers() {
    desk.place(desk.bid().leverage(dec("5")));
    desk.place(desk.bid().leverage(dec("5.0")));

    assertThat(desk.writes())
        .map(ReceivedRequest::operationId)
        .containsExactly("setLeverage", "placeOrderV2", "placeOrderV2");
    assertExactly(desk.writes().get(0), "symbolId=BTC-SWAP-USDT leverage=5");
  }

  @Test
  void anOrderIsNotSentAtALeverageInDoubt() {
    desk.sandbox.inject("setLeverage", Fault.dropAfter());

    assertThatThrownBy(() -> desk.place(desk.bid().leverage(dec("5"))))
        .isInstanceOf(UnavailableException.class)
        .hasMessageStartingWith("The order was not sent");
    assertThat(desk.requests("placeOrder")).isEmpty();
  }

  @Test
  void aFractionalLeverageIsRefusedNotRounded() {
    assertThatThrownBy(() -> desk.place(desk.bid().leverage(dec("2.5"))))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessage("This venue takes only a whole number as leverage, not 2.5");
    assertThat(desk.writes()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"ISOLATED, 0", "CROSS, 1"})
  void marginMode(MarginMode mode, int code) {
    desk.account.setMarginMode(desk.symbol, mode);

    assertExactly(lastWrite(), "symbolId=BTC-SWAP-USDT marginMode=" + code);
  }

  @Test
  void theV1SubsetIsReachedAsBhexWithAcesKeyHeader() {
    try (Exchange subset =
        desk.anonymous()
            .credentials(Sandboxes.credentials(Venue.ACE, desk.sandbox))
            .keyHeader("X-ACE-KEY")
            .build()) {
      assertHas(subset.orders().place(desk.bid().build()), "status=OPEN");
    }
  }

  private void goOneWay(Exchange through) {
    through
        .client(AceClient.class)
        .account()
        .setPositionMode(
            SetPositionModeRequest.builder()
                .symbol(desk.symbol)
                .positionMode(AcePositionMode.ONE_WAY)
                .build());
  }
}
