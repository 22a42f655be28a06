package dev.perpwire.internal.crypto;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FieldLimitsTest {
  private static final String ADDRESS = "0xeeb3fb05cca17745cbdf193a9b16537efb68fac8";
  private static final StarkOrderHasher HASHER = new StarkOrderHasher(ONE, TWO);
  private static final Eip712Domain DOMAIN = new Eip712Domain(ONE, ADDRESS);

  /** The inputs of a message: all 1, but for the one under test. */
  private record Inputs(String field, BigInteger value) {
    BigInteger number(String name) {
      return name.equals(field) ? value : ONE;
    }

    /** 2^63 wraps to a negative number, as it would for a caller. */
    long longValue(String name) {
      return number(name).longValue();
    }

    OrderAmounts amounts() {
      return new OrderAmounts(
          true,
          number("synthetic amount"),
          number("collateral amount"),
          number("fee amount"),
          longValue("nonce"),
          number("accountId"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "synthetic amount, 64",
    "collateral amount, 64",
    "fee amount, 64",
    "nonce, 32",
    "accountId, 64",
    "expirationHours, 32"
  })
  void aStarkOrderTakesOnlyWhatFits(String field, int bits) {
    assertLimit(
        field, TWO.pow(bits), in -> HASHER.hash(in.amounts(), in.longValue("expirationHours")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"syntheticAssetId", "collateralAssetId"})
  void anAssetIdMustBeInTheStarkField(String field) {
    assertLimit(
        field,
        TextbookStark.P,
        in -> new StarkOrderHasher(in.number("syntheticAssetId"), in.number("collateralAssetId")));
  }

  @Test
  void aStarkHashMustFit251Bits() {
    assertLimit("hash", TWO.pow(251), in -> StarkKey.parse("key", "1").sign(in.value()));
  }

  @ParameterizedTest
  @CsvSource({
    "synthetic amount, 255",
    "collateral amount, 255",
    "fee amount, 256",
    "nonce, 63",
    "accountId, 64",
    "contractId, 64",
    "collateralCoinId, 64",
    "expirationSeconds, 63"
  })
  void anEip712OrderTakesOnlyWhatFits(String field, int bits) {
    assertLimit(
        field,
        TWO.pow(bits),
        in ->
            DOMAIN.orderDigest(
                in.amounts(),
                in.number("contractId"),
                in.number("collateralCoinId"),
                ADDRESS,
                in.longValue("expirationSeconds")));
  }

  @ParameterizedTest
  @CsvSource({"accountId, 64", "contractId, 64", "marginMode, 8", "nonce, 63"})
  void aMarginModeTakesOnlyWhatFits(String field, int bits) {
    assertLimit(
        field,
        TWO.pow(bits),
        in ->
            DOMAIN.marginModeDigest(
                in.number("accountId"),
                in.number("contractId"),
                in.number("marginMode").intValueExact(),
                in.longValue("nonce"),
                ADDRESS));
  }

  @Test
  void aChainIdMustFitAWord() {
    assertLimit("chainId", TWO.pow(256), in -> new Eip712Domain(in.value(), ADDRESS));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "0x1234", ADDRESS + "0", "0xzeb3fb05cca17745cbdf193a9b16537efb68fac8"})
  void aMalformedAddressIsRefused(String address) {
    OrderAmounts amounts = new OrderAmounts(true, ONE, ONE, ONE, 1, ONE);

    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Eip712Domain(ONE, address))
        .withMessageStartingWith("verifyingContract must");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DOMAIN.orderDigest(amounts, ONE, ONE, address, 1))
        .withMessageStartingWith("signer must");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DOMAIN.marginModeDigest(ONE, ONE, 1, 1, address))
        .withMessageStartingWith("signer must");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 31, 33})
  void aDigestMustBe32Bytes(int length) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EthereumKey.parse("key", "1").sign(new byte[length]))
        .withMessageStartingWith("digest must");
  }

  private static void assertLimit(String field, BigInteger limit, Function<Inputs, Object> use) {
    assertThat(use.apply(new Inputs(field, limit.subtract(ONE)))).isNotNull();
    for (BigInteger outside : List.of(ONE.negate(), limit)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> use.apply(new Inputs(field, outside)))
          .withMessageStartingWith(field + " must");
    }
  }
}
