package dev.perpwire.contract;

import static dev.perpwire.contract.Json.object;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import dev.perpwire.Credentials;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Venue;
import dev.perpwire.internal.crypto.Eip712Domain;
import dev.perpwire.internal.crypto.EthereumKey;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** From a caller's terms and the venue's metadata to the signed body, through the typed clients. */
class EdgexOrderSigningTest {
  static Stream<OrderVector> vectors() {
    return Stream.of(Venue.EDGEX_V1, Venue.EDGEX_V2).flatMap(it -> OrderVector.of(it).stream());
  }

  static Stream<OrderVector> plainOrders() {
    return Stream.of(Venue.EDGEX_V1, Venue.EDGEX_V2).map(OrderVector::first);
  }

  static List<JsonObject> marginModeVectors() {
    return Json.objects(OrderVector.first(Venue.EDGEX_V2).file().get("setMarginMode"));
  }

  @ParameterizedTest
  @MethodSource("vectors")
  void everyVectorGivesItsFieldsAndSignature(OrderVector vector) {
    JsonObject body = bodyOf(vector, "{}");

    JsonObject expected = vector.expected();
    for (String amount : List.of("l2Value", "l2Size", "l2LimitFee")) {
      assertThat(Json.text(body, amount)).matches("[0-9]+(\\.[0-9]+)?");
      assertThat(body.get(amount).getAsBigDecimal())
          .as(amount)
          .isEqualByComparingTo(Json.text(expected, amount));
    }
    for (String name : List.of("l2Nonce", "l2ExpireTime", "l2Signature")) {
      assertThat(body.get(name)).as(name).isEqualTo(expected.get(name));
    }
    JsonObject terms = vector.request();
    terms.addProperty("accountId", vector.input("accountId"));
    if (vector.input("type").endsWith("MARKET")) {
      terms.addProperty("price", "0");
    }
    assertThat(body.asMap()).containsAllEntriesOf(terms.asMap());
  }

  @ParameterizedTest
  @CsvSource({"EDGEX_V1, 21, 30", "EDGEX_V2, 22, 30"})
  void allButTheTermsHasADefault(Venue which, int lifetimeDays, int signatureDays) {
    OrderVector vector = OrderVector.first(which);
    JsonObject terms = vector.request();
    terms.keySet().retainAll(Set.of("contractId", "side", "type", "size", "price"));
    try (ScriptedVenue venue = vector.open(ScriptedVenue.NOW)) {
      vector.client(venue).call(Spec.of(which).placement(), terms);

      JsonObject body = venue.only("placeOrder").json();
      assertThat(body.get("expireTime").getAsLong() - ScriptedVenue.NOW)
          .isEqualTo(Duration.ofDays(lifetimeDays).toMillis());
      assertThat(body.get("l2ExpireTime").getAsLong() - ScriptedVenue.NOW)
          .isEqualTo(Duration.ofDays(signatureDays).toMillis());
      assertThat(Json.text(body, "timeInForce")).isEqualTo("GOOD_TIL_CANCEL");
      assertThat(Json.text(body, "clientOrderId")).matches("[A-Za-z0-9._-]{16,64}");
      assertThat(body.keySet())
          .doesNotContain("triggerPrice", "triggerPriceType", "openTp", "openSl");
    }
  }

  @ParameterizedTest
  @MethodSource("plainOrders")
  void aMarketOrderSignsTheCallersWorstPrice(OrderVector vector) {
    JsonObject body = bodyOf(vector, "{'type':'MARKET', 'timeInForce':null}");

    assertThat(Json.text(body, "price")).isEqualTo("0");
    assertThat(Json.text(body, "timeInForce")).isEqualTo("IMMEDIATE_OR_CANCEL");
    assertThat(body.get("l2Signature")).isEqualTo(vector.expected().get("l2Signature"));
  }

