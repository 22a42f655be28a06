package dev.perpwire.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.Credentials;
import dev.perpwire.Exchange;
import dev.perpwire.Venue;
import dev.perpwire.internal.broker.AcePlugin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where sockets go. The platform is fake, so nothing is connected to. */
class StreamUrlTest {
  @ParameterizedTest
  @CsvSource({
    "https://api.batonex.com,   ,                    https://wsapi.batonex.com/",
    "https://api.batonex.com/,  wss://other.invalid, https://other.invalid/",
    "http://127.0.0.1:4010,     ,                    http://127.0.0.1:4010/",
    "https://gate.invalid/ace,  ,                    https://gate.invalid/ace/",
    "http://127.0.0.1:4010,     WS://127.0.0.1:4011, http://127.0.0.1:4011/"
  })
  void onlyAClientOfTheVenueItselfUsesItsStreamHost(String base, String stream, String expected) {
    try (ScriptedStreams venue =
        new ScriptedStreams(
            new AcePlugin(),
            client -> (stream == null ? client : client.streamUrl(stream)).baseUrl(base))) {
      venue.feeds.trades("A", trade -> {});

      assertThat(venue.platform.socket().handshake.url())
          .hasToString(expected + "openapi/quote/ws/v1");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"host", "ftp://host", "wss://user:secret@host", "wss://host?key=secret"})
  void aBadAddressIsRefusedWithoutBeingQuoted(String url) {
    assertThatThrownBy(() -> Exchange.builder(Venue.ACE).streamUrl(url))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("streamUrl must")
        .hasMessageNotContaining("secret");
  }

  @Test
  void credentialsDoNotTravelUnencrypted() {
    var client =
        Exchange.builder(Venue.ACE)
            .credentials(Credentials.hmac("key", "secret"))
            .streamUrl("ws://stream.invalid");

    assertThatThrownBy(client::build).hasMessageContaining("use wss");
  }
}
