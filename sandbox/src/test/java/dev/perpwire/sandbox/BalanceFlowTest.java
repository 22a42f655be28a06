package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class BalanceFlowTest {
  @AutoClose final BrokerWire wire = new BrokerWire(SandboxVenue.ACE);

  private Answer flow(String parameters) {
    return wire.call("listBalanceFlow", parameters);
  }

  @Test
  void theDefaultIsTheWalletWhichHasNoPast() {
    assertThat(flow("").items()).isEmpty();
    assertThat(flow("accountType=3&accountIndex=1").items()).isEmpty();
    assertThat(flow("accountType=3").items()).hasSize(1);
  }

  @Test
  void eachRowHasTheBalanceThatItLeft() {
    wire.market(true, 10);
    wire.sandbox.settleFunding(wire.sandbox.symbol(), new BigDecimal("0.001"));
    wire.setPrice("66000");
    wire.closeLong(10);

    assertThat(flow("accountType=3").items())
        .extracting(row -> String.join(" ", row.texts("flowType", "change", "total")))
        .containsExactly(
            "FEE -0.3299995 10000008.693",
            "PNL 9.998 10000009.0229995",
            "FUNDING_SETTLEMENT -0.65 9999999.0249995",
            "FEE -0.3250005 9999999.6749995",
            "USER_ACCOUNT_TRANSFER 10000000 10000000");
  }

  @Test
  void aPageIsCutSilentlyAndHonoursItsFilters() {
    for (int balance = 1; balance <= 120; balance++) {
      wire.clock.advance(Duration.ofMillis(1));
      wire.sandbox.setBalance("USDT", BigDecimal.valueOf(balance));
    }
    List<String> ids = flow("accountType=3&limit=500").each("id");

    assertThat(ids).hasSize(100);
    assertThat(flow("accountType=3").items()).hasSize(50);
    assertThat(flow("accountType=3&tokenId=BTC").items()).isEmpty();
    assertThat(
            flow("accountType=3&fromFlowId=" + ids.get(0) + "&endFlowId=" + ids.get(3))
                .each("total"))
        .containsExactly("119", "118");
    assertThat(
            flow("accountType=3&startTime=" + (Wire.START + 5) + "&endTime=" + (Wire.START + 6))
                .each("total"))
        .containsExactly("6", "5");
  }
}
