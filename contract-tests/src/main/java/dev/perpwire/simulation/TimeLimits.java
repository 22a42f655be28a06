package dev.perpwire.simulation;

import dev.perpwire.CancelAllResult;
import dev.perpwire.FlattenResult;
import dev.perpwire.OrderNotFinalException;
import dev.perpwire.OutcomeUnknownException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;

/** Rule 7. A time limit is kept, and is used in full. */
final class TimeLimits implements Rule {
  /** For the delays of threads. */
  private static final Duration SLACK = Duration.ofMillis(100);

  private final World world;
  private final Scenario scenario;
  private final Set<Client> keyHasWorked = new HashSet<>();

  TimeLimits(World world) {
    this.world = world;
    scenario = world.scenario;
  }

  @Override
  public void onArrival(Arrival arrival) {
    String id = arrival.placedId().orElse(null);
    // Only the wall clock tells of a sleep, so nothing does if that is set back meanwhile.
    boolean cannotKnow = scenario.has(Trouble.SUSPENSION) && scenario.has(Trouble.SKEWED_CLOCK);
    if (id == null || world.placementOf(id).isEmpty() || cannotKnow) {
      return;
    }
    boolean inTime =
        world.calls.stream()
            .anyMatch(call ->
                call.order()
                    .filter(it ->
                        it.clientOrderId().orElseThrow().equals(id)
                            && arrival.sentAt() - call.startedAt
                                <= scenario.placementTimeout(it).plusMillis(2).toNanos())
                    .isPresent());
    world.require(
        inTime,
        Check.ORDER_LEAVES_IN_TIME,
        "the order %s left at %s s, after its deadline",
        id,
        Story.seconds(arrival.sentAt()));
  }

  @Override
  public void onCallEnded(Call call) {
    Duration taken = Duration.ofNanos(call.endedAt - call.startedAt);
    if (call.placed().isPresent()) {
      keyHasWorked.add(call.client);
    }
    boolean cutShort = call.givenUp || call.client.isClosed();
    if (call.action instanceof Action.Requote) {
      // The wait, sending, a search, the last reading, and a look at each cancel until its limit.
      requireKept(
          call,
          Scenario.CLOSING_TIMEOUT
              .plus(scenario.timeout())
              .plus(scenario.resolveTimeout().multipliedBy(2)),
          Check.CALLS_END);
    } else if (call.action instanceof Action.Place place && !call.isPart) {
      // Sending, then searching, and then reading the earlier order if this is a duplicate.
      Duration most =
          scenario
              .placementTimeout(place.order())
              .plus(scenario.timeout())
              .plus(scenario.resolveTimeout().multipliedBy(2));
      requireKept(call, most, Check.CALLS_END);
      world.require(
          cutShort
              || !(call.failure instanceof OutcomeUnknownException)
              || taken.compareTo(scenario.resolveTimeout()) >= 0,
          Check.DOUBT_USES_ITS_TIME,
          "%s gave up its search after %s",
          call,
          taken);
      world.reach(
          RareState.ORDER_TOO_LATE_TO_SEND,
          String.valueOf(call.failure).contains("placementTimeout"));
    } else if (call.action instanceof Action.AwaitFinal wait) {
      requireKept(call, wait.limit(), Check.WAIT_KEEPS_ITS_LIMIT);
      world.require(
          !(call.failure instanceof OrderNotFinalException)
              || cutShort
              || taken.compareTo(wait.limit()) >= 0,
          Check.WAIT_KEEPS_ITS_LIMIT,
          "%s gave up after %s",
          call,
          taken);
    } else if (call.action instanceof Action.Flatten
        || call.action instanceof Action.ClosePosition) {
      Duration limit =
          call.action instanceof Action.Flatten flatten ? flatten.limit() : Scenario.CLOSE_POSITION;
      requireKept(call, limit, Check.FLATTEN_KEEPS_ITS_LIMIT);
      if (!(call.result instanceof FlattenResult result && result.isFlat())) {
        requireUsed(call, limit, Check.FLATTEN_USES_ITS_TIME);
      }
    } else if (call.action instanceof Action.CancelAll
        || call.action instanceof Action.CancelEach) {
      judgeCancels(call);
    }
  }

  private void judgeCancels(Call call) {
    Duration limit = scenario.resolveTimeout();
    // Each order that it cancels starts the limit anew.
    int canceled =
        call.result instanceof CancelAllResult result
            ? result.canceled().size() + result.missed().size()
            : 0;
    requireKept(call, limit.multipliedBy(1L + canceled), Check.CANCEL_ALL_KEEPS_ITS_LIMIT);
    if (call.result instanceof CancelAllResult result && !result.isComplete()) {
      requireUsed(call, limit, Check.CANCEL_ALL_USES_ITS_TIME);
    }
  }

  private void requireUsed(Call call, Duration limit, Check check) {
    Duration taken = Duration.ofNanos(call.endedAt - call.startedAt);
    boolean keyNeverWorked =
        scenario.has(Trouble.REFUSED_KEY) && !keyHasWorked.contains(call.client);
    world.require(
        call.givenUp || call.client.isClosed() || keyNeverWorked || taken.compareTo(limit) >= 0,
        check,
        "%s gave up after %s of %s",
        call,
        taken,
        limit);
  }

  /** The calls of a process that has crashed never end. */
  @Override
  public void onStage(Stage stage, Client client) {
    if (stage == Stage.IDLE_OVER) {
      for (Call call : world.calls) {
        world.require(
            call.hasEnded() || call.client.process.isDead(),
            Check.CALLS_END,
            "%s has not ended",
            call);
      }
    }
  }

  private void requireKept(Call call, Duration limit, Check check) {
    world.require(
        call.age().compareTo(limit.plus(SLACK)) <= 0,
        check,
        "%s took %s, with a limit of %s",
        call,
        call.age(),
        limit);
  }
}
