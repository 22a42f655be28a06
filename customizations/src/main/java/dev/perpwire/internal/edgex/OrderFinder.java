package dev.perpwire.internal.edgex;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.OrderNotFoundException;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.GetHistoryOrdersByClientIdRequest;
import dev.perpwire.edgex.model.GetHistoryOrdersRequest;
import dev.perpwire.edgex.model.GetOrdersByClientIdRequest;
import dev.perpwire.edgex.model.GetOrdersRequest;
import dev.perpwire.edgex.model.ListOrderHistoryRequest;
import dev.perpwire.edgex.model.ListOrderHistoryV2Request;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds an order among the active ones or, once it has finished, in the history. */
abstract class OrderFinder {
  /** Narrows a search of the history. Null is no bound. */
  record Scope(@Nullable String contractId, @Nullable Long createdFrom) {
    static final Scope ANY = new Scope(null, null);

    List<String> contractIds() {
      return Stream.ofNullable(contractId).toList();
    }
  }

  /** The venue lets a request's time be a minute off; the rest is for our own clock. */
  private static final Duration CREATION_LEEWAY = Duration.ofMinutes(5);

  final Session session;

  private OrderFinder(Session session) {
    this.session = session;
  }

  abstract PageSource<EdgexOrder> history(Scope scope);

  abstract CompletableFuture<Optional<EdgexOrder>> inHistory(
      CallContext context, OrderKey key, Scope scope);

  /** The finished orders with these ids. */
  abstract CompletableFuture<List<EdgexOrder>> inHistory(CallContext context, List<String> ids);

  /** Where to look for an order that was sent no longer ago than {@code age}. */
  final Scope recent(String contractId, Duration age) {
    return new Scope(contractId, session.clock().millis() - age.plus(CREATION_LEEWAY).toMillis());
  }

  /** Those of these ids that the venue has, in two requests at most. */
  final CompletableFuture<Map<String, EdgexOrder>> findAll(CallContext context, List<String> ids) {
    Map<String, EdgexOrder> found = new HashMap<>();
    return orNone(session.send(context, GetOrdersRequest.builder().orderIds(ids).build()))
        .thenCompose(
            active -> {
              active.forEach(order -> found.put(order.id(), order));
              List<String> rest = ids.stream().filter(id -> !found.containsKey(id)).toList();
              return rest.isEmpty() ? completedFuture(List.of()) : orNone(inHistory(context, rest));
            })
        .thenApply(
            finished -> {
              finished.forEach(order -> found.put(order.id(), order));
              return found;
            });
  }

  /** Active first: an order only ever moves to the history, so it cannot slip between the two. */
  final CompletableFuture<Optional<EdgexOrder>> find(
      CallContext context, OrderKey key, Scope scope) {
    List<String> ids = List.of(key.value());
    CompletableFuture<Optional<EdgexOrder>> active =
        lookUp(
            context,
            key,
            key.isClientId()
                ? GetOrdersByClientIdRequest.builder().clientOrderIds(ids).build()
                : GetOrdersRequest.builder().orderIds(ids).build());
    // If the first look-up fails, the second may still find the order, but cannot rule it out.
    return active
        .exceptionally(failure -> Optional.empty())
        .thenCompose(
            found -> found.isPresent() ? completedFuture(found) : inHistory(context, key, scope))
        .thenCompose(found -> found.isPresent() ? completedFuture(found) : active);
  }

  final CompletableFuture<Optional<EdgexOrder>> lookUp(
      CallContext context, OrderKey key, ApiRequest<List<EdgexOrder>> request) {
    return orNone(session.send(context, request))
        .thenApply(orders -> orders.stream().filter(order -> isIt(key, order)).findFirst());
  }

  private static CompletableFuture<List<EdgexOrder>> orNone(
      CompletableFuture<List<EdgexOrder>> orders) {
    return Futures.catching(
        orders, OrderNotFoundException.class, none -> completedFuture(List.of()));
  }

  private static boolean isIt(OrderKey key, EdgexOrder order) {
    return key.value().equals(key.isClientId() ? order.clientOrderId() : order.id());
  }

  /** V1 looks the history up by either id. */
  static final class V1 extends OrderFinder {
    V1(Session session) {
      super(session);
    }

    @Override
    CompletableFuture<List<EdgexOrder>> inHistory(CallContext context, List<String> ids) {
      return session.send(context, GetHistoryOrdersRequest.builder().orderIds(ids).build());
    }

    @Override
    PageSource<EdgexOrder> history(Scope scope) {
      ListOrderHistoryRequest request =
          ListOrderHistoryRequest.builder()
              .contractIds(scope.contractIds())
              .createdFrom(scope.createdFrom())
              .build();
      return session.pages(request, EdgexOrder.class);
    }

    @Override
    CompletableFuture<Optional<EdgexOrder>> inHistory(
        CallContext context, OrderKey key, Scope scope) {
      List<String> ids = List.of(key.value());
      return lookUp(
          context,
          key,
          key.isClientId()
              ? GetHistoryOrdersByClientIdRequest.builder().clientOrderIds(ids).build()
              : GetHistoryOrdersRequest.builder().orderIds(ids).build());
    }
  }

  /** V2 can filter its history by order id only, so a client id means walking it. */
  static final class V2 extends OrderFinder {
    V2(Session session) {
      super(session);
    }

    @Override
    CompletableFuture<List<EdgexOrder>> inHistory(CallContext context, List<String> ids) {
      return Pages.toList(context, history(Scope.ANY, ids));
    }

    @Override
    PageSource<EdgexOrder> history(Scope scope) {
      return history(scope, List.of());
    }

    @Override
    CompletableFuture<Optional<EdgexOrder>> inHistory(
        CallContext context, OrderKey key, Scope scope) {
      List<String> orderIds = key.isClientId() ? List.of() : List.of(key.value());
      return Pages.find(context, history(scope, orderIds), order -> isIt(key, order));
    }

    private PageSource<EdgexOrder> history(Scope scope, List<String> orderIds) {
      ListOrderHistoryV2Request request =
          ListOrderHistoryV2Request.builder()
              .contractIds(scope.contractIds())
              .createdFrom(scope.createdFrom())
              .orderIds(orderIds)
              .build();
      return session.pages(request, EdgexOrder.class);
    }
  }
}
