package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertExactly;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.InvalidOrderException;
import dev.perpwire.MarginMode;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.RejectedException;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.exapi.model.DoexMergeMode;
import dev.perpwire.exapi.model.DoexSetMergeModeRequest;
import dev.perpwire.sandbox.Fault;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DoexWireTest extends WireForm {
  private static final String BTC = "symbol_id=BTC-SWAP-USDT ";

  DoexWireTest() {
    super(Venue.DOEX);
  }

  @ParameterizedTest
  @CsvSource({"GTC, GTC", "IOC, IOC", "FOK, FOK", "POST_ONLY, MAKER"})
  void limit(TimeInForce timeInForce, String spelled) {
    assertExactly(
        sent(desk.bid().timeInForce(timeInForce).clientOrderId("c")),
        BTC
            + "side=BUY_OPEN is_long=1 type=LIMIT price_type=INPUT quantity=10 price=64000"
            + " leverage=10 client_order_id=c time_in_force="
            + spelled);
  }

  @Test
  void market() {
    assertExactly(
        sent(desk.atMarket(Side.SELL, 2).clientOrderId("c")),
        BTC
            + "side=SELL_OPEN is_long=0 type=LIMIT price_type=MARKET_PRICE quantity=2 leverage=10"
            + " client_order_id=c");
  }

  @ParameterizedTest
  @CsvSource({"BUY, BUY_CLOSE, 0", "SELL, SELL_CLOSE, 1"})
  void aCloseNamesThePositionsSide(Side side, String spelled, int isLong) {
    assertExactly(
        sentToClose(side),
        BTC
            + "type=LIMIT price_type=MARKET_PRICE quantity=2 client_order_id=close side="
            + spelled
            + " is_long="
            + isLong);
  }

  @Test
  void inSplitModeACloseNamesTheOnlyPosition() {
    split();
    desk.place(desk.atMarket(Side.SELL, 1));

    assertThat(sentToClose(Side.SELL).parameter("position_index")).isPresent();
    assertThat(desk.account.positions()).map(Position::side).containsExactly(PositionSide.SHORT);
  }

  @ParameterizedTest
  @CsvSource({"0, DOEX holds no LONG position", "2, DOEX holds 2 separate LONG positions"})
  void inSplitModeACloseIsNotGuessedAt(int positions, String words) {
    split();
    IntStream.range(0, positions).forEach(each -> desk.place(desk.atMarket(Side.BUY, 1)));

    assertThatThrownBy(() -> desk.place(desk.atMarket(Side.SELL, 1).reduceOnly(true)))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessageStartingWith(words);
    assertThat(desk.requests("placeOrder")).hasSize(positions);
  }

  @Test
  void leverageSpellsShortAsTwo() {
    desk.account.setLeverage(desk.symbol, dec("5"));

    assertExactly(desk.writes().get(0), BTC + "leverage=5 is_long=1");
    assertExactly(desk.writes().get(1), BTC + "leverage=5 is_long=2");
  }

  @Test
  void aLeverageSetOnOneSideOnlyIsNotCalledAFailure() {
    desk.sandbox.inject("setLeverage", Fault.rewrite(body -> body));
    desk.answer("setLeverage", "{\"success\":false}");

    assertThatThrownBy(() -> desk.account.setLeverage(desk.symbol, dec("5")))
        .isInstanceOf(OutcomeUnknownException.class)
        .hasMessageStartingWith("The long side's leverage is set");
  }

  @Test
  void aLeverageRefusedOnTheFirstSideChangesNothing() {
    desk.answer("setLeverage", "{\"success\":false}");

    assertThatThrownBy(() -> desk.account.setLeverage(desk.symbol, dec("5")))
        .isInstanceOf(RejectedException.class);
    assertThat(desk.writes()).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"ISOLATED, 0", "CROSS, 1"})
  void marginMode(MarginMode mode, int code) {
    desk.account.setMarginMode(desk.symbol, mode);
    assertExactly(lastWrite(), BTC + "is_cross=" + code);

    desk.place(desk.atMarket(Side.BUY, 1));
    assertHas(desk.account.positions().get(0), "marginMode=" + mode);
  }

  private void split() {
    desk.exchange
        .client(DoexClient.class)
        .account()
        .setMergeMode(
            DoexSetMergeModeRequest.builder()
                .symbol(desk.symbol)
                .mergeMode(DoexMergeMode.SPLIT)
                .build());
  }
}
