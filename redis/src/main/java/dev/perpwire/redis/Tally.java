package dev.perpwire.redis;

import dev.perpwire.internal.limit.Charge;
import dev.perpwire.internal.limit.Limit;
import dev.perpwire.internal.limit.Standing;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What this process knows of one limit's present window. {@link LocalCopy} guards it. */
final class Tally {
  /** Spending that a report is carrying to Redis. It is void once its window has ended. */
  record Claim(Tally tally, long turn, long cost) {
    void settle(boolean arrived) {
      if (tally.turns == turn) {
        tally.inTransit -= cost;
        tally.unsent += arrived ? 0 : cost;
      }
    }
  }

  final Limit.Kind kind;
  final long length;

  /** Null while it counts without limiting. */
  @Nullable Limit limit;

  /** In monotonic milliseconds. */
  long endsAt;

  /** What all processes had spent when Redis last said. */
  long heard;

  /** Spent here without asking, and in no report yet. */
  long unsent;

  private long inTransit;
  private long turns;

  /** It starts with the count of a like window, if there is one. */
  Tally(Limit.Kind kind, long length, long endsAt, @Nullable Tally like) {
    this.kind = kind;
    this.length = length;
    this.endsAt = endsAt;
    if (like != null) {
      heard = like.heard;
      unsent = like.unsent;
    }
  }

  static String id(Limit.Kind kind, long length) {
    return kind + "/" + length;
  }

  /** Calls that are still {@code open} may be counted in either window. */
  void advanceTo(long now, long open) {
    if (now >= endsAt) {
      endsAt += ((now - endsAt) / length + 1) * length;
      unsent = Math.min(unsent, open);
      heard = open - unsent;
      inTransit = 0;
      turns++;
    }
  }

  /** Whether the charge fits, if nobody else has spent anything since Redis last said. */
  boolean affords(Charge charge) {
    return limit == null || charge.fits(limit, heard + unsent + inTransit);
  }

  /** Whether it stays within one in so many parts of what was left when Redis last said. */
  boolean affordsFromShare(Charge charge, int parts) {
    int cost = charge.cost(kind);
    if (limit == null || cost == 0) {
      return true;
    }
    long left = limit.amount() - charge.reserved(kind, limit.amount()) - heard;
    long own = unsent + inTransit;
    // A share too small for any call would stop the process for good, so the first is free to go.
    return heard + own == 0 || (own + cost) * parts <= left;
  }

  Optional<Standing.Count> count(long now) {
    return Optional.ofNullable(limit)
        .map(it -> new Standing.Count(it, heard + unsent + inTransit, endsAt - now));
  }

  void exhaust() {
    if (limit != null) {
      unsent += Math.max(0, limit.amount() - heard - unsent - inTransit);
    }
  }

  Claim claimUnsent() {
    Claim claim = new Claim(this, turns, unsent);
    inTransit += unsent;
    unsent = 0;
    return claim;
  }
}
