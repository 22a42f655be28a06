package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.Replacement;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.internal.session.Endings;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.Placements;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.Refusals;
import dev.perpwire.internal.value.ReplacementValue;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/**
 * Replaces an order on venues that cannot amend one. Whatever can fail or wait comes first, while
 * the old order still rests:
 *
 * <ol>
 *   <li>Earlier calls on that order end, and the request is checked.
 *   <li>The old order is read, and so is all that the new one needs.
 *   <li>The budget is paid for all that follows, and what may have changed meanwhile is checked.
 *   <li>The old order is cancelled and seen to end, and what is left is placed.
 * </ol>
 *
 * It all counts as one placement, so a cancel in between withdraws the new order.
 */
public final class OrderReplacer {
  /** The cancel must leave this long before the new order's deadline, or a quarter of the time. */
  private static final Duration FOR_THE_SUCCESSOR = Duration.ofSeconds(2);

  private static final String NOT_SENT = "The new order was not sent";

  private final Adapter adapter;
  private final OrderPlacer placer;
  private final Endings endings;
  private final Order given;
  private final OldOrder old;
  private final OrderRequest request;
  private final OrderIntent intent;

  /** The whole time for the new order to leave. */
  private final CallContext context;

  /** The part of it in which the cancel may leave. */
  private final CallContext early;

  private OrderReplacer(
      CallContext context, Adapter adapter, Order given, OrderRequest request, OrderIntent intent) {
    this.context = context;
    this.adapter = adapter;
    this.given = given;
    this.request = request;
    this.intent = intent;
    placer = new OrderPlacer(adapter);
    endings = adapter.session().ownOrders().endings();
    old = new OldOrder(adapter, given);
    early = leavingTimeForTheSuccessor(context);
  }

  /** The part of a new order's time in which the cancel before it may leave. */
  public static CallContext leavingTimeForTheSuccessor(CallContext context) {
    Duration left = context.atMost(Scheduler.FOREVER);
    return context.withSendDeadline(
        left.minus(Durations.min(FOR_THE_SUCCESSOR, left.dividedBy(4))));
  }

  public static CompletableFuture<Replacement> replace(
      CallContext caller, Adapter adapter, Order order, OrderRequest request, Runnable check) {
    Placements placements = adapter.session().placements();
    String id = placements.clientOrderId(request.clientOrderId().orElse(null));
    OrderIntent intent = OrderIntent.of(request, id, order.id());
    return new OrderPlacer(adapter)
        .namingDuplicate(
            caller,
            intent,
            placements.admit(
                caller,
                intent,
                check,
                context -> new OrderReplacer(context, adapter, order, request, intent).inTurn(),
                done -> done.placed().map(OrderPlacer::liveId).orElse(null)));
  }

  private CompletableFuture<Replacement> inTurn() {
    return endings.replacing(
        early,
        given.id(),
        () ->
            CheckedOrder.of(early, adapter, request, intent.clientOrderId())
                .thenCompose(order -> {
                  requireSuccessorOf(given, order);
                  return Failures.noting(NOT_SENT, () -> old.read(early))
                      .thenCompose(found -> prepare(order, found));
                }));
  }

  private CompletableFuture<Replacement> prepare(CheckedOrder order, ReportedOrder found) {
    Order latest = found.order();
    requireSuccessorOf(latest, order);
    Optional<BigDecimal> rest = order.restAfter(filled(latest).orElse(BigDecimal.ZERO));
    if (rest.isEmpty()) {
      return end(context, early, latest).thenApply(OrderReplacer::withoutSuccessor);
    }
    OrderAdapter.Successor successor =
        new OrderAdapter.Successor(order.instrument(), request, rest.get(), latest);
    return placer
        .prepare(early, order.withQuantity(rest.get()), found.model())
        .thenCompose(ready ->
            LeverageChange.of(early, adapter, order)
                .thenCompose(change -> atLeverage(change, order, successor, ready)));
  }

