package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Exchange;
import dev.perpwire.ExitListener;
import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A time limit is kept whatever the venue does, and is used in full. */
@ParameterizedClass
@EnumSource(Venue.class)
class TimeLimitTest {
  private static final Duration LIMIT = Duration.ofSeconds(7);

  @Parameter Venue venue;

  @Test
  void everyCallWithALimitEndsAtIt() {
    ExitListener silent = new ExitListener() {};
    List<BiConsumer<Exchange, Order>> calls =
        List.of(
            (exchange, order) -> exchange.account().flatten(LIMIT),
            (exchange, order) -> exchange.orders().cancelAll(),
            (exchange, order) -> exchange.orders().cancelAll(order.symbol()),
            (exchange, order) -> exchange.orders().cancelAll(LIMIT, silent),
            (exchange, order) -> exchange.orders().cancelAll(order.symbol(), LIMIT, silent),
            (exchange, order) -> exchange.orders().cancelEach(List.of(order)),
            (exchange, order) -> exchange.orders().awaitFinal(order, LIMIT));
    List<Fault> faults =
        List.of(
            Fault.stallBefore(),
            Fault.serverErrorBefore(),
            Fault.reply(401, "<html>A gateway's page</html>"),
            Fault.reply(403, "<html>A gateway's page</html>"),
            Fault.refuse(418, Duration.ofMinutes(1)),
            Fault.rateLimited(Duration.ofSeconds(12)));
    for (BiConsumer<Exchange, Order> call : calls) {
      for (Fault fault : faults) {
        for (boolean isNewClient : List.of(false, true)) {
          try (Rig rig = new Rig(venue, client -> client.resolveTimeout(LIMIT));
              Exchange fresh = rig.client().resolveTimeout(LIMIT).build()) {
            Order order = rig.place();
            rig.sandbox.faults(request -> Optional.of(fault));

            Throwable failure =
                catchThrowable(() -> call.accept(isNewClient ? fresh : rig.exchange, order));

            assertThat(rig.time.elapsed())
                .as(
                    "call %d, %s, new client %s: %s",
                    calls.indexOf(call), fault, isNewClient, failure)
                .isCloseTo(LIMIT, Duration.ofMillis(10));
          }
        }
      }
    }
  }

  @Test
  void aBanOrARefusedKeyThatEndsInTimeIsSatOut() {
    for (Fault fault : List.of(Fault.refuse(418, Duration.ofSeconds(20)), Fault.reply(401, "no"))) {
      try (Rig rig = new Rig(venue)) {
        rig.buy(1);
        rig.place();
        rig.sandbox.faults(
            request -> Optional.of(fault).filter(any -> rig.time.elapsed().toSeconds() < 19));

        assertThat(rig.exchange.account().flatten(Duration.ofSeconds(25)).isFlat()).isTrue();
      }
    }
  }

  @Test
  void aKeyThatHasNeverWorkedIsGivenUpOn() {
    try (Rig rig = new Rig(venue)) {
      String refusal = rig.isEdgex() ? "{\"code\":\"INVALID_API_KEY\"}" : "{\"code\":-2015}";
      rig.sandbox.faults(request -> Optional.of(Fault.reply(401, refusal)));

      FlattenResult result = rig.exchange.account().flatten();

      assertThat(result.problems())
          .isNotEmpty()
          .allMatch(it -> it.reason() instanceof AuthenticationException);
      assertThat(rig.time.elapsed()).isLessThan(Duration.ofSeconds(6));
    }
  }

  @Test
  void theUsualLimitOfCancelAllStartsAnewWhileOrdersGo() {
    RateBudget budget = RateBudget.unlimited().withRequests(3, Duration.ofSeconds(1));
    try (Rig rig = new Rig(venue);
        Exchange slow =
            rig.client().rateBudget(budget).resolveTimeout(Duration.ofSeconds(4)).build()) {
      int count = rig.isEdgex() ? 400 : 40;
      List<Order> orders = Stream.generate(rig::place).limit(count).toList();

      assertThat(slow.orders().cancelEach(orders).canceled()).hasSize(count);
      assertThat(rig.time.elapsed()).isGreaterThan(Duration.ofSeconds(4));
    }
  }
}
