package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.perpwire.Exchange;
import dev.perpwire.Feature;
import dev.perpwire.Fill;
import dev.perpwire.LedgerEntry;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.Side;
import dev.perpwire.sandbox.SandboxFill;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The account's past over a range, on every venue. */
class LedgerTest extends OnEveryVenue {
  private Instant now() {
    return desk.sandbox.clock().instant();
  }

  private Instant aSecondOn() {
    desk.pass(Duration.ofSeconds(1));
    return now();
  }

  private void withLedger(Runnable test) {
    needing(Feature.LEDGER, () -> desk.account.ledger(Desk.START, now()), test);
  }

  private List<String> entries(Instant from, Instant to) {
    return desk.account.ledger(from, to).stream()
        .map(entry -> entry.kind() + " " + Facts.plain(entry.amount()))
        .toList();
  }

  private BigDecimal sum(Instant from, Instant to) {
    return desk.account.ledger(from, to).stream()
        .filter(entry -> entry.asset().equals(desk.sandbox.asset()))
        .map(LedgerEntry::amount)
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private BigDecimal balance() {
    return desk.sandbox.balance(desk.sandbox.asset());
  }

  private void deposit(int amount) {
    desk.sandbox.setBalance(desk.sandbox.asset(), balance().add(BigDecimal.valueOf(amount)));
  }

  @Test
  void eachChangeHasItsKindAndAnOpenPositionsValueIsNone() {
    Instant from = aSecondOn();
    deposit(-250);
    desk.place(desk.atMarket(Side.BUY, 20));
    desk.sandbox.settleFunding(symbol, dec("0.001"));
    desk.sandbox.setPrice(symbol, dec("66000"));
    desk.place(desk.atMarket(Side.SELL, 10).reduceOnly(true));

    withLedger(() -> {
      List<String> entries = entries(from, aSecondOn());
      assertThat(entries.subList(0, 2)).containsOnly("TRADING_PROFIT 9.998", "FEE -0.3299995");
      assertThat(entries.subList(2, entries.size()))
          .containsExactly("FUNDING -1.3", "FEE -0.650001", "TRANSFER -250");
    });
  }

  @Test
  void aRangeHoldsItsStartAndNotItsEnd() {
    Instant first = aSecondOn();
    deposit(1);
    Instant second = aSecondOn();
    deposit(2);

    withLedger(() -> {
      assertThat(entries(first, second)).containsExactly("TRANSFER 1");
      assertThat(entries(first.plusNanos(1), second.plusNanos(1))).containsExactly("TRANSFER 2");
      assertThat(entries(first, first)).isEmpty();
      assertThatIllegalArgumentException().isThrownBy(() -> desk.account.ledger(second, first));
    });
  }

  @Test
  void manyPagesOfOneMomentComeOnceEach() {
    Instant from = aSecondOn();
    IntStream.rangeClosed(1, 250).forEach(this::deposit);

    withLedger(() ->
        assertThat(desk.join(desk.account.ledger(from, Instant.MAX).toListAsync()))
            .map(entry -> entry.amount().intValueExact())
            .isEqualTo(IntStream.rangeClosed(1, 250).boxed().toList().reversed()));
  }

  @Test
  void aYearIsReadWholeFromAVenueThatCapsARange() {
    desk.close();
    desk = new Desk(venue, builder -> builder.strict(true));
    desk.place(desk.atMarket(Side.BUY, 10));
    for (int i = 0; i < 4; i++) {
      desk.sandbox.settleFunding(symbol, dec("0.001"));
      desk.pass(Duration.ofDays(89)); // Onto the border between two requests.
    }

    withLedger(() -> {
      assertThat(sum(Instant.MIN, Instant.MAX)).isEqualByComparingTo(balance());
      assertThat(sum(Desk.START, now())).isEqualByComparingTo(balance());
      assertThat(desk.requests("listCollateralTransactions")).hasSizeLessThan(12);
    });
    needing(
        Feature.FUNDING_PAYMENTS,
        () ->
            assertThat(desk.account.fundingPayments(symbol, Instant.EPOCH).toList())
                .map(payment -> Facts.plain(payment.amount()))
                .containsExactly("-0.65", "-0.65", "-0.65", "-0.65"));
  }

  @Test
  void aLiquidationsFeeIsCountedOnce() {
    desk.close();
    desk = new Desk(venue, builder -> builder.matching(true));
    desk.sandbox.setBalance(desk.sandbox.asset(), dec("1000"));
    Instant from = aSecondOn();
    desk.place(desk.atMarket(Side.BUY, 100));
    desk.sandbox.setPrice(
        symbol,
        desk.account
            .positions()
            .getFirst()
            .liquidationPrice()
            .orElseThrow()
            .setScale(0, RoundingMode.DOWN)
            .subtract(BigDecimal.TEN));
    BigDecimal change = balance().subtract(dec("1000"));

    assertThat(desk.sandbox.fills()).anyMatch(SandboxFill::isLiquidation);
    assertThat(
            desk.orders.fills(from, aSecondOn()).stream()
                .map(fill ->
                    fill.realizedPnl()
                        .orElseThrow()
                        .subtract(fill.fee().orElseThrow())
                        .subtract(fill.liquidationFee().orElse(BigDecimal.ZERO)))
                .reduce(BigDecimal.ZERO, BigDecimal::add))
        .isEqualByComparingTo(change);
    withLedger(() -> {
      assertThat(entries(from, now()))
          .filteredOn(it -> it.startsWith("LIQUIDATION_FEE -"))
          .hasSize(1);
      assertThat(sum(from, now())).isEqualByComparingTo(change);
    });
  }

  @Test
  void theAccountsFillsIncludeADelistedContractWithoutAskingForEach() {
    String gone = desk.sandbox.addContract("OLD", dec("100"), dec("0.1"), BigDecimal.ONE);
    desk.place(desk.atMarket(Side.BUY, 1));
    desk.place(OrderRequest.market(gone, Side.BUY, BigDecimal.TEN).leverage(BigDecimal.TEN));
    desk.place(OrderRequest.market(gone, Side.SELL, BigDecimal.TEN).reduceOnly(true));
    desk.place(desk.atMarket(Side.BUY, 2));
    desk.place(desk.atMarket(Side.BUY, 3));
    desk.sandbox.delist(gone);
    List<SandboxFill> made = desk.sandbox.fills();

    try (Exchange fresh = desk.newExchange()) {
      assertThat(fresh.orders().fills(made.get(1).time(), made.get(4).time()).toList())
          .map(Fill::id)
          .containsExactly(made.get(3).id(), made.get(2).id(), made.get(1).id());
    }
    assertThat(desk.requests("listFills")).hasSizeLessThan(3);
  }

  @Test
  void aPositionHasItsSizeInTheCoinAndTheTimeOfItsValuation() {
    desk.place(desk.atMarket(Side.SELL, 25));
    Instant asked = aSecondOn();
    Position first;
    try (Exchange fresh = desk.newExchange()) {
      first = fresh.account().positions().getFirst();
    }
    Instant askedAgain = aSecondOn();
    Position second = desk.account.positions(symbol).getFirst();

    assertHas(first, "baseQuantity=0.025 valuedAt=" + asked);
    assertHas(second, "baseQuantity=0.025 valuedAt=" + askedAgain);
    assertThat(second).isEqualTo(first).hasSameHashCodeAs(first);
  }
}
