package dev.perpwire.redis;

import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.limit.Charge;
import dev.perpwire.internal.limit.Delay;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.Moment;
import dev.perpwire.internal.limit.Pauses;
import dev.perpwire.internal.limit.Standing;
import dev.perpwire.internal.limit.Terms;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A shared budget as this process last heard it, with what it has spent since. It decides for the
 * calls that do not ask Redis. Not thread-safe: it is the lock of all who use it.
 *
 * <p>The local share is half of an equal part of what is left. Half, because Redis sends news only
 * when what is left has halved: the shares of all processes then never add up to more than there
 * is.
 */
final class LocalCopy {
  /** How many are taken to share a budget of which Redis has never told. */
  private static final int ASSUMED_PROCESSES = 4;

  final Clocks clocks;
  final Pauses pauses = new Pauses();

  private final Map<String, Tally> tallies = new HashMap<>();
  private final Map<Limit.Kind, Long> open = new EnumMap<>(Limit.Kind.class);
  private Terms terms = new Terms(List.of(), Set.of(), 0);
  private @Nullable SharedState heard;

  LocalCopy(Clocks clocks) {
    this.clocks = clocks;
  }

  Terms terms() {
    return terms;
  }

  @Nullable SharedState heard() {
    return heard;
  }

  /** The cost of this process's calls that are under way. */
  Map<Limit.Kind, Long> open() {
    return new EnumMap<>(open);
  }

  Collection<Tally> tallies(long now) {
    for (Tally tally : tallies.values()) {
      tally.advanceTo(now, open.getOrDefault(tally.kind, 0L));
    }
    return tallies.values();
  }

  /** Into how many local shares the budget is cut. */
  int parts() {
    return 2 * (heard == null ? ASSUMED_PROCESSES : Math.max(1, heard.processes()));
  }

  void noteVenue(Moment moment, long now) {
    boolean isFirstMeasurement = moment.isMeasured() && !clocks.isVenueMeasured();
    clocks.noteVenue(moment, now);
    if (isFirstMeasurement && heard == null) {
      tallies(now).forEach(tally -> tally.endsAt = clocks.endOfWindow(tally.length, now));
    }
  }

  void setTerms(Terms next, long now) {
    terms = next;
    if (heard == null || heard.processes() == 1) {
      tallies(now).forEach(tally -> tally.limit = null);
    }
    applyTerms(now);
  }

  /** Does as Redis will once it has heard them, in case it never does. */
  private void applyTerms(long now) {
    Set<Limit.Kind> limited = EnumSet.noneOf(Limit.Kind.class);
    for (Tally tally : tallies.values()) {
      if (tally.limit != null) {
        limited.add(tally.kind);
      }
    }
    for (Limit limit : terms.limits()) {
      if (!limited.contains(limit.kind()) || !terms.provisional().contains(limit.kind())) {
        Tally tally = tally(limit.kind(), limit.window().toMillis(), now);
        if (tally.limit == null || limit.amount() < tally.limit.amount()) {
          tally.limit = limit;
        }
      }
    }
  }

  void hear(SharedState state, long now) {
    heard = state;
    tallies(now).forEach(tally -> tally.limit = null);
    for (SharedState.Window window : state.windows().values()) {
      Tally tally = tally(window.kind(), window.length(), now);
      tally.limit = window.limit();
      long endsAt = clocks.fromRedis(window.endsAt());
      if (endsAt > now) {
        tally.endsAt = endsAt;
        tally.heard = window.spent();
      }
    }
    applyTerms(now);
    tallies.values().removeIf(tally -> tally.limit == null && tally.heard + tally.unsent == 0);
    state
        .pauses()
        .forEach((scope, endsAt) ->
            pauses.add(
                PauseScopes.decode(scope, clocks.fromRedis(endsAt) - now), clocks.nanoTime()));
  }

  Standing standing(long now) {
    return new Standing(
        tallies(now).stream().flatMap(tally -> tally.count(now).stream()).toList(),
        pauses.left(clocks.nanoTime()));
  }

  @Nullable Delay pauseFor(Charge charge) {
    return pauses.holding(charge, clocks.nanoTime());
  }

  boolean isWithinShare(Charge charge, long now) {
    return tallies(now).stream().allMatch(tally -> tally.affordsFromShare(charge, parts()));
  }

  /** Pays without asking: a cancel from all that is left, any other call from the local share. */
  Optional<Delay> pay(Charge charge, long now) {
    Delay delay = delayFor(charge, /* fromShare= */ charge.rank() != Rank.CANCEL, now);
    if (delay == null) {
      tallies(now).forEach(tally -> tally.unsent += charge.cost(tally.kind));
      begin(charge, now);
    }
    return Optional.ofNullable(delay);
  }

  @Nullable Delay delayFor(Charge own, boolean fromShare, long now) {
    int closing = Math.max(own.closingOrders(), heard == null ? 0 : heard.closing());
    Charge charge = new Charge(own.rank(), own.pool(), own.weight(), own.isOrder(), closing);
    Delay delay = pauseFor(charge);
    for (Tally tally : tallies(now)) {
      if (!(fromShare ? tally.affordsFromShare(charge, parts()) : tally.affords(charge))) {
        delay = Delay.untilTurn(tally.kind, tally.endsAt - now).orLonger(delay);
      }
    }
    return delay;
  }

  void begin(Charge charge, long now) {
    addOpen(charge, 1, now);
  }

  void finish(Charge charge, long now) {
    addOpen(charge, -1, now);
  }

  private void addOpen(Charge charge, long sign, long now) {
    tallies(now); // A window that has ended carries over what was open before this.
    for (Limit.Kind kind : Limit.Kind.values()) {
      if (charge.cost(kind) > 0) {
        open.merge(kind, sign * charge.cost(kind), Long::sum);
      }
    }
  }

  void exhaust(Limit.Kind kind, long now) {
    tallies(now).stream()
        .filter(tally -> tally.kind == kind && tally.limit != null)
        .min(Comparator.comparingLong(tally -> tally.length))
        .ifPresent(Tally::exhaust);
  }

  private Tally tally(Limit.Kind kind, long length, long now) {
    String id = Tally.id(kind, length);
    Tally tally = tallies.get(id);
    if (tally == null) {
      Tally like =
          tallies.values().stream()
              .filter(other -> other.kind == kind)
              .min(Comparator.comparingLong(other -> Math.abs(other.length - length)))
              .orElse(null);
      tally = new Tally(kind, length, clocks.endOfWindow(length, now), like);
      tallies.put(id, tally);
    }
    return tally;
  }
}
