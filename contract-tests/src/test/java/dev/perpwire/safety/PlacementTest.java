package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.perpwire.CallListener;
import dev.perpwire.ClientBuilder;
import dev.perpwire.ConnectionException;
import dev.perpwire.DuplicateOrderException;
import dev.perpwire.InsufficientFundsException;
import dev.perpwire.Order;
import dev.perpwire.OrderType;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.RateLimitException;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.Venue;
import dev.perpwire.internal.broker.AcePlugin;
import dev.perpwire.internal.session.Placements;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.SandboxOrder;
import java.io.IOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A placement ends in the order, a definite failure or an unknown outcome, and is sent once. */
class PlacementTest {
  static Stream<Arguments> everyVenueAndForm() {
    return Stream.of(Venue.values())
        .flatMap(venue -> Stream.of(Form.values()).map(form -> Arguments.of(venue, form)));
  }

  @ParameterizedTest
  @MethodSource("everyVenueAndForm")
  void anAcceptedOrderIsFoundWhateverBecameOfTheReply(Venue venue, Form form) {
    try (Rig rig = new Rig(venue)) {
      List<String> ids = new ArrayList<>();
      for (Fault fault : Faults.AFTER) {
        rig.sandbox.inject(rig.placement(), fault);
        ids.add(form.place(rig));
      }

      assertThat(rig.sandbox.orders()).map(SandboxOrder::id).isEqualTo(ids);
      assertThat(rig.arrivals(rig.placement())).hasSameSizeAs(ids);
    }
  }

  @ParameterizedTest
  @MethodSource("everyVenueAndForm")
  void notFoundProvesNothing(Venue venue, Form form) {
    try (Rig rig = new Rig(venue, client -> client.resolveTimeout(Duration.ofMillis(50)))) {
      for (Fault fault : Faults.BEFORE) {
        rig.sandbox.inject(rig.placement(), fault);

        OutcomeUnknownException unknown = unknown(() -> form.place(rig));

        List<ReceivedRequest> sent = rig.arrivals(rig.placement());
        assertThat(sent.getLast().parameters())
            .containsValue(unknown.clientOrderId().orElseThrow());
        assertThat(unknown.lookups()).as("%s", fault).hasSize(2);
      }
      assertThat(rig.arrivals(rig.placement())).hasSameSizeAs(Faults.BEFORE);
    }
  }

  @ParameterizedTest
  @MethodSource("everyVenueAndForm")
  void aRefusalIsDefiniteAndNeitherRepeatedNorLookedUp(Venue venue, Form form) {
    try (Rig rig = new Rig(venue)) {
      String code = rig.isEdgex() ? "\"INSUFFICIENT_BALANCE\"" : "-1131";
      rig.sandbox.inject(rig.placement(), Fault.reply(400, "{\"code\":" + code + "}"));
      rig.sandbox.inject(rig.placement(), Fault.rateLimited(Duration.ofSeconds(1)));
      rig.sandbox.inject(rig.placement(), Fault.banned());

      assertThatThrownBy(() -> form.place(rig)).isInstanceOf(InsufficientFundsException.class);
      assertThatThrownBy(() -> form.place(rig)).isInstanceOf(RateLimitException.class);
      assertThatThrownBy(() -> form.place(rig)).isInstanceOf(RateLimitException.class);

      assertThat(rig.arrivals(rig.placement())).hasSize(3);
      assertThat(rig.arrivals(rig.lookUp())).isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aStalledPlacementIsSettledToo(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.stallAfter());
      rig.sandbox.inject(rig.placement(), Fault.stallBefore());

      String id = rig.place().id();

      assertThat(rig.time.elapsed()).hasSeconds(15);
      assertThat(unknown(rig::place)).hasMessageContaining("timeout");
      assertThat(rig.sandbox.orders()).map(SandboxOrder::id).containsExactly(id);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void looksWithBackOffUntilTheResolveTimeout(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.acceptLate(Duration.ofSeconds(21)));

      OutcomeUnknownException unknown = unknown(rig::place);

      assertThat(rig.time.elapsed()).hasSeconds(20);
      List<Long> millis =
          unknown.lookups().stream().map(it -> Long.valueOf(it.split(" ", -1)[1])).toList();
      assertThat(millis.get(1)).isBetween(50L, 100L);
      assertThat(millis.get(7) - millis.get(6)).isBetween(1000L, 2000L);
      assertThat(unknown.lookups()).first().isEqualTo("after 0 ms: not found");
      rig.time.advance(Duration.ofSeconds(1));
      Order late = rig.orders.getByClientId(rig.symbol, unknown.clientOrderId().orElseThrow());
      assertThat(rig.sandbox.orders()).map(SandboxOrder::id).containsExactly(late.id());
    }
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "DOEX")
  void aStopIsLookedForAmongStops(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.dropAfter());

      Order order = rig.orders.place(rig.stop().build());

