package dev.perpwire.exchange;

import static dev.perpwire.exchange.Facts.assertExactly;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.Side;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import java.time.Duration;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EdgexValuesTest {
  @AutoClose private final Desk desk = new Desk(Venue.EDGEX_V2);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'status':'PENDING' | status=PENDING
          'status':'UNTRIGGERED' | status=UNTRIGGERED
          'status':'CANCELING' | status=CANCELING
          'status':'UNRECOGNIZED' | status=UNKNOWN
          'status':'EXPIRED' | status=UNKNOWN
          'status':'CANCELED','cancelReason':'USER_CANCELED' | status=CANCELED
          'status':'CANCELED','cancelReason':'EXPIRE_CANCELED' | status=EXPIRED
          'type':'TAKE_PROFIT_MARKET','price':'0' | type=TAKE_PROFIT_MARKET price=-
          'type':'UNKNOWN_ORDER_TYPE','side':'UNKNOWN_ORDER_SIDE' | type=UNKNOWN side=-
          'status':'OPEN','cumMatchSize':'2','cumMatchValue':'201','cumFillSize':'0' | status=PARTIALLY_FILLED filledQuantity=2 averagePrice=100.5
          'cumMatchSize':'2','cumFailSize':'1','cumFillSize':'1','cumFillValue':'90' | filledQuantity=1 averagePrice=90
          'status':'OPEN','cumMatchSize':'7','cumMatchValue':'720','cumFailSize':'1','cumFailValue':'120','cumFillSize':'0' | status=PARTIALLY_FILLED filledQuantity=6 averagePrice=100
          'cumMatchSize':'7','cumMatchValue':'720','cumFailSize':'1','cumFailValue':'0','cumFillSize':'2','cumFillValue':'190' | filledQuantity=6 averagePrice=-
          'status':'OPEN','cumMatchSize':'2','cumMatchValue':'200','cumFailSize':'2','cumFailValue':'200','cumFillSize':'0' | status=OPEN filledQuantity=0 averagePrice=-
          'cumMatchSize':'3','cumMatchValue':'330','cumFailSize':'1','cumFailValue':'130','cumFillSize':'3','cumFillValue':'330' | filledQuantity=2 averagePrice=100
          'cumMatchSize':'0','cumFillSize':'3','cumFillValue':'30' | filledQuantity=3 averagePrice=10
          """)
  void orders(String members, String expected) {
    answer("getOrders", "[{'id':'7'," + members + "}]");

    assertHas(desk.orders.get(desk.symbol, "7"), expected);
  }

  @Test
  void aMinimalOrderInventsNothing() {
    answer("getOrders", "[{'id':'7','price':'','triggerPrice':'0','updatedTime':'0'}]");

    assertExactly(
        desk.orders.get(desk.symbol, "7"), "id=7 symbol=BTCUSDC type=UNKNOWN status=UNKNOWN");
  }

  @Test
  void aPlacementClaimsNoStatus() {
    assertHas(
        desk.place(desk.atMarket(Side.BUY, 1)), "status=UNKNOWN filledQuantity=- createdAt=-");
  }

  @Test
  void minimalMarketDataInventsNothing() {
    answer("getTicker", "[{'contractId':'30000001','lastPrice':'0'}]");
    answer("listFundingRates", "[{'forecastFundingRate':'','predictedFundingRate':'0.1'}]");

    assertExactly(desk.market.ticker(desk.symbol), "symbol=BTCUSDC");
    assertExactly(desk.market.fundingRate(desk.symbol), "symbol=BTCUSDC");
  }

  @Test
  void anEmptyTickerListIsAFailure() {
    answer("getTicker", "[]");

    assertThatThrownBy(() -> desk.market.ticker(desk.symbol))
        .isInstanceOf(UnreadableReplyException.class);
  }

  @Test
  void theBalanceIsTheEquityNotTheCollateralsAmount() {
    answer(
        "getAccountAsset",
        """
        {'collateralList':[{'coinId':'1000','amount':'-80'}], 'positionList':[],
         'collateralAssetModelList':[{'coinId':'1000','totalEquity':'15'}]}
        """);

    assertExactly(desk.account.balances().get(0), "asset=USDC total=15 equity=15");
  }

  @Test
  void aPositionOnADelistedContractGoesByItsId() {
    answer(
        "getAccountAsset",
        "{'positionList':[{'contractId':'30000001','openSize':'0'},{'contractId':'9','openSize':'-2'}],"
            + "'collateralAssetModelList':[]}");

    assertThat(desk.account.positions())
        .singleElement()
        .satisfies(
            position -> assertExactly(position, "symbol=9 side=SHORT quantity=2 baseQuantity=2"));
  }

  @Test
  void aFillThatWasThrownOutIsLeftOutAndARebateStaysNegative() {
    answer(
        "listFills",
        """
        {'dataList':[{'id':'2','fillSize':'1','fillPrice':'5','censorStatus':'CENSOR_FAILURE'},
          {'id':'1','fillSize':'2','fillValue':'11','fillPrice':'5','fillFee':'-0.1',
           'realizePnl':'3.1','direction':'MAKER'}]}
        """);

    assertThat(desk.orders.fills(desk.symbol).toList())
        .singleElement()
        .satisfies(fill ->
            assertExactly(
                fill,
                """
                id=1 symbol=BTCUSDC price=5.5 quantity=2 fee=-0.1 feeAsset=USDC realizedPnl=3
                maker=true
                """));
  }

  @ParameterizedTest
  @CsvSource({
    "SUCCESS, CANCELING",
    "SUCCESS_ORDER_CANCELING, CANCELING",
    "SUCCESS_ORDER_CANCELED, CANCELED"
  })
  void anAcceptedCancelIsFinalOnlyIfTheVenueSaysSo(String verdict, OrderStatus status) {
    assertThat(cancelAnswered(verdict).status()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "FAILED_ORDER_FILLED, dev.perpwire.OrderClosedException",
    "FAILED_ORDER_UNKNOWN_STATUS, dev.perpwire.RejectedException",
    "UNRECOGNIZED, dev.perpwire.OutcomeUnknownException"
  })
  void anyOtherVerdictIsAFailure(String verdict, Class<?> failure) {
    assertThatThrownBy(() -> cancelAnswered(verdict)).isInstanceOf(failure);
  }

  @Test
  void anOrderThatTheCancelMissedIsLookedUpAndCanceledAgain() {
    cancelAnswered("FAILED_ORDER_NOT_FOUND");

    assertThat(desk.stillOpen()).isEmpty();
  }

  private Order cancelAnswered(String verdict) {
    Order order = desk.place(desk.bid());
    desk.pass(Duration.ofMinutes(1)); // A newer one would be waited for.
    answer("cancelOrders", "{'cancelResultMap':{'%s':'%s'}}".formatted(order.id(), verdict));
    return desk.orders.cancel(order);
  }

  private void answer(String operationId, String data) {
    desk.answer(operationId, ("{'code':'SUCCESS','data':" + data + "}").replace('\'', '"'));
  }
}
