package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Side;
import dev.perpwire.TriggerPassedException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.wire.Printable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Keeps a stop from resting the wrong way round, where the venue takes its direction from the last
 * price. That price is read just before the stop leaves, and again once it has arrived.
 *
 * <p>If the price crosses the trigger and is back before the second reading, the stop has fired on
 * the way back. So a stop stays the wrong way round only if that reading fails or is out of date.
 */
record StopDirection(Adapter adapter, CheckedOrder order) {
  private static final Logger LOG = LoggerFactory.getLogger(StopDirection.class);
  private static final Duration BRIEFLY = Duration.ofSeconds(3);

  boolean isInQuestion() {
    return order.request().triggerPrice().isPresent()
        && adapter.orders().takesStopDirectionFromPrice();
  }

  CompletableFuture<Void> requireAhead(CallContext context) {
    if (!isInQuestion()) {
      return Futures.done();
    }
    return Failures.noting(
            "The stop was not sent, as its direction depends on that price",
            () -> lastPrice(context))
        .thenAccept(price -> {
          if (hasReached(price)) {
            throw passed(price, "It was not sent");
          }
        });
  }

  /** Gives the stop, or takes it back if the price has reached its trigger and it has not fired. */
  CompletableFuture<Order> confirm(CallContext caller, Order stop) {
    if (!isInQuestion() || stop.status().isFinal() || stop.status() == OrderStatus.TRIGGERED) {
      return completedFuture(stop);
    }
    CallContext context = caller.withoutSendDeadline().withRank(Rank.CANCEL);
    CallContext bounded = context.withDeadlineNoRetry(BRIEFLY);
    return new Polling(context, BRIEFLY)
        .retrying(lastPrice(bounded), any -> true, () -> lastPrice(bounded))
        .handle((price, unread) -> Optional.ofNullable(price))
        .thenCompose(price -> {
          if (price.isEmpty()) {
            LOG.warn(
                "Stop {} is placed, but the price could not be read again to confirm its direction",
                Printable.of(stop.id()));
          }
          return price
              .filter(this::hasReached)
              .map(it -> takeBack(context, stop, it))
              .orElseGet(() -> completedFuture(stop));
        });
  }

  private CompletableFuture<Order> takeBack(CallContext context, Order stop, BigDecimal price) {
    CompletableFuture<Order> ended =
        cancel(context, stop)
            .thenCompose(answer ->
                answer.status().isFinal()
                    ? completedFuture(answer)
                    : OrderWatch.untilFinal(context, adapter, stop, BRIEFLY));
    return Futures.catching(
            ended,
            PerpwireException.class,
            failure ->
                failure instanceof OrderClosedException
                    ? completedFuture(stop)
                    : failedFuture(inDoubt(stop, failure)))
        .thenApply(last -> {
          if (last.status() != OrderStatus.CANCELED || !last.id().equals(stop.id())) {
            return stop; // It has fired, as it should.
          }
          adapter.session().ownOrders().seen(last);
          throw passed(price, "It was placed as order " + stop.id() + ", and has been cancelled");
        });
  }

  /** Nothing is left in doubt before the resolve timeout has been used. */
  private CompletableFuture<Order> cancel(CallContext context, Order stop) {
    OrderAdapter orders = adapter.orders();
    Polling polling = new Polling(context, adapter.session().resolveTimeout());
    return polling.retrying(
        orders.cancel(context, stop),
        failure -> !(failure instanceof OrderClosedException),
        () ->
            orders.cancel(context.withoutLookUps().withDeadlineNoRetry(polling.timeLeft()), stop));
  }

  private OutcomeUnknownException inDoubt(Order stop, PerpwireException failure) {
    String summary =
        "Stop %s may wait the wrong way round, as the price passed its trigger, and was not seen to be cancelled. %s"
            .formatted(stop.id(), failure.getMessage());
    return new OutcomeUnknownException(
        Failure.wrapping(summary, failure), order.clientOrderId(), List.of());
  }

  private CompletableFuture<BigDecimal> lastPrice(CallContext context) {
    return adapter.market().lastPrice(context, order.instrument());
  }

  private boolean hasReached(BigDecimal price) {
    int comparison = price.compareTo(trigger());
    return order.request().side() == Side.BUY ? comparison >= 0 : comparison <= 0;
  }

  private TriggerPassedException passed(BigDecimal price, String outcome) {
    String summary =
        "The last price of %s, %s, has already passed the trigger of this %s stop, %s. %s"
            .formatted(
                order.instrument().symbol(),
                price.toPlainString(),
                order.request().side() == Side.BUY ? "buy" : "sell",
                trigger().toPlainString(),
                outcome);
    return new TriggerPassedException(Failure.of(summary));
  }

  private BigDecimal trigger() {
    return order.request().triggerPrice().orElseThrow();
  }
}
