package dev.perpwire.simulation;

import dev.perpwire.AbortedException;
import dev.perpwire.sandbox.internal.engine.Order;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;

/** Rule 3. A position that has a stop keeps one. */
final class Protection implements Rule {
  /** A few round trips. */
  private static final Duration BRIEFLY = Duration.ofSeconds(5);

  private final World world;
  private final Ledger ledger;

  /** Where the bot has asked for orders to be cancelled, what is missing may be its own doing. */
  private final List<Call> cancels = new ArrayList<>();

  Protection(World world) {
    this.world = world;
    ledger = world.ledger;
  }

  @Override
  public void onCall(Call call) {
    if (!(call.action instanceof Action.Place
        || call.action instanceof Action.PlaceWithExit
        || call.action instanceof Action.ReadBalances
        || call.action instanceof Action.ReadPositions)) {
      cancels.add(call);
    }
  }

  @Override
  public void onVenueOrder(Order order, boolean isNew) {
    if (Ledger.isProtectiveStop(order)
        && order.status() == Order.Status.CANCELED_BY_USER
        && !world.canceledByRivals.contains(order.id())) {
      long canceledAt = world.now();
      world.time.after(BRIEFLY, () -> judgeLoss(order, canceledAt));
    }
  }

  private void judgeLoss(Order stop, long canceledAt) {
    long since = canceledAt - world.scenario.cancelLandsWithin().toNanos();
    List<Call> suspects =
        cancels.stream().filter(it -> it.startedAt <= canceledAt && it.endedAt >= since).toList();
    if (suspects.stream().anyMatch(it -> it.action.cancels(stop))
        || wasTakenBack(stop, canceledAt)) {
      return;
    }
    boolean byFlatten = suspects.stream().anyMatch(it -> it.action instanceof Action.Flatten);
    boolean byReplace =
        suspects.stream()
            .anyMatch(it ->
                it.action instanceof Action.Replace replace && Ledger.isSame(replace.old(), stop));
    world.require(
        byFlatten || byReplace,
        Check.STOP_IS_LEFT_ALONE,
        "nobody asked to cancel %s",
        Ledger.describe(stop));

    Ledger.Holding holding = Ledger.Holding.closedBy(stop);
    boolean isCovered =
        ledger.wasEmptySince(holding, canceledAt)
            || ledger.orders().stream()
                .anyMatch(it ->
                    it.terms().isStop()
                        && it.terms().effect().reducesOnly()
                        && Ledger.Holding.closedBy(it).equals(holding)
                        && (it.isOpen() || it.createdAt() >= stop.updatedAt()));
    // No client can put a stop back through a request that is lost, or to a venue that takes none.
    boolean couldBeReplaced =
        world.isUndisturbedSince(canceledAt)
            && world.outage.isEmpty()
            && !world.scenario.has(Trouble.HALTS)
            && suspects.stream().noneMatch(it -> it.failure instanceof AbortedException);
    if (!byReplace || couldBeReplaced) {
      world.require(
          isCovered,
          byReplace ? Check.REPLACE_KEEPS_THE_STOP : Check.FLATTEN_KEEPS_THE_STOP,
          "%s is bare %d s after the cancel of %s",
          holding,
          BRIEFLY.toSeconds(),
          Ledger.describe(stop));
    }
  }

  /** A stop whose trigger was passed on its way does not count as placed. */
  private boolean wasTakenBack(Order stop, long canceledAt) {
    return !world.scenario.isEdgex()
        && world
            .placementOf(stop.terms().clientOrderId())
            .filter(it -> it.endedAt >= canceledAt || it.placed().isEmpty())
            .isPresent();
  }
}
