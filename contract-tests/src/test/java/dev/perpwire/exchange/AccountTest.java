package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static dev.perpwire.exchange.Facts.plain;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Feature;
import dev.perpwire.MarginMode;
import dev.perpwire.OrderRequest;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AccountTest extends OnEveryVenue {
  @Test
  void aLeveragedBuyCostsTheBalanceOnlyItsFeeAndMargin() {
    desk.sandbox.fill(desk.place(desk.limit(Side.BUY, 1000, "65000")).id());
    String asset = desk.market.instrument(symbol).marginAsset().orElseThrow();

    assertThat(desk.account.balances())
        .filteredOn(balance -> balance.asset().equals(asset))
        .singleElement()
        .satisfies(balance -> assertHas(balance, "total=9999987 available=9993487"));
  }

  @Test
  void aShortHasAPositiveQuantity() {
    desk.sandbox.fill(desk.place(desk.limit(Side.SELL, 10, "66000")).id());

    assertThat(desk.account.positions()).hasSize(1);
    assertHas(
        desk.account.positions().get(0),
        "side=SHORT entryPrice=66000 leverage=10 margin=66 unrealizedPnl=10 symbol=%s quantity=%s"
            .formatted(symbol, plain(desk.lots(10))));
  }

  @Test
  void anOrdersLeverageReachesItsPosition() {
    desk.place(desk.atMarket(Side.BUY, 10).leverage(dec("5")));

    assertHas(desk.account.positions().get(0), "side=LONG leverage=5");
  }

  @Test
  void theAccountsLeverageServesAnOrderThatNamesNone() {
    desk.account.setLeverage(symbol, dec("20"));

    desk.place(OrderRequest.market(symbol, Side.SELL, desk.lots(10)));

    assertHas(desk.account.positions().get(0), "leverage=20");
    assertThat(leverages()).containsExactly("20", "20");
  }

  @Test
  void eachSideCanHaveItsOwnLeverage() {
    desk.account.setLeverage(symbol, dec("20"));
    needing(
        Feature.LEVERAGE_PER_SIDE,
        () -> {
          desk.account.setLeverage(symbol, PositionSide.SHORT, dec("4"));
          desk.place(OrderRequest.market(symbol, Side.SELL, desk.lots(10)));
          assertThat(leverages()).containsExactly("20", "4");
          assertHas(desk.account.positions().get(0), "side=SHORT leverage=4");
        });
  }

  @Test
  void aMarginModeIsSetAndReadBack() {
    needing(
        Feature.MARGIN_MODE,
        () -> {
          for (MarginMode mode : MarginMode.values()) {
            desk.account.setMarginMode(symbol, mode);
            assertThat(desk.account.marginMode(symbol)).contains(mode);
          }
        });
  }

  @Test
  void readingTheMarginModeNeedsTheFeatureToo() {
    needing(
        Feature.MARGIN_MODE,
        () ->
            assertThat(desk.account.marginMode(symbol))
                .isNotEqualTo(Optional.of(MarginMode.ISOLATED)));
  }

  private Stream<String> leverages() {
    return Stream.of(PositionSide.values())
        .map(side -> plain(desk.account.leverage(symbol, side).orElseThrow()));
  }
}
