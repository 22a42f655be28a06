package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Matching is on, and others offer three levels of ten lots on each side of 65,000. */
@ParameterizedClass
@EnumSource
class MatchingTest {
  @AutoClose private final Wire wire;
  private final Sandbox sandbox;

  MatchingTest(SandboxVenue venue) {
    wire = Wire.to(venue, Wire::matching);
    sandbox = wire.sandbox;
    sandbox.setDepth(sandbox.symbol(), 3, wire.lots(10));
  }

  @Test
  void aMarketOrderSlipsThroughTheBookAndLosesItsRemainder() {
    wire.market(true, 35);

    assertThat(wire.fills()).containsExactly("10@65000.1", "10@65000.2", "10@65000.3");
    assertThat(wire.lastOrder().state()).isEqualTo(SandboxOrder.State.CANCELED);
    assertThat(sandbox.positions().get(0).entryPrice()).isEqualByComparingTo("65000.2");
    // 0.03 BTC at 65,000.2, and 0.05 % of that.
    assertThat(wire.balance()).isEqualByComparingTo("9999999.024997");
  }

  @Test
  void theBookStaysThinUntilThePriceIsSet() {
    wire.market(false, 14);
    wire.market(false, 7);
    wire.setPrice("65000");
    wire.market(false, 1);

    assertThat(wire.fills())
        .containsExactly("10@64999.9", "4@64999.8", "6@64999.8", "1@64999.7", "1@64999.9");
  }

  @Test
  void aCrossingLimitOrderTakesWhatItCanAndRests() {
    wire.limit(true, 25, "65000.2", "GTC");
    assertThat(wire.lastOrder().state()).isEqualTo(SandboxOrder.State.OPEN);

    wire.setPrice("65000.2");

    assertThat(wire.fills()).containsExactly("10@65000.1", "10@65000.2", "5@65000.2");
    assertThat(sandbox.fills())
        .extracting(SandboxFill::isMaker)
        .containsExactly(false, false, true);
  }

  @Test
  void eachLifetimeMeansSomething() {
    wire.limit(true, 21, "65000.2", "FOK");
    wire.limit(true, 1, "65000.1", "POST");
    assertThat(wire.fills()).isEmpty();

    wire.limit(true, 15, "65000.1", "IOC");
    wire.limit(true, 20, "65000.3", "FOK");

    assertThat(wire.fills()).containsExactly("10@65000.1", "10@65000.2", "10@65000.3");
    assertThat(sandbox.orders()).noneMatch(order -> order.state() == SandboxOrder.State.OPEN);
  }

  @Test
  void restingOrdersFillAtTheirOwnPriceInPriceAndTimeOrder() {
    wire.limit(true, 1, "64000", "GTC");
    wire.limit(true, 2, "64500", "GTC");
    wire.limit(true, 3, "64000", "GTC");
    wire.limit(true, 4, "62999.9", "GTC");
    wire.limit(false, 5, "66000", "GTC");

    wire.setPrice("63000");

    assertThat(wire.fills()).containsExactly("2@64500", "1@64000", "3@64000");
  }

  @Test
  void theAccountsOwnOrdersTradeWithEachOther() {
    wire.limit(true, 4, "65000", "GTC");
    wire.market(false, 6);

    assertThat(wire.fills()).containsExactly("4@65000", "4@65000", "2@64999.9");
  }

  @Test
  void longsPayFundingOnTheirValueAtTheMarkPrice() {
    wire.market(true, 10);
    wire.setPrice("70000");
    BigDecimal before = wire.balance();

    sandbox.settleFunding(sandbox.symbol(), new BigDecimal("0.001"));
    assertThat(before.subtract(wire.balance())).isEqualByComparingTo("0.7");
    sandbox.settleFunding(sandbox.symbol(), new BigDecimal("-0.003"));
    assertThat(wire.balance().subtract(before)).isEqualByComparingTo("1.4");
  }

  @Test
  void anOrderBeyondTheBalanceIsRefused() {
    sandbox.setBalance(sandbox.asset(), new BigDecimal("65"));

    assertThat(wire.market(true, 10).code())
        .isIn("-1131", "ORDER_MARGIN_AVAILABLE_AMOUNT_NOT_ENOUGH");
  }

  @Test
  void aHaltRefusesOrdersAndHoldsFillsBack() {
    wire.limit(true, 1, "64000", "GTC");
    sandbox.halt(sandbox.symbol());
    wire.setPrice("63000");

    assertThat(wire.market(true, 1).code()).isIn("-1149", "INVALID_PARAMETER");
    assertThat(wire.fills()).isEmpty();

    sandbox.resume(sandbox.symbol());
    assertThat(wire.fills()).containsExactly("1@64000");
  }

  @Test
  void aDelistedContractTakesOnlyClosingOrders() {
    wire.market(true, 5);
    sandbox.delist(sandbox.symbol());

    assertThat(wire.market(true, 1).code()).isIn("-1130", "INVALID_CONTRACT_ID");
    wire.closeLong(5);
    assertThat(sandbox.positions()).isEmpty();
    assertThat(
            wire.call(wire instanceof EdgexWire ? "getMetadata" : "getBrokerInfo", "")
                .json()
                .toString())
        .contains("ETH")
        .doesNotContain(sandbox.symbol());
  }
}
