package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** Finds the contract behind a symbol that the account may have used, though it is not listed. */
final class OwnContracts {
  private OwnContracts() {}

  static CompletableFuture<Instrument> find(CallContext context, Adapter adapter, String symbol) {
    Listing<?> listing = adapter.listing();
    if (listing.isKnown(symbol)) {
      return completedFuture(listing.used(symbol));
    }
    return Futures.catching(
        listing.instrument(context, symbol),
        PerpwireException.class,
        notListed ->
            hasTraces(context, adapter, symbol)
                .thenCompose(
                    used ->
                        used ? completedFuture(listing.used(symbol)) : failedFuture(notListed)));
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
            Pages.map(adapter.account().positions(), Position::symbol),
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
