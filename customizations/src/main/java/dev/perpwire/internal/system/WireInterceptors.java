package dev.perpwire.internal.system;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.platform.Wire;
import java.io.IOException;
import java.net.ProtocolException;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicInteger;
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
 * they are due. Left alone, OkHttp repeats a write after a dropped connection, a 408 or a 503, and
 * a user's interceptor may too: each repeat asks again, and is refused.
 */
final class WireInterceptors {
  private static final Logger LOG = LoggerFactory.getLogger(WireInterceptors.class);
  private static final int MAX_NEW_CONNECTIONS = 3;

  // OkHttp's exceptions for these are internal, so they are told by name and by text. Should those
  // change, a write that was not processed is merely reported as unknown.
  private static final String NO_STREAM_WAS_OPENED = "ConnectionShutdownException";
  private static final String STREAM_WAS_REFUSED = "stream was reset: REFUSED_STREAM";

  /** Travels with the request through the user's interceptors. */
  private record Tag(Wire.Outgoing outgoing, AtomicInteger newConnections) {
    static Tag of(Request request) throws IOException {
      Tag tag = request.tag(Tag.class);
      if (tag == null) {
        throw new IOException("An interceptor dropped the request's tags");
      }
      return tag;
    }
  }

  /** Not a byte was written, as the connection was closed already. Another may be tried. */
  private static final class StaleConnection extends IOException {
    private static final long serialVersionUID = 1;

    StaleConnection() {
      super("The peer had closed the connection");
    }
  }

  /** A new connection is not probed: TLS may still have session tickets to deliver on it. */
  private final Set<Connection> used =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  static Request tagged(Wire.Outgoing outgoing) {
    return outgoing
        .request()
        .newBuilder()
        .tag(Tag.class, new Tag(outgoing, new AtomicInteger()))
        .build();
  }

  /** The last application interceptor, so that it follows all that could change the request. */
  static Response signing(Interceptor.Chain chain) throws IOException {
    Wire.Outgoing outgoing = Tag.of(chain.request()).outgoing();
    Request signed = outgoing.sign(chain.request());
    if (!outgoing.isWrite()) {
      return chain.proceed(signed);
    }
    while (true) { // Each turn uses up a stale connection.
      try {
        return chain.proceed(oneShot(signed));
      } catch (StaleConnection stale) {
        LOG.debug("A write takes another connection", stale);
      }
    }
  }

  /** The last network interceptor: a connection is ready for the request's first byte. */
  Response claiming(Interceptor.Chain chain) throws IOException {
    Tag tag = Tag.of(chain.request());
    Wire.Outgoing outgoing = tag.outgoing();
    Connection connection = requireNonNull(chain.connection());
    boolean reused = !used.add(connection);
    if (!reused && tag.newConnections().incrementAndGet() > MAX_NEW_CONNECTIONS) {
      // OkHttp would reconnect until the time-out, and takes only this type for final.
      throw new ProtocolException("The peer ends every new connection at once");
    }
    // HTTP/2 has a thread that reads all the time, and so knows by itself.
    if (outgoing.isWrite()
        && reused
        && connection.protocol() == Protocol.HTTP_1_1
        && IdleSockets.isClosedByPeer(connection.socket())) {
      connection.socket().close();
      throw new StaleConnection();
    }
    outgoing.claim();
    try {
      return chain.proceed(chain.request());
    } catch (IOException e) {
      if (outgoing.isWrite() && e.getClass().getSimpleName().equals(NO_STREAM_WAS_OPENED)) {
        outgoing.unclaim();
        throw new StaleConnection();
      }
      // OkHttp reports a stream above a GOAWAY's last one in the same way. RFC 9113, section 8.7.
      if (outgoing.isWrite() && STREAM_WAS_REFUSED.equals(e.getMessage())) {
        outgoing.refusedByPeer();
      }
      throw e;
    }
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
