package dev.perpwire.internal.trading;

import dev.perpwire.Order;
import dev.perpwire.internal.call.CallContext;
import java.math.BigDecimal;
import java.util.concurrent.CompletableFuture;

/** An order for which everything has been read, so that only the request itself is left. */
public interface ReadyOrder {
  /** The quantity is the request's, or what a replace has left of it. */
  CompletableFuture<Order> send(CallContext context, BigDecimal quantity);
}
