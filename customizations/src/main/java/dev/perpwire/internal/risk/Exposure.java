package dev.perpwire.internal.risk;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.session.OrderTerms;
import dev.perpwire.internal.value.Contracts;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How large one contract's positions may become: the last list of positions, and every order that
 * may add to it. Where a fill may or may not be in that list it counts twice, so the count errs
 * only upwards. Thread-safe.
 */
final class Exposure {
  /**
   * One side's count, as values.
   *
   * @param orders open ones, and fills that the position may not hold yet
   * @param unanswered orders that are under way or in doubt
   * @param least what is left of the three if all that a reading could take back is taken back
   */
  record Count(
      BigDecimal held,
      BigDecimal orders,
      BigDecimal unanswered,
      BigDecimal added,
      BigDecimal least) {
    BigDecimal total() {
      return held.add(orders).add(unanswered).add(added);
    }

    /** A replace that adds nothing is let through, as refusing it would lower nothing. */
    boolean fits(BigDecimal limit) {
      return added.signum() == 0 || total().compareTo(limit) <= 0;
    }

    boolean mayFitAfterAReading(BigDecimal limit) {
      return least.add(added).compareTo(limit) <= 0;
    }
  }

  private static final long BETWEEN_SWEEPS = Duration.ofSeconds(10).toNanos();

  private final Set<CountedOrder> orders = new LinkedHashSet<>();
  private final Map<String, CountedOrder> byId = new HashMap<>();
  private final Set<CountedOrder> withoutId = new LinkedHashSet<>();
  private final Map<Side, BigDecimal> held = new EnumMap<>(Side.class);
  private final String contractId;
  private final MonotonicClock timer;
  private long heldAskedAt = Long.MIN_VALUE;
  private long forgotAt;

  Exposure(String contractId, MonotonicClock timer) {
    this.contractId = contractId;
    this.timer = timer;
    forgotAt = timer.nanoTime();
  }

  /**
   * Counts the order in if it fits, in one step, so that racing calls cannot pass together.
   *
   * @param seenSince an order that has been seen open since then is taken to be so
   */
  synchronized Count tryToAdd(
      CountedOrder order, Side side, Valuation values, BigDecimal limit, long seenSince) {
    Count count = count(order, side, values, seenSince, Set.of());
    if (count.fits(limit)) {
      orders.add(order);
      withoutId.add(order);
    }
    return count;
  }

  /** What the count would be with this order, if those that are leaving traded no more. */
  synchronized Count count(
      CountedOrder order, Side side, Valuation values, long seenSince, Set<String> leavingIds) {
    long now = timer.nanoTime();
    forgetIfDue(now);
    BigDecimal position = values.ofPosition(held.getOrDefault(side, BigDecimal.ZERO));
    BigDecimal answered = BigDecimal.ZERO;
    BigDecimal unanswered = BigDecimal.ZERO;
    BigDecimal staying = BigDecimal.ZERO;
    boolean mayHaveShrunk = false;
    for (CountedOrder other : orders) {
      boolean stays = other.isSureToStay(seenSince, now);
      if (!other.mayBeOn(side)) {
        mayHaveShrunk |=
            other.justFilled().signum() > 0 || (!stays && other.unfilled().signum() > 0);
      } else if (!other.terms().reduceOnly()) {
        boolean isLeaving = other.id != null && leavingIds.contains(other.id);
        BigDecimal open = isLeaving ? BigDecimal.ZERO : valueOfRest(other, side, values);
        staying = stays ? staying.add(open) : staying;
        if (other.isUnanswered()) {
          unanswered = unanswered.add(open);
        } else {
          answered = answered.add(open).add(values.ofPosition(other.justFilled()));
        }
      }
    }
    BigDecimal least = mayHaveShrunk ? staying : staying.add(position);
    return new Count(position, answered, unanswered, valueOfRest(order, side, values), least);
  }

  /** The call has succeeded. An order that has no id and was never reported was not sent. */
  synchronized void accepted(CountedOrder order, @Nullable String id) {
    order.placed(/* isAccepted= */ true, timer.nanoTime());
    if (withoutId.remove(order)) {
      if (id != null && byId.putIfAbsent(id, order) == null) {
        order.id = id;
      } else {
        orders.remove(order); // A replace found nothing left, or a report is counted under that id.
      }
    }
  }

