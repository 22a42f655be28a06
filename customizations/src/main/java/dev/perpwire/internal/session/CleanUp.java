package dev.perpwire.internal.session;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.platform.Platform;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;

/**
 * What is given back to the venue: listen keys and sockets. Closing the client aborts every other
 * call, but waits a moment for these. Thread-safe.
 */
public final class CleanUp {
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final List<CompletableFuture<?>> pending = new ArrayList<>();
  private final CallRunner runner;

  CleanUp(Platform platform) {
    runner = new CallRunner(platform.scheduler(), platform.clock(), platform.random());
  }

  /** Starts a call, which must run none of the user's code on the caller's thread. */
  public <T> CompletableFuture<T> call(Function<CallContext, CompletableFuture<T>> work) {
    CompletableFuture<T> reply = runner.background(work);
    add(reply);
    return reply;
  }

  public synchronized void add(CompletableFuture<?> work) {
    pending.removeIf(CompletableFuture::isDone);
    pending.add(work);
  }

  void finish() {
    runner.scheduler().awaitUnlessInterrupted(allEnded(), PATIENCE);
    runner.close();
  }

  private synchronized CompletableFuture<Void> allEnded() {
    return CompletableFuture.allOf(pending.toArray(CompletableFuture<?>[]::new));
  }
}
