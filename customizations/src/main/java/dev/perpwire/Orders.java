package dev.perpwire;

import static java.util.Objects.requireNonNull;

import dev.perpwire.internal.exit.CancelAll;
import dev.perpwire.internal.paging.LazyPages;
import dev.perpwire.internal.requote.Requote;
import dev.perpwire.internal.trading.AccountFills;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderCanceler;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.OrderPlacer;
import dev.perpwire.internal.trading.OrderReplacer;
import dev.perpwire.internal.trading.OrderWatch;
import dev.perpwire.internal.trading.Task;
import dev.perpwire.internal.trading.TimeRange;
import dev.perpwire.wire.Paged;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** Orders and fills. See {@link Exchange} for what holds for every call. */
public final class Orders {
  private final Venue venue;
  private final Adapter adapter;
  private final OrderAdapter orders;

  Orders(Venue venue, Adapter adapter) {
    this.venue = venue;
    this.adapter = adapter;

    orders = adapter.orders();
  }

  /**
   * Checks an order against the contract's rules and sends it once. If no clear answer comes, it is
   * looked up by its client id until the resolve timeout.
   *
   * <p>edgeX and DOEX say little in their answer, so its status may be {@link OrderStatus#UNKNOWN};
   * {@link #get} tells more.
   *
   * @throws TriggerPassedException on BHEX and ACE, for a stop whose trigger the price has reached.
   *     On edgeX such a stop fires at once
   * @throws OutcomeUnknownException if the order may or may not exist. Any other failure means that
   *     it was not placed
   */
  public Order place(OrderRequest request) {
    return placeCall(request).blocking();
  }

  /** {@link #place} without blocking. */
  public CompletableFuture<Order> placeAsync(OrderRequest request) {
    return placeCall(request).async();
  }

  /**
   * An order of any type, open or finished.
   *
   * @throws OrderNotFoundException if the venue has none by that id on that contract
   */
  public Order get(String symbol, String orderId) {
    return getCall(symbol, OrderKey.id(orderId)).blocking();
  }

  /** {@link #get} without blocking. */
  public CompletableFuture<Order> getAsync(String symbol, String orderId) {
    return getCall(symbol, OrderKey.id(orderId)).async();
  }

  /** Like {@link #get}. On edgeX V2, finding a finished order means walking the history. */
  public Order getByClientId(String symbol, String clientOrderId) {
    return getCall(symbol, OrderKey.clientId(clientOrderId)).blocking();
  }

  /** {@link #getByClientId} without blocking. */
  public CompletableFuture<Order> getByClientIdAsync(String symbol, String clientOrderId) {
    return getCall(symbol, OrderKey.clientId(clientOrderId)).async();
  }

  /**
   * Cancels an order, which comes back {@link OrderStatus#CANCELED} or {@link
   * OrderStatus#CANCELING}. So does one that was cancelled before. If no clear answer comes, it is
   * looked up until the resolve timeout. An order that this client has just placed, and that the
   * venue does not show yet, is waited for just as long. If it is a stop that has fired, the result
   * is the order that it set off.
   *
   * @throws OrderClosedException if it had been filled or had ended in some other way
   * @throws OutcomeUnknownException if it may still be open
   */
  public Order cancel(Order order) {
    return cancelCall(order).blocking();
  }

  /** {@link #cancel(Order)} without blocking. */
  public CompletableFuture<Order> cancelAsync(Order order) {
    return cancelCall(order).async();
  }

  /** Looks an order up and cancels it. {@link #cancel(Order)} saves the look-up. */
  public Order cancel(String symbol, String orderId) {
    return cancelCall(symbol, OrderKey.id(orderId)).blocking();
  }

  /** {@link #cancel(String, String)} without blocking. */
  public CompletableFuture<Order> cancelAsync(String symbol, String orderId) {
    return cancelCall(symbol, OrderKey.id(orderId)).async();
  }

