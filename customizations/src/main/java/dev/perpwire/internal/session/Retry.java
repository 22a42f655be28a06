package dev.perpwire.internal.session;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.ClockSkewException;
import dev.perpwire.ConnectionException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.UnavailableException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.call.Backoff;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.http.ServerClock;
import dev.perpwire.internal.http.Stage;
import dev.perpwire.internal.wire.Operation;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import okhttp3.Request;

/** The layer that repeats reads, and repeats a write only after its timestamp was refused. */
final class Retry implements Stage {
  private static final int READ_TRIES = 3;
  private static final Duration FOR_THE_TIME_CALL = Duration.ofSeconds(2);

  private final ServerClock clock;
  private final PeriodicRefresh clockSync;
  private final Stage next;

  Retry(ServerClock clock, PeriodicRefresh clockSync, Stage next) {
    this.clock = clock;
    this.clockSync = clockSync;
    this.next = next;
  }

  @Override
  public <R> CompletableFuture<R> send(
      CallContext context, Operation<?, R> operation, Request request) {
    // A venue checks the time before it executes anything, so this one repeat cannot double.
    return Futures.catching(
        send(context, operation, request, 1),
        ClockSkewException.class,
        refusal -> {
          if (!operation.signed()) {
            throw refusal;
          }
          if (!operation.readOnly()) {
            context.uncommit();
          }
          return setClock(context)
              .thenCompose(
                  synced -> synced ? send(context, operation, request, 1) : failedFuture(refusal));
        });
  }

  private <R> CompletableFuture<R> send(
      CallContext context, Operation<?, R> operation, Request request, int tries) {
    CompletableFuture<R> reply = next.send(context, operation, request);
    if (!operation.readOnly() || !context.retriesReads() || tries == READ_TRIES) {
      return reply;
    }
    return Futures.catching(
        reply,
        PerpwireException.class,
        failure -> {
          Duration pause = Backoff.after(tries, context.random());
          return mayPass(failure) && context.atMost(pause).equals(pause)
              ? context.sleep(pause).thenCompose(it -> send(context, operation, request, tries + 1))
              : reply;
        });
  }

  /** The refusal's own date stands in for a time call that fails or hangs. */
  private CompletableFuture<Boolean> setClock(CallContext context) {
    CompletableFuture<Boolean> synced = clockSync.redo(context.rank());
    if (!clock.hasStated()) {
      return context.await(synced);
    }
    return context
        .withDeadlineNoRetry(FOR_THE_TIME_CALL)
        .await(synced)
        .handle((worked, late) -> clock.takeStated() || clock.isMeasured());
  }

  private static boolean mayPass(PerpwireException failure) {
    if (failure instanceof RateLimitException limit) {
      return !limit.isBan() && limit.httpStatus().isPresent();
    }
    if (failure instanceof UnreadableReplyException) {
      return failure.getCause() != null; // Broken JSON may pass; a wrong type will not.
    }
    return failure instanceof ConnectionException || failure instanceof UnavailableException;
  }
}
