package dev.perpwire.internal.trading;

import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.OwnOrders;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One look at which orders can still trade: the venue's lists, then own orders that they lack. */
final class OpenOrdersReading {
  /** By id. */
  final Map<String, Order> live = new LinkedHashMap<>();

  /** Own orders that were looked up and are over, by id. */
  final Map<String, Order> ended = new HashMap<>();

  /** Own orders of which the venue shows no trace yet. */
  final List<OwnOrders.Unseen> missing = new ArrayList<>();

  /** Whether another look might find one of {@link #missing}. */
  boolean worthAnotherLook;

  /** Why {@link #live} may be incomplete. */
  @Nullable PerpwireException failure;

  private final Adapter adapter;
  private final OwnOrders own;
  private final OrderScope scope;

  /** As of before the lists: a placement that ends later is not vouched for by them. */
  private final List<OwnOrders.Unseen> expected;

  OpenOrdersReading(Adapter adapter, OrderScope scope) {
    this.adapter = adapter;
    this.scope = scope;
    own = adapter.session().ownOrders();
    expected = new ArrayList<>(own.expected().stream().filter(scope::has).toList());
  }

  /** A list that fails does not keep the others from being read. */
  CompletableFuture<Void> list(CallContext context) {
    return Futures.forEach(
        adapter.orders().openLists(scope.contract()),
        list ->
            Failures.either(
                Pages.scan(context, list, this::listed), all -> {}, cause -> failure = cause));
  }

  CompletableFuture<Void> lookUpUnlisted(CallContext context) {
    Set<String> clientIds = new HashSet<>();
    live.values().forEach(order -> order.clientOrderId().ifPresent(clientIds::add));
    expected.removeIf(
        it -> live.containsKey(it.orderId()) || clientIds.contains(it.intent().clientOrderId()));
    List<OrderAdapter.Wanted> wanted = expected.stream().map(this::wanted).toList();
    List<CompletableFuture<Order>> found = adapter.orders().getEach(context.concurrent(), wanted);
    return context
        .join(Futures.allEnded(found))
        .thenCompose(
            done ->
                Futures.forEach(
                    IntStream.range(0, found.size()).boxed().toList(),
                    i ->
                        Failures.either(
                            found.get(i), this::lookedUp, cause -> miss(expected.get(i), cause))));
  }

  private boolean listed(Order order) {
    if (scope.has(order) && canTrade(order)) {
      live.put(order.id(), order);
    }
    own.seen(order);
    return true;
  }

  private void lookedUp(Order order) {
    if (canTrade(order)) {
      live.put(order.id(), order); // It stays expected, as the next list may lack it too.
    } else {
      ended.put(order.id(), order);
      own.seen(order);
    }
  }

  private void miss(OwnOrders.Unseen order, PerpwireException cause) {
    missing.add(order);
    worthAnotherLook |= cause instanceof OrderNotFoundException || Failures.mayPass(cause);
  }

  private OrderAdapter.Wanted wanted(OwnOrders.Unseen order) {
    String orderId = order.orderId();
    return new OrderAdapter.Wanted(
        adapter.listing().used(order.intent().symbol()),
        orderId == null ? OrderKey.clientId(order.intent().clientOrderId()) : OrderKey.id(orderId),
        OwnOrders.APPEARS_WITHIN.plus(adapter.session().resolveTimeout()));
  }

  /** A stop that has fired lives on as another order. */
  private static boolean canTrade(Order order) {
    return !order.status().isFinal() && order.status() != OrderStatus.TRIGGERED;
  }
}
