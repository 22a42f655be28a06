package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AbortedException;
import dev.perpwire.AccountListener;
import dev.perpwire.Exchange;
import dev.perpwire.Feed;
import dev.perpwire.Fill;
import dev.perpwire.LiveAccount;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** On edgeX a contract is its id, whatever it is called. */
@ParameterizedClass
@EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
class ContractNamesTest {
  private static final Duration LONG = Duration.ofMinutes(2);

  @Parameter Venue venue;
  @AutoClose Desk desk;
  private String old;
  private final List<String> heard = new ArrayList<>();

  private final AccountListener listener =
      new AccountListener() {
        @Override
        public void onPosition(Position position) {
          heard.add("position " + position.symbol());
        }

        @Override
        public void onPositionClosed(Position position) {
          heard.add("closed " + position.symbol());
        }
      };

  @BeforeEach
  void holdALong() {
    desk = new Desk(venue, sandbox -> sandbox.matching(true));
    old = desk.symbol;
    desk.place(desk.atMarket(Side.BUY, 10));
  }

  @Test
  void bothNamesReachWhatIsHeldUnderTheNewOne() {
    Order stop = desk.place(stop(old, "63000"));
    rename(Map.of(old, "XBT"));

    for (String name : List.of(old, "XBT")) {
      assertThat(desk.account.netQuantity(name)).isEqualByComparingTo("0.01");
      assertThat(desk.account.positions(name)).map(Position::symbol).containsExactly("XBT");
      assertThat(desk.orders.get(name, stop.id()).symbol()).isEqualTo("XBT");
      assertThat(desk.orders.fills(name)).map(Fill::symbol).containsExactly("XBT");
      assertThat(desk.market.ticker(name).symbol()).isEqualTo("XBT");
    }
    Order moved = desk.orders.replace(stop, stop(old, "63500").build()).placed().orElseThrow();
    assertThat(desk.stillOpen()).map(SandboxOrder::id).containsExactly(moved.id());
  }

  @Test
  void theLiveAccountAndTheFeedsGoOnUnderTheNewName() {
    desk.place(stop(old, "63000"));
    try (LiveAccount account = desk.exchange.streams().account(listener);
        Feed<Ticker> tickers = desk.exchange.streams().ticker(old)) {
      account.awaitLive(LONG);
      tickers.awaitLive(LONG);
      desk.always("getMetadata", renaming(Map.of(old, "XBT")));

      desk.pass(LONG.multipliedBy(2));
      desk.sandbox.setPrice(old, dec("65100"));
      desk.pass(Duration.ofSeconds(2));

      assertThat(heard).containsExactly("position " + old);
      assertThat(account.positions()).map(Position::symbol).containsExactly("XBT");
      assertThat(account.openOrders()).map(Order::symbol).containsExactly("XBT");
      assertThat(tickers.latest().map(Ticker::symbol)).contains("XBT");
    }
  }

  @Test
  void aValueStaysWithItsContractWhenAnotherTakesTheName() {
    Position held = desk.account.positions().get(0);
    Order stop = desk.place(stop(old, "63000"));
    rename(Map.of(old, "XBT", old.replace("BTC", "ETH"), old));

    assertThatThrownBy(
            () -> desk.orders.replace(stop, stop(old, "2000").quantity(BigDecimal.ONE).build()))
        .hasMessageContaining("must have the contract");
    assertThat(desk.orders.cancel(stop).symbol()).isEqualTo("XBT");
    assertThat(desk.account.closePosition(held).isFlat()).isTrue();
    assertThat(desk.sandbox.positions()).isEmpty();
  }

  @Test
  void cancelAllWithdrawsAnOrderUnderTheOldName() {
    RateBudget onePerWindow = RateBudget.unlimited().withOrders(1, Duration.ofSeconds(10));
    try (Exchange frugal = desk.client().rateBudget(onePerWindow).build()) {
      frugal.orders().place(desk.bid().build());
      var waiting = frugal.orders().placeAsync(desk.bid().build());
      desk.always("getMetadata", renaming(Map.of(old, "XBT")));

      frugal.orders().cancelAll("XBT");

      assertThatThrownBy(() -> desk.join(waiting)).cause().isInstanceOf(AbortedException.class);
    }
  }

  private OrderRequest.Builder stop(String symbol, String trigger) {
    return OrderRequest.stopMarket(symbol, Side.SELL, dec("0.01"), dec(trigger)).reduceOnly(true);
  }

  private void rename(Map<String, String> names) {
    desk.always("getMetadata", renaming(names));
    desk.market.instrument("XBT");
  }

  private static Fault renaming(Map<String, String> names) {
    Pattern name = Pattern.compile("(?<=\"contractName\":\")[^\"]+");
    return Fault.rewrite(
        body -> name.matcher(body).replaceAll(it -> names.getOrDefault(it.group(), it.group())));
  }
}
