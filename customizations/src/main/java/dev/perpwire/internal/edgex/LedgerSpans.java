package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.edgex.model.EdgexAccount;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.trading.TimeRange;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads a long range of a ledger in parts, newest first. A draft of V1's manual allows 90 days to a
 * request. V2's does not say, and is asked in the same way.
 */
final class LedgerSpans {
  /** A day is to spare, as a request without an end runs until the venue receives it. */
  private static final long SPAN_MILLIS = Duration.ofDays(89).toMillis();

  private static final long DAY_MILLIS = Duration.ofDays(1).toMillis();

  /** One request's list, from a time until another, or else until now. */
  interface Query<T> {
    PageSource<T> between(long fromMillis, @Nullable Long toMillis);
  }

  private final Session session;
  private final Function<CallContext, CompletableFuture<EdgexAccount>> account;

  LedgerSpans(Session session, Function<CallContext, CompletableFuture<EdgexAccount>> account) {
    this.session = session;
    this.account = account;
  }

  /** Times after the present, and before the account was made, cost no requests. */
  <T> PageSource<T> over(TimeRange range, Query<T> query) {
    long from = range.fromMillis();
    long to = range.toMillis();
    if (to - from <= SPAN_MILLIS) {
      return query.between(from, to);
    }
    return Pages.deferred(context ->
        session
            .dialect()
            .serverMillis(session, context)
            .thenCompose(now -> {
              long end = Math.min(to, now);
              return earliest(context, from, end)
                  .thenApply(start -> backFrom(end, to > now, start, query));
            }));
  }

  private CompletableFuture<Long> earliest(CallContext context, long from, long end) {
    if (end - from <= SPAN_MILLIS) {
      return completedFuture(from);
    }
    return account
        .apply(context)
        .thenApply(it ->
            optional(it.createdTime()).map(made -> Math.max(from, made - DAY_MILLIS)).orElse(from));
  }

  private static <T> PageSource<T> backFrom(long end, boolean isOpen, long from, Query<T> query) {
    if (!isOpen && end <= from) {
      return Pages.of(List.of());
    }
    long start = Math.max(from, end - SPAN_MILLIS);
    PageSource<T> newest = query.between(start, isOpen ? null : end);
    return start == from
        ? newest
        : Pages.concat(newest, context -> backFrom(start, false, from, query).fetch(context));
  }
}
