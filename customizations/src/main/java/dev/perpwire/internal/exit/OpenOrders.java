package dev.perpwire.internal.exit;

import dev.perpwire.FlattenResult;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Batches;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.value.ProblemValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the open orders that a call is about, and cancels each until it has gone. */
final class OpenOrders {
  /** So many cancels of one contract's orders are under way at most. */
  private static final int AT_ONCE = 20;

  private static final int FRUITLESS_BEFORE_TURNS = 4;

  final OrderLists lists;
  private final Driver driver;
  private final OrderAdapter venue;
  private final OwnOrders own;
  private final Predicate<Order> isInScope;
  private final Consumer<Order> onListed;
  private final Map<String, OpenOrder> byId = new LinkedHashMap<>();
  private final Map<String, Turns> turnsBySymbol = new HashMap<>();
  private int writesUnderWay;
  private long readAfter = Driver.NEVER;
  private long lastWriteAt = Driver.NEVER;

  /** {@code onListed} hears of every listed order first, whether or not it is in scope. */
  OpenOrders(
      Driver driver,
      Adapter adapter,
      @Nullable Instrument contract,
      Predicate<Order> isInScope,
      Consumer<Order> onListed) {
    this.driver = driver;
    this.isInScope = isInScope;
    this.onListed = onListed;
    venue = adapter.orders();
    own = adapter.session().ownOrders();
    lists = new OrderLists(driver, venue.openLists(contract), this::listed);
  }

  /** A stop that has fired lives on as another order. */
  static boolean canTrade(Order order) {
    return !order.status().isFinal() && order.status() != OrderStatus.TRIGGERED;
  }

  Collection<OpenOrder> all() {
    return byId.values();
  }

  List<OpenOrder> open() {
    return byId.values().stream().filter(OpenOrder::isOpen).toList();
  }

  List<Order> canceled() {
    return byId.values().stream()
        .filter(OpenOrder::wasTried)
        .flatMap(it -> it.asCanceled().stream())
        .toList();
  }

  Stream<FlattenResult.Problem> problems(Predicate<Order> isWanted) {
    return open().stream()
        .filter(it -> isWanted.test(it.order()))
        .map(it -> ProblemValue.on(it.order().symbol(), it.whyNotCanceled()));
  }

  boolean isWriting() {
    return writesUnderWay > 0;
  }

  Optional<OpenOrder> find(String orderId) {
    return Optional.ofNullable(byId.get(orderId));
  }

  /** Takes in an order that the caller has named, or that a look-up has found open. */
  OpenOrder add(Order order, boolean isUnlisted) {
    return byId.computeIfAbsent(
        order.id(), id -> new OpenOrder(driver, lists.listFor(order), order, isUnlisted));
  }

  /** Takes in what a look-up says of an order in scope. */
  void lookedUp(Order found, long askedAt) {
    OpenOrder order = add(found, /* isUnlisted= */ true);
    if (canTrade(found)) {
      order.seenOpen(found, askedAt);
    } else {
      order.foundEnded(found);
      own.seen(found);
    }
  }

  /** Only a reading that begins after that time, which has come, says what is open. */
  void readAfter(long time) {
    readAfter = Math.max(readAfter, time);
  }

  /** When something last happened that is worth a reading. A cancel that fails again is not. */
  long lastNewsAt() {
    return readAfter;
  }

  /** Whether a whole reading, later than every write, has found nothing. */
  boolean areAllGone() {
    return writesUnderWay == 0
        && lists.wholeSince() > Math.max(readAfter, lastWriteAt)
        && open().isEmpty();
  }

  /** A reading beside cancels that are about to end would prove nothing, and so waits for them. */
  void read() {
    boolean isCanceling =
        byId.values().stream()
            .anyMatch(it -> it.cancels.fruitless() == 0 && it.cancels.isWorthWaitingFor());
    lists.advance(
        open().isEmpty() ? Math.max(readAfter, lastWriteAt) : readAfter,
        !isCanceling,
        list -> byId.values().stream().anyMatch(it -> it.isAboutToLeave(list)));
  }

