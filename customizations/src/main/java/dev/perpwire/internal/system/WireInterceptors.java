package dev.perpwire.internal.system;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.platform.Wire;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import okhttp3.Connection;
import okhttp3.Interceptor;
import okhttp3.MediaType;
import okhttp3.Protocol;
import okhttp3.Request;
import okhttp3.RequestBody;
import okhttp3.Response;
import okio.BufferedSink;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks a request for its signature and its right to send, at the two points of OkHttp's chain where
 * they are due. Left alone, OkHttp repeats a request after a dropped connection, a 408 or a 503.
 * That would double a write, and take a read past the rate budget, so it is kept from trying.
 */
final class WireInterceptors {
  private static final Logger LOG = LoggerFactory.getLogger(WireInterceptors.class);
  private static final int MAX_NEW_CONNECTIONS = 3;

  // OkHttp's exceptions for these are internal, so they are told by name and by text. Should those
  // change, a write that was not processed is merely reported as unknown.
  private static final String NO_STREAM_WAS_OPENED = "ConnectionShutdownException";
  private static final String STREAM_WAS_REFUSED = "stream was reset: REFUSED_STREAM";

  /** Travels with the request through the user's interceptors. */
  static final class Tag {
    private final Wire.Outgoing outgoing;
    private final HiddenSecrets secrets;
    private int newConnections;

    /** Whether a connection that had served before broke under the request. */
    volatile boolean lostAPooledConnection;

    Tag(Wire.Outgoing outgoing, HiddenSecrets secrets) {
      this.outgoing = outgoing;
      this.secrets = secrets;
    }

    Request request() throws IOException {
      return secrets.hide(outgoing.request()).newBuilder().tag(Tag.class, this).build();
    }

    private static Tag of(Request request) throws IOException {
      Tag tag = request.tag(Tag.class);
      if (tag == null) {
        throw new IOException("An interceptor dropped the request's tags");
      }
      return tag;
    }
  }

  /** Carries a failure past OkHttp's retries, which take only this type for final. */
  private static final class NoRetry extends ProtocolException {
    private static final long serialVersionUID = 1;

    final IOException failure;

    NoRetry(IOException failure) {
      this.failure = failure;
    }
  }

  /** Not a byte was written, as the connection was closed already. Another may be tried. */
  private static final class StaleConnection extends ProtocolException {
    private static final long serialVersionUID = 1;
  }

  /** A new connection is not probed: TLS may still have session tickets to deliver on it. */
  private final Set<Connection> used =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  /** The last application interceptor, so that it follows all that could change the request. */
  static Response signing(Interceptor.Chain chain) throws IOException {
    Tag tag = Tag.of(chain.request());
    Request signed = tag.outgoing.sign(tag.secrets.reveal(chain.request()));
    while (true) { // Each turn uses up a stale connection.
      try {
        Response response = chain.proceed(tag.outgoing.isWrite() ? oneShot(signed) : signed);
        return tag.secrets.hide(response, chain.request());
      } catch (StaleConnection stale) {
        LOG.debug("The peer had closed a connection, so another is taken");
      } catch (NoRetry carrier) {
        throw carrier.failure;
      }
    }
  }

  /** The last network interceptor: a connection is ready for the request's first byte. */
  Response claiming(Interceptor.Chain chain) throws IOException {
    Tag tag = Tag.of(chain.request());
    Wire.Outgoing outgoing = tag.outgoing;
    Connection connection = requireNonNull(chain.connection());
    boolean reused = !used.add(connection);
    if (!reused && ++tag.newConnections > MAX_NEW_CONNECTIONS) {
      throw new ProtocolException("The peer ends every new connection at once");
    }
    // HTTP/2 has a thread that reads all the time, and so knows by itself.
    boolean wasIdle = reused && connection.protocol() == Protocol.HTTP_1_1;
    if (wasIdle && IdleSockets.isClosedByPeer(connection.socket())) {
      connection.socket().close();
      throw new StaleConnection();
    }
    outgoing.claim();
    try {
      return withoutFollowUp(chain.proceed(chain.request()));
    } catch (IOException e) {
      if (e.getClass().getSimpleName().equals(NO_STREAM_WAS_OPENED)) {
        outgoing.unclaim();
        throw new StaleConnection();
      }
      // OkHttp reports a stream above a GOAWAY's last one in the same way. RFC 9113, section 8.7.
      if (STREAM_WAS_REFUSED.equals(e.getMessage())) {
        outgoing.refusedByPeer();
      }
      tag.lostAPooledConnection = wasIdle;
      throw new NoRetry(e);
    }
  }

  /** OkHttp repeats a read after a 408 unless told to wait, and after a 503 if told not to. */
  private static Response withoutFollowUp(Response response) {
    String wait = response.header("Retry-After", response.code() == 408 ? "0" : null);
    return (response.code() == 408 || response.code() == 503) && wait != null && wait.matches("0+")
        ? response.newBuilder().header("Retry-After", "1").build()
        : response;
  }

  /** OkHttp never repeats a request with a one-shot body, so even a DELETE gets an empty one. */
  private static Request oneShot(Request request) {
    return request.newBuilder().method(request.method(), new OneShotBody(request.body())).build();
  }

  private static final class OneShotBody extends RequestBody {
    private final @Nullable RequestBody content;

    OneShotBody(@Nullable RequestBody content) {
      this.content = content;
    }

    @Override
    public boolean isOneShot() {
      return true;
    }

    @Override
    public @Nullable MediaType contentType() {
      return content == null ? null : content.contentType();
    }

    @Override
    public long contentLength() throws IOException {
      return content == null ? 0 : content.contentLength();
    }

    @Override
    public void writeTo(BufferedSink sink) throws IOException {
      if (content != null) {
        content.writeTo(sink);
      }
    }
  }
}
