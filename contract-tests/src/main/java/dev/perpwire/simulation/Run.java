package dev.perpwire.simulation;

import dev.perpwire.Feed;
import dev.perpwire.FeedState;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.virtual.VirtualTime;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One seed from start to end: trade under faults, get out, heal, recover, rest and close. */
final class Run {
  /** Outlasts a silent socket's 45 s followed by the longest pause, and the longest ban. */
  static final Duration RECOVERY = Duration.ofSeconds(90);

  static final Duration IDLE = Duration.ofSeconds(60);
  private static final Duration AFTER_CLOSING = Duration.ofSeconds(20);
  private static final Duration LAST_FLATTEN = Duration.ofMinutes(2);

  /** How it went. */
  record Outcome(
      Scenario scenario,
      Map<Check, String> breaches,
      Set<RareState> reached,
      String digest,
      long cpuNanos) {}

  private final World world;
  private final VirtualTime time;
  private final Dice dice;
  private final Faults faults;
  private final Bot bot;
  private final Bookkeeper bookkeeper;
  private final FillStore store = new FillStore();
  private Client client;

  private Run(World world) {
    this.world = world;
    time = world.time;
    dice = world.dice("restarts");
    world.rules.addAll(
        List.of(
            new Verdicts(world),
            new Quantities(world),
            new Amendments(world),
            new Protection(world),
            new Triggers(world),
            new Exits(world),
            new Requotes(world),
            new Urgency(world),
            new Reports(world),
            new Events(world),
            new Freshness(world),
            new Spending(world),
            new TimeLimits(world),
            new Progress(world),
            new Recovery(world)));
    world.scenario.riskLimits().ifPresent(limits -> world.rules.add(new Risks(world, limits)));
    faults = new Faults(world);
    bot = new Bot(world, faults.symbols());
    bookkeeper = new Bookkeeper(world);
    client = new Client(world, 1, faults::networkOf, store);
  }

  /** {@code reader} gets the trace, line by line. */
  static Outcome of(long seed, @Nullable Consumer<String> reader) {
    long cpuBefore = cpuNanos();
    World world = new World(Scenario.of(seed), reader);
    world.story.tell("seed", world.scenario.toString());
    try {
      new Run(world).play();
    } catch (RuntimeException | VirtualTime.Stuck e) {
      world.crashed(e);
    }
    return new Outcome(
        world.scenario,
        world.breaches,
        world.reached,
        world.story.digest(),
        cpuNanos() - cpuBefore);
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private void play() {
    time.every(Duration.ofMillis(500), world.venue::tick);
    time.every(Duration.ofSeconds(1), () -> client.look());
    faults.strikeProcess(() -> client);
    trade();

    if (world.scenario.has(Trouble.RESTARTS) && dice.percent(60)) {
      restart(); // As an operator's would, this client gets out without knowing the venue.
    }
    if (world.scenario.has(Trouble.MANY_DOUBTS)) {
      bot.loseManyOrders(client);
      pass(dice.seconds(0, 25));
    }

    enter(Rule.Stage.WAY_OUT);
    bot.flatten(client, Scenario.WAY_OUT);

    time.advance(Scenario.TRADING.plus(Scenario.WAY_OUT).minus(time.elapsed()).plusMillis(1));
    time.runUntil(world::isUndisturbed, Scheduler.FOREVER);
    faults.heal();
    if (client.account.state() == FeedState.CLOSED) {
      restart(); // As an operator would, whose key was refused at the start.
    }
    time.runUntil(client::isLive, RECOVERY.plus(ShortPages.timeToRead(world)));
    enter(Rule.Stage.RECOVERED);

    time.runUntil(
        () -> world.calls.stream().allMatch(it -> it.hasEnded() || it.client.isClosed()),
        LAST_FLATTEN);
    bot.flatten(client, LAST_FLATTEN);
    bookkeeper.closeTheBooks(client);
    enter(Rule.Stage.IDLE);
    time.advance(IDLE);

    enter(Rule.Stage.IDLE_OVER);
    client.feeds.forEach(Feed::close);
    client.account.close();
    time.advance(AFTER_CLOSING);

    enter(Rule.Stage.FEEDS_CLOSED);
    client.close();
    time.advance(AFTER_CLOSING);
    enter(Rule.Stage.END);
  }

  private void trade() {
    if (world.scenario.has(Trouble.MANY_POSITIONS)) {
      bot.openManyPositions(client);
    }
    while (time.elapsed().compareTo(Scenario.TRADING) < 0) {
      bookkeeper.act(client);
      bot.act(client);
      pass(bot.pause());
      if (world.scenario.has(Trouble.RESTARTS) && Faults.areComing(world) && dice.percent(6)) {
        restart();
      }
    }
  }

  /** By a crash, or by closing the client with its calls under way. */
  private void restart() {
    Duration down = dice.seconds(0, 10);
    boolean crashes = dice.percent(50);
    world.disturb(
        "the process "
            + (crashes ? "crashes" : "closes its client")
            + ", and is back in "
            + down.toMillis()
            + " ms",
        down);
    if (crashes) {
      client.crash();
    } else {
      client.close();
    }
    pass(down.plusMillis(100));
    store.loseLast(crashes ? dice.between(0, 3) : 0);
    client = new Client(world, client.number + 1, faults::networkOf, store);
  }

  /** The bot lives in the process, so it does nothing while that is frozen. */
  private void pass(Duration span) {
    time.advance(span);
    time.runUntil(() -> !client.process.isFrozen(), Scheduler.FOREVER);
  }

  private void enter(Rule.Stage stage) {
    world.story.tell("stage", stage.name());
    world.rules.forEach(rule -> rule.onStage(stage, client));
  }
}
