package dev.perpwire.internal.account;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.stream.RetryDelay;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Something that the account reads over REST again and again, one request at a time. Each has its
 * own pauses, so that one which fails holds up no other. Not thread-safe.
 */
abstract class Reading {
  /**
   * One request, or a batch of them.
   *
   * @param onReply it may throw what is wrong with the reply
   */
  record Request<R>(Function<CallContext, CompletableFuture<R>> send, Consumer<R> onReply) {}

  /** What a request waits for. */
  enum Pace {
    /** Nothing: it is part of a burst of fills. */
    FREE,
    /** A share that is this reading's alone, for what trading or a gap has made necessary. */
    OWN_SHARE,
    /** The share that all routine readings have together. */
    ROUTINE,
    /** The same, but it lets others go first, and the account is live whatever becomes of it. */
    BACKGROUND
  }

  final ReadContext context;
  private final RetryDelay retryDelay;
  private @Nullable PerpwireException failure;
  private long pausedUntil;

  Reading(ReadContext context) {
    this.context = context;
    retryDelay = RetryDelay.ofRequest(context.streams().random());
  }

  /** Since when the next request is wanted, or from when it will be. */
  abstract long dueAt(long now);

  abstract Pace pace(long now);

  /** Begins the next request. {@code spareWeight} is what the share has saved up. */
  abstract Request<?> begin(long now, long spareWeight);

  /** Whether the next request goes on with the list that the last one began. */
  boolean isMidway() {
    return false;
  }

  /** Whether that request leaves without waiting for its share, and is paid for afterwards. */
  boolean goesOnAtOnce() {
    return false;
  }

  /** The view has all that the venue had at this time, as far as this reading goes. */
  long asOf() {
    return ReadSchedule.NEVER;
  }

  /** Why the last request failed, if the view is in doubt because of that. */
  @Nullable PerpwireException failure() {
    return failure;
  }

  final long pausedUntil() {
    return pausedUntil;
  }

  final void succeeded(long now) {
    failure = null;
    if (!isMidway()) { // A list that always fails on its last page must slow down too.
      retryDelay.working(now);
    }
  }

  void failed(PerpwireException cause, long askedAt, long now) {
    failure = cause;
    pausedUntil = now + retryDelay.after(cause, now).toNanos();
  }
}
