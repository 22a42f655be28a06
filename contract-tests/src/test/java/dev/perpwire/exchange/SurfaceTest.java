package dev.perpwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.perpwire.Account;
import dev.perpwire.CandleInterval;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Market;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Orders;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.testing.Sandboxes;
import dev.perpwire.wire.Paged;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceTest {
  private static final Map<Venue, Class<?>> CLIENTS =
      Map.of(
          Venue.BHEX, BhexClient.class,
          Venue.ACE, AceClient.class,
          Venue.DOEX, DoexClient.class,
          Venue.EDGEX_V1, EdgexV1Client.class,
          Venue.EDGEX_V2, EdgexV2Client.class);

  @ParameterizedTest
  @ValueSource(classes = {Market.class, Orders.class, Account.class})
  void everyBlockingCallHasAFutureOfTheSameResult(Class<?> api) throws NoSuchMethodException {
    List<Method> blocking =
        Stream.of(api.getMethods())
            .filter(method -> method.getDeclaringClass() == api)
            .filter(method -> method.getReturnType() != CompletableFuture.class)
            .filter(method -> method.getReturnType() != Paged.class)
            .toList();

    assertThat(blocking).isNotEmpty();
    for (Method method : blocking) {
      String result = method.getGenericReturnType().getTypeName().replace("void", "java.lang.Void");
      Method future = api.getMethod(method.getName() + "Async", method.getParameterTypes());
      assertThat(future.getGenericReturnType().getTypeName())
          .isEqualTo(CompletableFuture.class.getName() + "<" + result + ">");
    }
  }

  @ParameterizedTest
  @EnumSource
  void theTypedClientIsReachable(Venue venue) {
    try (Desk desk = new Desk(venue)) {
      assertThat(desk.exchange.client(CLIENTS.get(venue))).isInstanceOf(CLIENTS.get(venue));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> desk.exchange.client(String.class))
          .withMessageContainingAll(venue.name(), CLIENTS.get(venue).getSimpleName());
    }
  }

  @Test
  void listsCannotBeChanged() {
    try (Desk desk = new Desk(Venue.ACE)) {
      desk.place(desk.atMarket(Side.BUY, 1));
      desk.place(desk.bid());

      assertThat(
              List.<List<?>>of(
                  desk.market.instruments(),
                  desk.market.orderBook(desk.symbol, 1).bids(),
                  desk.market.trades(desk.symbol),
                  desk.market.candles(desk.symbol, CandleInterval.WEEK_1, Instant.MIN, Instant.MAX),
                  desk.account.balances(),
                  desk.account.positions(),
                  desk.orders.cancelAll(desk.symbol).canceled()))
          .allSatisfy(list ->
              assertThatThrownBy(list::clear).isInstanceOf(UnsupportedOperationException.class));
    }
  }

  @Test
  void theFirstProgramRuns() {
    try (Sandbox sandbox = Sandboxes.roomy(Venue.ACE).start();
        Exchange exchange =
            Exchange.builder(Venue.ACE)
                .baseUrl(sandbox.baseUrl())
                .credentials(Credentials.hmac(sandbox.apiKey(), sandbox.secret()))
                .timeout(Duration.ofSeconds(15))
                .resolveTimeout(Duration.ofSeconds(20))
                .build()) {
      Order order =
          exchange
              .orders()
              .place(
                  OrderRequest.limit(
                          "BTC-SWAP-USDT",
                          Side.BUY,
                          new BigDecimal("10"),
                          new BigDecimal("64000.5"))
                      .clientOrderId("c1")
                      .leverage(new BigDecimal("5"))
                      .build());
      String id = order.id();
      exchange.orders().cancel(order);
      long count = exchange.orders().history("BTC-SWAP-USDT").stream().count();

      assertThat(count).isOne();
      assertThat(sandbox.orders())
          .extracting(SandboxOrder::id, SandboxOrder::state)
          .containsExactly(tuple(id, SandboxOrder.State.CANCELED));
    }
  }
}
