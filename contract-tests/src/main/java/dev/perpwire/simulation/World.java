package dev.perpwire.simulation;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.OrderRequest;
import dev.perpwire.sandbox.Sandbox;
import dev.perpwire.sandbox.VirtualSandbox;
import dev.perpwire.sandbox.internal.Document;
import dev.perpwire.sandbox.internal.Operation;
import dev.perpwire.virtual.VirtualTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What all parts of one run share: the time, the venue and its ledger, and what has been found. */
final class World {
  private static final Instant START = Instant.parse("2026-01-05T10:00:07Z");
  private static final Duration LONGEST_RUN = Duration.ofHours(1);

  final VirtualTime time = new VirtualTime(START, LONGEST_RUN);
  final Scenario scenario;
  final Story story;
  final VirtualSandbox venue;
  final Sandbox sandbox;
  final Ledger ledger;
  final Names names = new Names();
  final List<Rule> rules = new ArrayList<>();

  /** Every call of the bot's, oldest first. */
  final List<Call> calls = new ArrayList<>();

  /** The first breach of each check. */
  final Map<Check, String> breaches = new LinkedHashMap<>();

  final Set<RareState> reached = EnumSet.noneOf(RareState.class);

  /** The ids of the orders that somebody else than the bot has cancelled. */
  final Set<Long> canceledByRivals = new HashSet<>();

  /** What stays broken until the venue is healed. */
  Optional<Outage> outage = Optional.empty();

  private final Map<String, Operation> operations;
  private final Map<String, Call> placements = new HashMap<>();
  private Optional<Outage> healedOutage = Optional.empty();
  private long healedAt;
  private long disturbedUntil = Long.MIN_VALUE;

  World(Scenario scenario, @Nullable Consumer<String> reader) {
    this.scenario = scenario;
    String document = scenario.venue().name().toLowerCase(Locale.ROOT).replace('_', '-');
    operations =
        Document.load(document).operations().stream()
            .collect(Collectors.toMap(Operation::id, it -> it));
    story = new Story(time, reader);
    venue = new VirtualSandbox(scenario.sandbox().clock(time.clock()), this::crashed);
    sandbox = venue.sandbox();
    ledger = new Ledger(this, venue.book());
  }

  Dice dice(String purpose) {
    return new Dice(scenario.seed(), purpose);
  }

  long now() {
    return time.nanos();
  }

  /** A time of the ledger's, as {@link #now} would have given it. */
  long nanosOf(long venueMillis) {
    return TimeUnit.MILLISECONDS.toNanos(venueMillis - START.toEpochMilli());
  }

  /** Empty for a handshake. */
  Optional<Operation> operationOf(Arrival arrival) {
    return Optional.ofNullable(operations.get(arrival.request().operationId()));
  }

  Instant start() {
    return START;
  }

  boolean hasPassed(Duration span, long sinceNanos) {
    return now() - sinceNanos > span.toNanos();
  }

  void begin(Call call) {
    calls.add(call);
    call.order()
        .flatMap(OrderRequest::clientOrderId)
        .ifPresent(id -> placements.putIfAbsent(id, call));
    rules.forEach(rule -> rule.onCall(call));
  }

  /** The first call that used this client id. Empty for an order of the client's own making. */
  Optional<Call> placementOf(String clientOrderId) {
    return Optional.ofNullable(placements.get(clientOrderId));
  }

  /** A fault that passes has struck, and may be felt for this long. */
  void disturb(String what, Duration feltFor) {
    story.tell("fault", what);
    disturbedUntil = Math.max(disturbedUntil, now() + feltFor.toNanos());
  }

  /** Nothing at all has stood in a request's way. */
  boolean isCalmSince(long nanos) {
    return isSoundSince(nanos) && !scenario.isScarce() && !scenario.has(Trouble.LAGGING_READS);
  }

  /** No fault has struck, and no outage lasts. The budget may be short. */
  boolean isSoundSince(long nanos) {
    return isUndisturbedSince(nanos) && outageSince(nanos).isEmpty();
  }

  boolean isUndisturbed() {
    return isUndisturbedSince(now());
  }

  boolean isUndisturbedSince(long nanos) {
    return disturbedUntil < nanos;
  }

  /** The lasting outage, if there is one or was at that time. */
  Optional<Outage> outageSince(long nanos) {
    return nanos <= healedAt ? healedOutage.or(() -> outage) : outage;
  }

  boolean isOut(long sinceNanos, Part... any) {
    return outageSince(sinceNanos).filter(it -> it.isOf(any)).isPresent();
  }

  void heal() {
    healedOutage = outage;
    healedAt = now();
    outage = Optional.empty();
  }

  /** A breach is recorded and not thrown, as the client would catch it. */
  @SuppressWarnings("AnnotateFormatMethod") // That annotation is no dependency of ours.
  void require(boolean holds, Check check, String breach, @Nullable Object... values) {
    if (!holds && !breaches.containsKey(check)) {
      String text = String.format(Locale.ROOT, breach, values);
      breaches.put(check, "at " + Story.seconds(now()) + " s, " + text);
      story.show("BROKEN", () -> check + ": " + text);
    }
  }

  void reach(RareState state, boolean when) {
    if (when) {
      reached.add(state);
    }
  }

  /** For a step that the client calls, since the client swallows what it throws. */
  void guarded(Runnable step) {
    try {
      step.run();
    } catch (RuntimeException e) {
      crashed(e);
    }
  }

  void crashed(Throwable failure) {
    Throwable cause = requireNonNullElse(failure.getCause(), failure);
    require(
        false,
        Check.NOTHING_CRASHES,
        "%s %s",
        cause,
        Stream.of(cause.getStackTrace()).limit(6).toList());
  }
}
