package dev.perpwire.simulation;

import static java.math.BigDecimal.ZERO;
import static java.util.stream.Collectors.toSet;

import dev.perpwire.AbortedException;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.RateLimitException;
import dev.perpwire.RequoteResult;
import dev.perpwire.RiskLimitException;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Terms;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Rules 1 to 3 for a requote. The other rules judge each order that it places. */
final class Requotes implements Rule {
  private final World world;
  private final Ledger ledger;

  /** The requote that wants each order, by client id. */
  private final Map<String, Call> wantedBy = new HashMap<>();

  private final Set<String> arrivedIds = new HashSet<>();

  Requotes(World world) {
    this.world = world;
    ledger = world.ledger;
  }

  static boolean isQuote(OrderRequest order) {
    return order.type() == OrderType.LIMIT
        && (order.timeInForce() == TimeInForce.GTC || order.timeInForce() == TimeInForce.POST_ONLY);
  }

  @Override
  public void onCall(Call call) {
    if (call.action instanceof Action.Requote requote) {
      requote.wanted().forEach(it -> wantedBy.put(it.clientOrderId().orElseThrow(), call));
    }
  }

  @Override
  public void onArrival(Arrival arrival) {
    arrival.placedId().ifPresent(arrivedIds::add);
  }

  @Override
  public void onVenueOrder(Order order, boolean isNew) {
    String id = order.terms().clientOrderId();
    Call call = wantedBy.get(id);
    // One that is held up on its way meets a book that its call never saw.
    if (isNew && call != null && !call.hasEnded()) {
      ledger.open().forEach(other -> requireUncrossed(call, order, other));
    }
    if (order.status() == Order.Status.CANCELED_BY_USER
        && !order.terms().isStop()
        && !world.canceledByRivals.contains(order.id())) {
      world.require(
          world.calls.stream()
                  .noneMatch(it -> it.action instanceof Action.Requote && !it.hasEnded())
              || suspects(order, world.now() - world.scenario.cancelLandsWithin().toNanos())
                  .findAny()
                  .isPresent(),
          Check.REQUOTE_TOUCHES_ONLY_ITS_OWN,
          "nobody asked to cancel %s",
          Ledger.describe(order));
    }
  }

  @Override
  public void onCallEnded(Call call) {
    if (!(call.action instanceof Action.Requote requote
        && call.result instanceof RequoteResult result)) {
      return;
    }
    List<Order> given =
        requote.old().stream()
            .filter(it -> !it.status().isFinal())
            .map(it -> ledger.order(it.id()).orElseThrow())
            .filter(it -> requote.isGiven(it) && !it.terms().isMarket())
            .distinct()
            .toList();
    Set<String> resting = ids(result.resting());
    for (Order order : given) {
      world.require(
          !order.isOpen() || resting.contains(Long.toString(order.id())),
          Check.REQUOTE_SAYS_WHAT_RESTS,
          "%s leaves out %s",
          call,
          Ledger.describe(order));
    }
    if (world.isSoundSince(call.startedAt) && !call.givenUp && !call.client.isClosed()) {
      judgeNews(call, requote, result, given);
      for (Side side : Side.values()) {
        judgeSide(call, requote, side, given);
      }
    }
  }

  /**
   * What had happened before the call is in its result, unless that says what it could not read.
   */
  private void judgeNews(
      Call call, Action.Requote requote, RequoteResult result, List<Order> given) {
    Set<String> doubted = ids(result.missed().stream().flatMap(it -> it.order().stream()).toList());
    for (Order order : given) {
      String id = Long.toString(order.id());
      if (doubted.contains(id)
          || world.nanosOf(order.updatedAt() + 1) + StreamFaults.LONGEST_LAG.toNanos()
              > call.startedAt) {
        continue;
      }
      world.require(
          order.isOpen() || !ids(result.resting()).contains(id),
          Check.REQUOTE_SAYS_WHAT_RESTS,
          "%s says that it rests: %s",
          call,
          Ledger.describe(order));
      boolean isNews =
          requote.old().stream()
              .filter(it -> it.id().equals(id))
              .allMatch(it -> it.filledQuantity().orElse(ZERO).compareTo(order.filled()) < 0);
      world.require(
          !isNews || ids(result.filled()).contains(id),
          Check.REQUOTE_SAYS_WHAT_FILLED,
          "%s does not tell of %s",
          call,
          Ledger.describe(order));
    }
  }

