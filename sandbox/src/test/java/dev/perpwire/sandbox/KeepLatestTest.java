package dev.perpwire.sandbox;

import static java.math.BigDecimal.ONE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Terms;
import dev.perpwire.sandbox.internal.engine.Trigger;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A sandbox that forgets its oldest records still adds up. */
class KeepLatestTest {
  private static final int KEPT = 2000;

  private static Wire wire(SandboxVenue venue) {
    return Wire.to(venue, builder -> Wire.matching(builder).keepLatest(KEPT));
  }

  /** A fill and a trade in each of more minutes than are kept. */
  private static void fillForLong(Wire wire) {
    wire.limit(true, 2 * KEPT, "64000", "GTC");
    for (int minute = 0; minute < KEPT + 100; minute++) {
      wire.clock.advance(Duration.ofMinutes(1));
      wire.sandbox.printTrade(wire.sandbox.symbol(), new BigDecimal("63000"), wire.lots(1), false);
    }
  }

  @Test
  void aBrokersLedgerAndCandlesLoseOnlyTheirOldest() {
    try (Wire wire = wire(SandboxVenue.ACE)) {
      fillForLong(wire);
      long firstKept = Wire.START + Duration.ofMinutes(101).toMillis();

      assertThat(wire.sandbox.fills()).hasSize(KEPT);
      assertThat(wire.call("listBalanceFlow", "accountType=3").text("0.total"))
          .isEqualTo("9999973.12");
      assertThat(wire.call("listBalanceFlow", "accountType=3&endTime=" + firstKept).items())
          .hasSize(1);
      assertThat(
              wire.call("listKlines", "symbol=BTC-SWAP-USDT&interval=1m&endTime=" + firstKept)
                  .each("4"))
          .containsExactly("63000");
    }
  }

  @Test
  void edgexsLedgerLosesOnlyItsOldest() {
    try (Wire wire = wire(SandboxVenue.EDGEX_V2)) {
      fillForLong(wire);
      long firstKept = Wire.START + Duration.ofMinutes(101).toMillis();

      Answer oldest =
          wire.call("listPositionTransactions", "filterEndCreatedTimeExclusive=" + (firstKept + 1));
      assertThat(oldest.at("data.dataList").each("beforeOpenSize")).containsExactly("0.1");
      assertThat(wire.call("listAssetSnapshots", "coinId=1000").at("data.dataList").items())
          .hasSize(1);
    }
  }

  @Test
  void anOrderIsForgottenByWhenItEndedAndNeverWhileItIsOpen() {
    try (Sandbox sandbox =
        Wire.matching(Sandbox.builder(SandboxVenue.ACE)).keepLatest(KEPT).start()) {
      sandbox
          .engine()
          .withBook((book, now) -> {
            Order staysOpen = book.place(bid(book, "open"), now);
            Order endsLast = book.place(bid(book, "last"), now);
            for (int count = 0; count < KEPT; count++) {
              book.cancel(book.place(bid(book, "c" + count), now), now);
            }
            book.cancel(endsLast, now);

            assertThat(book.orders()).hasSize(KEPT + 1).contains(staysOpen, endsLast);
            assertThat(book.endedBefore(Long.MAX_VALUE)).hasSize(KEPT);
            assertThat(book.byClientId("c0")).isEmpty();
            return now;
          });
    }
  }

  private static Terms bid(Book book, String clientOrderId) {
    return new Terms(
        book.contracts().getFirst(),
        clientOrderId,
        true,
        Terms.Effect.OPEN,
        ONE,
        ONE,
        ONE,
        Trigger.NONE,
        Terms.Lifetime.RESTING,
        ONE,
        0,
        List.of(),
        Parameters.none());
  }
}
