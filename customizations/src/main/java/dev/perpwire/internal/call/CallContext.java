package dev.perpwire.internal.call;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.AbortedException;
import dev.perpwire.ConnectionException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.platform.Scheduler;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * One call by the user, however many HTTP exchanges and waits it takes, as one of its steps sees
 * it. Immutable: a step that needs other terms derives a context of the same call.
 *
 * <p>All logic is written once, with futures. In a blocking call every step runs on the caller's
 * thread and returns a finished future, so blocking costs no hand-over between threads.
 */
public final class CallContext {
  private final CallState state;
  private final CallRunner runner;

  // Each is set only on a copy that has yet to be handed out.
  private boolean blocking;
  private Rank rank = Rank.READ;
  private Duration replyTimeout = Scheduler.FOREVER;
  private @Nullable Long endByNanos;
  private @Nullable Long sendByNanos;
  private long sendByWallMillis;
  private boolean commits = true;
  private boolean looksUp = true;
  private boolean retriesReads = true;
  private @Nullable Prepaid prepaid;
  private @Nullable OrderTrail trail;

  CallContext(CallState state, CallRunner runner, boolean blocking) {
    this.state = state;
    this.runner = runner;
    this.blocking = blocking;
  }

  /** For steps that run side by side. Bring them together with {@link #join}. */
  public CallContext concurrent() {
    CallContext copy = copy();
    copy.blocking = false;
    return copy;
  }

  public CallContext withRank(Rank rank) {
    CallContext copy = copy();
    copy.rank = rank;
    return copy;
  }

  /** For a step of a cancel that cancels nothing, and so must leave the cancels their share. */
  public CallContext outsideCancelShare() {
    return rank == Rank.CANCEL ? withRank(Rank.CLOSE) : this;
  }

  /** For a request that is better sent again than waited for. Its wait for the budget is extra. */
  public CallContext withReplyTimeout(Duration limit) {
    CallContext copy = copy();
    copy.replyTimeout = limit;
    return copy;
  }

  /** For a caller that must hear of the first failure, and tries again by itself. */
  public CallContext withoutRetries() {
    CallContext copy = copy();
    copy.retriesReads = false;
    return copy;
  }

  /** For steps that must end in time, and so are not retried. */
  public CallContext withDeadlineNoRetry(Duration limit) {
    CallContext copy = withoutRetries();
    copy.endByNanos = nanoTime() + atMost(limit).toNanos();
    return copy;
  }

  /** For an order that must leave in time or not at all. Every step before it shares that time. */
  public CallContext withSendDeadline(Duration sendWithin) {
    CallContext copy = copy();
    copy.sendByNanos = nanoTime() + sendWithin.toNanos();
    copy.sendByWallMillis = runner.clock().millis() + sendWithin.toMillis() + 1;
    return copy;
  }

  /** For what follows once the order has left. */
  public CallContext withoutSendDeadline() {
    CallContext copy = copy();
    copy.sendByNanos = null;
    return copy;
  }

  /** For a write that only prepares an order, and leaves the call free to be withdrawn. */
  public CallContext stillCancellable() {
    CallContext copy = copy();
    copy.commits = false;
    return copy;
  }

  /** For writes whose outcome the caller will find out by itself. */
  public CallContext withoutLookUps() {
    CallContext copy = copy();
    copy.looksUp = false;
    return copy;
  }

  /** For steps that are to spend this first, and so need not wait for the budget. */
  public CallContext withPrepaid(Prepaid prepaid) {
    CallContext copy = copy();
    copy.prepaid = prepaid;
    return copy;
  }

  /** For the steps of one order. */
  public CallContext withTrail(OrderTrail trail) {
    CallContext copy = copy();
    copy.trail = trail;
    return copy;
  }

  /**
   * For one of several orders that a call places side by side. It can be withdrawn alone, even when
   * others have left, and is aborted with the call.
   */
  public CallContext branch() {
    return copyFor(state.branch(), /* blocks= */ false);
  }

  /** For a request that this call makes for another, with that one's rank, limits and budget. */
  CallContext onTermsOf(CallContext other) {
    return other.copyFor(state, blocking);
  }

  private CallContext copy() {
    return copyFor(state, blocking);
  }

  private CallContext copyFor(CallState call, boolean blocks) {
    CallContext copy = new CallContext(call, runner, blocks);
    copy.prepaid = prepaid;
    copy.trail = trail;
    copy.rank = rank;
    copy.replyTimeout = replyTimeout;
    copy.endByNanos = endByNanos;
    copy.sendByNanos = sendByNanos;
    copy.sendByWallMillis = sendByWallMillis;
    copy.commits = commits;
    copy.looksUp = looksUp;
    copy.retriesReads = retriesReads;
    return copy;
  }

  public boolean isBlocking() {
    return blocking;
  }

  public Rank rank() {
    return rank;
  }

  public @Nullable Prepaid prepaid() {
    return prepaid;
  }

  /** Present in the steps of an order. */
  public Optional<OrderTrail> trail() {
    return Optional.ofNullable(trail);
  }

  /** Lower for a call that began earlier. */
  public long sequence() {
    return state.sequence;
  }

  public void addWeightSent(int weight) {
    state.weightSent.addAndGet(weight);
  }

