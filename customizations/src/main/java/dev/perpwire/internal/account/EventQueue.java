package dev.perpwire.internal.account;

import dev.perpwire.AccountListener;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.slf4j.event.Level;

/**
 * Calls the listener one event at a time. It drops nothing: whoever posts must stop while it
 * {@linkplain #isFull is full}. Thread-safe.
 */
final class EventQueue {
  static final int CAPACITY = 10_000;

  private static final Logger LOG = LoggerFactory.getLogger(EventQueue.class);

  private final Deque<Consumer<AccountListener>> events = new ArrayDeque<>();
  private final AccountListener listener;
  private final Executor threads;
  private boolean draining;
  private boolean closed;
  private long failures;

  EventQueue(AccountListener listener, Executor threads) {
    this.listener = listener;
    this.threads = threads;
  }

  void post(Consumer<AccountListener> event) {
    synchronized (this) {
      if (closed) {
        return;
      }
      events.add(event);
      if (draining) {
        return;
      }
      draining = true;
    }
    threads.execute(this::drain);
  }

  synchronized boolean isFull() {
    return events.size() >= CAPACITY;
  }

  synchronized void discard() {
    events.clear();
  }

  /** Nothing is accepted after this event. */
  synchronized void postLast(Consumer<AccountListener> event) {
    post(event);
    closed = true;
  }

  private synchronized @Nullable Consumer<AccountListener> next() {
    draining = !events.isEmpty();
    return events.poll();
  }

  private void drain() {
    for (Consumer<AccountListener> event = next(); event != null; event = next()) {
      try {
        event.accept(listener);
      } catch (Throwable e) { // The events behind this one must still be heard.
        LOG.atLevel(Long.bitCount(++failures) == 1 ? Level.WARN : Level.DEBUG)
            .setCause(e)
            .log("The account's listener threw (failure {})", failures);
      }
      Thread.interrupted(); // A flag that was left set would abort the next event's calls.
    }
  }
}
