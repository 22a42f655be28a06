package dev.perpwire.internal.account;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.value.Contracts;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks up the orders that have left the open list, which does not say how they ended, nor even
 * that they have; and those that only their fills have shown, which began and ended unseen.
 */
final class EndedOrdersReading extends Reading {
  /** By id, oldest first. */
  private final SequencedMap<String, Unlisted> unlisted = new LinkedHashMap<>();

  private long dueAt = ReadSchedule.NEVER;

  private record Unlisted(OrderTracker.Reference order, long lastListedAt) {}

  EndedOrdersReading(ReadContext context) {
    super(context);
  }

  void add(Order order, long lastListedAt) {
    var reference = new OrderTracker.Reference(Contracts.idOf(order), order.id());
    unlisted.putIfAbsent(order.id(), new Unlisted(reference, lastListedAt));
  }

  @Override
  long asOf() {
    // A push or a reply may have told of an order's end meanwhile.
    while (!unlisted.isEmpty() && !context.view().isOpen(unlisted.firstEntry().getKey())) {
      unlisted.pollFirstEntry();
    }
    return unlisted.isEmpty()
        ? ReadSchedule.NEVER
        : unlisted.firstEntry().getValue().lastListedAt();
  }

  @Override
  @Nullable PerpwireException failure() {
    return hasUnlisted() ? super.failure() : null;
  }

  @Override
  long dueAt(long now) {
    if (hasUnlisted()) {
      dueAt = Math.min(dueAt, now);
    } else if (context.view().anyOrderBehindItsFills()) {
      // The order's own push usually follows its fill at once.
      dueAt = Math.min(dueAt, now + context.schedule().pollInterval().toNanos() / 4);
    } else {
      dueAt = ReadSchedule.NEVER;
    }
    return dueAt;
  }

  @Override
  Pace pace(long now) {
    return hasUnlisted() ? Pace.OWN_SHARE : Pace.ROUTINE;
  }

  @Override
  Request<List<LookUp<OrderTracker.Reference>>> begin(long now, long spareWeight) {
    dueAt = ReadSchedule.NEVER;
    Adapter adapter = context.adapter();
    int size = LookUp.batchSize(adapter.orders(), spareWeight);
    List<OrderTracker.Reference> batch =
        Stream.concat(
                unlisted.values().stream()
                    .map(Unlisted::order)
                    .filter(order -> context.view().isOpen(order.id())),
                context.view().ordersBehindTheirFills(size).stream())
            .distinct()
            .limit(size)
            .toList();
    return new Request<>(
        call ->
            LookUp.each(
                call,
                adapter.orders(),
                batch,
                order ->
                    new OrderAdapter.Wanted(
                        adapter.listing().used(order.contract()), OrderKey.id(order.id()), null)),
        results -> take(results, now));
  }

  private void take(List<LookUp<OrderTracker.Reference>> results, long askedAt) {
    PerpwireException unanswered = null;
    for (LookUp<OrderTracker.Reference> result : results) {
      String id = result.subject().id();
      PerpwireException failure = result.failure();
      if (failure != null && !isAboutTheOrder(failure)) {
        unanswered = failure;
        continue;
      }
      context.view().lookedUp(id);
      boolean wasUnlisted = unlisted.remove(id) != null;
      if (result.order() != null && context.found(result.order(), askedAt)) {
        context.wantHoldings();
      } else if (failure != null && wasUnlisted) {
        context.view().missing(id);
      }
    }
    if (unanswered != null) {
      throw unanswered;
    }
  }

  private static boolean isAboutTheOrder(PerpwireException failure) {
    return !Failures.mayPass(failure)
        && !(failure instanceof AuthenticationException)
        && !(failure instanceof RateLimitException)
        && (failure instanceof UnreadableReplyException || !Failure.isBareStatus(failure));
  }

  private boolean hasUnlisted() {
    return asOf() != ReadSchedule.NEVER;
  }
}
