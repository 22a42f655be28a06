package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.OrderNotFoundException;
import dev.perpwire.PerpwireException;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.GetHistoryOrdersByClientIdRequest;
import dev.perpwire.edgex.model.GetHistoryOrdersRequest;
import dev.perpwire.edgex.model.GetOrdersByClientIdRequest;
import dev.perpwire.edgex.model.GetOrdersRequest;
import dev.perpwire.edgex.model.ListOrderHistoryRequest;
import dev.perpwire.edgex.model.ListOrderHistoryV2Request;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.wire.ApiRequest;
import java.time.Duration;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds orders among the active ones or, once they have finished, in the history. */
abstract class OrderFinder {
  /** Narrows a search of the history. No contract is all of them, and null is no bound. */
  record Scope(List<String> contractIds, @Nullable Long createdFrom) {
    static final Scope ANY = new Scope(List.of(), null);

    static Scope of(String contractId, @Nullable Long createdFrom) {
      return new Scope(List.of(contractId), createdFrom);
    }

    /** For two scopes that name their contracts. */
    Scope and(Scope other) {
      return new Scope(
          Stream.concat(contractIds.stream(), other.contractIds.stream()).distinct().toList(),
          createdFrom == null || other.createdFrom == null
              ? null
              : Math.min(createdFrom, other.createdFrom));
    }
  }

  /** What a search came to, which can differ for each order. */
  record Found(Map<OrderKey, EdgexOrder> orders, @Nullable PerpwireException failure) {
    /** Throws if the order was not found but cannot be ruled out. */
    Optional<EdgexOrder> get(OrderKey key) {
      if (failure != null && !orders.containsKey(key)) {
        throw failure;
      }
      return optional(orders.get(key));
    }
  }

  /** Keeps a query short, and its answer within one page. */
  static final int MAX_KEYS = 50;

  /** The venue lets a request's time be a minute off; the rest is for our own clock. */
  private static final Duration CREATION_LEEWAY = Duration.ofMinutes(5);

  final Session session;

  private OrderFinder(Session session) {
    this.session = session;
  }

  abstract PageSource<EdgexOrder> history(Scope scope);

  /** Finished orders, among which are those that have these keys. */
  abstract PageSource<EdgexOrder> finished(List<OrderKey> keys, Scope scope);

  /** Where to look for an order that was sent no longer ago than {@code age}. */
  final Scope recent(String contractId, Duration age) {
    return Scope.of(contractId, session.clock().millis() - age.plus(CREATION_LEEWAY).toMillis());
  }

  /**
   * Takes up to {@link #MAX_KEYS} keys of one kind. Active orders come first: an order only ever
   * moves to the history, so it cannot slip between the two. If one look-up fails, the other may
   * still find it.
   */
  final CompletableFuture<Found> find(CallContext context, List<OrderKey> keys, Scope scope) {
    Search search = new Search(keys);
    // An order that has finished needs no cancel.
    CallContext later = context.outsideCancelShare();
    ApiRequest<List<EdgexOrder>> active =
        keys.get(0).isClientId()
            ? GetOrdersByClientIdRequest.builder().clientOrderIds(values(keys)).build()
            : GetOrdersRequest.builder().orderIds(values(keys)).build();
    return search
        .through(context, onePage(active))
        .thenCompose(done ->
            search.missing.isEmpty()
                ? Futures.done()
                : search.through(later, finished(List.copyOf(search.missing), scope)))
        .thenApply(done -> new Found(search.found, search.failure));
  }

  final PageSource<EdgexOrder> onePage(ApiRequest<List<EdgexOrder>> request) {
    return Pages.deferred(context -> session.send(context, request).thenApply(Pages::of));
  }

  private static List<String> values(List<OrderKey> keys) {
    return keys.stream().map(OrderKey::value).toList();
  }

  /** Only a plain read walks the whole history. For any other call it would eat the budget. */
  private static final class Search {
    private static final int MAX_PAGES = 5;

    final Map<OrderKey, EdgexOrder> found = new HashMap<>();
    final Set<OrderKey> missing;
    @Nullable PerpwireException failure;

    Search(List<OrderKey> keys) {
      missing = new LinkedHashSet<>(keys);
    }

    CompletableFuture<Void> through(CallContext context, PageSource<EdgexOrder> orders) {
      PageSource<EdgexOrder> bounded =
          context.rank() == Rank.READ ? orders : Pages.atMost(orders, MAX_PAGES);
      return Failures.either(
          Pages.scan(context, bounded, this::wantsMoreAfter),
          done -> {},
          cause -> failure = cause instanceof OrderNotFoundException ? failure : cause);
    }

    private boolean wantsMoreAfter(EdgexOrder order) {
      OrderKey byClientId = new OrderKey(requireNonNullElse(order.clientOrderId(), ""), true);
      for (OrderKey key : List.of(new OrderKey(order.id(), false), byClientId)) {
        if (missing.remove(key)) {
          found.put(key, order);
        }
      }
      return !missing.isEmpty();
    }
  }

  /** V1 looks the history up by either id. */
  static final class V1 extends OrderFinder {
    V1(Session session) {
      super(session);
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
    PageSource<EdgexOrder> finished(List<OrderKey> keys, Scope scope) {
      return onePage(
          keys.get(0).isClientId()
              ? GetHistoryOrdersByClientIdRequest.builder().clientOrderIds(values(keys)).build()
              : GetHistoryOrdersRequest.builder().orderIds(values(keys)).build());
    }
  }

  /** V2 can filter its history by order id only, so a client id means walking it. */
  static final class V2 extends OrderFinder {
    V2(Session session) {
      super(session);
    }

    @Override
    PageSource<EdgexOrder> history(Scope scope) {
      return history(scope, List.of());
    }

    @Override
    PageSource<EdgexOrder> finished(List<OrderKey> keys, Scope scope) {
      return history(scope, keys.get(0).isClientId() ? List.of() : values(keys));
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
