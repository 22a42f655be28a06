package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.CancelCause;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.Endings;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.value.Contracts;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The order that a replace moves: it is read, cancelled, and seen to end by that cancel. */
final class OldOrder {
  /** The cancel, and a look among the open orders and one among the finished. */
  static final int WEIGHT_OF_ENDING = 3;

  /** After that, a look at the order is quicker than waiting on for the cancel's answer. */
  private static final Duration FOR_A_CANCEL = Duration.ofSeconds(3);

  private static final Duration FOR_A_PUSH = Duration.ofMillis(250);

  private final Adapter adapter;
  private final ReplaceRequests requests;
  private final OwnOrders own;
  private final Order given;

  /** The orders that a cancel of this call has ended, or may have: a stop, or what it became. */
  private final Set<String> struck = new HashSet<>();

  OldOrder(Adapter adapter, Order given) {
    this.adapter = adapter;
    this.given = given;
    requests = ReplaceRequests.of(adapter);
    own = adapter.session().ownOrders();
  }

  /** Gives it, or the order that it has set off. If that fails, a cancel could not be confirmed. */
  CompletableFuture<ReportedOrder> read(CallContext context) {
    return read(context, given.id())
        .thenCompose(found ->
            found
                .order()
                .triggeredOrderId()
                .map(id -> read(context, id))
                .orElseGet(() -> completedFuture(found)))
        .thenApply(found -> {
          OrderStatus status = found.order().status();
          if (status == OrderStatus.CANCELING || status.isFinal()) {
            requireOursOrFilled(found.order());
          }
          return found;
        });
  }

  private CompletableFuture<ReportedOrder> read(CallContext context, String id) {
    Duration limit =
        context.atMost(Durations.max(adapter.session().resolveTimeout(), FOR_A_CANCEL));
    CallContext bounded = context.withDeadlineNoRetry(limit);
    Supplier<CompletableFuture<ReportedOrder>> look =
        () -> requests.looksBefore().ask(bounded, wanted(id));
    return new Polling(context, limit).retrying(look.get(), this::mayPass, look);
  }

  /**
   * Gives the order in its final state.
   *
   * @param canceling ends early enough to leave time for the successor
   */
  CompletableFuture<Order> end(CallContext context, CallContext canceling, Order latest) {
    if (latest.status().isFinal()) {
      return completedFuture(latest);
    }
    own.endings().requireReplaceable(given.id());
    context.oweOutcome();
    return cancel(canceling, latest)
        .thenCompose(
            answer -> answer.isPresent() ? completedFuture(answer) : pushed(context, latest))
        .thenCompose(shown ->
            shown
                .map(CompletableFuture::completedFuture)
                .orElseGet(() -> watch(context, canceling, latest)))
        .thenApply(ended -> {
          own.seen(ended);
          requireOursOrFilled(ended);
          return ended;
        });
  }

  /**
   * Gives the order only if the answer settles it. That holds for a broker's stop, which never
   * trades itself; any other order's fills may lag. Else what follows tells what happened.
   */
  private CompletableFuture<Optional<Order>> cancel(CallContext context, Order order) {
    if (order.status() == OrderStatus.CANCELING || order.status() == OrderStatus.TRIGGERED) {
      return completedFuture(Optional.empty());
    }
    CallContext once =
        context
            .withRank(Rank.CANCEL)
            .stillCancellable()
            .withoutLookUps()
            .withDeadlineNoRetry(FOR_A_CANCEL);
    return Futures.catching(
        requests.cancels().ask(once, order).thenApply(verdicts -> answered(order, verdicts)),
        PerpwireException.class,
        failure -> {
          if (failure instanceof OutcomeUnknownException) {
            struck.add(order.id());
          } else if (struck.isEmpty()
              && !(failure instanceof OrderClosedException
                  || failure instanceof OrderNotFoundException)) {
            throw failure;
          }
          return completedFuture(Optional.empty());
        });
  }

  private Optional<Order> answered(Order order, OrderAdapter.Verdicts verdicts) {
    Order canceled = verdicts.on(order);
    if (!verdicts.wasCanceledBefore(order)) {
      struck.add(order.id());
    }
    return Optional.of(canceled)
        .filter(it -> it.status().isFinal() && adapter.orders().firesAsNewOrder(it));
  }

  private CompletableFuture<Optional<Order>> pushed(CallContext context, Order order) {
    if (!own.isPushed(order)) {
      return completedFuture(Optional.empty());
    }
    return context
        .withDeadlineNoRetry(FOR_A_PUSH)
        .await(own.endings().pushOf(order.id()))
        .handle((push, late) -> Optional.ofNullable(push).map(it -> Reported.update(order, it)));
  }

  /** A cancel that was lost, or a stop that fired first, takes another cancel. */
  private CompletableFuture<Order> watch(CallContext context, CallContext canceling, Order order) {
    return OrderWatch.untilFinal(
        context,
        adapter,
        order,
        context.atMost(adapter.session().resolveTimeout()),
        this::lookAfter,
        open -> cancel(canceling, open));
  }

  /** A push that came late saves the further looks. */
  private CompletableFuture<Order> lookAfter(CallContext context, String id) {
    CompletableFuture<Order> push = own.endings().pushOf(id);
    return push.isDone() ? push : requests.looksAfter().ask(context, wanted(id));
  }

  private void requireOursOrFilled(Order ended) {
    boolean isOurs =
        ended.status() == OrderStatus.CANCELED
            && struck.contains(ended.id())
            && ended
                .cancelCause()
                .filter(it -> it != CancelCause.REQUESTED && it != CancelCause.UNKNOWN)
                .isEmpty();
    if (!isOurs && ended.status() != OrderStatus.FILLED) {
      throw Endings.notReplaceable(
          given.id(),
          "is "
              + ended.status()
              + ended.cancelCause().map(it -> " (" + it + ")").orElse("")
              + ", and not by this call");
    }
  }

  /** An order that this client has just placed may not show yet. The budget has had its wait. */
  private boolean mayPass(PerpwireException failure) {
    return failure instanceof OrderNotFoundException
        ? own.expected().stream().anyMatch(it -> given.id().equals(it.orderId()))
        : Failures.mayPass(failure) && !(failure instanceof RateLimitException);
  }

  private OrderAdapter.Wanted wanted(String id) {
    return new OrderAdapter.Wanted(
        adapter.listing().used(Contracts.idOf(given)), OrderKey.id(id), null);
  }
}
