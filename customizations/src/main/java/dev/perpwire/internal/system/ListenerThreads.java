package dev.perpwire.internal.system;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks that may block for ever, on as few threads as that allows.
 *
 * <p>While a task is queued, one thread is on its way to it: the seeker. A seeker that leaves tasks
 * behind appoints the next. So no task waits for another to end, yet a burst over 200 feeds does
 * not start 200 threads, as it would in a cached pool.
 */
final class ListenerThreads implements Executor {
  private static final Duration GRACE = Duration.ofSeconds(1);

  private final Deque<Runnable> tasks = new ArrayDeque<>();
  private final Deque<Thread> idle = new ArrayDeque<>();
  private final Set<Thread> all = new HashSet<>();
  private final ThreadFactory factory;
  private final long idleNanos;
  private volatile @Nullable Thread seeker;
  private volatile boolean closed;

  ListenerThreads(ThreadFactory factory, Duration idleTime) {
    this.factory = factory;
    idleNanos = idleTime.toNanos();
  }

  @Override
  public void execute(Runnable task) {
    Thread appointed;
    synchronized (this) {
      tasks.add(task);
      appointed = seeker == null ? appointSeeker() : null;
    }
    LockSupport.unpark(appointed);
  }

  /** Queued tasks still run. A thread that is still busy a second later is interrupted. */
  synchronized void close() {
    closed = true;
    idle.forEach(LockSupport::unpark);
    if (!all.isEmpty()) {
      factory.newThread(this::interruptAfterGrace).start();
    }
  }

  private synchronized void interruptAfterGrace() {
    long deadline = System.nanoTime() + GRACE.toNanos();
    try {
      while (!all.isEmpty() && deadline - System.nanoTime() > 0) {
        TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    all.forEach(Thread::interrupt);
  }

  private Thread appointSeeker() {
    Thread thread = idle.pollFirst();
    if (thread == null) {
      thread = factory.newThread(this::work);
      thread.start();
      all.add(thread);
    }
    seeker = thread;
    return thread;
  }

  private void work() {
    Thread self = Thread.currentThread();
    try {
      do {
        for (Runnable task = takeOrRest(self); task != null; task = takeOrRest(self)) {
          task.run();
        }
      } while (awaitAppointment(self));
    } finally {
      synchronized (this) {
        all.remove(self);
        notifyAll();
      }
    }
  }

  private @Nullable Runnable takeOrRest(Thread self) {
    Runnable task;
    Thread appointed = null;
    synchronized (this) {
      task = tasks.poll();
      if (self.equals(seeker)) {
        seeker = null;
        appointed = tasks.isEmpty() ? null : appointSeeker();
      }
      if (task == null) {
        idle.addFirst(self);
      }
    }
    LockSupport.unpark(appointed);
    return task;
  }

  /** False if the thread is no longer needed. */
  private boolean awaitAppointment(Thread self) {
    long deadline = System.nanoTime() + idleNanos;
    while (!self.equals(seeker) && !closed && deadline - System.nanoTime() > 0) {
      Thread.interrupted(); // A listener may have left the flag set, and parking would not wait.
      LockSupport.parkNanos(this, deadline - System.nanoTime());
    }
    if (!self.equals(seeker)) {
      synchronized (this) {
        if (idle.remove(self)) {
          return false;
        }
      }
    }
    return true;
  }
}
