package dev.perpwire.spec;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.internal.HmacSha256;
import dev.perpwire.internal.crypto.EthereumKey;
import dev.perpwire.internal.crypto.Keccak;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.TreeMap;
import org.bouncycastle.util.BigIntegers;
import org.junit.jupiter.api.Test;

/** Recomputes each worked example of docs/signing.md by the rules that the page gives. */
class SigningPageTest {
  private static final HexFormat HEX = HexFormat.of();

  @Test
  void brokerRequest() {
    try (WorkedExample page = new WorkedExample("Broker request")) {
      page.shows("signature", hmac(page.text("secret"), page.text("query")));
    }
  }

  @Test
  void canonicalString() {
    try (WorkedExample page = new WorkedExample("edgeX canonical string")) {
      page.shows("payload", flatten(JsonParser.parseString(page.text("body"))));
    }
  }

  @Test
  void v2Request() {
    try (WorkedExample page = new WorkedExample("edgeX V2 request")) {
      page.shows("canonical", canonical(page, flatten(JsonParser.parseString(page.text("body")))));
      page.shows(
          "hmacKey", Base64.getEncoder().encodeToString(page.text("secret").getBytes(UTF_8)));
      page.shows("signature", hmac(page.text("hmacKey"), page.text("canonical")));
    }
  }

  @Test
  void v2Order() throws Exception {
    try (WorkedExample page = new WorkedExample("edgeX V2 order")) {
      checkAmounts(page, Duration.ofDays(8));
      page.shows("expirationTimestamp", page.number("expireTime").divide(BigInteger.valueOf(1000)));
      page.shows(
          "domainSeparator",
          hashStruct(
              page.type("EIP712Domain"),
              keccak("EdgeX"),
              keccak("1"),
              page.number("chainId"),
              page.number("verifyingContract")));
      BigInteger base =
          hashStruct(
              page.type("OrderBase"),
              page.number("l2Nonce"),
              page.number("signer"),
              page.number("accountId"),
              page.number("expirationTimestamp"));
      page.shows(
          "structHash",
          hashStruct(
              page.type("LimitOrderParams") + page.type("OrderBase"),
              base,
              page.number("amountSynthetic"),
              page.number("amountCollateral"),
              page.number("amountFee"),
              page.number("contractId"),
              page.number("quoteCoinId"),
              page.text("side").equals("BUY") ? ONE : ZERO,
              ZERO,
              ZERO));
      checkTypedDataSignature(page);
    }
  }

  @Test
  void v2MarginMode() {
    try (WorkedExample page = new WorkedExample("edgeX V2 margin mode")) {
      page.shows(
          "structHash",
          hashStruct(
              page.type("SetMarginPreferenceParams"),
              page.number("accountId"),
              page.number("assetId"),
              page.number("marginMode"),
              page.number("nonce"),
              page.number("signer")));
      checkTypedDataSignature(page);
    }
  }

  @Test
  void v1Request() {
    DocumentedCurve curve = DocumentedCurve.read();
    try (WorkedExample page = new WorkedExample("edgeX V1 request")) {
      String payload =
          Arrays.stream(page.text("query").split("&"))
              .sorted(Comparator.comparing(pair -> pair.substring(0, pair.indexOf('='))))
              .collect(joining("&"));
      BigInteger key = page.number("privateKey");
      page.shows("canonical", canonical(page, payload));
      page.shows("keccak256", keccak(page.text("canonical")));
      page.shows("hash", page.number("keccak256").mod(curve.order()));
      page.shows("signature", curve.sign(key, page.number("hash")) + curve.publicKeyY(key));
    }
  }

