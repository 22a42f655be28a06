package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;

import com.google.gson.JsonObject;
import dev.perpwire.Credentials;
import dev.perpwire.Venue;
import java.time.Duration;
import java.util.List;
import java.util.Set;

/** One case of the edgeX order vectors, with the venue and keys that it was made for. */
record OrderVector(Venue venue, JsonObject file, JsonObject json) {
  static List<OrderVector> of(Venue venue) {
    JsonObject file = Json.published("vectors/" + Spec.of(venue).name() + "-order");
    return Json.objects(file.get("cases")).stream()
        .map(json -> new OrderVector(venue, file, json))
        .toList();
  }

  /** A plain limit buy of 0.001 BTC. */
  static OrderVector first(Venue venue) {
    return of(venue).get(0);
  }

  String input(String name) {
    return Json.text(json.getAsJsonObject("input"), name);
  }

  /** The expected fields. Of V1's two ways to round the fee, the client takes the SDKs'. */
  JsonObject expected() {
    JsonObject expected = json.getAsJsonObject("expected");
    if (venue == Venue.EDGEX_V1) {
      expected = Json.with(expected, expected.getAsJsonObject("feeCeilWholeUnit"));
      expected.addProperty("l2ExpireTime", input("l2ExpireTime"));
    }
    return expected;
  }

  /** What a caller gives: the terms, and nothing that can be derived. */
  JsonObject request() {
    JsonObject request = json.getAsJsonObject("input").deepCopy();
    request.keySet().removeAll(Set.of("accountId", "l2ExpireTime", "oraclePrice"));
    request.entrySet().removeIf(field -> field.getValue().getAsString().isEmpty());
    return request;
  }

  String privateKey() {
    return Json.text(file, venue == Venue.EDGEX_V1 ? "privateKey" : "signerPrivateKey");
  }

  Credentials credentials(String accountId) {
    if (venue == Venue.EDGEX_V1) {
      return Credentials.edgexV1(accountId, privateKey());
    }
    JsonObject keys = file.getAsJsonObject("credentials");
    return Credentials.edgexV2(
        accountId,
        Json.text(keys, "apiKey"),
        Json.text(keys, "secret"),
        Json.text(keys, "passphrase"),
        privateKey());
  }

  /** A venue that lists this case's contract and no other. */
  ScriptedVenue open(long now) {
    ScriptedVenue server = new ScriptedVenue(venue, now);
    list(server);
    return server.data("getTicker", "[{'oraclePrice':'%s'}]", input("oraclePrice"));
  }

  ScriptedVenue open() {
    return open(Long.parseLong(input("expireTime")) - Duration.ofDays(1).toMillis());
  }

  void list(ScriptedVenue server) {
    server.data(
        "getMetadata",
        "{'global':%s, 'coinList':[%s], 'contractList':[%s]}",
        json.get("global"),
        json.get("collateralCoin"),
        json.get("contract"));
  }

  AnyClient client(ScriptedVenue server) {
    return server.client(builder -> builder.credentials(credentials(input("accountId"))));
  }

  /** Places this case's order, changed in the given fields. */
  void place(AnyClient client, String changes) {
    client.call(Spec.of(venue).placement(), Json.with(request(), object(changes)));
  }

  @Override
  public String toString() {
    return venue + " " + Json.text(json, "name");
  }
}
