package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.perpwire.sandbox.internal.crypto.Hashes;
import java.math.BigInteger;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Orders signed by the vendor's SDKs, sent to a sandbox that holds the vectors' keys. */
class EdgexSignatureTest {
  private static final Answer STARK = SpecJar.vectors("stark").at("constants");
  private static final Answer V1 = SpecJar.vectors("edgex-v1-order").at("cases.0");
  private static final Answer V2 = SpecJar.vectors("edgex-v2-order").at("cases.0.sdkRequest");

  @AutoClose private final EdgexWire v1 = checking(SandboxVenue.EDGEX_V1);
  @AutoClose private final EdgexWire v2 = checking(SandboxVenue.EDGEX_V2);

  @Test
  void v2AcceptsTheSdksRequestAsItIs() {
    assertThat(v2.send(v2.post("placeOrder", V2.at("body").json(), V2.text("hmac"))).code())
        .isEqualTo("SUCCESS");
  }

  @Test
  void v2RefusesAnAlteredRequest() {
    JsonObject order = v2Order();
    order.addProperty("reduceOnly", true);

    assertThat(v2.send(v2.post("placeOrder", order, V2.text("hmac"))).code())
        .isEqualTo("SIGNATURE_ERROR");
  }

  @ParameterizedTest
  @CsvSource({
    "X-edgeX-Api-Key,wrong,INVALID_API_KEY",
    "X-edgeX-Passphrase,wrong,INVALID_API_KEY",
    "X-edgeX-Signature,'',GATEWAY_HEADER_REQUIRED"
  })
  void v2ChecksItsHeaders(String name, String value, String code) {
    assertThat(
            v2.send(v2.post("placeOrder", v2Order(), V2.text("hmac")).setHeader(name, value))
                .code())
        .isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({"side,SELL", "l2LimitFee,2", "expireTime,1796101734500"})
  void v2RefusesAnOrderThatItsSignatureDoesNotCover(String name, String value) {
    JsonObject order = v2Order();
    order.addProperty(name, value);

    assertThat(send(v2, "placeOrder", order)).isEqualTo("INVALID_L2_SIGNATURE");
  }

  @Test
  void v2ChecksTheRecoveryByte() {
    JsonObject order = v2Order();
    String signature = V2.text("body.l2Signature");
    order.addProperty(
        "l2Signature", signature.substring(0, 128) + (signature.endsWith("1b") ? "1c" : "1b"));

    assertThat(send(v2, "placeOrder", order)).isEqualTo("INVALID_L2_SIGNATURE");
  }

  @Test
  void v2ChecksALegsOwnSignature() {
    JsonObject order = v2Order();
    order.addProperty("isSetOpenTp", true);
    order.add("openTp", v2.order("side=SELL&triggerPrice=70000&triggerPriceType=LAST_PRICE"));

    assertThat(
            v2.send(v2.post("placeOrder", order, signature(v2, "placeOrder", flat(order))))
                .text("msg"))
        .endsWith("sign this openTp");
  }

  @ParameterizedTest
  @CsvSource({"'a,b',SUCCESS", "a%2Cb,SUCCESS", "a,SIGNATURE_ERROR"})
  void aQueryMayBeSignedEscapedOrNot(String signed, String code) {
    String account = "accountId=" + v2.sandbox.accountId();
    HttpRequest.Builder request =
        v2.unsigned("getOrdersByClientId", "clientOrderIdList=a%2Cb&" + account, "");

    assertThat(
            v2.send(
                    v2.signed(
                        request,
                        signature(
                            v2, "getOrdersByClientId", account + "&clientOrderIdList=" + signed)))
                .code())
        .isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource({
    "feeCeil6,BUY,SUCCESS",
    "feeCeilWholeUnit,BUY,SUCCESS",
    "feeCeil6,SELL,INVALID_L2_SIGNATURE"
  })
  void v1ChecksThePedersenSignature(String variant, String side, String code) {
    v1.clock.advance(
        Duration.ofMillis(Long.parseLong(V1.text("input.expireTime")) - 1 - Wire.START));
    JsonObject order = V1.at("input").json().getAsJsonObject().deepCopy();
    Stream.of("l2Nonce", "l2Value", "l2Size")
        .forEach(name -> order.addProperty(name, V1.at("expected").text(name)));
    Stream.of("l2LimitFee", "l2Signature")
        .forEach(name -> order.addProperty(name, V1.at("expected." + variant).text(name)));
    order.addProperty("side", side);

    assertThat(send(v1, "placeOrder", order)).isEqualTo(code);
  }

  @Test
  void v1TakesARequestSignatureWithOrWithoutItsOwnY() {
    String query = "accountId=" + v1.sandbox.accountId();
    String signature = signature(v1, "getAccount", query);
    Function<String, Answer> signedWith =
        text -> v1.send(v1.signed(v1.unsigned("getAccount", query, ""), text));
    String y =
        "%064x".formatted(Hashes.hex(signedWith.apply(signature).text("data.l2KeyYCoordinate")));

    assertThat(
            Stream.of(
                    signature + y,
                    signature + "0".repeat(64),
                    signature(v1, "getAccount", ""),
                    "xyz")
                .map(signedWith)
                .map(Answer::code))
        .containsExactly("SUCCESS", "INVALID_SIGNATURE", "INVALID_SIGNATURE", "INVALID_SIGNATURE");
    assertThat(signedWith.apply("xyz").texts("msg", "errorParam.signature"))
        .allMatch(text -> text.endsWith("xyz"));
  }

  private static EdgexWire checking(SandboxVenue venue) {
    return new EdgexWire(venue, builder -> builder.checkSignatures(true));
  }

  private static JsonObject v2Order() {
    return V2.at("body").json().getAsJsonObject().deepCopy();
  }

  private static String send(EdgexWire wire, String operationId, JsonObject body) {
    return wire.send(wire.post(operationId, body, signature(wire, operationId, flat(body)))).code();
  }

  private static String flat(JsonElement value) {
    if (!value.isJsonObject()) {
      return value.isJsonNull() ? "" : value.getAsString();
    }
    Map<String, String> members = new TreeMap<>();
    value.getAsJsonObject().asMap().forEach((name, member) -> members.put(name, flat(member)));
    return Wire.query(members);
  }

  private static String signature(EdgexWire wire, String operationId, String payload) {
    String canonical =
        wire.clock.millis() + wire.method(operationId) + wire.path(operationId) + payload;
    if (!wire.isV1()) {
      return Wire.hmac(
          Base64.getEncoder().encodeToString(wire.sandbox.secret().getBytes(UTF_8)), canonical);
    }
    // With the nonce 1, r is the generator's x. That gives the key away, but it is a public one.
    BigInteger r = Hashes.hex(STARK.text("G.x"));
    BigInteger s =
        Hashes.keccak(canonical)
            .add(r.multiply(Hashes.hex(wire.sandbox.privateKey())))
            .mod(Hashes.hex(STARK.text("n")));
    return "%064x%064x".formatted(r, s);
  }
}