  /** Looks an order up by its client id and cancels it. */
  public Order cancelByClientId(String symbol, String clientOrderId) {
    return cancelCall(symbol, OrderKey.clientId(clientOrderId)).blocking();
  }

  /** {@link #cancelByClientId} without blocking. */
  public CompletableFuture<Order> cancelByClientIdAsync(String symbol, String clientOrderId) {
    return cancelCall(symbol, OrderKey.clientId(clientOrderId)).async();
  }

  /**
   * Cancels these orders in as few requests as the venue allows, and then reads until they are
   * gone. A stop that has fired is followed to its order. One failure does not stop the others:
   * check {@link CancelAllResult#isComplete}.
   */
  public CancelAllResult cancelEach(Collection<? extends Order> orders) {
    return cancelEachCall(orders).blocking();
  }

  /** {@link #cancelEach} without blocking. */
  public CompletableFuture<CancelAllResult> cancelEachAsync(Collection<? extends Order> orders) {
    return cancelEachCall(orders).async();
  }

  /** Like {@link #cancelAll(String)} on every contract, in as few requests as the venue allows. */
  public CancelAllResult cancelAll() {
    return cancelAllCall(usualLimit(), null).blocking();
  }

  /** {@link #cancelAll()} without blocking. */
  public CompletableFuture<CancelAllResult> cancelAllAsync() {
    return cancelAllCall(usualLimit(), null).async();
  }

  /** Like {@link #cancelAll(String, Duration, ExitListener)} on every contract. */
  public CancelAllResult cancelAll(Duration timeout, ExitListener listener) {
    return cancelAllCall(limit(timeout), requireNonNull(listener, "listener")).blocking();
  }

  /** {@link #cancelAll(Duration, ExitListener)} without blocking. */
  public CompletableFuture<CancelAllResult> cancelAllAsync(
      Duration timeout, ExitListener listener) {
    return cancelAllCall(limit(timeout), requireNonNull(listener, "listener")).async();
  }

  /**
   * Like {@link #cancelAll()}, but leaves each reduce-only order that still waits for its trigger,
   * so that positions keep their stop-losses and take-profits. Complete means that nothing else is
   * left.
   */
  public CancelAllResult cancelAllButProtectiveStops() {
    return cancelAllButProtectiveStopsCall().blocking();
  }

  /** {@link #cancelAllButProtectiveStops} without blocking. */
  public CompletableFuture<CancelAllResult> cancelAllButProtectiveStopsAsync() {
    return cancelAllButProtectiveStopsCall().async();
  }

  /**
   * Cancels every open order on a contract, stops included, and reads again until none is left or
   * none has gone for the resolve timeout. Check {@link CancelAllResult#isComplete}.
   *
   * <p>This client's placements on that contract are covered too. One that has not left ends in
   * {@link AbortedException}; one that has is waited for, and its order cancelled.
   */
  public CancelAllResult cancelAll(String symbol) {
    return cancelAllCall(symbol, usualLimit(), null).blocking();
  }

  /** {@link #cancelAll(String)} without blocking. */
  public CompletableFuture<CancelAllResult> cancelAllAsync(String symbol) {
    return cancelAllCall(symbol, usualLimit(), null).async();
  }

  /**
   * {@link #cancelAll(String)}, with a listener that hears of each step.
   *
   * @param timeout it keeps trying until then, and no longer. Zero stands for two seconds
   */
  public CancelAllResult cancelAll(String symbol, Duration timeout, ExitListener listener) {
    return cancelAllCall(symbol, limit(timeout), requireNonNull(listener, "listener")).blocking();
  }

  /** {@link #cancelAll(String, Duration, ExitListener)} without blocking. */
  public CompletableFuture<CancelAllResult> cancelAllAsync(
      String symbol, Duration timeout, ExitListener listener) {
    return cancelAllCall(symbol, limit(timeout), requireNonNull(listener, "listener")).async();
  }

