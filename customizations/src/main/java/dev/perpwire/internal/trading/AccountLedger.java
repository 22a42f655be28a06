package dev.perpwire.internal.trading;

import dev.perpwire.LedgerEntry;
import dev.perpwire.internal.paging.LazyPages;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.value.Statement;
import dev.perpwire.wire.Paged;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The ledger of a range. The command line also gets its statements here, as they are not API. */
public final class AccountLedger implements Paged<LedgerEntry> {
  private final Adapter adapter;
  private final TimeRange range;
  private final Paged<LedgerEntry> entries;

  public AccountLedger(Adapter adapter, TimeRange range) {
    this.adapter = adapter;
    this.range = range;
    entries =
        new LazyPages<>(
            adapter.session().runner(),
            Pages.flatMap(records(adapter.account(), range, null), LedgerRecord::entries));
  }

  /** One statement for each asset, over the range of what {@code Account.ledger} returned. */
  public static Task<List<Statement>> statements(Paged<LedgerEntry> ledger) {
    AccountLedger ours = (AccountLedger) ledger;
    return ours.adapter.call(context -> StatementReader.read(context, ours.adapter, ours.range));
  }

  /** Exactly the rows of the range, newest first. Without an asset, those of all. */
  static PageSource<LedgerRecord> records(
      AccountAdapter account, TimeRange range, @Nullable String asset) {
    if (range.isEmpty()) {
      return Pages.of(List.of());
    }
    return Pages.filter(
        account.ledger(range, asset),
        row -> range.contains(row.time()) && (asset == null || asset.equals(row.asset())));
  }

  @Override
  public Iterator<LedgerEntry> iterator() {
    return entries.iterator();
  }

  @Override
  public CompletableFuture<Void> forEachAsync(Consumer<? super LedgerEntry> action) {
    return entries.forEachAsync(action);
  }

  @Override
  public CompletableFuture<List<LedgerEntry>> toListAsync() {
    return entries.toListAsync();
  }
}
