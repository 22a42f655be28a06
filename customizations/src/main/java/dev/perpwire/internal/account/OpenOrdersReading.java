package dev.perpwire.internal.account;

import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountPart;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the open orders page by page, and has those looked up that have left the list. */
final class OpenOrdersReading extends ListReading {
  /** The brokers keep two lists, and end each with an empty page. */
  private static final int PAGES_OF_A_SHORT_LIST = 4;

  private final Deque<PageSource<Order>> places = new ArrayDeque<>();
  private final Map<String, Order> unlisted = new LinkedHashMap<>();
  private final EndedOrdersReading ended;
  private final BudgetShare share;
  private boolean lastPageWasEmpty;
  private int pages;
  private int pacedPages;

  /**
   * This client's orders from just before the account was opened, of which it has heard no reply.
   */
  private List<String> justPlaced = List.of();

  /** From this time on, the list is sure to have those of them that are open. */
  private long justPlacedShowFrom = -1;

  OpenOrdersReading(ReadContext context, EndedOrdersReading ended, BudgetShare share) {
    super(context, AccountPart.ORDERS);
    this.ended = ended;
    this.share = share;
  }

  @Override
  boolean isMidway() {
    return !places.isEmpty();
  }

  /** A load hurries to its end, but a list may have empty pages without one. */
  @Override
  boolean goesOnAtOnce() {
    return isMidway() && (pages < PAGES_OF_A_SHORT_LIST || (!isLoaded() && !lastPageWasEmpty));
  }

  /** While pushes come, a list of many pages gets the time that the share needs for them. */
  @Override
  long maxAge() {
    return super.maxAge() + (isPolled() ? 0 : 2 * share.timeToEarn(pacedPages));
  }

  @Override
  Request<PageSource.Page<Order>> nextPage(long now) {
    if (justPlacedShowFrom < 0) {
      justPlaced =
          context.adapter().session().ownOrders().restingAndYoungerThan(AccountAdapter.LIST_LAG);
      justPlacedShowFrom = now + AccountAdapter.LIST_LAG.toNanos();
    }
    if (places.isEmpty()) {
      places.addAll(context.adapter().orders().openLists(null));
      unlisted.clear();
      context.view().openOrders().forEach(order -> unlisted.put(order.id(), order));
      pages = 0;
    }
    return new Request<>(places.getFirst()::fetch, page -> take(page, now));
  }

  @Override
  void failed(PerpwireException cause, long askedAt, long now) {
    super.failed(cause, askedAt, now);
    if (!(cause instanceof RateLimitException)) {
      places.clear();
    }
  }

  private void take(PageSource.Page<Order> page, long askedAt) {
    boolean isFirstLoad = asOf() < 0;
    for (Order order : page.items()) {
      unlisted.remove(order.id());
      if (context.found(order, askedAt) && !isFirstLoad) {
        context.wantHoldings();
      }
      if (!context.lostPushes().isPushed(order)) {
        context.schedule().within(context.schedule().slowPollInterval(), AccountPart.ORDERS);
      }
    }
    places.removeFirst();
    pages++;
    lastPageWasEmpty = page.items().isEmpty();
    if (page.next() != null) {
      places.addFirst(page.next());

    } else if (places.isEmpty()) {
      unlisted.values().forEach(order -> ended.add(order, asOf()));
      pacedPages = Math.max(0, pages - PAGES_OF_A_SHORT_LIST);
      if (beganAt() < justPlacedShowFrom && !justPlaced.stream().allMatch(context.view()::isOpen)) {
        reload(justPlacedShowFrom);
      } else {
        complete();
      }
    }
  }
}
