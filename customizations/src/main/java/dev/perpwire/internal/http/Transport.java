package dev.perpwire.internal.http;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.CallListener;
import dev.perpwire.ConnectionException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.Settings;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.wire.Operation;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;
import okhttp3.Call;
import okhttp3.Callback;
import okhttp3.HttpUrl;
import okhttp3.OkHttpClient;
import okhttp3.Request;
import okhttp3.Response;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The lowest layer: one signed HTTP exchange, judged and reported. */
public final class Transport implements Stage, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Transport.class);

  private record Finished(
      String operation,
      Duration elapsed,
      OptionalInt httpStatus,
      Optional<PerpwireException> failure)
      implements CallListener.Event {}

  private final Settings settings;
  private final OkHttpClient client;
  private final ServerClock clock;
  private final ReplyInterpreter interpreter;
  private volatile boolean closed;

  public Transport(
      Settings settings,
      HttpUrl baseUrl,
      ExecutorService executor,
      ServerClock clock,
      @Nullable Signer signer,
      ReplyFormat format,
      Redactor redactor) {
    this.settings = settings;
    this.clock = clock;
    client = HttpClients.create(settings, baseUrl, executor, new SigningInterceptor(signer, clock));
    interpreter = new ReplyInterpreter(format, redactor);
  }

  public Call.Factory callFactory() {
    return client;
  }

  @Override
  public <R> CompletableFuture<R> send(
      CallContext context, Operation<?, R> operation, Request request) {
    if (context.isAborted()) {
      return failedFuture(context.aborted());
    }
    long timeoutNanos = context.atMost(settings.timeout()).toNanos();
    if (timeoutNanos <= 0) {
      return failedFuture(
          new ConnectionException(Failure.of(operation.id() + " was not sent: no time was left")));
    }
    Attempt attempt = new Attempt(context, operation);
    Call call = client.newCall(request.newBuilder().tag(Attempt.class, attempt).build());
    call.timeout().timeout(timeoutNanos, TimeUnit.NANOSECONDS);
    WatchdogNap.ensure();
    Exchanging<R> exchanging = new Exchanging<>(attempt, operation, call::cancel);
    if (context.isBlocking()) {
      InterruptHook.during(context, () -> exchanging.execute(call));
    } else {
      call.enqueue(exchanging);
    }
    return exchanging.result;
  }

  @Override
  public void close() {
    closed = true;
    if (settings.httpClient() == null) {
      client.connectionPool().evictAll();
    }
  }

  private final class Exchanging<R> implements Callback {
    private final CompletableFuture<R> result = new CompletableFuture<>();
    private final Attempt attempt;
    private final Operation<?, R> operation;
    private final Runnable cancel;

    Exchanging(Attempt attempt, Operation<?, R> operation, Runnable cancel) {
      this.attempt = attempt;
      this.operation = operation;
      this.cancel = cancel;
      attempt.context.onAbort(cancel);
    }

    void execute(Call call) {
      Response response;
      try {
        response = call.execute();
      } catch (Throwable e) { // A user's interceptor may throw anything.
        finish(null, null, interpreter.unanswered(attempt, e));
        return;
      }
      onResponse(call, response);
    }

    @Override
    public void onFailure(Call call, IOException e) {
      finish(null, null, interpreter.unanswered(attempt, e));
    }

    @Override
    public void onResponse(Call call, Response response) {
      R value = null;
      PerpwireException failure = null;
      try {
        value = interpreter.valueOf(operation, Reply.read(response, clock));
      } catch (PerpwireException e) {
        failure = e;
      } catch (Throwable e) { // Even out of memory, a write must get its verdict.
        failure = interpreter.undecodable(operation, response.code(), e);
      }
      finish(response.code(), value, failure);
    }

    private void finish(
        @Nullable Integer status, @Nullable R value, @Nullable PerpwireException failure) {
      attempt.context.offAbort(cancel);
      if (closed) {
        close(); // An HTTP/2 connection outlives its cancelled calls, and is idle only now.
      }
      if (settings.listener() != null || LOG.isDebugEnabled()) {
        report(
            new Finished(
                operation.id(),
                Duration.ofNanos(attempt.context.nanoTime() - attempt.startNanos),
                status == null ? OptionalInt.empty() : OptionalInt.of(status),
                Optional.ofNullable(failure)));
      }
      Futures.settle(result, value, failure);
    }
  }

  private void report(Finished call) {
    LOG.debug(
        "{} took {} ms: {}",
        call.operation(),
        call.elapsed().toMillis(),
        call.failure().map(Throwable::getMessage).orElse("ok"));
    CallListener listener = settings.listener();
    try {
      if (listener != null) {
        listener.onCall(call);
      }
    } catch (Throwable e) { // Nothing may stand between a call and its verdict.
      LOG.warn("The call listener failed", e);
    }
  }
}
