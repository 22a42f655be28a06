package dev.perpwire.internal.system;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Executor;
import java.util.concurrent.Semaphore;

/**
 * Limits how many asynchronous exchanges of one rank run at once. OkHttp's dispatcher has one queue
 * for all, in which a write would wait behind reads.
 */
final class Lane {
  private static final int MAX_RUNNING = 256;

  /** The memory that the large replies of this rank share. */
  final Semaphore room = ReplyMeter.newRoom();

  private final Executor threads;
  private final Queue<Runnable> waiting = new ArrayDeque<>();
  private int running;

  Lane(Executor threads) {
    this.threads = threads;
  }

  /** The exchange must call {@link #leave} once. */
  void enter(Runnable exchange) {
    synchronized (this) {
      if (running == MAX_RUNNING) {
        waiting.add(exchange);
        return;
      }
      running++;
    }
    threads.execute(exchange);
  }

  /** Frees a place that is waited for. False if the exchange has started. */
  synchronized boolean withdraw(Runnable exchange) {
    return waiting.remove(exchange);
  }

  void leave() {
    Runnable next;
    synchronized (this) {
      next = waiting.poll();
      if (next == null) {
        running--;
        return;
      }
    }
    threads.execute(next);
  }
}
