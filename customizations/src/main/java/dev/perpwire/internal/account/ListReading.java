package dev.perpwire.internal.account;

import dev.perpwire.internal.call.Durations;
import dev.perpwire.internal.trading.AccountPart;
import java.time.Duration;

/** A reading of one of the account's four lists: when it is wished, and at a steady interval. */
abstract class ListReading extends Reading {
  private final AccountPart part;
  private long reloadAt;
  private long polledFrom = ReadSchedule.NEVER;
  private long beganAt = -1;
  private long lastPageAt;
  private long asOf = -1;

  ListReading(ReadContext context, AccountPart part) {
    super(context);
    this.part = part;
  }

  /** Pushes may have been missed, so only a reading that begins after now will do. */
  final void reload(long now) {
    reloadAt = now;
  }

  /** From this time on, no push tells of this list. */
  final void pollFrom(long time) {
    polledFrom = time;
  }

  final boolean isLoaded() {
    return asOf >= reloadAt;
  }

  final boolean isPolled() {
    return polledFrom != ReadSchedule.NEVER;
  }

  final boolean isWished(long now) {
    return context.schedule().dueAt(part) <= now;
  }

  /** The age up to which the list counts as live. */
  long maxAge() {
    return context.settings().maxAge(isPolled() ? pollInterval() : checkInterval()).toNanos();
  }

  @Override
  final long asOf() {
    return asOf;
  }

  @Override
  final long dueAt(long now) {
    if (isMidway() || !isLoaded() || failure() != null) {
      return Math.max(lastPageAt, reloadAt);
    }
    long regular =
        isPolled()
            ? Math.max(beganAt, polledFrom) + pollInterval().toNanos()
            : beganAt + checkInterval().toNanos();
    return Math.min(regular, context.schedule().dueAt(part));
  }

  @Override
  Pace pace(long now) {
    return isLoaded() ? Pace.ROUTINE : Pace.OWN_SHARE;
  }

  @Override
  final Request<?> begin(long now, long spareWeight) {
    if (!isMidway()) {
      beganAt = now;
      context.schedule().take(part);
    }
    lastPageAt = now;
    return nextPage(now);
  }

  abstract Request<?> nextPage(long now);

  final long reloadAt() {
    return reloadAt;
  }

  final long beganAt() {
    return beganAt;
  }

  final long lastPageAt() {
    return lastPageAt;
  }

  /** The list has been read to its end. */
  final void complete() {
    asOf = beganAt;
  }

  private Duration checkInterval() {
    return context.settings().reconcileInterval();
  }

  private Duration pollInterval() {
    return Durations.min(context.settings().pollInterval(), checkInterval());
  }
}
