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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads the fills from the newest back to those that are settled. A failure leaves it at its page,
 * so that a long catch-up gets to its end.
 */
final class FillsReading extends ListReading {
  /** A catch-up that has failed for this long no longer keeps newer fills waiting. */
  private static final long PATIENCE = Duration.ofSeconds(30).toNanos();

  /** A page that takes longer than this may be failing. */
  private static final long SLOW = Duration.ofMillis(500).toNanos();

  /** After so many, its cursor may be at fault, and the reading starts over. */
  private static final int TRIES_OF_A_PAGE = 10;

  /** An awaited fill that so many walks have missed is sought at the routine pace. */
  private static final int FREE_FRUITLESS_WALKS = 4;

  /** A page that has failed, counted from zero. The stall is over once that page has come. */
  private record Stall(int page, long patientUntil) {}

  private final AccountStreamAdapter stream;
  private final LateFillsReading late;
  private @Nullable PageSource<ReportedFill> place;
  private int pagesRead;
  private int fruitlessWalks;
  private int failedTries;
  private @Nullable Stall stall;
  private boolean owesOlderFills;
  private long holdEndsAt = ReadSchedule.NEVER;
  private @Nullable String topId;
  private @Nullable String topIdLastTime;
  private long newestMillis;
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
    return holdEndsAt;
  }

  boolean mayFindOlderFills() {
    return owesOlderFills || !isLoaded();
  }

  /** From when it is kept from the first page, where new fills are, by a later one. */
  long heldUpFrom() {
    if (stall != null && stall.page() > 0) {
      return 0;
    }
    return isMidway() ? lastPageAt() + SLOW : ReadSchedule.NEVER;
  }

  /** When the reading that followed the last gap ended. */
  long loadedAt() {
    return loadedAt;
  }

  Request<PageSource.Page<ReportedFill>> firstPage(
      Consumer<PageSource.Page<ReportedFill>> onReply) {
    return request(stream.fillsSince(context.view().fillsRememberedSince()), onReply);
  }

  @Override
  boolean isMidway() {
    return place != null;
  }

  @Override
  Pace pace(long now) {
    if (isMidway()) {
      return fruitlessWalks > FREE_FRUITLESS_WALKS ? Pace.ROUTINE : Pace.FREE;
    }
    return isWished(now) ? Pace.OWN_SHARE : super.pace(now);
  }

  @Override
  Request<PageSource.Page<ReportedFill>> nextPage(long now) {
    if (now < holdEndsAt) {
      holdEndsAt = ReadSchedule.NEVER; // This try may wait for the budget, which is no failure.
    }
    return place == null ? firstPage(this::take) : request(place, this::take);
  }

  @Override
  void failed(PerpwireException cause, long askedAt, long now) {
    super.failed(cause, askedAt, now);
    if (cause instanceof RateLimitException limit && !limit.isBan()) {
      return;
    }
    boolean isCut = cause instanceof IncompleteListException;
    if (stall == null) {
      long timeout = context.adapter().session().settings().timeout().toNanos();
      long leftAt = Math.max(askedAt, now - timeout);
      stall = new Stall(pagesRead, isCut || isLoaded() ? now : leftAt + PATIENCE);
    }
    holdEndsAt = stall.patientUntil();
    failedTries++;
    boolean isRefused = cause instanceof InvalidRequestException && !Failure.isBareStatus(cause);
    if (isCut || isRefused || failedTries == TRIES_OF_A_PAGE) {
      rewind();
    }
  }

  private Request<PageSource.Page<ReportedFill>> request(
      PageSource<ReportedFill> page, Consumer<PageSource.Page<ReportedFill>> onReply) {
    boolean holdsFills = owesOlderFills; // Only a failure that it hears of limits their wait.
    // Ahead of the user's own reads, of which any number may be waiting.
    return new Request<>(
        call -> page.fetch((holdsFills ? call.withoutRetries() : call).withRank(Rank.SEARCH)),
        onReply);
  }

  private void take(PageSource.Page<ReportedFill> page) {
    AccountView view = context.view();
    List<ReportedFill> fills = page.items();
    boolean endsInNews = !fills.isEmpty() && !view.knows(fills.getLast());
    boolean hasNews = view.listedFills(fills, /* arePushed= */ !isPolled());
    boolean isFirst = pagesRead == 0;
    pagesRead++;
    failedTries = 0;
    if (stall != null && stall.page() < pagesRead) {
      endStall();
    }
    if (isFirst) {
      topId = fills.isEmpty() ? null : fills.getFirst().fill().id();
      newestMillis = Long.MIN_VALUE;
    }
    fills.forEach(fill -> newestMillis = Math.max(newestMillis, fill.millis()));
    boolean hasGrown = hasNews || !Objects.equals(topId, topIdLastTime);
    if (hasNews || !isLoaded()) {
      fruitlessWalks = 0;
    } else if (isFirst && view.awaitsFills()) {
      fruitlessWalks++;
    }
    // Without this, an idle account would read its last burst for ever.
    boolean isAsBefore = isFirst && topId != null && !hasGrown && !view.awaitsFills();
    if (!isAsBefore && LateFillsReading.goesOn(page, view.fillsSettledBefore())) {
      place = page.next();
      owesOlderFills |= endsInNews;
    } else {
      late.offer(page, hasGrown, beganAt());
      end(/* readAll= */ !isAsBefore);
    }
  }

  private void end(boolean readAll) {
    context.view().fillsListed(readAll ? newestMillis : Long.MIN_VALUE);
    if (!isLoaded()) {
      loadedAt = context.asking().at();
    }
    if (beganAt() - reloadAt() < AccountAdapter.LIST_LAG.toNanos()) {
      // The list may not have had the last fills of the gap yet.
      context.schedule().within(AccountAdapter.LIST_LAG, AccountPart.FILLS);
    }
    rewind();
    endStall();
    owesOlderFills = false;
    topIdLastTime = topId;
    complete();
  }

  private void rewind() {
    place = null;
    pagesRead = 0;
    failedTries = 0;
  }

  private void endStall() {
    stall = null;
    holdEndsAt = ReadSchedule.NEVER;
  }
}
