package dev.perpwire.internal.system;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.platform.HttpReply;
import dev.perpwire.internal.platform.Platform;
import dev.perpwire.internal.platform.Wire;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import okhttp3.Call;
import okhttp3.OkHttpClient;
import okhttp3.Response;
import okio.Buffer;
import okio.BufferedSource;
import org.jspecify.annotations.Nullable;

/** HTTP through OkHttp. An exchange holds a thread: a blocking caller's own, or else a worker. */
public final class OkHttpWire implements Wire {
  private final Map<Object, Lane> lanes = new ConcurrentHashMap<>();
  private final Connections connections;
  private final Executor workers;
  private final @Nullable OkHttpClient lent;

  public OkHttpWire(Platform.Options options, Executor workers) {
    this.workers = workers;
    lent = options.lent();
    connections = new Connections(url -> HttpClients.forCalls(options, url));
  }

  @Override
  public CompletableFuture<HttpReply> send(Outgoing request) {
    CompletableFuture<HttpReply> reply = new CompletableFuture<>();
    Lane lane = lanes.computeIfAbsent(request.lane(), _ -> new Lane(workers));
    if (request.isBlocking()) {
      InterruptHook.during(() -> run(request, lane, reply, () -> {}), request::interrupted);
      return reply;
    }

    Runnable exchange = () -> run(request, lane, reply, lane::leave);
    Runnable withdraw =
        () -> {
          if (lane.withdraw(exchange)) {
            reply.completeExceptionally(new IOException("Canceled"));
          }
        };
    lane.enter(exchange);
    request.onAbort(withdraw);
    var _ = reply.whenComplete((value, failure) -> request.offAbort(withdraw));
    return reply;
  }

  @Override
  public void close() {
    connections.close();
  }

  /** Reads the body up to its limit, and closes the response. */
  public static HttpReply read(Response response) {
    Buffer body = new Buffer();
    Throwable cutOffBy = null;
    try (response) {
      BufferedSource source = requireNonNull(response.body()).source();
      try {
        source.request(HttpReply.MAX_BYTES + 1L);
      } finally {
        body.writeAll(source.getBuffer());
      }
    } catch (Throwable e) { // Even out of memory, a write must get its verdict.
      cutOffBy = e;
    }
    return new HttpReply(response.code(), response.headers(), body, cutOffBy);
  }

  /** {@code whenOver} comes first, as what follows the reply may be slow. */
  private void run(
      Outgoing request, Lane lane, CompletableFuture<HttpReply> reply, Runnable whenOver) {
    // The reply keeps its room while it is decoded.
    try (ReplyMeter meter = new ReplyMeter(lane.room)) {
      HttpReply received;
      try {
        received = meter.during(() -> exchange(request));
      } catch (Throwable e) { // A user's interceptor may throw anything.
        whenOver.run();
        reply.completeExceptionally(e);
        return;
      }
      whenOver.run();
      reply.complete(received);
    }
  }

  private HttpReply exchange(Outgoing request) throws IOException {
    OkHttpClient client = connections.client(request.request().url());
    long timeoutNanos = request.begin().toNanos();
    HiddenSecrets secrets = HiddenSecrets.from(lent);
    WireInterceptors.Tag tag = new WireInterceptors.Tag(request, secrets);
    Call call = client.newCall(tag.request());
    call.timeout().timeout(timeoutNanos, TimeUnit.NANOSECONDS);
    Runnable cancel = call::cancel;
    request.onAbort(cancel);
    try {
      HttpReply reply = secrets.reveal(read(call.execute()));
      if (reply.status() == HttpReply.MISDIRECTED || isTimeout(reply.cutOffBy(), request)) {
        connections.distrust(client);
      }
      return reply;
    } catch (IOException e) {
      if (isTimeout(e, request) || (tag.lostAPooledConnection && !request.isAborted())) {
        connections.distrust(client);
      }
      throw e;
    } finally {
      request.offAbort(cancel);
      connections.release(client);
    }
  }

  private static boolean isTimeout(@Nullable Throwable failure, Outgoing request) {
    return failure instanceof InterruptedIOException && !request.isAborted();
  }
}
