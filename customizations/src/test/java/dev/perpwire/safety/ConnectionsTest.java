package dev.perpwire.safety;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.perpwire.CallListener;
import dev.perpwire.ClientBuilder;
import dev.perpwire.ConnectionException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.broker.BhexClient;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import okhttp3.Interceptor;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.RecordedRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A write is not lost to a connection that was dead before it left. */
@Timeout(60)
class ConnectionsTest {
  private static final MockResponse ORDER = StubVenue.ok(StubVenue.ORDER);

  enum Wire {
    PLAIN,
    TLS,
    /** Sockets that cannot be asked without waiting. */
    TLS_ON_LENT_SOCKETS,
    HTTP_2;

    StubVenue venue(Function<RecordedRequest, MockResponse> replies) {
      return new StubVenue(
          this == HTTP_2 ? Protocol.HTTP_2 : Protocol.HTTP_1_1, this != PLAIN, replies);
    }

    ClientBuilder<BhexClient> client(String url) {
      OkHttpClient.Builder http = StubVenue.trusting();
      if (this == TLS_ON_LENT_SOCKETS) {
        http.socketFactory(new PlainSockets());
      }
      return StubVenue.bhex(url).httpClient(http.build());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "TLS", "TLS_ON_LENT_SOCKETS"})
  void aConnectionThatThePeerClosedIsNotWrittenTo(Wire wire) throws IOException {
    try (StubVenue venue = wire.venue(request -> ORDER);
        Relay relay = new Relay(venue.url());
        BhexClient client = wire.client(relay.url()).build()) {
      place(client);
      place(client);
      assertThat(relay.connections()).as("an open connection is kept").isOne();

      relay.closeAll();

      place(client);
      assertThat(venue.requests)
          .map(RecordedRequest::getMethod)
          .containsExactly("POST", "POST", "POST");
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "TLS", "TLS_ON_LENT_SOCKETS"})
  void aReadLosesNoAttemptToAConnectionThatThePeerClosed(Wire wire) throws IOException {
    List<CallListener.Event> events = new CopyOnWriteArrayList<>();
    try (StubVenue venue = wire.venue(request -> StubVenue.ok("{}"));
        Relay relay = new Relay(venue.url());
        BhexClient client = wire.client(relay.url()).listener(events::add).build()) {
      client.account().getBalances();
      relay.closeAll();

      client.account().getBalances();

      assertThat(venue.requests).hasSize(2);
      assertThat(events).allMatch(event -> event.failure().isEmpty());
    }
  }

