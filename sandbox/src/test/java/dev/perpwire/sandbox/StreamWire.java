package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import okhttp3.Headers;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.ByteString;

/**
 * A raw WebSocket to a sandbox. Every frame that is read as JSON is checked against the document.
 * The JDK's own client would not do: it can miss a hang-up that closely follows a frame.
 */
final class StreamWire extends WebSocketListener {
  private static final OkHttpClient CLIENT =
      new OkHttpClient.Builder().readTimeout(Duration.ofMinutes(1)).build();

  private static final String END = "end ";

  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final CompletableFuture<Response> handshake = new CompletableFuture<>();
  private final AtomicLong binaryFrames = new AtomicLong();
  private final StreamMessages messages;
  private final boolean edgex;
  private final WebSocket socket;

  /**
   * @param channel the socket's name in the AsyncAPI document
   * @param suffix a listen key or a query
   */
  StreamWire(Wire wire, String channel, String suffix, Map<String, String> headers) {
    messages = new StreamMessages(wire.venue, channel);
    edgex = wire instanceof EdgexWire;
    String path =
        new Answer(0, SpecJar.streams(wire.venue))
            .text("channels." + channel + ".address")
            .replace("{listenKey}", "");
    Request request =
        new Request.Builder()
            .url(wire.sandbox.streams().url() + path + suffix)
            .headers(Headers.of(headers))
            .build();
    // A dispatcher of its own, since each socket holds one of its five places for a host.
    socket =
        CLIENT
            .newBuilder()
            .dispatcher(new okhttp3.Dispatcher())
            .build()
            .newWebSocket(request, this);
    handshake.join();
  }

  static StreamWire open(Wire wire, String channel, String suffix) {
    return new StreamWire(wire, channel, suffix, Map.of());
  }

  /** The reply to a handshake that must fail. */
  static Response refusal(Runnable handshake) {
    CompletionException failure = assertThrows(CompletionException.class, handshake::run);
    return ((Refused) failure.getCause()).response;
  }

  /** Sends JSON that is written with single quotes. */
  StreamWire send(String json) {
    socket.send(json.replace('\'', '"'));
    return this;
  }

  WebSocket socket() {
    return socket;
  }

  Response handshake() {
    return handshake.join();
  }

  long binaryFrames() {
    return binaryFrames.get();
  }

  String nextText() {
    try {
      String next = received.poll(60, TimeUnit.SECONDS);
      assertThat(next).as("the next frame").isNotNull();
      return next;
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  Answer next() {
    return checked(nextText());
  }

  /** All that the venue has queued so far: what comes before the answer to a ping. */
  List<String> drainTexts() {
    send(edgex ? "{'type':'ping','time':'1'}" : "{'ping':1}");
    List<String> frames = new ArrayList<>();
    for (String next = nextText(); !next.contains("\"pong\""); next = nextText()) {
      assertThat(next).doesNotStartWith(END);
      frames.add(next);
    }
    return frames;
  }

  List<Answer> drain() {
    return drainTexts().stream().map(this::checked).toList();
  }

  /** The one frame that the venue has queued. */
  Answer only() {
    List<Answer> frames = drain();
    assertThat(frames).hasSize(1);
    return frames.get(0);
  }

  String nameOf(Answer frame) {
    return messages.nameOf(frame.json());
  }

  /** Asserts that the socket ends next, with this code: 1006 if there is no close frame. */
  void assertEnds(int code) {
    assertThat(nextText()).isEqualTo(END + code);
  }

  private Answer checked(String frame) {
    JsonElement json = JsonParser.parseString(frame);
    messages.schemasOf(json);
    return new Answer(0, json);
  }

  @Override
  public void onOpen(WebSocket from, Response response) {
    handshake.complete(response);
  }

  @Override
  public void onMessage(WebSocket from, String text) {
    received.add(text);
  }

  @Override
  public void onMessage(WebSocket from, ByteString bytes) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      binaryFrames.incrementAndGet();
      received.add(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void onClosing(WebSocket from, int code, String reason) {
    received.add(END + code);
    from.close(1000, "");
  }

  @Override
  public void onFailure(WebSocket from, Throwable error, Response response) {
    handshake.completeExceptionally(response == null ? error : new Refused(response));
    received.add(END + 1006);
  }

  private static final class Refused extends Exception {
    private static final long serialVersionUID = 1;
    private final transient Response response;

    Refused(Response response) {
      this.response = response;
    }
  }
}
