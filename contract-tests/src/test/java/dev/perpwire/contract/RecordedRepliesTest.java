package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Replies that vendors published or that were recorded from venues. They are read in place. */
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
      v2-error-header-required.json,          getAccountAsset,  400, Authentication
      v2-error-invalid-api-key.json,          getAccount,       401, Authentication
      v2-error-invalid-depth-level.json,      getDepth,         200, InvalidRequest
      v2-error-page-size.json,                listKlines,       200, InvalidRequest
      """;

  /** A file, and the request that its folder's index says it answers. */
  private record Capture(Path file, Spec spec, String request) {
    String name() {
      return file.getFileName().toString();
    }

    Optional<Endpoint> endpoint() {
      String[] words = request.split("[ ?]", -1);
      return spec.endpointAt(words[0], words[1]);
    }

    @Override
    public String toString() {
      return name();
    }
  }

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

  static Stream<Capture> capturedReplies() throws IOException {
    return restCaptures().stream()
        .filter(it -> !UNMODELLED.contains(it.name()) && !ERRORS.contains(it.name()));
  }

  @ParameterizedTest(name = "{index} {0}")
  @MethodSource("documentedExamples")
  void aDocumentedExampleLosesNoValue(Endpoint endpoint, JsonElement reply) {
    assertLosesNothing(endpoint, reply.toString());
  }

  @ParameterizedTest
  @MethodSource("capturedReplies")
  void aCapturedReplyLosesNoValue(Capture capture) throws IOException {
    assertThat(capture.endpoint()).as("the operation that %s answers", capture).isPresent();

    assertLosesNothing(capture.endpoint().orElseThrow(), Files.readString(capture.file()));
  }

  @ParameterizedTest
  @CsvSource(textBlock = ERRORS)
  void aCapturedErrorIsItsTypedFailure(String file, String id, int status, String type)
      throws IOException {
    Capture capture =
        restCaptures().stream().filter(it -> it.name().equals(file)).findAny().orElseThrow();
    String body = Files.readString(capture.file());
    String code = Json.text(JsonParser.parseString(body).getAsJsonObject(), "code");

    try (ScriptedVenue venue = new ScriptedVenue(capture.spec().venue()).reply(id, status, body)) {
      Failures.assertIs(Failures.of(venue, id), type, code, status);
    }
  }

  @Test
  void whatIsLeftOutIsReallyNotModelled() throws IOException {
    assertThat(restCaptures())
        .filteredOn(capture -> UNMODELLED.contains(capture.name()))
        .hasSameSizeAs(UNMODELLED)
        .allSatisfy(capture -> assertThat(capture.endpoint()).isEmpty());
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

  /** Every file but the WebSocket frames. One that its index does not list fails. */
  private static List<Capture> restCaptures() throws IOException {
    List<Capture> captures = new ArrayList<>();
    try (Stream<Path> general = Files.walk(REFERENCE.resolve("captured"));
        Stream<Path> ledgers = Files.walk(REFERENCE.resolve("captured-ledger"))) {
      for (Path file :
          Stream.concat(general, ledgers).filter(Files::isRegularFile).sorted().toList()) {
        String name = file.getFileName().toString();
        if (!name.equals("INDEX.tsv") && !name.contains("-ws-")) {
          String[] row =
              Files.readAllLines(file.resolveSibling("INDEX.tsv")).stream()
                  .filter(line -> line.startsWith(name + "\t"))
                  .findFirst()
                  .orElseThrow(() -> new AssertionError(name + " is not in its index"))
                  .split("\t", -1);
          captures.add(new Capture(file, Spec.named(row[1].replaceFirst("^V", "edgex-v")), row[2]));
        }
      }
    }
    return captures;
  }
}
