package dev.perpwire.redis;

import dev.perpwire.internal.platform.Tasks;
import java.time.Duration;

/** Runs a task on request, but leaves a gap between runs. Requests within a gap share one run. */
final class Throttle {
  private final Runnable task;
  private final Duration gap;
  private final Tasks tasks;
  private boolean isInGap;
  private boolean isRequested;

  Throttle(Runnable task, Duration gap, Tasks tasks) {
    this.task = task;
    this.gap = gap;
    this.tasks = tasks;
  }

  synchronized void request() {
    isRequested = true;
    if (!isInGap) {
      runIfRequested();
    }
  }

  private synchronized void runIfRequested() {
    isInGap = isRequested;
    if (isRequested) {
      isRequested = false;
      tasks.execute(task);
      tasks.after(gap, this::runIfRequested);
    }
  }
}
