package dev.perpwire.internal.platform;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Work that ends with its owner: once closed, it drops every task and frees its alarms. */
public final class Tasks implements Executor {
  private static final Logger LOG = LoggerFactory.getLogger(Tasks.class);

  @SuppressWarnings("UndefinedEquals") // By identity, as is meant.
  private final Set<CompletableFuture<Void>> alarms =
      Collections.synchronizedSet(new LinkedHashSet<>());

  private final Scheduler scheduler;
  private volatile boolean closed;

  public Tasks(Scheduler scheduler) {
    this.scheduler = scheduler;
  }

  public Scheduler scheduler() {
    return scheduler;
  }

  @Override
  public void execute(Runnable task) {
    if (!closed) {
      scheduler.workers().execute(task);
    }
  }

  /** Runs a short task later. The result calls it off. */
  // run() lets nothing escape, and alarms are told apart by identity.
  @SuppressWarnings({"FutureReturnValueIgnored", "CollectionUndefinedEquality"})
  public Runnable after(Duration delay, Runnable task) {
    CompletableFuture<Void> alarm = scheduler.after(delay);
    alarms.add(alarm);
    alarm.whenComplete((due, cancelled) -> {
      alarms.remove(alarm);
      if (cancelled == null && !closed) {
        run(task);
      }
    });
    if (closed) {
      alarm.cancel(false);
    }
    return () -> alarm.cancel(false);
  }

  public boolean isClosed() {
    return closed;
  }

  public void close() {
    closed = true;
    List.copyOf(alarms).forEach(alarm -> alarm.cancel(false));
  }

  private static void run(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException e) {
      LOG.error("A timed task failed", e);
    }
  }
}
