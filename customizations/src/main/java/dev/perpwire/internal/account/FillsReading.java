package dev.perpwire.internal.account;

import dev.perpwire.IncompleteListException;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RateLimitException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.trading.AccountAdapter;
import dev.perpwire.internal.trading.AccountPart;
import dev.perpwire.internal.trading.AccountStreamAdapter;
import dev.perpwire.internal.trading.ReportedFill;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import okhttp3.Request;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fills from the newest back to those that are settled. A failure leaves it at its page,
 * so that a long catch-up gets to its end.
 */
final class FillsReading extends ListReading {
  /** A catch-up that has failed for this long no longer keeps newer fills waiting. */
  private static final long PATIENCE = Duration.ofSeconds(30).toNanos();

  private final AccountStreamAdapter stream;
  private final LateFillsReading late;
  private @Nullable PageSource<ReportedFill> place;
  private @Nullable String topId;
  private @Nullable String topIdLastTime;
  private long newestMillis;
  private boolean owesOlderFills;
  private long failingSince = ReadSchedule.NEVER;
  private long placeFailingSince = ReadSchedule.NEVER;
  private boolean hasStartedOver;
  private boolean wasCut;
  private long loadedAt;

  /** {@code catchesUp} says that the user has asked for the fills since a token or a time. */
  FillsReading(
      ReadContext context, AccountStreamAdapter stream, LateFillsReading late, boolean catchesUp) {
    super(context, AccountPart.FILLS);
    this.stream = stream;
    this.late = late;
    owesOlderFills = catchesUp;
  }

  /** Until when every fill must wait, as older ones are still to come. */
  long holdsFillsUntil() {
    if (!owesOlderFills) {
      return 0;
    }
    return failingSince == ReadSchedule.NEVER ? ReadSchedule.NEVER : failingSince + PATIENCE;
  }

  /** When the reading that followed the last gap ended. */
  long loadedAt() {
    return loadedAt;
  }

  @Override
  boolean isMidway() {
    return place != null;
  }

  /** The pause after a cut is for the pages beyond the first, where new fills are not. */
  @Override
  long pausedUntil() {
    return wasCut && !isMidway()
        ? Math.min(super.pausedUntil(), context.schedule().dueAt(AccountPart.FILLS))
        : super.pausedUntil();
  }

  @Override
  Pace pace(long now) {
    if (isMidway()) {
      return Pace.FREE;
    }
    return isWished(now) ? Pace.OWN_SHARE : super.pace(now);
  }

  @Override
  Request<PageSource.Page<ReportedFill>> nextPage(long now) {
    boolean isFirst = place == null;
    PageSource<ReportedFill> next =
        place != null ? place : stream.fillsSince(context.view().fillsRememberedSince());
    boolean isInPause = now < super.pausedUntil();
    return new Request<>(
        // Ahead of the user's own reads, of which any number may be waiting.
        call -> next.fetch(call.withRank(Rank.SEARCH)),
        page -> {
          if (isInPause) {
            context.view().listedFills(page.items(), /* arePushed= */ !isPolled());
          } else {
            take(page, isFirst);
          }
        });
  }

  @Override
  void failed(PerpwireException cause, long askedAt, long now) {
    super.failed(cause, askedAt, now);
    wasCut = cause instanceof IncompleteListException;
    owesOlderFills &= !wasCut;
    if (cause instanceof RateLimitException limit && !limit.isBan()) {
      return;
    }
    failingSince = Math.min(failingSince, askedAt);
    placeFailingSince = Math.min(placeFailingSince, askedAt);
    boolean isRefused = cause instanceof InvalidRequestException && !Failure.isBareStatus(cause);
    if (isMidway() && (wasCut || isRefused || now - placeFailingSince >= PATIENCE)) {
      place = null; // This page may never come, and new fills are on the first.
      hasStartedOver = true;
    }
  }

  private void take(PageSource.Page<ReportedFill> page, boolean isFirst) {
    AccountView view = context.view();
    List<ReportedFill> fills = page.items();
    boolean hasNews = view.listedFills(fills, /* arePushed= */ !isPolled());
    if (isFirst) {
      topId = fills.isEmpty() ? null : fills.getFirst().fill().id();
      newestMillis = Long.MIN_VALUE;
    }
    placeFailingSince = ReadSchedule.NEVER;
    if (hasNews || (!isFirst && !hasStartedOver)) {
      failingSince = ReadSchedule.NEVER;
    }
    fills.forEach(fill -> newestMillis = Math.max(newestMillis, fill.millis()));
    boolean hasGrown = hasNews || !Objects.equals(topId, topIdLastTime);
    // Without this, an idle account would read its last burst for ever.
    boolean isAsBefore = isFirst && topId != null && !hasGrown && !view.awaitsFills();
    if (!isAsBefore && LateFillsReading.goesOn(page, view.fillsSettledBefore())) {
      place = page.next();
      owesOlderFills |= hasNews;
    } else {
      late.offer(page, hasGrown, beganAt());
      end(/* readAll= */ !isAsBefore);
    }
  }

  private void end(boolean readAll) {
    context.view().fillsListed(readAll ? newestMillis : Long.MIN_VALUE);
    if (!isLoaded()) {
      loadedAt = context.view().asking().at();
    }
    if (beganAt() - reloadAt() < AccountAdapter.LIST_LAG.toNanos()) {
      // The list may not have had the last fills of the gap yet.
      context.schedule().within(AccountAdapter.LIST_LAG, AccountPart.FILLS);
    }
    place = null;
    topIdLastTime = topId;
    hasStartedOver = false;
    wasCut = false;
    owesOlderFills = false;
    failingSince = ReadSchedule.NEVER;
    complete();
  }
}
