package dev.perpwire.sandbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class BrokerSignatureTest {
  private static final long VECTOR_TIME = 1_538_323_200_000L;
  private static final String HEAD = "symbol=ETHBTC&side=BUY&type=LIMIT&timeInForce=GTC";
  private static final String TAIL =
      "quantity=1&price=0.1&recvWindow=5000&timestamp=" + VECTOR_TIME;
  private static final String WHOLE =
      "5f2750ad7589d1d40757a55342e621a44037dad23b5128cc70e18ec1d1c3f4c6";
  private static final String SPLIT =
      "885c9e3dd89ccd13408b25e6d54c2330703759d7494bea6dd5a3d1fd16ba3afa";

  /** The vectors name a spot symbol, so this refusal shows that authentication passed. */
  private static final String UNKNOWN_SYMBOL = "-1130";

  @AutoClose private final BrokerWire wire = new BrokerWire(SandboxVenue.ACE);

  static Stream<Arguments> publishedVectors() {
    String all = HEAD + "&" + TAIL + "&signature=";
    return Stream.of(
        Arguments.of(all + WHOLE, "", UNKNOWN_SYMBOL),
        Arguments.of("", all + WHOLE, UNKNOWN_SYMBOL),
        Arguments.of(HEAD, TAIL + "&signature=" + SPLIT, UNKNOWN_SYMBOL),
        Arguments.of(HEAD, TAIL + "&side=SELL&signature=" + SPLIT, UNKNOWN_SYMBOL),
        Arguments.of(HEAD, TAIL + "&signature=" + WHOLE, "-1022"),
        Arguments.of(all + WHOLE.toUpperCase(Locale.ROOT), "", "-1022"),
        Arguments.of(HEAD + "&" + TAIL, "", "-1004"));
  }

  @ParameterizedTest
  @MethodSource("publishedVectors")
  void signsTheQueryAndThenTheForm(String query, String form, String code) {
    wire.clock.advance(Duration.ofMillis(VECTOR_TIME - Wire.START));

    HttpRequest.Builder request = wire.withKey(wire.unsigned("placeOrderV1", query, form));

    assertThat(
            wire.send(request.header("Content-Type", "application/x-www-form-urlencoded")).code())
        .isEqualTo(code);
  }

  @Test
  void signsTheQueryStillEncodedAndIgnoresTheTimeOutsidePlacement() {
    String query =
        "symbol=BTC-SWAP-USDT%2CETH-SWAP-USDT&timestamp="
            + VECTOR_TIME
            + "&signature=3fa40ce4f77ab6fbb6d5204fe3749628b44fb343c9311aa46365f15ffbcc2b5f";

    assertThat(wire.send(wire.withKey(wire.unsigned("cancelAllOrders", query, ""))).text("message"))
        .isEqualTo("success");
  }

  @Test
  void leavesOutAnyPairThatHoldsTheWordSignature() {
    assertThat(wire.place("clientOrderId=my-signature-1").code()).isEqualTo("-1022");
  }

  @ParameterizedTest
  @CsvSource({"-5000,,200", "-5001,,400", "1000,,200", "1001,60000,400", "-60000,60000,200"})
  void checksTheWindowOnPlacement(long skew, String window, int status) {
    Answer answer =
        wire.place(
            "timestamp=" + (Wire.START + skew) + (window == null ? "" : "&recvWindow=" + window));

    assertThat(answer.status()).isEqualTo(status);
    assertThat(answer.json().toString().contains("\"code\":-1021")).isEqualTo(status == 400);
  }

  @ParameterizedTest
  @CsvSource({"63,-1002", "64,-1022"})
  void refusesAnotherKey(int length, String code) {
    assertThat(wire.send(wire.restingOrder("c1").setHeader("X-ACE-KEY", "k".repeat(length))).code())
        .isEqualTo(code);
  }

  @Test
  void acceptsAWrongSignatureWhenToldNotToCheck() {
    try (BrokerWire lax =
        new BrokerWire(SandboxVenue.BHEX, builder -> builder.checkSignatures(false))) {
      assertThat(
              lax.send(lax.withKey(lax.unsigned("getBalances", "timestamp=1&signature=0", "")))
                  .status())
          .isEqualTo(200);
    }
  }
}
