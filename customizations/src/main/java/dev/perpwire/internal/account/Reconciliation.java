package dev.perpwire.internal.account;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Order;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.internal.account.RoundPlanner.Reason;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.MarginCheck;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.value.Contracts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One round of reading the account over REST. Fills are read first and delivered last, so that the
 * orders and positions in between include them. A part that fails does not stop the others.
 */
final class Reconciliation {
  /** Look-ups at a time, and in one round for all orders but those that have left the list. */
  private static final int LOOK_UPS = 20;

  /** By then an order in doubt has long appeared or lapsed. A reload still looks for older ones. */
  private static final Duration DOUBT_PURSUED = Duration.ofMinutes(5);

  /**
   * How a round went.
   *
   * @param news the orders of which it knew more than the view did
   */
  record Result(@Nullable PerpwireException failure, List<Order> news, int weight) {}

  private final List<Order> news = new ArrayList<>();
  private final List<OrderTracker.Reference> unlisted = new ArrayList<>();
  private final Adapter adapter;
  private final AccountStreamAdapter stream;
  private final MonotonicClock timer;
  private final OwnOrders own;
  private final AccountView view;
  private final Set<AccountPart> parts;
  private final Reason reason;
  private final boolean pushed;
  private @Nullable PerpwireException failure;

  Reconciliation(
      Adapter adapter, AccountStreamAdapter stream, AccountView view, RoundPlanner.Round round) {
    this.adapter = adapter;
    this.stream = stream;
    this.view = view;
    parts = EnumSet.noneOf(AccountPart.class);
    parts.addAll(round.parts());
    reason = round.reason();
    pushed = round.pushed();
    timer = adapter.session().runner().scheduler();
    own = adapter.session().ownOrders();
  }

  CompletableFuture<Result> run(CallContext context) {
    List<Supplier<CompletableFuture<Void>>> steps =
        List.of(
            () -> ifWanted(AccountPart.FILLS, () -> fills(context)),
            () -> ifWanted(AccountPart.ORDERS, () -> openOrders(context)),
            () -> lookUpUnlisted(context),
            () -> lookUpTraded(context),
            () -> ifWanted(AccountPart.ORDERS, () -> lookUpInDoubt(context)),
            () -> ifWanted(AccountPart.POSITIONS, () -> positions(context)),
            () -> ifWanted(AccountPart.BALANCES, () -> balances(context)));
    return Futures.forEach(steps, this::surviving)
        .thenApply(done -> new Result(failure, news, context.weightSent()));
  }

  private CompletableFuture<Void> fills(CallContext context) {
    return stream
        .fillsSince(context, view.fillsWantedSince(reason != Reason.ON_DEMAND))
        .thenAccept(list -> {
          AccountView.FillNews found = view.listedFills(list);
          if (found == AccountView.FillNews.NONE) {
            return;
          }
          view.markFillsDeliverable();
          if (found == AccountView.FillNews.UNANNOUNCED || !pushed) {
            wantHoldings();
          }
        });
  }

  private CompletableFuture<Void> openOrders(CallContext context) {
    List<Order> before = view.openOrders();
    Set<String> listed = new HashSet<>();
    return Futures.forEach(
            adapter.orders().openLists(null),
            list ->
                Pages.scan(
                    context,
                    list,
                    order -> {
                      listed.add(order.id());
                      found(order);
                      return true;
                    }))
        .thenRun(() ->
            before.stream()
                .filter(order -> !listed.contains(order.id()) && view.isOpen(order.id()))
                .map(order -> new OrderTracker.Reference(Contracts.idOf(order), order.id()))
                .forEach(unlisted::add));
  }

  /** Leaving the list does not say how an order ended, nor even that it has. */
  private CompletableFuture<Void> lookUpUnlisted(CallContext context) {
    return lookUp(
        context,
        unlisted,
        this::byId,
        (order, cause) -> {
          if (!Failures.mayPass(cause)) {
            view.missing(order.id());
          }
          if (!(cause instanceof OrderNotFoundException) && view.isOpen(order.id())) {
            fail(cause);
          }
        });
  }

