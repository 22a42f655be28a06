package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.perpwire.Feature;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.PositionMode;
import dev.perpwire.PositionSide;
import dev.perpwire.RateLimitException;
import dev.perpwire.RejectedException;
import dev.perpwire.Side;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class HoldingsAndSettingsTest extends OnEveryVenue {
  @Test
  void theNetQuantityIsSignedInEitherMode() {
    assertThat(desk.account.netQuantity(symbol)).isZero();
    desk.place(desk.atMarket(Side.BUY, 2));
    desk.place(desk.atMarket(Side.SELL, 5));
    String other = desk.market.instruments().get(1).symbol();

    assertThat(desk.account.netQuantity(symbol)).isEqualByComparingTo(desk.lots(-3));
    assertThat(desk.account.positions(symbol))
        .hasSize(desk.account.positionMode(symbol) == PositionMode.HEDGE ? 2 : 1);
    assertThat(desk.account.positions(other)).isEmpty();
    assertThatThrownBy(() -> desk.account.netQuantity(symbol + "X"))
        .isInstanceOf(UnknownSymbolException.class);
  }

  @Test
  void onlyAChangeOfPositionModeNeedsTheFeature() {
    PositionMode mode = desk.account.positionMode(symbol);
    PositionMode other = mode == PositionMode.HEDGE ? PositionMode.ONE_WAY : PositionMode.HEDGE;
    desk.account.setPositionMode(symbol, mode);
    assertThat(desk.writes()).isEmpty();

    needing(
        Feature.POSITION_MODE,
        () -> {
          desk.account.setPositionMode(symbol, other);
          assertThat(desk.account.positionMode(symbol)).isEqualTo(other);
        });
  }

  @Test
  void fundingThatALongPaidIsNegative() {
    desk.place(desk.atMarket(Side.BUY, 10));
    desk.sandbox.settleFunding(symbol, dec("0.01"));
    desk.pass(Duration.ofMinutes(1));
    Instant since = desk.sandbox.clock().instant();
    desk.sandbox.settleFunding(symbol, dec("0.001"));

    needing(
        Feature.FUNDING_PAYMENTS,
        () ->
            assertThat(desk.account.fundingPayments(symbol, since).toList())
                .singleElement()
                .satisfies(paid ->
                    assertHas(paid, "amount=-0.65 rate=0.001 asset=" + desk.sandbox.asset())));
  }

  @Test
  void theLeverageInForceCanBeSetWhileAnOrderIsOpen() {
    desk.place(desk.bid().leverage(dec("5")));
    desk.account.setLeverage(symbol, dec("5"));

    assertThat(desk.account.leverage(symbol, PositionSide.LONG).orElseThrow())
        .isEqualByComparingTo("5");
  }

  @Test
  void tooMuchLeverageIsRefusedUnsent() {
    String refusal = "leverage 101 is over the maximum of 100 on " + symbol;

    assertThatThrownBy(() -> desk.account.setLeverage(symbol, dec("101")))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessage(refusal);
    assertThatThrownBy(() -> desk.place(desk.bid().leverage(dec("101")))).hasMessage(refusal);
    assertThat(desk.writes()).isEmpty();
  }

  @Test
  void aFailedOrderSaysSoIfItChangedTheLeverage() {
    desk.sandbox.faults(request ->
        Optional.of(Fault.banned()).filter(it -> request.operationId().startsWith("place")));

    RateLimitException failure =
        catchThrowableOfType(
            RateLimitException.class, () -> desk.place(desk.bid().leverage(dec("50"))));

    assertThat(
            failure
                .getMessage()
                .matches(".*The leverage of \\S+ was changed from \\d+ to 50 first.*"))
        .as(failure.getMessage())
        .isEqualTo(!desk.requests("setLeverage").isEmpty());
  }

  @Test
  void aGatewaysPageIsNotBlamedOnTheKeys() {
    desk.sandbox.faults(
        request -> Optional.of(Fault.reply(403, "<html>Not in your region</html>")));

    assertThatThrownBy(desk.account::balances)
        .isExactlyInstanceOf(RejectedException.class)
        .hasMessageContainingAll("Not in your region", "HTTP 403", "gateway");
  }
}