  /** Where an open order blocks the change, it has to wait for the cancel. */
  private CompletableFuture<Replacement> atLeverage(
      LeverageChange change,
      CheckedOrder order,
      OrderAdapter.Successor successor,
      ReadyOrder ready) {
    return change.needsNoOpenOrders()
        ? swap(
            change,
            order,
            successor,
            (sending, rest) -> change.before(sending, () -> ready.send(sending, rest)))
        : change.before(early, () -> swap(change, order, successor, ready));
  }

  /** What can change during the wait for the budget is checked after it. */
  private CompletableFuture<Replacement> swap(
      LeverageChange change,
      CheckedOrder order,
      OrderAdapter.Successor successor,
      ReadyOrder ready) {
    Order latest = successor.old();
    OrderAdapter venue = adapter.orders();
    return adapter
        .session()
        .prepaying(
            early,
            venue.weightOfCheck(successor) + OldOrder.WEIGHT_OF_ENDING + Placements.ORDER_WEIGHT,
            paid ->
                venue
                    .checkSuccessor(early.withPrepaid(paid), adapter, successor)
                    .thenCompose(_ -> new StopDirection(adapter, order).requireAhead(early))
                    .thenCompose(ahead -> change.requireNoOthers(early, latest, intent))
                    .thenCompose(
                        checked -> end(context.withPrepaid(paid), early.withPrepaid(paid), latest))
                    .thenCompose(
                        ended -> placeRest(context.withPrepaid(paid), order, ready, ended)));
  }

  private CompletableFuture<Order> end(CallContext watching, CallContext canceling, Order latest) {
    return Failures.noting(NOT_SENT, () -> old.end(watching, canceling, latest));
  }

  private CompletableFuture<Replacement> placeRest(
      CallContext sending, CheckedOrder order, ReadyOrder ready, Order ended) {
    return Failures.noting(
        "Order %s had ended first, as %s".formatted(ended.id(), ended.status()),
        () ->
            order
                .restAfter(
                    Reported.required(
                        filled(ended).orElse(null), "the filled quantity of order " + ended.id()))
                .map(rest ->
                    place(
                        ended,
                        () -> new ShrunkenPosition(adapter, order).send(sending, ready, rest)))
                .orElseGet(() -> completedFuture(withoutSuccessor(ended))));
  }

  private CompletableFuture<Replacement> place(
      Order ended, Supplier<CompletableFuture<Order>> send) {
    return endings
        .succeeding(List.of(given.id(), ended.id()), intent.clientOrderId(), send)
        .thenApply(placed -> new ReplacementValue(ended, Optional.of(placed)));
  }

  private void requireSuccessorOf(Order predecessor, CheckedOrder order) {
    if (!adapter.listing().idOf(Contracts.idOf(predecessor)).equals(order.instrument().id())
        || predecessor.side().orElse(request.side()) != request.side()) {
      throw Refusals.invalidOrder(
          "A replacement must have the contract and side of order %s", given.id());
    }
    if (predecessor.clientOrderId().filter(order.clientOrderId()::equals).isPresent()) {
      throw Refusals.invalidOrder("A replacement needs a client order id of its own");
    }
    if (adapter.session().ownOrders().hasUsed(order.clientOrderId())) {
      throw Refusals.duplicate(order.clientOrderId());
    }
  }

  private static Replacement withoutSuccessor(Order ended) {
    return new ReplacementValue(ended, Optional.empty());
  }

  /** A broker's stop never trades itself, so it alone may lack a filled quantity. */
  private Optional<BigDecimal> filled(Order order) {
    Optional<BigDecimal> implied =
        order.status() == OrderStatus.FILLED
            ? order.quantity()
            : Optional.of(BigDecimal.ZERO).filter(none -> adapter.orders().firesAsNewOrder(order));
    return order.filledQuantity().or(() -> implied);
  }
}
