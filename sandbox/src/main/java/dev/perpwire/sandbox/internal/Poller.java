package dev.perpwire.sandbox.internal;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Ticks the engine from a thread of its own. A clock cannot say when it moves, and a stream must
 * hear of a step or a heartbeat that nobody asks about.
 */
public final class Poller implements AutoCloseable {
  private static final long PAUSE_MILLIS = 20;

  private final Engine engine;
  private final Failures failures;
  private final AtomicBoolean started = new AtomicBoolean();
  private volatile boolean closed;

  public Poller(Engine engine, Failures failures) {
    this.engine = engine;
    this.failures = failures;
  }

  /** Does nothing if it has been started or closed before. */
  public void start() {
    if (!closed && started.compareAndSet(false, true)) {
      Thread thread = new Thread(this::poll, "perpwire-sandbox-poller");
      thread.setDaemon(true);
      thread.start();
    }
  }

  @Override
  public void close() {
    closed = true;
  }

  private void poll() {
    try {
      while (!closed) {
        tick();
        Thread.sleep(PAUSE_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void tick() {
    try {
      engine.tick();
    } catch (RuntimeException e) {
      failures.report("The sandbox failed on something that was due", e);
    }
  }
}
