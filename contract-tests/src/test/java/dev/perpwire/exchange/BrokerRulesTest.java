package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.InvalidOrderException;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BrokerRulesTest {
  @AutoClose private final Desk desk = new Desk(Venue.BHEX);

  /** A linear contract is 0.001 BTC and an inverse one 1 USD; each counts 1.1 times. */
  @ParameterizedTest
  @CsvSource({
    "BTC-SWAP-USDT, 550, 10",
    "BTC-SWAP-USDT, 550.01, 11",
    "BTC-SWAP, 0.0022, 100",
    "BTC-SWAP, 0.00221, 101"
  })
  void theMinimumNotionalIsEnforcedAsTheServerDoes(String symbol, String minimum, int least) {
    publish(minimum, "1");

    assertThatThrownBy(() -> desk.place(buy(symbol, least - 1)))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessage(
            "quantity %s at 50000 is under the minimum notional of %s on %s; the nearest valid one is %s",
            least - 1, minimum, symbol, least);
    assertThat(desk.writes()).isEmpty();
    assertHas(desk.place(buy(symbol, least)), "status=OPEN");
  }

  @ParameterizedTest
  @CsvSource({"550, 3, 10", "550, 30, 30"})
  void theSuggestedQuantityMeetsBothMinimums(String notional, String minQty, int least) {
    publish(notional, minQty);

    assertThatThrownBy(() -> desk.place(buy(desk.symbol, 2)))
        .hasMessageEndingWith("the nearest valid one is " + least);
  }

  @Test
  void aNeighbourUnderTheMinimumIsNotSuggested() {
    publish("0", "2.2");

    assertThatThrownBy(() -> desk.place(OrderRequest.market(desk.symbol, Side.BUY, dec("2.5"))))
        .hasMessageEndingWith("the nearest valid one is 3");
  }

  @Test
  void aStopIsValuedAtItsLimit() {
    publish("550", "1");

    assertThatThrownBy(() ->
            desk.place(desk.limit(Side.SELL, 8, "62000").stopAt(dec("63000")).reduceOnly(true)))
        .hasMessageEndingWith("the nearest valid one is 9");
  }

  @Test
  void thePublishedMaximumsAreNotEnforced() {
    assertHas(desk.place(desk.limit(Side.SELL, 1, "150000")), "status=OPEN");
    assertHas(desk.place(desk.limit(Side.BUY, 100_001, "1000")), "status=OPEN");
  }

  @Test
  void anInverseContractSaysSo() {
    assertHas(desk.market.instrument("BTC-SWAP"), "inverse=true contractSize=1 marginAsset=BTC");
  }

  @Test
  void anOpeningOrderNeedsALeverage() {
    assertThatThrownBy(() -> desk.place(OrderRequest.market(desk.symbol, Side.BUY, desk.lots(1))))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessageStartingWith("This venue needs a leverage");
    assertThat(desk.writes()).isEmpty();
  }

  @Test
  void aRequestThatMakesNoSenseCannotBeBuilt() {
    assertThat(
            List.<ThrowingCallable>of(
                () -> desk.limit(Side.BUY, 0, "1"),
                () -> desk.limit(Side.BUY, 1, "-1"),
                () -> desk.limit(Side.BUY, 1, "1E+999999"),
                () -> desk.bid().leverage(BigDecimal.ZERO),
                () -> desk.bid().worstPrice(BigDecimal.TEN),
                () -> desk.atMarket(Side.BUY, 1).timeInForce(TimeInForce.POST_ONLY)))
        .allSatisfy(build -> assertThatThrownBy(build).isInstanceOf(InvalidOrderException.class));
  }

  private void publish(String minNotional, String minQty) {
    desk.always(
        "getBrokerInfo",
        Fault.rewrite(body ->
            body.replaceAll("(minNotional\":\")[0-9.]+", "$1" + minNotional)
                .replaceAll("(minQty\":\")[0-9.]+", "$1" + minQty)));
  }

  private static OrderRequest.Builder buy(String symbol, int quantity) {
    return OrderRequest.limit(symbol, Side.BUY, BigDecimal.valueOf(quantity), dec("50000"))
        .leverage(BigDecimal.TEN);
  }
}
