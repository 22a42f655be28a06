package dev.perpwire.simulation;

import dev.perpwire.virtual.Network;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;

/** Sets a scenario's faults going, plays those of the process, and heals them all at the end. */
final class Faults {
  private final World world;
  private final Dice dice;
  private final RequestFaults requests;
  private final StreamFaults streams;
  private final MarketMoves market;

  Faults(World world) {
    this.world = world;
    dice = world.dice("process");
    market = new MarketMoves(world);
    requests = new RequestFaults(world, market.symbols());
    streams = new StreamFaults(world);
  }

  /** Runs a fault once or twice, at moments of the time in which faults come. */
  static void sometimes(World world, Dice dice, Runnable fault) {
    for (int times = dice.between(1, 2); times > 0; times--) {
      world.time.after(dice.millis(0, (int) world.scenario.faultsEnd().toMillis()), fault);
    }
  }

  static boolean areComing(World world) {
    return !world.hasPassed(world.scenario.faultsEnd(), 0);
  }

  List<String> symbols() {
    return market.symbols();
  }

  Network networkOf(Client client) {
    return new FaultyNetwork(world, client, requests, streams);
  }

  /** Faults of the fourth kind, but for restarts, which are the bot's own doing. */
  void strikeProcess(Supplier<Client> current) {
    Scenario scenario = world.scenario;
    if (scenario.has(Trouble.SKEWED_CLOCK)) {
      sometimes(world, dice, () -> stepClock(current.get()));
    }
    if (scenario.has(Trouble.PAUSES)) {
      sometimes(world, dice, () -> freeze(current.get(), /* suspend= */ false));
    }
    if (scenario.has(Trouble.SUSPENSION)) {
      sometimes(world, dice, () -> freeze(current.get(), /* suspend= */ true));
    }
  }

  void heal() {
    world.story.tell("fault", "everything is healed");
    world.heal();
    world.venue.readLag(Duration.ZERO);
    market.heal();
  }

  private void stepClock(Client client) {
    if (client.process.isSuspended()) {
      return; // Nothing runs on a sleeping machine that could set its clock.
    }
    Duration skew = dice.seconds(-90, 90);
    world.disturb(
        "the local clock jumps, and is ahead by " + skew.toMillis() + " ms", Duration.ZERO);
    client.process.skew(skew);
  }

  private void freeze(Client client, boolean suspend) {
    Duration length = dice.seconds(1, 50);
    if (client.process.isRunning()) {
      // The client sits out a ban by the monotonic clock, which a sleeping machine stops.
      long restOfBan = suspend ? Math.max(0, client.pausedUntil - world.now()) : 0;
      world.disturb(
          (suspend ? "the machine sleeps for " : "the process pauses for ")
              + length.toMillis()
              + " ms",
          length.plusNanos(restOfBan));
      client.freeze(length, suspend);
    }
  }
}
