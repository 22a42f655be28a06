package dev.perpwire.simulation;

import dev.perpwire.AbortedException;
import dev.perpwire.OrderRequest;
import dev.perpwire.RejectedException;
import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Rules 2 and 3 for a replace, which is to behave as a venue's own amend would. */
final class Amendments implements Rule {
  /** The cancel's reply, a look at the old order, and the new one's way there. */
  private static final Duration BRIEFLY = Duration.ofSeconds(2);

  private static final Set<Order.Status> REPLACEABLE =
      EnumSet.of(Order.Status.CANCELED_BY_USER, Order.Status.FILLED, Order.Status.REPLACED);

  private final World world;
  private final Ledger ledger;
  private final Set<String> arrivedIds = new HashSet<>();

  /**
   * A jump of the clock is felt only when a timestamp is refused. The second try needs budget too.
   */
  private final Set<String> sentTwice = new HashSet<>();

  /** By the client id of the order that was replaced. */
  private final Map<String, Call> successors = new HashMap<>();

  Amendments(World world) {
    this.world = world;
    ledger = world.ledger;
  }

  @Override
  public void onArrival(Arrival arrival) {
    arrival.placedId().ifPresent(arrivedIds::add);
    if (arrival.isRefusedForItsTimestamp()) {
      arrival.placedId().ifPresent(sentTwice::add);
    }
  }

  @Override
  public void onVenueOrder(Order order, boolean isNew) {
    String id = order.terms().clientOrderId();
    Call call = world.placementOf(id).orElse(null);
    if (isNew
        && ledger.withClientId(id).size() == 1
        && call != null
        && call.action instanceof Action.Replace replace) {
      Order old = ledger.order(replace.old().id()).orElseThrow();
      judgeQuantity(call, old, order);
      judgeEnding(call, old);
      judgeExits(call, old, order);
    }
  }

  @Override
  public void onCallEnded(Call call) {
    if (call.action instanceof Action.Replace replace) {
      Order old = ledger.order(replace.old().id()).orElseThrow();
      world.reach(RareState.REPLACE_MET_A_RIVAL_CANCEL, world.canceledByRivals.contains(old.id()));
      if (call.failure != null) {
        world.time.after(BRIEFLY, () -> judgeFailure(call, old));
      }
    }
  }

  private void judgeQuantity(Call call, Order old, Order successor) {
    String oldId = old.terms().clientOrderId();
    BigDecimal taken =
        ledger.withClientId(oldId).stream()
            .map(it -> it.isOpen() ? it.terms().quantity() : it.filled())
            .reduce(BigDecimal.ZERO, BigDecimal::add);
    world.reach(RareState.PARTLY_FILLED_ORDER_REPLACED, taken.signum() > 0);
    world.require(
        taken.add(successor.terms().quantity()).compareTo(call.order().orElseThrow().quantity())
            <= 0,
        Check.REPLACE_KEEPS_TO_THE_TOTAL,
        "%s placed %s beside %s",
        call,
        Ledger.describe(successor),
        Ledger.describe(old));
    Call earlier = successors.putIfAbsent(oldId, call);
    // An order that has filled bears no trace of a replace by a process that has gone.
    world.require(
        earlier == null || (old.isFilled() && !earlier.client.equals(call.client)),
        Check.ONE_SUCCESSOR,
        "both %s and %s have replaced %s",
        earlier,
        call,
        oldId);
  }

  private void judgeEnding(Call call, Order old) {
    long endedAt = world.nanosOf(old.updatedAt() + 1);
    boolean isCanceled = old.status() == Order.Status.CANCELED_BY_USER;
    boolean isSound = world.isSoundSince(call.startedAt);
    // Only the answer to its own cancel tells a call that something else was just ahead of it.
    boolean couldTell = isSound || endedAt <= call.startedAt;
    boolean endedOtherwise =
        !REPLACEABLE.contains(old.status())
            || world.canceledByRivals.contains(old.id())
            || (isCanceled && endedAt <= call.startedAt);
    world.require(
        !(endedOtherwise && couldTell),
        Check.CANCELED_STAYS_GONE,
        "%s revived %s",
        call,
        Ledger.describe(old));
    world.require(
        !isCanceled
            || !isSound
            || call.order()
                .flatMap(OrderRequest::clientOrderId)
                .filter(sentTwice::contains)
                .isPresent()
            || !world.hasPassed(BRIEFLY, endedAt),
        Check.REPLACE_IS_BRIEF,
        "%s left no order from %s s on",
        call,
        Story.seconds(endedAt));
  }

  private void judgeExits(Call call, Order old, Order successor) {
    world.reach(RareState.ORDER_WITH_EXITS_REPLACED, !old.terms().legs().isEmpty());
    world.require(
        triggers(old).equals(triggers(successor))
            && successor.terms().legs().stream()
                .allMatch(it -> it.quantity().compareTo(successor.terms().quantity()) == 0),
        Check.REPLACE_KEEPS_THE_EXITS,
        "%s has not kept the exits of %s",
        call,
        Ledger.describe(old));
  }

  /** Only the venue, or the bot's own word, may come between the cancel and the new order. */
  private void judgeFailure(Call call, Order old) {
    boolean wasDropped =
        old.status() == Order.Status.CANCELED_BY_USER
            && world.nanosOf(old.updatedAt()) >= call.startedAt
            && !arrivedIds.contains(call.order().orElseThrow().clientOrderId().orElseThrow());
    // A cancel of a stop follows it to the order that it has become.
    boolean isExcused =
        call.failure instanceof AbortedException
            || !world.isSoundSince(call.startedAt)
            || world.canceledByRivals.contains(old.id())
            || wasBlockedByALaterOrder(call, old)
            || world.calls.stream()
                .filter(it -> !it.equals(call) && it.endedAt >= call.startedAt)
                .anyMatch(it ->
                    ledger.withClientId(old.terms().clientOrderId()).stream()
                        .anyMatch(it.action::mayCancel));
    world.require(
        !wasDropped || isExcused,
        Check.REPLACE_LEAVES_AN_ORDER,
        "%s cancelled %s, and then ended with %s",
        call,
        Ledger.describe(old),
        call.failure);
  }

  /** On edgeX a new leverage can be set only after the cancel, and any new order blocks that. */
  private boolean wasBlockedByALaterOrder(Call call, Order old) {
    return call.failure instanceof RejectedException
        && world.calls.stream()
            .filter(it -> it.number > call.number && it.startedAt <= call.endedAt)
            .flatMap(it -> it.order().stream())
            .anyMatch(it -> Names.first(it.symbol()).equals(old.contract().name()));
  }

  private static List<BigDecimal> triggers(Order order) {
    return order.terms().legs().stream()
        .map(leg -> leg.trigger().price().stripTrailingZeros())
        .toList();
  }
}
