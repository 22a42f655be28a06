package dev.perpwire.internal.requote;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.Endings;
import dev.perpwire.internal.trading.Failures;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Cancels one quote, and reads and asks again until that has worked or the time is up. */
final class QuoteCancel {
  private final QuoteRequests requests;
  private final Quote quote;
  private final AtomicBoolean hasBegun = new AtomicBoolean();
  private final AtomicBoolean isWatched = new AtomicBoolean();
  private final CompletableFuture<Void> taken = new CompletableFuture<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  /** Without this, a cancel that plainly fails leaves the order where it is. */
  private volatile boolean persists;

  private volatile boolean isTaken;
  private volatile @Nullable PerpwireException lastFailure;

  QuoteCancel(QuoteRequests requests, Quote quote) {
    this.requests = requests;
    this.quote = quote;
  }

  void regardless() {
    persists = true;
    var _ = begin(requests.context);
  }

  /**
   * Done once the venue has taken the cancel, or the order has gone. Later calls join the first.
   */
  CompletableFuture<Void> begin(CallContext paying) {
    if (!hasBegun() && requests.context.isAborted()) {
      return failedFuture(requests.context.aborted());
    }
    if (quote.mayRest() && hasBegun.compareAndSet(false, true)) {
      Endings endings = requests.adapter.session().ownOrders().endings();
      settle(
          taken,
          endings.canceling(
              List.of(quote.id()),
              () -> send(paying).thenCompose(_ -> until(() -> isTaken || quote.isSettled()))));
    }
    return taken();
  }

  boolean hasBegun() {
    return hasBegun.get();
  }

  /** Done at once if no cancel has begun. */
  CompletableFuture<Void> taken() {
    return hasBegun() ? taken : Futures.done();
  }

  /** Done once the order has been seen to end, or at once if no cancel has begun. */
  CompletableFuture<Void> ended() {
    if (!hasBegun()) {
      return Futures.done();
    }
    if (isWatched.compareAndSet(false, true)) {
      settle(ended, taken.thenCompose(_ -> until(quote::isSettled)));
    }
    return ended;
  }

  private CompletableFuture<Void> send(CallContext paying) {
    return Failures.either(
        requests.cancel(paying, quote.latest()),
        answer -> {
          quote.canceled(answer);
          isTaken = true;
        },
        failure -> {
          lastFailure = failure;
          isTaken |= failure instanceof OrderClosedException;
          // An abort ends the wait for a shared request, but not the request.
          if (isTaken
              || failure instanceof OutcomeUnknownException
              || failure instanceof AbortedException) {
            quote.mayBeCanceled();
          }
          persists |= failure instanceof OrderNotFoundException;
        });
  }

  private CompletableFuture<Void> until(BooleanSupplier isDone) {
    Polling time = new Polling(requests.context, requests.adapter.session().resolveTimeout());
    BooleanSupplier goesOn =
        () ->
            !isDone.getAsBoolean() && (persists || quote.isLeaving()) && !time.timeLeft().isZero();
    return Futures.repeat(() ->
            goesOn.getAsBoolean()
                ? lookAndAskAgain(goesOn).thenApply(_ -> true)
                : completedFuture(false))
        .handle((_, aborted) -> {
          if (!isDone.getAsBoolean()) {
            PerpwireException why = whyUnfinished();
            quote.doubt(why);
            throw why;
          }
          return null;
        });
  }

  private CompletableFuture<Void> lookAndAskAgain(BooleanSupplier goesOn) {
    CallContext context = requests.context;
    return quote
        .lookUp(context.withRank(Rank.CANCEL))
        .thenCompose(_ -> goesOn.getAsBoolean() && isShownOpen() ? send(context) : Futures.done())
        .thenCompose(_ -> goesOn.getAsBoolean() ? requests.pause() : Futures.done());
  }

  private boolean isShownOpen() {
    return !isTaken || (quote.mayRest() && quote.latest().status() != OrderStatus.CANCELING);
  }

  private PerpwireException whyUnfinished() {
    PerpwireException refusal = lastFailure;
    if (refusal != null && !quote.isLeaving()) {
      return refusal;
    }
    String summary =
        "Order %s was not seen in its final state%s"
            .formatted(
                quote.id(),
                quote
                    .doubt()
                    .or(() -> Optional.ofNullable(refusal))
                    .map(it -> ". " + it.getMessage())
                    .orElse(""));
    return Failures.unknown(summary, quote.latest().clientOrderId().orElse(null));
  }

  private static void settle(CompletableFuture<Void> target, CompletableFuture<Void> work) {
    Futures.whenDone(work, (_, failure) -> Futures.settle(target, null, failure));
  }
}
