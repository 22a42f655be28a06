package dev.perpwire.internal.trading;

import static dev.perpwire.internal.trading.Reported.optional;
import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.value.Statement;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;

/**
 * Reads what a statement needs: the rows of its range, and a balance on either side that none of
 * those rows supplies.
 */
final class StatementReader {
  /**
   * The ledger and the balances trail each other. A late row inside the range may spoil the first
   * reading, and the first row after it the second.
   */
  private static final int READINGS = 3;

  private static final Duration PAUSE = AccountAdapter.LIST_LAG.plusMillis(500);
  private static final Duration FIRST_SPAN = Duration.ofMinutes(1);
  private static final int SPAN_GROWTH = 8;

  private final CallContext context;
  private final AccountAdapter account;
  private final Instant now;
  private final TimeRange range;

  private StatementReader(
      CallContext context, AccountAdapter account, TimeRange asked, Instant now) {
    this.context = context;
    this.account = account;
    this.now = now;
    // A range that reached into the future would grow while it is read.
    Instant to = asked.to().isAfter(now) ? now.plusMillis(1) : asked.to();
    range = new TimeRange(asked.from().isAfter(to) ? to : asked.from(), to);
  }

  static CompletableFuture<List<Statement>> read(
      CallContext context, Adapter adapter, TimeRange range) {
    Session session = adapter.session();
    return session
        .dialect()
        .serverMillis(session, context)
        .thenCompose(now ->
            new StatementReader(context, adapter.account(), range, Instant.ofEpochMilli(now))
                .readUntilItAddsUp(1));
  }

  private CompletableFuture<List<Statement>> readUntilItAddsUp(int reading) {
    return readOnce()
        .thenCompose(statements ->
            reading == READINGS || statements.stream().allMatch(Statement::addsUp)
                ? completedFuture(statements)
                : context.sleep(PAUSE).thenCompose(_ -> readUntilItAddsUp(reading + 1)));
  }

  /** The balances come first: if no later row is found after that, they are the closing ones. */
  private CompletableFuture<List<Statement>> readOnce() {
    return account
        .ledgerBalances(context)
        .thenCompose(balances ->
            Pages.toList(context, AccountLedger.records(account, range, null))
                .thenCompose(rows -> eachAsset(balances, rows.reversed())));
  }

  private CompletableFuture<List<Statement>> eachAsset(
      Map<String, BigDecimal> balances, List<LedgerRecord> oldestFirst) {
    Set<String> assets = new TreeSet<>(balances.keySet());
    oldestFirst.forEach(row -> assets.add(row.asset()));
    List<Statement> statements = new ArrayList<>();
    return Futures.forEach(
            List.copyOf(assets),
            asset ->
                statement(
                        asset,
                        oldestFirst.stream().filter(row -> row.asset().equals(asset)).toList(),
                        optional(balances.get(asset)))
                    .thenAccept(statements::add))
        .thenApply(_ -> List.copyOf(statements));
  }

  private CompletableFuture<Statement> statement(
      String asset, List<LedgerRecord> rows, Optional<BigDecimal> present) {
    TimeRange earlier = new TimeRange(Instant.MIN, range.from());
    return Pages.find(context, AccountLedger.records(account, earlier, asset), _ -> true)
        .thenCompose(previous ->
            firstFrom(asset, range.to(), FIRST_SPAN)
                .thenApply(next ->
                    new Reconciliation(
                            previous.map(LedgerRecord::after),
                            rows,
                            next.map(LedgerRecord::before).or(() -> present))
                        .statement(asset, range)));
  }

  /** Lists run newest first, so growing spans find it without reading all that came since. */
  private CompletableFuture<Optional<LedgerRecord>> firstFrom(
      String asset, Instant start, Duration span) {
    boolean isLast = start.isAfter(now.minus(span));
    Instant end = isLast ? Instant.MAX : start.plus(span);
    return Pages.toList(context, AccountLedger.records(account, new TimeRange(start, end), asset))
        .thenCompose(rows ->
            rows.isEmpty() && !isLast
                ? firstFrom(asset, end, span.multipliedBy(SPAN_GROWTH))
                : completedFuture(rows.reversed().stream().findFirst()));
  }
}
