package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import dev.perpwire.Credentials;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CredentialsTest {
  private static final String KEY = "1a".repeat(31);
  private static final String ADDRESS = "0x" + "2b".repeat(20);

  @Test
  void aReflectiveSerialiserFindsNothing() {
    Gson evenTransientFields =
        new GsonBuilder().excludeFieldsWithModifiers(Modifier.STATIC).create();

    assertThat(
            List.of(
                Credentials.hmac("key", "secret"),
                Credentials.edgexV1("7", KEY),
                Credentials.edgexV2("7", "key", "secret", "phrase", KEY)))
        .map(evenTransientFields::toJson)
        .containsOnly("{}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"open sesame\"", " 'open sesame' "})
  void aQuotedPassphraseIsRefused(String passphrase) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Credentials.edgexV2("7", "key", "secret", passphrase, KEY))
        .withMessage("passphrase must not be wrapped in quotes");
  }

  @Test
  void anAddressIsNoPrivateKey() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Credentials.edgexV2("7", "key", "secret", "phrase", ADDRESS))
        .withMessageContainingAll("signerPrivateKey", "address");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Credentials.edgexV1("7", ADDRESS))
        .withMessageContainingAll("starkPrivateKey", "address");
  }
}
