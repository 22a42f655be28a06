package dev.perpwire.safety;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import com.google.gson.Gson;
import dev.perpwire.AuthenticationException;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.PerpwireException;
import dev.perpwire.StarkSigner;
import dev.perpwire.Venue;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.edgex.EdgexV1Client;
import dev.perpwire.edgex.EdgexV2Client;
import dev.perpwire.edgex.model.CancelOrdersRequest;
import dev.perpwire.internal.http.BaseUrls;
import java.io.IOException;
import java.math.BigInteger;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.RecordedRequest;
import okhttp3.mockwebserver.SocketPolicy;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.assertj.core.util.Throwables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No key, secret, passphrase or signature is ever shown. */
class SecretsTest {
  private static final List<String> SECRETS =
      List.of(StubVenue.API_KEY, StubVenue.SECRET, StubVenue.PASSPHRASE, StubVenue.PRIVATE_KEY);
  private static final Map<String, UnaryOperator<String>> ECHOES =
      Map.of(
          "plain", text -> text,
          "upper case", text -> text.toUpperCase(Locale.ROOT),
          "cut", text -> text.substring(3, 15),
          "URL", text -> URLEncoder.encode(text, UTF_8),
          "URL twice", text -> URLEncoder.encode(URLEncoder.encode(text, UTF_8), UTF_8),
          "JSON", text -> new Gson().toJson(text).replace("/", "\\/").replaceAll("^\"|\"$", ""),
          "HTML",
              text ->
                  text.replace("&", "&amp;")
                      .replace("<", "&lt;")
                      .replace("\"", "&#34;")
                      .replace("/", "&#x2F;"));

  static Stream<String> echoes() {
    return ECHOES.keySet().stream().sorted();
  }

  @ParameterizedTest
  @MethodSource("echoes")
  void anEchoedSecretIsMasked(String form) throws IOException {
    String page = SECRETS.stream().map(ECHOES.get(form)).collect(joining("|"));
    try (StubVenue venue = new StubVenue(request -> StubVenue.ok(page).setResponseCode(403));
        EdgexV2Client client = StubVenue.edgex(venue.url()).build()) {
      assertThatThrownBy(client.account()::getAccount).hasMessageContaining("'***|***|***|***'");
    }
  }

  @Test
  void noLogOrStackTraceShowsWhatTheVenueEchoes(@TempDir Path folder) throws Exception {
    AtomicInteger calls = new AtomicInteger();
    Function<RecordedRequest, MockResponse> echo =
        request -> {
          List<String> known =
              request.getPath().startsWith("/api/") ? SECRETS : SECRETS.subList(0, 2);
          String text = signature(request) + " " + String.join(" ", known);
          String json = new Gson().toJson(text);
          String cut = "a request with signature=" + signature(request);
          return switch (calls.getAndIncrement() % 7) {
            case 0 ->
                StubVenue.ok(
                    "{\"code\":" + json + ",\"msg\":" + json + ",\"traceId\":" + json + "}");
            case 1 ->
                StubVenue.ok("<html>" + request.getPath() + request.getHeaders())
                    .setResponseCode(502);
            case 2 -> new MockResponse().setStatus("NOT-HTTP " + text);
            case 3 -> StubVenue.ok("{\"orderId\":1,\"price\":\"" + cut + "\"}");
            case 4 -> StubVenue.ok("{" + json + ":[}");
            case 5 ->
                StubVenue.ok(text + text)
                    .setSocketPolicy(SocketPolicy.DISCONNECT_DURING_RESPONSE_BODY);
            default -> StubVenue.ok(text);
          };
        };
    try (StubVenue venue = new StubVenue(echo)) {
      String printed =
          ChildJvm.run(
              folder, "-Dorg.slf4j.simpleLogger.defaultLogLevel=debug", Talker.class, venue.url());

      assertThat(printed)
          .contains("DEBUG", "placeOrder took", "cancelOrders took", "WARN", "Caused by", "***");
      Stream.concat(SECRETS.stream(), venue.requests.stream().map(SecretsTest::signature))
          .forEach(secret ->
              assertThat(printed)
                  .doesNotContain(secret.substring(0, 8), secret.substring(secret.length() - 8)));
    }
  }

  @Test
  void aSignersFailureIsMaskedAndNothingIsSent() throws IOException {
    StarkSigner leaky =
        new StarkSigner() {
          @Override
          public BigInteger publicKeyY() {
            return BigInteger.ONE;
          }

          @Override
          public byte[] sign(BigInteger hash) {
            throw new IllegalStateException("locked", new IOException(StubVenue.PRIVATE_KEY));
          }
        };
    try (StubVenue venue = new StubVenue(request -> StubVenue.ok("{}"));
        EdgexV1Client client =
            StubVenue.pointed(EdgexV1Client.builder(), venue.url())
                .credentials(Credentials.edgexV1("5", leaky))
                .build()) {
      Throwable failure = catchThrowable(client.orders()::listOpen);

      assertThat(failure)
          .isInstanceOf(AuthenticationException.class)
          .hasMessageContaining("locked");
      assertThat(Throwables.getStackTrace(failure)).doesNotContain(StubVenue.PRIVATE_KEY);
      assertThat(venue.requests).isEmpty();
    }
  }

