package dev.perpwire.internal.http;

import static java.util.Objects.requireNonNull;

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
import okhttp3.internal.http2.ConnectionShutdownException;
import okhttp3.internal.http2.ErrorCode;
import okhttp3.internal.http2.StreamResetException;
import okio.BufferedSink;
import org.jspecify.annotations.Nullable;

/**
 * Lets a write reach the network once, and only on a connection that is still open. Left alone,
 * OkHttp repeats one after a dropped connection, a 408 or a 503, and a user's interceptor may too.
 */
final class SendOnce implements Interceptor {
  /** Not a byte was written, as the connection was closed already. Another may be tried. */
  static final class StaleConnection extends IOException {
    private static final long serialVersionUID = 1;

    StaleConnection() {
      super("The peer had closed the connection");
    }
  }

  private static final int MAX_NEW_CONNECTIONS = 3;

  /** A new connection is not probed: TLS may still have session tickets to deliver on it. */
  private final Set<Connection> used =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  @Override
  public Response intercept(Chain chain) throws IOException {
    Attempt attempt = Attempt.of(chain.request());
    Connection connection = requireNonNull(chain.connection());
    boolean reused = !used.add(connection);
    if (!reused && ++attempt.newConnections > MAX_NEW_CONNECTIONS) {
      // OkHttp would reconnect until the time-out, and takes only this type for final.
      throw new ProtocolException("The peer ends every new connection at once");
    }
    if (attempt.operation.readOnly()) {
      attempt.sent = true;
      return chain.proceed(chain.request());
    }
    if (attempt.sent) {
      throw new IOException("Refused to send a write a second time");
    }
    // HTTP/2 has a thread that reads all the time, and so knows by itself.
    if (reused
        && connection.protocol() == Protocol.HTTP_1_1
        && IdleSockets.isClosedByPeer(connection.socket())) {
      connection.socket().close();
      throw new StaleConnection();
    }
    if (attempt.context.isTooLateToSend() || !attempt.context.commit()) {
      throw new IOException("Canceled");
    }
    attempt.sent = true;
    try {
      return chain.proceed(chain.request());
    } catch (ConnectionShutdownException noStreamWasOpened) {
      attempt.sent = false;
      attempt.context.uncommit();
      throw new StaleConnection();
    } catch (StreamResetException reset) {
      // OkHttp reports a stream above a GOAWAY's last one in the same way. RFC 9113, section 8.7.
      attempt.refused = reset.errorCode == ErrorCode.REFUSED_STREAM;
      throw reset;
    }
  }

  /** OkHttp never repeats a request with a one-shot body, so even a DELETE gets an empty one. */
  static Request oneShot(Request request) {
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
