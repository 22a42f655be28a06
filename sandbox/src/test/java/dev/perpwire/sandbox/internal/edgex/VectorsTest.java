package dev.perpwire.sandbox.internal.edgex;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Document;
import dev.perpwire.sandbox.internal.Operation;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.crypto.Hashes;
import dev.perpwire.sandbox.internal.crypto.Pedersen;
import dev.perpwire.sandbox.internal.crypto.StarkKey;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.http.Request;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The vectors that belong to other accounts than the sandbox's, and so cannot travel over HTTP. */
class VectorsTest {
  static Stream<JsonObject> requests() throws IOException {
    return Stream.concat(cases("edgex-v1-auth", "cases"), cases("edgex-v2-auth", "cases"));
  }

  static Stream<JsonObject> pedersenHashes() throws IOException {
    return cases("stark", "pedersen");
  }

  static Stream<JsonObject> v1Orders() throws IOException {
    return cases("edgex-v1-order", "cases")
        .filter(vector -> listed(new Version1(), vector).isPresent());
  }

  static Stream<JsonObject> v2Orders() throws IOException {
    return cases("edgex-v2-order", "cases")
        .filter(vector -> listed(new Version2(), vector).isPresent())
        .filter(
            vector -> text(vector.getAsJsonObject("expected"), "domain", "chainId").equals("3343"));
  }

  static Stream<JsonObject> marginModes() throws IOException {
    return cases("edgex-v2-order", "setMarginMode");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("requests")
  void buildsTheCanonicalText(JsonObject vector) {
    String query =
        vector.get("query") instanceof JsonObject pairs
            ? pairs.keySet().stream()
                .map(name -> name + "=" + text(pairs, name))
                .collect(joining("&"))
            : "";
    Request request =
        new Request(text(vector, "method"), text(vector, "path"), query, Map.of(), "");
    JsonObject body = vector.get("body") instanceof JsonObject object ? object : new JsonObject();

    assertThat(Canonical.readings(text(vector, "timestamp"), request, body))
        .containsExactly(text(vector, "canonical"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("pedersenHashes")
  void hashesAsPedersen(JsonObject vector) {
    assertThat(Pedersen.hash(Hashes.hex(text(vector, "a")), Hashes.hex(text(vector, "b"))))
        .isEqualTo(Hashes.hex(text(vector, "hash")));
  }

  @Test
  void verifiesTheRequestSignatureThatTheVendorPublished() throws IOException {
    JsonObject vector = read("edgex-v1-auth").getAsJsonObject("vendorPublished");
    StarkKey key = StarkKey.ofPublic(text(vector, "publicKeyX"), text(vector, "publicKeyY"));
    BigInteger hash = Hashes.keccak(text(vector, "canonical")).mod(StarkKey.ORDER);

    assertThat(key.signed(hash, text(vector, "signatureRSY"))).isTrue();
    assertThat(key.signed(hash.add(BigInteger.ONE), text(vector, "signatureRSY"))).isFalse();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("v1Orders")
  void verifiesAV1Order(JsonObject vector) {
    JsonObject expected = vector.getAsJsonObject("expected");
    JsonObject order = vector.getAsJsonObject("input");
    order.asMap().putAll(expected.asMap());
    order.asMap().putAll(expected.getAsJsonObject("feeCeilWholeUnit").asMap());

    assertThat(verifies(new Version1(), vector, order)).isTrue();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("v2Orders")
  void verifiesAV2Order(JsonObject vector) {
    assertThat(
            verifies(
                new Version2(),
                vector,
                vector.getAsJsonObject("sdkRequest").getAsJsonObject("body")))
        .isTrue();
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("marginModes")
  void verifiesAMarginModeAndNotItsOpposite(JsonObject vector) {
    JsonObject body = vector.getAsJsonObject("body");
    Operation operation =
        Document.load("edgex-v2")
            .find("POST", "/api/v2/private/account/setMarginMode")
            .orElseThrow();
    Runnable inspect =
        () ->
            new Version2()
                .inspectOther(new Call(operation, post(body), Parameters.of(post(body)), 0), true);

    inspect.run();
    body.addProperty("marginMode", text(body, "marginMode").equals("0") ? "1" : "0");

    assertThatThrownBy(inspect::run).hasMessageContaining("did not sign");
  }

  /** Builds the signed terms directly, as some vectors pay less than the sandbox's fee rate. */
  private static boolean verifies(Version version, JsonObject vector, JsonObject body) {
    Contract contract = listed(version, vector).orElseThrow();
    Parameters sent = Parameters.of(post(body));
    return version.signedOrder(
        new L2Order(
            contract,
            new BigInteger(sent.text("accountId")),
            L2Order.isBuy(sent),
            sent.decimal("l2Size").movePointRight(Assets.decimals(contract)).toBigIntegerExact(),
            sent.decimal("l2Value").movePointRight(6).toBigIntegerExact(),
            sent.decimal("l2LimitFee").movePointRight(6).toBigIntegerExact(),
            new BigInteger(sent.text("l2Nonce")),
            sent.whole("expireTime"),
            sent.whole("l2ExpireTime"),
            sent.text("l2Signature")));
  }

  /** The sandbox's contract, if the vector has the same one against the same collateral. */
  private static Optional<Contract> listed(Version version, JsonObject vector) {
    return Assets.contracts(version).stream()
        .filter(contract -> contract.id().equals(text(vector, "input", "contractId")))
        .filter(contract ->
            version.number() == 2
                || text(vector, "collateralCoin", "starkExAssetId")
                    .equals(Assets.COLLATERAL_ASSET_ID))
        .findFirst();
  }

  private static Request post(JsonObject body) {
    return new Request(
        "POST", "/", "", Map.of("content-type", "application/json"), body.toString());
  }

  private static String text(JsonElement from, String... path) {
    JsonElement value = from;
    for (String name : path) {
      value = value.getAsJsonObject().get(name);
    }
    return value.getAsString();
  }

  private static Stream<JsonObject> cases(String file, String member) throws IOException {
    return read(file).getAsJsonArray(member).asList().stream().map(JsonElement::getAsJsonObject);
  }

  private static JsonObject read(String file) throws IOException {
    try (Reader reader =
        new InputStreamReader(
            VectorsTest.class.getResourceAsStream("/dev/perpwire/spec/vectors/" + file + ".json"),
            UTF_8)) {
      return JsonParser.parseReader(reader).getAsJsonObject();
    }
  }
}