  @Test
  void v1Order() throws Exception {
    DocumentedCurve curve = DocumentedCurve.read();
    try (WorkedExample page = new WorkedExample("edgeX V1 order")) {
      checkAmounts(page, Duration.ofDays(9));
      page.shows("side", "BUY");
      page.shows("hours", page.number("l2ExpireTime").divide(BigInteger.valueOf(3_600_000)));
      String packed0 =
          "%016x%016x%016x%08x"
              .formatted(
                  page.number("amountCollateral"),
                  page.number("amountSynthetic"),
                  page.number("amountFee"),
                  page.number("l2Nonce"));
      String packed1 =
          "3"
              + "%016x".formatted(page.number("accountId")).repeat(3)
              + "%08x".formatted(page.number("hours"));
      page.shows("packed0", new BigInteger(packed0, 16));
      page.shows("packed1", new BigInteger(packed1, 16).shiftLeft(17));
      BigInteger hash = page.number("collateralAssetId");
      for (String next :
          new String[] {"syntheticAssetId", "collateralAssetId", "packed0", "packed1"}) {
        hash = curve.pedersen(hash, page.number(next));
      }
      page.shows("hash", hash);
      page.shows("l2Signature", curve.sign(page.number("privateKey"), hash));
    }
  }

  private static void checkAmounts(WorkedExample page, Duration grace) throws Exception {
    BigDecimal size = page.decimal("size");
    BigDecimal value = page.decimal("price").multiply(size);
    BigDecimal fee = value.multiply(page.decimal("feeRate")).setScale(0, RoundingMode.CEILING);
    BigDecimal perCoin = new BigDecimal(page.number("coinResolution"));
    byte[] id =
        MessageDigest.getInstance("SHA-256").digest(page.text("clientOrderId").getBytes(UTF_8));
    page.shows("l2Size", size);
    page.shows("l2Value", value);
    page.shows("l2LimitFee", fee);
    page.shows("l2Nonce", new BigInteger(1, id, 0, 4));
    page.shows("l2ExpireTime", page.number("expireTime").add(BigInteger.valueOf(grace.toMillis())));
    page.shows("amountSynthetic", size.multiply(new BigDecimal(page.number("contractResolution"))));
    page.shows("amountCollateral", value.multiply(perCoin));
    page.shows("amountFee", fee.multiply(perCoin));
  }

  private static void checkTypedDataSignature(WorkedExample page) {
    EthereumKey key = EthereumKey.parse("privateKey", page.text("privateKey"));
    BigInteger digest =
        keccakOfHex("1901" + words(page.number("domainSeparator"), page.number("structHash")));
    assertThat(page.text("signer")).isEqualToIgnoringCase(key.address());
    page.shows("digest", digest);
    page.shows("l2Signature", HEX.formatHex(key.sign(BigIntegers.asUnsignedByteArray(32, digest))));
  }

  private static String canonical(WorkedExample page, String payload) {
    return page.text("timestamp") + page.text("method") + page.text("path") + payload;
  }

  private static String flatten(JsonElement value) {
    if (value instanceof JsonObject object) {
      return new TreeMap<>(object.asMap())
          .entrySet().stream()
              .map(member -> member.getKey() + "=" + flatten(member.getValue()))
              .collect(joining("&"));
    }
    if (value instanceof JsonArray array) {
      return array.asList().stream().map(SigningPageTest::flatten).collect(joining("&"));
    }
    return value.isJsonNull() ? "" : value.getAsString();
  }

  private static String hmac(String key, String text) {
    return new HmacSha256(key.getBytes(UTF_8)).hex(text);
  }

  private static BigInteger hashStruct(String type, BigInteger... members) {
    return keccakOfHex(words(keccak(type)) + words(members));
  }

  private static String words(BigInteger... numbers) {
    return Arrays.stream(numbers).map(number -> "%064x".formatted(number)).collect(joining());
  }

  private static BigInteger keccak(String text) {
    return new BigInteger(1, Keccak.hash(text.getBytes(UTF_8)));
  }

  private static BigInteger keccakOfHex(String hex) {
    return new BigInteger(1, Keccak.hash(HEX.parseHex(hex)));
  }
}
