package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Order;
import dev.perpwire.OrderNotFinalException;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.value.Contracts;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads one order again and again until it is final. A fired stop is followed to its order. */
public final class OrderWatch {
  /** What a time-out of zero allows for its one look. */
  private static final Duration ONE_LOOK = Duration.ofSeconds(2);

  private final CallContext context;
  private final Adapter adapter;
  private final Polling polling;

  /** Looks an order up by its id. */
  private final BiFunction<CallContext, String, CompletableFuture<Order>> read;

  /** Takes each reading that is not final, before the pause. */
  private final Function<Order, CompletableFuture<?>> whileOpen;

  private String orderId;
  private @Nullable Order latest;
  private @Nullable PerpwireException lastFailure;

  private OrderWatch(
      CallContext context,
      Adapter adapter,
      String orderId,
      Duration timeout,
      BiFunction<CallContext, String, CompletableFuture<Order>> read,
      Function<Order, CompletableFuture<?>> whileOpen) {
    this.context = context;
    this.adapter = adapter;
    this.orderId = orderId;
    this.read = read;
    this.whileOpen = whileOpen;
    polling = new Polling(context, timeout);
  }

  public static CompletableFuture<Order> untilFinal(
      CallContext context, Adapter adapter, Order order, Duration timeout) {
    return untilFinal(
        context,
        adapter,
        order,
        timeout,
        (bounded, id) ->
            OwnContracts.find(bounded, adapter, Contracts.idOf(order))
                .thenCompose(it -> adapter.orders().getOn(bounded, it, OrderKey.id(id))),
        open -> Futures.done());
  }

  static CompletableFuture<Order> untilFinal(
      CallContext context,
      Adapter adapter,
      Order order,
      Duration timeout,
      BiFunction<CallContext, String, CompletableFuture<Order>> read,
      Function<Order, CompletableFuture<?>> whileOpen) {
    OrderWatch watch = new OrderWatch(context, adapter, order.id(), timeout, read, whileOpen);
    CallContext bounded = context.withDeadlineNoRetry(timeout.isZero() ? ONE_LOOK : timeout);
    return Futures.repeat(() -> watch.look(bounded)).thenApply(ended -> watch.result());
  }

  /** Gives true if there is to be another look. */
  private CompletableFuture<Boolean> look(CallContext bounded) {
    return Futures.catching(
        read.apply(bounded, orderId).thenCompose(this::seen),
        PerpwireException.class,
        failure -> {
          if (failure instanceof UnknownSymbolException
              || (Failure.refusesKey(failure) && !adapter.session().hasKeyWorked())) {
            throw failure;
          }
          lastFailure = failure;
          return polling.pause();
        });
  }

  private CompletableFuture<Boolean> seen(Order order) {
    latest = order;
    lastFailure = null;
    Optional<String> released = order.triggeredOrderId().filter(id -> !id.equals(orderId));
    if (order.status() == OrderStatus.TRIGGERED && released.isPresent()) {
      orderId = released.get();
      return completedFuture(true);
    }
    return order.status().isFinal()
        ? completedFuture(false)
        : whileOpen.apply(order).thenCompose(done -> polling.pause());
  }

  private Order result() {
    if (latest != null && latest.status().isFinal()) {
      adapter.session().ownOrders().seen(latest);
      return latest;
    }
    if (context.isAborted()) {
      throw context.aborted();
    }
    String summary =
        "Order "
            + orderId
            + " was not seen to end in time"
            + (latest == null ? "" : "; it was last " + latest.status());
    throw new OrderNotFinalException(
        lastFailure == null
            ? Failure.of(summary)
            : Failure.wrapping(summary + ". " + lastFailure.getMessage(), lastFailure),
        latest);
  }
}
