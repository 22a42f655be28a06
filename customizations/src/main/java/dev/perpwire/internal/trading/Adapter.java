package dev.perpwire.internal.trading;

import static java.util.Objects.requireNonNull;

import dev.perpwire.Instrument;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.LazyPages;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.session.Session;
import dev.perpwire.wire.Paged;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;

/** One venue as the trading API sees it. */
public record Adapter(
    Session session,
    Object typedClient,
    Listing<?> listing,
    MarketAdapter market,
    OrderAdapter orders,
    AccountAdapter account) {

  public <T> Task<T> call(Function<CallContext, CompletableFuture<T>> work) {
    return new Task<>(session.runner(), work);
  }

  /** A call on the contract that has this symbol. */
  public <T> Task<T> call(
      String symbol, BiFunction<CallContext, Instrument, CompletableFuture<T>> work) {
    requireNonNull(symbol, "symbol");
    return call(context -> listing.instrument(context, symbol)).then(work);
  }

  /** A call on the account's own dealings in a contract, which may have left the list. */
  public <T> Task<T> ownCall(
      String symbol, BiFunction<CallContext, Instrument, CompletableFuture<T>> work) {
    requireNonNull(symbol, "symbol");
    return call(context -> OwnContracts.find(context, this, symbol)).then(work);
  }

  /** A list of the account's own dealings in a contract, which may have left the list. */
  public <T> Paged<T> ownPaged(String symbol, Function<Instrument, PageSource<T>> source) {
    requireNonNull(symbol, "symbol");
    return new LazyPages<>(
        session.runner(),
        Pages.deferred(context -> OwnContracts.find(context, this, symbol).thenApply(source)));
  }

  public <T> Paged<T> paged(String symbol, Function<Instrument, PageSource<T>> source) {
    requireNonNull(symbol, "symbol");
    return new LazyPages<>(
        session.runner(),
        Pages.deferred(context -> listing.instrument(context, symbol).thenApply(source)));
  }
}
