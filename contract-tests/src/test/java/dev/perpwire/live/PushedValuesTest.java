package dev.perpwire.live;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.AccountListener;
import dev.perpwire.Exchange;
import dev.perpwire.FeedState;
import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.Position;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the listener is told is what REST would say. */
class PushedValuesTest {
  @ParameterizedTest
  @CsvSource({"BUY,SELL", "SELL,BUY"})
  void aFlipEndsTheOldSideFirst(Side first, Side second) {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    List<String> told = new ArrayList<>();
    market(desk, desk.other, first, 1);
    SharedAccount.live(
        desk.client()
            .build()
            .streams()
            .account(
                new AccountListener() {
                  @Override
                  public void onPosition(Position position) {
                    told.add("open");
                  }

                  @Override
                  public void onPositionClosed(Position position) {
                    told.add("closed");
                  }
                }));

    market(desk, desk.other, second, 3);
    desk.pass(20);

    assertThat(told).containsExactly("open", "closed", "open");
  }

  @Test
  void aFillIsToldWithTheProfitOfItsBookedCopy() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    market(desk, desk.other, Side.BUY, 10);
    desk.sandbox.setPrice(desk.symbol, new BigDecimal("64000"));
    desk.pass(1);
    desk.open();
    desk.rewritePushes(text -> text.contains("\"position\"") ? text : unbooked(text));

    market(desk, desk.other, Side.SELL, 10);
    desk.pass(1);

    Fill listed = desk.other.orders().fills(desk.symbol).toList().getFirst();
    assertThat(listed.realizedPnl().orElseThrow()).isNegative();
    assertThat(desk.heard.deliveries).extracting(Recorder.Delivery::fill).containsExactly(listed);
  }

  @Test
  void aFillThatIsNotBookedInTimeIsToldWithoutAProfit() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    desk.open();
    desk.always("listFills"::equals, Fault.stallBefore());
    desk.rewritePushes(PushedValuesTest::unbooked);

    market(desk, desk.other, Side.BUY, 10);
    desk.pass(2);

    assertThat(desk.heard.deliveries.getFirst().fill().realizedPnl()).isEmpty();
  }

  @Test
  void aPushedFillTakesItsContractAndSideFromItsOrder() {
    VirtualAccount desk = new VirtualAccount(Venue.EDGEX_V2);
    desk.open();
    desk.rewritePushes(
        text -> eachFill(text, fill -> fill.keySet().removeAll(Set.of("contractId", "orderSide"))));

    market(desk, desk.other, Side.BUY, 10);
    desk.time.settle();

    Fill listed = desk.other.orders().fills(desk.symbol).toList().getFirst();
    assertThat(desk.heard.deliveries).extracting(Recorder.Delivery::fill).containsExactly(listed);
    assertThat(desk.heard.states).containsExactly(FeedState.LIVE);
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE"})
  void ourMarketOrderIsOneThoughOnlyItsPushIsHeard(Venue venue) {
    VirtualAccount desk = new VirtualAccount(venue);
    Exchange exchange = desk.client().build();
    desk.open(exchange);
    desk.rewritePushes(text -> text.replace("MARKET_OF_BASE", "LIMIT"));
    desk.always(id -> id.startsWith("placeOrder"), Fault.dropAfter());

    Order placed = market(desk, exchange, Side.BUY, 10);
    desk.time.settle();

    Order told = desk.heard.latest(placed.id()).orElseThrow();
    assertThat(told.type()).isEqualTo(OrderType.MARKET);
    assertThat(told.price()).isEmpty();
  }

  private static Order market(VirtualAccount desk, Exchange by, Side side, int lots) {
    return by.orders()
        .place(desk.levered(OrderRequest.market(desk.symbol, side, desk.lots(lots))).build());
  }

  private static String unbooked(String push) {
    return eachFill(
        push,
        fill -> {
          fill.addProperty("censorStatus", "INIT");
          fill.addProperty("realizePnl", "0");
        });
  }

  private static String eachFill(String text, Consumer<JsonObject> change) {
    JsonObject push = JsonParser.parseString(text).getAsJsonObject();
    JsonObject data = push.getAsJsonObject("content").getAsJsonObject("data");
    if (data.get("orderFillTransaction") instanceof JsonArray fills) {
      fills.forEach(fill -> change.accept(fill.getAsJsonObject()));
    }
    return push.toString();
  }
}
