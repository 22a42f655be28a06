package dev.perpwire.internal.session;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.wire.Printable;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds out what became of a write by looking, and never by sending it again. */
final class OutcomeResolver<T> {
  private static final Logger LOG = LoggerFactory.getLogger(OutcomeResolver.class);

  /** However short the time-out, one look-up has a chance. */
  private static final Duration FIRST_LOOK = Duration.ofSeconds(1);

  private static final int MAX_NOTES = 100;

  private final CallContext context;
  private final Function<CallContext, CompletableFuture<LookupResult<T>>> lookUp;
  private final long startNanos;
  private final Polling polling;
  private final Deque<String> notes = new ArrayDeque<>();
  private final CompletableFuture<T> answer = new CompletableFuture<>();
  private int tries;
  private LookupResult<T> latest = new LookupResult.Inconclusive<>("nothing");

  OutcomeResolver(
      CallContext context,
      Duration timeout,
      Function<CallContext, CompletableFuture<LookupResult<T>>> lookUp) {
    this.context = context;
    this.lookUp = lookUp;
    startNanos = context.nanoTime();
    polling = new Polling(context, timeout);
  }

  CompletableFuture<T> settle(OutcomeUnknownException open, @Nullable String clientOrderId) {
    // Whatever goes wrong while looking, it is not the write's failure.
    return Futures.repeat(this::lookAgain).handle((done, aborted) -> verdict(open, clientOrderId));
  }

  /**
   * The same, unless a push confirms the write first. What pushes hold is partly a guess, so one is
   * never trusted to say that a write has failed.
   */
  CompletableFuture<T> settle(
      OutcomeUnknownException open,
      @Nullable String clientOrderId,
      CompletableFuture<LookupResult<T>> push) {
    Futures.whenDone(
        push,
        (result, unreadable) -> {
          if (result instanceof LookupResult.Succeeded<T> succeeded) {
            answer.complete(succeeded.reply());
          }
        });
    Futures.whenDone(
        settle(open, clientOrderId), (reply, failure) -> Futures.settle(answer, reply, failure));
    return answer;
  }

  private CompletableFuture<Boolean> lookAgain() {
    if (context.isAborted() || answer.isDone()) {
      return completedFuture(false);
    }
    tries++;
    // No look-up spends the cancels' share, and only the first spends the orders'.
    CallContext bounded =
        tries == 1
            ? context
                .outsideCancelShare()
                .withDeadlineNoRetry(Durations.max(polling.timeLeft(), FIRST_LOOK))
            : context.withRank(Rank.SEARCH).withDeadlineNoRetry(polling.timeLeft());
    return Futures.attempt(() -> lookUp.apply(bounded))
        .exceptionally(
            failure -> new LookupResult.Inconclusive<>(describe(Futures.unwrap(failure))))
        .thenCompose(this::consider);
  }

  private CompletableFuture<Boolean> consider(LookupResult<T> result) {
    latest = result;
    if (!(result instanceof LookupResult.Inconclusive<T> inconclusive)) {
      return completedFuture(false);
    }
    note(inconclusive.seen());
    return polling.pause();
  }

  private T verdict(OutcomeUnknownException open, @Nullable String clientOrderId) {
    if (answer.isDone()) {
      return Futures.resultOf(answer);
    }
    if (latest instanceof LookupResult.Succeeded<T> succeeded) {
      return succeeded.reply();
    }
    if (latest instanceof LookupResult.Failed<T> failed) {
      throw failed.reason();
    }
    boolean abortedWhileLooking =
        context.isAborted() && !(open.getCause() instanceof AbortedException);
    String summary =
        open.getMessage()
            + (clientOrderId == null ? "" : ". Client order id: " + clientOrderId)
            + (notes.isEmpty() ? "" : ". Look-up " + tries + " " + notes.getLast())
            + (abortedWhileLooking ? ". " + context.aborted().getMessage() : "");
    LOG.warn(Printable.of(summary));
    throw new OutcomeUnknownException(
        Failure.wrapping(summary, open), clientOrderId, List.copyOf(notes));
  }

  private void note(String seen) {
    if (notes.size() == MAX_NOTES) {
      notes.removeFirst();
    }
    long millis = TimeUnit.NANOSECONDS.toMillis(context.nanoTime() - startNanos);
    notes.add("after " + millis + " ms: " + seen);
  }

  private static String describe(Throwable failure) {
    if (failure instanceof OrderNotFoundException) {
      return "not found";
    }
    // Only our own messages are known to be free of secrets.
    return failure instanceof PerpwireException
        ? String.valueOf(failure.getMessage())
        : failure.getClass().getName();
  }
}
