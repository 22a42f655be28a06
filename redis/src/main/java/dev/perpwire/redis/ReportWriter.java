package dev.perpwire.redis;

import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.limit.Charge;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.Terms;
import dev.perpwire.internal.system.SystemPlatform;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts into a report whatever Redis has yet to hear. The local copy is its lock. */
final class ReportWriter {
  /**
   * A report that is ready to go.
   *
   * @param claims the spending in it, which must be told again if it fails
   * @param known the state of which its reply may give only the new counts
   */
  record Draft(Report report, List<Tally.Claim> claims, @Nullable SharedState known) {}

  /** Less than this is the noise of measuring. */
  private static final long OFFSET_TOLERANCE_MILLIS = 10;

  private final String id = HexFormat.of().toHexDigits(SystemPlatform.RANDOM.nextLong());
  private final LocalCopy copy;
  private final long heartbeatMillis;
  private @Nullable Terms toldTerms;
  private @Nullable Long toldOffset;
  private boolean hasNewPause;

  ReportWriter(LocalCopy copy, Timing timing) {
    this.copy = copy;
    heartbeatMillis = timing.heartbeat().toMillis();
  }

  void notePause() {
    hasNewPause = true;
  }

  /** Has the next report carry the profile. */
  void introduce() {
    toldTerms = null;
  }

  Draft write(@Nullable Charge charge, Connection connection, boolean leaves, long now) {
    List<Tally.Claim> claims = new ArrayList<>();
    List<Report.Spent> spent = new ArrayList<>();
    if (copy.tallies(now).stream().anyMatch(tally -> tally.unsent > 0)) {
      for (Tally tally : copy.tallies(now)) {
        spent.add(new Report.Spent(tally.kind, tally.length, tally.unsent));
        claims.add(tally.claimUnsent());
      }
    }
    Long offset = copy.clocks.offset(now);
    boolean introduces = leaves || !copy.terms().equals(toldTerms) || differs(offset, toldOffset);
    SharedState heard = copy.heard();
    Report report =
        new Report(
            id,
            heard == null ? 0 : heard.epoch(),
            heard == null ? 0 : heard.changes(),
            copy.open(),
            charge == null ? null : cost(charge),
            spent.isEmpty() ? null : spent,
            hasNewPause ? pauses() : null,
            introduces ? profile(connection, offset) : null,
            introduces ? memory(heard, now) : null,
            leaves);
    hasNewPause = false;
    return new Draft(report, claims, heard);
  }

  /** A report that may not have arrived is told again: to count twice is the lesser harm. */
  void settle(Draft draft, boolean arrived) {
    draft.claims().forEach(claim -> claim.settle(arrived));
    if (!arrived) {
      hasNewPause |= draft.report().pauses() != null;
      introduce();
    }
  }

  private static boolean differs(@Nullable Long offset, @Nullable Long told) {
    return offset != null && (told == null || Math.abs(offset - told) > OFFSET_TOLERANCE_MILLIS);
  }

  private static Report.Cost cost(Charge charge) {
    Map<Limit.Kind, Integer> costs = new EnumMap<>(Limit.Kind.class);
    for (Limit.Kind kind : Limit.Kind.values()) {
      if (charge.cost(kind) > 0) {
        costs.put(kind, charge.cost(kind));
      }
    }
    return new Report.Cost(costs, charge.twentiethsToLeave(), !charge.rank().isAtLeast(Rank.CLOSE));
  }

  private Report.Profile profile(Connection connection, @Nullable Long offset) {
    Terms terms = copy.terms();
    toldTerms = terms;
    toldOffset = offset;
    Map<String, Report.Stated> limits = new HashMap<>();
    for (Limit limit : terms.limits()) {
      long length = limit.window().toMillis();
      boolean provisional = terms.provisional().contains(limit.kind());
      limits.merge(
          Tally.id(limit.kind(), length),
          new Report.Stated(limit.kind(), length, limit.amount(), provisional),
          (one, other) -> one.amount() < other.amount() ? one : other);
    }
    return new Report.Profile(
        limits, terms.closingOrders(), heartbeatMillis, connection.runId(), offset);
  }

  private Report.Memory memory(@Nullable SharedState heard, long now) {
    if (heard == null) {
      return new Report.Memory(Map.of(), Map.of(), 0);
    }
    Map<String, Report.Heard> windows = new HashMap<>();
    for (Tally tally : copy.tallies(now)) {
      windows.put(
          Tally.id(tally.kind, tally.length), new Report.Heard(tally.heard, tally.endsAt - now));
    }
    return new Report.Memory(windows, pauses(), heard.processes());
  }

  private Map<String, Long> pauses() {
    return PauseScopes.encode(copy.pauses.left(copy.clocks.nanoTime()));
  }
}
