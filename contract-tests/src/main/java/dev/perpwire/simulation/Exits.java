package dev.perpwire.simulation;

import static java.util.stream.Collectors.toSet;

import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Rule 3 for attached exits: the venue has them as asked, and they show as protective stops. */
final class Exits implements Rule {
  private final World world;

  Exits(World world) {
    this.world = world;
  }

  @Override
  public void onVenueOrder(Order order, boolean isNew) {
    world.reach(RareState.EXIT_BECAME_AN_ORDER, order.parent().isPresent());
    world
        .placementOf(order.terms().clientOrderId())
        .filter(call -> isNew && call.action instanceof Action.Place)
        .flatMap(Call::order)
        .ifPresent(asked ->
            world.require(
                triggers(
                        Stream.concat(
                            asked.attachedStopLoss().stream(), asked.attachedTakeProfit().stream()))
                    .equals(
                        triggers(order.terms().legs().stream().map(leg -> leg.trigger().price()))),
                Check.EXITS_ARE_ATTACHED,
                "%s has other exits than %s",
                Ledger.describe(order),
                asked));
  }

  @Override
  public void onHeard(Client client, Object value) {
    if (value instanceof dev.perpwire.Order heard) {
      Optional<String> parent =
          world.ledger.order(heard.id()).flatMap(Order::parent).map(it -> Long.toString(it.id()));
      world.require(
          heard.parentOrderId().equals(parent)
              && (parent.isEmpty() || heard.reduceOnly().orElse(false)),
          Check.EXITS_NAME_THEIR_PARENT,
          "%s has the parent %s",
          heard,
          parent);
    }
  }

  private static Set<BigDecimal> triggers(Stream<BigDecimal> prices) {
    return prices.map(BigDecimal::stripTrailingZeros).collect(toSet());
  }
}
