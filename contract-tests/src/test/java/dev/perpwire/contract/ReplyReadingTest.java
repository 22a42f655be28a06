package dev.perpwire.contract;

import static dev.perpwire.contract.Json.decimal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.model.AceMarginMode;
import dev.perpwire.broker.model.AcePositionMode;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderStatus;
import dev.perpwire.broker.model.BrokerPriceType;
import dev.perpwire.broker.model.BrokerTimeInForce;
import dev.perpwire.broker.model.DailyTicker;
import dev.perpwire.broker.model.GetOrderRequest;
import dev.perpwire.broker.model.GetTradeSettingRequest;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.broker.model.ListKlinesRequest;
import dev.perpwire.broker.model.ListTickersRequest;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.broker.model.RateLimitType;
import dev.perpwire.broker.model.TradeSetting;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The many ways in which venues spell a value, and what must not pass for one. */
class ReplyReadingTest {
  @AutoClose private final ScriptedVenue venue = new ScriptedVenue(Venue.ACE);
  private final AceClient client = venue.own(venue.configure(AceClient.builder()).build());

  @ParameterizedTest
  @ValueSource(strings = {"1507958879526339329", "'1507958879526339329'"})
  void aNineteenDigitIdStaysExact(String sent) {
    assertThat(orderWith("accountId", sent).accountId()).isEqualTo("1507958879526339329");
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {
        "0.1, 0.1",
        "'0.10', 0.10",
        "7, 7",
        "'-0.384', -0.384",
        "1e-8, 0.00000001",
        "'1E-8', 0.00000001",
        "12345678901234567890.123456789, 12345678901234567890.123456789",
        "'9999999999999999999', 9999999999999999999",
      })
  void aDecimalIsExactAsNumberOrString(String sent, BigDecimal expected) {
    assertThat(orderWith("price", sent).price()).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1734662555665", "'1734662555665'"})
  void aTimeIsReadAsNumberOrString(String sent) {
    venue.reply("getServerTime", "{'serverTime':%s}", sent);

    assertThat(orderWith("time", sent).time()).isEqualTo(1_734_662_555_665L);
    assertThat(client.market().getServerTime().serverTime()).isEqualTo(1_734_662_555_665L);
  }

  @ParameterizedTest
  @CsvSource(
      quoteCharacter = '"',
      value = {"true, false", "'true', 'false'", "1, 0", "'1', '0'"})
  void aFlagIsReadInEverySpelling(String yes, String no) {
    assertThat(orderWith("isPostOnly", yes).isPostOnly()).isTrue();
    assertThat(orderWith("isPostOnly", no).isPostOnly()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"''", "null"})
  void anUnsetDecimalIsAbsentAndNotZero(String sent) {
    assertThat(orderWith("price", sent).price()).isNull();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          price      | '97,463.4'
          price      | 'NaN'
          price      | ' 1'
          price      | '.5'
          price      | '-'
          price      | '0x10'
          price      | '١٢'
          price      | true
          price      | []
          price      | {}
          time       | 1.5
          time       | 'soon'
          time       | 9223372036854775808
          isPostOnly | 2
          isPostOnly | 'yes'
          isPostOnly | ''
          isPostOnly | []
          accountId  | 1.5079588795263393E18
          accountId  | false
          symbol     | {}
          status     | true
          fees       | {}
          fees       | [null]
          fees       | [{'fee':'free'}]
          """)
  void anythingElseIsAnErrorThatNamesTheField(String field, String sent) {
    assertThatThrownBy(() -> orderWith(field, sent))
        .isInstanceOf(UnreadableReplyException.class)
        .hasMessageContaining("$." + field);
  }

  @Test
  void aMissingRequiredFieldIsNamed() {
    venue.reply("getOrder", "{'price':'1'}");

    assertThatThrownBy(this::order)
        .isInstanceOf(UnreadableReplyException.class)
        .hasMessageContaining("orderId is required");
  }

  @Test
  void aNewEnumValueKeepsItsTextAndTheRestOfTheReply() {
    BrokerOrder order = orderWith("status", "'ON_HOLD'");

    assertThat(order.status().value()).isEqualTo("ON_HOLD");
    assertThat(order.status().isKnown()).isFalse();
    assertThat(order.orderId()).isEqualTo("1");
  }

  @Test
  void twoSpellingsOfAValueAreOneConstant() {
    assertThat(orderWith("priceType", "'MARKET_PRICE'").priceType())
        .isSameAs(BrokerPriceType.MARKET);
    assertThat(orderWith("timeInForce", "'MAKER'").timeInForce())
        .isSameAs(BrokerTimeInForce.LIMIT_MAKER);
    assertThat(RateLimitType.of("REQUESTS_WEIGHT")).isSameAs(RateLimitType.REQUEST_WEIGHT);
  }

  @Test
  void twoSpellingsOfAFieldAreOneAccessor() {
    assertThat(orderWith("executeQty", "'3'").executedQty()).isEqualTo("3");
    assertThat(orderWith("fees", "[{'feeToken':'USDT'}]").fees().get(0).feeTokenId())
        .isEqualTo("USDT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "'1'"})
  void anIntegerEnumIsReadAsNumberOrString(String sent) {
    venue.reply("getTradeSetting", "{'positionMode':%s, 'marginMode':7}", sent);

    TradeSetting setting =
        client.account().getTradeSetting(GetTradeSettingRequest.builder().symbol("X").build());

    assertThat(setting.positionMode()).isSameAs(AcePositionMode.ONE_WAY);
    assertThat(setting.marginMode()).isEqualTo(AceMarginMode.of("7"));
  }

  @Test
  void aMinuteAndAMonthDifferOnlyByCase() {
    for (KlineInterval interval : List.of(KlineInterval.MINUTE_1, KlineInterval.MONTH_1)) {
      client
          .market()
          .listKlines(ListKlinesRequest.builder().symbol("X").interval(interval).build());
    }

    assertThat(venue.received("listKlines"))
        .extracting(ScriptedVenue.Arrival::query)
        .containsExactly("symbol=X&interval=1m", "symbol=X&interval=1M");
  }

  @Test
  void aStopOrderLacksTheFieldsOfALimitOrder() {
    venue.reply(
        "getOrder", "{'orderId':'1','orderType':'STOP','status':'ORDER_NEW','triggerPrice':'9'}");

    BrokerOrder stop = order();

    assertThat(stop.status()).isSameAs(BrokerOrderStatus.ORDER_NEW);
    assertThat(stop.triggerPrice()).isEqualTo("9");
    assertThat(stop.executedQty()).isNull();
    assertThat(stop.fees()).isEmpty();
  }

  @Test
  void theTickerOfOneSymbolIsAnObject() {
    venue.reply("listTickers", "{'symbol':'A', 'lastPrice':'1.5'}");

    assertThat(client.market().listTickers(ListTickersRequest.builder().symbol("A").build()))
        .containsExactly(DailyTicker.builder().symbol("A").lastPrice(decimal("1.5")).build());
    assertThat(venue.only("listTickers").query()).isEqualTo("symbol=A");
  }

  @Test
  void theTickersOfAllSymbolsAreAnArray() {
    venue.reply("listTickers", "[{'symbol':'A'}, {'symbol':'B'}]");

    assertThat(client.market().listTickers())
        .extracting(DailyTicker::symbol)
        .containsExactly("A", "B");
    assertThat(venue.only("listTickers").query()).isEmpty();
  }

  private BrokerOrder orderWith(String field, String json) {
    venue.reply("getOrder", "{'orderId':'1', '%s':%s}", field, json);
    return order();
  }

  private BrokerOrder order() {
    return client
        .orders()
        .get(GetOrderRequest.builder().orderType(OrderKind.LIMIT).orderId("1").build());
  }
}
