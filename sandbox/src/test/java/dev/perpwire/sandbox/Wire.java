package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A sandbox on a test clock, and raw HTTP to it. Every reply is checked against the document. */
abstract class Wire implements AutoCloseable {
  /** 2026-11-19T00:39:21.529Z, when the vendor's SDK made the first V2 order vector. */
  static final long START = 1_795_048_761_529L;

  final TestClock clock;
  final SandboxVenue venue;
  final Sandbox sandbox;
  final Map<String, JsonObject> operations;

  Wire(SandboxVenue venue, Function<Sandbox.Builder, Sandbox> start, TestClock clock) {
    this.clock = clock;
    this.venue = venue;
    operations = SpecJar.operations(venue);
    sandbox = start.apply(Sandbox.builder(venue).clock(clock));
  }

  static Wire to(SandboxVenue venue, UnaryOperator<Sandbox.Builder> options) {
    return venue.name().startsWith("EDGEX")
        ? new EdgexWire(venue, options)
        : new BrokerWire(venue, options);
  }

  static Sandbox.Builder unlimited(Sandbox.Builder builder) {
    return builder
        .requestLimit(1_000_000, Duration.ofSeconds(1))
        .orderLimit(1_000_000, Duration.ofSeconds(1));
  }

  static Sandbox.Builder matching(Sandbox.Builder builder) {
    return unlimited(builder).matching(true);
  }

  static Sandbox.Builder strict(Sandbox.Builder builder) {
    return matching(builder).strict(true);
  }

  /** An amount of BTC, given in thousandths, in the venue's own unit. */
  abstract BigDecimal lots(long count);

  /** Opens with a limit order at a leverage of 10. The lifetime is GTC, IOC, FOK or POST. */
  abstract Answer limit(boolean isBuy, long lots, String price, String lifetime);

  /** Places the resting order with some parameters changed. */
  abstract Answer place(String changes);

  /** Opens at market with a leverage of 10. */
  abstract Answer market(boolean isBuy, long lots);

  /** Sells from a long position at market. */
  abstract Answer closeLong(long lots);

  void setPrice(String price) {
    sandbox.setPrice(sandbox.symbol(), new BigDecimal(price));
  }

  BigDecimal balance() {
    return sandbox.balance(sandbox.asset());
  }

  /** Each fill as its thousandths of BTC and its price, such as {@code 10@64000}. */
  List<String> fills() {
    return sandbox.fills().stream()
        .map(fill ->
            fill.quantity().divideToIntegralValue(lots(1)).longValueExact()
                + "@"
                + fill.price().stripTrailingZeros().toPlainString())
        .toList();
  }

  /** A signed request, from parameters written as a query. */
  abstract HttpRequest.Builder request(String operationId, String parameters);

  /** A signed limit buy of 0.01 BTC at 64,000. */
  abstract HttpRequest.Builder restingOrder(String clientOrderId);

  /** The id of the open order with this client id, as the venue reports it. */
  abstract String lookUp(String clientOrderId);

  Answer call(String operationId, String parameters) {
    return send(request(operationId, parameters));
  }

  Answer send(HttpRequest.Builder builder) {
    HttpResponse<String> response = raw(builder);
    Answer answer = new Answer(response.statusCode(), JsonParser.parseString(response.body()));
    JsonObject operation =
        operations.values().stream()
            .filter(
                candidate -> candidate.get("path").getAsString().equals(response.uri().getPath()))
            // Where a path has several methods, the one that was sent.
            .max(
                Comparator.comparing(candidate ->
                    candidate.get("method").getAsString().equals(response.request().method())))
            .orElseThrow();
    assertThat(new SchemaCheck(SpecJar.document(venue)).ofReply(operation, answer))
        .as("breaches in the reply to %s", operation.get("operationId"))
        .isEmpty();
    return answer;
  }

  /** Uses a new client each time, so that no call depends on a connection that another left. */
  HttpResponse<String> raw(HttpRequest.Builder builder) {
    try (HttpClient client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build()) {
      return client.send(builder.build(), HttpResponse.BodyHandlers.ofString());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }

  HttpRequest.Builder unsigned(String operationId, String query, String body) {
    return HttpRequest.newBuilder(
            URI.create(
                sandbox.baseUrl() + path(operationId) + (query.isEmpty() ? "" : "?" + query)))
        .method(method(operationId), HttpRequest.BodyPublishers.ofString(body));
  }

  String method(String operationId) {
    return operations.get(operationId).get("method").getAsString();
  }

  String path(String operationId) {
    return operations.get(operationId).get("path").getAsString();
  }

  SandboxOrder lastOrder() {
    List<SandboxOrder> orders = sandbox.orders();
    return orders.getLast();
  }

  /** Splits a query. A later pair replaces an earlier one, so that a test can vary a default. */
  static Map<String, String> pairs(String query) {
    Map<String, String> pairs = new TreeMap<>();
    Stream.of(query.split("&", -1))
        .filter(pair -> !pair.isEmpty())
        .map(pair -> pair.split("=", 2))
        .forEach(pair -> pairs.put(pair[0], pair[1]));
    return pairs;
  }

  static String query(Map<String, String> pairs) {
    return pairs.entrySet().stream().map(Object::toString).collect(joining("&"));
  }

  static String hmac(String key, String text) {
    try {
      Mac mac = Mac.getInstance("HmacSHA256");
      mac.init(new SecretKeySpec(key.getBytes(UTF_8), "HmacSHA256"));
      return HexFormat.of().formatHex(mac.doFinal(text.getBytes(UTF_8)));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException(e);
    }
  }

  @Override
  public void close() {
    sandbox.close();
  }
}
