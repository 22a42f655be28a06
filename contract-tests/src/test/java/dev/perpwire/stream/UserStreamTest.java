package dev.perpwire.stream;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;
import static org.assertj.core.api.Assertions.assertThat;

import dev.perpwire.AuthenticationException;
import dev.perpwire.ConnectionException;
import dev.perpwire.Feed;
import dev.perpwire.broker.AceClient;
import dev.perpwire.broker.model.CreateListenKeyRequest;
import dev.perpwire.broker.model.DeleteListenKeyRequest;
import dev.perpwire.broker.model.FillEvent;
import dev.perpwire.broker.model.ListenKey;
import dev.perpwire.broker.model.OrderEvent;
import dev.perpwire.broker.model.RenewListenKeyRequest;
import dev.perpwire.internal.Failure;
import dev.perpwire.stream.ScriptedPlatform.Socket;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The brokers' private socket and its listen key. */
class UserStreamTest {
  private static final String ORDER =
      """
      {"s":"A","i":"7","X":"NEW","e":"contractExecutionReport"}\
      """;

  private final ScriptedStreams venue = ScriptedStreams.broker();
  private final List<String> calls = new ArrayList<>();
  private final Heard<OrderEvent> orders = new Heard<>(OrderEvent::orderId);
  private final Feed<OrderEvent> feed;
  private boolean renewalsWork = true;
  private int keys;

  UserStreamTest() {
    venue.answer(
        CreateListenKeyRequest.class,
        request -> completedFuture(ListenKey.builder().listenKey("listen-key-" + ++keys).build()));
    venue.answer(
        RenewListenKeyRequest.class, request -> call("renew " + request.listenKey(), renewalsWork));
    venue.answer(
        DeleteListenKeyRequest.class, request -> call("delete " + request.listenKey(), true));
    feed = venue.client(AceClient.class).streams().orderEvents(orders);
  }

  @AfterEach
  void close() {
    venue.close();
  }

  @Test
  void eachFeedGetsItsOwnEventsFromOneSocket() {
    Heard<FillEvent> fills = new Heard<>(FillEvent::ticketId);
    Socket socket = venue.accept();
    socket.takeSent();
    venue.client(AceClient.class).streams().fillEvents(fills);

    socket.push(
        "[{\"e\":\"ticketInfo\",\"s\":\"A\",\"T\":\"9\",\"o\":\"7\"},{\"e\":\"news\"},"
            + ORDER
            + "]",
        ORDER,
        "{\"ping\":55}");

    assertThat(orders.take()).containsExactly("LIVE", "7", "7");
    assertThat(fills.take()).containsExactly("LIVE", "9");
    assertThat(socket.takeSent()).containsExactly("{\"pong\":55}");
    assertThat(venue.platform.sockets).hasSize(1);
  }

  @Test
  void anUnreadablePushIsAGapAndTheSocketStays() {
    Socket socket = venue.accept();

    socket.push("[" + ORDER, ORDER);

    assertThat(orders.take())
        .containsExactly("LIVE", "STALE UnreadableReplyException", "gap", "LIVE", "7");
    assertThat(socket.cancelled).isFalse();
  }

  @Test
  void theKeyIsRenewedInTimeAndDeletedAtTheEnd() {
    Socket socket = venue.accept();

    venue.passQuietly(Duration.ofMinutes(61));
    feed.close();
    venue.platform.settle();

    assertThat(socket.handshake.url().encodedPath()).isEqualTo("/openapi/ws/listen-key-1");
    assertThat(calls)
        .containsExactly(
            "renew listen-key-1",
            "renew listen-key-1",
            "renew listen-key-1",
            "delete listen-key-1");
  }

  @Test
  void aKeyThatCannotBeRenewedIsReplacedBeforeItExpiresThoughHeartbeatsGoOn() {
    renewalsWork = false;
    Socket socket = venue.accept();

    venue.passQuietly(Duration.ofMinutes(55));

    assertThat(socket.cancelled).isTrue();
    assertThat(venue.accept().handshake.url().encodedPath()).endsWith("listen-key-2");
    assertThat(orders.take()).containsExactly("LIVE", "STALE ConnectionException", "gap", "LIVE");
  }

  @Test
  void aRefusedKeyIsNotShownAndAnotherIsTried() {
    venue.platform.socket().refuse(401, "No such stream: /openapi/ws/listen-key-1");

    assertThat(feed.cause().orElseThrow())
        .hasMessageContaining("No such stream")
        .hasMessageNotContaining("listen-key");
    assertThat(venue.accept().handshake.url().encodedPath()).endsWith("listen-key-2");
  }

  @Test
  void refusedCredentialsEndTheFeed() {
    venue.answer(
        CreateListenKeyRequest.class,
        request -> failedFuture(new AuthenticationException(Failure.of("no"))));

    venue.platform.settle();

    assertThat(orders.take()).containsExactly("CLOSED AuthenticationException");
  }

  private <R> CompletableFuture<R> call(String what, boolean works) {
    calls.add(what);
    return works ? completedFuture(null) : failedFuture(new ConnectionException(Failure.of("no")));
  }
}
