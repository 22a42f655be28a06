package dev.perpwire.internal.call;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Decides the race between giving a call up and sending its write. */
final class CallState {
  static final String GIVEN_UP = "the caller stopped waiting";

  private final List<Runnable> hooks = new ArrayList<>(2);
  private volatile @Nullable String abortReason;
  private boolean committed;
  private volatile boolean withdrawn;

  synchronized boolean commit() {
    if (withdrawn || abortReason != null) {
      return false;
    }
    committed = true;
    return true;
  }

  /** Forbids any write, unless one has left already. */
  synchronized boolean withdraw() {
    withdrawn = !committed;
    return withdrawn;
  }

  void abort(String reason) {
    List<Runnable> due;
    synchronized (this) {
      if (abortReason != null) {
        return;
      }
      abortReason = reason;
      due = List.copyOf(hooks);
      hooks.clear();
    }
    due.forEach(Runnable::run);
  }

  /** A withdrawn call counts as aborted at once, before its hooks have run. */
  @Nullable String abortReason() {
    String reason = abortReason;
    return reason == null && withdrawn ? GIVEN_UP : reason;
  }

  void add(Runnable hook) {
    synchronized (this) {
      if (abortReason == null) {
        hooks.add(hook);
        return;
      }
    }
    hook.run();
  }

  synchronized void remove(Runnable hook) {
    hooks.remove(hook);
  }
}
