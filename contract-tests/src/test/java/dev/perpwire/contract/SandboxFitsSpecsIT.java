package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static dev.perpwire.contract.Json.quoted;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.edgex.model.EdgexFillPage;
import dev.perpwire.sandbox.Fault;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.testing.Sandboxes;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The sandbox behind Prism's validating proxy, with orders, fills and a position in its state. */
class SandboxFitsSpecsIT {
  private static final Map<Venue, Stage> STAGES = new EnumMap<>(Venue.class);

  /** A sandbox, the proxy in front of it, and a client that bypasses the proxy. */
  private record Stage(Sandbox sandbox, Prism proxy, AnyClient direct, Credentials credentials) {}

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    for (Venue venue : Venue.values()) {
      // The proxy re-encodes what it forwards, which breaks signatures.
      Sandbox sandbox = Sandboxes.roomy(venue).checkSignatures(false).start();
      Credentials credentials = Sandboxes.credentials(venue, sandbox);
      ClientBuilder<?> direct =
          AnyClient.builder(venue)
              .baseUrl(sandbox.baseUrl())
              .credentials(credentials)
              .timeout(Duration.ofMinutes(1))
              .rateBudget(RateBudget.unlimited());
      Prism proxy = Prism.proxy(venue, folder, sandbox.baseUrl());
      STAGES.put(venue, new Stage(sandbox, proxy, new AnyClient(venue, direct), credentials));
    }
  }

  @AfterAll
  static void stop() {
    for (Stage stage : STAGES.values()) {
      stage.proxy().close();
      stage.direct().close();
      stage.sandbox().close();
    }
  }

  @ParameterizedTest
  @MethodSource("dev.perpwire.contract.Spec#everyEndpoint")
  void everyReplyFits(Endpoint endpoint) {
    Venue venue = endpoint.venue();
    SandboxOrder filled = place(venue, new JsonObject());
    STAGES.get(venue).sandbox().fill(filled.id());
    SandboxOrder open = place(venue, new JsonObject());
    SandboxOrder subject = endpoint.id().contains("History") ? filled : open;

    assertFits(endpoint, aimedAt(subject, endpoint));
  }

  @ParameterizedTest
  @EnumSource(names = {"BHEX", "ACE"})
  void stopOrdersFit(Venue venue) {
    SandboxOrder stop = place(venue, object("{'orderType':'STOP', 'triggerPrice':'66000'}"));

    for (String id : List.of("getOrder", "listOpenOrders", "cancelOrder", "listOrderHistory")) {
      Endpoint endpoint = Spec.of(venue).endpoint(id);
      assertFits(endpoint, Json.with(aimedAt(stop, endpoint), object("{'orderType':'STOP'}")));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void conditionalOrdersWithLegsFit(Venue venue) {
    String terms =
        """
        {'type':'STOP_LIMIT', 'triggerPrice':'66000',
         'openTp':{'triggerPrice':'70000'}, 'openSl':{'triggerPrice':'60000'}}
        """;
    Endpoint lookUp = Spec.of(venue).endpoint("getOrders");

    assertFits(lookUp, aimedAt(place(venue, object(terms)), lookUp));
  }

  @ParameterizedTest
  @EnumSource
  void aRefusalFits(Venue venue) {
    Stage stage = STAGES.get(venue);
    String unknown =
        Spec.of(venue).isEdgex() ? "{'contractId':'999'}" : "{'symbol':'NOPE-SWAP-USDT'}";
    try (AnyClient client = stage.proxy().client(stage.credentials(), request -> request)) {
      assertThatThrownBy(() -> client.call("getDepth", object(unknown)))
          .isInstanceOf(InvalidRequestException.class);
      assertThat(stage.proxy().last().violations()).isEmpty();
    }
  }

  @Test
  void aReplyThatDoesNotFitIsCaught() {
    Stage stage = STAGES.get(Venue.ACE);
    stage.sandbox().inject("getServerTime", Fault.reply(200, "{\"serverTime\":\"noon\"}"));
    try (AnyClient client = stage.proxy().client(stage.credentials(), request -> request)) {
      assertThatThrownBy(() -> stage.proxy().assertAccepts(() -> client.call("getServerTime")))
          .isInstanceOf(AssertionError.class)
          .hasMessageContaining("serverTime must be integer");
    }
  }

  private static void assertFits(Endpoint endpoint, JsonObject request) {
    Stage stage = STAGES.get(endpoint.venue());
    Prism proxy = stage.proxy();
    try (AnyClient client = proxy.client(stage.credentials(), sent -> sent)) {
      proxy.assertAccepts(() -> {
        Object value = client.call(endpoint, request);
        String body = proxy.last().body();
        Decoded.assertHoldsAllOf(endpoint, JsonParser.parseString(body), value);
        // An empty list would fit any schema.
        assertThat(body)
            .isNotEqualTo("[]")
            .doesNotContain("\"data\":[]", "\"dataList\":[]", "\"cancelResultMap\":{}");
      });
    }
  }

  private static SandboxOrder place(Venue venue, JsonObject terms) {
    Stage stage = STAGES.get(venue);
    Endpoint placement = Spec.of(venue).placement();
    stage.direct().call(placement, Json.with(newOrder(placement), terms));
    List<SandboxOrder> orders = stage.sandbox().orders();
    return orders.getLast();
  }

  /** The example order, with its id and expiry left to the client. */
  private static JsonObject newOrder(Endpoint placement) {
    JsonObject order = placement.exampleRequest();
    order
        .keySet()
        .removeAll(Set.of("clientOrderId", "client_order_id", "triggerPrice", "expireTime"));
    replace(order, "recvWindow", "60000"); // A busy machine must not earn a clock refusal.
    return order;
  }

  /** The spec's example, changed to name things that this sandbox has. */
  private static JsonObject aimedAt(SandboxOrder order, Endpoint endpoint) {
    if (Json.flag(endpoint.definition(), "x-spends-order")) {
      return newOrder(endpoint);
    }
    JsonObject request = endpoint.leastRequest();
    String id = endpoint.id();
    if (id.equals("getOrder") || id.equals("cancelOrder")) {
      request.addProperty("orderId", order.id());
    }
    replace(request, "orderIdList", "['%s']", order.id());
    replace(request, "clientOrderIdList", "['%s']", order.clientOrderId());
    if (id.equals("getFills")) {
      Endpoint fills = endpoint.spec().endpoint("listFills");
      EdgexFillPage page = STAGES.get(endpoint.venue()).direct().call(fills, new JsonObject());
      replace(request, "orderFillTransactionIdList", "['%s']", page.dataList().get(0).id());
    }
    if (id.equals("listBalanceFlow")) {
      request.addProperty("accountType", 3); // The default is the wallet, which is empty.
    }
    if (id.equals("getCollateralTransactions")) {
      String fillId = STAGES.get(endpoint.venue()).sandbox().fills().get(0).id();
      replace(request, "collateralTransactionIdList", "['%s']", fillId);
    }
    if (id.matches("set(.*Mode|Leverage)")) {
      // Such settings are locked while a contract has orders or a position.
      replace(request, "symbolId", "'ETH-SWAP-USDT'");
      replace(request, "symbol_id", "'ETH-SWAP-USDT'");
      replace(
          request, "contractId", endpoint.venue() == Venue.EDGEX_V1 ? "'10000002'" : "'30000002'");
    }
    return request;
  }

  private static void replace(JsonObject request, String name, String template, Object... values) {
    request.asMap().replace(name, JsonParser.parseString(quoted(template, values)));
  }
}
