package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Credentials;
import dev.perpwire.EthereumSigner;
import dev.perpwire.StarkSigner;
import dev.perpwire.Venue;
import dev.perpwire.internal.crypto.EthereumKey;
import dev.perpwire.internal.crypto.StarkKey;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A key that stays behind {@link StarkSigner} or {@link EthereumSigner}. */
class EdgexOwnSignerTest {
  private static final OrderVector V1 = OrderVector.first(Venue.EDGEX_V1);
  private static final OrderVector V2 = OrderVector.first(Venue.EDGEX_V2);
  private static final StarkSigner STARK = StarkKey.parse("key", V1.privateKey());
  private static final EthereumSigner ETHEREUM = EthereumKey.parse("key", V2.privateKey());

  /** Passes what the real key says through a change. */
  private record RemoteStark(BigInteger publicKeyY, UnaryOperator<byte[]> change)
      implements StarkSigner {
    @Override
    public byte[] sign(BigInteger hash) {
      return change.apply(STARK.sign(hash));
    }
  }

  private record RemoteEthereum(String address, UnaryOperator<byte[]> change)
      implements EthereumSigner {
    @Override
    public byte[] sign(byte[] digest) {
      return change.apply(ETHEREUM.sign(digest));
    }
  }

  static Stream<Arguments> working() {
    return Stream.of(
        arguments(V1, stark(STARK.publicKeyY(), same -> same)),
        arguments(V2, ethereum(ETHEREUM.address(), same -> same)),
        arguments(V2, ethereum(ETHEREUM.address().toLowerCase(Locale.ROOT), same -> same)));
  }

  static Stream<Arguments> misbehaving() {
    BigInteger y = STARK.publicKeyY();
    String address = ETHEREUM.address();
    UnaryOperator<byte[]> offline =
        signature -> {
          throw new IllegalArgumentException("the key service is offline");
        };
    UnaryOperator<byte[]> rawRecoveryId =
        signature -> {
          signature[64] = (byte) (signature[64] - 27);
          return signature;
        };
    return Stream.of(
        arguments(V1, stark(y, offline), "the key service is offline"),
        arguments(V1, stark(y, signature -> Arrays.copyOf(signature, 63)), "63 bytes"),
        arguments(V1, stark(y, signature -> null), "signing failed"),
        arguments(V1, stark(null, same -> same), "signing failed"),
        arguments(V1, stark(y.negate(), same -> same), "signing failed"),
        arguments(V2, ethereum(address, offline), "the key service is offline"),
        arguments(V2, ethereum(address, signature -> Arrays.copyOf(signature, 64)), "64 bytes"),
        arguments(V2, ethereum(address, signature -> null), "signing failed"),
        arguments(V2, ethereum(address, rawRecoveryId), "27 or 28"),
        arguments(V2, ethereum("0x1234", same -> same), "address"));
  }

  @ParameterizedTest
  @MethodSource("working")
  void aWorkingSignerGivesTheVectorsSignature(OrderVector vector, Credentials credentials) {
    try (ScriptedVenue venue = vector.open()) {
      vector.place(venue.client(builder -> builder.credentials(credentials)), "{}");

      assertThat(venue.only("placeOrder").json().get("l2Signature"))
          .isEqualTo(vector.expected().get("l2Signature"));
    }
  }

  @ParameterizedTest
  @MethodSource("misbehaving")
  void aMisbehavingSignerFailsTheOrderUnsent(
      OrderVector vector, Credentials credentials, String why) {
    try (ScriptedVenue venue = vector.open()) {
      AnyClient client = venue.client(builder -> builder.credentials(credentials));

      assertThatThrownBy(() -> vector.place(client, "{}"))
          .isInstanceOf(AuthenticationException.class)
          .hasMessageContaining(why);
      assertThat(venue.received("placeOrder")).isEmpty();
    }
  }

  private static Credentials stark(BigInteger y, UnaryOperator<byte[]> change) {
    return Credentials.edgexV1(V1.input("accountId"), new RemoteStark(y, change));
  }

  private static Credentials ethereum(String address, UnaryOperator<byte[]> change) {
    return Credentials.edgexV2(
        V2.input("accountId"),
        AnyClient.API_KEY,
        AnyClient.SECRET,
        AnyClient.PASSPHRASE,
        new RemoteEthereum(address, change));
  }
}
