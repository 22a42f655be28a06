package dev.perpwire.internal.system;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.platform.HttpReply;
import java.io.IOException;
import java.util.concurrent.Semaphore;
import javax.net.SocketFactory;
import okhttp3.Interceptor;
import okhttp3.Response;
import okhttp3.ResponseBody;
import okio.Buffer;
import okio.BufferedSource;
import okio.ForwardingSource;
import okio.Okio;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the memory that one reply takes, alone and beside others. OkHttp buffers a chunk's header
 * or gzip's for as long as it goes on, so the reply is measured at the socket, before gzip is
 * undone, and after. The largest of the three counts. Not thread-safe.
 */
final class ReplyMeter implements AutoCloseable {
  /** What the replies that share a {@link #newRoom} may hold together. */
  private static final int SHARED_BYTES = 32 << 20;

  /** A reply this small needs no room, so that large ones cannot keep it out. */
  private static final int FREE_BYTES = 64 << 10;

  /** Headers, chunks and TLS add to the body. */
  private static final int MAX_BYTES = HttpReply.MAX_BYTES + (1 << 20);

  /** HTTP/1.1 is read by the thread of the exchange. HTTP/2 has its own, and flow control. */
  private static final ScopedValue<ReplyMeter> CURRENT = ScopedValue.newInstance();

  private final Semaphore room;
  private long atSocket;
  private int held;
  private @Nullable String excess;

  ReplyMeter(Semaphore room) {
    this.room = room;
  }

  static Semaphore newRoom() {
    return new Semaphore(SHARED_BYTES);
  }

  static SocketFactory around(SocketFactory sockets) {
    return new ForwardingSockets(
        sockets, in -> new CountedInput(in, ReplyMeter::countAtSocket), out -> out);
  }

  /** Measures the body as it is at this point of OkHttp's chain. */
  static Response measuringBody(Interceptor.Chain chain) throws IOException {
    Response response = chain.proceed(chain.request());
    ResponseBody body = requireNonNull(response.body());
    long length = body.contentLength();
    if (!CURRENT.isBound() || (length >= 0 && length <= FREE_BYTES)) {
      return response;
    }
    BufferedSource measured = Okio.buffer(CURRENT.get().new MeasuredSource(body.source()));
    return response
        .newBuilder()
        .body(ResponseBody.create(measured, body.contentType(), length))
        .build();
  }

  /** Measures what this thread reads during the exchange. */
  HttpReply during(ScopedValue.CallableOp<HttpReply, IOException> exchange) throws IOException {
    return ScopedValue.where(CURRENT, this).call(exchange);
  }

  @Override
  public void close() {
    room.release(held);
  }

  private static void countAtSocket(int bytes) throws IOException {
    if (CURRENT.isBound()) {
      ReplyMeter meter = CURRENT.get();
      meter.atSocket += bytes;
      meter.reach(meter.atSocket);
    }
  }

  private void reach(long size) throws HttpReply.PastLimit {
    long needed = size - FREE_BYTES - held;
    if (excess == null && needed > 0) {
      if (size > MAX_BYTES) {
        excess = HttpReply.TOO_LARGE;
      } else if (room.tryAcquire((int) needed)) {
        held += (int) needed;
      } else {
        excess = "the replies under way are larger than " + (SHARED_BYTES >> 20) + " MiB together";
      }
    }
    if (excess != null) {
      throw new HttpReply.PastLimit(excess);
    }
  }

  private final class MeasuredSource extends ForwardingSource {
    private long size;

    MeasuredSource(BufferedSource source) {
      super(source);
    }

    @Override
    public long read(Buffer sink, long most) throws IOException {
      long read = super.read(sink, most);
      size += Math.max(0, read);
      reach(size);
      return read;
    }
  }
}
