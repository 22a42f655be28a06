package dev.perpwire.simulation;

import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.Position;
import dev.perpwire.Side;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.sandbox.internal.engine.Contract;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Chooses what to do next from what its client tells it. With the seventh kind of fault it is rude.
 */
final class Bot {
  private final World world;
  private final Scenario scenario;
  private final Dice dice;
  private final Caller caller;
  private final OrderMaker maker;
  private final List<String> symbols;

  /** The orders that it has sent a cancel or a replace for. */
  private final Set<String> letGo = new HashSet<>();

  Bot(World world, List<String> symbols) {
    this.world = world;
    this.symbols = symbols;
    scenario = world.scenario;
    dice = world.dice("bot");
    caller = new Caller(world);
    maker = new OrderMaker(world, dice);
  }

  /** The time until it acts again. */
  Duration pause() {
    return dice.percent(25) ? dice.millis(0, 100) : dice.seconds(0, 8);
  }

  void openManyPositions(Client client) {
    symbols.forEach(symbol -> caller.start(client, new Action.Place(maker.market(symbol))));
  }

  void loseManyOrders(Client client) {
    IntStream.range(0, dice.between(5, 15))
        .forEach(i -> caller.start(client, new Action.Place(maker.toBeLost(anySymbol()))));
  }

  void act(Client client) {
    if (scenario.riskLimits().isPresent() && dice.percent(40)) {
      String symbol = anySymbol();
      IntStream.range(0, dice.between(4, 12)).forEach(_ -> caller.start(client, runaway(symbol)));
    }
    if (scenario.has(Trouble.BACKLOGS) && dice.percent(5)) {
      IntStream.range(0, dice.between(20, 80))
          .forEach(i -> caller.start(client, new Action.ReadBalances()));
    }
    if (scenario.has(Trouble.OVERLAPPING_CALLS) && dice.percent(8)) {
      for (Order order : knownOrders(client).stream().limit(15).toList()) {
        replace(letGo(order)).ifPresent(move -> caller.start(client, move));
      }
    }
    Action action = choose(client).orElseGet(this::opening);
    if (action instanceof Action.Replace move
        && scenario.has(Trouble.RIVAL_CANCELS)
        && dice.percent(40)) {
      world.time.after(dice.millis(0, 150), () -> cancelAsARival(move.old()));
    }
    if (scenario.has(Trouble.PRICE_GAPS) && dice.percent(30)) {
      action
          .toPlace()
          .ifPresent(order -> world.time.after(dice.millis(0, 400), () -> jumpPastTrigger(order)));
    }
    if (scenario.has(Trouble.OVERLAPPING_CALLS) && dice.percent(25)) {
      caller.start(client, action);
      caller.start(client, twinOf(action));
    } else if (scenario.has(Trouble.GIVING_UP) && dice.percent(25)) {
      caller.startAndGiveUp(
          client,
          action,
          dice.percent(60) ? dice.millis(0, 100) : dice.seconds(0, 10),
          dice.percent(50));
    } else if (dice.percent(15)) {
      caller.call(client, action);
    } else {
      caller.start(client, action);
    }
  }

  void flatten(Client client, Duration limit) {
    if (dice.percent(50)) {
      caller.call(client, new Action.Flatten(limit));
    } else {
      Call call = caller.start(client, new Action.Flatten(limit));
      world.time.runUntil(call::hasEnded, Scheduler.FOREVER);
    }
  }

