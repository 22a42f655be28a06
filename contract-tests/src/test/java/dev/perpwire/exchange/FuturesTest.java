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

    assertThat(market.instrumentsAsync().join()).isEqualTo(market.instruments());
    assertThat(market.instrumentAsync(symbol).join()).isEqualTo(market.instrument(symbol));
    assertThat(market.tickerAsync(symbol).join()).isEqualTo(market.ticker(symbol));
    assertThat(market.orderBookAsync(symbol, 3).join()).isEqualTo(market.orderBook(symbol, 3));
    assertThat(market.candlesAsync(symbol, CandleInterval.MINUTE_5, from, Desk.START).join())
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
            .map(CompletableFuture::join)
            .toList();
    assertHas(orders.getAsync(symbol, placed.get(0).id()).join(), "clientOrderId=a status=OPEN");
    assertHas(orders.getByClientIdAsync(symbol, "b").join(), "id=" + placed.get(1).id());
    assertThat(orders.open(symbol).toListAsync().join()).hasSize(4);

    assertHas(orders.cancelAsync(placed.get(0)).join(), "clientOrderId=a");
    assertHas(orders.cancelAsync(symbol, placed.get(1).id()).join(), "clientOrderId=b");
    assertHas(orders.cancelByClientIdAsync(symbol, "c").join(), "clientOrderId=c");
    assertThat(orders.cancelAllAsync(symbol).join().canceled())
        .map(Order::id)
        .containsExactly(placed.get(3).id());
    assertThat(orders.history(symbol).toListAsync().join()).hasSize(4);
  }

  @Test
  void theAccountIsChangedAndRead() {
    Account account = desk.account;
    account.setLeverageAsync(symbol, dec("3")).join();
    assertThat(account.leverageAsync(symbol, PositionSide.LONG).join().map(Facts::plain))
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

    assertThat(account.balancesAsync().join()).isNotEmpty().isEqualTo(account.balances());
    assertThat(account.positionsAsync().join()).hasSize(1).isEqualTo(account.positions());
    assertThat(desk.orders.fills(symbol).toListAsync().join()).hasSize(1);
  }

  @Test
  void aRefusalFailsTheFutureInsteadOfBeingThrown() {
    Stream.of(
            desk.orders.placeAsync(desk.limit(Side.BUY, 1, "64000.01").build()),
            desk.market.tickerAsync("NOPE"),
            desk.account.setLeverageAsync(symbol, BigDecimal.ZERO))
        .forEach(
            future ->
                assertThatThrownBy(future::join).hasCauseInstanceOf(InvalidOrderException.class));
  }

  private <T> void gives(Feature feature, CompletableFuture<T> future, Supplier<T> expected) {
    if (venue.supports(feature)) {
      assertThat(future.join()).isEqualTo(expected.get());
    } else {
      assertThatThrownBy(future::join).hasCauseInstanceOf(UnsupportedFeatureException.class);
    }
  }
}
