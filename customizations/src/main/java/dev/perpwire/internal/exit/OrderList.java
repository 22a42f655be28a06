package dev.perpwire.internal.exit;

import dev.perpwire.IncompleteListException;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.paging.PageSource;
import java.time.Duration;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** One of the venue's lists of open orders, read again and again, a page at a time. */
final class OrderList {
  private static final int MAX_PAGES = 50;
  private static final int PAGES_AT_CANCEL_RANK = 5;

  /** From this page on, one that brings nothing new ends the reading. */
  private static final int PAGES_OF_PATIENCE = 10;

  private static final int FRUITLESS_WHEN_UNREADABLE = 3;

  private final Driver driver;
  private final PageSource<Order> start;
  private final BiConsumer<Order, OrderList> onListed;
  private final Tries tries;
  private final ReadingPace pace;

  // The reading under way.
  private final Set<String> ids = new HashSet<>();
  private @Nullable PageSource<Order> nextPage;
  private long begunAt;
  private int pages;

  private long wholeFrom = Driver.NEVER;
  private long wholeUntil = Driver.NEVER;
  private long failedFrom = Driver.NEVER;
  private long unreadSince = Driver.NOT_YET;
  private @Nullable PerpwireException failure;

  OrderList(Driver driver, PageSource<Order> start, BiConsumer<Order, OrderList> onListed) {
    this.driver = driver;
    this.start = start;
    this.onListed = onListed;
    tries = new Tries(driver);
    pace = new ReadingPace(driver);
  }

  void advance(long wantedSince, boolean mayBegin, boolean expectsChange) {
    if (!tries.isDue()) {
      return;
    }
    if (nextPage == null && mayBegin && pace.take(wantedSince, expectsChange)) {
      nextPage = start;
      begunAt = driver.now();
      unreadSince = Math.min(unreadSince, begunAt);
      pages = 0;
      ids.clear();
    }
    if (nextPage != null) {
      Rank rank = ++pages <= PAGES_AT_CANCEL_RANK ? Rank.CANCEL : Rank.SEARCH;
      tries.send(rank, nextPage::fetch, this::read, this::fail);
    }
  }

  /** When the latest reading began. */
  long begunAt() {
    return begunAt;
  }

  /** When the last reading that reached the end began. */
  long wholeFrom() {
    return wholeFrom;
  }

  long wholeUntil() {
    return wholeUntil;
  }

  /** Whether a reading that began after that time has ended, well or badly. */
  boolean wasTriedSince(long time) {
    return Math.max(wholeFrom, failedFrom) > time;
  }

  boolean isWorthWaitingFor() {
    return nextPage != null && !driver.hasPassed(Tries.BRIEFLY, unreadSince);
  }

  /**
   * Slowness alone does not count, as it may be a wait for the budget. A hung request times out.
   */
  boolean isUnreadable(Duration patience) {
    return tries.fruitless() >= FRUITLESS_WHEN_UNREADABLE
        || (tries.fruitless() > 0 && driver.hasPassed(patience, unreadSince));
  }

  Optional<PerpwireException> failure() {
    return Optional.ofNullable(failure);
  }

  private void read(PageSource.Page<Order> page) {
    int before = ids.size();
    for (Order order : page.items()) {
      ids.add(order.id());
      onListed.accept(order, this);
    }
    nextPage = page.next();
    if (nextPage == null) {
      wholeFrom = begunAt;
      wholeUntil = driver.now();
      unreadSince = Driver.NOT_YET;
      failure = null;
      tries.startAfresh();
    } else if (pages == MAX_PAGES || (ids.size() == before && pages >= PAGES_OF_PATIENCE)) {
      tries.backOff();
      fail(new IncompleteListException(Failure.of("The list of open orders does not end")));
    } else if (ids.size() == before) {
      tries.backOff();
    }
  }

  private void fail(PerpwireException cause) {
    failure = cause;
    failedFrom = begunAt;
    nextPage = null;
    pace.repeat();
  }
}
