package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.gson.JsonObject;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.Venue;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.SocketPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Replies that are no answer at all. */
class BrokenRepliesTest {
  private static final String PAGE = "<html><h1>Down for maintenance</h1>" + "<p>x</p>".repeat(999);

  static Stream<Arguments> replies() {
    String start = "{\"code\":\"SUCCESS\",\"data\":[{\"sym";
    return Stream.of(Venue.BHEX, Venue.DOEX, Venue.EDGEX_V2)
        .flatMap(venue ->
            Stream.of(
                arguments(venue, 200, PAGE, UnreadableReplyException.class, "maintenance"),
                arguments(venue, 502, PAGE, UnavailableException.class, "maintenance"),
                arguments(venue, 200, "", UnreadableReplyException.class, "empty"),
                arguments(venue, 200, "null", UnreadableReplyException.class, "null"),
                arguments(venue, 200, start, UnreadableReplyException.class, start)));
  }

  @ParameterizedTest(name = "{0} {1} {4}")
  @MethodSource("replies")
  void aReadFailsWithAShortExcerpt(
      Venue which, int status, String body, Class<?> type, String shown) {
    try (ScriptedVenue venue = new ScriptedVenue(which).reply("listPositions", status, body)) {
      PerpwireException failure = Failures.of(venue, "listPositions");

      assertThat(failure).isExactlyInstanceOf(type);
      assertThat(failure.getMessage()).contains("listPositions", shown).hasSizeLessThan(600);
      assertThat(failure.httpStatus()).hasValue(status);
    }
  }

  @ParameterizedTest(name = "{0} {1} {4}")
  @MethodSource("replies")
  void aWriteHasAnUnknownOutcomeAndIsSentOnce(
      Venue which, int status, String body, Class<?> cause) {
    try (ScriptedVenue venue = Failures.withoutOrders(which).reply("placeOrder", status, body)) {
      PerpwireException failure = Failures.of(venue, "placeOrder");

      assertThat(failure).isInstanceOf(OutcomeUnknownException.class);
      assertThat(Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause))
          .hasAtLeastOneElementOfType(cause);
      assertThat(venue.received("placeOrder")).hasSize(1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {200, 403, 502})
  void aPagesContentTypeIsNamed(int status) {
    MockResponse page =
        new MockResponse()
            .setResponseCode(status)
            .setHeader("Content-Type", "text/html")
            .setBody(PAGE);
    try (ScriptedVenue venue = new ScriptedVenue(Venue.ACE).reply("listPositions", page)) {
      assertThat(Failures.of(venue, "listPositions")).hasMessageContaining("' in text/html");
    }
  }

  static Stream<Endpoint> writes() {
    List<String> answeredWithNothing = List.of("renewListenKey", "deleteListenKey");
    return Spec.everyEndpoint()
        .filter(endpoint -> !endpoint.isReadOnly() && !answeredWithNothing.contains(endpoint.id()));
  }

  @ParameterizedTest
  @MethodSource("writes")
  void anEmptyObjectIsNoSuccess(Endpoint write) {
    try (ScriptedVenue venue = new ScriptedVenue(write.venue())) {
      write.spec().endpoints().stream()
          .filter(Endpoint::isSigned)
          .forEach(endpoint -> venue.reply(endpoint.id(), "{}"));

      assertThat(Failures.of(venue, write.id())).isInstanceOf(OutcomeUnknownException.class);
    }
  }

  @Test
  void aConnectionLostInTheBodyIsUnreadable() {
    MockResponse cutOff =
        new MockResponse()
            .setBody("[{\"symbol\":\"BTC-SWAP-USDT\"}]")
            .setSocketPolicy(SocketPolicy.DISCONNECT_DURING_RESPONSE_BODY);
    try (ScriptedVenue venue = new ScriptedVenue(Venue.ACE).reply("listPositions", cutOff)) {
      assertThat(Failures.of(venue, "listPositions")).isInstanceOf(UnreadableReplyException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {302, 307, 308})
  void aRedirectIsNotFollowed(int status) {
    MockResponse elsewhere =
        new MockResponse().setResponseCode(status).setHeader("Location", "/openapi/v1/ping");
    try (ScriptedVenue venue = new ScriptedVenue(Venue.ACE).reply("getBalances", elsewhere)) {
      assertThat(Failures.of(venue, "getBalances").httpStatus()).hasValue(status);
      assertThat(venue.received("ping")).isEmpty();
    }
  }

  @Test
  void anAsynchronousCallFailsWithTheSameType() {
    Endpoint read = Spec.of(Venue.ACE).endpoint("getBalances");
    try (ScriptedVenue venue = new ScriptedVenue(Venue.ACE).reply(read.id(), 200, PAGE)) {
      assertThatThrownBy(() -> venue.client().callAsync(read, new JsonObject()))
          .hasCauseExactlyInstanceOf(UnreadableReplyException.class);
    }
  }
}
