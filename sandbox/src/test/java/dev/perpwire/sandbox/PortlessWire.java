package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParser;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import dev.perpwire.sandbox.internal.http.StreamSocket;
import java.net.http.HttpRequest;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.Flow;
import java.util.function.Function;

/**
 * Hands a {@link Wire}'s requests to a sandbox without a port, and writes down all that it says.
 */
final class PortlessWire {
  final List<String> transcript = new ArrayList<>();
  final Wire wire;
  PortlessSandbox portless;

  PortlessWire(SandboxVenue venue) {
    Function<Sandbox.Builder, Sandbox> start =
        builder -> {
          portless = PortlessSandbox.start(Wire.matching(builder));
          return portless.sandbox();
        };
    TestClock clock = new TestClock(Wire.START);
    wire =
        venue.name().startsWith("EDGEX")
            ? new EdgexWire(venue, start, clock)
            : new BrokerWire(venue, start, clock);
  }

  Answer call(String operationId, String parameters) {
    return send(wire.request(operationId, parameters));
  }

  Answer send(HttpRequest.Builder builder) {
    HttpRequest request = builder.build();
    Reply reply =
        portless.answer(
            new Request(
                request.method(),
                request.uri().getPath(),
                Objects.toString(request.uri().getRawQuery(), ""),
                headers(request),
                body(request)));
    transcript.add(reply.toString());
    return new Answer(reply.status(), JsonParser.parseString(reply.body()));
  }

  Socket openAccountStream() {
    return wire instanceof EdgexWire
        ? open(
            "/api/v1/private/ws",
            "accountId=" + wire.sandbox.accountId() + "&timestamp=" + wire.clock.millis())
        : open("/openapi/ws/" + call("createListenKey", "").text("listenKey"), "");
  }

  Socket open(String path, String query) {
    Map<String, String> headers = headers(wire.restingOrder("signed").build());
    headers.put("upgrade", "websocket");
    Socket socket = new Socket();
    socket.client =
        portless.answer(new Request("GET", path, query, headers, "")).upgrade().open(socket);
    return socket;
  }

  private static Map<String, String> headers(HttpRequest request) {
    Map<String, String> headers = new TreeMap<>();
    request
        .headers()
        .map()
        .forEach((name, values) -> headers.put(name.toLowerCase(Locale.ROOT), values.get(0)));
    return headers;
  }

  /** A string's publisher delivers on the calling thread. */
  private static String body(HttpRequest request) {
    StringBuilder body = new StringBuilder();
    request
        .bodyPublisher()
        .orElseThrow()
        .subscribe(
            new Flow.Subscriber<ByteBuffer>() {
              @Override
              public void onSubscribe(Flow.Subscription subscription) {
                subscription.request(Long.MAX_VALUE);
              }

              @Override
              public void onNext(ByteBuffer bytes) {
                body.append(UTF_8.decode(bytes));
              }

              @Override
              public void onError(Throwable error) {
                throw new AssertionError(error);
              }

              @Override
              public void onComplete() {}
            });
    return body.toString();
  }

  final class Socket implements StreamSocket {
    StreamSocket.Listener client;
    private boolean open = true;
    private boolean silent;

    @Override
    public boolean isOpen() {
      return open;
    }

    @Override
    public boolean isSilent() {
      return silent;
    }

    @Override
    public void send(String text, boolean gzip) {
      transcript.add(text);
    }

    @Override
    public void sendProtocolPing() {
      transcript.add("protocol ping");
    }

    @Override
    public void close(int code) {
      transcript.add("close " + code);
      open = false;
    }

    @Override
    public void stall() {
      silent = true;
    }

    @Override
    public void cut() {
      open = false;
    }

    @Override
    public void drop() {
      open = false;
    }
  }
}
