package dev.perpwire.internal.exit;

import dev.perpwire.ConnectionException;
import dev.perpwire.FlattenResult;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.Backoff;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.value.ProblemValue;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Sends a workflow's requests, and hands it their outcomes one at a time until it is done, its time
 * is up or the call is aborted. Only {@link #run} may be called from outside the workflow.
 */
final class Driver {
  /** Before all times. */
  static final long NEVER = -1;

  /** After all times. */
  static final long NOT_YET = Long.MAX_VALUE;

  /** A request is given up and sent again after this long, plus the time that the call has run. */
  private static final Duration FIRST_REPLY_TIMEOUT = Duration.ofSeconds(3);

  /** No pause lasts past this moment before the deadline, so that one more try fits in. */
  private static final Duration LAST_TRY = Duration.ofSeconds(1);

  /** How long a key that the venue has never taken is tried. */
  private static final Duration UNPROVEN_KEY = Duration.ofSeconds(5);

  private static final Duration A_MOMENT = Duration.ofSeconds(2);

  private final CallContext caller;
  private final CallContext concurrent;
  private final Session session;
  private final Duration limit;
  private final long startNanos;
  private final Queue<Runnable> events = new ArrayDeque<>();
  private final CompletableFuture<Void> ended = new CompletableFuture<>();
  private Runnable step = () -> {};
  private boolean isStepping = true; // Events wait for the start.

  private long now;
  private long deadline;
  private long wakeAt;
  private long keyRefusedSince = NOT_YET;
  private CompletableFuture<Void> alarm = Futures.done();

  Driver(CallContext caller, Session session, Duration limit) {
    this.caller = caller;
    concurrent = caller.concurrent();
    this.session = session;
    this.limit = limit;
    startNanos = caller.nanoTime();
    deadline = limit.toNanos();
  }

  /** Nothing can be done in no time, so zero stands for a moment. */
  static Duration limitOf(Duration timeout) {
    return timeout.isZero() ? A_MOMENT : timeout;
  }

  static PerpwireException timeUp() {
    return new ConnectionException(Failure.of("The time ran out before the venue had answered"));
  }

  <R> CompletableFuture<R> run(Workflow<R> workflow, Progress progress) {
    if (session.settings().keys() == null) {
      throw Session.noCredentials();
    }
    if (caller.isAborted()) {
      throw caller.aborted();
    }
    step = () -> step(workflow, progress);
    now();
    // The first request of a client waits for the venue's clock, which must not count against it.
    Futures.whenDone(session.readyToSign(context(Rank.CANCEL)), (ready, late) -> start());
    return caller.join(ended).thenApply(done -> workflow.result());
  }

  /** Nanoseconds since the call began. No two are equal. */
  long now() {
    now = Math.max(now + 1, timeOf(caller.nanoTime()));
    return now;
  }

  long timeOf(long monotonicNanos) {
    return monotonicNanos - startNanos;
  }

  /** If that time has yet to come, the workflow is advanced again when it has. */
  boolean hasCome(long time) {
    if (time > now) {
      wakeAt = Math.min(wakeAt, time);
    }
    return time <= now;
  }

  boolean hasPassed(Duration span, long since) {
    return since != NOT_YET && hasCome(since + span.toNanos());
  }

  /** When to try again after a pause. */
  long after(Duration pause) {
    long lastTry = deadline - LAST_TRY.toNanos();
    return Math.min(now + pause.toNanos(), now < lastTry ? lastTry : NOT_YET);
  }

  Duration backoff(int tries) {
    return Backoff.after(tries, caller.random());
  }

  Duration elapsed() {
    return Duration.ofNanos(now);
  }

  Duration timeLeft() {
    return Duration.ofNanos(deadline - now);
  }

  void restartLimit() {
    deadline = now + limit.toNanos();
  }

  /** The workflow's own problems, and how the call ended if they do not say. Never empty. */
  List<FlattenResult.Problem> whyUnfinished(List<FlattenResult.Problem> problems) {
    Optional<PerpwireException> ending =
        abort().or(() -> problems.isEmpty() ? Optional.of(timeUp()) : Optional.empty());
    return Stream.concat(problems.stream(), ending.map(ProblemValue::of).stream()).toList();
  }

  void notifyListener(Runnable notification) {
    caller.notifyListener(notification);
  }

  Optional<PerpwireException> abort() {
    return concurrent.isAborted() ? Optional.of(caller.aborted()) : Optional.empty();
  }

  <T> void send(
      Rank rank,
      Function<CallContext, CompletableFuture<T>> request,
      Consumer<T> onReply,
      Consumer<PerpwireException> onFailure) {
    await(Futures.attempt(() -> request.apply(context(rank))), onReply, onFailure);
  }

  /** The workflow reads and repeats by itself, so nothing below it looks up or retries. */
  CallContext context(Rank rank) {
    return concurrent
        .withRank(rank)
        .withoutLookUps()
        .withDeadlineNoRetry(timeLeft())
        .withReplyTimeout(Durations.min(FIRST_REPLY_TIMEOUT, limit.dividedBy(2)).plusNanos(now));
  }

  <T> void await(
      CompletableFuture<T> reply, Consumer<T> onReply, Consumer<PerpwireException> onFailure) {
    Futures.whenDone(
        reply,
        (value, failure) ->
            post(() -> {
              if (failure == null) {
                onReply.accept(value);
              } else if (failure instanceof PerpwireException venues) {
                noteRefusalOfKey(venues);
                onFailure.accept(venues);
              } else {
                throw new CompletionException(failure);
              }
            }));
  }

  private void noteRefusalOfKey(PerpwireException failure) {
    if (Failure.refusesKey(failure)) {
      keyRefusedSince = Math.min(keyRefusedSince, now);
    }
  }

  /** Whichever thread comes first works off the queue, and the others only add to it. */
  private void post(Runnable event) {
    synchronized (events) {
      events.add(event);
      if (isStepping) {
        return;
      }
      isStepping = true;
    }
    workOff();
  }

  private void start() {
    caller.onAbort(() -> post(() -> {}));
    post(() -> {});
    workOff();
  }

  private void workOff() {
    for (List<Runnable> due = take(); !due.isEmpty() && !ended.isDone(); due = take()) {
      try {
        now();
        // What ends once the time is up was most likely cut short by that, and says nothing new.
        if (!isOver()) {
          due.forEach(Runnable::run);
        }
        step.run();
      } catch (Throwable bug) { // Whoever waits must hear of it.
        alarm.cancel(false);
        ended.completeExceptionally(bug);
      }
    }
  }

  private List<Runnable> take() {
    synchronized (events) {
      List<Runnable> due = List.copyOf(events);
      events.clear();
      isStepping = !due.isEmpty();
      return due;
    }
  }

  private void step(Workflow<?> workflow, Progress progress) {
    alarm.cancel(false);
    wakeAt = deadline;
    if (!isOver()) {
      workflow.advance();
    }
    if (isOver() || workflow.isDone()) {
      ended.complete(null);
      return;
    }
    progress.waitingFor(workflow::problems);
    alarm = caller.scheduler().after(Duration.ofNanos(wakeAt - timeOf(caller.nanoTime())));
    Futures.whenDone(
        alarm,
        (due, calledOff) -> {
          if (calledOff == null) {
            post(() -> {});
          }
        });
  }

  private boolean isOver() {
    return timeOf(caller.nanoTime()) >= deadline
        || concurrent.isAborted()
        || (!session.hasKeyWorked() && hasPassed(UNPROVEN_KEY, keyRefusedSince));
  }
}
