package dev.perpwire.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.StarkSigner;
import dev.perpwire.Venue;
import dev.perpwire.sandbox.ReceivedRequest;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.testing.Sandboxes;
import java.math.BigInteger;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class StarkPublicKeyTest {
  private record OwnSigner(BigInteger publicKeyY) implements StarkSigner {
    @Override
    public byte[] sign(BigInteger hash) {
      return new byte[64];
    }
  }

  static Stream<BigInteger> impossible() {
    return Stream.of(null, BigInteger.ZERO, BigInteger.ONE.negate(), BigInteger.TWO.pow(252));
  }

  @ParameterizedTest
  @MethodSource("impossible")
  void aSignerWithAnImpossibleKeyFailsTheCallUnsent(BigInteger y) {
    try (Sandbox sandbox = Sandboxes.roomy(Venue.EDGEX_V1).start();
        Exchange exchange =
            Sandboxes.exchange(Venue.EDGEX_V1, sandbox)
                .credentials(Credentials.edgexV1(sandbox.accountId(), new OwnSigner(y)))
                .build()) {
      assertThatThrownBy(exchange.account()::balances)
          .isInstanceOf(AuthenticationException.class)
          .hasMessageContaining("publicKeyY");
      assertThat(sandbox.requests())
          .map(ReceivedRequest::path)
          .noneMatch(path -> path.contains("/private/"));
    }
  }
}
