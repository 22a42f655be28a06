package dev.perpwire.exchange;

import static dev.perpwire.exchange.Desk.dec;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Exchange;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderType;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RateBudget;
import dev.perpwire.Side;
import dev.perpwire.TriggerPassedException;
import dev.perpwire.UnavailableException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxOrder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** BHEX and ACE take a stop's direction from where the price stands, which opens at 65,000. */
@ParameterizedClass
@EnumSource(names = {"BHEX", "ACE"})
class BrokerStopsTest {
  @Parameter Venue venue;
  @AutoClose Desk desk;

  @BeforeEach
  void holdALong() {
    desk = new Desk(venue, sandbox -> sandbox.matching(true));
    desk.place(desk.atMarket(Side.BUY, 10));
  }

  @Test
  void aStopWhoseTriggerHasBeenPassedIsNotSent() {
    moveTo("63900");
    int before = desk.writes().size();

    assertThat(List.of(stopLoss("64000"), desk.limit(Side.BUY, 10, "64000").stopAt(dec("63000"))))
        .allSatisfy(stop ->
            assertThatThrownBy(() -> desk.place(stop))
                .isInstanceOf(TriggerPassedException.class)
                .hasMessageEndingWith("It was not sent"));
    assertThat(desk.writes()).hasSize(before);
  }

  @Test
  void aStopThatThePricePassesOnItsWayIsTakenBack() {
    desk.before("placeOrder", () -> moveTo("63900"));

    assertThatThrownBy(() -> desk.place(stopLoss("64000")))
        .isInstanceOf(TriggerPassedException.class)
        .hasMessageEndingWith("has been cancelled");
    assertThat(desk.stillOpen()).isEmpty();
  }

  @Test
  void aStopThatFiresAtOnceIsPlaced() {
    AtomicInteger readings = new AtomicInteger();
    desk.sandbox.faults(request -> {
      if (request.operationId().equals("listTickers") && readings.incrementAndGet() == 2) {
        moveTo("63900");
      }
      return Optional.empty();
    });

    assertThat(desk.place(stopLoss("64000")).type()).isEqualTo(OrderType.STOP_LIMIT);
    assertThat(desk.sandbox.positions()).isEmpty();
  }

  @Test
  void aCancelThatIsRefusedAtFirstIsTriedAgain() {
    desk.sandbox.inject("cancelOrder", Fault.rateLimited(Duration.ofSeconds(1)));
    desk.before("placeOrder", () -> moveTo("63900"));

    assertThatThrownBy(() -> desk.place(stopLoss("64000")))
        .isInstanceOf(TriggerPassedException.class);
    assertThat(desk.requests("cancelOrder")).hasSize(2);
  }

  @Test
  void aStopThatCannotBeTakenBackIsInDoubt() {
    desk.always("cancelOrder", Fault.serverErrorBefore());
    desk.before("placeOrder", () -> moveTo("63900"));

    assertThatThrownBy(() -> desk.place(stopLoss("64000")))
        .isInstanceOf(OutcomeUnknownException.class)
        .hasMessageContaining("the wrong way round");
  }

  @Test
  void thePriceIsReadAfterTheWaitForTheBudget() {
    RateBudget onePerWindow = RateBudget.unlimited().withOrders(1, Duration.ofMinutes(1));
    try (Exchange frugal = desk.client().rateBudget(onePerWindow).build()) {
      frugal.orders().place(desk.limit(Side.BUY, 1, "60000").build());
      var stop = frugal.orders().placeAsync(stopLoss("64000").build());
      desk.pass(Duration.ofSeconds(5));
      moveTo("63900");

      assertThatThrownBy(() -> desk.join(stop)).cause().hasMessageEndingWith("It was not sent");
    }
  }

  @Test
  void withoutAPriceNoStopIsSent() {
    desk.always("listTickers", Fault.serverErrorBefore());

    assertThatThrownBy(() -> desk.place(stopLoss("64000")))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("The stop was not sent");
    assertThat(desk.stillOpen()).isEmpty();
  }

  @Test
  void aMoveThatWouldBeRefusedLeavesTheOldStop() {
    Order stop = desk.place(stopLoss("63000"));
    moveTo("63900");
    assertThatThrownBy(() -> desk.orders.replace(stop, stopLoss("64000").build()))
        .isInstanceOf(TriggerPassedException.class);

    desk.place(desk.atMarket(Side.SELL, 3).reduceOnly(true));
    assertThatThrownBy(() -> desk.orders.replace(stop, stopLoss("63500").build()))
        .isInstanceOf(InvalidOrderException.class)
        .hasMessageContaining("more than the 7 that it could close");

    desk.place(desk.atMarket(Side.SELL, 7).reduceOnly(true));
    assertThatThrownBy(() -> desk.orders.replace(stop, stopLoss("63500").build()))
        .isInstanceOf(InvalidOrderException.class);

    assertThat(desk.stillOpen()).map(SandboxOrder::id).containsExactly(stop.id());
  }

  @Test
  void nothingComesBetweenTheCancelOfAStopAndItsSuccessor() {
    Order stop = desk.place(stopLoss("63000"));

    desk.orders.replace(stop, stopLoss("63500").build());

    assertThat(
            desk.sandbox.requests().stream()
                .map(ReceivedRequest::operationId)
                .dropWhile(id -> !id.equals("cancelOrder"))
                .toList()
                .get(1))
        .startsWith("placeOrder");
  }

  private OrderRequest.Builder stopLoss(String trigger) {
    return OrderRequest.limit(desk.symbol, Side.SELL, desk.lots(10), dec("62000"))
        .stopAt(dec(trigger))
        .reduceOnly(true);
  }

  private void moveTo(String price) {
    desk.sandbox.setPrice(desk.symbol, dec(price));
  }
}
