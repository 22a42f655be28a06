package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.CancelAllResult;
import dev.perpwire.IncompleteListException;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.value.CancelAllResultValue;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * Cancels many orders in rounds: read what is open, cancel it, and read again. Only a reading that
 * is later than every write, this client's placements included, can say that nothing is left.
 */
public final class CancelAll {
  /** What one round came to. */
  enum Round {
    /** Nothing is open or expected. */
    CLEAR,
    /** It cancelled orders that it had not met before. */
    ADVANCED,
    /** Something is left that may yet change. */
    PENDING,
    /** Something is left that another round will not change. */
    STUCK
  }

  private static final int AT_ONCE = 20;

  /** Another program may go on placing orders for ever. */
  private static final int MAX_ADVANCES = 10;

  /** Even a failure that looks final may be one garbled reply, or one page from a gateway. */
  private static final int MAX_FAILED_READINGS = 4;

  private final CallContext context;
  private final Adapter adapter;
  private final OrderScope scope;
  private final CompletableFuture<Void> placements;
  private final CancelAttempts attempts = new CancelAttempts();
  private final Set<String> canceledUnseen = new HashSet<>();
  private OpenOrdersReading reading;
  private boolean readAfterPlacements;
  private boolean wroteSinceReading;
  private boolean stopMayHaveFired;
  private int advances;
  private int failedReadings;
  private @Nullable Polling polling;

  /** Withdraws at once this client's placements that the scope covers and that have not left. */
  CancelAll(CallContext caller, Adapter adapter, OrderScope scope, String name) {
    context = caller.withRank(Rank.CANCEL).withoutLookUps(); // The next reading is the look-up.
    this.adapter = adapter;
    this.scope = scope;
    placements =
        scope.ids() != null
            ? Futures.done()
            : adapter.session().ownOrders().withdraw(scope::hasSymbol, name + " withdrew it");
    reading = new OpenOrdersReading(adapter, scope);
  }

  public static CompletableFuture<CancelAllResult> onAccount(CallContext context, Adapter adapter) {
    return new CancelAll(context, adapter, OrderScope.ACCOUNT, "cancelAll").run();
  }

  public static CompletableFuture<CancelAllResult> onContract(
      CallContext context, Adapter adapter, String symbol) {
    // A placement that waits for the same list of contracts would otherwise resume first.
    var unused = adapter.session().ownOrders().withdraw(symbol::equals, "cancelAll withdrew it");
    return OwnContracts.find(context.withRank(Rank.CANCEL), adapter, symbol)
        .thenCompose(it -> new CancelAll(context, adapter, OrderScope.of(it), "cancelAll").run());
  }

  public static CompletableFuture<CancelAllResult> of(
      CallContext context, Adapter adapter, List<Order> orders) {
    Map<String, Order> byId = new LinkedHashMap<>();
    orders.forEach(order -> byId.putIfAbsent(order.id(), order));
    if (byId.isEmpty()) {
      return completedFuture(new CancelAllResultValue(List.of(), List.of(), false));
    }
    CancelAll all = new CancelAll(context, adapter, new OrderScope(null, byId.keySet()), "cancel");
    return all.cancel(List.copyOf(byId.values())).thenCompose(done -> all.run());
  }

  private CompletableFuture<CancelAllResult> run() {
    return Futures.repeat(() -> round().thenCompose(this::goOn))
        .thenCompose(
            // If nothing was seen or done, there is no result to give.
            done ->
                reading.failure != null && attempts.isEmpty()
                    ? failedFuture(reading.failure)
                    : finish());
  }

  private CompletableFuture<Boolean> goOn(Round round) {
    if (failedReadings >= MAX_FAILED_READINGS && attempts.isEmpty()) {
      return completedFuture(false);
    }
    if (round == Round.ADVANCED) {
      // Where the list is cut, cancelling what it shows brings the rest into view.
      return completedFuture(
          reading.failure instanceof IncompleteListException || ++advances < MAX_ADVANCES);
    }
    if (!readAfterPlacements && !wroteSinceReading && !context.isAborted()) {
      return context.await(placements).handle((ended, aborted) -> aborted == null);
    }
    if (round != Round.PENDING || isOnlyInDoubt()) {
      return completedFuture(false);
    }
    if (polling == null) {
      polling = new Polling(context, adapter.session().resolveTimeout());
    }
    return polling.pause();
  }

  /** An order of unknown outcome has had its time already. */
  private boolean isOnlyInDoubt() {
    return reading.live.isEmpty()
        && reading.failure == null
        && !stopMayHaveFired
        && reading.missing.stream().allMatch(order -> order.orderId() == null);
  }

  CompletableFuture<Round> round() {
    return list()
        .thenCompose(
            // What is in plain sight goes first; the look-ups can wait for the next round.
            done -> hasNew() ? Futures.done() : lookUp().thenCompose(it -> cancelDelisted()))
        .thenCompose(
            done -> {
              boolean advanced = hasNew();
              return cancel(attempts.due(reading.live.values()))
                  .thenApply(sent -> context.isAborted() ? Round.STUCK : verdict(advanced));
            });
  }

  /** Reads once more if the last word was a write, and says what became of each order. */
  CompletableFuture<CancelAllResult> finish() {
    return (wroteSinceReading ? read() : Futures.done())
        .thenCompose(done -> explainEndings())
        .thenApply(done -> attempts.result(reading, !doubts().isEmpty()));
  }

  /** Looks without cancelling. */
  CompletableFuture<Void> read() {
    return list().thenCompose(done -> lookUp());
  }

  /** The orders that were open at the last reading. */
  List<Order> left() {
    return List.copyOf(reading.live.values());
  }

