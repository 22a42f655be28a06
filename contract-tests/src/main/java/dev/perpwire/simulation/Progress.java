package dev.perpwire.simulation;

import dev.perpwire.FeedState;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.Venue;
import dev.perpwire.internal.session.OwnOrders;
import dev.perpwire.sandbox.internal.Operation;
import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Rule 8. What can be done does not wait for what cannot. It is judged while no fault strikes but
 * the one that lasts.
 */
final class Progress implements Rule {
  /** A failure is followed by a pause of up to 30 s. */
  static final Duration AFTERMATH = Duration.ofSeconds(30);

  /** docs/getting-out.md states this, and the time that the rate limit adds. */
  private static final Duration WAY_OUT_WITHIN = Duration.ofSeconds(10);

  /** The half minute of a failing catch-up, and the time to begin it. */
  private static final Duration HOLD = Duration.ofSeconds(40);

  /** The part of the budget that a read for fills may use. */
  private static final double READS_SHARE = 0.85;

  private static final BigDecimal NEAR = new BigDecimal("0.0025");

  private final World world;
  private final Ledger ledger;

  private final Set<String> judgedFills = new HashSet<>();
  private Duration wayOutWithin = WAY_OUT_WITHIN;
  private long began;
  private final Map<Long, Integer> spentByWindow = new HashMap<>();

  /** The end of the last window in which the client has spent all that reads may have. */
  private long spentUntil = Long.MIN_VALUE;

  Progress(World world) {
    this.world = world;
    ledger = world.ledger;
  }

  @Override
  public void onArrival(Arrival arrival) {
    Scenario.Limit limit = world.scenario.requests();
    long length = limit.window().toMillis();
    long window = world.sandbox.clock().millis() / length;
    int weight = world.operationOf(arrival).map(Operation::weight).orElse(0);
    // After a jump of its clock, the client may take two windows for one.
    int spent =
        spentByWindow.merge(window, weight, Integer::sum)
            + (world.scenario.has(Trouble.SKEWED_CLOCK)
                ? spentByWindow.getOrDefault(window - 1, 0)
                : 0);
    if (spent >= limit.amount() * READS_SHARE) {
      spentUntil = world.nanosOf((window + 1) * length);
    }
  }

  @Override
  public void onStage(Stage stage, Client client) {
    if (stage == Stage.WAY_OUT) {
      began = world.now();
      List<Order> open = ledger.open();
      Set<Ledger.Holding> held = ledger.held().keySet();
      wayOutWithin = WAY_OUT_WITHIN.plus(waitForBudget(held.size()));
      world.time.after(
          wayOutWithin,
          () -> {
            if (world.isUndisturbedSince(began)) {
              world.reach(
                  RareState.CLOSED_STOCK_WAS_LEFT,
                  held.stream()
                      .anyMatch(holding ->
                          isOut(it ->
                              it.isOf(holding.symbol())
                                  && it.manner() == Outage.Manner.CLOSED_STOCK)));
              world.reach(
                  RareState.FLATTEN_BESIDE_A_LASTING_OUTAGE,
                  world.outage.isPresent() && !held.isEmpty());
              open.forEach(this::requireCanceled);
              held.forEach(
                  holding -> world.time.after(forGrowth(holding), () -> requireClosed(holding)));
            }
          });
    }
  }

  /** The rest of a window that is spent already, and the windows that the closing orders need. */
  private Duration waitForBudget(int positions) {
    Scenario scenario = world.scenario;
    Scenario.Limit orders = scenario.orders();
    Duration forOrders = orders.window().multipliedBy(2L * positions / orders.amount());
    boolean mayBeSpent = scenario.isScarce() || scenario.has(Trouble.MANY_DOUBTS);
    // A small budget pays for the cancel that frees a position in one window, and its close in the
    // next.
    boolean isAnyTiedUp =
        !scenario.isEdgex()
            && ledger.open().stream()
                .anyMatch(it -> it.terms().effect().reducesOnly() && !it.terms().isStop());
    int windows =
        (mayBeSpent ? 1 : 0) + (isAnyTiedUp && scenario.has(Trouble.SMALL_BUDGET) ? 1 : 0);
    return forOrders.plus(scenario.requests().window().multipliedBy(windows));
  }

