package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PortlessSandboxTest {
  /** Prints what a busy hour on every venue says, and then how many threads that started. */
  static final class BusyHour {
    private BusyHour() {}

    public static void main(String[] args) {
      long threads = ManagementFactory.getThreadMXBean().getTotalStartedThreadCount();
      onEveryVenue().forEach(System.out::println);
      System.out.println(
          ManagementFactory.getThreadMXBean().getTotalStartedThreadCount() - threads);
    }

    static List<String> onEveryVenue() {
      return Stream.of(SandboxVenue.values()).flatMap(venue -> on(venue).stream()).toList();
    }

    private static List<String> on(SandboxVenue venue) {
      PortlessWire line = new PortlessWire(venue);
      Sandbox sandbox = line.wire.sandbox;
      if (venue != SandboxVenue.DOEX) {
        line.openAccountStream();
        subscribeToMarket(line);
      }
      sandbox.follow(
          sandbox.symbol(),
          PricePath.randomWalk(7, new BigDecimal("0.01")).every(Duration.ofMinutes(5)));
      sandbox.scheduleFunding(sandbox.symbol(), new BigDecimal("0.001"));
      for (int i = 0; i < 6; i++) {
        line.send(line.wire.restingOrder("order-" + i));
        line.wire.clock.advance(Duration.ofMinutes(10));
        line.portless.tick();
      }
      line.wire.setPrice("63000");
      sandbox.settleFunding(sandbox.symbol(), new BigDecimal("0.001"));
      line.wire
          .operations
          .keySet()
          .forEach(id -> line.call(id, "symbol=BTC-SWAP-USDT&contractId=$BTC"));
      sandbox.streams().closeAll();
      sandbox.close();
      return line.transcript;
    }

    private static void subscribeToMarket(PortlessWire line) {
      if (line.wire instanceof EdgexWire edgex) {
        PortlessWire.Socket socket = line.open("/api/v1/public/ws", "");
        for (String channel : List.of("depth.%s.15", "trades.%s", "ticker.all", "metadata")) {
          socket.client.onText(
              "{\"type\":\"subscribe\",\"channel\":\""
                  + channel.replace("%s", edgex.btc())
                  + "\"}");
        }
      } else {
        PortlessWire.Socket socket = line.open("/openapi/quote/ws/v1", "");
        for (String topic : List.of("diffDepth", "trade", "realtimes", "kline_1m")) {
          socket.client.onText(
              "{\"event\":\"sub\",\"symbol\":\"BTC-SWAP-USDT\",\"topic\":\"" + topic + "\"}");
        }
      }
    }
  }

  @Test
  void anotherJvmSaysTheSameAndStartsNoThread() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process other =
        new ProcessBuilder(
                java,
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                BusyHour.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    Sandbox.start(SandboxVenue.ACE).close();
    List<String> first = BusyHour.onEveryVenue();
    List<String> printed =
        new String(other.getInputStream().readAllBytes(), UTF_8).lines().toList();

    assertThat(String.join("", first))
        .contains("\"sid\"", "listenKey", "ticketInfo", "ORDER_UPDATE", "close 1001");
    assertThat(BusyHour.onEveryVenue()).isEqualTo(first);
    assertThat(printed).isEqualTo(Stream.concat(first.stream(), Stream.of("0")).toList());
  }

  @Test
  void aTickPushesWhatIsDueAndTheEngineSaysWhen() {
    PortlessWire line = new PortlessWire(SandboxVenue.ACE);
    line.openAccountStream();
    line.send(line.wire.restingOrder("a"));
    assertThat(line.portless.engine().nextDue()).isEmpty();
    line.wire.sandbox.follow(
        "BTC-SWAP-USDT",
        PricePath.of(List.of(new BigDecimal("63000"))).every(Duration.ofSeconds(30)));
    assertThat(line.portless.engine().nextDue()).hasValue(Wire.START + 30_000);
    line.transcript.clear();

    line.wire.clock.advance(Duration.ofSeconds(30));
    assertThat(line.transcript).isEmpty();
    line.portless.tick();

    assertThat(String.join("", line.transcript)).contains("FILLED", "\"ping\"");
  }

  @Test
  void aSocketThatHasHungUpIsForgotten() {
    PortlessWire line = new PortlessWire(SandboxVenue.EDGEX_V2);
    PortlessWire.Socket socket = line.openAccountStream();
    assertThat(line.wire.sandbox.streams().subscriptions()).containsExactly("account");

    socket.drop();
    socket.client.onHangUp();

    assertThat(line.wire.sandbox.streams().connections()).isZero();
  }

  @ParameterizedTest
  @EnumSource
  void readsLagBehindWrites(SandboxVenue venue) {
    PortlessWire line = new PortlessWire(venue);
    line.portless.readLag(Duration.ofSeconds(2));
    line.send(line.wire.restingOrder("ended"));
    line.wire.sandbox.fill(line.wire.lastOrder().id(), line.wire.lots(1));
    line.send(line.wire.restingOrder("resting"));
    boolean edgex = line.wire instanceof EdgexWire;
    line.call(
        edgex ? "cancelOrdersByClientId" : "cancelOrder",
        "clientOrderIdList=ended&clientOrderId=ended");
    List<String> reads =
        List.of(
            edgex ? "getOrdersByClientId" : "getOrder",
            "listOpenOrders",
            "listOrderHistory",
            "listFills");
    String query = "clientOrderIdList=resting&clientOrderId=resting";

    line.wire.clock.advance(Duration.ofMillis(1999));
    assertThat(line.wire.sandbox.orders().get(0).state()).isEqualTo(SandboxOrder.State.CANCELED);
    assertThat(reads)
        .allSatisfy(
            id -> assertThat(line.call(id, query).json().toString()).doesNotContain("18587962"));
    line.wire.clock.advance(Duration.ofMillis(1));
    assertThat(reads)
        .allSatisfy(id -> assertThat(line.call(id, query).json().toString()).contains("18587962"));
  }

  @Test
  void whatFailsInsideIsReported() {
    PortlessWire line = new PortlessWire(SandboxVenue.EDGEX_V2);
    List<Throwable> failures = new ArrayList<>();
    line.portless.onFailure(failures::add);
    line.wire
        .sandbox
        .streams()
        .inject(
            StreamFrame.Kind.CONTROL,
            StreamFault.rewrite(text -> {
              throw new AssertionError("frame");
            }));
    line.openAccountStream();
    line.wire.sandbox.faults(request ->
        Optional.of(
            Fault.rewrite(text -> {
              throw new AssertionError("reply");
            })));

    assertThat(line.call("listOpenOrders", "").status()).isEqualTo(500);
    assertThat(failures).map(it -> it.getCause().getMessage()).containsExactly("frame", "reply");
  }
}