  /** Why orders may be open that the last reading does not show. */
  List<PerpwireException> doubts() {
    List<PerpwireException> doubts = new ArrayList<>();
    Optional.ofNullable(reading.failure).ifPresent(doubts::add);
    for (OwnOrders.Unseen order : reading.missing) {
      String id = order.intent().clientOrderId();
      doubts.add(Failures.unknown("The order with client id " + id + " may yet appear", id));
    }
    if (!readAfterPlacements) {
      doubts.add(Failures.unknown("An order was still on its way to the venue", null));
    }
    if (stopMayHaveFired) {
      doubts.add(Failures.unknown("A stop has fired, and its order may yet appear", null));
    }
    Instrument contract = scope.contract();
    if (contract != null && canceledUnseen.contains(contract.symbol())) {
      String summary = "The venue lists no orders of " + contract.symbol() + ", which is delisted";
      doubts.add(new IncompleteListException(Failure.of(summary)));
    }
    return doubts;
  }

  private CompletableFuture<Void> list() {
    readAfterPlacements = placements.isDone();
    // The order that a stop became may be slow to show, so the very next reading does not count.
    stopMayHaveFired &= wroteSinceReading;
    wroteSinceReading = false;
    reading = new OpenOrdersReading(adapter, scope);
    return reading.list(context);
  }

  private CompletableFuture<Void> lookUp() {
    return reading
        .lookUpUnlisted(context)
        .thenRun(
            () -> {
              for (Order order : reading.ended.values()) {
                stopMayHaveFired |= order.status() == OrderStatus.TRIGGERED;
                attempts.ended(order);
              }
            });
  }

  private boolean hasNew() {
    return reading.live.values().stream().anyMatch(attempts::isNew);
  }

  private Round verdict(boolean advanced) {
    if (advanced) {
      return Round.ADVANCED;
    }
    PerpwireException failure = reading.failure;
    boolean failed = failure != null || (!reading.missing.isEmpty() && !reading.worthAnotherLook);
    failedReadings = failed ? failedReadings + 1 : 0;
    if (wroteSinceReading
        || (failed && failedReadings < MAX_FAILED_READINGS)
        || stopMayHaveFired
        || !readAfterPlacements
        || reading.worthAnotherLook
        || (failure != null && Failures.mayPass(failure))
        || !reading.live.values().stream().allMatch(attempts::isGivenUp)) {
      return Round.PENDING;
    }
    return reading.live.isEmpty() && doubts().isEmpty() ? Round.CLEAR : Round.STUCK;
  }

  private CompletableFuture<Void> cancel(List<Order> orders) {
    OrderAdapter venue = adapter.orders();
    if (scope.contract() == null && scope.ids() == null && attempts.isEmpty()) {
      Optional<List<CompletableFuture<Order>>> atOnce =
          orders.size() < 2 ? Optional.empty() : venue.cancelAtOnce(context.concurrent(), orders);
      if (atOnce.isPresent()) {
        return record(orders, atOnce.get());
      }
    }
    List<List<Order>> batches = new ArrayList<>();
    for (int from = 0; from < orders.size(); from += AT_ONCE) {
      batches.add(orders.subList(from, Math.min(orders.size(), from + AT_ONCE)));
    }
    return Futures.forEach(
        batches, batch -> record(batch, venue.cancelEach(context.concurrent(), batch)));
  }

  private CompletableFuture<Void> record(
      List<Order> orders, List<CompletableFuture<Order>> verdicts) {
    wroteSinceReading = true;
    Iterator<CompletableFuture<Order>> verdict = verdicts.iterator();
    return context
        .join(Futures.allEnded(verdicts))
        .thenCompose(done -> Futures.forEach(orders, order -> record(order, verdict.next())));
  }

  private CompletableFuture<Void> record(Order order, CompletableFuture<Order> verdict) {
    return Failures.either(
        verdict,
        answer -> attempts.accepted(order, answer),
        failure -> {
          attempts.failed(order, failure);
          stopMayHaveFired |= order.triggerPrice().isPresent();
        });
  }

  /** Where a delisted contract's orders leave the lists, they are cancelled unseen, once. */
  private CompletableFuture<Void> cancelDelisted() {
    if (scope.ids() != null || !adapter.orders().hidesDelistedOrders()) {
      return Futures.done();
    }
    return adapter
        .listing()
        .delisted(context)
        .thenCompose(
            symbols ->
                Futures.forEach(
                    symbols.stream().filter(scope::hasSymbol).filter(canceledUnseen::add).toList(),
                    symbol ->
                        Failures.either(
                            adapter.orders().cancelUnseen(context, symbol),
                            done -> {},
                            failure -> reading.failure = failure)));
  }

  /** Tells a cancel whose answer was lost from a fill, if the venue will say. */
  private CompletableFuture<Void> explainEndings() {
    List<OrderAdapter.Wanted> wanted =
        attempts.endedSomehow(reading).stream()
            .map(
                order ->
                    new OrderAdapter.Wanted(
                        adapter.listing().used(order.symbol()), OrderKey.id(order.id()), null))
            .toList();
    List<CompletableFuture<Order>> found = adapter.orders().getEach(slower().concurrent(), wanted);
    return context
        .join(Futures.allEnded(found))
        .thenCompose(
            done ->
                Futures.forEach(
                    found, order -> Failures.either(order, attempts::ended, unexplained -> {})));
  }

  /** For reads that are not worth the share kept for cancels, nor a long wait. */
  private CallContext slower() {
    return context.withRank(Rank.CLOSE).withDeadlineNoRetry(Duration.ofSeconds(2));
  }
}
