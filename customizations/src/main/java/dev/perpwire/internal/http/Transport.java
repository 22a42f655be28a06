package dev.perpwire.internal.http;

import static java.util.Objects.requireNonNull;

import dev.perpwire.CallListener;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.wire.Operation;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import okhttp3.Call;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The lowest layer: one signed HTTP exchange, interpreted and reported. */
public final class Transport implements Stage, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Transport.class);

  private record Finished(
      String operation,
      Duration elapsed,
      OptionalInt httpStatus,
      Optional<PerpwireException> failure)
      implements CallListener.Event {}

  /** A failure, or else the value, which is null for an operation without a payload. */
  private record Result<R>(
      OptionalInt status, @Nullable R value, @Nullable PerpwireException failure) {}

  private final HttpOptions options;
  private final Connections connections;
  private final Map<Rank, Lane> lanes = new EnumMap<>(Rank.class);
  private final ServerClock clock;
  private final ReplyInterpreter interpreter;

  public Transport(
      HttpOptions options,
      HttpUrl baseUrl,
      Executor executor,
      ServerClock clock,
      @Nullable Signer signer,
      ReplyFormat format,
      Redactor redactor) {
    this.options = options;
    this.clock = clock;
    connections =
        new Connections(
            HttpClients.create(options, baseUrl, new SigningInterceptor(signer, clock)));
    interpreter = new ReplyInterpreter(format, redactor);
    for (Rank rank : Rank.values()) {
      lanes.put(rank, new Lane(executor));
    }
  }

  /** For Retrofit, which only builds requests. */
  public Call.Factory callFactory() {
    return request -> connections.client().newCall(request);
  }

  @Override
  public <R> CompletableFuture<R> send(
      CallContext context, Operation<?, R> operation, Request request) {
    CompletableFuture<R> reply = new CompletableFuture<>();
    if (context.isBlocking()) {
      InterruptHook.during(context, () -> run(context, operation, request, reply, () -> {}));
      return reply;
    }
    Lane lane = requireNonNull(lanes.get(context.rank()));
    Runnable exchange = () -> run(context, operation, request, reply, lane::leave);
    Runnable withdraw =
        () -> {
          if (lane.withdraw(exchange)) {
            reply.completeExceptionally(context.aborted());
          }
        };
    lane.enter(exchange);
    context.onAbort(withdraw);
    Futures.whenDone(reply, (value, failure) -> context.offAbort(withdraw));
    return reply;
  }

  @Override
  public void close() {
    connections.close();
  }

  private <R> void run(
      CallContext context,
      Operation<?, R> operation,
      Request request,
      CompletableFuture<R> reply,
      Runnable whenOver) {
    Result<R> result;
    try {
      result = exchange(context, operation, request);
    } catch (Throwable e) { // Whoever waits must hear of it.
      whenOver.run();
      reply.completeExceptionally(e);
      return;
    }
    whenOver.run();
    Futures.settle(reply, result.value(), result.failure());
  }

  private <R> Result<R> exchange(CallContext context, Operation<?, R> operation, Request request) {
    long timeoutNanos = timeout(context, operation).toNanos();
    Attempt attempt = new Attempt(context, operation);
    OkHttpClient client = connections.client();
    Call call = client.newCall(request.newBuilder().tag(Attempt.class, attempt).build());
    call.timeout().timeout(timeoutNanos, TimeUnit.NANOSECONDS);
    Runnable cancel = call::cancel;
    context.onAbort(cancel);
    Result<R> result = execute(client, call, attempt, operation);
    context.offAbort(cancel);
    connections.release(client);
    if (options.listener() != null || LOG.isDebugEnabled()) {
      report(attempt, result);
    }
    return result;
  }

  /** Throws if the exchange must not start. An order that leaves in time gets the whole timeout. */
  private Duration timeout(CallContext context, Operation<?, ?> operation) {
    if (context.isAborted()) {
      throw context.aborted();
    }
    if (context.isTooLateToSend()) {
      throw CallContext.tooLateToSend();
    }
    Duration timeout =
        operation.spendsOrder() ? options.timeout() : context.atMost(options.timeout());
    if (timeout.isNegative() || timeout.isZero()) {
      throw CallContext.noTimeLeft();
    }
    return timeout;
  }

  private <R> Result<R> execute(
      OkHttpClient client, Call call, Attempt attempt, Operation<?, R> operation) {
    Response response;
    try {
      response = call.execute();
    } catch (Throwable e) { // A user's interceptor may throw anything.
      if (isTimeout(e, attempt)) {
        connections.distrust(client);
      }
      return new Result<>(OptionalInt.empty(), null, interpreter.unanswered(attempt, e));
    }
    OptionalInt status = OptionalInt.of(response.code());
    try {
      Reply reply = Reply.read(response, clock);
      if (reply.status() == Reply.MISDIRECTED || isTimeout(reply.cutOffBy(), attempt)) {
        connections.distrust(client);
      }
      return new Result<>(status, interpreter.valueOf(operation, reply), null);
    } catch (PerpwireException e) {
      return new Result<>(status, null, e);
    } catch (Throwable e) { // Even out of memory, a write must get its verdict.
      return new Result<>(status, null, interpreter.undecodable(operation, response.code(), e));
    }
  }

  private static boolean isTimeout(@Nullable Throwable failure, Attempt attempt) {
    return failure instanceof InterruptedIOException && !attempt.context.isAborted();
  }

  private void report(Attempt attempt, Result<?> result) {
    Finished event =
        new Finished(
            attempt.operation.id(),
            Duration.ofNanos(attempt.context.nanoTime() - attempt.startNanos),
            result.status(),
            Optional.ofNullable(result.failure()));
    LOG.debug(
        "{} took {} ms: {}",
        event.operation(),
        event.elapsed().toMillis(),
        event.failure().map(Throwable::getMessage).orElse("ok"));
    CallListener listener = options.listener();
    if (listener != null) {
      attempt.context.notifyListener(
          () -> {
            try {
              listener.onCall(event);
            } catch (Throwable e) { // It must still hear of the next one.
              LOG.warn("The call listener failed", e);
            }
          });
    }
  }
}
