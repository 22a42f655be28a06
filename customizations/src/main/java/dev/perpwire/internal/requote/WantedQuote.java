package dev.perpwire.internal.requote;

import static java.util.Objects.requireNonNull;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFinalException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RequoteResult;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.OrderTrail;
import dev.perpwire.internal.call.Prepaid;
import dev.perpwire.internal.session.ClientOrderIds;
import dev.perpwire.internal.session.OrderGate;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.Placements;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.CheckedOrder;
import dev.perpwire.internal.trading.LeverageChange;
import dev.perpwire.internal.trading.OrderPlacer;
import dev.perpwire.internal.trading.OrderReplacer;
import dev.perpwire.internal.trading.ReadyOrder;
import dev.perpwire.internal.value.Refusals;
import dev.perpwire.internal.value.RequoteResultValue.Missed;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One wanted order. It counts as a placement from the start of the call, so that a cancel-all or a
 * flatten can withdraw it while it waits for its turn.
 */
final class WantedQuote {
  final OrderRequest request;
  private final QuoteRequests requests;
  private final Adapter adapter;
  private final Session session;
  private final OrderIntent intent;

  /** Gives what the placement is to do. */
  private final CompletableFuture<Supplier<CompletableFuture<Optional<Order>>>> turn =
      new CompletableFuture<>();

  private final CompletableFuture<?> ended;

  // Each is set by one step, before the next begins.
  private @Nullable CallContext own;
  private @Nullable CheckedOrder checked;
  private @Nullable OrderGate gate;
  private @Nullable ReadyOrder ready;
  private @Nullable Quote kept;
  private @Nullable Quote placed;

  @SuppressWarnings("NullAway") // The steps only store their context, and wait.
  WantedQuote(QuoteRequests requests, OrderRequest request) {
    this.requests = requests;
    this.request = request;
    adapter = requests.adapter;
    session = adapter.session();
    Placements placements = session.placements();
    intent =
        OrderIntent.of(
            request, placements.clientOrderId(request.clientOrderId().orElse(null)), null);
    ended =
        placements.<Optional<Order>>follow(
            requests.context.branch(),
            intent,
            context -> {
              own = context;
              return context.await(turn).thenCompose(Supplier::get);
            },
            order -> order.map(OrderPlacer::liveId).orElse(null));
  }

  String clientOrderId() {
    return intent.clientOrderId();
  }

  Offer offer() {
    return new Offer(request.side(), request.price().orElseThrow());
  }

  /** Gives its contract. */
  CompletableFuture<Instrument> check(CallContext context) {
    if (request.type() != OrderType.LIMIT || !intent.canWait()) {
      throw Refusals.invalidOrder(
          "A requote takes only limit orders that can rest, not %s", request);
    }
    ClientOrderIds.check(clientOrderId());
    return CheckedOrder.of(context, adapter, request, clientOrderId())
        .thenApply(order -> {
          checked = order;
          return order.instrument();
        });
  }

  void keep(Quote match) {
    kept = match;
    Optional.ofNullable(own).flatMap(CallContext::trail).ifPresent(OrderTrail::markNeedless);
    turn.complete(() -> completedFuture(Optional.empty()));
  }

  boolean isKept() {
    return kept != null;
  }

  void giveUp(Throwable why) {
    turn.completeExceptionally(why);
  }

  CompletableFuture<Void> setLeverage(CallContext context) {
    return LeverageChange.of(context, adapter, requireNonNull(checked))
        .thenCompose(change -> change.before(context, Futures::done));
  }

  /** The checks and reads come first, while its predecessors rest. */
  CompletableFuture<?> prepare(Ladder.Move move, Supplier<CompletableFuture<Void>> leverage) {
    CallContext context = own;
    if (context == null || ended.isDone()) {
      return Futures.done();
    }
    return Futures.attempt(
            () -> {
              move.book().requireUncrossed(offer());
              move.book().requireUnused(clientOrderId());
              return session.placements().gate().checkAhead(context, intent, move.leavingIds());
            })
        .thenAccept(later -> gate = later)
        .thenCompose(_ -> context.await(leverage.get()))
        .thenCompose(_ -> new OrderPlacer(adapter).prepare(context, requireNonNull(checked), null))
        .whenComplete((order, failure) -> {
          ready = order;
          if (failure != null) {
            giveUp(Futures.unwrap(failure));
          }
        });
  }

  /** Joins the queue for the budget before it returns. */
  void go(Ladder.Move move) {
    turn.complete(() -> {
      CallContext context = requireNonNull(own);
      boolean cancels = !move.predecessors().isEmpty();
      return session.prepaying(
          cancels ? OrderReplacer.leavingTimeForTheSuccessor(context) : context,
          Placements.ORDER_WEIGHT + (cancels ? requests.weightOfCancel() : 0),
          paid ->
              context
                  .await(makeRoom(context, move, paid))
                  .thenCompose(_ -> send(context, move, paid)));
    });
  }

  CompletableFuture<?> ended() {
    return ended;
  }

  Optional<Quote> placed() {
    return Optional.ofNullable(placed);
  }

  /** Asked once it has ended. */
  Optional<RequoteResult.Miss> miss() {
    Quote standing = kept != null ? kept : placed;
    if (standing == null) {
      return Optional.of(new Missed(Optional.of(request), Optional.empty(), failure()));
    }
    Order order = standing.latest();
    if (!order.status().isFinal() || order.status() == OrderStatus.FILLED) {
      return Optional.empty();
    }
    String summary =
        "Order %s has ended as %s%s"
            .formatted(
                order.id(),
                order.status(),
                order.cancelCause().map(it -> " (" + it + ")").orElse(""));
    return Optional.of(
        new Missed(
            Optional.of(request),
            Optional.of(order),
            new OrderClosedException(Failure.of(summary))));
  }

  private CompletableFuture<Void> makeRoom(CallContext context, Ladder.Move move, Prepaid paid) {
    if (context.isAborted()) {
      throw context.aborted();
    }
    move.book().requireUncrossed(offer());
    requests.context.oweOutcome();
    List<CompletableFuture<Void>> waits = new ArrayList<>();
    for (Quote old : move.predecessors()) {
      waits.add(old.cancel.begin(requests.context.withPrepaid(paid)));
      if (request.reduceOnly()) { // Until it has ended, it may tie the position up.
        waits.add(old.cancel.ended());
      }
    }
    move.crossed().forEach(old -> waits.add(old.cancel.ended()));
    // That an old order is in doubt must not read as if this one were.
    return Futures.catching(
        CompletableFuture.allOf(waits.toArray(CompletableFuture<?>[]::new)),
        OutcomeUnknownException.class,
        open -> {
          throw new OrderNotFinalException(
              Failure.wrapping("The order was not sent. " + open.getMessage(), open), null);
        });
  }

  private CompletableFuture<Optional<Order>> send(
      CallContext context, Ladder.Move move, Prepaid paid) {
    Supplier<CompletableFuture<Order>> send =
        () -> {
          move.book().requireUncrossed(offer());
          return requireNonNull(ready).send(context.withPrepaid(paid), request.quantity());
        };
    return requireNonNull(gate)
        .pass(context, intent, send, OrderPlacer::liveId)
        .thenApply(order -> {
          placed = new Quote(requests, order, offer(), BigDecimal.ZERO);
          return Optional.of(order);
        });
  }

  private PerpwireException failure() {
    Throwable failure = ended.exceptionNow();
    if (failure instanceof PerpwireException ours) {
      return ours;
    }
    throw new CompletionException(failure);
  }
}