  synchronized void leftInDoubt(CountedOrder order) {
    order.placed(/* isAccepted= */ false, timer.nanoTime());
  }

  /** A report under its client id may have been of an earlier order, which must stay counted. */
  synchronized void refused(CountedOrder order) {
    if (withoutId.remove(order)) {
      orders.remove(order);
    } else {
      leftInDoubt(order);
    }
  }

  synchronized void heard(Order report) {
    long now = timer.nanoTime();
    byId.computeIfAbsent(report.id(), _ -> claim(report)).heard(report, now);
    forgetIfDue(now);
  }

  /** Takes in all open orders. */
  synchronized void listedOrders(List<Order> open, long askedAt) {
    open.forEach(this::heard);
    Set<String> ids = open.stream().map(Order::id).collect(toSet());
    long now = timer.nanoTime();
    orders.stream().filter(it -> !ids.contains(it.id)).forEach(it -> it.missed(askedAt, now));
  }

  /** Takes in the positions of all contracts, unless a later list is known. */
  synchronized void listedPositions(List<Position> positions, long askedAt) {
    if (askedAt <= heldAskedAt) {
      return;
    }
    heldAskedAt = askedAt;
    held.clear();
    for (Position position : positions) {
      if (Contracts.idOf(position).equals(contractId)) {
        Side side = position.side() == PositionSide.LONG ? Side.BUY : Side.SELL;
        held.merge(side, position.quantity(), BigDecimal::add);
      }
    }
    orders.forEach(order -> order.positionsListed(askedAt));
  }

  /** The ids of orders that are counted as open, but have not been seen so since that time. */
  synchronized List<String> unconfirmed(long seenSince) {
    return orders.stream()
        .filter(order -> order.isWorthLookingUp(seenSince))
        .map(order -> requireNonNull(order.id))
        .toList();
  }

  /**
   * Until it is answered, a successor counts only for what it adds to the order that it replaces.
   */
  private BigDecimal valueOfRest(CountedOrder order, Side side, Valuation values) {
    OrderTerms terms = order.terms();
    if (terms.whyUnvalued() != null && !order.hasEnded()) {
      throw new UnreadableReplyException(Failure.of("The open " + terms.whyUnvalued()));
    }
    CountedOrder old = order.isUnanswered() ? following(byId.get(terms.replaces())) : null;
    if (old == null || !old.mayBeOn(side) || old.terms().reduceOnly()) {
      return values.ofOrder(terms, side, order.unfilled());
    }
    BigDecimal rest = order.unfilled().subtract(old.filledForSure());
    BigDecimal ifCanceled =
        values
            .ofOrder(terms, side, rest)
            .subtract(values.ofOrder(old.terms(), side, old.unfilled()));
    BigDecimal ifFilledFirst = values.ofOrder(terms, side, rest.subtract(old.unfilled()));
    return ifCanceled.max(ifFilledFirst);
  }

  /** A broker's stop that has fired lives on as another order, under the same client id. */
  private @Nullable CountedOrder following(@Nullable CountedOrder stop) {
    if (stop == null
        || !stop.hasEnded()
        || stop.terms().trigger() == null
        || stop.clientOrderId == null) {
      return stop;
    }
    return byId.values().stream()
        .filter(it -> !it.hasEnded() && stop.clientOrderId.equals(it.clientOrderId))
        .findAny()
        .orElse(stop);
  }

  private void forgetIfDue(long now) {
    if (now - forgotAt >= BETWEEN_SWEEPS) {
      forgotAt = now;
      orders.removeIf(order -> order.canBeForgotten(now));
      withoutId.retainAll(orders);
      byId.values().retainAll(orders);
    }
  }

  private CountedOrder claim(Order report) {
    CountedOrder order =
        withoutId.stream()
            .filter(it -> report.clientOrderId().equals(Optional.ofNullable(it.clientOrderId)))
            .filter(it -> report.side().map(it::mayBeOn).orElse(true))
            .findFirst()
            .orElseGet(
                () -> new CountedOrder(OrderTerms.of(report), report.clientOrderId().orElse(null)));
    withoutId.remove(order);
    orders.add(order);
    order.id = report.id();
    return order;
  }
}
