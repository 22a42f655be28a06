package dev.perpwire.exchange;

import static dev.perpwire.exchange.Facts.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import dev.perpwire.CancelAllResult;
import dev.perpwire.IncompleteListException;
import dev.perpwire.Order;
import dev.perpwire.RejectedException;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.wire.Paged;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class LongListsTest {
  /** More than an edgeX page, and more than twice what DOEX shows. */
  private static final int MANY = 205;

  @ParameterizedTest
  @EnumSource(names = "DOEX", mode = EnumSource.Mode.EXCLUDE)
  void ordersAreListedCancelledAndListedAgainAcrossPages(Venue venue) {
    try (Desk desk = new Desk(venue, sandbox -> sandbox.checkSignatures(false))) {
      desk.always("listOpenOrders", Fault.rewrite(LongListsTest::shortened));
      desk.always("listOrderHistory", Fault.rewrite(LongListsTest::shortened));
      List<String> newestFirst = new ArrayList<>();
      for (int i = 0; i < MANY; i++) {
        newestFirst.add(0, desk.place(i % 3 == 0 ? desk.stop() : desk.bid()).id());
      }

      assertThat(desk.orders.open(desk.symbol)).map(Order::id).isEqualTo(newestFirst);
      assertThat(desk.orders.cancelAll(desk.symbol).canceled()).hasSize(MANY);
      assertThat(desk.stillOpen()).isEmpty();
      assertThat(desk.orders.history(desk.symbol)).map(Order::id).isEqualTo(newestFirst);
    }
  }

  @Test
  void doexSaysThatItsListIsCutAndCancelAllStillReachesTheRest() {
    try (Desk desk = doexWith(MANY)) {
      assertCutAt100(desk.orders.open(desk.symbol));

      CancelAllResult result = desk.orders.cancelAll(desk.symbol);

      assertThat(result.isComplete()).isTrue();
      assertThat(result.canceled()).hasSize(MANY);
      assertThat(desk.stillOpen()).isEmpty();
      assertCutAt100(desk.orders.history(desk.symbol));
    }
  }

  @Test
  void doexOrdersHiddenBehindStuckOnesAreOwnedUpTo() {
    try (Desk desk = doexWith(101)) {
      desk.always("cancelOrder", Fault.reply(400, "{\"code\":-1144,\"msg\":\"locked\"}"));

      CancelAllResult result = desk.orders.cancelAll(desk.symbol);

      assertThat(result.mayHaveOverlooked()).isTrue();
      assertThat(result.missed())
          .hasSize(100)
          .allMatch(m -> m.reason() instanceof RejectedException);
      assertThat(desk.requests("cancelOrder"))
          .as("four tries each, and then one at a time")
          .hasSizeBetween(400, 420);
    }
  }

  @ParameterizedTest
  @CsvSource({"LIMIT, true", "STOP, false"})
  void oneUnreadableListDoesNotSaveTheOthersOrders(String unreadable, boolean stopGoes) {
    try (Desk desk = new Desk(Venue.ACE)) {
      Order limit = desk.place(desk.bid());
      Order stop = desk.place(desk.stop());
      desk.sandbox.faults(request ->
          Optional.of(Fault.reply(400, "{\"code\":-1116,\"msg\":\"no\"}"))
              .filter(fault -> request.parameter("orderType").equals(Optional.of(unreadable))));

      CancelAllResult result = desk.orders.cancelAll(desk.symbol);

      assertThat(result.canceled()).map(Order::id).containsExactly((stopGoes ? stop : limit).id());
      assertHas(result, "mayHaveOverlooked=true isComplete=false");
    }
  }

  private static Desk doexWith(int orders) {
    Desk desk = new Desk(Venue.DOEX);
    IntStream.range(0, orders).forEach(each -> desk.place(desk.bid()));
    desk.pass(Duration.ofMinutes(1)); // The client no longer looks for them one by one.
    return desk;
  }

  private static void assertCutAt100(Paged<Order> orders) {
    List<Order> seen = new ArrayList<>();
    assertThatThrownBy(() -> orders.forEach(seen::add)).isInstanceOf(IncompleteListException.class);
    assertThat(seen).hasSize(100);
  }

  /** A broker's page holds 1,000, but may be shorter without being the last. */
  private static String shortened(String body) {
    if (!(JsonParser.parseString(body) instanceof JsonArray page)) {
      return body;
    }
    return page.asList().stream().limit(50).toList().toString();
  }
}