  @Override
  public void onCallEnded(Call call) {
    if (!(call.action instanceof Action.Flatten flatten)
        || flatten.limit().compareTo(Scenario.WAY_OUT) < 0
        || !world.isUndisturbedSince(call.startedAt)
        || world.scenario.isScarce()
        || world.scenario.hasAny(
            Trouble.MANY_DOUBTS, Trouble.LATE_REQUESTS, Trouble.LOST_REQUESTS, Trouble.LOST_REPLIES)
        || world.isOut(
            call.startedAt,
            Part.CANCELING,
            Part.POSITIONS,
            Part.BALANCES,
            Part.PLACING,
            Part.LOOK_UPS)
        || (world.isOut(call.startedAt, Part.OPEN_ORDERS) && !world.scenario.isEdgex())) {
      return;
    }
    long since = world.now() - WAY_OUT_WITHIN.toNanos();
    for (Order stop : ledger.open()) {
      Ledger.Holding holding = Ledger.Holding.closedBy(stop);
      world.require(
          ledger.held().containsKey(holding)
              || ledger.hasChangedSince(holding, since)
              || ledger.held().containsKey(new Ledger.Holding(holding.symbol(), !holding.isLong()))
              || world.outage.filter(it -> it.isOf(holding.symbol())).isPresent()
              || mayYetOpen(holding, since),
          Check.NEEDLESS_STOPS_GO,
          "%s has outlived its position, with %s out",
          Ledger.describe(stop),
          outage());
    }
  }

  /** A stop rightly stays while an order of unknown outcome can still open its position. */
  private boolean mayYetOpen(Ledger.Holding holding, long at) {
    return world.calls.stream()
        .filter(it -> it.failure instanceof OutcomeUnknownException)
        .filter(it -> it.endedAt > at - OwnOrders.APPEARS_WITHIN.toNanos())
        .flatMap(it -> it.order().stream())
        .anyMatch(it -> !it.reduceOnly() && Names.first(it.symbol()).equals(holding.symbol()));
  }

  @Override
  public void onLook(Client client) {
    if (judgedFills.size() == ledger.fills().size()) {
      return;
    }
    Duration fillsWithin = fillsWithin(client);
    ledger
        .fills()
        .forEach((id, fill) -> {
          long at = world.nanosOf(fill.time());
          if (world.hasPassed(fillsWithin, at) && judgedFills.add(id) && couldBeTold(client, at)) {
            world.require(
                client.store.has(id),
                Check.FILLS_DO_NOT_WAIT,
                "fill %s is %d ms old, and still untold",
                id,
                fillsWithin.toMillis());
          }
        });
  }

  /**
   * docs/live-account.md states these. Only edgeX's pushes need no budget, once it has caught up.
   */
  private Duration fillsWithin(Client client) {
    Scenario scenario = world.scenario;
    boolean isPushed =
        scenario.venue() != Venue.DOEX
            && !world.isOut(world.now() - AFTERMATH.toNanos(), Part.SOCKETS);
    if ((scenario.isScarce() || scenario.hasAny(Trouble.SHORT_PAGES, Trouble.MANY_DOUBTS))
        && !(isPushed && scenario.isEdgex() && client.wasAccountLive())) {
      return Duration.ofSeconds(90).plus(ShortPages.timeToRead(world));
    }
    Duration lag = scenario.has(Trouble.LAGGING_READS) ? StreamFaults.LONGEST_LAG : Duration.ZERO;
    return Duration.ofSeconds(isPushed ? 2 : 5).plus(lag);
  }

  private boolean couldBeTold(Client client, long filledAt) {
    long since = filledAt - AFTERMATH.toNanos();
    return client.account.state() != FeedState.CLOSED
        && world.isUndisturbedSince(since)
        && (filledAt > spentUntil || world.scenario.isScarce() || world.scenario.isEdgex())
        && world.outageSince(since).filter(it -> hidesFill(it, client, filledAt)).isEmpty();
  }

  private boolean hidesFill(Outage outage, Client client, long filledAt) {
    if (!outage.isOf(Part.FILLS)) {
      return outage.isOf(Part.LISTING, Part.TIME) || outage.contract() != null;
    }
    // A catch-up that fails holds fills for half a minute.
    boolean mayBeHeld = !client.wasAccountLive() && filledAt - client.startedAt < HOLD.toNanos();
    if (outage.manner() != Outage.Manner.LATER_PAGES_FAIL) {
      return mayBeHeld || !world.scenario.isEdgex();
    }
    long sinceMillis = world.sandbox.clock().millis() - 2 * fillsWithin(client).toMillis();
    boolean isOnFirstPage =
        ledger.fills().values().stream().filter(it -> it.time() >= sinceMillis).count()
            <= ShortPages.ROWS;
    world.reach(RareState.FILL_BESIDE_A_FAILING_PAGE, isOnFirstPage);
    return mayBeHeld || !(isOnFirstPage || world.scenario.isEdgex());
  }