  @Test
  void anHttp2ConnectionThatThePeerClosedIsNotWrittenTo() throws IOException {
    List<Socket> sockets = new CopyOnWriteArrayList<>();
    try (StubVenue venue = Wire.HTTP_2.venue(request -> ORDER);
        Relay relay = new Relay(venue.url())) {
      // The worst moment: OkHttp has already chosen the connection.
      AtomicBoolean armed = new AtomicBoolean();
      Interceptor closing =
          chain -> {
            Socket socket = chain.connection().socket();
            sockets.add(socket);
            if (armed.getAndSet(false)) {
              relay.closeAll();
              while (!socket.isClosed()) {
                LockSupport.parkNanos(1_000_000);
              }
            }
            return chain.proceed(chain.request());
          };
      OkHttpClient http = StubVenue.trusting().addNetworkInterceptor(closing).build();
      try (BhexClient client = StubVenue.bhex(relay.url()).httpClient(http).build()) {
        place(client);
        armed.set(true);
        place(client);
      }
      assertThat(venue.requests).map(RecordedRequest::getMethod).containsExactly("POST", "POST");
      assertThat(sockets.stream().distinct()).hasSize(2);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "TLS", "HTTP_2"})
  void afterOneTimeOutNoPooledConnectionIsTried(Wire wire) throws IOException {
    int pooled = 5;
    CountDownLatch together = new CountDownLatch(pooled);
    try (StubVenue venue = wire.venue(request -> StubVenue.afterAll(together, StubVenue.ok("{}")));
        Relay relay = new Relay(venue.url())) {
      List<CallListener.Event> events = new CopyOnWriteArrayList<>();
      // Only the read that meets the silence is in a hurry.
      AtomicBoolean silent = new AtomicBoolean();
      Interceptor impatient =
          chain ->
              (silent.getAndSet(false) ? chain.withReadTimeout(50, TimeUnit.MILLISECONDS) : chain)
                  .proceed(chain.request());
      OkHttpClient http = StubVenue.trusting().addInterceptor(impatient).build();
      try (BhexClient client =
          StubVenue.bhex(relay.url()).httpClient(http).listener(events::add).build()) {
        Stream.generate(client.account()::getBalancesAsync)
            .limit(pooled)
            .toList()
            .forEach(CompletableFuture::join);
        relay.silenceAll();
        silent.set(true);

        assertThat(client.account().getBalances()).isEmpty();
      }
      assertThat(events).filteredOn(event -> event.failure().isPresent()).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "HTTP_2"})
  void aMisdirectedWriteWasNotSentAndItsConnectionIsDropped(Wire wire) throws IOException {
    AtomicBoolean misdirected = new AtomicBoolean(true);
    try (StubVenue venue =
            wire.venue(it ->
                misdirected.getAndSet(false) ? new MockResponse().setResponseCode(421) : ORDER);
        BhexClient client = wire.client(venue.url()).build()) {
      assertThatThrownBy(() -> place(client)).isInstanceOf(ConnectionException.class);
      assertThat(venue.requests).hasSize(1);

      place(client);
      assertThat(venue.last().getSequenceNumber()).as("earlier calls on its connection").isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aGoawayTellsWhetherTheWriteMayHaveBeenProcessed(boolean coversIt) throws IOException {
    try (ServerSocket server =
            StubVenue.TLS
                .sslContext()
                .getServerSocketFactory()
                .createServerSocket(0, 50, InetAddress.getLoopbackAddress());
        BhexClient client =
            Wire.HTTP_2.client("https://127.0.0.1:" + server.getLocalPort()).build()) {
      AtomicInteger posts = new AtomicInteger();
      Relay.inBackground(() -> {
        while (!server.isClosed()) {
          SSLSocket socket = (SSLSocket) server.accept();
          Relay.inBackground(() -> answerWithGoaway(socket, coversIt, posts));
        }
      });

      assertThatThrownBy(() -> place(client))
          .isInstanceOf(coversIt ? OutcomeUnknownException.class : ConnectionException.class);
      assertThat(posts).hasValue(1);
    }
  }

  @Test
  void aWriteDoesNotWaitForAThreadBehindReads() throws IOException {
    CountDownLatch placed = new CountDownLatch(1);
    Interceptor stalling =
        chain -> {
          if (chain.request().url().encodedPath().endsWith("/account")) {
            awaitQuietly(placed);
            throw new IOException("stalled");
          }
          return chain.proceed(chain.request());
        };
    OkHttpClient http = new OkHttpClient.Builder().addInterceptor(stalling).build();
    try (StubVenue venue = new StubVenue(request -> ORDER);
        BhexClient client = StubVenue.bhex(venue.url()).httpClient(http).build()) {
      place(client);
      var reads = Stream.generate(client.account()::getBalancesAsync).limit(300).toList();

      assertThat(client.orders().placeAsync(StubVenue.order().build()).join().orderId())
          .isEqualTo("77");
      assertThat(reads).noneMatch(CompletableFuture::isDone);
      assertThat(reads.get(299).cancel(true)).isTrue();
    } finally {
      placed.countDown();
    }
  }

  private static void awaitQuietly(CountDownLatch latch) throws IOException {
    try {
      latch.await();
    } catch (InterruptedException e) {
      throw new IOException(e);
    }
  }

  private static void place(BhexClient client) {
    assertThat(client.orders().place(StubVenue.order().build()).orderId()).isEqualTo("77");
  }

  /** Just enough HTTP/2 to take one request's headers and end the connection. */
  private static void answerWithGoaway(SSLSocket socket, boolean coversIt, AtomicInteger posts)
      throws IOException {
    int headers = 1;
    int indexedPost = 0x83;
    try (socket) {
      SSLParameters parameters = socket.getSSLParameters();
      parameters.setApplicationProtocols(new String[] {"h2"});
      socket.setSSLParameters(parameters);
      DataInputStream in = new DataInputStream(socket.getInputStream());
      DataOutputStream out = new DataOutputStream(socket.getOutputStream());
      in.readFully(new byte[24]);
      out.write(new byte[] {0, 0, 0, 4, 0, 0, 0, 0, 0}); // SETTINGS
      while (true) {
        int lengthAndType = in.readInt();
        in.readByte();
        int stream = in.readInt();
        byte[] payload = in.readNBytes(lengthAndType >>> 8);
        if ((lengthAndType & 0xff) == headers) {
          posts.addAndGet((payload[0] & 0xff) == indexedPost ? 1 : 0);
          out.write(new byte[] {0, 0, 8, 7, 0, 0, 0, 0, 0}); // GOAWAY
          out.writeInt(coversIt ? stream : 0);
          out.writeInt(0);
          socket.shutdownOutput();
        }
      }
    }
  }

  private static final class PlainSockets extends javax.net.SocketFactory {
    @Override
    public Socket createSocket() {
      return new Socket();
    }

    @Override
    public Socket createSocket(String host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(String host, int port, InetAddress from, int fromPort) {
      throw new UnsupportedOperationException();
    }

    @Override
    public Socket createSocket(InetAddress host, int port, InetAddress from, int fromPort) {
      throw new UnsupportedOperationException();
    }
  }
}
