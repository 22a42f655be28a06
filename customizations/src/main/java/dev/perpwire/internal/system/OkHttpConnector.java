package dev.perpwire.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.platform.Connector;
import dev.perpwire.internal.platform.Handshake;
import dev.perpwire.internal.platform.Platform;
import java.io.IOException;
import java.io.InputStream;
import java.net.ProtocolException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import okhttp3.ConnectionPool;
import okhttp3.Dispatcher;
import okhttp3.Headers;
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

/** OkHttp's WebSocket, with the limits that it lacks. */
final class OkHttpConnector implements Connector {
  /** How long the venue has to answer a Close frame. */
  private static final Duration CLOSING = Duration.ofSeconds(1);

  private static final int NORMAL_CLOSURE = 1000;
  private static final String EXTENSIONS = "Sec-WebSocket-Extensions";
  private static final int SWITCHING_PROTOCOLS = 101;

  private final Platform.Options options;
  private final SystemScheduler scheduler;
  private @Nullable OkHttpClient shared;

  OkHttpConnector(Platform.Options options, SystemScheduler scheduler) {
    this.options = options;
    this.scheduler = scheduler;
  }

  @Override
  public Link connect(Handshake handshake, Events events) {
    HttpUrl url = handshake.request().url();
    OkHttpClient base = shared(url);
    SocketMeter meter = new SocketMeter(handshake.maxMessageBytes(), scheduler::nanoTime);
    Listener listener = new Listener(events, meter, tap(base, url), handshake.maxMessageBytes());
    HiddenSecrets secrets = HiddenSecrets.from(options.lent());
    WebSocket socket =
        base.newBuilder()
            // A socket holds its dispatcher's slot for life, and must not reuse an unmetered
            // connection.
            .dispatcher(new Dispatcher(scheduler.workers()))
            .connectionPool(new ConnectionPool(0, 1, TimeUnit.SECONDS))
            .socketFactory(new ForwardingSockets(base.socketFactory(), meter::input, meter::output))
            .addInterceptor(chain -> withSecrets(chain, handshake, secrets))
            .build()
            .newWebSocket(secrets.hide(handshake), listener);
    return new Link() {
      @Override
      public void send(String text) {
        meter.noteSending();
        if (!socket.send(text)) {
          socket.cancel(); // OkHttp refuses all further text, but would not say so for a minute.
        }
      }

      @Override
      public CompletableFuture<?> close() {
        if (!listener.isOpen) {
          socket.cancel();
          return CompletableFuture.completedFuture(null);
        }
        socket.close(NORMAL_CLOSURE, null);
        CompletableFuture<Void> overdue = scheduler.after(CLOSING);
        return CompletableFuture.anyOf(listener.ended, overdue)
            .thenRun(() -> {
              overdue.cancel(false);
              socket.cancel();
            });
      }
    };
  }

  /** The last application interceptor, so that the user's see none of this. */
  private static Response withSecrets(
      Interceptor.Chain chain, Handshake handshake, HiddenSecrets secrets) throws IOException {
    Request.Builder request = secrets.reveal(chain.request()).newBuilder();
    Headers headers = handshake.request().headers();
    headers.names().forEach(name -> request.header(name, requireNonNull(headers.get(name))));
    return secrets.hide(chain.proceed(request.build()), chain.request());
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
    final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Events events;
    private final SocketMeter meter;
    private final Consumer<byte[]> tap;
    private final int maxBytes;
    volatile boolean isOpen;

    Listener(Events events, SocketMeter meter, Consumer<byte[]> tap, int maxBytes) {
      this.tap = tap;
      this.events = events;
      this.meter = meter;
      this.maxBytes = maxBytes;
    }

    @Override
    public void onOpen(WebSocket socket, Response response) {
      isOpen = true;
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
      socket.close(NORMAL_CLOSURE, null);
      events.closed(code, reason);
    }

    @Override
    public void onClosed(WebSocket socket, int code, String reason) {
      ended.complete(null);
    }

    @Override
    public void onFailure(WebSocket socket, Throwable cause, @Nullable Response response) {
      ended.complete(null);
      String excess = meter.excess();
      if (excess != null) {
        events.exceeded(excess);
      } else {
        events.failed(
            cause,
            response == null || response.code() == SWITCHING_PROTOCOLS
                ? null
                : OkHttpWire.read(response));
      }
    }

    private void receive(byte[] utf8) {
      if (meter.admits(utf8)) {
        tap.accept(utf8);
        events.received(utf8);
      } else {
        events.exceeded(meter.tooLarge());
      }
    }

    /** Stops just past the limit. What is not gzip is passed on, to be judged as text. */
    private byte[] inflated(ByteString bytes) {
      try (InputStream in = new GZIPInputStream(new Buffer().write(bytes).inputStream())) {
        return in.readNBytes(maxBytes + 1);
      } catch (IOException notGzip) {
        return bytes.toByteArray();
      }
    }
  }
}
