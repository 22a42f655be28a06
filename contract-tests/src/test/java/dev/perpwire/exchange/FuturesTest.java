package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Account;
import dev.perpwire.CandleInterval;
import dev.perpwire.Feature;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.MarginMode;
import dev.perpwire.Market;
import dev.perpwire.Order;
import dev.perpwire.Orders;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.UnsupportedFeatureException;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FuturesTest extends OnEveryVenue {
  @Test
  void marketDataEqualsTheBlockingForms() {
    Market market = desk.market;
    Instant from = Desk.START.minusSeconds(600);

    assertThat(desk.join(market.instrumentsAsync())).isEqualTo(market.instruments());
    assertThat(desk.join(market.instrumentAsync(symbol))).isEqualTo(market.instrument(symbol));
    assertThat(desk.join(market.tickerAsync(symbol))).isEqualTo(market.ticker(symbol));
    assertThat(desk.join(market.orderBookAsync(symbol, 3))).isEqualTo(market.orderBook(symbol, 3));
    assertThat(desk.join(market.candlesAsync(symbol, CandleInterval.MINUTE_5, from, Desk.START)))
        .hasSize(2)
        .isEqualTo(market.candles(symbol, CandleInterval.MINUTE_5, from, Desk.START));
    gives(Feature.RECENT_TRADES, market.tradesAsync(symbol), () -> market.trades(symbol));
    gives(Feature.FUNDING_RATE, market.fundingRateAsync(symbol), () -> market.fundingRate(symbol));
  }

  @Test
  void ordersArePlacedFoundAndCancelled() {
    Orders orders = desk.orders;
    List<Order> placed =
        Stream.of("a", "b", "c", "d")
            .map(id -> orders.placeAsync(desk.bid().clientOrderId(id).build()))
            .toList()
            .stream()
            .map(desk::join)
            .toList();
    assertHas(
        desk.join(orders.getAsync(symbol, placed.get(0).id())), "clientOrderId=a status=OPEN");
    assertHas(desk.join(orders.getByClientIdAsync(symbol, "b")), "id=" + placed.get(1).id());
    assertThat(desk.join(orders.open(symbol).toListAsync())).hasSize(4);

    assertHas(desk.join(orders.cancelAsync(placed.get(0))), "clientOrderId=a");
    assertHas(desk.join(orders.cancelAsync(symbol, placed.get(1).id())), "clientOrderId=b");
    assertHas(desk.join(orders.cancelByClientIdAsync(symbol, "c")), "clientOrderId=c");
    assertThat(desk.join(orders.cancelAllAsync(symbol)).canceled())
        .map(Order::id)
        .containsExactly(placed.get(3).id());
    assertThat(desk.join(orders.history(symbol).toListAsync())).hasSize(4);
  }

  @Test
  void theAccountIsChangedAndRead() {
    Account account = desk.account;
    desk.join(account.setLeverageAsync(symbol, dec("3")));
    assertThat(desk.join(account.leverageAsync(symbol, PositionSide.LONG)).map(Facts::plain))
        .contains("3");
    gives(
        Feature.LEVERAGE_PER_SIDE,
        account
            .setLeverageAsync(symbol, PositionSide.LONG, dec("4"))
            .thenCompose(done -> account.leverageAsync(symbol, PositionSide.LONG)),
        () -> Optional.of(dec("4")));
    gives(
        Feature.MARGIN_MODE,
        account
            .setMarginModeAsync(symbol, MarginMode.ISOLATED)
            .thenCompose(done -> account.marginModeAsync(symbol)),
        () -> Optional.of(MarginMode.ISOLATED));
    desk.place(desk.atMarket(Side.BUY, 1));

    assertThat(desk.join(account.balancesAsync())).isNotEmpty().isEqualTo(account.balances());
    assertThat(desk.join(account.positionsAsync())).hasSize(1).isEqualTo(account.positions());
    assertThat(desk.join(desk.orders.fills(symbol).toListAsync())).hasSize(1);
  }

  @Test
  void aRefusalFailsTheFutureInsteadOfBeingThrown() {
    Stream.of(
            desk.orders.placeAsync(desk.limit(Side.BUY, 1, "64000.01").build()),
            desk.market.tickerAsync("NOPE"),
            desk.account.setLeverageAsync(symbol, BigDecimal.ZERO))
        .forEach(future ->
            assertThatThrownBy(() -> desk.join(future))
                .hasCauseInstanceOf(InvalidOrderException.class));
  }

  private <T> void gives(Feature feature, CompletableFuture<T> future, Supplier<T> expected) {
    if (venue.supports(feature)) {
      assertThat(desk.join(future)).isEqualTo(expected.get());
    } else {
      assertThatThrownBy(() -> desk.join(future))
          .hasCauseInstanceOf(UnsupportedFeatureException.class);
    }
  }
}
