package dev.perpwire.internal.stream.delivery;

import static java.util.Objects.requireNonNull;

import dev.perpwire.AbortedException;
import dev.perpwire.ConnectionException;
import dev.perpwire.FeedState;
import dev.perpwire.Health;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnavailableException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.value.HealthValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The state of a feed or an account. It tells the listener of each change, and wakes those who wait
 * for it to be live. Thread-safe.
 */
public final class FeedStatus {
  private static final Logger LOG = LoggerFactory.getLogger(FeedStatus.class);
  private static final Duration OVERDUE_CHECK = Duration.ofMillis(100);

  private final List<CompletableFuture<Void>> waiters = new ArrayList<>();
  private final String name;
  private final StreamContext context;
  private final Mailbox<?> mailbox;
  private final UserFeeds shown;
  private volatile FeedState state = FeedState.CONNECTING;
  private volatile @Nullable PerpwireException cause;
  private volatile @Nullable Recency recency;
  private volatile long staleAsOf;
  private final AtomicInteger reconnections = new AtomicInteger();

  public FeedStatus(String name, StreamContext context, Mailbox<?> mailbox) {
    this.name = name;
    this.context = context;
    this.mailbox = mailbox;
    shown = UserFeeds.of(context.session());
  }

  /** Until it is closed by the user, or with its client. */
  public void showInHealth() {
    shown.add(this);
  }

  String name() {
    return name;
  }

  Health.Feed health() {
    return new HealthValue.FeedValue(name, state(), age(), reconnections.get(), cause());
  }

  /** Comes before it is first live. */
  public void follow(Recency source) {
    recency = source;
  }

  public FeedState state() {
    FeedState told = state;
    return told == FeedState.LIVE && isOverdue() ? FeedState.STALE : told;
  }

  /** The state that the listener has been told, which lags behind {@link #state} by a timer. */
  public FeedState toldState() {
    return state;
  }

  public Optional<PerpwireException> cause() {
    return state == FeedState.LIVE && isOverdue()
        ? Optional.of(new UnavailableException(Failure.of("The feed of " + name + " is overdue")))
        : Optional.ofNullable(cause);
  }

  public Optional<Duration> age() {
    return switch (state) {
      case LIVE -> Optional.of(since(requireNonNull(recency).asOf()));
      case STALE -> Optional.of(since(staleAsOf));
      case CONNECTING, CLOSED -> Optional.empty();
    };
  }

  public void live() {
    if (state != FeedState.LIVE) {
      moveTo(FeedState.LIVE, null);
    }
  }

  /** A feed that has never been live stays {@code CONNECTING}, but has a cause. */
  public synchronized void interrupted(PerpwireException why) {
    if (state == FeedState.LIVE) {
      staleAsOf = requireNonNull(recency).asOf();
    }
    moveTo(state == FeedState.CONNECTING ? state : FeedState.STALE, why);
  }

  /** A null cause means that the user has closed it. */
  public void closed(@Nullable PerpwireException why) {
    moveTo(FeedState.CLOSED, why);
    if (!isFailure(why)) {
      shown.remove(this);
    }
  }

  /** Closing the client is no failure. */
  public static boolean isFailure(@Nullable PerpwireException why) {
    return why != null && !(why instanceof AbortedException);
  }

  public synchronized CompletableFuture<Void> awaitLiveAsync() {
    CompletableFuture<Void> waiter = new CompletableFuture<>();
    if (state() == FeedState.LIVE || state == FeedState.CLOSED) {
      Futures.settle(waiter, null, verdict());
    } else {
      waiters.removeIf(CompletableFuture::isDone);
      waiters.add(waiter);
      watchWhileOverdue();
    }
    return waiter;
  }

  public void awaitLive(Duration timeout) {
    requireNonNull(timeout, "timeout");
    CompletableFuture<Void> waiter = awaitLiveAsync();
    try {
      if (!context.scheduler().await(waiter, timeout)) {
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

  private boolean isOverdue() {
    return requireNonNull(recency).isOverdue(context.nanoTime());
  }

  private Duration since(long nanos) {
    return Duration.ofNanos(Math.max(0, context.nanoTime() - nanos));
  }

  private synchronized void moveTo(FeedState next, @Nullable PerpwireException why) {
    if (state == FeedState.CLOSED) {
      return;
    }
    if (state == FeedState.STALE && next == FeedState.LIVE) {
      reconnections.incrementAndGet();
    }
    cause = why;
    state = next;
    mailbox.state(next, Optional.ofNullable(why));
    if (next == FeedState.CLOSED && isFailure(why)) {
      LOG.warn("The feed of {} failed. {}", name, requireNonNull(why).getMessage());
    }
    if (next == FeedState.LIVE || next == FeedState.CLOSED) {
      wakeWaiters();
    }
  }

  /** News that was being taken in as the feed fell overdue renews it with no change of state. */
  private synchronized void watchWhileOverdue() {
    if (state() == FeedState.LIVE) {
      wakeWaiters();
    } else if (state == FeedState.LIVE && !waiters.isEmpty()) {
      context.schedule(OVERDUE_CHECK, this::watchWhileOverdue);
    }
  }

  private void wakeWaiters() {
    PerpwireException verdict = verdict();
    // What the user has chained to a future runs on the thread that completes it.
    waiters.forEach(
        waiter -> context.listeners().execute(() -> Futures.settle(waiter, null, verdict)));
    waiters.clear();
  }

  private @Nullable PerpwireException verdict() {
    return state == FeedState.LIVE
        ? null
        : cause()
            .orElseGet(
                () -> new AbortedException(Failure.of("The feed of " + name + " was closed")));
  }
}