  void cancel(Predicate<Order> isWanted) {
    Map<String, Integer> underWay = new HashMap<>();
    List<OpenOrder> due = new ArrayList<>();
    for (OpenOrder order : byId.values()) {
      if (order.cancels.isUnderWay()) {
        underWay.merge(order.order().symbol(), 1, Integer::sum);
      } else if (order.isDue() && isWanted.test(order.order())) {
        due.add(order);
      }
    }
    due.sort(Comparator.comparingLong(it -> it.cancels.begunAt()));
    due.removeIf(it -> underWay.merge(it.order().symbol(), 1, Integer::sum) > AT_ONCE);
    // A request that has failed may have done so for one contract, so they then travel apart.
    Map<String, List<OpenOrder>> groups = new LinkedHashMap<>();
    for (OpenOrder order : due) {
      String group = order.cancels.fruitless() == 0 ? "" : order.order().symbol();
      groups.computeIfAbsent(group, key -> new ArrayList<>()).add(order);
    }
    groups.values().forEach(this::cancelTogether);
  }

  private void cancelTogether(List<OpenOrder> due) {
    for (List<OpenOrder> batch : Batches.split(due, venue.cancelsPerRequest())) {
      if (batch.stream().anyMatch(this::mayLeave)) {
        List<Order> orders = batch.stream().map(OpenOrder::order).toList();
        batch.forEach(order -> order.cancels.begin());
        write(batch, context -> venue.cancelEach(context, orders), this::noteTry, failure -> {});
      }
    }
  }

  /**
   * Sends a request that cancels these orders. {@code onVerdict} gets each order's failure, if it
   * has one, and {@code onEnd} that of the request.
   */
  void write(
      List<OpenOrder> orders,
      Function<CallContext, CompletableFuture<OrderAdapter.Verdicts>> request,
      BiConsumer<OpenOrder, Optional<PerpwireException>> onVerdict,
      Consumer<Optional<PerpwireException>> onEnd) {
    writesUnderWay++;
    orders.forEach(OpenOrder::cancelSent);
    driver.send(
        Rank.CANCEL,
        request,
        verdicts -> {
          endWrite();
          readAfter(lastWriteAt);
          orders.forEach(order -> onVerdict.accept(order, judge(order, verdicts)));
          onEnd.accept(Optional.empty());
        },
        failure -> {
          endWrite();
          for (OpenOrder order : orders) {
            order.cancelFailed(failure);
            onVerdict.accept(order, Optional.of(failure));
          }
          onEnd.accept(Optional.of(failure));
        });
  }

  private void endWrite() {
    writesUnderWay--;
    lastWriteAt = driver.now();
  }

  private void noteTry(OpenOrder order, Optional<PerpwireException> failure) {
    int fruitless = order.cancels.fruitless();
    if (fruitless == 0) {
      readAfter(lastWriteAt);
    } else if (fruitless >= FRUITLESS_BEFORE_TURNS && !order.isOpen()) {
      turnsBySymbol.values().forEach(Turns::gotThrough);
    }
    if (failure.isPresent()) {
      order.cancels.failed(failure.get());
    } else {
      order.cancels.answered();
      order.cancels.backOff(); // In case it stays open all the same.
    }
  }

  private boolean mayLeave(OpenOrder order) {
    return order.cancels.fruitless() < FRUITLESS_BEFORE_TURNS
        || turns(order).take(turnsBySymbol.size());
  }

  private Turns turns(OpenOrder order) {
    return turnsBySymbol.computeIfAbsent(order.order().symbol(), symbol -> new Turns(driver));
  }

  private Optional<PerpwireException> judge(OpenOrder order, OrderAdapter.Verdicts verdicts) {
    try {
      Order answer = verdicts.on(order.order());
      order.cancelAccepted(answer);
      if (answer.status().isFinal()) {
        own.seen(answer);
      }
      return Optional.empty();
    } catch (PerpwireException refusal) {
      order.cancelFailed(refusal);
      return Optional.of(refusal);
    }
  }

  private void listed(Order order, OrderList list) {
    onListed.accept(order);
    if (canTrade(order) && isInScope.test(order)) {
      add(order, /* isUnlisted= */ false).listedIn(list, order);
    }
    own.seen(order);
  }
}
