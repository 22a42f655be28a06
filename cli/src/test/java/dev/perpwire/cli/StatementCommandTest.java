package dev.perpwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class StatementCommandTest {
  private static void trade(Desk desk) {
    desk.sandbox.setBalance(desk.sandbox.asset(), new BigDecimal("1000"));
    assertThat(desk.run("place $V $S buy $Q --yes").status()).isZero();
    desk.sandbox.settleFunding(desk.symbol, new BigDecimal("0.001"));
    desk.sandbox.setPrice(desk.symbol, new BigDecimal("66000"));
    assertThat(desk.run("flatten $V --yes").status()).isZero();
  }

  @ParameterizedTest
  @EnumSource(names = {"ACE", "EDGEX_V2"})
  void aDayAddsUpInEachForm(Venue venue) {
    try (Desk desk = new Desk(venue)) {
      trade(desk);
      String asset = desk.sandbox.asset();

      Desk.Result table = desk.run("statement $V --since 1d");
      JsonObject json = desk.run("statement $V --json").objects().getFirst();

      assertThat(table.status()).as(table.err()).isZero();
      assertThat(table.words()).contains(asset + " 0 9.998 -0.655 -0.65 1000 0 1008.693 yes");
      assertThat(desk.run("statement $V --since 1d --csv").out().lines())
          .containsExactly(
              "asset,opening,trading_profit,fees,funding,transfers,other,closing,adds_up",
              asset + ",0,9.998,-0.655,-0.65,1000,0,1008.693,yes");
      assertThat(json.get("closing").getAsString()).isEqualTo("1008.693");
      assertThat(json.get("addsUp").getAsBoolean()).isTrue();
      assertThat(desk.run("statement $V --since 2d --until 1d --csv").out())
          .contains(asset + ",0,0,0,0,0,0,0,yes");
    }
  }

  @Test
  void aWrongRowIsToldPlainly() {
    try (Desk desk = new Desk(Venue.ACE)) {
      trade(desk);
      desk.always("listBalanceFlow", Fault.rewrite(body -> body.replace("\"-0.65\"", "\"-0.6\"")));

      Desk.Result result = desk.run("statement $V --csv");

      assertThat(result.status()).isEqualTo(Exit.CHECK_FAILED);
      assertThat(result.out()).contains("1008.693,no");
      assertThat(result.err())
          .contains("The statement of USDT does not add up.", "a difference of -0.05");
    }
  }

  @Test
  void aVenueWithoutALedgerAndABackwardRangeAreRefusedUnsent() {
    try (Desk desk = new Desk(Venue.DOEX)) {
      Desk.Result result = desk.run("statement $V");

      assertThat(result.status()).isEqualTo(Exit.USAGE);
      assertThat(result.err()).contains("doex has no ledger");
      assertThat(desk.run("statement $V --since 1d --until 2d").err())
          .contains("--since is after --until");
      assertThat(desk.sandbox.requests()).isEmpty();
    }
  }

  @Test
  void fillsWithoutASymbolIncludeADelistedContract() {
    try (Desk desk = new Desk(Venue.EDGEX_V2)) {
      trade(desk);
      desk.sandbox.delist(desk.symbol);

      assertThat(desk.run("fills $V --since 1d --json").objects()).hasSize(2);
    }
  }
}
