package dev.perpwire.internal.exit;

import dev.perpwire.Order;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.ObjLongConsumer;
import java.util.function.Predicate;

/**
 * Looks single orders up, together where the venue allows it. Each is looked up at once, and then
 * again at pauses that grow with their number, until it is settled.
 */
final class LookUps {
  /** An order that is looked for, and what is to be done once it is found. */
  static final class LookUp {
    private final OrderAdapter.Wanted order;
    private final Rank firstRank;
    private final BooleanSupplier isWanted;
    private final ObjLongConsumer<Order> onFound;
    private int tries;
    private boolean isUnderWay;

    /** {@code onFound} also gets the time at which it was asked for. */
    LookUp(
        OrderAdapter.Wanted order,
        Rank firstRank,
        BooleanSupplier isWanted,
        ObjLongConsumer<Order> onFound) {
      this.order = order;
      this.firstRank = firstRank;
      this.isWanted = isWanted;
      this.onFound = onFound;
    }
  }

  private static final int AT_ONCE = 50;

  /** How long a call that is otherwise done waits to learn how an order ended. */
  private static final Duration FOR_THE_RECORD = Duration.ofSeconds(2);

  private static final Duration LONGEST_PAUSE = Duration.ofSeconds(10);

  private final Driver driver;
  private final Adapter adapter;
  private final List<LookUp> all = new ArrayList<>();
  private long allowedSince = Driver.NOT_YET;
  private long repeatAt;
  private int repeats;

  LookUps(Driver driver, Adapter adapter) {
    this.driver = driver;
    this.adapter = adapter;
  }

  void add(LookUp lookUp) {
    all.add(lookUp);
    repeats = 0;
    repeatAt = Math.min(repeatAt, driver.after(driver.backoff(1)));
  }

  /** Looks briefly for how an order ended. No verdict depends on that. */
  void explain(String symbol, OrderKey key, ObjLongConsumer<Order> onFound) {
    long addedAt = driver.now();
    AtomicBoolean hasEnded = new AtomicBoolean();
    add(
        new LookUp(
            new OrderAdapter.Wanted(adapter.listing().used(symbol), key, driver.elapsed()),
            Rank.SEARCH,
            () ->
                !hasEnded.get()
                    && !driver.hasPassed(FOR_THE_RECORD, Math.max(addedAt, allowedSince)),
            (found, askedAt) -> {
              hasEnded.set(!OpenOrders.canTrade(found));
              onFound.accept(found, askedAt);
            }));
  }

  boolean isIdle() {
    return all.stream().noneMatch(it -> it.isWanted.getAsBoolean());
  }

  void advance() {
    allowedSince = Math.min(allowedSince, driver.now());
    all.removeIf(it -> !it.isWanted.getAsBoolean());
    for (Rank rank : List.of(Rank.CLOSE, Rank.SEARCH)) {
      send(rank, it -> it.tries == 0 && it.firstRank == rank);
    }
    if (all.stream().anyMatch(it -> !it.isUnderWay) && driver.hasCome(repeatAt)) {
      send(Rank.SEARCH, it -> true);
    }
  }

  private void send(Rank rank, Predicate<LookUp> isDue) {
    List<LookUp> batch =
        all.stream()
            .filter(it -> !it.isUnderWay && isDue.test(it))
            .sorted(Comparator.comparingInt(it -> it.tries))
            .limit(Math.max(0, AT_ONCE - all.stream().filter(it -> it.isUnderWay).count()))
            .toList();
    if (batch.isEmpty()) {
      return;
    }
    Duration pause = driver.backoff(++repeats).multipliedBy(batch.size());
    repeatAt = driver.after(Durations.min(pause, LONGEST_PAUSE));
    long askedAt = driver.now();
    List<OrderAdapter.Wanted> wanted = batch.stream().map(it -> it.order).toList();
    var answers = adapter.orders().getEach(driver.context(rank), wanted).iterator();
    for (LookUp lookUp : batch) {
      lookUp.tries++;
      lookUp.isUnderWay = true;
      driver.await(
          answers.next(),
          found -> {
            lookUp.isUnderWay = false;
            lookUp.onFound.accept(found, askedAt);
          },
          notFound -> lookUp.isUnderWay = false);
    }
  }
}
