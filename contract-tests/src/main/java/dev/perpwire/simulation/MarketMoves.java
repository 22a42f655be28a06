package dev.perpwire.simulation;

import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.internal.engine.Market;
import dev.perpwire.sandbox.internal.engine.Order;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The other traders, and faults of the fifth kind: gaps, thin books, halts, new contracts and
 * names.
 */
final class MarketMoves {
  private final World world;
  private final Sandbox sandbox;
  private final Dice dice;
  private final List<String> symbols = new ArrayList<>();

  MarketMoves(World world) {
    this.world = world;
    sandbox = world.sandbox;
    dice = world.dice("market");
    Scenario scenario = world.scenario;
    sandbox.setBalance(sandbox.asset(), BigDecimal.valueOf(dice.percent(20) ? 5_000 : 5_000_000));
    trade(sandbox.symbol());
    scenario.coins().forEach(this::list);
    world.time.every(Duration.ofMillis(1700), this::step);
    if (scenario.has(Trouble.PRICE_GAPS)) {
      Faults.sometimes(world, dice, this::gap);
    }
    if (scenario.has(Trouble.HALTS)) {
      Faults.sometimes(world, dice, this::halt);
    }
    if (scenario.has(Trouble.NEW_CONTRACTS)) {
      Faults.sometimes(world, dice, () -> list(Scenario.Coin.draw("N" + symbols.size(), dice)));
    }
    if (scenario.has(Trouble.NEW_NAMES) && scenario.isEdgex()) {
      Faults.sometimes(world, dice, this::rename);
    }
    if (scenario.has(Trouble.BACKLOGS)) {
      Faults.sometimes(
          world, dice, () -> IntStream.range(0, dice.between(20, 150)).forEach(i -> fillPart(1)));
    }
  }

  /** The contracts that the bot trades, the one whose book it follows first. */
  List<String> symbols() {
    return symbols;
  }

  void heal() {
    for (Market market : world.ledger.markets()) {
      if (market.status() != Market.Status.TRADING) {
        sandbox.resume(market.contract().name());
      }
    }
    symbols.forEach(this::deepen);
  }

  private void list(Scenario.Coin coin) {
    String symbol = sandbox.addContract(coin.name(), coin.price(), coin.tick(), coin.lot());
    world.story.tell("market", symbol + " is listed: " + coin);
    trade(symbol);
  }

  private void rename() {
    String symbol = dice.pick(symbols);
    world.story.tell("market", symbol + " is now called " + world.names.rename(symbol));
  }

  private void trade(String symbol) {
    symbols.add(symbol);
    if (world.scenario.has(Trouble.THIN_BOOKS)) {
      sandbox.setDepth(symbol, dice.between(1, 3), lots(symbol, dice.between(5, 40)));
    } else {
      deepen(symbol);
    }
  }

  private void deepen(String symbol) {
    sandbox.setDepth(symbol, Client.BOOK_DEPTH + 1, lots(symbol, 5_000));
  }

  private void step() {
    move(symbols.get(0), dice.between(-8, 8));
    if (symbols.size() > 1) {
      move(symbols.get(dice.between(1, symbols.size() - 1)), dice.between(-8, 8));
    }
    if (dice.percent(12)) {
      fillPart(dice.between(1, 20));
    }
  }

  private void move(String symbol, int ticks) {
    Market market = world.ledger.market(symbol);
    BigDecimal price =
        market.price().add(market.contract().tick().multiply(BigDecimal.valueOf(ticks)));
    world.story.show("market", () -> symbol + " moves to " + price.toPlainString());
    sandbox.setPrice(symbol, price);
  }

  private void gap() {
    Market market = world.ledger.market(dice.pick(symbols));
    int ticks = market.price().divideToIntegralValue(market.contract().tick()).intValue();
    move(market.contract().name(), ticks * dice.between(-15, 15) / 100);
  }

  private void halt() {
    String symbol = dice.pick(symbols);
    Duration length = dice.seconds(2, 30);
    if (world.ledger.market(symbol).status() == Market.Status.TRADING) {
      world.story.tell("fault", symbol + " is halted for " + length.toMillis() + " ms");
      sandbox.halt(symbol);
      world.time.after(
          length,
          () -> {
            if (world.outage.filter(it -> it.isOf(symbol)).isEmpty()) {
              sandbox.resume(symbol);
            }
          });
    }
  }

  private void fillPart(int lots) {
    List<Order> resting =
        world.ledger.open().stream()
            .filter(it ->
                !it.awaitsTrigger()
                    && world.ledger.market(it.contract().name()).status() == Market.Status.TRADING)
            .toList();
    dice.pickAny(resting)
        .ifPresent(it ->
            sandbox.fill(
                Long.toString(it.id()), it.remaining().min(lots(it.contract().name(), lots))));
  }

  private BigDecimal lots(String symbol, int count) {
    return world.ledger.market(symbol).contract().step().multiply(BigDecimal.valueOf(count));
  }
}