  /** These include the orders that began and ended unseen. */
  private CompletableFuture<Void> lookUpTraded(CallContext context) {
    return lookUp(
        context,
        view.takeBehindTheirFills(LOOK_UPS),
        this::byId,
        (order, cause) -> {
          if (Failures.mayPass(cause)) {
            view.lookUpAgain(order);
          }
        });
  }

  /** One that came and went without a fill is in no list. */
  private CompletableFuture<Void> lookUpInDoubt(CallContext context) {
    List<OwnOrders.Unseen> doubts =
        own.inDoubt().stream()
            .filter(it -> reason == Reason.RELOAD || age(it).compareTo(DOUBT_PURSUED) < 0)
            .toList();
    return lookUp(
        context,
        doubts.subList(Math.max(0, doubts.size() - LOOK_UPS), doubts.size()),
        order ->
            new OrderAdapter.Wanted(
                adapter.listing().used(order.intent().symbol()),
                OrderKey.clientId(order.intent().clientOrderId()),
                age(order).plus(adapter.session().resolveTimeout())),
        (order, stillInDoubt) -> {});
  }

  private <T> CompletableFuture<Void> lookUp(
      CallContext context,
      List<T> orders,
      Function<T, OrderAdapter.Wanted> wanted,
      BiConsumer<T, PerpwireException> onFailure) {
    Iterator<T> rest = orders.iterator();
    return Futures.repeat(() -> {
      if (!rest.hasNext()) {
        return completedFuture(false);
      }
      List<T> batch = new ArrayList<>();
      while (rest.hasNext() && batch.size() < LOOK_UPS) {
        batch.add(rest.next());
      }
      Iterator<CompletableFuture<Order>> answers =
          adapter.orders().getEach(context, batch.stream().map(wanted).toList()).iterator();
      return Futures.forEach(
              batch,
              order ->
                  Failures.either(
                      answers.next(), this::found, cause -> onFailure.accept(order, cause)))
          .thenApply(done -> failure == null);
    });
  }

  private CompletableFuture<Void> positions(CallContext context) {
    view.markFillsDeliverable();
    long asked = timer.nanoTime();
    return MarginCheck.provenIf(
            context,
            adapter.account(),
            list -> reason == Reason.RELOAD || view.holdsOthersThan(list))
        .thenAccept(list -> view.listedPositions(list, asked));
  }

  private CompletableFuture<Void> balances(CallContext context) {
    long asked = timer.nanoTime();
    return adapter.account().balances(context).thenAccept(list -> view.listedBalances(list, asked));
  }

  private void found(Order order) {
    own.appeared(order);
    view.listed(order)
        .ifPresent(moved -> {
          news.add(moved);
          wantHoldings();
        });
  }

  private void wantHoldings() {
    parts.add(AccountPart.POSITIONS);
    parts.add(AccountPart.BALANCES);
  }

  private OrderAdapter.Wanted byId(OrderTracker.Reference order) {
    return new OrderAdapter.Wanted(
        adapter.listing().used(order.contract()), OrderKey.id(order.id()), null);
  }

  private Duration age(OwnOrders.Unseen order) {
    return Duration.ofNanos(timer.nanoTime() - order.sinceNanos());
  }

  private CompletableFuture<Void> ifWanted(
      AccountPart part, Supplier<CompletableFuture<Void>> step) {
    return parts.contains(part) ? step.get() : Futures.done();
  }

  /** After a refusal of the keys or for the rate, further requests would only do harm. */
  private CompletableFuture<Void> surviving(Supplier<CompletableFuture<Void>> step) {
    return failure instanceof AuthenticationException || failure instanceof RateLimitException
        ? Futures.done()
        : Failures.either(Futures.attempt(step), done -> {}, this::fail);
  }

  private void fail(PerpwireException cause) {
    if (failure == null
        || cause instanceof AuthenticationException
        || cause instanceof RateLimitException) {
      failure = cause;
    }
  }
}
