package dev.perpwire.internal.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class StarkVectorsTest {
  private static final Vectors STARK = Vectors.load("stark");
  private static final Vectors ORDERS = Vectors.load("edgex-v1-order");
  private static final Vectors AUTH = Vectors.load("edgex-v1-auth");
  private static final Vectors REAL = Vectors.load("edgex-v1-real-orders");

  static final List<Vectors> PUBLIC_KEYS = STARK.list("publicKeys");
  static final List<Vectors> HASHES = STARK.list("pedersen");
  static final List<Vectors> SIGNATURES = STARK.list("signatures");
  static final List<Vectors> NONCE_VARIANTS = STARK.list("nonceVariants");
  static final List<Vectors> ORDER_CASES = ORDERS.list("cases");
  static final List<Vectors> REQUESTS = AUTH.list("cases");
  static final List<Vectors> REAL_ORDERS = REAL.list("cases");

  @ParameterizedTest
  @FieldSource("PUBLIC_KEYS")
  void derivesThePublicKey(Vectors vector) {
    assertThat(key(vector).publicKeyY()).isEqualTo(vector.number("y"));
  }

  @ParameterizedTest
  @FieldSource("HASHES")
  void computesThePedersenHash(Vectors vector) {
    assertThat(Pedersen.hash(vector.number("a"), vector.number("b")))
        .isEqualTo(vector.number("hash"));
  }

  @ParameterizedTest
  @FieldSource({"SIGNATURES", "NONCE_VARIANTS"})
  void signsWithTheDeterministicNonce(Vectors vector) {
    assertThat(key(vector).sign(vector.number("hash"))).isEqualTo(signature(vector));
  }

  @ParameterizedTest
  @FieldSource("NONCE_VARIANTS")
  void whereLibrariesDisagreeBothSignaturesAreValid(Vectors vector) {
    BigInteger hash = vector.number("hash");

    assertThat(List.of(key(vector).sign(hash), signature(vector.at("javascriptLibraries"))))
        .allMatch(each -> TextbookStark.verifies(vector.number("publicKeyX"), hash, each));
  }

  @ParameterizedTest
  @FieldSource("ORDER_CASES")
  void hashesAndSignsAnOrderUnderEitherFeeRounding(Vectors vector) {
    StarkOrderHasher hasher =
        new StarkOrderHasher(
            vector.at("contract").number("starkExSyntheticAssetId"),
            vector.at("collateralCoin").number("starkExAssetId"));
    Vectors expected = vector.at("expected");

    for (Vectors variant : List.of(expected.at("feeCeilWholeUnit"), expected.at("feeCeil6"))) {
      OrderAmounts amounts =
          new OrderAmounts(
              vector.at("input").text("side").equals("BUY"),
              expected.number("amountSynthetic"),
              expected.number("amountCollateral"),
              variant.number("amountFee"),
              expected.longValue("l2Nonce"),
              vector.at("input").number("accountId"));
      BigInteger hash = hasher.hash(amounts, expected.longValue("expirationHours"));

      assertThat(hash).isEqualTo(variant.number("hash"));
      assertThat(key(ORDERS).sign(hash)).isEqualTo(variant.bytes("l2Signature"));
    }
  }

  @ParameterizedTest
  @FieldSource("REQUESTS")
  void hashesAndSignsARequest(Vectors vector) {
    BigInteger hash = StarkHashes.request(vector.text("canonical"));

    assertThat(hash).isEqualTo(vector.number("hashModN"));
    assertThat(key(AUTH).sign(hash)).isEqualTo(vector.bytes("signatureRS"));
  }

  @Test
  void theVendorsRequestSignatureVerifiesUnderOurHash() {
    Vectors vector = AUTH.at("vendorPublished");
    BigInteger hash = StarkHashes.request(vector.text("canonical"));

    assertThat(
            TextbookStark.verifies(vector.number("publicKeyX"), hash, vector.bytes("signatureRSY")))
        .isTrue();
  }

  @ParameterizedTest
  @FieldSource("REAL_ORDERS")
  void aRealOrderVerifiesUnderOurHashUnlessAltered(Vectors vector) {
    Vectors order = vector.at("order");
    Vectors contract = REAL.at("contract");
    OrderAmounts amounts =
        new OrderAmounts(
            order.text("side").equals("BUY"),
            scaled(order.text("l2Size"), contract.number("starkExResolution")),
            scaled(order.text("l2Value"), REAL.number("collateralResolution")),
            scaled(order.text("l2LimitFee"), REAL.number("collateralResolution")),
            order.longValue("l2Nonce"),
            order.number("accountId"));

    BigInteger hash =
        new StarkOrderHasher(
                contract.number("starkExSyntheticAssetId"), vector.number("collateralAssetId"))
            .hash(amounts, order.longValue("l2ExpireTime") / 3_600_000);

    assertThat(hash).isEqualTo(vector.number("hash"));
    assertThat(
            TextbookStark.verifies(vector.number("publicKeyX"), hash, order.bytes("l2Signature")))
        .isEqualTo(vector.flag("valid"));
  }

  private static StarkKey key(Vectors vector) {
    return StarkKey.parse("privateKey", vector.text("privateKey"));
  }

  private static byte[] signature(Vectors vector) {
    return TextbookStark.signature(vector.number("r"), vector.number("s"));
  }

  private static BigInteger scaled(String decimal, BigInteger resolution) {
    return new BigDecimal(decimal).multiply(new BigDecimal(resolution)).toBigIntegerExact();
  }
}
