package dev.perpwire.sandbox;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.perpwire.sandbox.internal.crypto.Hashes;
import java.math.BigDecimal;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Sends edgeX requests. Signatures are placeholders, for a sandbox that does not verify them:
 * {@link EdgexSignatureTest} covers real ones.
 */
final class EdgexWire extends Wire {
  private final AtomicLong ids = new AtomicLong();

  EdgexWire(SandboxVenue venue) {
    this(venue, Wire::unlimited);
  }

  EdgexWire(SandboxVenue venue, UnaryOperator<Sandbox.Builder> options) {
    this(venue, builder -> options.apply(builder).start(), new TestClock(START));
  }

  EdgexWire(SandboxVenue venue, Function<Sandbox.Builder, Sandbox> start, TestClock clock) {
    super(venue, builder -> start.apply(builder.checkSignatures(false)), clock);
  }

  boolean isV1() {
    return venue == SandboxVenue.EDGEX_V1;
  }

  String btc() {
    return isV1() ? "10000001" : "30000001";
  }

  @Override
  HttpRequest.Builder request(String operationId, String parameters) {
    Map<String, String> all =
        pairs("accountId=" + sandbox.accountId() + "&" + parameters.replace("$BTC", btc()));
    if (method(operationId).equals("GET")) {
      return signed(unsigned(operationId, query(all), ""), "placeholder");
    }
    return post(operationId, toJson(all), "placeholder");
  }

  HttpRequest.Builder post(String operationId, JsonElement body, String signature) {
    return signed(unsigned(operationId, "", body.toString()), signature)
        .header("Content-Type", "application/json");
  }

  HttpRequest.Builder signed(HttpRequest.Builder request, String signature) {
    String now = Long.toString(clock.millis());
    return isV1()
        ? request.headers("X-edgeX-Api-Timestamp", now, "X-edgeX-Api-Signature", signature)
        : request.headers(
            "X-edgeX-Api-Key",
            sandbox.apiKey(),
            "X-edgeX-Passphrase",
            sandbox.passphrase(),
            "X-edgeX-Timestamp",
            now,
            "X-edgeX-Signature",
            signature);
  }

  @Override
  HttpRequest.Builder restingOrder(String clientOrderId) {
    return post("placeOrder", order("clientOrderId=" + clientOrderId), "placeholder");
  }

  @Override
  String lookUp(String clientOrderId) {
    return call("getOrdersByClientId", "clientOrderIdList=" + clientOrderId).text("data.0.id");
  }

  @Override
  BigDecimal lots(long count) {
    return BigDecimal.valueOf(count, 3);
  }

  @Override
  Answer limit(boolean isBuy, long lots, String price, String lifetime) {
    String timeInForce =
        Map.of(
                "GTC",
                "GOOD_TIL_CANCEL",
                "IOC",
                "IMMEDIATE_OR_CANCEL",
                "FOK",
                "FILL_OR_KILL",
                "POST",
                "POST_ONLY")
            .get(lifetime);
    return place(
        "side=%s&size=%s&price=%s&timeInForce=%s"
            .formatted(isBuy ? "BUY" : "SELL", lots(lots), price, timeInForce));
  }

  @Override
  Answer market(boolean isBuy, long lots) {
    return place(atMarket(isBuy, lots));
  }

  @Override
  Answer closeLong(long lots) {
    return place(atMarket(false, lots) + "&reduceOnly=true");
  }

  /** The members of a market order that signs the vendor's wide worst price. */
  String atMarket(boolean isBuy, long lots) {
    return "type=MARKET&timeInForce=IMMEDIATE_OR_CANCEL&price=0&side=%s&size=%s&l2Value=%s"
        .formatted(
            isBuy ? "BUY" : "SELL",
            lots(lots),
            lots(lots).multiply(new BigDecimal(isBuy ? "650000" : "0.1")));
  }

  @Override
  Answer place(String changes) {
    return send(post("placeOrder", order(changes), "placeholder"));
  }

  /** An order's body. Its {@code l2*} members follow from the rest, unless they are given. */
  JsonObject order(String changes) {
    Map<String, String> order =
        pairs(
            "side=BUY&type=LIMIT&timeInForce=GOOD_TIL_CANCEL&size=0.01&price=64000&accountId=%s&contractId=%s&clientOrderId=auto-%d&expireTime=%d&%s"
                .formatted(
                    sandbox.accountId(),
                    btc(),
                    ids.incrementAndGet(),
                    START + Duration.ofDays(1).toMillis(),
                    changes));
    order.putIfAbsent("l2Size", order.get("size"));
    order.putIfAbsent(
        "l2Value",
        new BigDecimal(order.get("size"))
            .multiply(new BigDecimal(order.get("price")))
            .toPlainString());
    order.putIfAbsent("l2LimitFee", order.get("l2Value"));
    order.putIfAbsent(
        "l2Nonce", Hashes.sha256(order.get("clientOrderId")).shiftRight(224).toString());
    order.putIfAbsent("l2ExpireTime", Long.toString(START + Duration.ofDays(9).toMillis()));
    order.putIfAbsent("l2Signature", "1".repeat(isV1() ? 128 : 130));
    return toJson(order);
  }

  private static JsonObject toJson(Map<String, String> members) {
    JsonObject json = new JsonObject();
    members.forEach((name, value) ->
        json.add(
            name, new Gson().toJsonTree(name.endsWith("List") ? value.split(",", -1) : value)));
    return json;
  }
}
