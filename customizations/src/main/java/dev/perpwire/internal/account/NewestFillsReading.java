package dev.perpwire.internal.account;

import dev.perpwire.PerpwireException;
import dev.perpwire.internal.trading.AccountPart;
import org.jspecify.annotations.Nullable;

/** Reads the first page of fills while a later one holds the {@link FillsReading} up. */
final class NewestFillsReading extends Reading {
  private final FillsReading fills;
  private long beganAt;

  NewestFillsReading(ReadContext context, FillsReading fills) {
    super(context);
    this.fills = fills;
  }

  @Override
  long dueAt(long now) {
    long pollAt =
        fills.isPolled()
            ? Math.max(beganAt, fills.beganAt()) + context.schedule().pollInterval().toNanos()
            : ReadSchedule.NEVER;
    long wantedAt = Math.min(pollAt, context.schedule().dueAt(AccountPart.FILLS));
    return Math.max(wantedAt, Math.max(fills.heldUpFrom(), fills.holdsFillsUntil()));
  }

  @Override
  Pace pace(long now) {
    return fills.isWished(now) ? Pace.OWN_SHARE : Pace.ROUTINE;
  }

  @Override
  Request<?> begin(long now, long spareWeight) {
    beganAt = now;
    context.schedule().take(AccountPart.FILLS);
    return fills.firstPage(page -> {
      context.view().listedFills(page.items(), /* arePushed= */ !fills.isPolled());
      context.view().askAgainForAwaitedFills();
    });
  }

  @Override
  void failed(PerpwireException cause, long askedAt, long now) {
    super.failed(cause, askedAt, now);
    context.schedule().now(AccountPart.FILLS);
  }

  /** Whether the view is in doubt is for the whole reading to say. */
  @Override
  @Nullable PerpwireException failure() {
    return null;
  }
}
