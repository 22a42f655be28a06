package dev.perpwire.sandbox;

import java.math.BigDecimal;
import java.net.http.HttpRequest;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Signs requests for BHEX, ACE and DOEX. */
final class BrokerWire extends Wire {
  private final AtomicLong ids = new AtomicLong();

  BrokerWire(SandboxVenue venue) {
    this(venue, Wire::unlimited);
  }

  BrokerWire(SandboxVenue venue, UnaryOperator<Sandbox.Builder> options) {
    this(venue, builder -> options.apply(builder).start(), new TestClock(START));
  }

  BrokerWire(SandboxVenue venue, Function<Sandbox.Builder, Sandbox> start, TestClock clock) {
    super(venue, start, clock);
  }

  @Override
  HttpRequest.Builder request(String operationId, String parameters) {
    String query = query(pairs("timestamp=" + clock.millis() + "&" + parameters));
    return withKey(
        unsigned(operationId, query + "&signature=" + hmac(sandbox.secret(), query), ""));
  }

  HttpRequest.Builder withKey(HttpRequest.Builder request) {
    return request.header(
        venue == SandboxVenue.ACE ? "X-ACE-KEY" : "X-BH-APIKEY", sandbox.apiKey());
  }

  @Override
  HttpRequest.Builder restingOrder(String clientOrderId) {
    return order(clientOrderId, "");
  }

  @Override
  String lookUp(String clientOrderId) {
    return call("getOrder", "clientOrderId=" + clientOrderId).text("orderId");
  }

  @Override
  BigDecimal lots(long count) {
    return BigDecimal.valueOf(count);
  }

  @Override
  Answer limit(boolean isBuy, long lots, String price, String lifetime) {
    String timeInForce =
        switch (venue) {
          case ACE -> lifetime.equals("POST") ? "isPostOnly=true" : "timeInForce=" + lifetime;
          case BHEX -> "timeInForce=" + lifetime.replace("POST", "LIMIT_MAKER");
          default -> "time_in_force=" + lifetime.replace("POST", "MAKER");
        };
    return place(opening(isBuy, lots) + "&price=" + price + "&" + timeInForce);
  }

  @Override
  Answer market(boolean isBuy, long lots) {
    return place(opening(isBuy, lots) + atMarket());
  }

  @Override
  Answer closeLong(long lots) {
    return place("side=SELL_CLOSE&quantity=" + lots + atMarket());
  }

  private String atMarket() {
    return venue == SandboxVenue.DOEX
        ? "&price=0&price_type=MARKET_PRICE"
        : "&price=0&priceType=MARKET";
  }

  private static String opening(boolean isBuy, long lots) {
    return (isBuy ? "side=BUY_OPEN&is_long=1" : "side=SELL_OPEN&is_long=0")
        + "&leverage=10&quantity="
        + lots;
  }

  @Override
  Answer place(String changes) {
    return send(order("auto-" + ids.incrementAndGet(), changes));
  }

  private HttpRequest.Builder order(String id, String changes) {
    String terms = "side=BUY_OPEN&quantity=10&price=64000&";
    String common = terms + "symbol=BTC-SWAP-USDT&orderType=LIMIT&clientOrderId=" + id;
    return switch (venue) {
      case ACE -> request("placeOrderV2", common + "&priceType=INPUT&" + changes);
      case BHEX -> request("placeOrder", common + "&leverage=5&" + changes);
      default ->
          request(
              "placeOrder",
              terms
                  + "symbol_id=BTC-SWAP-USDT&type=LIMIT&is_long=1&leverage=5&client_order_id="
                  + id
                  + "&"
                  + changes);
    };
  }
}
