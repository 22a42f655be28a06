package dev.perpwire.internal.account;

import dev.perpwire.OrderNotFoundException;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Looks for this client's orders in doubt, as one that came and went without a fill is in no list.
 */
final class DoubtsReading extends Reading {
  /** An order that is not found by then has lapsed, and is looked for no more. */
  private static final Duration LAPSED_AFTER = OwnOrders.APPEARS_WITHIN.multipliedBy(2);

  private final Deque<OwnOrders.Unseen> queue = new ArrayDeque<>();
  private final Set<OwnOrders.Unseen> lapsed = new HashSet<>();
  private long lastQueuedAt = -1;

  DoubtsReading(ReadContext context) {
    super(context);
  }

  /** Starts on all of them again, unless some are still waiting. */
  private void queueAll(long now) {
    if (queue.isEmpty()) {
      List<OwnOrders.Unseen> doubts = context.adapter().session().ownOrders().inDoubt();
      lapsed.retainAll(Set.copyOf(doubts));
      doubts.stream().filter(doubt -> !lapsed.contains(doubt)).forEach(queue::add);
      lastQueuedAt = now;
    }
  }

  @Override
  long dueAt(long now) {
    if (lastQueuedAt < 0
        || now - lastQueuedAt >= context.settings().reconcileInterval().toNanos()) {
      queueAll(now);
    }
    return queue.isEmpty() ? ReadSchedule.NEVER : lastQueuedAt;
  }

  @Override
  Pace pace(long now) {
    return Pace.BACKGROUND;
  }

  @Override
  Request<List<LookUp<OwnOrders.Unseen>>> begin(long now, long spareWeight) {
    OrderAdapter orders = context.adapter().orders();
    List<OwnOrders.Unseen> batch =
        queue.stream().limit(LookUp.batchSize(orders, spareWeight)).toList();
    batch.forEach(_ -> queue.remove());
    lastQueuedAt = now;
    List<OwnOrders.Unseen> old =
        batch.stream().filter(doubt -> age(doubt).compareTo(LAPSED_AFTER) >= 0).toList();
    return new Request<>(
        // As a plain read, a search would walk the whole of the history since.
        call -> LookUp.each(call.withRank(Rank.SEARCH), orders, batch, this::wanted),
        results -> {
          for (LookUp<OwnOrders.Unseen> result : results) {
            if (result.order() != null) {
              context.found(result.order(), now);
            } else if (result.failure() instanceof OrderNotFoundException
                && old.contains(result.subject())) {
              lapsed.add(result.subject());
            }
          }
        });
  }

  private OrderAdapter.Wanted wanted(OwnOrders.Unseen doubt) {
    Adapter adapter = context.adapter();
    return new OrderAdapter.Wanted(
        adapter.listing().used(doubt.intent().symbol()),
        OrderKey.clientId(doubt.intent().clientOrderId()),
        age(doubt).plus(adapter.session().resolveTimeout()));
  }

  private Duration age(OwnOrders.Unseen doubt) {
    return Duration.ofNanos(context.streams().scheduler().nanoTime() - doubt.sinceNanos());
  }
}
