package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Polling;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Finds the contract behind a symbol that the account may have used, though it is not listed. */
public final class OwnContracts {
  private OwnContracts() {}

  public static CompletableFuture<Instrument> find(
      CallContext context, Adapter adapter, String symbol) {
    Listing<?> listing = adapter.listing();
    if (listing.isKnown(symbol)) {
      return listing.usedOrNew(context, symbol);
    }
    CallContext briefly = context.withDeadlineNoRetry(Listing.BRIEFLY);
    CompletableFuture<Instrument> listed = listing.instrument(briefly, symbol);
    return Futures.catching(
        listed,
        PerpwireException.class,
        notListed -> {
          boolean isSlow = briefly.atMost(Listing.BRIEFLY).toMillis() <= 0;
          return hasTraces(context, adapter, symbol)
              .thenCompose(used -> {
                if (used) {
                  return completedFuture(listing.used(symbol));
                }
                return isSlow ? listing.instrument(context, symbol) : listed;
              });
        });
  }

  /** The same, tried again until the limit unless the venue says that there is no such contract. */
  public static CompletableFuture<Instrument> findWithin(
      CallContext context, Adapter adapter, String symbol, Duration limit) {
    CallContext bounded = context.withDeadlineNoRetry(limit);
    return new Polling(context, limit)
        .retrying(
            find(bounded, adapter, symbol),
            failure -> !(failure instanceof UnknownSymbolException),
            () -> find(bounded, adapter, symbol));
  }

  /** Only the account's own records tell a delisted contract from a mistyped one. */
  private static CompletableFuture<Boolean> hasTraces(
      CallContext context, Adapter adapter, String symbol) {
    OrderAdapter orders = adapter.orders();
    if (!orders.couldName(symbol)) {
      return completedFuture(false);
    }
    Instrument contract = new UnlistedInstrument(symbol);
    List<PageSource<String>> records =
        List.of(
            Pages.map(adapter.account().holdings(), it -> it.position().symbol()),
            Pages.map(orders.open(contract), Order::symbol),
            Pages.map(orders.fills(contract), Fill::symbol),
            Pages.map(orders.history(contract), Order::symbol));
    CompletableFuture<Boolean> found = completedFuture(false);
    for (PageSource<String> symbols : records) {
      found = found.thenCompose(so -> so ? completedFuture(true) : names(context, symbols, symbol));
    }
    return found;
  }

  private static CompletableFuture<Boolean> names(
      CallContext context, PageSource<String> symbols, String symbol) {
    CompletableFuture<Boolean> named =
        symbols.fetch(context).thenApply(page -> page.items().contains(symbol));
    return Futures.catching(
        named,
        PerpwireException.class,
        failure ->
            Failures.mayPass(failure) || context.isAborted() ? named : completedFuture(false));
  }
}