      assertThat(order.type()).isEqualTo(OrderType.STOP_LIMIT);
      assertThat(rig.sandbox.orders()).map(SandboxOrder::id).containsExactly(order.id());
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anOrderThatHasEndedAlreadyIsFound(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.always(rig.placement(), Fault.dropAfter());

      Order filled = rig.orders.place(rig.market(Side.BUY).build());
      Order closing = rig.orders.place(rig.market(Side.SELL).reduceOnly(true).build());
      Order expired = rig.orders.place(rig.limit().timeInForce(TimeInForce.IOC).build());

      assertThat(rig.sandbox.orders())
          .noneMatch(order -> order.state() == SandboxOrder.State.OPEN)
          .map(SandboxOrder::id)
          .containsExactly(filled.id(), closing.id(), expired.id());
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aPostOnlyOrderIsRecognisedAsOurs(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.dropAfter());

      Order order = rig.orders.place(rig.limit().timeInForce(TimeInForce.POST_ONLY).build());

      assertThat(rig.sandbox.orders()).map(SandboxOrder::id).containsExactly(order.id());
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void lookingGoesOnAfterFailedLookUps(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.dropAfter());
      for (Fault fault :
          List.of(
              Fault.serverErrorBefore(),
              Fault.htmlAfter(),
              Fault.reply(401, ""),
              Fault.rateLimited(Duration.ofSeconds(2)))) {
        rig.sandbox.inject(rig.lookUp(), fault);
      }

      String id = rig.place().id();

      assertThat(rig.sandbox.orders()).map(SandboxOrder::id).containsExactly(id);
      assertThat(rig.arrivals(rig.lookUp())).hasSize(5);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aFailedLookUpIsNotTheOrdersFailure(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      rig.sandbox.inject(rig.placement(), Fault.dropAfter());
      rig.always(rig.lookUp(), Fault.banned());

      assertThat(unknown(rig::place).lookups()).first().asString().containsAnyOf("HTTP 418", "ban");
      assertThat(rig.arrivals(rig.lookUp())).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anOrderFoundWithOtherTermsMeansAReusedId(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      Order first = rig.orders.place(rig.limit().clientOrderId("c1").build());
      rig.always(rig.placement(), Fault.dropAfter());

      Map.of(
              "price", rig.limit(1, new BigDecimal("59000")),
              "quantity|size", rig.limit(2, Rig.PRICE),
              "side", rig.market(Side.SELL),
              "time in force", rig.limit().timeInForce(TimeInForce.FOK))
          .forEach((term, order) ->
              assertThatThrownBy(() -> rig.orders.place(order.clientOrderId("c1").build()))
                  .isInstanceOf(DuplicateOrderException.class)
                  .hasMessageContaining(first.id())
                  .hasMessageFindingMatch(term));
      assertThat(rig.sandbox.orders()).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void anOrderThatCouldNotConnectHasDefinitelyFailed(Venue venue) throws IOException {
    Socket deaf = new Socket(); // Holds a port without listening on it.
    deaf.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
    Interceptor divertWrites =
        chain -> {
          Request request = chain.request();
          HttpUrl closed = request.url().newBuilder().port(deaf.getLocalPort()).build();
          return chain.proceed(
              request.method().equals("GET") ? request : request.newBuilder().url(closed).build());
        };
    OkHttpClient lent = new OkHttpClient.Builder().addInterceptor(divertWrites).build();
    try (deaf;
        Rig rig = new Rig(venue, Rig.Real.SOCKETS, client -> client.httpClient(lent))) {
      for (Form form : Form.values()) {
        assertThatThrownBy(() -> form.place(rig))
            .isInstanceOf(ConnectionException.class)
            .hasMessageStartingWith(rig.placement() + " was not sent");
      }
    }
  }

  @ParameterizedTest
  @EnumSource(Venue.class)
  void aListenerThatThrowsCannotLoseTheVerdict(Venue venue) {
    CallListener broken =
        event -> {
          throw new StackOverflowError();
        };
    try (Rig rig = new Rig(venue, client -> client.listener(broken))) {
      List<String> ids = Stream.of(Form.values()).map(form -> form.place(rig)).toList();

      assertThat(rig.sandbox.orders()).map(SandboxOrder::id).isEqualTo(ids);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE", "DOEX"})
  void anAcceptanceWithOddDetailsIsStillAnAcceptance(Venue venue) {
    try (Rig rig = new Rig(venue)) {
      String odd = "{'orderId':7,'time':9223372036854775807,'side':'X','status':'Y','origQty':-1}";
      rig.sandbox.inject(rig.placement(), Fault.reply(200, odd.replace('\'', '"')));

      assertThat(rig.place().id()).isEqualTo("7");
    }
  }

  @Test
  void theListenerHearsOfEachExchangeWithItsTimeAndOutcome() {
    try (Rig rig = new Rig(Venue.BHEX)) {
      rig.place();
      rig.events.clear();
      rig.sandbox.inject("placeOrder", Fault.dropAfter());
      rig.always(
          "getOrder",
          Fault.rewrite(reply -> {
            rig.time.advance(Duration.ofMillis(40));
            return reply;
          }));

      rig.place();

      // The client's own readings, such as of the time, may be reported later.
      assertThat(rig.events)
          .filteredOn(it -> it.operation().endsWith("Order"))
          .map(it ->
              tuple(
                  it.operation(),
                  it.elapsed().toMillis(),
                  it.httpStatus(),
                  it.failure().isPresent()))
          .containsExactly(
              tuple("placeOrder", 0L, OptionalInt.empty(), true),
              tuple("getOrder", 40L, OptionalInt.of(200), false));
    }
  }

  @Test
  void generatedIdsAreUniqueAcrossThreads() {
    Placements placements =
        new ClientBuilder<>(new AcePlugin()::open)
            .baseUrl("http://127.0.0.1:9")
            .build()
            .session()
            .placements();
    assertThat(
            IntStream.range(0, 16)
                .mapToObj(thread ->
                    CompletableFuture.supplyAsync(
                        () ->
                            Stream.generate(() -> placements.clientOrderId(null))
                                .limit(5_000)
                                .toList(),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .flatMap(ids -> ids.join().stream())
                .distinct()
                .count())
        .isEqualTo(80_000);
  }

  static OutcomeUnknownException unknown(ThrowingCallable call) {
    return assertThatExceptionOfType(OutcomeUnknownException.class).isThrownBy(call).actual();
  }
}
