package dev.perpwire.internal.session;

import dev.perpwire.internal.call.CallContext;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What every order passes before it is prepared: the risk limits, if there are any. */
public interface OrderGate {
  /** Runs {@code send}, or fails without doing so. */
  <R> CompletableFuture<R> pass(
      CallContext context,
      OrderIntent intent,
      OrderTerms terms,
      Supplier<CompletableFuture<R>> send,
      Function<R, @Nullable String> liveId);
}
