package dev.perpwire.internal.crypto;

import static java.math.BigInteger.ONE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Locale;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.web3j.crypto.Sign;

class KeyParsingTest {
  private static final String KEY =
      "0490772f425079f7352633aaef6f30f5e0c928063b2b79d269f9e197ed6c7f7c";
  private static final String MALFORMED = "myKey must be 1 to 64 hex digits, with or without 0x";
  private static final String OUT_OF_RANGE =
      "myKey is out of range: a private key is above zero and below its curve's order";

  @ParameterizedTest
  @ValueSource(strings = {"", "0x", "0X"})
  void prefixCaseAndLeadingZerosDoNotMatter(String prefix) {
    String respelled = prefix + KEY.substring(1).toUpperCase(Locale.ROOT);

    assertThat(StarkKey.parse("myKey", respelled).publicKeyY())
        .isEqualTo(StarkKey.parse("myKey", KEY).publicKeyY());
    assertThat(EthereumKey.parse("myKey", respelled).address())
        .isEqualTo(EthereumKey.parse("myKey", KEY).address());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "", "0x", "0x0x12", "-12", "+12", "0x-12", "12 34", "12\n", "12g4", "１２", "0" + KEY
      })
  void malformedTextIsRefusedWithoutBeingShown(String text) {
    assertRefused(() -> StarkKey.parse("myKey", text), MALFORMED);
    assertRefused(() -> EthereumKey.parse("myKey", text), MALFORMED);
  }

  @Test
  void zeroIsRefused() {
    assertRefused(() -> StarkKey.parse("myKey", "0x00"), OUT_OF_RANGE);
    assertRefused(() -> EthereumKey.parse("myKey", "0x00"), OUT_OF_RANGE);
  }

  @Test
  void theGroupOrderAndBeyondAreRefused() {
    for (BigInteger excess : new BigInteger[] {BigInteger.ZERO, ONE}) {
      String stark = TextbookStark.N.add(excess).toString(16);
      String ethereum = Sign.CURVE_PARAMS.getN().add(excess).toString(16);

      assertRefused(() -> StarkKey.parse("myKey", stark), OUT_OF_RANGE);
      assertRefused(() -> EthereumKey.parse("myKey", ethereum), OUT_OF_RANGE);
    }
  }

  @Test
  void toStringShowsNoKey() {
    assertThat(StarkKey.parse("myKey", KEY)).hasToString("StarkKey[redacted]");
    assertThat(EthereumKey.parse("myKey", KEY)).hasToString("EthereumKey[redacted]");
  }

  @ParameterizedTest
  @ValueSource(classes = {StarkKey.class, EthereumKey.class})
  void parsingLoadsNothingOfBouncyCastle(Class<?> type) throws Exception {
    URL[] ourClassesOnly = {type.getProtectionDomain().getCodeSource().getLocation()};
    try (var loader = new URLClassLoader(ourClassesOnly, ClassLoader.getPlatformClassLoader())) {
      Class<?> isolated = loader.loadClass(type.getName());

      Object key = isolated.getMethod("parse", String.class, String.class).invoke(null, "k", KEY);

      assertThat(key).isInstanceOf(isolated).isNotInstanceOf(type);
    }
  }

  private static void assertRefused(ThrowingCallable parse, String message) {
    assertThatIllegalArgumentException().isThrownBy(parse).withMessage(message).withNoCause();
  }
}
