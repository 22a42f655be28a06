package dev.perpwire.live;

import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.AccountListener;
import dev.perpwire.LiveAccount;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the live account says of a position's valuation, and of a pushed liquidation. */
class ValuationTest {
  private static void buy(VirtualAccount desk, int lots) {
    desk.other.orders().place(OrderRequest.market(desk.symbol, Side.BUY, desk.lots(lots)).build());
  }

  private static void stallPositions(VirtualAccount desk) {
    desk.always(id -> id.matches("listPositions|getAccountAsset"), Fault.stallBefore());
  }

  @OnPushingVenues
  void aNewerValuationIsNoEvent(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    buy(desk, 10);
    List<Position> told = new ArrayList<>();
    AccountListener listener =
        new AccountListener() {
          @Override
          public void onPosition(Position position) {
            told.add(position);
          }
        };
    LiveAccount account = SharedAccount.live(desk.client().build().streams().account(listener));

    desk.pass(60);

    Position latest = account.positions().getFirst();
    assertThat(told).containsExactly(latest);
    assertThat(latest.valuedAt().orElseThrow()).isAfter(told.getFirst().valuedAt().orElseThrow());
  }

  @OnPushingVenues
  void aPushOfTheSameSizeKeepsTheOldValuationWithItsTime(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    buy(desk, 10);
    LiveAccount account = desk.open();
    stallPositions(desk);
    Position before = account.positions().getFirst();
    desk.pass(3);

    desk.sandbox.setPrice(desk.symbol, new BigDecimal("66000"));
    desk.sandbox.settleFunding(desk.symbol, new BigDecimal("0.001"));
    desk.pass(1);

    Position after = account.positions().getFirst();
    assertThat(after).isNotSameAs(before);
    assertThat(after.unrealizedPnl()).isEqualTo(before.unrealizedPnl());
    assertThat(after.valuedAt()).isPresent().isEqualTo(before.valuedAt());
  }

  @OnPushingVenues
  void aPushOfAnotherSizeHasItsCoinsButNoValuation(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    buy(desk, 10);
    LiveAccount account = desk.open();
    stallPositions(desk);
    desk.pass(3);

    buy(desk, 5);
    desk.pass(1);

    assertHas(account.positions().getFirst(), "baseQuantity=0.015 unrealizedPnl=- valuedAt=-");
  }

  @Test
  void aPushedFillsProfitHoldsNoLiquidationFee() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    desk.open();
    desk.always("listFills"::equals, Fault.stallBefore());
    desk.rewritePushes(text ->
        text.replace("\"liquidateFee\":\"0\"", "\"liquidateFee\":\"6.5\"")
            .replace("\"realizePnl\":\"-0.3250005\"", "\"realizePnl\":\"-6.8250005\""));

    buy(desk, 10);
    desk.pass(2);

    assertHas(
        desk.heard.deliveries.getFirst().fill(), "realizedPnl=0 fee=0.3250005 liquidationFee=6.5");
  }
}
