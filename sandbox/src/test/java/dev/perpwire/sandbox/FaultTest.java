package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FaultTest {
  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.BHEX);

  static Stream<Arguments> replies() {
    return Stream.of(
        Arguments.of(Fault.serverErrorBefore(), 500, ".*-1001.*", 0),
        Arguments.of(Fault.serverErrorAfter(), 500, ".*-1001.*", 1),
        Arguments.of(Fault.timeoutCodeBefore(), 400, ".*-1146.*", 0),
        Arguments.of(Fault.timeoutCodeAfter(), 400, ".*-1146.*", 1),
        Arguments.of(Fault.emptyAfter(), 200, "", 1),
        Arguments.of(Fault.htmlAfter(), 200, "<html>.*", 1),
        Arguments.of(Fault.rateLimited(Duration.ZERO), 429, ".*-1003.*", 0),
        Arguments.of(Fault.banned(), 418, "<html>.*", 0),
        Arguments.of(Fault.reply(503, "busy"), 503, "busy", 0),
        Arguments.of(Fault.rewrite(body -> body.replace("NEW", "NOVEL")), 200, ".*NOVEL.*", 1));
  }

  static Stream<Arguments> brokenConnections() {
    return Stream.of(
        Arguments.of(Fault.dropBefore(), 0),
        Arguments.of(Fault.dropAfter(), 1),
        Arguments.of(Fault.cutOffAfter(), 1));
  }

  static Stream<Arguments> stalls() {
    return Stream.of(Arguments.of(Fault.stallBefore(), 0), Arguments.of(Fault.stallAfter(), 1));
  }

  @ParameterizedTest
  @MethodSource("replies")
  void spoilsTheReply(Fault fault, int status, String body, int orders) {
    wire.sandbox.inject("placeOrder", fault);

    HttpResponse<String> response = wire.raw(wire.restingOrder("c1"));

    assertThat(response.statusCode()).isEqualTo(status);
    assertThat(response.body()).matches(body);
    assertThat(wire.sandbox.orders()).hasSize(orders);
  }

  @ParameterizedTest
  @MethodSource("brokenConnections")
  void breaksTheConnection(Fault fault, int orders) {
    wire.sandbox.inject("placeOrder", fault);

    assertThatThrownBy(() -> wire.raw(wire.restingOrder("c1")))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(wire.sandbox.orders()).hasSize(orders);
    assertThat(wire.sandbox.requests()).hasSize(1);
  }

  @ParameterizedTest
  @MethodSource("stalls")
  void staysSilentUntilTheClientGivesUp(Fault fault, int orders) {
    wire.send(wire.restingOrder("warm-up"));
    wire.sandbox.inject("placeOrder", fault);

    assertThatThrownBy(() -> wire.raw(wire.restingOrder("c1").timeout(Duration.ofSeconds(1))))
        .hasCauseInstanceOf(HttpTimeoutException.class);
    assertThat(wire.sandbox.orders()).hasSize(1 + orders);
  }

  @Test
  void closingReleasesAStalledCall() {
    wire.sandbox.inject("placeOrder", Fault.stallBefore());
    Thread closer =
        new Thread(() -> {
          while (wire.sandbox.requests().isEmpty()) {
            Thread.onSpinWait();
          }
          wire.close();
        });
    closer.start();

    assertThatThrownBy(() -> wire.raw(wire.restingOrder("c1").timeout(Duration.ofSeconds(30))))
        .cause()
        .isNotInstanceOf(HttpTimeoutException.class);
  }

  @Test
  void acceptsLateOnlyOnceTheClockHasAdvanced() {
    wire.sandbox.inject("placeOrder", Fault.acceptLate(Duration.ofSeconds(30)));
    assertThatThrownBy(() -> wire.raw(wire.restingOrder("c1")))
        .isInstanceOf(UncheckedIOException.class);

    wire.clock.advance(Duration.ofMillis(29_999));
    assertThat(wire.call("getOrder", "clientOrderId=c1").code()).isEqualTo("-2013");
    wire.clock.advance(Duration.ofMillis(1));
    assertThat(wire.sandbox.orders()).extracting(SandboxOrder::clientOrderId).containsExactly("c1");
  }

  @ParameterizedTest
  @CsvSource({"cancelOrder,-1147", "modifyMargin,-1007"})
  void choosesTheTimeoutCodeByOperation(String operationId, String code) {
    wire.sandbox.inject(operationId, Fault.timeoutCodeBefore());

    assertThat(wire.call(operationId, "").code()).isEqualTo(code);
  }

  @Test
  void timesOutWith504OnEdgex() {
    try (Wire edgex = new EdgexWire(SandboxVenue.EDGEX_V2)) {
      edgex.sandbox.inject("placeOrder", Fault.timeoutCodeAfter());

      assertThat(edgex.raw(edgex.restingOrder("c1")).statusCode()).isEqualTo(504);
      assertThat(edgex.sandbox.orders()).hasSize(1);
    }
  }

  @Test
  void roundsRetryAfterUpToSeconds() {
    wire.sandbox.inject("placeOrder", Fault.rateLimited(Duration.ofMillis(2001)));

    assertThat(wire.raw(wire.restingOrder("c1")).headers().firstValue("Retry-After")).contains("3");
  }

  @Test
  void playsInjectedFaultsOnceEachAndThenAsksThePolicy() {
    wire.sandbox.faults(request ->
        request.parameter("clientOrderId").filter("c3"::equals).map(id -> Fault.banned()));
    wire.sandbox.inject("placeOrder", Fault.reply(501, ""));
    wire.sandbox.inject("placeOrder", Fault.reply(502, ""));

    assertThat(
            Stream.of("c3", "c2", "c3", "c4")
                .map(id -> wire.raw(wire.restingOrder(id)).statusCode()))
        .containsExactly(501, 502, 418, 200);
  }

  @Test
  void namesTheOperationsWhenGivenAnUnknownOne() {
    assertThatThrownBy(() -> wire.sandbox.inject("placeOrdre", Fault.dropAfter()))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("'placeOrdre'", "placeOrder");
  }
}
