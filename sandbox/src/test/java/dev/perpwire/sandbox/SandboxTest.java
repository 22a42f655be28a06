package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {
  @ParameterizedTest
  @EnumSource
  void keepsAnAcceptedOrderInTheLedger(SandboxVenue venue) {
    try (Wire wire = Wire.to(venue, Wire::unlimited)) {
      wire.send(wire.restingOrder("c1"));

      SandboxOrder order = wire.lastOrder();
      assertThat(order.id()).isEqualTo(wire.lookUp("c1")).hasSize(19);
      assertThat(order.clientOrderId()).isEqualTo("c1");
      assertThat(order.symbol()).isEqualTo(wire.sandbox.symbol());
      assertThat(order.price()).isEqualByComparingTo("64000");
      assertThat(order.state()).isEqualTo(SandboxOrder.State.OPEN);
      assertThat(List.of(order.isBuy(), order.isStop(), order.reduceOnly()))
          .containsExactly(true, false, false);
    }
  }

  @ParameterizedTest
  @EnumSource
  void keepsEveryOrderFromSixteenThreads(SandboxVenue venue) throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(16);
    try (Wire wire = Wire.to(venue, Wire::unlimited)) {
      List<Callable<String>> placements = new ArrayList<>();
      for (int i = 0; i < 64; i++) {
        String id = "c" + i;
        placements.add(() -> {
          wire.send(wire.restingOrder(id));
          return wire.lookUp(id);
        });
      }
      Set<String> ids = new HashSet<>();
      for (Future<String> placed : threads.invokeAll(placements)) {
        ids.add(placed.get());
      }

      assertThat(ids).hasSize(64);
      assertThat(wire.sandbox.orders())
          .extracting(SandboxOrder::id)
          .isSorted()
          .hasSameElementsAs(ids);
    } finally {
      threads.shutdown();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "BHEX,60,-1015",
    "ACE,60,-1015",
    "DOEX,30,-1015",
    "EDGEX_V1,2,CREATE_ORDER_RATE_LIMIT_EXCEED",
    "EDGEX_V2,10,CREATE_ORDER_RATE_LIMIT_EXCEED"
  })
  void enforcesTheVenuesOwnOrderLimitByDefault(SandboxVenue venue, int limit, String code) {
    try (Wire wire = Wire.to(venue, UnaryOperator.identity())) {
      IntStream.range(0, limit).forEach(i -> wire.send(wire.restingOrder("c" + i)));

      Answer refused = wire.send(wire.restingOrder("one-more"));

      assertThat(refused.status()).isEqualTo(429);
      assertThat(refused.code()).isEqualTo(code);
      assertThat(wire.sandbox.orders()).hasSize(limit);
    }
  }

  @Test
  void spendsTheDocumentsWeightsInWindowsAlignedToTheEpoch() {
    try (Wire wire =
        Wire.to(SandboxVenue.BHEX, builder -> builder.requestLimit(6, Duration.ofMinutes(1)))) {
      assertThat(wire.call("getBalances", "").status()).isEqualTo(200);
      assertThat(wire.call("listOpenOrders", "").status()).isEqualTo(200);
      wire.clock.advance(Duration.ofMillis(59_999 - Wire.START % 60_000));
      assertThat(wire.call("listOpenOrders", "").code()).isEqualTo("-1003");
      assertThat(wire.call("getServerTime", "").status()).isEqualTo(200);
      wire.clock.advance(Duration.ofMillis(1));
      assertThat(wire.call("getBalances", "").status()).isEqualTo(200);
    }
  }

  @Test
  void publishesItsLimits() {
    try (Wire wire =
        Wire.to(SandboxVenue.DOEX, builder -> builder.orderLimit(7, Duration.ofSeconds(3)))) {
      assertThat(wire.call("getBrokerInfo", "").at("rateLimits").items())
          .extracting(rule -> rule.texts("rateLimitType", "limit", "intervalUnit", "interval"))
          .containsExactly(
              List.of("REQUEST_WEIGHT", "600", "1", "MINUTE"),
              List.of("ORDERS", "7", "3", "SECOND"));
    }
  }

  @Test
  void refusesALimitThatNoVenueCouldPublish() {
    Sandbox.Builder builder = Sandbox.builder(SandboxVenue.ACE);

    assertThatThrownBy(() -> builder.orderLimit(0, Duration.ofSeconds(1)))
        .hasMessageContaining("positive");
    assertThatThrownBy(() -> builder.requestLimit(1, Duration.ofMillis(1500)))
        .hasMessageContaining("whole number of seconds");
  }

  @Test
  void recordsRequestsWithDecodedParameters() {
    try (Wire wire = new BrokerWire(SandboxVenue.BHEX)) {
      wire.send(wire.restingOrder("a%2Cb"));

      ReceivedRequest request = wire.sandbox.requests().get(0);
      assertThat(request.operationId()).isEqualTo("placeOrder");
      assertThat(request.query()).contains("clientOrderId=a%2Cb");
      assertThat(request.parameter("clientOrderId")).contains("a,b");
      assertThat(request).hasToString("POST /openapi/contract/v1/order");
    }
  }

  @Test
  void recordsARequestForAnUnknownPath() {
    try (Wire wire = new BrokerWire(SandboxVenue.BHEX)) {
      assertThat(
              wire.raw(HttpRequest.newBuilder(URI.create(wire.sandbox.baseUrl() + "/nowhere")))
                  .statusCode())
          .isEqualTo(404);
      assertThat(wire.sandbox.requests())
          .extracting(ReceivedRequest::operationId)
          .containsExactly("");
    }
  }

  @Test
  void answersOtherOperationsFromTheirExamplesOnceTheirParametersAreThere() {
    try (Wire wire = new BrokerWire(SandboxVenue.ACE)) {
      String parameters = "symbol=BTC-SWAP-USDT&riskLimitId=200000001";

      assertThat(wire.call("setRiskLimit", parameters).text("msg")).contains("isLong");
      assertThat(wire.call("setRiskLimit", parameters + "&isLong=true").text("success"))
          .isEqualTo("true");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "0.5", "11"})
  void refusesToFillAnImpossibleQuantity(BigDecimal quantity) {
    try (Wire wire = new BrokerWire(SandboxVenue.BHEX)) {
      String id = wire.send(wire.restingOrder("c1")).text("orderId");

      assertThatThrownBy(() -> wire.sandbox.fill(id, quantity))
          .isInstanceOf(IllegalArgumentException.class)
          .hasMessageContaining("up to 10");
    }
  }

  @Test
  void fillsOnlyOpenOrders() {
    try (Wire wire = new BrokerWire(SandboxVenue.BHEX)) {
      String id = wire.send(wire.restingOrder("c1")).text("orderId");
      wire.sandbox.fill(id);

      assertThatThrownBy(() -> wire.sandbox.fill(id)).hasMessageContaining("already filled");
      assertThatThrownBy(() -> wire.sandbox.fill("1")).hasMessage("No order has the id 1");
    }
  }

  @Test
  void servesSeveralRequestsOnOneConnection() throws IOException {
    try (Sandbox sandbox = Sandbox.start(SandboxVenue.BHEX);
        Socket socket =
            new Socket(
                InetAddress.getByAddress(new byte[] {127, 0, 0, 1}),
                URI.create(sandbox.baseUrl()).getPort())) {
      String ping = "GET /openapi/v1/ping HTTP/1.1\r\n";
      socket
          .getOutputStream()
          .write((ping + "\r\n" + ping + "Connection: close\r\n\r\n").getBytes(UTF_8));

      assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
          .matches("(?s)(HTTP/1.1 200 .*?\\{}){2}");
    }
  }

  @Test
  void readsAChunkedBodyAndRefusesAnOversizedOne() {
    try (EdgexWire wire = new EdgexWire(SandboxVenue.EDGEX_V2)) {
      HttpRequest.BodyPublisher order =
          HttpRequest.BodyPublishers.ofString(wire.order("").toString());
      HttpRequest.BodyPublisher huge =
          HttpRequest.BodyPublishers.ofByteArray(new byte[1024 * 1024 + 1]);

      assertThat(
              wire.send(
                      wire.restingOrder("c1").POST(HttpRequest.BodyPublishers.fromPublisher(order)))
                  .code())
          .isEqualTo("SUCCESS");
      assertThat(wire.raw(wire.restingOrder("c2").POST(huge)).body()).contains("1048576 bytes");
    }
  }

  @Test
  void requestsAreServedButNotKeptIfRecordingIsOff() {
    try (Wire forgetful =
        new BrokerWire(SandboxVenue.ACE, builder -> builder.recordRequests(false))) {
      assertThat(forgetful.call("ping", "").status()).isEqualTo(200);
      assertThat(forgetful.sandbox.requests()).isEmpty();
    }
  }
}
