package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static dev.perpwire.contract.Json.quoted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.perpwire.AuthenticationException;
import dev.perpwire.Venue;
import dev.perpwire.internal.generated.AceDocument;
import dev.perpwire.internal.generated.BhexDocument;
import dev.perpwire.internal.generated.DoexDocument;
import dev.perpwire.internal.generated.EdgexV1Document;
import dev.perpwire.internal.generated.EdgexV2Document;
import dev.perpwire.internal.wire.Document;
import dev.perpwire.internal.wire.Operation;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import retrofit2.Retrofit;

/** What Prism cannot see of a request: it ignores undeclared parameters and the case of names. */
class RequestWireTest {
  /** The client works these out. {@link EdgexOrderSigningTest} checks their values. */
  private static final Set<String> DERIVED =
      Set.of("l2Nonce", "l2Value", "l2LimitFee", "l2ExpireTime", "l2Signature", "signer");

  @ParameterizedTest
  @MethodSource("dev.perpwire.contract.Spec#everyEndpoint")
  void sendsExactlyTheDeclaredNamesWithTheGivenValues(Endpoint endpoint) {
    ScriptedVenue.Arrival sent = send(endpoint, endpoint.exampleRequest());
    JsonObject expected = endpoint.wireExample();

    if (endpoint.hasBody()) {
      JsonObject body = sent.json();
      assertThat(body.keySet()).isEqualTo(expected.keySet());
      body.keySet().removeAll(DERIVED);
      expected.keySet().removeAll(DERIVED);
      assertThat(body).isEqualTo(expected);
      assertThat(sent.query()).isEmpty();
      assertThat(sent.headers().get("Content-Type")).startsWith("application/json");
    } else {
      assertThat(sent.parameters().replace("%2C", ",").split("&", -1))
          .containsExactlyInAnyOrder(queryOf(expected).split("&", -1));
      assertThat(sent.body()).isEmpty();
    }
    assertCarriesCredentialsOnlyIfSigned(endpoint, sent);
  }

  @ParameterizedTest
  @MethodSource("dev.perpwire.contract.Spec#everyEndpoint")
  void weightAndFlagsReachJava(Endpoint endpoint) {
    Operation<?, ?> operation = describe(endpoint);

    assertThat(operation.id()).isEqualTo(endpoint.id());
    assertThat(operation.weight()).isEqualTo(endpoint.definition().get("x-weight").getAsInt());
    assertThat(operation.readOnly()).isEqualTo(endpoint.isReadOnly());
    assertThat(operation.signed()).isEqualTo(endpoint.isSigned());
    assertThat(operation.spendsOrder())
        .isEqualTo(Json.flag(endpoint.definition(), "x-spends-order"))
        .isEqualTo(endpoint.method().startsWith("place"));
  }

  @ParameterizedTest
  @CsvSource({
    "BHEX, cancelAllOrders, 5, false",
    "BHEX, listOrderHistory, 5, true",
    "ACE, listFills, 5, true",
    "ACE, listPositions, 5, true",
    "ACE, getBalances, 5, true",
    "ACE, placeOrderV2, 1, false",
    "ACE, getDepth, 0, true",
    "DOEX, listFills, 1, true",
    "EDGEX_V2, getMaxOrderSize, 1, true",
    "EDGEX_V2, setLeverage, 1, false",
  })
  void weightsAreTheVenuesOwn(Venue venue, String id, int weight, boolean readOnly) {
    Operation<?, ?> operation = describe(Spec.of(venue).endpoint(id));

    assertThat(operation.weight()).isEqualTo(weight);
    assertThat(operation.readOnly()).isEqualTo(readOnly);
  }

  @ParameterizedTest
  @EnumSource
  void withoutCredentialsPublicCallsWorkAndSignedOnesAreNotSent(Venue which) {
    try (ScriptedVenue venue = new ScriptedVenue(which);
        AnyClient client = new AnyClient(which, venue.anonymous(AnyClient.builder(which)))) {
      client.call("getDepth");

      assertThatThrownBy(() -> client.call("listPositions"))
          .isInstanceOf(AuthenticationException.class)
          .hasMessageContaining("without credentials");
      assertThat(venue.received("getDepth")).hasSize(1);
      assertThat(venue.received("listPositions")).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"de-DE", "ar-EG", "th-TH-u-nu-thai", "tr-TR"})
  void decimalsLeaveAsPlainDigitsInEveryLocale(String tag) {
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Endpoint broker = Spec.of(Venue.BHEX).placement();
      Endpoint edgex = Spec.of(Venue.EDGEX_V1).placement();
      JsonObject tiny = object("{'price':'1E-8', 'quantity':'1.2E+7'}");
      JsonObject huge = object("{'price':'1E+5', 'size':'1E-7'}");

      assertThat(send(broker, Json.with(broker.leastRequest(), tiny)).query())
          .contains("&quantity=12000000&price=0.00000001&", "&timestamp=1538323200000&");
      ScriptedVenue.Arrival order = send(edgex, Json.with(edgex.exampleRequest(), huge));
      assertThat(order.body())
          .contains(
              quoted("'price':'100000'"),
              quoted("'size':'0.0000001'"),
              quoted("'l2Size':'0.0000001'"),
              quoted("'l2Value':'0.01'"))
          .isASCII();
      assertThat(order.headers().get("X-edgeX-Api-Signature")).matches("[0-9a-f]{192}");
    } finally {
      Locale.setDefault(usual);
    }
  }

  private static void assertCarriesCredentialsOnlyIfSigned(
      Endpoint endpoint, ScriptedVenue.Arrival sent) {
    Spec spec = endpoint.spec();
    boolean signed = endpoint.isSigned() || Json.flag(endpoint.definition(), "x-takes-identity");
    assertThat(sent.headers().names())
        .filteredOn(name -> name.matches("(?i)x-.*|authorization"))
        .containsExactlyInAnyOrderElementsOf(signed ? spec.credentialsIn("header") : List.of());
    assertThat(sent.url().queryParameterNames())
        .filteredOn(name -> !endpoint.inputs().containsKey(name))
        .containsExactlyElementsOf(signed ? spec.credentialsIn("query") : List.of());
  }

  private static ScriptedVenue.Arrival send(Endpoint endpoint, JsonObject request) {
    try (ScriptedVenue venue = new ScriptedVenue(endpoint.venue())) {
      venue.client().call(endpoint, request);
      return venue.only(endpoint.id());
    }
  }

  private static String queryOf(JsonObject parameters) {
    return parameters.entrySet().stream()
        .map(it -> it.getKey() + "=" + it.getValue().toString().replaceAll("[\\[\\]\"]", ""))
        .collect(Collectors.joining("&"));
  }

  private static Operation<?, ?> describe(Endpoint endpoint) {
    Venue venue = endpoint.venue();
    Document document =
        switch (venue) {
          case BHEX -> new BhexDocument();
          case ACE -> new AceDocument();
          case DOEX -> new DoexDocument();
          case EDGEX_V1 -> new EdgexV1Document();
          case EDGEX_V2 -> new EdgexV2Document();
        };
    String unused = "http://127.0.0.1/";
    Retrofit retrofit = new Retrofit.Builder().baseUrl(unused).callFactory(request -> null).build();
    try (AnyClient client = new AnyClient(venue, AnyClient.builder(venue).baseUrl(unused))) {
      return document.operation(client.request(endpoint, endpoint.exampleRequest()), retrofit);
    }
  }
}
