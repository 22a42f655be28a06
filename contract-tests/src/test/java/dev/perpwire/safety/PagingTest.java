package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Feature;
import dev.perpwire.IncompleteListException;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.Venue;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.BrokerFill;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.broker.model.KlineInterval;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.exapi.DoexClient;
import dev.perpwire.exapi.model.DoexListOrderHistoryRequest;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.wire.Paged;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A paged list is complete, or says that it is not. */
class PagingTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DOEX")
  void pagesAreFetchedOnlyAsTheyAreRead(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      List<String> ids = newestFirst(5, rig::place);
      Supplier<Stream<String>> open = openInPairs(rig);
      assertThat(rig.arrivals("listOpenOrders")).isEmpty();

      assertThat(open.get().limit(3)).isEqualTo(ids.subList(0, 3));
      assertThat(rig.arrivals("listOpenOrders")).hasSize(2);
      assertThat(open.get()).isEqualTo(ids);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void stopsAndLimitsAreMergedNewestFirstInEveryForm(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      Iterator<Boolean> stops = List.of(false, true, true, false, false, true).iterator();
      List<String> ids =
          newestFirst(
              6,
              () -> {
                rig.time.advance(Duration.ofSeconds(1));
                boolean stop = stops.next() && venue.supports(Feature.STOP_LIMIT_ORDERS);
                return rig.orders.place((stop ? rig.stop() : rig.limit()).build());
              });
      Paged<Order> open = rig.orders.open(rig.symbol);
      List<Order> pushed = new ArrayList<>();
      rig.join(open.forEachAsync(pushed::add));

      assertThat(List.of(open.toList(), rig.join(open.toListAsync()), pushed))
          .allSatisfy(orders -> assertThat(orders).map(Order::id).isEqualTo(ids));
    }
  }

  @Test
  void aShortPageIsNotTheEnd() {
    try (Rig rig = new Rig(Venue.BHEX)) {
      script(rig, "listOpenOrders", rows(9), rows(7, 6), rows());

      assertThat(openInPairs(rig).get()).containsExactly("9", "7", "6");
      assertThat(rig.arrivals("listOpenOrders"))
          .map(it -> it.parameter("orderId").orElse(""))
          .containsExactly("", "9", "6");
    }
  }

  @Test
  void anEmptyPageWithATokenIsNotTheEnd() {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      script(rig, "listOpenOrders", page("", "a"), page("{\"id\":\"1\"}", ""));

      assertThat(openInPairs(rig).get()).containsExactly("1");
    }
  }

  @Test
  void anIdCursorThatIsIgnoredIsAnErrorAndRepeatsNothing() {
    try (Rig rig = new Rig(Venue.ACE)) {
      rig.always("listOpenOrders", Fault.reply(200, rows(9, 8)));

      assertThat(readUntil(IncompleteListException.class, openInPairs(rig).get()))
          .containsExactly("9", "8");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 7})
  void tokensThatGoRoundInACircleAreAnError(int length) {
    try (Rig rig = new Rig(Venue.EDGEX_V2)) {
      String[] pages =
          IntStream.range(0, 30)
              .mapToObj(i -> page("", i < 3 ? "lead" + i : "t" + i % length))
              .toArray(String[]::new);
      script(rig, "listOpenOrders", pages);

      assertThat(readUntil(IncompleteListException.class, openInPairs(rig).get())).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DOEX")
  void aLaterPageFailsWithItsOwnType(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      newestFirst(3, rig::place);
      rig.sandbox.inject("listOpenOrders", Fault.rewrite(reply -> reply));
      rig.always("listOpenOrders", Fault.reply(401, ""));

      assertThat(readUntil(AuthenticationException.class, openInPairs(rig).get())).hasSize(2);
      assertThatThrownBy(() -> rig.join(rig.orders.open(rig.symbol).toListAsync()))
          .isInstanceOf(AuthenticationException.class);
    }
  }

  @Test
  void aCappedListThatIsFullIsDeliveredAndThenReported() {
    try (Rig rig = new Rig(Venue.DOEX)) {
      newestFirst(99, rig::place);
      assertThat(rig.orders.open(rig.symbol).toList()).hasSize(99);
      newestFirst(2, rig::place);

      assertThat(readUntil(IncompleteListException.class, rig.orders.open(rig.symbol).stream()))
          .hasSize(100);
    }
  }

  @Test
  void doexHistoryIsFollowedWhereTheVenueHonoursTheCursor() {
    try (Rig rig = new Rig(Venue.DOEX)) {
      script(rig, "listOrderHistory", rows(9, 8), rows(7), rows());

      assertThat(doexHistory(rig)).containsExactly("9", "8", "7");
    }
  }

  @Test
  void doexHistoryWithoutACursorIsCompleteOnlyIfItIsShort() {
    try (Rig rig = new Rig(Venue.DOEX)) {
      Supplier<Order> ended = () -> rig.orders.cancel(rig.place());
      List<String> one = newestFirst(1, ended);
      assertThat(doexHistory(rig)).isEqualTo(one);

      List<String> latest = newestFirst(2, ended);
      assertThat(readUntil(IncompleteListException.class, doexHistory(rig))).isEqualTo(latest);
    }
  }

  @Test
  void fillsStayBetweenTheirBoundsNewestFirst() {
    try (Rig rig = new Rig(Venue.BHEX)) {
      newestFirst(7, () -> rig.orders.place(rig.market(Side.BUY).build()));
      List<String> all = fills(rig, null, null);

      assertThat(all).hasSize(7).isSortedAccordingTo(Comparator.reverseOrder());
      assertThat(fills(rig, all.get(1), null)).isEqualTo(all.subList(2, 7));
      assertThat(fills(rig, null, all.get(5))).isEqualTo(all.subList(0, 5));
      assertThat(fills(rig, all.get(0), all.get(6))).isEqualTo(all.subList(1, 6));
    }
  }

  @Test
  void klinesArePagedBackwardsToTheirStart() {
    try (Rig rig = new Rig(Venue.ACE)) {
      long latest = Rig.START.truncatedTo(ChronoUnit.MINUTES).toEpochMilli();
      var request =
          dev.perpwire.broker.model.ListKlinesRequest.builder()
              .symbol(rig.symbol)
              .interval(KlineInterval.MINUTE_1)
              .startTime(latest - 9 * 60_000)
              .limit(4)
              .build();

      assertThat(rig.exchange.client(AceClient.class).market().listKlinesPaged(request).toList())
          .map(Kline::openTime)
          .isEqualTo(LongStream.range(0, 10).map(i -> latest - i * 60_000).boxed().toList());
      assertThat(rig.arrivals("listKlines")).hasSize(3);
    }
  }

  /** The ids of the open orders, from one paged list with two to a page. */
  private static Supplier<Stream<String>> openInPairs(Rig rig) {
    if (rig.isEdgex()) {
      var request = dev.perpwire.edgex.model.ListOpenOrdersRequest.builder().size(2).build();
      Paged<EdgexOrder> paged =
          rig.venue == Venue.EDGEX_V1
              ? rig.exchange.client(EdgexV1Client.class).orders().listOpenPaged(request)
              : rig.exchange.client(EdgexV2Client.class).orders().listOpenPaged(request);
      return () -> paged.stream().map(EdgexOrder::id);
    }
    var request =
        dev.perpwire.broker.model.ListOpenOrdersRequest.builder()
            .orderType(OrderKind.LIMIT)
            .limit(2)
            .build();
    Paged<BrokerOrder> paged =
        rig.venue == Venue.BHEX
            ? rig.exchange.client(BhexClient.class).orders().listOpenPaged(request)
            : rig.exchange.client(AceClient.class).orders().listOpenPaged(request);
    return () -> paged.stream().map(BrokerOrder::orderId);
  }

  private static Stream<String> doexHistory(Rig rig) {
    var request = DoexListOrderHistoryRequest.builder().orderType(OrderKind.LIMIT).limit(2).build();
    return rig.exchange.client(DoexClient.class).orders().listHistoryPaged(request).stream()
        .map(BrokerOrder::orderId);
  }

  private static List<String> fills(Rig rig, String fromId, String toId) {
    var request =
        dev.perpwire.broker.model.ListFillsRequest.builder()
            .fromId(fromId)
            .toId(toId)
            .limit(2)
            .build();
    return rig.exchange.client(BhexClient.class).orders().listFillsPaged(request).stream()
        .map(BrokerFill::tradeId)
        .toList();
  }

  private static List<String> newestFirst(int count, Supplier<Order> place) {
    List<String> ids = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ids.add(0, place.get().id());
    }
    return ids;
  }

  private static <T> List<T> readUntil(
      Class<? extends PerpwireException> failure, Stream<T> items) {
    List<T> read = new ArrayList<>();
    assertThatThrownBy(() -> items.forEach(read::add)).isInstanceOf(failure);
    return read;
  }

  private static void script(Rig rig, String operation, String... replies) {
    Stream.of(replies).forEach(reply -> rig.sandbox.inject(operation, Fault.reply(200, reply)));
  }

  private static String rows(int... ids) {
    return IntStream.of(ids).mapToObj(id -> "{\"orderId\":" + id + "}").toList().toString();
  }

  private static String page(String rows, String token) {
    return "{\"code\":\"SUCCESS\",\"data\":{\"dataList\":[%s],\"nextPageOffsetData\":\"%s\"}}"
        .formatted(rows, token);
  }
}