  private void requireCanceled(Order order) {
    // The venue's own cancel-all needs no list, but DOEX has none, and the brokers' spares stops.
    boolean needsList =
        world.scenario.venue() == Venue.DOEX
            || (order.terms().isStop() && !world.scenario.isEdgex());
    boolean isPossible =
        !isOut(it ->
            it.isOf(Part.CANCELING)
                || (needsList && it.isOf(Part.OPEN_ORDERS))
                || (it.isOf(order.contract().name()) && it.manner() == Outage.Manner.FAILS));
    world.require(
        !order.isOpen() || !isPossible || Ledger.isProtectiveStop(order),
        Check.CANCELS_DO_NOT_WAIT,
        "%s is left after %d s of flatten, with %s out",
        Ledger.describe(order),
        wayOutWithin.toSeconds(),
        outage());
  }

  /**
   * What fills after the way out has begun takes another reading and another close, and on a small
   * budget their window.
   */
  private Duration forGrowth(Ledger.Holding holding) {
    boolean hasGrown =
        ledger.fills().values().stream()
            .anyMatch(it ->
                world.nanosOf(it.time()) > began
                    && it.closed().compareTo(it.quantity()) < 0
                    && holding.equals(
                        new Ledger.Holding(
                            it.order().contract().name(), it.order().terms().isBuy())));
    return hasGrown && world.scenario.has(Trouble.SMALL_BUDGET)
        ? world.scenario.requests().window()
        : Duration.ZERO;
  }

  private void requireClosed(Ledger.Holding holding) {
    // On the brokers a resting closing order ties a position up, so closing can need a cancel.
    long flattenEnded = began + Scenario.WAY_OUT.toNanos();
    boolean isTiedUp =
        !world.scenario.isEdgex()
            && ledger.orders().stream()
                .filter(it -> it.isOpen() || world.nanosOf(it.updatedAt()) > flattenEnded)
                .anyMatch(it ->
                    it.terms().effect().reducesOnly()
                        && !it.terms().isStop()
                        && Ledger.Holding.closedBy(it).equals(holding));
    boolean isPossible =
        !isOut(it -> hides(it, holding) || refuses(it, holding) || (isTiedUp && keepsTiedUp(it)))
            && !world.scenario.hasAny(Trouble.THIN_BOOKS, Trouble.HALTS);
    world.require(
        ledger.wasEmptySince(holding, began) || !isPossible,
        Check.CLOSES_DO_NOT_WAIT,
        "%s is left after %d s of flatten, with %s out",
        holding,
        Duration.ofNanos(world.now() - began).toSeconds(),
        outage());
  }

  private boolean hides(Outage outage, Ledger.Holding holding) {
    return outage.isOf(Part.POSITIONS)
        && (outage.manner() == Outage.Manner.FAILS
            || holding.symbol().equals(world.sandbox.symbol()));
  }

  /** On edgeX an order is signed with figures from the listing. */
  private boolean refuses(Outage outage, Ledger.Holding holding) {
    return outage.isOf(Part.PLACING)
        || (outage.isOf(Part.LISTING) && world.scenario.isEdgex())
        || (outage.isOf(holding.symbol())
            && (outage.manner() != Outage.Manner.CLOSED_STOCK || isOutOfRange(holding)));
  }

  /** A closed stock whose price has left the allowed range cannot be traded at all. */
  private boolean isOutOfRange(Ledger.Holding holding) {
    return ledger.markets().stream()
        .filter(it -> it.contract().name().equals(holding.symbol()))
        .anyMatch(it ->
            it.price().multiply(BigDecimal.ONE.add(NEAR)).compareTo(it.closedLimit(true)) > 0
                || it.price()
                        .multiply(BigDecimal.ONE.subtract(NEAR))
                        .compareTo(it.closedLimit(false))
                    < 0);
  }

  private boolean keepsTiedUp(Outage outage) {
    return outage.isOf(Part.CANCELING)
        || (outage.isOf(Part.OPEN_ORDERS) && world.scenario.venue() == Venue.DOEX);
  }

  private boolean isOut(Predicate<Outage> what) {
    return world.outageSince(began).filter(what).isPresent();
  }

  private String outage() {
    return world.outageSince(began).map(Outage::toString).orElse("nothing");
  }
}
