package dev.perpwire.contract;

import static dev.perpwire.contract.Json.decimal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderType;
import dev.perpwire.broker.model.BrokerPriceType;
import dev.perpwire.broker.model.GetOrderRequest;
import dev.perpwire.broker.model.HedgeSide;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.exapi.model.DoexGetLeverageRequest;
import dev.perpwire.exapi.model.DoexHeldSide;
import dev.perpwire.exapi.model.DoexLeverageSetting;
import dev.perpwire.exapi.model.DoexLeverageSide;
import dev.perpwire.exapi.model.DoexListOrderHistoryRequest;
import dev.perpwire.exapi.model.DoexMarginDirection;
import dev.perpwire.exapi.model.DoexMarginMode;
import dev.perpwire.exapi.model.DoexMergeMode;
import dev.perpwire.exapi.model.DoexModifyMarginRequest;
import dev.perpwire.exapi.model.DoexOrder;
import dev.perpwire.exapi.model.DoexOrderKind;
import dev.perpwire.exapi.model.DoexPlaceOrderRequest;
import dev.perpwire.exapi.model.DoexPosition;
import dev.perpwire.exapi.model.DoexPositionSide;
import dev.perpwire.exapi.model.DoexPriceType;
import dev.perpwire.exapi.model.DoexSetLeverageRequest;
import dev.perpwire.exapi.model.DoexSetMarginModeRequest;
import dev.perpwire.exapi.model.DoexSetMergeModeRequest;
import dev.perpwire.exapi.model.DoexTimeInForce;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** DOEX's oddities stay exact on the wire, and out of the caller's way. */
class DoexOdditiesTest {
  @AutoClose private final ScriptedVenue venue = new ScriptedVenue(Venue.DOEX);
  private final DoexClient client = venue.own(venue.configure(DoexClient.builder()).build());

  @Test
  void aMarketOrderIsSnakeCaseWithMarketPriceAndShortAsZero() {
    client.orders().place(shortSale().priceType(DoexPriceType.MARKET).build());

    assertThat(venue.only("placeOrder").parameters())
        .isEqualTo(
            "symbol_id=X&side=SELL_OPEN&is_long=0&type=LIMIT&quantity=3&price_type=MARKET_PRICE"
                + "&client_order_id=c1");
  }

  @Test
  void postOnlyIsMaker() {
    client
        .orders()
        .place(shortSale().price(decimal("9")).timeInForce(DoexTimeInForce.LIMIT_MAKER).build());

    assertThat(venue.only("placeOrder").url().queryParameter("time_in_force")).isEqualTo("MAKER");
  }

  @Test
  void shortIsTwoWhenSettingLeverage() {
    client
        .account()
        .setLeverage(
            DoexSetLeverageRequest.builder()
                .symbol("X")
                .positionSide(DoexLeverageSide.SHORT)
                .leverage(7)
                .build());

    assertThat(venue.only("setLeverage").parameters())
        .isEqualTo("symbol_id=X&is_long=2&leverage=7");
  }

  @Test
  void marginIsChangedInTheFormOfTheLaterRevision() {
    client
        .account()
        .modifyMargin(
            DoexModifyMarginRequest.builder()
                .symbol("X")
                .positionSide(DoexPositionSide.SHORT)
                .direction(DoexMarginDirection.DECREASE)
                .amount(decimal("2.5"))
                .build());

    assertThat(venue.only("modifyMargin").parameters())
        .isEqualTo("symbol_id=X&is_long=0&type=DEC&amount=2.5");
  }

  @Test
  void theMarginModeIsWhatDoexCallsPositionMode() {
    client
        .account()
        .setMarginMode(
            DoexSetMarginModeRequest.builder()
                .symbol("X")
                .marginMode(DoexMarginMode.ISOLATED)
                .build());
    client
        .account()
        .setMergeMode(
            DoexSetMergeModeRequest.builder().symbol("X").mergeMode(DoexMergeMode.SPLIT).build());

    assertThat(venue.only("setMarginMode").url().toString())
        .contains("/exapi/contract/v1/set_position_mode?symbol_id=X&is_cross=0&");
    assertThat(venue.only("setMergeMode").url().toString())
        .contains("/exapi/contract/v1/set_position_merge_mode?symbol_id=X&merge_mode=1&");
  }

  @Test
  void theHistoryIsCamelCase() {
    client
        .orders()
        .listHistory(
            DoexListOrderHistoryRequest.builder().orderType(OrderKind.LIMIT).symbolId("X").build());

    assertThat(venue.only("listOrderHistory").parameters()).isEqualTo("orderType=LIMIT&symbolId=X");
  }

  @Test
  void bothOrderModelsReadAlike() {
    venue.reply(
        "placeOrder", "{'orderId':1,'symbolId':'X','type':'LIMIT','priceType':'MARKET_PRICE'}");
    venue.reply(
        "getOrder", "{'orderId':'1','symbol':'X','orderType':'LIMIT','priceType':'MARKET'}");

    DoexOrder placed = client.orders().place(shortSale().build());
    BrokerOrder found =
        client
            .orders()
            .get(GetOrderRequest.builder().orderType(OrderKind.LIMIT).orderId("1").build());

    assertThat(List.of(placed.orderId(), placed.symbol(), placed.orderType(), placed.priceType()))
        .isEqualTo(List.of(found.orderId(), found.symbol(), found.orderType(), found.priceType()))
        .isEqualTo(List.of("1", "X", BrokerOrderType.LIMIT, BrokerPriceType.MARKET));
  }

  @Test
  void aPositionsDigitsBecomeNamedValues() {
    venue.reply("listPositions", "[{'isLong':'0', 'isCross':1, 'unrealisedPnl':'-2'}]");

    DoexPosition position = client.account().listPositions().get(0);

    assertThat(position.positionSide()).isSameAs(DoexHeldSide.SHORT);
    assertThat(position.marginMode()).isSameAs(DoexMarginMode.CROSS);
    assertThat(position.unrealizedPnl()).isEqualTo("-2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"symbol_id", "symbolId"})
  void theLeverageReplyMixesSnakeAndCamelCase(String spelling) {
    venue.reply("getLeverage", "{'" + spelling + "':'X', 'leverageShort':7}");

    DoexLeverageSetting setting =
        client.account().getLeverage(DoexGetLeverageRequest.builder().symbol("X").build());

    assertThat(setting.symbol()).isEqualTo("X");
    assertThat(setting.leverageShort()).isEqualTo(7);
  }

  private static DoexPlaceOrderRequest.Builder shortSale() {
    return DoexPlaceOrderRequest.builder()
        .symbol("X")
        .side(HedgeSide.SELL_OPEN)
        .positionSide(DoexPositionSide.SHORT)
        .orderType(DoexOrderKind.LIMIT)
        .quantity(decimal("3"))
        .clientOrderId("c1");
  }
}
