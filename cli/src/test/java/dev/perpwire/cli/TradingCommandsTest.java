package dev.perpwire.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.perpwire.Venue;
import dev.perpwire.cli.Desk.Result;
import dev.perpwire.cli.Desk.Running;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.SandboxPosition;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TradingCommandsTest {
  private static final String LIMIT = "place $V $S buy $Q --price 64000.5";

  @AutoClose private final Desk desk = new Desk(Venue.ACE);

  @ParameterizedTest
  @EnumSource
  void tradesLooksAndGetsOut(Venue venue) {
    try (Desk other = new Desk(venue)) {
      assertThat(other.run("place $V $S SELL $Q --leverage 5 --yes").status()).isZero();
      JsonObject placed = other.run(LIMIT + " --leverage 5 --yes --json").object();

      assertThat(placed.get("status").getAsString()).isEqualTo("OPEN");
      assertThat(other.run("orders $V").out()).contains(placed.get("id").getAsString(), "64000.5");
      assertThat(other.run("positions $V").words())
          .contains(other.symbol + " short " + other.lot());
      assertThat(other.run("fills $V --csv").out())
          .hasLineCount(2)
          .contains(",sell," + other.lot() + ",");
      assertThat(other.run("balances $V").out()).contains(other.sandbox.asset());

      Result flatten = other.run("flatten $V --yes");
      assertThat(flatten.out()).endsWith("Flat: no position and no open order.\n");
      assertThat(flatten.status()).isZero();
      assertThat(other.sandbox.positions()).isEmpty();
      assertThat(other.sandbox.orders())
          .noneMatch(order -> order.state() == SandboxOrder.State.OPEN);
    }
  }

  @Test
  void showsTheOrderAndAsks() {
    Result declined = desk.onTerminal("\n").run(LIMIT);

    assertThat(declined.err().replaceAll(" +", " "))
        .contains("Venue ace", "Host " + desk.sandbox.baseUrl().substring("http://".length()))
        .contains("buy 10 BTC-SWAP-USDT limit at 64000.5", "Value 640.005 USDT", "[y/N]");
    assertThat(declined.status()).isEqualTo(6);
    assertThat(desk.sandbox.orders()).isEmpty();

    Result agreed = desk.onTerminal("Y\n").run(LIMIT);
    assertThat(agreed.err()).contains(desk.sandbox.orders().get(0).clientOrderId());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {LIMIT, "cancel ace --all", "close ace $S", "flatten ace", "doctor ace --trade"})
  void needsYesWithoutATerminal(String line) {
    Result result = desk.run(line);

    assertThat(result.err()).contains("--yes");
    assertThat(result.status()).isEqualTo(64);
    assertThat(desk.sandbox.requests()).isEmpty();
  }

  @Test
  void saysHowToFindAnOrderThatWasInterrupted() {
    desk.sandbox.inject("placeOrderV2", Fault.stallAfter());
    Running place = desk.start(LIMIT + " --yes");
    Desk.await(() -> !desk.sandbox.orders().isEmpty());
    String clientId = desk.sandbox.orders().get(0).clientOrderId();
    assertThat(place.err.toString(UTF_8)).contains(clientId);

    Result result = place.interrupt();
    String lookUp = "orders ace " + desk.symbol + " --client-id " + clientId;
    assertThat(result.err()).contains(lookUp);
    assertThat(result.status()).isEqualTo(4);
    assertThat(desk.run(lookUp).out()).contains("open");
  }

  @Test
  void tellsARefusalFromAnOutage() {
    Result offTick = desk.run("place ace $S buy 10 --price 64000.55 --yes");
    assertThat(offTick.err()).contains("64000.5 and 64000.6").doesNotContain("\tat ");
    assertThat(offTick.status()).isEqualTo(3);

    desk.always("getBalances", Fault.reply(200, "[]"));
    assertThat(desk.run("balances ace").status()).isEqualTo(2);
  }

  @Test
  void cancelsByEitherIdOrAll() {
    Stream.of("a", "b", "c").forEach(id -> desk.run(LIMIT + " --yes --client-id " + id));

    assertThat(desk.run("cancel ace $S " + desk.sandbox.orders().get(0).id() + " --yes").out())
        .contains("canceled");
    assertThat(desk.run("cancel ace $S --client-id b --yes").out()).contains("canceled");
    assertThat(desk.sandbox.orders().get(2).state()).isEqualTo(SandboxOrder.State.OPEN);
    assertThat(desk.run("cancel ace --all --yes --json").object().get("isComplete").getAsBoolean())
        .isTrue();
    assertThat(desk.run("orders ace $S --since 1h --json").objects()).hasSize(3);
  }

  @Test
  void doesNotCallAFilledOrderCancelled() {
    desk.run("place ace $S buy 10 --client-id a --yes");

    assertThat(desk.run("cancel ace $S --client-id a --yes").status()).isEqualTo(3);
  }

  @Test
  void closesOneSideEvenOfADelistedContract() {
    desk.run("place ace $S buy 10 --yes");
    desk.run("place ace $S sell 20 --yes");
    desk.sandbox.delist(desk.symbol);

    assertThat(desk.run("close ace btc-swap-usdt SHORT --yes").status()).isZero();
    assertThat(desk.sandbox.positions()).singleElement().matches(SandboxPosition::isLong);
  }

  @Test
  void saysNotFlatEvenIntoAClosedPipe() {
    desk.run("place ace $S buy 10 --yes");
    desk.always("placeOrderV2", Fault.reply(400, "{\"code\":-1131,\"msg\":\"No\"}"));
    Result result = desk.whoseOutputFails("Broken pipe").run("flatten ace --yes --timeout 0s");

    assertThat(result.err()).contains("Still held: long 10");
    assertThat(result.status()).isEqualTo(5);
  }

  @Test
  void flattensThoughThePreviewIsRefused() {
    desk.run("place ace $S buy 10 --yes");
    desk.sandbox.inject("listPositions", Fault.reply(401, "{\"code\":-2015}"));

    Result result = desk.onTerminal("y\n").run("flatten ace --json");

    assertThat(result.err()).contains("could not be listed");
    assertThat(result.object().get("isFlat").getAsBoolean()).isTrue();
    assertThat(desk.sandbox.positions()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "flatten ace,listPositions,1",
    "cancel ace --all,listOpenOrders,0",
    "cancel ace $S --all,getBrokerInfo,0",
    "close ace BTC/USDT,listPositions,1"
  })
  void withYesOneRefusedReadStopsNoWayOut(String line, String read, int closed) {
    desk.run("place ace $S buy 10 --yes");
    desk.sandbox.inject(read, Fault.reply(401, "{\"code\":-2015}"));
    int before = desk.sandbox.requests().size();

    Result result = desk.run(line + " --yes");

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(desk.sandbox.positions()).hasSize(1 - closed);
    assertThat(desk.sandbox.requests().stream().skip(before))
        .as("a preview's reads")
        .noneMatch(it -> it.operationId().contains("Ticker"));
  }

  @Test
  void flattenSaysWhatItDoesAsItHappens() {
    desk.run("place ace $S buy 10 --yes");
    desk.run(LIMIT + " --yes");
    desk.sandbox.halt(desk.symbol);

    Running flatten = desk.start("flatten ace --yes");
    Desk.await(() -> flatten.err.toString(UTF_8).contains("Waiting    " + desk.symbol));
    assertThat(flatten.err.toString(UTF_8)).contains("Cancelled  buy 10");
    desk.sandbox.resume(desk.symbol);

    assertThat(flatten.result().err()).contains("Closed     long 10");
  }

  @Test
  void flattenGivesUpOnAWrongKey() {
    desk.environment.put("PERPWIRE_ACE_SECRET", "another");

    assertThat(desk.run("flatten ace --yes").status()).isEqualTo(3);
  }

  @Test
  void watchesAnOrderFill() {
    Running watch = desk.start("watch ace");
    watch.awaitOutput("LIVE");
    desk.run(LIMIT + " --yes");
    desk.sandbox.fill(desk.sandbox.orders().get(0).id());

    watch.awaitOutput("fill      buy 10 BTC-SWAP-USDT at 64000.5");
    watch.awaitOutput("position  long 10 BTC-SWAP-USDT");
    assertThat(watch.interrupt().status()).isEqualTo(130);
  }

  @Test
  void stopsWatchingWhenTheKeysAreRefused() {
    desk.environment.put("PERPWIRE_ACE_SECRET", "another");

    assertThat(desk.run("watch ace --json").status()).isEqualTo(3);
  }
}
