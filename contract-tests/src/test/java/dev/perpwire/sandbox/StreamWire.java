package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;

/**
 * A raw WebSocket to a sandbox. Every frame that is read as JSON is checked against the document.
 */
final class StreamWire implements WebSocket.Listener {
  private static final String END = "end ";

  private final BlockingQueue<String> received = new LinkedBlockingQueue<>();
  private final StringBuilder text = new StringBuilder();
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final AtomicLong binaryFrames = new AtomicLong();
  private final StreamMessages messages;
  private final boolean edgex;
  private final WebSocket socket;

  /**
   * @param channel the socket's name in the AsyncAPI document
   * @param suffix a listen key or a query
   */
  StreamWire(Wire wire, String channel, String suffix, UnaryOperator<WebSocket.Builder> options) {
    messages = new StreamMessages(wire.venue, channel);
    edgex = wire instanceof EdgexWire;
    String path =
        new Answer(0, SpecJar.streams(wire.venue))
            .text("channels." + channel + ".address")
            .replace("{listenKey}", "");
    socket =
        options
            .apply(HttpClient.newHttpClient().newWebSocketBuilder())
            .buildAsync(URI.create(wire.sandbox.streams().url() + path + suffix), this)
            .join();
  }

  static StreamWire open(Wire wire, String channel, String suffix) {
    return new StreamWire(wire, channel, suffix, builder -> builder);
  }

  /** The reply to a handshake that must fail. */
  static HttpResponse<?> refusal(Runnable handshake) {
    CompletionException failure = assertThrows(CompletionException.class, handshake::run);
    return ((WebSocketHandshakeException) failure.getCause()).getResponse();
  }

  /** Sends JSON that is written with single quotes. */
  StreamWire send(String json) {
    socket.sendText(json.replace('\'', '"'), true).join();
    return this;
  }

  WebSocket socket() {
    return socket;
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
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
    text.append(part);
    if (last) {
      received.add(text.toString());
      text.setLength(0);
    }
    return CompletableFuture.completedFuture(last);
  }

  @Override
  public CompletionStage<?> onBinary(WebSocket from, ByteBuffer part, boolean last) {
    while (part.hasRemaining()) {
      bytes.write(part.get());
    }
    if (last) {
      try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
        binaryFrames.incrementAndGet();
        received.add(new String(in.readAllBytes(), UTF_8));
        bytes.reset();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return CompletableFuture.completedFuture(last);
  }

  @Override
  public CompletionStage<?> onClose(WebSocket from, int code, String reason) {
    received.add(END + code);
    return CompletableFuture.completedFuture(code);
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    received.add(END + 1006);
  }

  /** All at once: the JDK's client can miss the end of input while it has no demand. */
  @Override
  public void onOpen(WebSocket from) {
    from.request(Long.MAX_VALUE);
  }
}
