package dev.perpwire.internal.risk;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.internal.account.LivePositions;
import dev.perpwire.internal.call.CachedValue;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.paging.Pages;
import dev.perpwire.internal.stream.source.LivePrices;
import dev.perpwire.internal.trading.Adapter;
import dev.perpwire.internal.trading.Failures;
import dev.perpwire.internal.trading.MarginCheck;
import dev.perpwire.internal.trading.OrderAdapter;
import dev.perpwire.internal.trading.OrderKey;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.Contracts;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * What the limits need to know of one contract: from the client's live feeds if it has them, and
 * otherwise read anew for each order. Orders that come together share a reading.
 */
final class ContractReader {
  private static final int DEPTH = 15;

  /** A live account lists every open order well within this. */
  private static final Duration LISTED_WITHIN = Duration.ofMinutes(1);

  final Exposure exposure;
  private final Adapter adapter;
  private final String contractId;
  private final LivePrices livePrices;
  private final LivePositions livePositions;
  private final CachedValue<MarketPrice> price;
  private final CachedValue<Long> lists;
  private final CachedValue<Long> listsAndLookUps;

  ContractReader(Adapter adapter, String contractId) {
    this.adapter = adapter;
    this.contractId = contractId;
    CallRunner runner = adapter.session().runner();
    exposure = new Exposure(contractId, runner.scheduler());
    livePrices = LivePrices.of(adapter.session());
    livePositions = LivePositions.of(adapter.session());
    price = new CachedValue<>(runner, this::readPrice);
    lists = new CachedValue<>(runner, call -> readLists(call, /* looksUp= */ false));
    listsAndLookUps = new CachedValue<>(runner, call -> readLists(call, /* looksUp= */ true));
  }

  CompletableFuture<MarketPrice> price(CallContext context) {
    return livePrices
        .latest(contractId, OrderBook.class)
        .flatMap(MarketPrice::of)
        .or(() -> livePrices.latest(contractId, Ticker.class).flatMap(MarketPrice::of))
        .map(CompletableFuture::completedFuture)
        .orElseGet(() -> price.get(context, Duration.ZERO));
  }

  /** Brings the exposure up to date, and tells since when every open order has been seen. */
  CompletableFuture<Long> update(CallContext context) {
    return takeLivePositions()
        ? completedFuture(context.nanoTime() - LISTED_WITHIN.toNanos())
        : lists.get(context, Duration.ZERO);
  }

  /** The same by REST alone, also asking what has become of the orders that no list shows. */
  CompletableFuture<Long> updateThoroughly(CallContext context) {
    return listsAndLookUps.get(context, Duration.ZERO);
  }

  void heard(Order report) {
    exposure.heard(report);
    takeLivePositions(); // This is also what lets ended orders be forgotten.
  }

  private boolean takeLivePositions() {
    Optional<LivePositions.Listed> live = livePositions.latest();
    live.ifPresent(list -> exposure.listedPositions(list.positions(), list.askedNanos()));
    return live.isPresent();
  }

  private CompletableFuture<MarketPrice> readPrice(CallContext call) {
    return adapter
        .market()
        .orderBook(call, contract(), DEPTH)
        .thenApply(book -> Reported.required(MarketPrice.of(book).orElse(null), "a bid or an ask"));
  }

  /** Orders come first, so that one which fills in between is counted twice and not missed. */
  private CompletableFuture<Long> readLists(CallContext call, boolean looksUp) {
    long askedAt = call.nanoTime();
    List<Order> open = new ArrayList<>();
    return Futures.forEach(
            adapter.orders().openLists(contract()), list -> Pages.scan(call, list, open::add))
        .thenRun(() -> exposure.listedOrders(open, askedAt))
        .thenCompose(_ -> looksUp ? lookUp(call, exposure.unconfirmed(askedAt)) : Futures.done())
        .thenCompose(_ -> readPositions(call))
        .thenApply(_ -> askedAt);
  }

  /** One that cannot be found stays counted. */
  private CompletableFuture<Void> lookUp(CallContext call, List<String> ids) {
    List<OrderAdapter.Wanted> wanted =
        ids.stream().map(id -> new OrderAdapter.Wanted(contract(), OrderKey.id(id), null)).toList();
    return Futures.forEach(
        adapter.orders().getEach(call, wanted),
        answer -> Failures.either(answer, exposure::heard, _ -> {}));
  }

  private CompletableFuture<Void> readPositions(CallContext call) {
    long askedAt = call.nanoTime();
    return MarginCheck.provenIf(
            call,
            adapter.account(),
            list -> list.stream().noneMatch(it -> Contracts.idOf(it).equals(contractId)))
        .thenAccept(list -> exposure.listedPositions(list, askedAt));
  }

  private Instrument contract() {
    return adapter.listing().used(contractId);
  }
}
