package dev.perpwire.contract;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.PerpwireException;
import dev.perpwire.Venue;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.sandbox.ReplySchemas;
import dev.perpwire.sandbox.SandboxVenue;
import dev.perpwire.testing.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import okhttp3.HttpUrl;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every recorded or published REST reply, through the typed clients and against the documents. */
@Tag("shared")
class RecordedRepliesTest {
  private static final Path REFERENCE = Path.of(System.getProperty("perpwire.shared"));

  /** Replies of operations that no document models. */
  private static final Set<String> UNMODELLED =
      Set.of("ace-cmc-contracts.json", "ace-cmc-order-book.json");

  /** The file, the operation that it is played to, the status, and the failure. */
  private static final String ERRORS =
      """
      ace-error-missing-parameter-quote.json, getDepth,         400, InvalidRequest
      ace-error-unknown-path.json,            getDepth,         404, InvalidRequest
      ace-error-unknown-symbol-contract.json, listFundingRates, 400, InvalidRequest
      ace-error-unknown-symbol-quote.json,    getDepth,         400, UnknownSymbol
      v1-error-rate-limit.json,               placeOrder,       200, RateLimit
      v1-error-whitelist.json,                getAccount,       200, Authentication
      v1-error-invalid-signature.json,        getAccount,       401, Authentication
      v1-error-l2-value.json,                 placeOrder,       200, InvalidOrder
      v1-error-market-price.json,             placeOrder,       200, InvalidOrder
      v1-error-unsigned-leg.json,             placeOrder,       200, OutcomeUnknown
      v2-error-header-required.json,          getAccountAsset,  400, Authentication
      v2-error-invalid-api-key.json,          getAccount,       401, Authentication
      v2-error-invalid-depth-level.json,      getDepth,         200, InvalidRequest
      v2-error-page-size.json,                listKlines,       200, InvalidRequest
      """;

  /** The failures among the platform's replies, by their files' names. Its index has the status. */
  private static final Map<String, String> PLATFORM_FAILURES =
      Map.ofEntries(
          entry(".*-error-(1002|1005|1020|1022|2015).json", "Authentication"),
          entry(".*-error-1021.json", "ClockSkew"),
          entry(".*-error-1015.json", "RateLimit"),
          entry(".*-error-(1004|10009).json|rest-get-nope.txt", "InvalidRequest"),
          entry(".*-error-(100010|100011).json", "UnknownSymbol"),
          entry(".*-error-(1130|1132|1134|1156).json", "InvalidOrder"),
          entry(".*-error-1131.json", "InsufficientFunds"),
          entry(".*-error-1141.json", "DuplicateOrder"),
          entry(".*-error-1158.json|rest-post-(setRiskLimit|transfer)-2.json", "Rejected"),
          entry(".*-error-2013.json", "OrderNotFound"),
          entry(".*-error-(1139|1142).json", "OrderClosed"),
          entry("rest-get-.*-error-(1000|1006|1030).json", "Unavailable"),
          entry("rest-(post|delete)-.*-error-(1000|1146|1147|1149)(-.)?.json", "OutcomeUnknown"),
          entry("rest-unknown-host.txt", "UnreadableReply"),
          entry("rest-unknown-host-2.txt", "OutcomeUnknown"));

  static List<Arguments> documentedExamples() throws IOException {
    List<Arguments> examples = new ArrayList<>();
    String text = Files.readString(REFERENCE.resolve("documented-operations.json"));
    List<JsonObject> operations = Json.objects(JsonParser.parseString(text));
    for (JsonObject documented : operations) {
      Endpoint endpoint =
          Spec.named(Json.text(documented, "spec"))
              .endpointAt(Json.text(documented, "method"), Json.text(documented, "path"))
              .orElseThrow();
      documented
          .getAsJsonArray("examples")
          .forEach(reply -> examples.add(arguments(endpoint, reply)));
    }
    assertThat(operations).hasSize(78);
    assertThat(examples).hasSize(80);
    return examples;
  }

  /** All that no table here names, so a new file is read without being asked for. */
  static Stream<Recording> successes() {
    return replies()
        .filter(it -> !UNMODELLED.contains(it.name()) && !ERRORS.contains(it.name() + ","))
        .filter(it -> platformFailure(it).isEmpty());
  }

  static Stream<Recording> platformFailures() {
    return replies().filter(it -> platformFailure(it).isPresent());
  }