  /**
   * Reads an order until it is {@linkplain OrderStatus#isFinal final}, at pauses that grow from 0.1
   * s to 2 s. For a stop that fires on BHEX or ACE, the result is the order that it set off.
   *
   * @param timeout zero for one look, which gets two seconds
   * @throws OrderNotFinalException if the time runs out first. The order is left as it is
   */
  public Order awaitFinal(Order order, Duration timeout) {
    return awaitFinalCall(order, timeout).blocking();
  }

  /** {@link #awaitFinal} without blocking. */
  public CompletableFuture<Order> awaitFinalAsync(Order order, Duration timeout) {
    return awaitFinalCall(order, timeout).async();
  }

  /**
   * Moves an order as a venue's amend would: cancels it, sees it end, and then places another on
   * the same side, so the two are never live together. The request's quantity is the total for
   * both: all that the old order has filled is taken off. Its attached exits move along, unless the
   * request states others.
   *
   * <p>The checks and the wait for the rate budget come before the cancel. If the new order fails
   * all the same, the old one stays cancelled, and the message says so. Calls on one order take
   * turns, and a cancel of the old order withdraws a new one that has not left.
   *
   * @throws OrderClosedException if something else has cancelled or replaced the order. Nothing was
   *     placed
   * @throws TriggerPassedException as for {@link #place}
   * @throws OrderNotFinalException if the old order may still be open. The new one was not sent
   * @throws OutcomeUnknownException if the new order may or may not exist
   */
  public Replacement replace(Order order, OrderRequest request) {
    return replaceCall(order, request).blocking();
  }

  /** {@link #replace} without blocking. */
  public CompletableFuture<Replacement> replaceAsync(Order order, OrderRequest request) {
    return replaceCall(order, request).async();
  }

  /**
   * Turns the limit orders that rest into those wanted. One that already has a wanted order's
   * price, quantity, reduce-only flag and exits is kept, with its place in the queue. The others
   * are cancelled, and what is then lacking is placed in full, from the market outwards. Stops, and
   * orders that are not given, are never touched, and no new order crosses one of the account's
   * own.
   *
   * <p>An old order is cancelled only once the rate budget has been paid for its successor, within
   * the placement timeout. One that has no successor, or is nearer to the market than every wanted
   * order on its side, is cancelled regardless. Check {@link RequoteResult#missed}.
   *
   * @throws InvalidOrderException if a wanted order cannot rest, breaks a rule of its contract, or
   *     crosses another. As after any other failure, no order was cancelled or placed
   */
  public RequoteResult requote(
      Collection<? extends Order> resting, Collection<OrderRequest> wanted) {
    return requoteCall(resting, wanted).blocking();
  }

  /** {@link #requote} without blocking. */
  public CompletableFuture<RequoteResult> requoteAsync(
      Collection<? extends Order> resting, Collection<OrderRequest> wanted) {
    return requoteCall(resting, wanted).async();
  }

  /** The open orders on every contract. DOEX cuts the list short as in {@link #open(String)}. */
  public Paged<Order> open() {
    return new LazyPages<>(adapter.session().runner(), orders.open(null));
  }

  /**
   * The open orders on a contract, stops included. DOEX lists the latest 100 at most; an {@link
   * IncompleteListException} follows them if there may be more.
   */
  public Paged<Order> open(String symbol) {
    return adapter.ownPaged(symbol, orders::open);
  }

  /**
   * The finished orders on a contract, stops included. DOEX cuts it short like {@link
   * #open(String)}.
   */
  public Paged<Order> history(String symbol) {
    return adapter.ownPaged(symbol, orders::history);
  }

  /** The finished orders that were placed at {@code since} or later. No older page is fetched. */
  public Paged<Order> history(String symbol, Instant since) {
    requireNonNull(since, "since");
    return adapter.ownPaged(symbol, instrument -> orders.history(instrument, since));
  }

  /** The account's own trades on a contract. */
  public Paged<Fill> fills(String symbol) {
    return adapter.ownPaged(symbol, orders::fills);
  }

