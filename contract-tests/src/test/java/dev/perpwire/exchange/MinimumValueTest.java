package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.Replacement;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import java.util.List;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The brokers' code for a small order leaves its outcome open. One lot is worth 65, of 100. */
@ParameterizedClass
@EnumSource(names = {"BHEX", "ACE", "DOEX"})
class MinimumValueTest {
  @Parameter Venue venue;
  @AutoClose Desk desk;

  @BeforeEach
  void open() {
    desk = new Desk(venue, sandbox -> sandbox.strict(true).matching(true));
  }

  @Test
  void onlyAClosingMarketOrderIsSentUnderTheMinimum() {
    desk.place(desk.atMarket(Side.BUY, 30));
    int before = desk.requests("placeOrder").size();

    assertThat(
            List.of(desk.atMarket(Side.BUY, 1), desk.limit(Side.SELL, 1, "66000").reduceOnly(true)))
        .allSatisfy(small ->
            assertThatThrownBy(() -> desk.place(small))
                .isInstanceOf(InvalidOrderException.class)
                .hasMessageContaining("under the minimum notional of 100"));
    assertThat(desk.requests("placeOrder")).hasSize(before);

    desk.place(desk.atMarket(Side.SELL, 1).reduceOnly(true));
    assertThat(desk.account.netQuantity(desk.symbol)).isEqualByComparingTo(desk.lots(29));
  }

  @Test
  void aMarketOrderOfAmpleValueCostsNoReading() {
    desk.place(desk.atMarket(Side.BUY, 100));
    int before = desk.requests("listT").size();

    desk.place(desk.atMarket(Side.BUY, 100));

    assertThat(desk.requests("listT")).hasSize(before).isNotEmpty();
  }

  @Test
  void anOldPriceNeverRefusesAlone() {
    desk.place(desk.atMarket(Side.BUY, 100));
    desk.sandbox.setPrice(desk.symbol, dec("130000"));

    desk.place(desk.atMarket(Side.BUY, 1));

    assertThat(desk.account.netQuantity(desk.symbol)).isEqualByComparingTo(desk.lots(101));
  }

  @Test
  void aRemainderUnderTheMinimumIsNotPlaced() {
    Order bid = desk.place(desk.limit(Side.BUY, 30, "64000"));
    desk.before("cancel", () -> desk.sandbox.fill(bid.id(), desk.lots(29)));

    Replacement done = desk.orders.replace(bid, desk.limit(Side.BUY, 30, "64100").build());

    assertThat(done.placed()).isEmpty();
    assertHas(done.previous(), "status=CANCELED filledQuantity=29");
  }
}