  static Stream<Recording> platformPlacements() {
    return successes()
        .filter(it -> it.isIn(Recording.PLATFORM) && it.request().contains("/order?"));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("documentedExamples")
  void aDocumentedExampleLosesNoValue(Endpoint endpoint, JsonElement reply) {
    assertLosesNothing(endpoint, reply.toString());
  }

  @ParameterizedTest
  @MethodSource("successes")
  void aReplyLosesNoValueAndFitsItsSchema(Recording reply) {
    assertThat(endpointOf(reply)).as("the operation that %s answers", reply).isPresent();
    Endpoint endpoint = endpointOf(reply).orElseThrow();

    assertLosesNothing(endpoint, reply.text());
    assertFits(endpoint, 200, reply);
  }

  @ParameterizedTest
  @CsvSource(textBlock = ERRORS)
  void anErrorIsItsTypedFailure(String file, String id, int status, String type) {
    Recording reply = replies().filter(it -> it.name().equals(file)).findAny().orElseThrow();
    Endpoint endpoint = Spec.named(reply.document()).endpoint(id);

    Failures.assertIs(failureOf(endpoint, status, reply), type, codeOf(reply), status);
    if (reply.isIn(Recording.ACCOUNT)) {
      assertFits(endpoint, status, reply);
    }
  }

  @ParameterizedTest
  @MethodSource("platformFailures")
  void aFailureOfThePlatformIsTyped(Recording reply) {
    int status = Integer.parseInt(reply.request().replaceFirst(".* HTTP ", ""));
    Endpoint endpoint =
        status == 404 ? Spec.of(Venue.BHEX).endpoint("ping") : endpointOf(reply).orElseThrow();
    String type = platformFailure(reply).orElseThrow();

    PerpwireException failure = failureOf(endpoint, status, reply);

    assertThat(failure.getClass().getSimpleName()).isEqualTo(type + "Exception");
    if (reply.name().contains("-error-")) {
      Failures.assertIs(failure, type, codeOf(reply), status);
    }
    if (reply.name().endsWith(".json")) {
      assertFits(endpoint, status, reply);
    }
  }

  /** The platform respells market, post-only and closing orders. */
  @ParameterizedTest
  @MethodSource("platformPlacements")
  void anOrderAsThePlatformShowsItIsKnownForOurOwn(Recording order) {
    HttpUrl sent = HttpUrl.get("http://127.0.0.1" + order.request().split(" ", -1)[1]);
    JsonObject request = new JsonObject();
    sent.queryParameterNames()
        .forEach(name -> request.addProperty(name, sent.queryParameter(name)));

    try (ScriptedVenue venue = new ScriptedVenue(Venue.BHEX)) {
      venue.reply("placeOrder", 500, "").reply("getOrder", 200, order.text());
      BrokerOrder found = venue.client().call(Spec.of(Venue.BHEX).placement(), request);

      assertThat(found.clientOrderId()).isEqualTo(sent.queryParameter("clientOrderId"));
    }
  }

  @Test
  void whatIsLeftOutIsReallyNotModelled() {
    assertThat(replies())
        .filteredOn(reply -> UNMODELLED.contains(reply.name()))
        .hasSameSizeAs(UNMODELLED)
        .allSatisfy(reply -> assertThat(endpointOf(reply)).isEmpty());
  }

  @Test
  void theEvidenceOfAnOperationFollowsItsRecordings() {
    assertThat(answeredIn(Recording.ACCOUNT))
        .filteredOn(it -> !it.id().equals("listPositionTerms")) // V1's rows say nothing of V2.
        .isNotEmpty()
        .allMatch(it -> evidence(it).equals("captured"));
    assertThat(answeredIn(Recording.PLATFORM))
        .allMatch(it -> evidence(it).matches("captured|server-run"))
        .containsExactlyInAnyOrderElementsOf(
            Spec.of(Venue.BHEX).endpoints().stream()
                .filter(it -> !evidence(it).equals("vendor-doc"))
                .toList());
  }

  private static List<Endpoint> answeredIn(String folder) {
    return successes()
        .filter(reply -> reply.isIn(folder))
        .map(reply -> endpointOf(reply).orElseThrow())
        .distinct()
        .toList();
  }

  private static String evidence(Endpoint endpoint) {
    return Json.text(endpoint.definition(), "x-evidence");
  }

  private static PerpwireException failureOf(Endpoint endpoint, int status, Recording reply) {
    try (ScriptedVenue venue =
        endpoint.id().equals("placeOrder")
            ? Failures.withoutOrders(endpoint.venue())
            : new ScriptedVenue(endpoint.venue())) {
      return Failures.of(venue.reply(endpoint.id(), status, reply.text()), endpoint.id());
    }
  }

  private static String codeOf(Recording error) {
    return Json.text(JsonParser.parseString(error.text()).getAsJsonObject(), "code");
  }

  private static void assertFits(Endpoint endpoint, int status, Recording reply) {
    ReplySchemas schemas = new ReplySchemas(SandboxVenue.valueOf(endpoint.venue().name()));

    assertThat(schemas.faults(endpoint.id(), status, JsonParser.parseString(reply.text())))
        .isEmpty();
  }

  private static void assertLosesNothing(Endpoint endpoint, String body) {
    JsonElement reply = JsonParser.parseString(body);
    try (ScriptedVenue venue =
        new ScriptedVenue(endpoint.venue()).reply(endpoint.id(), 200, body)) {
      Object decoded = venue.client().call(endpoint, answeredBy(reply, endpoint));

      Decoded.assertHoldsAllOf(endpoint, reply, decoded);
    }
  }

  /** The client takes a cancel's reply as an answer only if it names the orders that were sent. */
  private static JsonObject answeredBy(JsonElement reply, Endpoint endpoint) {
    JsonObject request = endpoint.exampleRequest();
    if (endpoint.id().startsWith("cancelOrders")) {
      JsonArray ids = new JsonArray();
      JsonObject data = reply.getAsJsonObject().getAsJsonObject("data");
      data.getAsJsonObject("cancelResultMap").keySet().forEach(ids::add);
      request.asMap().replaceAll((list, example) -> ids);
    }
    return request;
  }

  private static Stream<Recording> replies() {
    return Recording.all().stream().filter(it -> !it.isOfSocket());
  }

  private static Optional<String> platformFailure(Recording reply) {
    return PLATFORM_FAILURES.keySet().stream()
        .filter(names -> reply.isIn(Recording.PLATFORM) && reply.name().matches(names))
        .map(PLATFORM_FAILURES::get)
        .findAny();
  }

  private static Optional<Endpoint> endpointOf(Recording reply) {
    String[] words = reply.request().split("[ ?]", -1);
    Spec spec = Spec.named(reply.document());
    if (!reply.isIn(Recording.ACCOUNT)) {
      return spec.endpointAt(words[0], words[1]);
    }
    // The versions share their records, and some calls are described for V2 alone.
    return Stream.of(spec, Spec.of(Venue.EDGEX_V2))
        .flatMap(version -> version.endpoints().stream())
        .filter(it -> it.path().endsWith("/" + words[1]))
        .findFirst();
  }
}
