package dev.perpwire.internal.exit;

import static java.util.stream.Collectors.toSet;

import dev.perpwire.FlattenResult;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.session.OrderIntent;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.PositionKey;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.ProblemValue;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Cancels all orders in a scope, by every means that the venue offers. It is clear only after a
 * reading that is later than every write, this client's placements included.
 */
final class Cancellation {
  final OpenOrders orders;
  final OwnUnlistedOrders own;
  private final Driver driver;
  private final Adapter adapter;
  private final LookUps lookUps;
  private final boolean isNamed;
  private final Sweeps sweeps;
  private final FiredStops stops;
  private final DelistedOrders delisted;
  private final Set<String> lookedUp = new HashSet<>();
  private long placementsEndedAt = Driver.NOT_YET;

  @SuppressWarnings("NullAway") // No list is read before the constructor has returned.
  Cancellation(Driver driver, Adapter adapter, OrderScope scope, LookUps lookUps) {
    this.driver = driver;
    this.adapter = adapter;
    this.lookUps = lookUps;
    isNamed = scope.isNamed();
    orders = new OpenOrders(driver, adapter, scope.contract(), scope::has, this::listed);
    own = new OwnUnlistedOrders(driver, adapter, scope, lookUps, orders);
    stops = new FiredStops(driver, adapter, scope, lookUps, orders);
    sweeps = new Sweeps(driver, adapter, orders, scope);
    delisted = new DelistedOrders(driver, adapter, scope);
    own.takeIn();
  }

  /** To be told once the placements that were under way at the start have ended. */
  void placementsEnded() {
    placementsEndedAt = driver.now();
    own.takeIn();
    orders.readAfter(placementsEndedAt);
  }

  void advance(Spared spared) {
    own.advance();
    stops.advance();
    orders.readAfter(Math.max(own.lastChangeAt(), stops.lastChangeAt()));
    sweeps.advance(spared);
    // Cancels would shift the pages of the first reading, so that gets a moment to end.
    if (isNamed || orders.lists.wereAllTried() || driver.hasPassed(Tries.BRIEFLY, 0)) {
      orders.cancel(order -> !spared.has(order) && !sweeps.isAboutToReach(order));
    }
    delisted.advance();
    orders.read();
    orders.all().forEach(this::explain);
  }

  boolean isClear() {
    return orders.areAllGone()
        && !sweeps.isFirstPending()
        && delisted.isDone()
        && doubts().findAny().isEmpty();
  }

  boolean isBlind() {
    return sweeps.isBlind();
  }

  boolean hidesTheContract() {
    return delisted.hidesTheContract();
  }

  /** Whether it has seen a list or cancelled anything at all. */
  boolean hasReachedTheVenue() {
    return orders.lists.wholeSince() != Driver.NEVER
        || !orders.all().isEmpty()
        || sweeps.hasWorked();
  }

  /** The ids of the contracts on which an order may yet open a position. Empty if any may be. */
  Optional<Set<String>> contractsThatMayOpen() {
    if (placementsEndedAt == Driver.NOT_YET
        || (orders.lists.wholeSince() == Driver.NEVER && !sweeps.hasWorked())) {
      return Optional.empty();
    }
    Stream<String> listed =
        orders.open().stream()
            .map(OpenOrder::order)
            .filter(it -> !PositionKey.onlyReduces(it))
            .map(Contracts::idOf);
    Stream<String> unlisted =
        own.awaited()
            .filter(it -> it.effect() == OrderIntent.Effect.OPENS)
            .map(OrderIntent::symbol);
    return Optional.of(
        Stream.concat(listed, unlisted).map(adapter.listing()::idOf).collect(toSet()));
  }

  /** Why orders may be open that are not known to be. */
  Stream<PerpwireException> doubts() {
    Stream<PerpwireException> placements =
        placementsEndedAt == Driver.NOT_YET
            ? Stream.of(Failures.unknown("An order is still on its way to the venue", null))
            : Stream.empty();
    return Stream.of(
            orders.lists.failure().stream(),
            placements,
            own.doubts(),
            stops.doubts(),
            delisted.failures())
        .flatMap(reasons -> reasons);
  }

  List<FlattenResult.Problem> problems(Spared spared) {
    return Stream.concat(orders.problems(it -> !spared.has(it)), doubts().map(ProblemValue::of))
        .toList();
  }

  private void listed(Order order) {
    own.listed(order);
    stops.listed(order);
  }

  /** Tells a cancel that got no clear answer from a fill, if the venue will say. */
  private void explain(OpenOrder gone) {
    Order order = gone.order();
    if (gone.wasTried()
        && !gone.isExplained()
        && !gone.isOpen()
        && !adapter.orders().firesAsNewOrder(order)
        && lookedUp.add(order.id())) {
      lookUps.explain(Contracts.idOf(order), OrderKey.id(order.id()), orders::lookedUp);
    }
  }
}
