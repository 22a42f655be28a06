package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.perpwire.Exchange;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.UnsupportedFeatureException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.testing.Sandboxes;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A stop-loss and a take-profit that travel with their entry. */
class AttachedExitsTest {
  private static final BigDecimal ENTRY = new BigDecimal("64000");
  private static final BigDecimal LOW = new BigDecimal("63000");
  private static final BigDecimal HIGH = new BigDecimal("68000");

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void theyOutliveTheClientAndShowUnderTheirParent(Venue venue) {
    try (Rig rig = matching(venue)) {
      Order entry = rig.orders.place(bracket(rig).build());
      assertThat(entry.attachedStopLoss()).contains(LOW);
      rig.exchange.close();
      rig.sandbox.fill(entry.id());

      try (Exchange next = rig.client().build()) {
        assertThat(next.orders().cancelAllButProtectiveStops().canceled()).isEmpty();
        assertThat(next.orders().open())
            .extracting(Order::type, Order::parentOrderId, Order::reduceOnly)
            .containsExactlyInAnyOrder(
                tuple(OrderType.STOP_MARKET, Optional.of(entry.id()), Optional.of(true)),
                tuple(OrderType.TAKE_PROFIT_MARKET, Optional.of(entry.id()), Optional.of(true)));
        assertThat(next.orders().get(rig.symbol, entry.id()).parentOrderId()).isEmpty();
      }
      rig.sandbox.setPrice(rig.symbol, LOW);
      assertThat(rig.sandbox.positions()).isEmpty();
      assertThat(rig.stillOpen()).isEmpty();
    }
  }

  @Test
  void anExitIsProtectiveEvenIfTheVenueDoesNotFlagIt() {
    try (Rig rig = matching(Venue.EDGEX_V2)) {
      rig.sandbox.fill(rig.orders.place(bracket(rig).build()).id());
      rig.always(
          "listOpenOrders",
          Fault.rewrite(it -> it.replace("\"reduceOnly\":true", "\"reduceOnly\":false")));

      assertThat(rig.orders.cancelAllButProtectiveStops().isComplete()).isTrue();
      assertThat(rig.stillOpen()).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void aReplaceMovesTheExitThatItStatesAndKeepsTheOther(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      Order entry = rig.orders.place(bracket(rig).build());
      BigDecimal lower = new BigDecimal("61000");

      Order moved =
          rig.orders
              .replace(entry, rig.limit(2, new BigDecimal("62000")).attachStopLoss(lower).build())
              .placed()
              .orElseThrow();

      for (Order shown : List.of(moved, rig.orders.get(rig.symbol, moved.id()))) {
        assertThat(shown.attachedStopLoss().orElseThrow()).isEqualByComparingTo(lower);
        assertThat(shown.attachedTakeProfit().orElseThrow()).isEqualByComparingTo(HIGH);
      }
    }
  }

  @Test
  void aMarketOrderWithAWorstPriceKeepsThem() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      rig.orders.place(
          rig.market(Side.BUY)
              .worstPrice(new BigDecimal("66000"))
              .attachStopLoss(LOW)
              .attachTakeProfit(HIGH)
              .build());

      assertThat(rig.arrivals("placeOrder").getFirst().parameters())
          .containsEntry("isSetOpenSl", "true")
          .containsEntry("isSetOpenTp", "true");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE", "DOEX"})
  void elsewhereTheyAreRefusedUnsent(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      assertThatThrownBy(() -> rig.orders.place(bracket(rig).build()))
          .isInstanceOf(UnsupportedFeatureException.class);
      assertThat(rig.sandbox.requests()).isEmpty();
    }
  }

  @Test
  void oneThatCouldNotProtectIsRefusedUnsent() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      Map<OrderRequest.Builder, String> mistakes =
          Map.of(
              bracket(rig).attachStopLoss(HIGH).attachTakeProfit(LOW),
              "must lie below",
              bracket(rig).attachStopLoss(ENTRY),
              "must lie below the entry",
              bracket(rig).attachTakeProfit(ENTRY),
              "must lie above the entry",
              rig.market(Side.SELL).attachStopLoss(LOW),
              "must lie above the last price",
              bracket(rig).attachStopLoss(new BigDecimal("63000.01")),
              "off the tick",
              rig.limit(1, new BigDecimal("65500"))
                  .timeInForce(TimeInForce.IOC)
                  .attachStopLoss(new BigDecimal("65200")),
              "must lie below the last price",
              rig.takeProfit().attachStopLoss(HIGH),
              "takes no exits");

      mistakes.forEach((order, why) ->
          assertThatThrownBy(() -> rig.orders.place(order.build()))
              .isInstanceOf(InvalidOrderException.class)
              .hasMessageContaining(why));
      assertThat(rig.arrivals("placeOrder")).isEmpty();
    }
  }

  @Test
  void aCopyOfTheRequestHasThem() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      OrderRequest order = bracket(rig).urgent(true).build();

      assertThat(order.toBuilder().build())
          .isEqualTo(order)
          .isNotEqualTo(rig.limit(2, ENTRY).build());
      assertThat(order.toJson())
          .endsWith(
              "\"attachedStopLoss\":\"63000\",\"attachedTakeProfit\":\"68000\",\"urgent\":true}");
    }
  }

  private static Rig matching(Venue venue) {
    return new Rig(venue, Sandboxes.roomy(venue).matching(true), client -> client);
  }

  private static OrderRequest.Builder bracket(Rig rig) {
    return rig.limit(2, ENTRY).attachStopLoss(LOW).attachTakeProfit(HIGH);
  }
}
