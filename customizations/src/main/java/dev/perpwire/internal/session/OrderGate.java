package dev.perpwire.internal.session;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.internal.call.CallContext;
import java.util.Set;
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

  /**
   * For an order that is to follow the cancel of others. It fails if the order could not pass even
   * once they had gone. Else it gives the gate for later, which goes by what has been read now.
   */
  default CompletableFuture<OrderGate> checkAhead(
      CallContext context, OrderIntent intent, Set<String> leavingOrderIds) {
    return completedFuture(this);
  }
}
