package dev.perpwire.internal.stream;

import static java.util.Objects.requireNonNull;

import dev.perpwire.AbortedException;
import dev.perpwire.ConnectionException;
import dev.perpwire.FeedState;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.Scheduler;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** A feed's state and its cause, and those who wait for it to be live. Thread-safe. */
public final class FeedStatus {
  private final List<CompletableFuture<Void>> waiters = new ArrayList<>();
  private final String name;
  private final Scheduler scheduler;
  private volatile FeedState state = FeedState.CONNECTING;
  private volatile @Nullable PerpwireException cause;

  public FeedStatus(String name, Scheduler scheduler) {
    this.name = name;
    this.scheduler = scheduler;
  }

  public FeedState state() {
    return state;
  }

  public Optional<PerpwireException> cause() {
    return Optional.ofNullable(cause);
  }

  /** This and the next two tell whether the listener has something to hear. */
  public boolean live() {
    return state != FeedState.LIVE && moveTo(FeedState.LIVE, null);
  }

  /** A feed that has never been live stays {@code CONNECTING}, but has a cause. */
  public synchronized boolean interrupted(PerpwireException why) {
    return moveTo(state == FeedState.CONNECTING ? state : FeedState.STALE, why);
  }

  public boolean closed(@Nullable PerpwireException why) {
    return moveTo(FeedState.CLOSED, why);
  }

  public synchronized CompletableFuture<Void> awaitLiveAsync() {
    CompletableFuture<Void> waiter = new CompletableFuture<>();
    if (state == FeedState.LIVE || state == FeedState.CLOSED) {
      Futures.settle(waiter, null, verdict());
    } else {
      waiters.removeIf(CompletableFuture::isDone);
      waiters.add(waiter);
    }
    return waiter;
  }

  public void awaitLive(Duration timeout) {
    requireNonNull(timeout, "timeout");
    CompletableFuture<Void> waiter = awaitLiveAsync();
    try {
      if (!scheduler.await(waiter, timeout)) {
        throw notLiveIn(timeout);
      }
      Futures.resultOf(waiter);
    } catch (CompletionException e) {
      throw (PerpwireException) Futures.unwrap(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new AbortedException(Failure.of("Gave up because the thread was interrupted"));
    } finally {
      waiter.cancel(false);
    }
  }

  private ConnectionException notLiveIn(Duration timeout) {
    String summary = "The feed of %s was not live in %d ms".formatted(name, timeout.toMillis());
    return new ConnectionException(
        cause()
            .map(why -> Failure.wrapping(summary + ". " + why.getMessage(), why))
            .orElse(Failure.of(summary)));
  }

  private synchronized boolean moveTo(FeedState next, @Nullable PerpwireException why) {
    if (state == FeedState.CLOSED) {
      return false;
    }
    cause = why;
    state = next;
    if (next == FeedState.LIVE || next == FeedState.CLOSED) {
      PerpwireException verdict = verdict();
      // What the user has chained to a future runs on the thread that completes it.
      waiters.forEach(
          waiter -> scheduler.listeners().execute(() -> Futures.settle(waiter, null, verdict)));
      waiters.clear();
    }
    return true;
  }

  private @Nullable PerpwireException verdict() {
    return state == FeedState.LIVE
        ? null
        : cause()
            .orElseGet(
                () -> new AbortedException(Failure.of("The feed of " + name + " was closed")));
  }
}
