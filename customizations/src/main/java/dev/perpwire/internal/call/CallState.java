package dev.perpwire.internal.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** What all steps of one call share. It decides the race between giving up and sending a write. */
final class CallState {
  static final String GIVEN_UP = "the caller stopped waiting";

  private static final AtomicLong CALLS = new AtomicLong();

  /** Lower for a call that began earlier, on any client. */
  final long sequence;

  final Notifications notifications;
  final AtomicInteger weightSent = new AtomicInteger();

  private final List<Runnable> hooks = new ArrayList<>(2);
  private final List<CallState> branches = new ArrayList<>();
  private volatile @Nullable String abortReason;
  private boolean hooksRan;
  private int writes;
  private boolean owesOutcome;

  CallState() {
    this(CALLS.incrementAndGet(), new Notifications());
  }

  private CallState(long sequence, Notifications notifications) {
    this.sequence = sequence;
    this.notifications = notifications;
  }

  /** A part of the call with a right to send of its own. */
  CallState branch() {
    CallState branch = new CallState(sequence, notifications);
    synchronized (this) {
      branches.add(branch);
    }
    onAbort(() -> branch.abort(requireNonNull(abortReason)));
    return branch;
  }

  /** Claims the right to send a write. */
  synchronized boolean commit() {
    if (abortReason != null) {
      return false;
    }
    writes++;
    return true;
  }

  /** Takes back the claim of a write that certainly had no effect. */
  synchronized void uncommit() {
    writes--;
  }

  synchronized boolean isCommitted() {
    return writes > 0 || owesOutcome;
  }

  /** False if it is too late for that, as the call has been aborted. */
  synchronized boolean oweOutcome() {
    owesOutcome |= abortReason == null;
    return abortReason == null;
  }

  /** {@link #withdraw} for the caller, who is then told nothing more. */
  synchronized boolean giveUp() {
    return !owesOutcome && withdraw(GIVEN_UP);
  }

  /** Forbids any write, unless one has left already. {@link #abort} must follow a success. */
  synchronized boolean withdraw(String reason) {
    branches.forEach(branch -> branch.withdraw(reason));
    if (writes == 0 && abortReason == null) {
      abortReason = reason;
    }
    return writes == 0;
  }

  /** Ends every wait of the call. The first reason given is the one that stands. */
  void abort(String reason) {
    List<Runnable> due;
    synchronized (this) {
      if (abortReason == null) {
        abortReason = reason;
      }
      hooksRan = true;
      due = List.copyOf(hooks);
      hooks.clear();
    }
    due.forEach(Runnable::run);
  }

  @Nullable String abortReason() {
    return abortReason;
  }

  void onAbort(Runnable hook) {
    synchronized (this) {
      if (!hooksRan) {
        hooks.add(hook);
        return;
      }
    }
    hook.run();
  }

  synchronized void offAbort(Runnable hook) {
    hooks.remove(hook);
  }
}
