package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class LiquidationTest {
  /** 0.01 BTC from 65,000 at a leverage of 10: 65 of margin, of which 3.25 must remain. */
  private static void open(Wire wire, boolean isBuy) {
    wire.limit(isBuy, 10, "65000", "GTC");
    wire.setPrice("65000");
  }

  private static SandboxFill lastFill(Wire wire) {
    return wire.sandbox.fills().getLast();
  }

  @ParameterizedTest
  @EnumSource
  void withoutMatchingAPositionLosesItsOwnMarginJustPastItsLiquidationPrice(SandboxVenue venue) {
    try (Wire wire = Wire.to(venue, Wire::unlimited)) {
      open(wire, true);
      wire.limit(true, 1, "100", "GTC");
      BigDecimal before = wire.balance();
      assertThat(wire.sandbox.positions().get(0).liquidationPrice().orElseThrow())
          .isEqualByComparingTo("58825");

      wire.setPrice("58825");
      assertThat(wire.sandbox.positions()).hasSize(1);
      wire.setPrice("58824.9");

      assertThat(wire.sandbox.positions()).isEmpty();
      assertThat(lastFill(wire).isLiquidation()).isTrue();
      assertThat(lastFill(wire).price()).isEqualByComparingTo("58824.9");
      assertThat(before.subtract(wire.balance())).isEqualByComparingTo("65");
      assertThat(wire.sandbox.orders().get(1).state()).isEqualTo(SandboxOrder.State.CANCELED);
    }
  }

  @Test
  void aGapCostsNoMoreThanTheMargin() {
    try (Wire wire = new BrokerWire(SandboxVenue.BHEX, Wire::matching)) {
      open(wire, false);
      BigDecimal before = wire.balance();

      wire.setPrice("130000");

      assertThat(before.subtract(wire.balance())).isEqualByComparingTo("65");
      assertThat(wire.call("listFills", "").at("0").texts("side", "price", "pnl"))
          .containsExactly("BUY_CLOSE", "71500", "-65");
      assertThat(wire.call("listOrderHistory", "").at("0").texts("orderType", "isLiquidationOrder"))
          .containsExactly("MARKET", "true");
    }
  }

  @Test
  void anInverseLongIsLiquidatedInTheCoin() {
    try (BrokerWire wire = new BrokerWire(SandboxVenue.BHEX)) {
      wire.sandbox.fill(
          wire.place("symbol=BTC-SWAP&quantity=65000&price=65000&leverage=4").text("orderId"));

      // It cost 1 BTC, and falls when it is worth 1 + 0.25 - 0.005, at 52,208.84.
      wire.sandbox.setPrice("BTC-SWAP", new BigDecimal("52208.9"));
      assertThat(wire.sandbox.positions()).hasSize(1);
      wire.sandbox.setPrice("BTC-SWAP", new BigDecimal("52208.8"));

      assertThat(wire.sandbox.balance("BTC")).isEqualByComparingTo("99.7498");
    }
  }

  @ParameterizedTest
  @EnumSource(names = "BHEX", mode = EnumSource.Mode.EXCLUDE)
  void crossMarginDrawsOnTheWholeBalance(SandboxVenue venue) {
    try (Wire wire = Wire.to(venue, Wire::matching)) {
      open(wire, true);
      assertThat(wire.sandbox.positions().get(0).liquidationPrice()).isEmpty();
      wire.sandbox.setBalance(wire.sandbox.asset(), new BigDecimal("203.25"));
      assertThat(wire.sandbox.positions().get(0).liquidationPrice().orElseThrow())
          .isEqualByComparingTo("45000");

      wire.setPrice("45000");
      assertThat(wire.sandbox.positions()).hasSize(1);
      wire.sandbox.settleFunding(wire.sandbox.symbol(), new BigDecimal("0.0001"));

      assertThat(wire.sandbox.positions()).isEmpty();
      assertThat(wire.balance()).isZero();
    }
  }

  @Test
  void edgexMarksTheFillAndWhatItCancelled() {
    try (Wire wire = new EdgexWire(SandboxVenue.EDGEX_V2)) {
      open(wire, true);
      wire.limit(false, 1, "90000", "GTC");

      wire.setPrice("58800");

      // Of the 3 that are left, 0.05 % of 588 is the trading fee.
      assertThat(wire.call("listFills", "filterIsLiquidateList=true").at("data.dataList").items())
          .extracting(fill -> fill.texts("isLiquidate", "fillFee", "liquidateFee", "realizePnl"))
          .containsExactly(List.of("true", "0.294", "2.706", "-65"));
      assertThat(wire.call("listOrderHistory", "").at("data.dataList").each("cancelReason"))
          .contains("LIQUIDATE_CANCELED");
    }
  }
}
