package dev.perpwire.simulation;

import static java.math.BigDecimal.ZERO;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import dev.perpwire.AbortedException;
import dev.perpwire.CancelAllResult;
import dev.perpwire.DuplicateOrderException;
import dev.perpwire.FlattenResult;
import dev.perpwire.IncompleteListException;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.TriggerPassedException;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeoutException;

/** Rule 1. What a call says of the venue is true, and stays true when late requests have landed. */
final class Verdicts implements Rule {
  private static final Duration STOOD_STILL = Duration.ofSeconds(12);

  /** The strict sandbox wants a value of 100. */
  private static final BigDecimal PLAINLY_SMALL = BigDecimal.valueOf(75);

  private final World world;
  private final Ledger ledger;

  /** The calls that have said that nothing is left. */
  private final List<Call> sweeps = new ArrayList<>();

  private final Set<String> struckPlacements = new HashSet<>();

  Verdicts(World world) {
    this.world = world;
    ledger = world.ledger;
  }

  @Override
  public void onArrival(Arrival arrival) {
    arrival.placedId().filter(id -> arrival.struck()).ifPresent(struckPlacements::add);
    arrival
        .placedId()
        .flatMap(world::placementOf)
        .filter(call -> arrival.reply().body().contains("under the minimum"))
        .ifPresent(call -> judgeSmallOrder(call, call.order().orElseThrow()));
  }

  @Override
  public void onCallEnded(Call call) {
    Throwable failure = call.failure;
    boolean ownEnding =
        call.givenUp
            && (failure instanceof CancellationException || failure instanceof TimeoutException);
    world.require(
        failure == null || failure instanceof PerpwireException || ownEnding,
        Check.FAILURES_ARE_TYPED,
        "%s threw %s",
        call,
        failure);
    call.order().ifPresent(order -> judgePlacement(call, order.clientOrderId().orElseThrow()));
    if (call.action instanceof Action.Cancel cancel) {
      judgeCancel(call, cancel.order().id());
    } else if (call.result instanceof CancelAllResult result) {
      judgeSweep(call, result);
    } else if (call.result instanceof FlattenResult result) {
      world.reach(RareState.FLATTEN_FAILED, !result.isFlat());
      if (result.isFlat()) {
        judgeFlat(call);
      } else if (call.action instanceof Action.Flatten) {
        judgeLeftOvers(call, result);
      }
    } else if (call.action instanceof Action.ReadPositions read) {
      judgePositions(call, read);
    }
  }

  @Override
  public void onVenueOrder(Order order, boolean isNew) {
    String id = order.terms().clientOrderId();
    Call placement = world.placementOf(id).orElse(null);
    if (!isNew || placement == null || ledger.withClientId(id).size() > 1) {
      return;
    }
    world.reach(RareState.ORDER_LANDED_AFTER_ITS_CALL, placement.hasEnded());
    world.require(
        !saysNotPlaced(placement),
        Check.REFUSED_NEVER_LANDS,
        "%s landed, though %s ended with %s",
        Ledger.describe(order),
        placement,
        placement.failure);
    for (Call sweep : sweeps) {
      Check check =
          sweep.action instanceof Action.Flatten ? Check.FLAT_IS_TRUE : Check.COMPLETE_IS_TRUE;
      world.require(
          !answersFor(sweep, order),
          check,
          "%s landed after %s had found nothing left",
          Ledger.describe(order),
          sweep);
    }
  }

  /** A market order is valued at the edge of a band that no listing shows. */
  private void judgeSmallOrder(Call call, OrderRequest order) {
    Market market = ledger.market(order.symbol());
    boolean isPlainlySmall =
        market.contract().value(order.quantity(), market.price()).compareTo(PLAINLY_SMALL) < 0;
    world.require(
        order.price().isEmpty() && !(isPlainlySmall && world.isSoundSince(call.startedAt)),
        Check.UNDER_A_MINIMUM_IS_UNSENT,
        "%s sent %s",
        call,
        order);
  }

