package dev.perpwire.safety;

import dev.perpwire.ClientBuilder;
import dev.perpwire.Credentials;
import dev.perpwire.RateBudget;
import dev.perpwire.broker.BhexClient;
import dev.perpwire.broker.model.HedgeSide;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.broker.model.PlaceOrderRequest;
import dev.perpwire.edgex.EdgexV2Client;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.net.ServerSocketFactory;
import okhttp3.OkHttpClient;
import okhttp3.Protocol;
import okhttp3.mockwebserver.Dispatcher;
import okhttp3.mockwebserver.MockResponse;
import okhttp3.mockwebserver.MockWebServer;
import okhttp3.mockwebserver.RecordedRequest;
import okhttp3.tls.HandshakeCertificates;
import okhttp3.tls.HeldCertificate;

/** A loopback server that tells the time, and leaves every other reply to the test. */
final class StubVenue implements AutoCloseable {
  static final String API_KEY = "key-4fQz81LmXw27VbNc";
  static final String SECRET = "sec/Tr+9Hk=2/Ws+7Pd=";
  static final String PASSPHRASE = "Op&n \"se/sa<m>e\" 4%1";
  static final String PRIVATE_KEY =
      "03c1e9550e66958296d11b60f8e8e7a7ad990d07fa65d5f7652c4a6c87d4e3cc";
  static final String ORDER = "{\"orderId\":\"77\",\"status\":\"NEW\"}";

  private static final HeldCertificate CERTIFICATE =
      new HeldCertificate.Builder().addSubjectAlternativeName("127.0.0.1").build();
  static final HandshakeCertificates TLS =
      new HandshakeCertificates.Builder()
          .heldCertificate(CERTIFICATE)
          .addTrustedCertificate(CERTIFICATE.certificate())
          .build();

  final List<RecordedRequest> requests = new CopyOnWriteArrayList<>();
  private final MockWebServer server = new MockWebServer();
  private final boolean tls;
  private volatile MockResponse beforeReading = new MockResponse();

  StubVenue(Function<RecordedRequest, MockResponse> replies) {
    this(Protocol.HTTP_1_1, replies);
  }

  /** HTTP/2 comes with TLS. */
  StubVenue(Protocol protocol, Function<RecordedRequest, MockResponse> replies) {
    this(protocol, protocol == Protocol.HTTP_2, replies);
  }

  StubVenue(Protocol protocol, boolean tls, Function<RecordedRequest, MockResponse> replies) {
    this.tls = tls;
    if (tls) {
      server.useHttps(TLS.sslSocketFactory(), false);
      server.setProtocols(Stream.of(protocol, Protocol.HTTP_1_1).distinct().toList());
    }
    server.setServerSocketFactory(new NoDelay());
    server.setDispatcher(
        new Dispatcher() {
          @Override
          public MockResponse peek() {
            return beforeReading;
          }

          @Override
          public MockResponse dispatch(RecordedRequest request) {
            if (request.getPath() == null) {
              return beforeReading;
            }
            long now = System.currentTimeMillis();
            if (request.getPath().endsWith("/time")) {
              return ok("{\"serverTime\":" + now + "}");
            }
            if (request.getPath().endsWith("/getServerTime")) {
              return ok("{\"code\":\"SUCCESS\",\"data\":{\"timeMillis\":" + now + "}}");
            }
            requests.add(request);
            return replies.apply(request);
          }
        });
    try {
      server.start(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static MockResponse ok(String body) {
    return new MockResponse().setBody(body);
  }

  /** Holds a reply back until as many requests have arrived as the latch counts. */
  static MockResponse afterAll(CountDownLatch arrivals, MockResponse reply) {
    arrivals.countDown();
    try {
      arrivals.await();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return reply;
  }

  static OkHttpClient.Builder trusting() {
    return new OkHttpClient.Builder().sslSocketFactory(TLS.sslSocketFactory(), TLS.trustManager());
  }

  static PlaceOrderRequest.Builder order() {
    return PlaceOrderRequest.builder()
        .symbol("BTC-SWAP")
        .side(HedgeSide.BUY_OPEN)
        .orderType(OrderKind.LIMIT)
        .quantity(BigDecimal.ONE)
        .price(BigDecimal.TEN);
  }

  static ClientBuilder<BhexClient> bhex(String url) {
    return pointed(BhexClient.builder(), url).credentials(Credentials.hmac(API_KEY, SECRET));
  }

  static ClientBuilder<EdgexV2Client> edgex(String url) {
    return pointed(EdgexV2Client.builder(), url)
        .credentials(Credentials.edgexV2("5", API_KEY, SECRET, PASSPHRASE, PRIVATE_KEY));
  }

  /** One look-up and no waiting. */
  static <C> ClientBuilder<C> pointed(ClientBuilder<C> client, String url) {
    return client.baseUrl(url).rateBudget(RateBudget.unlimited()).resolveTimeout(Duration.ZERO);
  }

  /** Sets what the server does to every request from now on, before it has read it. */
  void beforeReading(MockResponse policy) {
    beforeReading = policy;
  }

  String url() {
    return (tls ? "https" : "http") + "://127.0.0.1:" + server.getPort();
  }

  RecordedRequest last() {
    return requests.getLast();
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  /** The server writes a reply in two parts, and TCP would hold the second back for 40 ms. */
  private static final class NoDelay extends ServerSocketFactory {
    @Override
    public ServerSocket createServerSocket() throws IOException {
      return new ServerSocket() {
        @Override
        public Socket accept() throws IOException {
          Socket socket = super.accept();
          socket.setTcpNoDelay(true);
          return socket;
        }
      };
    }

    @Override
    public ServerSocket createServerSocket(int port) {
      throw new UnsupportedOperationException();
    }

    @Override
    public ServerSocket createServerSocket(int port, int backlog) {
      throw new UnsupportedOperationException();
    }

    @Override
    public ServerSocket createServerSocket(int port, int backlog, InetAddress address) {
      throw new UnsupportedOperationException();
    }
  }
}
