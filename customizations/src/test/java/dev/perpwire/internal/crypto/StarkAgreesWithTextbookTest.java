package dev.perpwire.internal.crypto;

import static dev.perpwire.internal.crypto.TextbookStark.N;
import static dev.perpwire.internal.crypto.TextbookStark.P;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.TWO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StarkAgreesWithTextbookTest {
  private final Samples samples = new Samples(2);

  @Test
  void onPedersenHashesOfEdgeValues() {
    List<BigInteger> values = samples.below(P, 1, List.of(248, 251));
    for (BigInteger u : values) {
      for (BigInteger v : values) {
        BigInteger expected = TextbookStark.pedersen(u, v);

        assertThat(Pedersen.hash(u, v)).as("%s, %s", u, v).isEqualTo(expected);
        assertThat(Pedersen.finish(Pedersen.begin(u), v)).as("%s, %s", u, v).isEqualTo(expected);
      }
    }
  }

  @Test
  void onOrderHashesFromAReusedHasher() {
    for (int contract = 0; contract < 6; contract++) {
      BigInteger syntheticId = samples.unsigned(128);
      BigInteger collateralId = samples.unsigned(251);
      StarkOrderHasher hasher = new StarkOrderHasher(syntheticId, collateralId);
      for (int i = 0; i < 8; i++) {
        OrderAmounts order = samples.order(64, 32);
        long hours = samples.unsigned(32).longValueExact();

        assertThat(hasher.hash(order, hours))
            .as("%s", order)
            .isEqualTo(TextbookStark.orderHash(syntheticId, collateralId, order, hours));
      }
    }
  }

  @Test
  void onPublicKeysAndSignatures() {
    for (BigInteger secret : samples.below(N, 40, List.of(42, 128, 248, 251))) {
      if (secret.signum() != 0) {
        StarkKey key = StarkKey.parse("key", secret.toString(16));
        BigInteger hash = samples.unsigned(251);

        assertThat(key.publicKeyY()).isEqualTo(TextbookStark.publicKeyY(secret));
        assertThat(key.sign(hash)).isEqualTo(TextbookStark.sign(secret, hash));
      }
    }
  }

  @Test
  void whenThreadsShareAKey() {
    StarkKey key = StarkKey.parse("key", "2");
    List<BigInteger> hashes = IntStream.range(0, 64).mapToObj(ONE::shiftLeft).toList();

    assertThat(hashes.parallelStream().map(key::sign).toList())
        .containsExactlyElementsOf(hashes.stream().map(h -> TextbookStark.sign(TWO, h)).toList());
  }
}