  private void judgeSide(Call call, Action.Requote requote, Side side, List<Order> given) {
    List<Call> wanted =
        call.parts.stream().filter(it -> it.order().orElseThrow().side() == side).toList();
    List<Order> old =
        given.stream().filter(it -> it.terms().isBuy() == (side == Side.BUY)).toList();
    List<Order> wrong = old.stream().filter(it -> isOnTheWrongSide(it, wanted)).toList();
    for (Order order : wrong) {
      world.require(
          !order.isOpen() || (world.scenario.isScarce() && world.scenario.has(Trouble.SHORT_WAITS)),
          Check.REQUOTE_CLEARS_THE_WRONG_SIDE,
          "%s left %s",
          call,
          Ledger.describe(order));
    }
    List<Order> canceled = old.stream().filter(it -> wasCanceledOnlyBy(call, requote, it)).toList();
    List<Call> sent = wanted.stream().filter(it -> arrivedIds.contains(idOf(it))).toList();
    for (Order order : canceled) {
      world.require(
          sent.stream().noneMatch(it -> hasTheTermsOf(order, it.order().orElseThrow())),
          Check.REQUOTE_KEEPS_A_MATCH,
          "%s cancelled and placed again %s",
          call,
          Ledger.describe(order));
    }
    boolean isShort = wanted.stream().anyMatch(it -> it.failure instanceof RateLimitException);
    world.reach(RareState.LADDER_PARTLY_MOVED, isShort && !sent.isEmpty());
    world.reach(
        RareState.QUOTE_KEPT,
        wanted.stream().anyMatch(it -> it.result == null && it.failure == null));
    // Only the bot's own word, or its other orders, may come between a cancel and its successor.
    List<Call> opening =
        wanted.stream().filter(it -> !it.order().orElseThrow().reduceOnly()).toList();
    long excused =
        opening.stream()
            .filter(it ->
                it.failure instanceof AbortedException
                    || it.failure instanceof InvalidOrderException
                    || (it.failure instanceof RiskLimitException refusal
                        && refusal.limit() == RiskLimitException.Limit.POSITION_VALUE))
            .count();
    long surplus = Math.max(0, opening(old) - opening.size());
    world.require(
        opening(canceled) <= surplus + Math.max(wrong.size(), sent.size() + excused),
        Check.REQUOTE_LEAVES_A_LADDER,
        "%s cancelled %d orders to %s, and sent %d",
        call,
        opening(canceled),
        side,
        sent.size());
  }

  private static long opening(List<Order> orders) {
    return orders.stream().filter(it -> !it.terms().effect().reducesOnly()).count();
  }

  /** It answers for the orders that were asked for before it, and that it could know of. */
  private void requireUncrossed(Call call, Order added, Order other) {
    int comparison = added.terms().price().compareTo(other.terms().price());
    boolean crosses =
        other.contract().equals(added.contract())
            && other.terms().isBuy() != added.terms().isBuy()
            && !other.terms().isStop()
            && (added.terms().isBuy() ? comparison >= 0 : comparison <= 0);
    Call placement = world.placementOf(other.terms().clientOrderId()).orElse(null);
    if (!crosses
        || placement == null
        || placement.number > call.number
        || !isQuote(placement.order().orElseThrow())) {
      return;
    }
    world.require(
        !placement.client.equals(call.client)
            && world.nanosOf(other.createdAt() + 1) + StreamFaults.LONGEST_LAG.toNanos()
                > call.startedAt,
        Check.REQUOTE_NEVER_CROSSES,
        "%s sent %s against %s",
        call,
        Ledger.describe(added),
        Ledger.describe(other));
  }

  private boolean wasCanceledOnlyBy(Call call, Action.Requote requote, Order order) {
    return order.status() == Order.Status.CANCELED_BY_USER
        && world.nanosOf(order.updatedAt()) >= call.startedAt
        && !world.canceledByRivals.contains(order.id())
        && suspects(order, call.startedAt - world.scenario.cancelLandsWithin().toNanos())
            .allMatch(call::equals)
        && requote.old().stream()
            .noneMatch(it -> Ledger.isSame(it, order) && it.status() == OrderStatus.CANCELING);
  }

  private Stream<Call> suspects(Order order, long since) {
    return world.calls.stream()
        .filter(it -> it.endedAt >= since)
        .filter(it ->
            ledger.withClientId(order.terms().clientOrderId()).stream()
                .anyMatch(it.action::mayCancel));
  }

  private static boolean isOnTheWrongSide(Order order, List<Call> wanted) {
    return wanted.stream()
        .map(it -> it.order().orElseThrow().price().orElseThrow())
        .allMatch(
            price -> order.terms().price().compareTo(price) == (order.terms().isBuy() ? 1 : -1));
  }

  private static boolean hasTheTermsOf(Order order, OrderRequest request) {
    Terms terms = order.terms();
    return terms.price().compareTo(request.price().orElseThrow()) == 0
        && terms.quantity().compareTo(request.quantity()) == 0
        && terms.effect().reducesOnly() == request.reduceOnly()
        && terms.legs().isEmpty()
        && request.features().isEmpty();
  }

  private static String idOf(Call part) {
    return part.order().flatMap(OrderRequest::clientOrderId).orElseThrow();
  }

  private static Set<String> ids(List<dev.perpwire.Order> orders) {
    return orders.stream().map(it -> it.id()).collect(toSet());
  }
}
