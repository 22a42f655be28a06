package dev.perpwire.internal.trading;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A call that has not started, and can run either way. */
public record Task<T>(CallRunner runner, Function<CallContext, CompletableFuture<T>> work) {
  public T blocking() {
    return runner.blocking(work);
  }

  public CompletableFuture<T> async() {
    return runner.async(work);
  }

  /** Runs a check first. What it throws is the call's failure. */
  public Task<T> checkingFirst(Runnable check) {
    return new Task<>(
        runner,
        context -> {
          check.run();
          return work.apply(context);
        });
  }

  public <U> Task<U> then(BiFunction<CallContext, T, CompletableFuture<U>> next) {
    return new Task<>(
        runner, context -> work.apply(context).thenCompose(value -> next.apply(context, value)));
  }
}