  @Test
  void pastedWhitespaceIsStrippedFromVariables() throws IOException {
    Map<String, String> variables =
        Map.of("PERPWIRE_BHEX_API_KEY", "\ufeff key\r\n", "PERPWIRE_BHEX_SECRET", "\tsecret\u00a0");
    try (StubVenue venue = new StubVenue(request -> StubVenue.ok("{}"));
        BhexClient client =
            StubVenue.bhex(venue.url())
                .credentials(Credentials.fromEnv(Venue.BHEX, variables))
                .build()) {
      client.account().getBalances();

      String signed = venue.last().getRequestUrl().encodedQuery().split("&signature=", -1)[0];
      assertThat(venue.last().getHeader("X-BH-APIKEY")).isEqualTo("key");
      assertThat(signature(venue.last())).isEqualTo(SigningPropertyTest.hmac("secret", signed));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ACE,API_KEY",
    "DOEX,API_KEY",
    "EDGEX_V1,(ACCOUNT_ID|PRIVATE_KEY)",
    "EDGEX_V2,(ACCOUNT_ID|PRIVATE_KEY)"
  })
  void aMissingVariableIsNamed(Venue venue, String name) {
    assertThatThrownBy(() -> Credentials.fromEnv(venue, Map.of()))
        .hasMessageFindingMatch("PERPWIRE_" + venue + "_" + name + " is not set");
  }

  @Test
  void aMalformedKeyIsRefusedByNameAndNotShown() {
    String bad = "hunter2\r\nX-Injected: 1";
    String key = StubVenue.PRIVATE_KEY;
    Map<String, ThrowingCallable> cases =
        Map.of(
            "apiKey", () -> Credentials.hmac(bad, "s"),
            "secret", () -> Credentials.hmac("k", bad),
            "accountId", () -> Credentials.edgexV1(bad, key),
            "starkPrivateKey", () -> Credentials.edgexV1("5", "hunter2"),
            "passphrase", () -> Credentials.edgexV2("5", "k", "s", bad, key),
            "signerPrivateKey", () -> Credentials.edgexV2("5", "k", "s", "p", "hunter2"));

    cases.forEach((field, call) ->
        assertThatThrownBy(call)
            .isInstanceOf(IllegalArgumentException.class)
            .hasMessageStartingWith(field)
            .hasMessageNotContaining("hunter2")
            .hasNoCause());
  }

  @ParameterizedTest
  @ValueSource(strings = {"venue.invalid", "localhost.invalid", "127.0.0.1.invalid"})
  void plainHttpWithCredentialsNeedsAnOptIn(String host) {
    ClientBuilder<BhexClient> builder = StubVenue.bhex("http://" + host);

    assertThatThrownBy(builder::build).hasMessageContaining("allowPlainHttp");
    builder.allowPlainHttp().build().close();
    BhexClient.builder().baseUrl("http://" + host).build().close();
  }

  @ParameterizedTest
  @CsvSource({
    "127.0.0.1,false",
    "127.255.0.9,false",
    "[::1],false",
    "localhost,false",
    "127.0.0.256,true"
  })
  void onlyARealLoopbackAddressIsExempt(String host, boolean exposed) {
    assertThat(BaseUrls.isExposed(BaseUrls.parse("http://" + host))).isEqualTo(exposed);
  }

  @Test
  void aValueWithTheWordSignatureIsRefusedUnsent() throws IOException {
    try (StubVenue venue = new StubVenue(request -> StubVenue.ok(StubVenue.ORDER));
        BhexClient client = StubVenue.bhex(venue.url()).build()) {
      assertThatThrownBy(() ->
              client.orders().place(StubVenue.order().clientOrderId("my-signature-1").build()))
          .isInstanceOf(InvalidOrderException.class)
          .hasMessageContaining("'signature'");
      assertThat(venue.requests).isEmpty();
    }
  }

  private static String signature(RecordedRequest request) {
    String header = request.getHeader("X-edgeX-Signature");
    return header != null ? header : request.getRequestUrl().queryParameter("signature");
  }

  /** Prints all that a careless user might. */
  static final class Talker {
    public static void main(String[] arguments) {
      Credentials credentials = Credentials.hmac(StubVenue.API_KEY, StubVenue.SECRET);
      try (BhexClient bhex = StubVenue.bhex(arguments[0]).listener(System.out::println).build();
          EdgexV2Client edgex =
              StubVenue.edgex(arguments[0]).listener(System.out::println).build()) {
        System.out.println(List.of(credentials, bhex, edgex, StubVenue.edgex(arguments[0])));
        var cancel = CancelOrdersRequest.builder().orderIds(List.of("1")).build();
        for (int i = 0; i < 7; i++) {
          print(() -> bhex.orders().place(StubVenue.order().build()));
        }
        for (int i = 0; i < 7; i++) {
          print(() -> edgex.orders().cancel(cancel));
        }
      }
    }

    private static void print(Supplier<?> call) {
      try {
        System.out.println(call.get());
      } catch (PerpwireException e) {
        System.out.println(Throwables.getStackTrace(e));
      }
    }
  }
}