  private Optional<Action> choose(Client client) {
    if (scenario.has(Trouble.INVALID_CALLS) && dice.percent(12)) {
      return Optional.of(new Action.Place(maker.invalid(anySymbol())));
    }
    if (scenario.has(Trouble.STALE_CALLS) && dice.percent(6)) {
      return maker.underAUsedId(anySymbol()).map(Action.Place::new);
    }
    List<Order> orders = knownOrders(client);
    Optional<Order> order = dice.pickAny(orders);
    Optional<Position> position = dice.pickAny(client.account.positions());
    int roll = dice.between(1, 100);
    if (roll <= 12) {
      return Optional.of(requote(anySymbol(), orders));
    }
    if (roll <= 37) {
      return Optional.empty();
    }
    if (roll <= 40) {
      return Optional.of(new Action.ReadPositions(dice.percent(50) ? null : anySymbol()));
    }
    if (roll <= 48) {
      return position.map(maker::takeProfit).map(Action.Place::new);
    }
    if (roll <= 58) {
      return position.flatMap(maker::stopLoss).map(Action.Place::new);
    }
    if (roll <= 72) {
      return order.map(this::letGo).flatMap(this::replace);
    }
    if (roll <= 82) {
      return order.map(this::letGo).map(Action.Cancel::new);
    }
    if (roll <= 86) {
      return order.map(
          any -> new Action.CancelEach(orders.stream().limit(4).map(this::letGo).toList()));
    }
    if (roll <= 88) {
      return Optional.of(new Action.CancelAllButStops());
    }
    if (roll <= 91) {
      return Optional.of(new Action.CancelAllOn(dice.percent(50) ? null : anySymbol()));
    }
    if (roll <= 94) {
      return position.map(Action.ClosePosition::new);
    }
    if (roll <= 98) {
      return order.map(it -> new Action.AwaitFinal(it, dice.seconds(1, 10)));
    }
    return Optional.of(new Action.Flatten(dice.seconds(1, 25)));
  }

  /** It gives most of the orders that it knows on that contract, stops included. */
  private Action requote(String symbol, List<Order> known) {
    List<Order> old =
        known.stream()
            .filter(it -> Names.first(it.symbol()).equals(Names.first(symbol)) && dice.percent(75))
            .limit(25)
            .toList();
    List<OrderRequest> quotes =
        old.stream()
            .flatMap(
                it -> it.clientOrderId().flatMap(world::placementOf).flatMap(Call::order).stream())
            .filter(Requotes::isQuote)
            .toList();
    return new Action.Requote(old, maker.ladder(symbol, quotes));
  }

  private Action runaway(String symbol) {
    if (dice.percent(25)) {
      return new Action.Place(maker.slipOfThePen(symbol));
    }
    return scenario.isEdgex() && dice.percent(25)
        ? maker.withExit(symbol)
        : new Action.Place(maker.opening(symbol));
  }

  private Action opening() {
    return scenario.isEdgex() && dice.percent(15)
        ? maker.withExit(anySymbol())
        : new Action.Place(maker.opening(anySymbol()));
  }

  /** It is slow to take up a contract's new name. */
  private String anySymbol() {
    String first = dice.pick(symbols);
    return dice.percent(50) ? first : world.names.present(first);
  }

  private void jumpPastTrigger(OrderRequest order) {
    if (order.triggerPrice().isPresent()) {
      Contract contract = world.ledger.market(order.symbol()).contract();
      BigDecimal beyond = order.side() == Side.BUY ? contract.tick() : contract.tick().negate();
      world.story.tell("market", contract.name() + " jumps past the trigger of a stop on its way");
      world.sandbox.setPrice(contract.name(), order.triggerPrice().get().add(beyond));
    }
  }

  private void cancelAsARival(Order named) {
    var order = world.ledger.order(named.id()).orElseThrow();
    if (order.isOpen()) {
      world.story.tell("market", "somebody else cancels order " + order.id());
      world.canceledByRivals.add(order.id());
      world.venue.book().cancel(order, world.sandbox.clock().millis());
    }
  }

  /** A second call on the same thing, at the same time. */
  private Action twinOf(Action action) {
    if (action instanceof Action.Replace first) {
      return dice.percent(60) ? replace(first.old()).orElseThrow() : new Action.Cancel(first.old());
    }
    if (action instanceof Action.Place first) {
      return new Action.CancelAllOn(dice.percent(50) ? null : first.order().symbol());
    }
    return action instanceof Action.PlaceWithExit || action instanceof Action.Requote
        ? new Action.CancelAllOn(null)
        : action;
  }

  private Optional<Action> replace(Order old) {
    return old.clientOrderId()
        .flatMap(world::placementOf)
        .flatMap(Call::order)
        .map(terms -> new Action.Replace(old, maker.moved(terms)));
  }

  private List<Order> knownOrders(Client client) {
    if (scenario.has(Trouble.STALE_CALLS) && dice.percent(30)) {
      return world.calls.stream().flatMap(call -> call.placed().stream()).toList();
    }
    return client.account.openOrders().stream().filter(it -> !letGo.contains(it.id())).toList();
  }

  private Order letGo(Order order) {
    letGo.add(order.id());
    return order;
  }
}
