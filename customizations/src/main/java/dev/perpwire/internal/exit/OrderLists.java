package dev.perpwire.internal.exit;

import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.paging.PageSource;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * All of the venue's lists of open orders. Each is read by itself, so one that hangs hides no order
 * in another. But a stop that fires moves to a later list, so only readings that follow each other
 * prove that nothing is open.
 */
final class OrderLists {
  private final List<OrderList> lists;
  private long wholeSince = Driver.NEVER;

  OrderLists(
      Driver driver, List<PageSource<Order>> sources, BiConsumer<Order, OrderList> onListed) {
    lists = sources.stream().map(source -> new OrderList(driver, source, onListed)).toList();
  }

  void advance(long wantedSince, boolean mayBegin, Predicate<OrderList> expectsChange) {
    noteWholeReading();
    // The turn stays with the lists in order, so that a stream of news cannot starve the last.
    for (int i = 1; i < lists.size(); i++) {
      OrderList list = lists.get(i);
      long previousEnd = lists.get(i - 1).wholeUntil();
      if (list.begunAt() < previousEnd) {
        list.advance(previousEnd, mayBegin, expectsChange.test(list));
      }
    }
    for (OrderList list : lists) {
      boolean isItsTurn = lists.stream().noneMatch(OrderList::isWorthWaitingFor);
      list.advance(wantedSince, mayBegin && isItsTurn, expectsChange.test(list));
    }
  }

  /** When the last reading began that took in every list, in order and to its end. */
  long wholeSince() {
    noteWholeReading();
    return wholeSince;
  }

  /** Stops are in the first list, and other orders in the last. */
  OrderList listFor(Order order) {
    return lists.get(order.triggerPrice().isPresent() ? 0 : lists.size() - 1);
  }

  boolean wereAllTried() {
    return lists.stream().allMatch(list -> list.wasTriedSince(Driver.NEVER));
  }

  boolean isUnreadable(Duration patience) {
    return lists.stream().anyMatch(list -> list.isUnreadable(patience));
  }

  Optional<PerpwireException> failure() {
    return lists.stream().flatMap(list -> list.failure().stream()).findFirst();
  }

  private void noteWholeReading() {
    long previousEnd = Driver.NEVER;
    for (OrderList list : lists) {
      if (list.wholeFrom() <= previousEnd) {
        return;
      }
      previousEnd = list.wholeUntil();
    }
    wholeSince = lists.get(0).wholeFrom();
  }
}
