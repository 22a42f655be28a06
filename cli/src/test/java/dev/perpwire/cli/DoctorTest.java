package dev.perpwire.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.Venue;
import dev.perpwire.cli.Desk.Result;
import dev.perpwire.cli.Desk.Running;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.sandbox.StreamFault;
import dev.perpwire.sandbox.StreamFrame;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DoctorTest {
  private static final String TRADE = "doctor $V --trade --yes";

  @AutoClose private final Desk desk = new Desk(Venue.ACE);

  @ParameterizedTest
  @EnumSource
  void placesOneSmallOrderAndRemovesIt(Venue venue) {
    try (Desk other = new Desk(venue)) {
      Result result = other.run(TRADE);

      assertThat(result.words())
          .contains(
              "ok host",
              "ok clock",
              "ok keys",
              "ok market stream",
              "ok account stream",
              "ok order by id",
              "ok order by client id",
              "ok order on stream",
              "ok order gone",
              "not tested ");
      assertThat(result.status()).isZero();
      assertThat(other.sandbox.orders()).hasSize(1);
      SandboxOrder order = other.sandbox.orders().get(0);
      assertThat(order.state()).isEqualTo(SandboxOrder.State.CANCELED);
      assertThat(order.price()).isEqualByComparingTo("58499.9");
      assertThat(order.quantity())
          .isEqualByComparingTo(new BigDecimal(other.lot()).movePointLeft(1));
      assertThat(result.out())
          .doesNotContain(order.id(), order.clientOrderId(), "58499")
          .doesNotContain(other.sandbox.environment().values());
      assertThat(result.words().contains("partly held Private pushes"))
          .isEqualTo(venue != Venue.DOEX);
      assertThat(result.words().contains("partly held Private replies"))
          .isEqualTo(venue == Venue.EDGEX_V2);
    }
  }

  @Test
  void tradesNothingWithoutTheFlagOrConsent() {
    assertThat(desk.run("doctor ace --json").object().get("passed").getAsBoolean()).isTrue();
    assertThat(desk.onTerminal("n\n").run("doctor ace --trade").status()).isEqualTo(6);
    assertThat(desk.sandbox.orders()).isEmpty();
  }

  @Test
  void saysWhatToDoAboutAWrongClockAndSecret() {
    desk.sandbox.advance(Duration.ofHours(1));
    desk.environment.put("PERPWIRE_ACE_SECRET", "another");
    Result result = desk.run(TRADE);

    assertThat(result.words())
        .containsPattern("warning clock 3\\d{3} s behind")
        .contains("failed keys", "code -1022", "Copy the secret");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void quotesNothingOfAVenueThatRefuses() {
    desk.always("getBrokerInfo", Fault.reply(403, "Dear Alice, 10.1.2.3 is blocked"));
    Result result = desk.run("doctor ace");

    assertThat(result.words())
        .contains("failed host", "HTTP 403", "another network")
        .doesNotContain("Alice");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void isNotFooledByAnOrderThatOnlyRestShows() {
    desk.sandbox
        .streams()
        .faults(frame ->
            Optional.of(StreamFault.skip())
                .filter(any -> frame.kind() == StreamFrame.Kind.ACCOUNT));
    Result result = desk.run(TRADE + " --wait 3s");

    assertThat(result.words())
        .containsPattern("(failed|skipped) order on stream")
        .contains("ok order gone");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void reportsAGuessThatFails() {
    try (Desk edgex = new Desk(Venue.EDGEX_V2)) {
      edgex.always("getOrders", Fault.rewrite(body -> body.replace("\"size\"", "\"amount\"")));

      StreamFault renamed = StreamFault.rewrite(text -> text.replace("\"id\"", "\"key\""));
      edgex
          .sandbox
          .streams()
          .faults(
              frame -> Optional.of(renamed).filter(any -> frame.text().contains("ORDER_UPDATE")));

      assertThat(edgex.run(TRADE).words())
          .contains(
              "did not hold Private replies",
              "did not hold Private pushes",
              "\nheld Ending a subscription",
              "failed order by id",
              "ok order gone");
    }
  }

  @Test
  void removesTheOrderWhenInterrupted() {
    desk.sandbox.inject("getOrder", Fault.stallBefore());
    Running doctor = desk.start(TRADE);
    Desk.await(() ->
        desk.sandbox.requests().stream()
            .anyMatch(request -> request.operationId().equals("getOrder")));
    Result result = doctor.interrupt();

    assertThat(desk.sandbox.orders().get(0).state()).isEqualTo(SandboxOrder.State.CANCELED);
    assertThat(result.words()).contains("ok order gone");
    assertThat(result.status()).isEqualTo(130);
  }

  @Test
  void saysSoIfTheOrderTraded() {
    desk.sandbox.faults(request -> {
      if (request.operationId().equals("cancelOrder")) {
        desk.sandbox.fill(desk.sandbox.orders().get(0).id());
      }
      return Optional.empty();
    });

    assertThat(desk.run(TRADE).words()).contains("failed order gone it TRADED");
  }
}
