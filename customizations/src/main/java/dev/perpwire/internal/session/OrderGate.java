package dev.perpwire.internal.session;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every order passes before it is prepared: the risk limits, if there are any. */
public interface OrderGate {
  OrderGate OPEN = new OrderGate() {};

  /** Runs {@code send}, or fails without doing so. */
  default <R> CompletableFuture<R> pass(
      CallContext context,
      OrderIntent intent,
      Supplier<CompletableFuture<R>> send,
      Function<R, @Nullable String> liveId) {
    return send.get();
  }

  /** Fails if {@link #pass} would whatever became of the other orders. It counts nothing in. */
  default CompletableFuture<?> checkAlone(CallContext context, OrderIntent intent) {
    return Futures.done();
  }
}
