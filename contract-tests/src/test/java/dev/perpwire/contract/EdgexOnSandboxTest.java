package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.google.gson.JsonObject;
import dev.perpwire.AuthenticationException;
import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.RateBudget;
import dev.perpwire.Venue;
import dev.perpwire.edgex.model.EdgexAccount;
import dev.perpwire.edgex.model.EdgexAccountPage;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.EdgexOrderType;
import dev.perpwire.edgex.model.EdgexSide;
import dev.perpwire.edgex.model.PlacedOrder;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.SandboxOrder;
import dev.perpwire.testing.Sandboxes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The sandbox verifies every signature with code of its own. */
class EdgexOnSandboxTest {
  private static final String LEGS =
      "{'openTp':{'triggerPrice':'70000', 'price':'70000.1'}, 'openSl':{'triggerPrice':'60000'}}";

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void allSixOrderTypesAreAcceptedOnBothSides(Venue venue) {
    try (Sandbox sandbox = Sandboxes.roomy(venue).start();
        AnyClient client = client(venue, sandbox)) {
      List<String> ids = new ArrayList<>();
      for (EdgexOrderType type : EdgexOrderType.values()) {
        for (EdgexSide side : EdgexSide.values()) {
          PlacedOrder placed = client.call(Spec.of(venue).placement(), order(sandbox, type, side));
          ids.add(placed.orderId());
        }
      }

      assertThat(sandbox.orders()).extracting(SandboxOrder::id).hasSize(12).isEqualTo(ids);
      assertThat(sandbox.orders()).filteredOn(SandboxOrder::isStop).hasSize(8);
      assertThat(sandbox.orders())
          .as("market orders, whose default worst price must reach the quote")
          .filteredOn(order -> order.state() == SandboxOrder.State.FILLED)
          .hasSize(2);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "EDGEX_V1, BUY, SELL",
    "EDGEX_V1, SELL, BUY",
    "EDGEX_V2, BUY, SELL",
    "EDGEX_V2, SELL, BUY"
  })
  void bothLegsAreAccepted(Venue venue, String side, String closing) {
    try (Sandbox sandbox = Sandboxes.roomy(venue).start();
        AnyClient client = client(venue, sandbox)) {
      JsonObject parent = order(sandbox, EdgexOrderType.LIMIT, EdgexSide.of(side));
      PlacedOrder placed = client.call(Spec.of(venue).placement(), Json.with(parent, object(LEGS)));

      List<EdgexOrder> found =
          client.call("getOrders", object("{'orderIdList':['%s']}", placed.orderId()));

      assertThat(List.of(found.get(0).openTp(), found.get(0).openSl()))
          .extracting(leg -> leg.side().value(), leg -> leg.triggerPrice().intValueExact())
          .containsExactly(tuple(closing, 70_000), tuple(closing, 60_000));
    }
  }

  @Test
  void theMarginModeIsAccepted() {
    try (Sandbox sandbox = Sandboxes.roomy(Venue.EDGEX_V2).start();
        AnyClient client = client(Venue.EDGEX_V2, sandbox)) {
      client.call("setMarginMode", object("{'contractId':'30000001', 'marginMode':'1'}"));

      assertThat(client.<EdgexAccount>call("getAccount").contractIdToMarginMode().get("30000001"))
          .asString()
          .isIn("1", "ISOLATED");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EDGEX_V1", "EDGEX_V2"})
  void anAccountIdIsFoundWithoutKnowingIt(Venue venue) {
    try (Sandbox sandbox = Sandboxes.roomy(venue).start()) {
      Map<String, String> keys = new HashMap<>(sandbox.environment());
      keys.put("PERPWIRE_" + venue + "_ACCOUNT_ID", "1");
      ClientBuilder<?> builder =
          AnyClient.builder(venue)
              .baseUrl(sandbox.baseUrl())
              .credentials(Credentials.fromEnv(venue, keys));
      try (AnyClient client = new AnyClient(venue, builder)) {
        EdgexAccountPage page =
            client.call(Spec.of(venue).endpoint("listAccounts"), new JsonObject());

        assertThat(page.dataList()).map(EdgexAccount::id).containsExactly(sandbox.accountId());
        assertThatThrownBy(() -> client.call("getAccount"))
            .isInstanceOf(AuthenticationException.class);
      }
    }
  }

  private static JsonObject order(Sandbox sandbox, EdgexOrderType type, EdgexSide side) {
    JsonObject order =
        object(
            "{'contractId':'%s', 'type':'%s', 'side':'%s', 'size':'0.002'}",
            sandbox.symbol(), type, side);
    if (type.value().endsWith("LIMIT")) {
      order.addProperty("price", "64000.5");
    }
    if (type.value().contains("_")) {
      order.addProperty("triggerPrice", "64100");
    }
    return order;
  }

  private static AnyClient client(Venue venue, Sandbox sandbox) {
    return new AnyClient(
        venue,
        AnyClient.builder(venue)
            .baseUrl(sandbox.baseUrl())
            .credentials(Sandboxes.credentials(venue, sandbox))
            .rateBudget(RateBudget.unlimited()));
  }
}
