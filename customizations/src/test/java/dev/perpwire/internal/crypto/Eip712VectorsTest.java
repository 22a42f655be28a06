package dev.perpwire.internal.crypto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

class Eip712VectorsTest {
  private static final Vectors FILE = Vectors.load("edgex-v2-order");
  private static final EthereumKey KEY = EthereumKey.parse("key", FILE.text("signerPrivateKey"));

  static final List<Vectors> ORDERS = FILE.list("cases");
  static final List<Vectors> MARGIN_MODES = FILE.list("setMarginMode");

  @Test
  void derivesTheChecksummedAddress() {
    assertThat(KEY.address()).isEqualTo(FILE.text("signerAddress"));
  }

  @ParameterizedTest
  @FieldSource("ORDERS")
  void hashesAndSignsAnOrder(Vectors vector) {
    Vectors expected = vector.at("expected");
    Vectors message = expected.at("message");
    Vectors base = message.at("base");
    OrderAmounts amounts =
        new OrderAmounts(
            message.flag("isBuyingSynthetic"),
            message.number("amountSynthetic"),
            message.number("amountCollateral"),
            message.number("amountFee"),
            base.longValue("nonce"),
            base.number("accountId"));

    byte[] digest =
        domain(expected)
            .orderDigest(
                amounts,
                message.number("assetIdSynthetic"),
                message.number("assetIdCollateral"),
                base.text("signer"),
                base.longValue("expirationTimestamp"));

    assertThat(digest).isEqualTo(expected.bytes("digest"));
    assertThat(KEY.sign(digest)).isEqualTo(expected.bytes("l2Signature"));
  }

  @ParameterizedTest
  @FieldSource("MARGIN_MODES")
  void hashesAndSignsAMarginMode(Vectors vector) {
    Vectors message = vector.at("message");

    byte[] digest =
        domain(vector)
            .marginModeDigest(
                message.number("accountId"),
                message.number("assetId"),
                message.number("marginMode").intValueExact(),
                message.longValue("nonce"),
                message.text("signer"));

    assertThat(digest).isEqualTo(vector.bytes("digest"));
    assertThat(KEY.sign(digest)).isEqualTo(vector.bytes("l2Signature"));
  }

  private static Eip712Domain domain(Vectors vector) {
    Vectors domain = vector.at("domain");
    return new Eip712Domain(domain.number("chainId"), domain.text("verifyingContract"));
  }
}
