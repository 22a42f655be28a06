package dev.perpwire.internal.requote;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.stream.Collectors.toSet;

import dev.perpwire.IncompleteListException;
import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.session.OrderTerms;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.value.Refusals;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The account's limit orders on one contract that a requote was not given, and must not cross. */
final class OwnBook {
  /** A list that never ends must not spend the budget that a way out may need. */
  private static final int MAX_PAGES = 5;

  private final Adapter adapter;
  private final OwnOrders own;
  private final Instrument contract;
  private final Set<String> givenIds;
  private final Set<String> listedClientIds;
  private final List<Order> others;
  private final long askedAt;

  private OwnBook(
      Adapter adapter,
      Instrument contract,
      Set<String> givenIds,
      List<Order> listed,
      long askedAt) {
    this.adapter = adapter;
    this.contract = contract;
    this.givenIds = givenIds;
    this.askedAt = askedAt;
    own = adapter.session().ownOrders();
    listedClientIds = listed.stream().flatMap(it -> it.clientOrderId().stream()).collect(toSet());
    others = listed.stream().filter(it -> !givenIds.contains(it.id()) && isOnTheBook(it)).toList();
  }

  /** Also brings the given quotes up to date. Those that the list lacks are looked up. */
  static CompletableFuture<OwnBook> read(
      CallContext context, Adapter adapter, Instrument contract, List<Quote> given) {
    long askedAt = context.nanoTime();
    Map<String, Quote> unlisted = new LinkedHashMap<>();
    given.forEach(quote -> unlisted.put(quote.id(), quote));
    Set<String> givenIds = Set.copyOf(unlisted.keySet());
    return list(context, adapter.orders().resting(contract), MAX_PAGES)
        .thenCompose(listed -> {
          for (Order order : listed) {
            Optional.ofNullable(unlisted.remove(order.id()))
                .ifPresentOrElse(
                    quote -> quote.update(order),
                    () -> adapter.session().ownOrders().appeared(order));
          }
          return Futures.allEnded(unlisted.values().stream().map(it -> it.lookUp(context)).toList())
              .thenApply(_ -> new OwnBook(adapter, contract, givenIds, listed, askedAt));
        });
  }

  private static CompletableFuture<List<Order>> list(
      CallContext context, @Nullable PageSource<Order> source, int pagesLeft) {
    if (source == null) {
      return completedFuture(List.of());
    }
    if (pagesLeft == 0) {
      throw new IncompleteListException(
          Failure.of("The open orders of one contract fill more than " + MAX_PAGES + " pages"));
    }
    return source
        .fetch(context)
        .thenCompose(page ->
            list(context, page.next(), pagesLeft - 1)
                .thenApply(rest -> Stream.concat(page.items().stream(), rest.stream()).toList()));
  }

  void requireUncrossed(Offer offer) {
    for (Order order : others) {
      if (Offer.of(order).filter(offer::crosses).isPresent()) {
        throw crossing(offer, "order " + order.id());
      }
    }
    // In this order, as a placement that ends moves from the first list to the second.
    List<OrderIntent> unlisted = new ArrayList<>(own.underWay());
    own.expected().stream().filter(this::mayBeUnlisted).forEach(it -> unlisted.add(it.intent()));
    for (OrderIntent intent : unlisted) {
      if (restingOffer(intent).filter(offer::crosses).isPresent()) {
        throw crossing(offer, "the order with client id " + intent.clientOrderId());
      }
    }
  }

  /** The venue would refuse it, but only after its predecessor had gone. */
  void requireUnused(String clientOrderId) {
    if (own.hasUsed(clientOrderId) || listedClientIds.contains(clientOrderId)) {
      throw Refusals.duplicate(clientOrderId);
    }
  }

  private boolean mayBeUnlisted(OwnOrders.Unseen order) {
    return order.orderId() == null
        || (!givenIds.contains(order.orderId())
            && askedAt - order.sinceNanos() < AccountAdapter.LIST_LAG.toNanos());
  }

  private Optional<Offer> restingOffer(OrderIntent intent) {
    OrderTerms terms = intent.terms();
    if (terms.side() == null
        || terms.limit() == null
        || terms.trigger() != null
        || !intent.canWait()
        || !adapter.listing().idOf(intent.symbol()).equals(contract.id())) {
      return Optional.empty();
    }
    return Optional.of(new Offer(terms.side(), terms.limit()));
  }

  /** A stop is not, until it has fired. */
  private static boolean isOnTheBook(Order order) {
    return order.triggerPrice().isEmpty()
        || order.status() == OrderStatus.OPEN
        || order.status() == OrderStatus.PARTIALLY_FILLED;
  }

  private static InvalidOrderException crossing(Offer offer, String which) {
    return Refusals.invalidOrder(
        "At %s it would trade with %s, which is this account's own", offer.price(), which);
  }
}
