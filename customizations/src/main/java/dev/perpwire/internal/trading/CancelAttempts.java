package dev.perpwire.internal.trading;

import static java.util.Objects.requireNonNull;

import dev.perpwire.CancelAllResult;
import dev.perpwire.Order;
import dev.perpwire.OrderClosedException;
import dev.perpwire.OrderNotFoundException;
import dev.perpwire.OrderStatus;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.value.CancelAllResultValue;
import dev.perpwire.internal.value.MissValue;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What has been tried on each order of a cancel of many, and what that says of it in the end. */
final class CancelAttempts {
  private static final int MAX_REFUSALS = 3;

  private static final class Attempts {
    final Order order;
    @Nullable Order accepted;
    @Nullable PerpwireException failure;
    int refusals;
    int readingsSince;

    Attempts(Order order) {
      this.order = order;
    }
  }

  private final Map<String, Attempts> byId = new LinkedHashMap<>();

  boolean isEmpty() {
    return byId.isEmpty();
  }

  boolean isNew(Order order) {
    return !byId.containsKey(order.id());
  }

  void accepted(Order order, Order answer) {
    Attempts attempts = of(order);
    attempts.accepted = answer;
    attempts.failure = null;
  }

  void failed(Order order, PerpwireException failure) {
    Attempts attempts = of(order);
    attempts.failure = failure;
    // "Not found" of an order that is seen to be live only means that it is not there yet.
    if (!Failures.mayPass(failure) && !(failure instanceof OrderNotFoundException)) {
      attempts.refusals++;
    }
  }

  /** Those of a reading's live orders to cancel now. An accepted cancel is given time to show. */
  List<Order> due(Collection<Order> live) {
    List<Order> due = new ArrayList<>();
    for (Order order : live) {
      Attempts attempts = byId.get(order.id());
      if (attempts == null
          || (!isGivenUp(order) && (attempts.failure != null || ++attempts.readingsSince > 2))) {
        due.add(order);
      }
    }
    return due;
  }

  boolean isGivenUp(Order order) {
    Attempts attempts = byId.get(order.id());
    return attempts != null && attempts.refusals >= MAX_REFUSALS;
  }

  /** The orders that have left the lists although no cancel of ours is known to have worked. */
  List<Order> endedSomehow(OpenOrdersReading last) {
    return byId.values().stream()
        .filter(it -> it.accepted == null || it.accepted.status() == OrderStatus.UNKNOWN)
        .filter(it -> !(it.failure instanceof OrderClosedException))
        .map(it -> it.order)
        .filter(order -> last.failure == null && !last.live.containsKey(order.id()))
        .filter(order -> !last.ended.containsKey(order.id()))
        .toList();
  }

  /** Takes in what a look-up says of an order that is over. */
  void ended(Order found) {
    Attempts attempts = byId.get(found.id());
    if (attempts == null) {
      return;
    }
    if (found.status() == OrderStatus.CANCELED) {
      accepted(attempts.order, found);
    } else if (found.status().isFinal() || found.status() == OrderStatus.TRIGGERED) {
      attempts.accepted = null;
      attempts.failure = LookupResult.tooLate(found.id(), found.status());
    }
  }

  CancelAllResult result(OpenOrdersReading last, boolean mayHaveOverlooked) {
    List<Order> canceled = new ArrayList<>();
    List<CancelAllResult.Miss> missed = new ArrayList<>();
    Set<String> unseen = new HashSet<>();
    last.missing.forEach(order -> unseen.add(order.orderId()));
    for (Attempts it : byId.values()) {
      String id = it.order.id();
      if (last.live.containsKey(id) || unseen.contains(id)) {
        boolean refused = it.failure != null && !(it.failure instanceof OrderClosedException);
        missed.add(
            new MissValue(it.order, refused ? requireNonNull(it.failure) : stillOpen(it.order)));
      } else if (it.accepted != null) {
        boolean unconfirmed = it.accepted.status() == OrderStatus.UNKNOWN;
        canceled.add(
            unconfirmed ? Reported.withStatus(it.accepted, OrderStatus.CANCELING) : it.accepted);
      } else {
        boolean explained = last.failure != null || it.failure instanceof OrderClosedException;
        missed.add(
            new MissValue(
                it.order,
                explained ? requireNonNull(it.failure) : LookupResult.tooLate(id, "not open")));
      }
    }
    last.live.values().stream()
        .filter(this::isNew)
        .forEach(order -> missed.add(new MissValue(order, stillOpen(order))));
    return new CancelAllResultValue(List.copyOf(canceled), List.copyOf(missed), mayHaveOverlooked);
  }

  private Attempts of(Order order) {
    Attempts attempts = byId.computeIfAbsent(order.id(), id -> new Attempts(order));
    attempts.readingsSince = 0;
    return attempts;
  }

  private static PerpwireException stillOpen(Order order) {
    return Failures.unknown(
        "Order " + order.id() + " has not been seen to end", order.clientOrderId().orElse(null));
  }
}
