package dev.perpwire.internal.account;

import static java.util.Objects.requireNonNull;

import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.trading.ReportedFill;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Goes on where a {@link FillsReading} has stopped, to find a fill that was listed long after newer
 * ones. It rests once the list has been still for as long as such a fill is waited for.
 */
final class LateFillsReading extends Reading {
  private static final long STILL = Duration.ofMillis(FillLedger.MEMORY_MILLIS).toNanos();

  private @Nullable PageSource<ReportedFill> place;
  private long grewAt;
  private long beganAt = -1;
  private long lastPageAt;

  LateFillsReading(ReadContext context) {
    super(context);
  }

  /** Whether the pages after this one may hold a fill of that time or later. */
  static boolean goesOn(PageSource.Page<ReportedFill> page, long millis) {
    return page.next() != null
        && (page.items().isEmpty() || page.items().getLast().millis() >= millis);
  }

  void offer(PageSource.Page<ReportedFill> lastRead, boolean hasGrown, long now) {
    grewAt = hasGrown ? now : grewAt;
    long interval = context.settings().reconcileInterval().toNanos();
    boolean isDue = beganAt < 0 || (now - beganAt >= interval && beganAt - grewAt < STILL);
    if (place == null && isDue) {
      beganAt = now;
      lastPageAt = now;
      goOnAfter(lastRead);
    }
  }

  @Override
  boolean isMidway() {
    return place != null;
  }

  @Override
  long dueAt(long now) {
    return place == null ? ReadSchedule.NEVER : lastPageAt;
  }

  @Override
  Pace pace(long now) {
    return Pace.BACKGROUND;
  }

  @Override
  Request<PageSource.Page<ReportedFill>> begin(long now, long spareWeight) {
    lastPageAt = now;
    return new Request<>(
        requireNonNull(place)::fetch,
        page -> {
          context.view().listedFills(page.items(), /* arePushed= */ false);
          goOnAfter(page);
        });
  }

  @Override
  void failed(PerpwireException cause, long askedAt, long now) {
    super.failed(cause, askedAt, now);
    if (!(cause instanceof RateLimitException)) {
      place = null;
      beganAt = -1;
    }
  }

  private void goOnAfter(PageSource.Page<ReportedFill> page) {
    place = goesOn(page, context.view().fillsRememberedSince()) ? page.next() : null;
  }
}