  /** The weight of the call's signed requests so far, not counting retries. */
  public int weightSent() {
    return state.weightSent.get();
  }

  public Duration replyTimeout() {
    return replyTimeout;
  }

  public boolean retriesReads() {
    return retriesReads;
  }

  private boolean hasDeadline() {
    return endByNanos != null;
  }

  private boolean hasSendDeadline() {
    return sendByNanos != null;
  }

  public boolean looksUp() {
    return looksUp;
  }

  /** The given time, or what is left until a deadline if that is less. It may be negative. */
  public Duration atMost(Duration wanted) {
    return until(sendByNanos, until(endByNanos, wanted));
  }

  private Duration until(@Nullable Long deadlineNanos, Duration wanted) {
    return deadlineNanos == null
        ? wanted
        : Duration.ofNanos(Math.min(wanted.toNanos(), deadlineNanos - nanoTime()));
  }

  /** By either clock, as the monotonic one stands still while the machine sleeps. */
  public boolean isTooLateToSend() {
    return sendByNanos != null
        && (nanoTime() - sendByNanos > 0 || runner.clock().millis() > sendByWallMillis);
  }

  public static ConnectionException tooLateToSend() {
    return new ConnectionException(
        Failure.of("The order was not sent: its placementTimeout ran out first"));
  }

  private static ConnectionException noTimeLeft() {
    return new ConnectionException(Failure.of("No time was left for the request"));
  }

  public Scheduler scheduler() {
    return runner.scheduler();
  }

  public RandomGenerator random() {
    return runner.random();
  }

  public long nanoTime() {
    return scheduler().nanoTime();
  }

  public CompletableFuture<Void> sleep(Duration delay) {
    if (isAborted()) {
      return failedFuture(aborted());
    }
    CompletableFuture<Void> alarm = scheduler().after(delay);
    CompletableFuture<Void> slept = await(alarm);
    Futures.whenDone(slept, (done, failure) -> alarm.cancel(false));
    return slept;
  }

  /**
   * Waits for work that others may share. An abort or a deadline ends the wait, and leaves the work
   * alone.
   */
  public <T> CompletableFuture<T> await(CompletableFuture<T> work) {
    if (work.isDone()) {
      return work;
    }
    CompletableFuture<T> wait = new CompletableFuture<>();
    Futures.whenDone(work, (value, failure) -> Futures.settle(wait, value, failure));
    if (hasSendDeadline() || hasDeadline()) {
      runner.atLatest(
          atMost(Scheduler.FOREVER),
          wait,
          () -> wait.completeExceptionally(hasDeadline() ? noTimeLeft() : tooLateToSend()));
    }
    return join(failOnAbort(wait));
  }

  /** Fails a future of this call's own if the call is aborted first. */
  public <T> CompletableFuture<T> failOnAbort(CompletableFuture<T> wait) {
    Runnable stopWaiting = () -> wait.completeExceptionally(aborted());
    onAbort(stopWaiting);
    Futures.whenDone(wait, (value, failure) -> offAbort(stopWaiting));
    return wait;
  }

  /** Waits for this call's own concurrent steps, which an abort ends with their own verdicts. */
  public <T> CompletableFuture<T> join(CompletableFuture<T> steps) {
    if (blocking && !scheduler().awaitUnlessInterrupted(steps, Scheduler.FOREVER)) {
      interrupted();
      scheduler().awaitUninterruptibly(steps);
    }
    return steps;
  }

  /** Runs a step that calls the user's code on a thread that no other call is waiting for. */
  public <T> CompletableFuture<T> onOwnThread(Supplier<T> step) {
    return CompletableFuture.supplyAsync(step, blocking ? Runnable::run : scheduler().workers());
  }

  /** Tells the user's listener of something, without waiting for it. */
  public void notifyListener(Runnable notification) {
    state.notifications.add(notification, scheduler().workers());
  }

  /** Claims the right to send a write. From then on, cancelling the call has no effect. */
  public boolean commit() {
    return commits ? state.commit() : state.abortReason() == null;
  }

  /**
   * For a call that is about to change something before its order leaves. From now on its future
   * cannot be cancelled, though the call can still be {@linkplain #withdraw withdrawn}.
   */
  public void oweOutcome() {
    if (!state.oweOutcome()) {
      throw aborted();
    }
  }

  /** Takes a {@link #commit} back, as its write certainly had no effect. */
  public void uncommit() {
    if (commits) {
      state.uncommit();
    }
  }

  /** Aborts the call, unless a write has left. Tells whether it did. */
  public boolean withdraw(String reason) {
    boolean unsent = state.withdraw(reason);
    if (unsent) {
      state.abort(reason);
    }
    return unsent;
  }

  public void interrupted() {
    state.abort("the thread was interrupted");
  }

  public boolean isAborted() {
    if (blocking && Thread.currentThread().isInterrupted()) {
      interrupted();
    }
    return state.abortReason() != null;
  }

  public AbortedException aborted() {
    return new AbortedException(Failure.of("Gave up because " + state.abortReason()));
  }

  /** Runs {@code hook} on an abort, at once if there has been one. */
  public void onAbort(Runnable hook) {
    state.onAbort(hook);
  }

  public void offAbort(Runnable hook) {
    state.offAbort(hook);
  }
}
