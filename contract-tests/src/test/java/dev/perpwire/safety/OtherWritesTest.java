package dev.perpwire.safety;

import static dev.perpwire.safety.PlacementTest.unknown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Feature;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.Side;
import dev.perpwire.UnavailableException;
import dev.perpwire.Venue;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.AccountType;
import dev.perpwire.broker.model.BrokerPositionSide;
import dev.perpwire.broker.model.ModifyMarginRequest;
import dev.perpwire.broker.model.TransferRequest;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.CancelOrdersByClientIdRequest;
import dev.perpwire.edgex.model.CancelOutcome;
import dev.perpwire.edgex.model.CancelVerdict;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.exapi.model.DoexMarginDirection;
import dev.perpwire.exapi.model.DoexModifyMarginRequest;
import dev.perpwire.exapi.model.DoexPositionSide;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Cancels settle as placements do. No write of any kind is repeated, but reads are. */
class OtherWritesTest {
  @ParameterizedTest
  @EnumSource(Venue.class)
  void aCancelThatTookEffectIsSettled(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<Function<Order, Order>> ways =
          List.of(
              rig.orders::cancel,
              order -> rig.join(rig.orders.cancelAsync(rig.symbol, order.id())),
              order -> rig.orders.cancelByClientId(rig.symbol, order.clientOrderId().orElseThrow()),
              order -> rig.orders.cancelAll(rig.symbol).canceled().get(0));
      for (int i = 0; i < Faults.AFTER.size(); i++) {
        boolean stop = i % 3 == 0 && venue.supports(Feature.STOP_LIMIT_ORDERS);
        Order order = rig.orders.place((stop ? rig.stop() : rig.limit()).build());
        rig.sandbox.inject(rig.cancellation(), Faults.AFTER.get(i));

        assertThat(ways.get(i % ways.size()).apply(order).status()).isEqualTo(OrderStatus.CANCELED);
      }
      assertThat(rig.sandbox.orders())
          .map(SandboxOrder::state)
          .containsOnly(SandboxOrder.State.CANCELED);
      assertThat(rig.arrivals(rig.cancellation())).hasSameSizeAs(Faults.AFTER);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aLostCancelIsUnknownAndNamesTheOrder(Venue venue) {
    try (Rig rig = new Rig(venue, client -> client.resolveTimeout(Duration.ofMillis(50)))) {
      Order order = rig.place();
      rig.always(rig.cancellation(), Fault.dropBefore());

      assertThat(unknown(() -> rig.orders.cancel(order)).clientOrderId())
          .isEqualTo(order.clientOrderId());
      assertThat(rig.arrivals(rig.cancellation())).hasSize(1);
      assertThat(rig.orders.cancelEach(List.of(order)).missed())
          .singleElement()
          .matches(miss -> miss.reason() instanceof OutcomeUnknownException);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aCancelThatLostToAFillSaysSo(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      Order order = rig.place();
      rig.sandbox.fill(order.id());
      rig.sandbox.inject(rig.cancellation(), Fault.dropAfter());

      assertThatThrownBy(() -> rig.orders.cancel(order)).isInstanceOf(OrderClosedException.class);
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DOEX")
  void theVenuesOwnCancelAllIsDoneOnlyOnceNothingIsOpen(Venue venue) {
    try (Rig rig = new Rig(venue, client -> client.resolveTimeout(Duration.ofMillis(50)))) {
      Order order = rig.place();
      rig.sandbox.inject("cancelAllOrders", Fault.dropBefore());
      rig.sandbox.inject("cancelAllOrders", Fault.dropAfter());

      assertThat(unknown(() -> cancelAll(rig))).hasMessageContaining(order.id() + " is still open");
      cancelAll(rig);

      assertThat(rig.sandbox.orders())
          .map(SandboxOrder::state)
          .containsExactly(SandboxOrder.State.CANCELED);
      assertThat(rig.arrivals("cancelAllOrders")).hasSize(2);
    }
  }

  @Test
  void edgexSettlesACancelByClientIdOrderByOrder() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      rig.orders.place(rig.limit().clientOrderId("open").build());
      rig.sandbox.fill(rig.orders.place(rig.limit().clientOrderId("filled").build()).id());
      rig.sandbox.inject("cancelOrdersByClientId", Fault.dropAfter());

      CancelOutcome outcome =
          rig.exchange
              .client(EdgexV2Client.class)
              .orders()
              .cancelByClientId(
                  CancelOrdersByClientIdRequest.builder()
                      .clientOrderIds(List.of("open", "filled"))
                      .build());

      assertThat(outcome.cancelResultMap())
          .containsOnly(
              entry("open", CancelVerdict.SUCCESS_ORDER_CANCELED),
              entry("filled", CancelVerdict.FAILED_ORDER_FILLED));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BHEX,transfer",
    "BHEX,modifyMargin",
    "ACE,modifyMargin",
    "DOEX,modifyMargin",
    "EDGEX_V1,setLeverage",
    "EDGEX_V2,setLeverage"
  })
  void anyOtherWriteIsSentOnceAndItsOutcomeIsUnknown(Venue venue, String operation) {
    try (Rig rig = new Rig(venue)) {
      if (!rig.isEdgex()) {
        rig.orders.place(rig.market(Side.BUY).build());
      }
      List<Fault> faults = Stream.concat(Faults.BEFORE.stream(), Faults.AFTER.stream()).toList();
      for (Fault fault : faults) {
        rig.sandbox.inject(operation, fault);

        assertThatThrownBy(() -> write(rig, operation), "%s", fault)
            .as("%s", fault)
            .isInstanceOf(OutcomeUnknownException.class);
      }
      assertThat(rig.arrivals(operation)).hasSameSizeAs(faults);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aReadIsTriedThreeTimesWithJitter(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.balances(), Fault.cutOffAfter());
      rig.sandbox.inject(rig.balances(), Fault.emptyAfter());
      assertThat(rig.exchange.account().balances()).isNotEmpty();
      rig.always(rig.balances(), Fault.serverErrorBefore());

      Set<Duration> pauses = new HashSet<>();
      for (int i = 0; i < 5; i++) {
        Duration before = rig.time.elapsed();
        assertThatThrownBy(() -> rig.join(rig.exchange.account().balancesAsync()))
            .isInstanceOf(UnavailableException.class);
        pauses.add(rig.time.elapsed().minus(before));
      }

      assertThat(rig.arrivals(rig.balances())).hasSize(6 * 3);
      assertThat(pauses).hasSizeGreaterThan(1);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aRefusedReadIsNotRetried(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.always(rig.balances(), Fault.reply(401, ""));

      assertThatThrownBy(rig.exchange.account()::balances)
          .isInstanceOf(AuthenticationException.class);
      assertThat(rig.arrivals(rig.balances())).hasSize(1);
    }
  }

  private static void cancelAll(Rig rig) {
    var broker =
        dev.perpwire.broker.model.CancelAllOrdersRequest.builder()
            .symbols(List.of(rig.symbol))
            .build();
    var edgex = dev.perpwire.edgex.model.CancelAllOrdersRequest.builder().build();
    switch (rig.venue) {
      case BHEX -> rig.exchange.client(BhexClient.class).orders().cancelAll(broker);
      case ACE -> rig.exchange.client(AceClient.class).orders().cancelAll(broker);
      case EDGEX_V1 -> rig.exchange.client(EdgexV1Client.class).orders().cancelAll(edgex);
      default -> rig.exchange.client(EdgexV2Client.class).orders().cancelAll(edgex);
    }
  }

  private static void write(Rig rig, String operation) {
    ModifyMarginRequest margin =
        ModifyMarginRequest.builder()
            .symbol(rig.symbol)
            .side(BrokerPositionSide.LONG)
            .amount(BigDecimal.ONE)
            .build();
    if (operation.equals("transfer")) {
      rig.exchange
          .client(BhexClient.class)
          .account()
          .transfer(
              TransferRequest.builder()
                  .tokenId("USDT")
                  .amount(BigDecimal.ONE)
                  .fromAccountType(AccountType.WALLET)
                  .toAccountType(AccountType.CONTRACTS)
                  .build());
      return;
    }
    switch (rig.venue) {
      case BHEX -> rig.exchange.client(BhexClient.class).account().modifyMargin(margin);
      case ACE ->
          rig.join(rig.exchange.client(AceClient.class).account().modifyMarginAsync(margin));
      case DOEX ->
          rig.exchange
              .client(DoexClient.class)
              .account()
              .modifyMargin(
                  DoexModifyMarginRequest.builder()
                      .symbol(rig.symbol)
                      .positionSide(DoexPositionSide.LONG)
                      .direction(DoexMarginDirection.INCREASE)
                      .amount(BigDecimal.ONE)
                      .build());
      default -> rig.exchange.account().setLeverage(rig.symbol, BigDecimal.TEN);
    }
  }
}