  @ParameterizedTest
  @MethodSource("plainOrders")
  void aLegIsSignedAsAnOrderOfItsOwnOnTheClosingSide(OrderVector vector) {
    JsonObject parent =
        bodyOf(
            vector, "{'openTp':{'triggerPrice':'99000', 'price':'98900', 'clientOrderId':'tp'}}");
    JsonObject alone = bodyOf(vector, "{'side':'SELL', 'price':'98900', 'clientOrderId':'tp'}");

    JsonObject leg = parent.getAsJsonObject("openTp");
    leg.keySet().removeAll(Set.of("triggerPrice", "triggerPriceType"));
    assertThat(leg.keySet()).contains("side", "size", "l2Nonce", "l2ExpireTime", "l2Signature");
    assertThat(alone.asMap()).containsAllEntriesOf(leg.asMap());
    assertThat(parent.get("isSetOpenTp").getAsBoolean()).isTrue();
    assertThat(parent.get("isSetOpenSl").getAsBoolean()).isFalse();
    assertThat(parent.get("l2Signature")).isEqualTo(vector.expected().get("l2Signature"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'size':'0.00000000001', 'price':'100000'}           | size
          {'size':'0.001', 'price':'64000.0001'}               | value
          {'size':'1E+70'}                                     | cannot be signed
          {'size':'1', 'price':'1E+75'}                        | cannot be signed
          {'size':'0'}                                         | size
          {'price':'-1'}                                       | price
          {'price':null}                                       | price
          {'side':'SIDEWAYS'}                                  | SIDEWAYS
          {'expireTime':'-9000000000'}                         | cannot be signed
          {'type':'STOP_LIMIT'}                                | triggerPrice
          {'triggerPrice':'1'}                                 | triggerPrice
          {'openSl':{'triggerPrice':'1', 'size':'1E-11'}}      | size
          """)
  void whatCannotBeSignedExactlyIsRefusedUnsent(String changes, String reason) {
    plainOrders().forEach(vector -> assertRefused(vector, changes, reason));
  }

  @Test
  void aStarkAmountMayFillItsSixtyFourBitsButNoMore() {
    OrderVector vector = OrderVector.first(Venue.EDGEX_V1);

    assertThat(
            Json.text(bodyOf(vector, "{'size':'1', 'price':'18446744073709.551615'}"), "l2Value"))
        .isEqualTo("18446744073709.551615");
    assertRefused(vector, "{'size':'1', 'price':'18446744073709.551616'}", "2^64 - 1");
  }

  @ParameterizedTest
  @MethodSource("plainOrders")
  void metadataIsFetchedOnceAndAgainForAnUnknownContract(OrderVector bitcoin) {
    OrderVector ether = OrderVector.of(bitcoin.venue()).get(2);
    try (ScriptedVenue venue = bitcoin.open()) {
      AnyClient client = bitcoin.client(venue);
      bitcoin.place(client, "{}");
      bitcoin.place(client, "{'clientOrderId':'second'}");
      assertThat(venue.received("getMetadata")).hasSize(1);

      ether.list(venue);
      ether.place(client, "{}");
      assertThat(venue.received("getMetadata")).hasSize(2);
      assertThat(venue.received("placeOrder")).hasSize(3);
    }
  }

  @ParameterizedTest
  @MethodSource("plainOrders")
  void aContractThatStaysUnknownIsRefused(OrderVector vector) {
    assertRefused(vector, "{'contractId':'42'}", "'42'");
  }

  /** The nonce is random, so the vector pins the rest and the digest is made again with it. */
  @ParameterizedTest
  @MethodSource("marginModeVectors")
  void theMarginModeIsSigned(JsonObject vector) {
    OrderVector setting = OrderVector.first(Venue.EDGEX_V2);
    JsonObject expected = vector.getAsJsonObject("body").deepCopy();
    String contractId = Json.text(expected, "contractId");
    Credentials credentials = setting.credentials(Json.text(expected, "accountId"));
    try (ScriptedVenue venue = setting.open(vector.get("timestamp").getAsLong())) {
      OrderVector.of(Venue.EDGEX_V2).stream()
          .filter(it -> it.input("contractId").equals(contractId))
          .findFirst()
          .orElseThrow()
          .list(venue);
      assertThat(marginSignature(setting, expected)).isEqualTo(Json.text(expected, "l2Signature"));

      venue
          .client(builder -> builder.credentials(credentials))
          .call(
              "setMarginMode",
              object(
                  "{'contractId':'%s','marginMode':%s}", contractId, expected.get("marginMode")));

      JsonObject body = venue.only("setMarginMode").json();
      expected.add("l2Nonce", body.get("l2Nonce"));
      expected.addProperty("l2Signature", marginSignature(setting, expected));
      assertThat(body.toString()).isEqualToIgnoringCase(Json.with(body, expected).toString());
      assertThat(body.keySet()).isEqualTo(expected.keySet());
    }
  }

  private static String marginSignature(OrderVector setting, JsonObject body) {
    JsonObject global = setting.json().getAsJsonObject("global");
    byte[] digest =
        new Eip712Domain(
                global.get("nativeChainId").getAsBigInteger(), Json.text(global, "contractAddress"))
            .marginModeDigest(
                body.get("accountId").getAsBigInteger(),
                body.get("contractId").getAsBigInteger(),
                body.get("marginMode").getAsInt(),
                body.get("l2Nonce").getAsLong(),
                Json.text(body, "signer"));
    return HexFormat.of().formatHex(EthereumKey.parse("key", setting.privateKey()).sign(digest));
  }

  private static JsonObject bodyOf(OrderVector vector, String changes) {
    try (ScriptedVenue venue = vector.open()) {
      vector.place(vector.client(venue), changes);
      return venue.only("placeOrder").json();
    }
  }

  private static void assertRefused(OrderVector vector, String changes, String reason) {
    try (ScriptedVenue venue = vector.open()) {
      assertThatThrownBy(() -> vector.place(vector.client(venue), changes), "%s", vector)
          .isInstanceOf(InvalidOrderException.class)
          .hasMessageContaining(reason);
      assertThat(venue.received("placeOrder")).isEmpty();
    }
  }
}
