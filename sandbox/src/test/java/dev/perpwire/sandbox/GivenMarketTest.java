package dev.perpwire.sandbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * A program sets the book and prints the trades. Others bid 10 at 99 and 98, and ask 10 at 101 and
 * 102.
 */
@ParameterizedClass
@EnumSource
class GivenMarketTest {
  @AutoClose private final Wire wire;
  private final Sandbox sandbox;
  private final String symbol;

  GivenMarketTest(SandboxVenue venue) {
    wire = Wire.to(venue, Wire::matching);
    sandbox = wire.sandbox;
    symbol = sandbox.symbol();
    wire.setPrice("100");
    setBook("10@99 10@98", "10@101 10@102");
  }

  @Test
  void aCrossingOrderTakesTheLevelsAndNoMore() {
    wire.market(true, 25);

    assertThat(wire.fills()).containsExactly("10@101", "10@102");
    assertThat(wire.lastOrder().state()).isEqualTo(SandboxOrder.State.CANCELED);
  }

  @Test
  void whatWasTakenComesBackOnlyWhereTheBookChanges() {
    wire.market(true, 14);
    setBook("5@99", "10@101.0 10@102");
    assertThat(side("asks")).isEqualTo("6@102");

    setBook("5@99", "11@101 10@102");
    assertThat(side("asks")).isEqualTo("11@101 6@102");

    setBook("5@99", "11@101");
    setBook("5@99", "11@101 10@102");
    assertThat(side("asks")).isEqualTo("11@101 10@102");
  }

  @Test
  void theBookShowsRestingOrdersAmongTheGivenLevels() {
    wire.limit(true, 3, "99", "GTC");
    wire.limit(true, 4, "100", "GTC");

    assertThat(side("bids")).isEqualTo("4@100 13@99 10@98");
  }

  @Test
  void aQuoteFillsRestingOrdersOnceAndWithNoMoreThanItOffers() {
    wire.limit(true, 10, "99.5", "GTC");
    wire.limit(true, 2, "100", "GTC");

    setBook("10@98", "3@99 2@99.5 9@99.6");
    setBook("11@98", "3@99 2@99.5 9@99.6");

    assertThat(wire.fills()).containsExactly("2@100", "1@99.5", "2@99.5");
    assertThat(sandbox.fills()).allMatch(SandboxFill::isMaker);
    assertThat(side("bids")).isEqualTo("7@99.5 11@98");
    assertThat(side("asks")).isEqualTo("9@99.6");
  }

  @Test
  void aTradeThroughRestingOrdersIsSharedBestFirst() {
    wire.limit(false, 10, "100.5", "GTC");
    wire.limit(false, 2, "100.2", "GTC");

    trade("5@101", true);

    assertThat(wire.fills()).containsExactly("2@100.2", "3@100.5");
  }

  @Test
  void anOldTradePassesOverAnOrderThatCameLater() {
    wire.limit(true, 10, "99.5", "GTC");
    wire.clock.advance(Duration.ofSeconds(1));
    wire.limit(true, 10, "100", "GTC");

    sandbox.printTrade(symbol, new BigDecimal("99"), wire.lots(15), false, Duration.ofMillis(1));

    assertThat(wire.fills()).containsExactly("10@99.5");
  }

  @Test
  void nothingElseFillsARestingOrder() {
    wire.limit(true, 10, "99.5", "GTC");

    trade("50@99.5", false);
    trade("50@99", true);
    sandbox.setMarkPrice(symbol, new BigDecimal("90"), new BigDecimal("90"));
    setBook("10@90", "10@99.6");

    assertThat(wire.fills()).isEmpty();
  }

  @Test
  void aClosingOrderFillsNoMoreThanIsHeld() {
    wire.market(true, 4);
    wire.place(
        wire instanceof EdgexWire
            ? "side=SELL&size=0.009&price=100.5&reduceOnly=true"
            : "side=SELL_CLOSE&quantity=4&price=100.5");

    trade("50@101", true);

    assertThat(wire.fills()).containsExactly("4@101", "4@100.5");
    assertThat(sandbox.positions()).isEmpty();
  }

  @Test
  void aHaltHoldsAQuoteBackAndLosesATrade() {
    wire.limit(true, 10, "100", "GTC");
    sandbox.halt(symbol);
    trade("5@99", false);
    setBook("10@98", "3@99 10@101");
    assertThat(wire.fills()).isEmpty();
    assertThat(side("asks")).isEqualTo("10@101");

    sandbox.resume(symbol);

    assertThat(wire.fills()).containsExactly("3@100");
    assertThat(side("bids")).isEqualTo("7@100 10@98");
  }

  @Test
  void theMarkPriceAloneValuesAndLiquidates() {
    wire.market(true, 10);
    sandbox.setBalance(sandbox.asset(), new BigDecimal("0.11"));
    trade("1@50", false);
    sandbox.setMarkPrice(symbol, new BigDecimal("99.987"), new BigDecimal("50"));
    assertThat(sandbox.positions().getFirst().unrealizedProfit()).isEqualByComparingTo("-0.01013");

    sandbox.setMarkPrice(symbol, new BigDecimal("80"), new BigDecimal("100"));

    assertThat(sandbox.fills().getLast().isLiquidation()).isTrue();
  }

  @Test
  void theMadeUpBookReturnsAroundAMarkPriceOffTheTick() {
    sandbox.setMarkPrice(symbol, new BigDecimal("100.02"), new BigDecimal("100"));

    sandbox.setDepth(symbol, 1, wire.lots(7));

    assertThat(side("asks")).isEqualTo("7@100.1");
  }

  @Test
  void aBookThatCannotBeIsRefusedWhole() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> setBook("1@101", "1@101"))
        .withMessageContaining("must be under the best ask");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> setBook("1@99", "1@101.05"))
        .withMessageContaining("multiple of 0.1");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> setBook("0@99", "1@101"))
        .withMessageContaining("quantity");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> setBook("1@99 2@99.0", "1@101"))
        .withMessageContaining("twice");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> trade("1@-5", true))
        .withMessageContaining("price");

    assertThat(side("bids")).isEqualTo("10@99 10@98");
  }

  private void setBook(String bids, String asks) {
    sandbox.setBook(symbol, levels(bids), levels(asks));
  }

  private void trade(String trade, boolean takerBought) {
    levels(trade)
        .forEach((price, quantity) -> sandbox.printTrade(symbol, price, quantity, takerBought));
  }

  private Map<BigDecimal, BigDecimal> levels(String text) {
    Map<BigDecimal, BigDecimal> sizes = new HashMap<>();
    for (String level : text.split(" ", -1)) {
      String[] parts = level.split("@", -1);
      sizes.put(new BigDecimal(parts[1]), wire.lots(Long.parseLong(parts[0])));
    }
    return sizes;
  }

  private String side(String name) {
    boolean edgex = wire instanceof EdgexWire;
    Answer book =
        edgex
            ? wire.call("getDepth", "contractId=$BTC&level=15").at("data.0")
            : wire.call("getDepth", "symbol=" + symbol);
    return book.at(name).items().stream()
        .map(level ->
            new BigDecimal(level.text(edgex ? "size" : "1"))
                    .divideToIntegralValue(wire.lots(1))
                    .longValueExact()
                + "@"
                + level.text(edgex ? "price" : "0"))
        .collect(joining(" "));
  }
}