  /** The fills at {@code since} or later. No older page is fetched. */
  public Paged<Fill> fills(String symbol, Instant since) {
    requireNonNull(since, "since");
    return adapter.ownPaged(symbol, instrument -> orders.fills(instrument, since));
  }

  /**
   * The account's own trades on every contract, at {@code from} or later and before {@code to},
   * newest first. Delisted contracts are included; one that this client never saw listed is named
   * by its id.
   *
   * <p>BHEX, ACE and DOEX cannot filter by time, so the list is read from the newest fill back.
   * They hide a delisted contract's orders, and that they keep its fills is unconfirmed.
   */
  public Paged<Fill> fills(Instant from, Instant to) {
    return new LazyPages<>(
        adapter.session().runner(), AccountFills.within(adapter, new TimeRange(from, to)));
  }

  private Task<Order> awaitFinalCall(Order order, Duration timeout) {
    requireNonNull(order, "order");
    ClientBuilder.within(timeout, Duration.ZERO, "timeout");
    return adapter.call(context -> OrderWatch.untilFinal(context, adapter, order, timeout));
  }

  private Task<Replacement> replaceCall(Order order, OrderRequest request) {
    requireNonNull(order, "order");
    requireNonNull(request, "request");
    return adapter.call(context ->
        OrderReplacer.replace(context, adapter, order, request, () -> requireSupport(request)));
  }

  private Task<RequoteResult> requoteCall(
      Collection<? extends Order> resting, Collection<OrderRequest> wanted) {
    List<Order> given = List.copyOf(requireNonNull(resting, "resting"));
    List<OrderRequest> toPlace = List.copyOf(requireNonNull(wanted, "wanted"));
    return adapter.call(
        context -> Requote.run(context, adapter, given, toPlace, this::requireSupport));
  }

  private Task<Order> placeCall(OrderRequest request) {
    requireNonNull(request, "request");
    return adapter.call(
        context -> new OrderPlacer(adapter).place(context, request, () -> requireSupport(request)));
  }

  private void requireSupport(OrderRequest request) {
    request.features().forEach(venue::require);
  }

  private Task<Order> getCall(String symbol, OrderKey key) {
    return adapter.ownCall(
        symbol,
        (context, instrument) ->
            orders
                .getOn(context, instrument, key)
                .thenApply(found -> {
                  adapter.session().ownOrders().appeared(found);
                  return found;
                }));
  }

  private Task<Order> cancelCall(Order order) {
    requireNonNull(order, "order");
    return adapter.call(context -> new OrderCanceler(adapter).cancel(context, order));
  }

  private Task<Order> cancelCall(String symbol, OrderKey key) {
    requireNonNull(symbol, "symbol");
    return adapter.call(context -> new OrderCanceler(adapter).cancel(context, symbol, key));
  }

  private Task<CancelAllResult> cancelEachCall(Collection<? extends Order> orders) {
    List<Order> copy = List.copyOf(requireNonNull(orders, "orders"));
    return adapter.call(context -> CancelAll.of(context, adapter, copy));
  }

  private Task<CancelAllResult> cancelAllCall(
      CancelAll.Limit limit, @Nullable ExitListener listener) {
    return adapter.call(context -> CancelAll.onAccount(context, adapter, limit, listener));
  }

  private Task<CancelAllResult> cancelAllCall(
      String symbol, CancelAll.Limit limit, @Nullable ExitListener listener) {
    requireNonNull(symbol, "symbol");
    return adapter.call(context -> CancelAll.onContract(context, adapter, symbol, limit, listener));
  }

  private Task<CancelAllResult> cancelAllButProtectiveStopsCall() {
    return adapter.call(context -> CancelAll.butProtectiveStops(context, adapter));
  }

  private CancelAll.Limit usualLimit() {
    return CancelAll.Limit.usual(adapter.session());
  }

  private static CancelAll.Limit limit(Duration timeout) {
    return CancelAll.Limit.of(ClientBuilder.within(timeout, Duration.ZERO, "timeout"));
  }
}
