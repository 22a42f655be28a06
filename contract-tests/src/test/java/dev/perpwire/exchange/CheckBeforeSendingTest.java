package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static dev.perpwire.exchange.Facts.plain;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Feature;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.OrderRequest;
import dev.perpwire.Side;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class CheckBeforeSendingTest extends OnEveryVenue {
  @Test
  void anUnknownSymbolGetsTheNearestKnownOne() {
    String ether = symbol.replace("BTC", "ETH");
    Map.of("BTC/USDT", symbol, "eth-usdt-perp", ether, ether + "X", ether)
        .forEach((typed, meant) ->
            assertRefused(
                OrderRequest.limit(typed, Side.BUY, BigDecimal.ONE, BigDecimal.TEN),
                "Unknown symbol '%s'; did you mean %s?".formatted(typed, meant)));
  }

  @Test
  void aPriceOffTheTickNamesItsNeighbours() {
    assertRefused(
        desk.limit(Side.BUY, 1, "64000.55"),
        "price 64000.55 is off the tick of 0.1 on %s; the nearest valid ones are 64000.5 and 64000.6"
            .formatted(symbol));
  }

  @Test
  void zeroIsNeverSuggested() {
    assertRefused(desk.limit(Side.BUY, 1, "0.05"), "the nearest valid one is 0.1");
  }

  @Test
  void triggerAndWorstPricesMustBeOnTheTickToo() {
    if (venue.supports(Feature.WORST_PRICE)) {
      assertRefused(desk.atMarket(Side.BUY, 1).worstPrice(dec("66000.01")), "worstPrice 66000.01");
    }
    OrderRequest.Builder stop =
        OrderRequest.stopLimit(symbol, Side.BUY, desk.lots(1), dec("66000"), dec("66000.01"));
    needing(
        Feature.STOP_LIMIT_ORDERS,
        () -> desk.place(stop),
        () -> assertRefused(stop, "triggerPrice 66000.01 is off the tick"));
  }

  @Test
  void aQuantityOffTheStepNamesItsNeighbours() {
    assertRefused(
        OrderRequest.market(symbol, Side.BUY, desk.lots(1).multiply(dec("2.5"))),
        "is off the step of %s on %s; the nearest valid ones are %s and %s"
            .formatted(plain(desk.lots(1)), symbol, plain(desk.lots(2)), plain(desk.lots(3))));
  }

  @Test
  void aQuantityUnderTheMinimumNamesIt() {
    assertRefused(
        OrderRequest.market(symbol, Side.BUY, desk.lots(1).movePointLeft(9)),
        "is under the minimum of %1$s on %2$s; the nearest valid one is %1$s"
            .formatted(plain(desk.lots(1)), symbol));
  }

  @Test
  void aRefusedOrderLeavesTheLeverageAlone() {
    assertRefused(desk.limit(Side.BUY, 1, "64000.55").leverage(dec("3")), "off the tick");
    assertRefused(desk.bid().clientOrderId("signature,1").leverage(dec("3")), "client");
  }

  @Test
  void anyScaleOfAValidAmountPasses() {
    BigDecimal quantity = desk.lots(10).setScale(12, RoundingMode.UNNECESSARY);

    desk.place(OrderRequest.limit(symbol, Side.BUY, quantity, dec("6.4E+4")).leverage(dec("1E+1")));

    assertThat(desk.stillOpen().get(0).price()).isEqualByComparingTo("64000");
  }

  @Test
  void roundingGoesTheWayThatItIsTold() {
    Instrument btc = desk.market.instrument(symbol);
    BigDecimal between = desk.lots(1).multiply(dec("2.4"));

    assertThat(btc.roundPrice(dec("64000.59"), RoundingMode.FLOOR)).isEqualByComparingTo("64000.5");
    assertThat(btc.roundPrice(dec("64000.51"), RoundingMode.CEILING))
        .isEqualByComparingTo("64000.6");
    assertThat(btc.roundPrice(dec("64000.5"), RoundingMode.UP)).isEqualByComparingTo("64000.5");
    assertThat(btc.roundQuantity(between, RoundingMode.DOWN)).isEqualByComparingTo(desk.lots(2));
    assertThat(btc.roundQuantity(between, RoundingMode.UP)).isEqualByComparingTo(desk.lots(3));
  }

  @Test
  void aTickThatHasShrunkIsPickedUpBeforeRefusing() {
    publishOnce("\"tickSize\":\"0.1\"", "\"tickSize\":\"5\"");
    OrderRequest.Builder fine = desk.limit(Side.BUY, 1, "64000.1");
    assertRefused(fine, "the nearest valid ones are 64000 and 64005");

    desk.pass(Duration.ofMinutes(1));

    assertHas(desk.place(fine), "price=64000.1");
  }

  @Test
  void aTickThatHasGrownIsPickedUpForRounding() {
    publishOnce("\"tickSize\":\"0.1\"", "\"tickSize\":\"0.01\"");
    assertHas(desk.market.instrument(symbol), "tickSize=0.01");

    desk.pass(Duration.ofMinutes(1));

    assertHas(desk.market.instrument(symbol), "tickSize=0.1");
  }

  @Test
  void aNewListingIsPickedUpAtOnce() {
    publishOnce("BTC", "XYZ");
    assertThat(desk.market.instruments()).map(Instrument::symbol).doesNotContain(symbol);

    assertHas(desk.market.ticker(symbol), "lastPrice=65000");
  }

  /** Edits the first reply, which is the list of contracts. */
  private void publishOnce(String real, String shown) {
    AtomicBoolean first = new AtomicBoolean(true);
    Fault edit = Fault.rewrite(body -> body.replace(real, shown));
    desk.sandbox.faults(request -> first.getAndSet(false) ? Optional.of(edit) : Optional.empty());
  }

  private void assertRefused(OrderRequest.Builder request, String words) {
    assertThatThrownBy(() -> desk.place(request))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessageContaining(words);
    assertThat(desk.writes()).isEmpty();
  }
}
