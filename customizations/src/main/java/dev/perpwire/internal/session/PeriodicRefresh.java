package dev.perpwire.internal.session;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CachedValue;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A chore that is done before the first signed call and then in the background when due. If it
 * fails, calls go ahead without it: a cancel must not hang on a market-data outage.
 */
final class PeriodicRefresh {
  private static final Logger LOG = LoggerFactory.getLogger(PeriodicRefresh.class);
  private static final Duration AFTER_FAILURE = Duration.ofSeconds(15);

  private static final Duration URGENT_WAIT = Duration.ofSeconds(1);

  private final CompletableFuture<Void> urgentMayGo = new CompletableFuture<>();
  private final CallRunner runner;
  private final CachedValue<Boolean> succeeded;
  private final Duration period;

  PeriodicRefresh(
      String name,
      CallRunner runner,
      Duration period,
      Duration timeout,
      Function<CallContext, CompletableFuture<Void>> chore) {
    this.runner = runner;
    this.period = period;
    succeeded =
        new CachedValue<>(
            runner,
            context ->
                Futures.catching(
                    chore.apply(context.withDeadlineNoRetry(timeout)).thenApply(done -> true),
                    PerpwireException.class,
                    failure -> {
                      LOG.debug("Could not fetch {}: {}", name, failure.getMessage());
                      return completedFuture(false);
                    }));
  }

  /** Done once the chore has been tried at all. Cancels and closes wait only briefly for that. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody waits for a refresh.
  CompletableFuture<?> ensure(Rank rank) {
    Boolean last = succeeded.peek();
    if (last == null) {
      return rank.isAtLeast(Rank.CLOSE) ? briefly(rank) : succeeded.refresh(rank);
    }
    if (!succeeded.isYoungerThan(last ? period : AFTER_FAILURE)) {
      succeeded.refresh(Rank.ORDER);
    }
    return Futures.done();
  }

  private CompletableFuture<Void> briefly(Rank rank) {
    if (!urgentMayGo.isDone()) {
      runner.atLatest(URGENT_WAIT, urgentMayGo, () -> urgentMayGo.complete(null));
      Futures.whenDone(succeeded.refresh(rank), (done, failure) -> urgentMayGo.complete(null));
    }
    return urgentMayGo;
  }

  /** Does the chore now, and tells whether that worked. */
  CompletableFuture<Boolean> redo(Rank rank) {
    return succeeded.refresh(rank);
  }
}
