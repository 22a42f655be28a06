package dev.perpwire.internal.exit;

import dev.perpwire.AuthenticationException;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.Sweep;
import dev.perpwire.internal.value.Contracts;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Uses the venue's own cancel-all: once for a whole account, and again while orders cannot be
 * listed or single cancels go unanswered.
 */
final class Sweeps {
  /** How long the lists get, so that the result can name what was cancelled. */
  private static final Duration FOR_THE_LISTS = Duration.ofSeconds(2);

  private static final Duration APART = Duration.ofSeconds(2);

  private final Driver driver;
  private final Adapter adapter;
  private final OpenOrders orders;
  private final @Nullable Instrument contract;
  private final Sweep.Support support;
  private final Duration patience;
  private final Tries tries;
  private Sweep latest = new Sweep(null, false, Set.of());
  private boolean hasWorked;

  Sweeps(Driver driver, Adapter adapter, OpenOrders orders, OrderScope scope) {
    this.driver = driver;
    this.adapter = adapter;
    this.orders = orders;
    contract = scope.contract();
    support = scope.isNamed() ? Sweep.Support.NONE : adapter.orders().sweepSupport();
    patience = Durations.min(FOR_THE_LISTS, driver.timeLeft().dividedBy(2));
    tries = new Tries(driver);
  }

  void advance(Spared spared) {
    if (support == Sweep.Support.NONE || !tries.isDue() || !isCalledFor()) {
      return;
    }
    Optional<Set<String>> keepsStopsOn =
        spared.contractsThatKeepStops().filter(known -> support == Sweep.Support.WITH_STOPS);
    Sweep sweep = new Sweep(contract, keepsStopsOn.isPresent(), keepsStopsOn.orElse(Set.of()));
    latest = sweep;
    List<OpenOrder> reached =
        orders.open().stream().filter(it -> reaches(sweep, it.order())).toList();
    tries.begin();
    orders.write(
        reached,
        context -> adapter.orders().sweep(context, adapter.listing(), sweep),
        (order, failure) -> {},
        this::ended);
  }

  /** Single cancels wait briefly for the first sweep, which most likely saves them all. */
  boolean isAboutToReach(Order order) {
    return isFirstPending()
        ? mayReach(order) && !driver.hasPassed(patience, 0)
        : !tries.hasEndedOnce() && tries.isWorthWaitingFor() && reaches(latest, order);
  }

  boolean isFirstPending() {
    return support != Sweep.Support.NONE && contract == null && tries.begunAt() == Driver.NEVER;
  }

  boolean isBlind() {
    return orders.lists.isUnreadable(patience);
  }

  boolean hasWorked() {
    return hasWorked;
  }

  private boolean isCalledFor() {
    return (isFirstPending() && orders.lists.wholeSince() != Driver.NEVER)
        || isBlind()
        || orders.open().stream().anyMatch(this::goesUnanswered);
  }

  private boolean mayReach(Order order) {
    return order.triggerPrice().isEmpty() || support == Sweep.Support.WITH_STOPS;
  }

  /** A refusal with a code is about the order, which a sweep would not change. */
  private boolean goesUnanswered(OpenOrder order) {
    Tries cancels = order.cancels;
    return mayReach(order.order())
        && (cancels.fruitless() >= 2 || (cancels.fruitless() == 1 && driver.hasPassed(patience, 0)))
        && cancels
            .failure()
            .filter(it ->
                it.code().isEmpty()
                    || Failures.mayPass(it)
                    || it instanceof AuthenticationException)
            .isPresent();
  }

  private boolean reaches(Sweep sweep, Order order) {
    return order.triggerPrice().isEmpty()
        || (sweep.withStops() && !sweep.keepsStopsOn().contains(Contracts.idOf(order)));
  }

  private void ended(Optional<PerpwireException> failure) {
    if (failure.isPresent()) {
      tries.failed(failure.get());
    } else {
      hasWorked = true;
      tries.answered();
      tries.pause(APART);
    }
  }
}
