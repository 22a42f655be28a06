package dev.perpwire.internal.crypto;

import static dev.perpwire.internal.crypto.Web3jOrders.bytes;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.Keys;
import org.web3j.crypto.Sign;

class Eip712AgreesWithWeb3jTest {
  private static final BigInteger ORDER = Sign.CURVE_PARAMS.getN();

  private final Samples samples = new Samples(3);

  @Test
  void onSignedOrders() throws IOException {
    for (BigInteger secret : secrets(100)) {
      EthereumKey key = EthereumKey.parse("key", secret.toString(16));
      BigInteger chainId = samples.unsigned(64);
      String contract = "0x%040x".formatted(samples.unsigned(160));
      OrderAmounts order = samples.order(255, 63);
      BigInteger contractId = samples.unsigned(64);
      BigInteger coinId = samples.unsigned(64);
      long seconds = samples.unsigned(63).longValueExact();
      String typedData =
          Web3jOrders.typedData(
              chainId, contract, order, contractId, coinId, key.address(), seconds);

      byte[] digest =
          new Eip712Domain(chainId, contract)
              .orderDigest(order, contractId, coinId, key.address(), seconds);

      assertThat(key.sign(digest))
          .as(typedData)
          .isEqualTo(bytes(Sign.signTypedData(typedData, ECKeyPair.create(secret))));
    }
  }

  @Test
  void onAddresses() {
    // The public key of 122 has a y, and that of 153 an x, that begins with a zero byte.
    List<BigInteger> secrets = new ArrayList<>(secrets(40));
    secrets.addAll(List.of(BigInteger.valueOf(122), BigInteger.valueOf(153)));
    for (BigInteger secret : secrets) {
      assertThat(EthereumKey.parse("key", secret.toString(16)).address())
          .isEqualTo(Keys.toChecksumAddress(Keys.getAddress(ECKeyPair.create(secret))));
    }
  }

  @Test
  void onDigestsAtAndBeyondTheGroupOrder() {
    EthereumKey key = EthereumKey.parse("key", "2");
    for (BigInteger value :
        List.of(ONE, ORDER.subtract(ONE), ORDER, ORDER.add(ONE), TWO.pow(256).subtract(ONE))) {
      byte[] digest = HexFormat.of().parseHex("%064x".formatted(value));

      assertThat(key.sign(digest))
          .isEqualTo(bytes(Sign.signMessage(digest, ECKeyPair.create(TWO), false)));
    }
  }

  private List<BigInteger> secrets(int randomCount) {
    return samples.below(ORDER, randomCount, List.of(128, 248, 255)).stream()
        .filter(secret -> secret.signum() != 0)
        .toList();
  }
}
