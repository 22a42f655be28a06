package dev.perpwire.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.internal.platform.Connector;
import dev.perpwire.internal.platform.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import okhttp3.ConnectionPool;
import okhttp3.Dispatcher;
import okhttp3.HttpUrl;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import okhttp3.WebSocket;
import okhttp3.WebSocketListener;
import okio.Buffer;
import okio.ByteString;
import org.jspecify.annotations.Nullable;

/** OkHttp's WebSocket, with the limit on a message's size that it lacks. */
final class OkHttpConnector implements Connector {
  /** Counted after gzip is undone. */
  static final int MAX_MESSAGE_BYTES = 4 << 20;

  /** On the wire a message comes with framing, TLS records and the start of the next one. */
  private static final int WIRE_ALLOWANCE = 128 << 10;

  private static final String TOO_LARGE = "it is larger than " + (MAX_MESSAGE_BYTES >> 20) + " MiB";
  private static final String EXTENSIONS = "Sec-WebSocket-Extensions";
  private static final int SWITCHING_PROTOCOLS = 101;

  private final Platform.Options options;
  private final ExecutorService threads;
  private @Nullable OkHttpClient shared;

  OkHttpConnector(Platform.Options options, ExecutorService threads) {
    this.options = options;
    this.threads = threads;
  }

  @Override
  public Link connect(Request handshake, Events events) {
    OkHttpClient base = shared(handshake.url());
    MeteredSockets sockets =
        new MeteredSockets(base.socketFactory(), MAX_MESSAGE_BYTES + WIRE_ALLOWANCE);
    WebSocket socket =
        base.newBuilder()
            // A socket holds its dispatcher's slot for life, and must not reuse an unmetered
            // connection.
            .dispatcher(new Dispatcher(threads))
            .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
            .socketFactory(sockets)
            .build()
            .newWebSocket(handshake, new Listener(events, sockets, tap(base, handshake.url())));
    return new Link() {
      @Override
      public void send(String text) {
        if (!socket.send(text)) {
          socket.cancel(); // OkHttp refuses all further text, but would not say so for a minute.
        }
      }

      @Override
      public void cancel() {
        socket.cancel();
      }
    };
  }

  /** All sockets of a client go to one host, so the first decides whether TLS is set up. */
  private synchronized OkHttpClient shared(HttpUrl url) {
    if (shared == null) {
      shared =
          HttpClients.base(options.lent(), url)
              .callTimeout(options.timeout()) // It ends at the upgrade.
              .connectTimeout(options.timeout().plusMillis(1).dividedBy(2))
              .readTimeout(Duration.ZERO)
              .writeTimeout(Duration.ZERO)
              .pingInterval(Duration.ZERO)
              .addInterceptor(OkHttpConnector::withoutCompression)
              .build();
    }
    return shared;
  }

  private static Consumer<byte[]> tap(OkHttpClient client, HttpUrl url) {
    for (Interceptor interceptor : client.interceptors()) {
      if (interceptor instanceof MessageTap tap) {
        return utf8 -> tap.received(url, utf8);
      }
    }
    return utf8 -> {};
  }

  /** OkHttp inflates without a limit, and does so even if it has not offered to. */
  private static Response withoutCompression(Interceptor.Chain chain) throws IOException {
    Response response =
        chain.proceed(chain.request().newBuilder().removeHeader(EXTENSIONS).build());
    if (response.header(EXTENSIONS) != null) {
      chain.call().cancel();
      response.close();
      throw new ProtocolException("the venue chose an extension that was not offered");
    }
    return response;
  }

  private static final class Listener extends WebSocketListener {
    private final Events events;
    private final MeteredSockets sockets;
    private final Consumer<byte[]> tap;

    Listener(Events events, MeteredSockets sockets, Consumer<byte[]> tap) {
      this.tap = tap;
      this.events = events;
      this.sockets = sockets;
    }

    @Override
    public void onOpen(WebSocket socket, Response response) {
      events.opened();
    }

    @Override
    public void onMessage(WebSocket socket, String text) {
      receive(text.getBytes(UTF_8));
    }

    @Override
    public void onMessage(WebSocket socket, ByteString bytes) {
      receive(inflated(bytes));
    }

    @Override
    public void onClosing(WebSocket socket, int code, String reason) {
      socket.close(1000, null);
      events.closed(code, reason);
    }

    @Override
    public void onFailure(WebSocket socket, Throwable cause, @Nullable Response response) {
      if (sockets.isExceeded()) {
        events.exceeded(TOO_LARGE);
      } else {
        events.failed(
            cause,
            response == null || response.code() == SWITCHING_PROTOCOLS
                ? null
                : OkHttpWire.read(response));
      }
    }

    private void receive(byte[] utf8) {
      sockets.reset();
      if (utf8.length > MAX_MESSAGE_BYTES) {
        events.exceeded(TOO_LARGE);
      } else {
        tap.accept(utf8);
        events.received(utf8);
      }
    }

    /** Stops just past the limit. What is not gzip is passed on, to be judged as text. */
    private static byte[] inflated(ByteString bytes) {
      try (InputStream in = new GZIPInputStream(new Buffer().write(bytes).inputStream())) {
        return in.readNBytes(MAX_MESSAGE_BYTES + 1);
      } catch (IOException notGzip) {
        return bytes.toByteArray();
      }
    }
  }
}
