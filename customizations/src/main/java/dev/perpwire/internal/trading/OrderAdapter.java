package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.SharedRequest;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.value.Contracts;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** A dialect's side of {@code Orders}. Lists are newest first and include stops. */
public interface OrderAdapter {
  /**
   * An order to look up.
   *
   * @param maxAge about how old it is at most, if that is known
   */
  record Wanted(Instrument instrument, OrderKey key, @Nullable Duration maxAge) {}

  /**
   * The order that is to replace another.
   *
   * @param quantity what is left for it so far
   */
  record Successor(Instrument instrument, OrderRequest request, BigDecimal quantity, Order old) {}

  /** What the answer to a cancel of several orders says of each. */
  interface Verdicts {
    /** The order as cancelled, with an unknown status if it may have filled first. Else throws. */
    Order on(Order order);

    /** Whether the venue says that something else had cancelled it first. */
    default boolean wasCanceledBefore(Order order) {
      return false;
    }
  }

  /** False if leverage is a setting of the contract, to be changed before the order. */
  boolean takesLeveragePerOrder();

  /** False if that setting cannot change while an order is open on the contract. */
  default boolean changesLeverageBesideOrders() {
    return true;
  }

  /** Whether a stop waits for its trigger from whichever side the price is on when it arrives. */
  default boolean takesStopDirectionFromPrice() {
    return false;
  }

  /** Refuses an order that breaks a rule of this venue which no {@link Instrument} states. */
  default void check(OrderRequest request) {}

  /** The smallest order that is worth the contract's minimum at this price. */
  default BigDecimal leastQuantity(Instrument instrument, BigDecimal price) {
    return OrderRules.leastQuantity(instrument);
  }

  /** Refuses what the venue would, where that is worth a reading only if an order is at stake. */
  CompletableFuture<Void> checkSuccessor(CallContext context, Adapter venue, Successor successor);

  /** What that check usually spends, which is paid ahead so that a spent budget cannot skip it. */
  default int weightOfCheck(Successor successor) {
    return 0;
  }

  CompletableFuture<ReadyOrder> prepare(
      CallContext context, Instrument instrument, Placement placement);

  CompletableFuture<Order> get(CallContext context, Instrument instrument, OrderKey key);

  CompletableFuture<Order> cancel(CallContext context, Order order);

  /** On one contract, or on all if that is null. */
  PageSource<Order> open(@Nullable Instrument instrument);

  /**
   * The open orders in as many lists as the venue keeps, each of which can fail alone. An order
   * only ever moves to a later list, so reading them in turn misses none.
   */
  default List<PageSource<Order>> openLists(@Nullable Instrument instrument) {
    return List.of(open(instrument));
  }

  /** A contract's open orders in few requests. Stops that have not fired may be left out. */
  default PageSource<Order> resting(Instrument instrument) {
    return open(instrument);
  }

  /** Some of these orders that have ended, in few requests. It may miss those placed long ago. */
  CompletableFuture<List<Order>> endedAmong(
      CallContext context, Instrument instrument, List<String> orderIds);

  PageSource<Order> history(Instrument instrument);

  PageSource<Fill> fills(Instrument instrument);

  /** The finished orders that were placed at that time or later. */
  default PageSource<Order> history(Instrument instrument, Instant since) {
    return Pages.takeWhile(
        history(instrument), order -> TimeRange.isSince(order.createdAt(), since));
  }

  default PageSource<Fill> fills(Instrument instrument, Instant since) {
    return Pages.takeWhile(fills(instrument), fill -> TimeRange.isSince(fill.time(), since));
  }

  /** How many orders {@link #cancelEach} takes. */
  default int cancelsPerRequest() {
    return 1;
  }

  /** One request. */
  CompletableFuture<Verdicts> cancelEach(CallContext context, List<Order> orders);

  /** Lets cancels that come at the same moment share a request. */
  default SharedRequest<Order, Verdicts> sharedCancels(CallRunner runner, BooleanSupplier isAlone) {
    return new SharedRequest<>(
        runner,
        cancelsPerRequest(),
        isAlone,
        (context, batch) -> Collections.nCopies(batch.size(), cancelEach(context, batch)));
  }

  Sweep.Support sweepSupport();

  /** The venue's own cancel-all, which needs no list of orders. */
  CompletableFuture<Verdicts> sweep(CallContext context, Listing<?> contracts, Sweep sweep);

  /** Whether a closing order that was refused so may have had other orders in its way. */
  boolean saysTiedUp(PerpwireException refusal);

  /** Whether this is a stop that, once it fires, lives on under another id. */
  default boolean firesAsNewOrder(Order order) {
    return false;
  }

  /** Whether the orders of a contract leave the lists when it does. */
  default boolean hidesDelistedOrders() {
    return false;
  }

  /** Cancels what it can of such a contract's orders. */
  default CompletableFuture<Void> cancelUnseen(CallContext context, String symbol) {
    return Futures.done();
  }

  /** False for a text that the venue cannot be asked about without its list of contracts. */
  default boolean couldName(String symbol) {
    return true;
  }

  /** How many orders {@link #getEach} asks for in one request. */
  default int lookUpsPerRequest() {
    return 1;
  }

  /**
   * Starts {@link #getOn} for several orders side by side, and gives an answer for each, in order.
   */
  default List<CompletableFuture<Order>> getEach(CallContext context, List<Wanted> orders) {
    return orders.stream()
        .map(order -> Futures.attempt(() -> getOn(context, order.instrument(), order.key())))
        .toList();
  }

  /**
   * {@link #getEach} for orders that are likely to be open, with all that a successor must keep.
   */
  List<CompletableFuture<ReportedOrder>> inspectEach(CallContext context, List<Wanted> orders);

  /** Venues look orders up across contracts; a wrong symbol must not cancel another's order. */
  default CompletableFuture<Order> getOn(CallContext context, Instrument instrument, OrderKey key) {
    return get(context, instrument, key).thenApply(order -> requireOn(instrument, key, order));
  }

  static Order requireOn(Instrument instrument, OrderKey key, Order found) {
    if (!Contracts.idOf(found).equals(instrument.id())) {
      throw new OrderNotFoundException(
          Failure.of(key + " is on " + found.symbol() + ", not " + instrument.symbol()));
    }
    return found;
  }

  /** Adds the client id to an unknown outcome: the cancel itself went by the venue's id. */
  static <T> CompletableFuture<T> naming(Order order, CompletableFuture<T> cancel) {
    return Futures.catching(
        cancel,
        OutcomeUnknownException.class,
        open -> {
          throw new OutcomeUnknownException(
              Failure.wrapping("Order " + order.id() + ": " + open.getMessage(), open),
              order.clientOrderId().orElse(null),
              open.lookups());
        });
  }

  default CompletableFuture<Order> cancelIfOpen(CallContext context, Order order) {
    if (order.status() == OrderStatus.CANCELED) {
      return completedFuture(order);
    }
    return order.status().isFinal()
        ? failedFuture(LookupResult.tooLate(order.id(), order.status()))
        : cancel(context, order);
  }
}