  private void judgePlacement(Call call, String id) {
    List<Order> landed = ledger.withClientId(id);
    Optional<String> placedId = call.placedId();
    world.require(
        placedId.isEmpty()
            || landed.stream().anyMatch(it -> placedId.get().equals(Long.toString(it.id()))),
        Check.PLACED_EXISTS,
        "%s gave the order %s, which the venue does not have as %s",
        call,
        placedId,
        id);
    if (world.placementOf(id).orElseThrow().equals(call)) {
      world.require(
          landed.isEmpty() || !saysNotPlaced(call) || wasTakenBack(call, landed),
          Check.REFUSED_NEVER_LANDS,
          "the venue has %s, though %s ended with %s",
          id,
          call,
          call.failure);
    }
    world.reach(
        RareState.ORDER_FOUND_AFTER_LOST_REPLY,
        placedId.isPresent() && struckPlacements.contains(id));
    world.reach(RareState.ORDER_LEFT_IN_DOUBT, call.failure instanceof OutcomeUnknownException);
    world.reach(RareState.ORDER_WITHDRAWN, call.failure instanceof AbortedException);
    world.reach(RareState.DUPLICATE_REFUSED, call.failure instanceof DuplicateOrderException);
  }

  private static boolean wasTakenBack(Call call, List<Order> landed) {
    return call.failure instanceof TriggerPassedException
        && landed.stream().allMatch(it -> !it.isOpen() && it.awaitsTrigger());
  }

  private static boolean saysNotPlaced(Call call) {
    return call.hasEnded()
        && call.placedId().isEmpty()
        && !(call.failure instanceof OutcomeUnknownException);
  }

  private void judgeCancel(Call call, String id) {
    Order named = ledger.order(id).orElseThrow();
    Order order = named.successor().orElse(named);
    world.reach(RareState.CANCEL_MET_A_FIRED_STOP, named.successor().isPresent());
    boolean tooLate = call.failure instanceof OrderClosedException;
    world.reach(RareState.CANCEL_CAME_TOO_LATE, tooLate);
    boolean holds =
        call.failure == null ? !order.isOpen() && !order.isFilled() : !tooLate || !order.isOpen();
    world.require(
        holds,
        order.equals(named) ? Check.CANCELED_IS_GONE : Check.CANCELS_FOLLOW_STOPS,
        "%s ended with %s, but the venue has %s",
        call,
        Words.of(requireNonNullElse(call.result, call.failure)),
        Ledger.describe(order));
  }

  private void judgeSweep(Call call, CancelAllResult result) {
    for (var canceled : result.canceled()) {
      Order order = ledger.order(canceled.id()).orElseThrow();
      // After a batch cancel, only a look-up tells of a fill. Without one, the order is CANCELING.
      boolean mayHaveFilled =
          canceled.status() == OrderStatus.CANCELING && !world.isCalmSince(call.startedAt);
      world.require(
          !order.isOpen() && (!order.isFilled() || mayHaveFilled),
          Check.CANCELED_IS_GONE,
          "%s says that it cancelled %s",
          call,
          Ledger.describe(order));
    }
    if (!result.isComplete()) {
      return;
    }
    if (call.action instanceof Action.CancelEach each) {
      for (var named : each.orders()) {
        Order order = ledger.order(named.id()).orElseThrow();
        world.require(
            !order.isOpen(),
            Check.COMPLETE_IS_TRUE,
            "%s is complete, but left %s",
            call,
            Ledger.describe(order));
        world.require(
            order.successor().filter(Order::isOpen).isEmpty(),
            Check.CANCELS_FOLLOW_STOPS,
            "%s is complete, but left what became of %s",
            call,
            Ledger.describe(order));
      }
    } else {
      requireNothingOpen(call, Check.COMPLETE_IS_TRUE);
    }
  }

