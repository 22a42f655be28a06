package dev.perpwire.simulation;

import dev.perpwire.FeedState;
import dev.perpwire.Venue;
import dev.perpwire.internal.http.Stage;
import dev.perpwire.sandbox.internal.engine.Order;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Rule 8. What can be done does not wait for what cannot. It is judged while no fault strikes but
 * the one that lasts.
 */
final class Progress implements Rule {
  /** A failure is followed by a pause of up to 30 s. */
  static final Duration AFTERMATH = Duration.ofSeconds(30);

  private final World world;
  private final Ledger ledger;
  private final Duration fillsWithin;
  private final Duration wayOutWithin;
  private final Set<String> judgedFills = new HashSet<>();

  Progress(World world) {
    this.world = world;
    ledger = world.ledger;
    boolean scarce = world.scenario.hasAny(Trouble.SMALL_BUDGET, Trouble.BACKLOGS);
    fillsWithin = Duration.ofSeconds(scarce ? 90 : 20);
    wayOutWithin = Duration.ofSeconds(scarce ? 55 : 30);
  }

  @Override
  public void onStage(Stage stage, Client client) {
    if (stage == Stage.WAY_OUT) {
      long began = world.now();
      List<Order> open = ledger.open();
      Set<Ledger.Holding> held = ledger.held().keySet();
      world.time.after(
          wayOutWithin,
          () -> {
            if (world.isUndisturbedSince(began)) {
              world.reach(
                  RareState.FLATTEN_BESIDE_A_LASTING_OUTAGE,
                  world.outage.isPresent() && !held.isEmpty());
              open.forEach(this::requireCanceled);
              held.forEach(holding -> requireClosed(holding, began));
            }
          });
    }
  }

  @Override
  public void onLook(Client client) {
    if (judgedFills.size() == ledger.fills().size()) {
      return;
    }
    ledger
        .fills()
        .forEach(
            (id, fill) -> {
              long at = world.nanosOf(fill.time());
              if (world.hasPassed(fillsWithin, at)
                  && judgedFills.add(id)
                  && couldBeTold(client, at)) {
                world.require(
                    client.store.has(id),
                    Check.FILLS_DO_NOT_WAIT,
                    "fill %s is %d s old, and still untold",
                    id,
                    fillsWithin.toSeconds());
              }
            });
  }

  private boolean couldBeTold(Client client, long filledAt) {
    long since = filledAt - AFTERMATH.toNanos();
    return client.account.state() != FeedState.CLOSED
        && world.isUndisturbedSince(since)
        && world
            .outageSince(since)
            .filter(it -> it.isOf(Part.FILLS, Part.LISTING, Part.TIME) || it.contract() != null)
            .isEmpty();
  }

  private void requireCanceled(Order order) {
    // The venue's own cancel-all needs no list, but DOEX has none, and the brokers' spares stops.
    boolean needsList =
        world.scenario.venue() == Venue.DOEX
            || (order.terms().isStop() && !world.scenario.isEdgex());
    boolean isPossible =
        !isOut(
            it ->
                it.isOf(Part.CANCELING)
                    || (needsList && it.isOf(Part.OPEN_ORDERS))
                    || it.isOf(order.contract().name()));
    world.require(
        !order.isOpen() || !isPossible || Ledger.isProtectiveStop(order),
        Check.CANCELS_DO_NOT_WAIT,
        "%s is left after %d s of flatten, with %s out",
        Ledger.describe(order),
        wayOutWithin.toSeconds(),
        outage());
  }

  private void requireClosed(Ledger.Holding holding, long began) {
    // A resting closing order ties a position up, so closing can need a list and a cancel.
    boolean isTiedUp =
        ledger.open().stream()
            .anyMatch(
                it ->
                    it.terms().effect().reducesOnly()
                        && Ledger.Holding.closedBy(it).equals(holding));
    boolean isPossible =
        !isOut(
                it ->
                    it.isOf(Part.PLACING, Part.POSITIONS, Part.LISTING)
                        || (isTiedUp && it.isOf(Part.CANCELING, Part.OPEN_ORDERS))
                        || it.isOf(holding.symbol()))
            && !world.scenario.hasAny(Trouble.THIN_BOOKS, Trouble.HALTS);
    world.require(
        ledger.wasEmptySince(holding, began) || !isPossible,
        Check.CLOSES_DO_NOT_WAIT,
        "%s is left after %d s of flatten, with %s out",
        holding,
        wayOutWithin.toSeconds(),
        outage());
  }

  private boolean isOut(Predicate<Outage> what) {
    return world.outage.filter(what).isPresent();
  }

  private String outage() {
    return world.outage.map(Outage::toString).orElse("nothing");
  }
}
