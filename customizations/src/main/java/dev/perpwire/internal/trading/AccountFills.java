package dev.perpwire.internal.trading;

import dev.perpwire.Fill;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import java.util.List;

/** The fills of the whole account, from the venue's one list of all contracts. */
public final class AccountFills {
  private AccountFills() {}

  /** Newest first. A fill without a time cannot be ruled out. */
  public static PageSource<Fill> within(Adapter adapter, TimeRange range) {
    if (range.isEmpty()) {
      return Pages.of(List.of());
    }
    return Pages.filter(
        adapter.account().fills(range), fill -> fill.time().map(range::contains).orElse(true));
  }
}