  private void judgeFlat(Call call) {
    if (call.action instanceof Action.ClosePosition close) {
      Ledger.Holding holding = Ledger.Holding.of(close.position());
      world.require(
          ledger.wasEmptySince(holding, call.startedAt),
          Check.FLAT_IS_TRUE,
          "%s says flat, but %s never went",
          call,
          holding);
      return;
    }
    requireNothingOpen(call, Check.FLAT_IS_TRUE);
    boolean othersHaveTraded =
        ledger.fills().values().stream()
            .anyMatch(it ->
                world.nanosOf(it.time() + 1) >= call.startedAt
                    && !it.order().terms().effect().reducesOnly()
                    && !answersFor(call, it.order()));
    world.require(
        othersHaveTraded || ledger.held().isEmpty(),
        Check.FLAT_IS_TRUE,
        "%s says flat, but the account holds %s",
        call,
        ledger.held());
  }

  /** It is judged by what has stood still for longer than a reading may be old. */
  private void judgeLeftOvers(Call call, FlattenResult result) {
    long since = world.now() - STOOD_STILL.toNanos();
    if (call.givenUp
        || call.client.isClosed()
        || call.startedAt > since
        || !world.isUndisturbedSince(since)
        || world.scenario.isScarce()) {
      return;
    }
    if (!world.isOut(since, Part.POSITIONS, Part.LISTING)) {
      Map<Ledger.Holding, BigDecimal> named = Ledger.sum(result.positions());
      ledger
          .changedAt()
          .forEach((holding, at) ->
              world.require(
                  at > since
                      || ledger
                              .held()
                              .getOrDefault(holding, ZERO)
                              .compareTo(named.getOrDefault(holding, ZERO))
                          == 0,
                  Check.WHAT_IS_LEFT_IS_NAMED,
                  "%s names %s, but the account holds %s",
                  call,
                  named,
                  ledger.held()));
    }
    if (!world.isOut(since, Part.OPEN_ORDERS)) {
      Set<String> named = result.openOrders().stream().map(it -> it.id()).collect(toSet());
      for (Order order : ledger.orders()) {
        world.require(
            world.nanosOf(order.updatedAt()) > since
                || order.isOpen() == named.contains(Long.toString(order.id())),
            Check.WHAT_IS_LEFT_IS_NAMED,
            "%s is wrong about %s",
            call,
            Ledger.describe(order));
      }
    }
  }

  private void judgePositions(Call call, Action.ReadPositions read) {
    world.reach(RareState.POSITION_WAS_LEFT_OUT, call.failure instanceof IncompleteListException);
    if (call.result instanceof List<?> listed) {
      Set<Ledger.Holding> named =
          listed.stream().map(it -> Ledger.Holding.of((Position) it)).collect(toSet());
      // Without the balances, nothing tells that a list which has some positions lacks others.
      boolean couldTell = named.isEmpty() || world.isUndisturbedSince(call.startedAt);
      for (Ledger.Holding holding : ledger.held().keySet()) {
        world.require(
            named.contains(holding)
                || !read.covers(holding.symbol())
                || ledger.hasChangedSince(holding, call.startedAt)
                || !couldTell
                || world.isOut(call.startedAt, Part.LISTING),
            Check.NO_POSITION_IS_LEFT_OUT,
            "%s lacks %s",
            call,
            holding);
      }
    }
  }

  private void requireNothingOpen(Call sweep, Check check) {
    sweeps.add(sweep);
    for (Order order : ledger.open()) {
      world.require(
          !answersFor(sweep, order),
          check,
          "%s found nothing left, but the venue has %s",
          sweep,
          Ledger.describe(order));
    }
  }

  /**
   * A sweep answers for what was asked before it, but not for what another process had in flight.
   */
  private boolean answersFor(Call sweep, Order order) {
    String id = order.terms().clientOrderId();
    Call placement = world.placementOf(id).orElse(null);
    if (placement == null
        || placement.number > sweep.number
        || (sweep.action instanceof Action.CancelAll all && !all.covers(order))) {
      return false;
    }
    long shownAt =
        world.nanosOf(ledger.withClientId(id).get(0).createdAt() + 1)
            + StreamFaults.LONGEST_LAG.toNanos();
    return placement.client.equals(sweep.client) || shownAt < sweep.startedAt;
  }
}
