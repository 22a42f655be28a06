package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.perpwire.AuthenticationException;
import dev.perpwire.CallListener;
import dev.perpwire.ConnectionException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.CancelOrderRequest;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.GetOrdersByClientIdRequest;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Stream;
import okhttp3.Cache;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.RequestBody;
import okhttp3.Response;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.RecordedRequest;
import okhttp3.mockwebserver.SocketPolicy;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Neither OkHttp nor anything that a user adds to it can send a write twice. */
class NoResendTest {
  private static final int REFUSED_STREAM = 7;
  private static final int INTERNAL_ERROR = 2;

  static Stream<Arguments> provocations() {
    return Stream.of(Protocol.HTTP_1_1, Protocol.HTTP_2)
        .flatMap(protocol ->
            Stream.of(
                Arguments.of(protocol, "drop", socket(SocketPolicy.DISCONNECT_AFTER_REQUEST)),
                Arguments.of(protocol, "408", status(408)),
                Arguments.of(protocol, "503", status(503).setHeader("Retry-After", 0)),
                Arguments.of(protocol, "302", status(302).setHeader("Location", "/moved")),
                Arguments.of(protocol, "307", status(307).setHeader("Location", "/moved"))));
  }

  @Test
  void aWriteIsNotRepeatedOnANewConnectionAfterGoaway() throws IOException {
    MockResponse goAway =
        status(503).setHeader("Retry-After", 0).setSocketPolicy(SocketPolicy.DISCONNECT_AT_END);
    try (StubVenue venue = new StubVenue(Protocol.HTTP_2, writesGet(goAway));
        BhexClient client =
            StubVenue.bhex(venue.url()).httpClient(speaking(Protocol.HTTP_2).build()).build()) {
      assertThatThrownBy(() -> client.orders().place(StubVenue.order().build()))
          .isInstanceOf(OutcomeUnknownException.class);

      assertThat(venue.requests).map(RecordedRequest::getMethod).containsOnlyOnce("POST");
    }
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("provocations")
  void okHttpDoesNotRepeatAWrite(Protocol protocol, String name, MockResponse reply)
      throws IOException {
    try (StubVenue venue = new StubVenue(protocol, writesGet(reply));
        BhexClient client =
            StubVenue.bhex(venue.url()).httpClient(speaking(protocol).build()).build()) {
      assertEachIsSentOnce(venue, client);
    }
  }

  /** Its repeat would be neither paid for nor held up by a ban. */
  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("provocations")
  void okHttpDoesNotRepeatAReadByItself(Protocol protocol, String name, MockResponse reply)
      throws IOException {
    AtomicInteger arrived = new AtomicInteger();
    List<CallListener.Event> events = new CopyOnWriteArrayList<>();
    try (StubVenue venue =
            new StubVenue(
                protocol, it -> arrived.incrementAndGet() == 2 ? reply : StubVenue.ok("{}"));
        BhexClient client =
            StubVenue.bhex(venue.url())
                .httpClient(speaking(protocol).build())
                .listener(events::add)
                .build()) {
      client.account().getBalances();

      var _ = catchThrowable(client.account()::getBalances);

      assertThat(events).filteredOn(it -> it.failure().isPresent()).hasSize(1);
      assertThat(events)
          .filteredOn(it -> it.operation().equals("getBalances"))
          .hasSize(arrived.get());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {REFUSED_STREAM, INTERNAL_ERROR})
  void aResetStreamIsNotRepeated(int errorCode) throws IOException {
    AtomicInteger sent = new AtomicInteger();
    // The server resets before it reads, so the attempts are counted on their way out.
    OkHttpClient.Builder http =
        speaking(Protocol.HTTP_2)
            .addNetworkInterceptor(chain -> {
              sent.addAndGet(chain.request().method().equals("POST") ? 1 : 0);
              return chain.proceed(chain.request());
            });
    try (StubVenue venue = new StubVenue(Protocol.HTTP_2, request -> StubVenue.ok("{}"));
        BhexClient client = StubVenue.bhex(venue.url()).httpClient(http.build()).build()) {
      client.account().getBalances();
      venue.beforeReading(socket(SocketPolicy.RESET_STREAM_AT_START).setHttp2ErrorCode(errorCode));

      assertThatThrownBy(() -> client.orders().place(StubVenue.order().build()))
          .isInstanceOf(
              errorCode == REFUSED_STREAM
                  ? ConnectionException.class
                  : OutcomeUnknownException.class)
          .hasMessageContaining("stream was reset");
      assertThat(sent).hasValue(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HTTP_1_1", "HTTP_2"})
  void aUsersRetryingInterceptorCannotRepeatAWrite(Protocol protocol) throws IOException {
    Interceptor retrying =
        chain -> {
          chain.proceed(chain.request()).close();
          return chain.proceed(chain.request());
        };
    OkHttpClient http = speaking(protocol).addInterceptor(retrying).build();
    try (StubVenue venue = new StubVenue(protocol, writesGet(status(500)));
        BhexClient client = StubVenue.bhex(venue.url()).httpClient(http).build()) {
      assertEachIsSentOnce(venue, client);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"HTTP_1_1", "HTTP_2"})
  void aUsersAuthenticatorCannotRepeatAWrite(Protocol protocol) throws IOException {
    OkHttpClient http =
        speaking(protocol)
            .authenticator((route, response) ->
                response.request().newBuilder().post(RequestBody.create(new byte[0])).build())
            .build();
    try (StubVenue venue = new StubVenue(protocol, writesGet(status(401)));
        BhexClient client = StubVenue.bhex(venue.url()).httpClient(http).build()) {
      assertThatThrownBy(() -> client.orders().place(StubVenue.order().build()))
          .isInstanceOf(AuthenticationException.class);
      assertThat(venue.requests).hasSize(1);
    }
  }

  @Test
  void anInterceptorThatBreaksAfterSendingLeavesTheOrderToBeFound() throws IOException {
    Interceptor broken =
        chain -> {
          Response response = chain.proceed(chain.request());
          if (chain.request().method().equals("POST")) {
            response.close();
            throw new NoClassDefFoundError("metrics");
          }
          return response;
        };
    OkHttpClient http = new OkHttpClient.Builder().addInterceptor(broken).build();
    try (StubVenue venue = new StubVenue(request -> StubVenue.ok(StubVenue.ORDER));
        BhexClient client =
            StubVenue.bhex(venue.url())
                .httpClient(http)
                .resolveTimeout(Duration.ofSeconds(20))
                .build()) {
      assertThat(client.orders().place(StubVenue.order().build()).orderId()).isEqualTo("77");
    }
  }

  @Test
  void theTimeoutCoversAReplyThatTrickles() throws IOException {
    MockResponse slow =
        StubVenue.ok(" ".repeat(5_000) + "{}").throttleBody(1, 10, TimeUnit.MILLISECONDS);
    try (StubVenue venue = new StubVenue(request -> slow);
        BhexClient client = StubVenue.bhex(venue.url()).timeout(Duration.ofMillis(100)).build()) {
      assertThatThrownBy(client.account()::getBalances)
          .isInstanceOfAny(UnreadableReplyException.class, ConnectionException.class)
          .hasStackTraceContaining("InterruptedIOException: timeout");
    }
  }

  @Test
  void aUsersCacheNeverAnswersALookUp(@TempDir Path folder) throws IOException {
    MockResponse none =
        StubVenue.ok("{\"code\":\"SUCCESS\",\"data\":[]}").setHeader("Cache-Control", "max-age=60");
    try (Cache cache = new Cache(folder.toFile(), 1 << 20);
        StubVenue venue = new StubVenue(request -> none);
        EdgexV2Client client =
            StubVenue.edgex(venue.url())
                .httpClient(new OkHttpClient.Builder().cache(cache).build())
                .build()) {
      var lookUp = GetOrdersByClientIdRequest.builder().clientOrderIds(List.of("c1")).build();
      client.orders().getByClientId(lookUp);
      client.orders().getByClientId(lookUp);

      assertThat(venue.requests).hasSize(2);
    }
  }

  private static void assertEachIsSentOnce(StubVenue venue, BhexClient client) {
    var order = StubVenue.order().build();
    var cancel = CancelOrderRequest.builder().orderType(OrderKind.LIMIT).orderId("77").build();
    List<ThrowingCallable> writes =
        List.of(() -> client.orders().place(order), () -> client.orders().cancel(cancel));
    for (ThrowingCallable write : writes) {
      client.account().getBalances(); // OkHttp is keenest to repeat on a connection that it reused.
      assertThatThrownBy(write).isInstanceOf(OutcomeUnknownException.class);
    }
    client.account().getBalances();
    assertThatThrownBy(client.orders().placeAsync(order)::join)
        .hasCauseInstanceOf(OutcomeUnknownException.class);

    assertThat(venue.requests).map(RecordedRequest::getPath).doesNotContain("/moved");
    assertThat(venue.requests)
        .map(RecordedRequest::getMethod)
        .filteredOn(method -> !method.equals("GET"))
        .containsExactly("POST", "DELETE", "POST");
  }

  private static OkHttpClient.Builder speaking(Protocol protocol) {
    return StubVenue.trusting()
        .addNetworkInterceptor(chain -> {
          if (chain.connection().protocol() != protocol) {
            throw new IOException("The connection does not speak " + protocol);
          }
          return chain.proceed(chain.request());
        });
  }

  private static Function<RecordedRequest, MockResponse> writesGet(MockResponse reply) {
    return request -> request.getMethod().equals("GET") ? StubVenue.ok("{}") : reply;
  }

  private static MockResponse status(int code) {
    return new MockResponse().setResponseCode(code);
  }

  private static MockResponse socket(SocketPolicy policy) {
    return new MockResponse().setSocketPolicy(policy);
  }
}
