package dev.perpwire.simulation;

import dev.perpwire.sandbox.SandboxStreams;
import dev.perpwire.sandbox.StreamFault;
import dev.perpwire.sandbox.StreamFrame;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Faults of the third kind: frames that are lost, swapped or late, cut sockets and lagging reads.
 */
final class StreamFaults {
  /** The most by which the venue's reads trail its writes. */
  static final Duration LONGEST_LAG = Duration.ofMillis(1500);

  private final World world;
  private final Dice dice;
  private final int percent;
  private final List<StreamFault> mishaps = new ArrayList<>();
  private final Deque<Long> subscribedAt = new ArrayDeque<>();
  private long congestedFrom;
  private long congestedUntil;

  StreamFaults(World world) {
    this.world = world;
    dice = world.dice("streams");
    percent = dice.pick(List.of(2, 8, 25));
    Scenario scenario = world.scenario;
    if (scenario.has(Trouble.LOST_FRAMES)) {
      mishaps.addAll(
          List.of(
              StreamFault.skip(), StreamFault.skip(), StreamFault.repeat(), StreamFault.garble()));
    }
    if (scenario.has(Trouble.SWAPPED_FRAMES)) {
      mishaps.add(StreamFault.reorder());
    }
    if (scenario.has(Trouble.CONGESTION)) {
      Faults.sometimes(world, dice, this::congest);
    }
    if (scenario.has(Trouble.CUT_SOCKETS)) {
      Faults.sometimes(world, dice, this::cut);
      Faults.sometimes(world, dice, this::cut);
    }
    if (scenario.has(Trouble.LAGGING_READS)) {
      Duration lag = dice.millis(50, (int) LONGEST_LAG.toMillis());
      world.story.tell("fault", "reads lag by " + lag.toMillis() + " ms");
      world.venue.readLag(lag);
    }
    world.sandbox.streams().faults(this::faultFor);
  }

  /** On a congested link, each frame is later than the one before. */
  Duration delay() {
    long late = world.now() < congestedUntil ? 3 * (world.now() - congestedFrom) : 0;
    return Duration.ofNanos(late);
  }

  private Optional<StreamFault> faultFor(StreamFrame frame) {
    if (world.scenario.has(Trouble.SUBSCRIPTION_LIMIT) && isOneTooMany(frame)) {
      world.story.tell("fault", "a burst of subscriptions is cut");
      return Optional.of(StreamFault.drop());
    }
    Optional<StreamFault> fault =
        Faults.areComing(world) && dice.percent(percent) ? dice.pickAny(mishaps) : Optional.empty();
    fault.ifPresent(it -> world.disturb(it + " strikes a frame of " + frame, Scenario.MAX_SILENCE));
    return fault;
  }

  private boolean isOneTooMany(StreamFrame frame) {
    if (!frame.isSnapshot() || frame.kind() == StreamFrame.Kind.ACCOUNT) {
      return false;
    }
    subscribedAt.removeIf(at -> world.hasPassed(Duration.ofSeconds(1), at));
    subscribedAt.add(world.now());
    return subscribedAt.size() > 2;
  }

  private void congest() {
    Duration length = dice.seconds(3, 20);
    congestedFrom = world.now();
    congestedUntil = congestedFrom + length.toNanos();
    world.disturb("sockets are congested for " + length.toMillis() + " ms", length.multipliedBy(4));
  }

  private void cut() {
    SandboxStreams sockets = world.sandbox.streams();
    switch (dice.between(1, 5)) {
      case 1 -> strike("sockets are dropped", sockets::drop);
      case 2 -> strike("sockets are closed", sockets::closeAll);
      case 3 -> strike("sockets fall silent", sockets::stall);
      case 4 -> strike("subscriptions are forgotten", sockets::losePushes);
      default -> strike("listen keys expire", sockets::expireListenKeys);
    }
  }

  private void strike(String what, Runnable fault) {
    world.disturb(what, Duration.ofSeconds(45)); // A silent socket is found out only then.
    fault.run();
  }
}
