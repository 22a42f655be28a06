package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.DuplicateOrderException;
import dev.perpwire.Instrument;
import dev.perpwire.InsufficientFundsException;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.Order;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.RateLimitException;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.UnreadableReplyException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CachedValue;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.call.Rank;
import dev.perpwire.internal.platform.MonotonicClock;
import dev.perpwire.internal.platform.Scheduler;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.OrderValue;
import dev.perpwire.internal.value.PositionValue;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A venue's contracts: fetched on first use, and again in the background as they age or when the
 * venue refuses an order. One that leaves the list is remembered, as the account may still hold it.
 * A contract is its id: every name that it has had finds it, until another contract takes that
 * name.
 *
 * @param <T> what the dialect keeps about each
 */
public final class Listing<T> {
  private static final Duration FRESH = Duration.ofMinutes(1);

  /** How long a cancel or a close waits for a list that it can do without. */
  static final Duration BRIEFLY = Duration.ofSeconds(3);

  /** Keeps a run of refusals or of failed fetches from becoming a run of requests. */
  private static final Duration BETWEEN_REREADS = Duration.ofSeconds(10);

  private record Index<T>(List<Instrument> instruments, Map<String, T> byId) {}

  private final Function<T, Instrument> instrumentOf;
  private final CachedValue<Index<T>> index;
  private final MonotonicClock timer;
  private final AtomicLong nextRereadNanos;
  private final Map<String, T> everListed = new ConcurrentHashMap<>();
  private final Map<String, String> idsByName = new ConcurrentHashMap<>();

  /** Unknown ids for which the list has been read once already. */
  private final Set<String> sought = ConcurrentHashMap.newKeySet();

  private final Set<String> neverListed = ConcurrentHashMap.newKeySet();
  private volatile long downUntilNanos;

  public Listing(
      CallRunner runner,
      Function<CallContext, CompletableFuture<List<T>>> fetch,
      Function<T, Instrument> instrumentOf) {
    this.instrumentOf = instrumentOf;
    timer = runner.scheduler();
    nextRereadNanos = new AtomicLong(timer.nanoTime());
    downUntilNanos = timer.nanoTime();
    index = new CachedValue<>(runner, context -> fetch.apply(context).thenApply(this::index));
  }

  public CompletableFuture<List<Instrument>> instruments(CallContext context) {
    return index.get(context, FRESH).thenApply(Index::instruments);
  }

  public CompletableFuture<T> find(CallContext context, String symbolOrId) {
    T known = listed(symbolOrId);
    if (known != null) {
      rereadIfOld();
      return completedFuture(known);
    }
    return index.get(context, Duration.ZERO).thenApply(fresh -> find(fresh, symbolOrId));
  }

  /** The contract as it was last listed, if this client has ever seen it. */
  public @Nullable T peek(String symbolOrId) {
    return everListed.get(idOf(symbolOrId));
  }

  /** A symbol that was never listed is its own id. */
  public String idOf(String symbolOrId) {
    return everListed.containsKey(symbolOrId)
        ? symbolOrId
        : idsByName.getOrDefault(symbolOrId, symbolOrId);
  }

  /** A contract's latest name, or its id if it has never been listed: that is a symbol too. */
  public String symbolOf(String id) {
    T known = peek(id);
    return known == null ? id : instrumentOf.apply(known).symbol();
  }

  /** The order under its contract's latest name. */
  public Order named(Order order) {
    String symbol = symbolOf(Contracts.idOf(order));
    return symbol.equals(order.symbol()) ? order : OrderValue.copyOf(order).symbol(symbol).build();
  }

  public Position named(Position position) {
    String id = Contracts.idOf(position);
    String symbol = symbolOf(id);
    return symbol.equals(position.symbol()) ? position : PositionValue.on(id, symbol, position);
  }

  public Stream<T> peekAll() {
    return everListed.values().stream();
  }

  /**
   * Gives {@link #peek} its chance to know these contracts. It never fails: names are not worth
   * losing sight of an order or a position for.
   */
  public CompletableFuture<Void> learn(CallContext context, Collection<String> ids) {
    List<String> unknown = ids.stream().filter(id -> peek(id) == null).toList();
    if (index.peek() != null && unknown.isEmpty()) {
      rereadIfOld();
      return Futures.done();
    }
    return seek(context, unknown);
  }

  /** A contract may have been listed a moment ago. One that has gone is not sought each time. */
  private CompletableFuture<Void> seek(CallContext context, List<String> unknown) {
    return tryRefresh(context, sought.containsAll(unknown) ? FRESH : Duration.ZERO)
        .thenRun(() -> sought.addAll(unknown));
  }

  public CompletableFuture<Instrument> instrument(CallContext context, String symbol) {
    return find(context, symbol).thenApply(instrumentOf);
  }

  /** The contract as of the last minute. */
  public CompletableFuture<Instrument> current(CallContext context, String symbol) {
    return index
        .get(context, listed(symbol) == null ? Duration.ZERO : FRESH)
        .thenApply(fresh -> instrumentOf.apply(find(fresh, symbol)));
  }

  /** The contract as it is listed at this moment. */
  CompletableFuture<Instrument> reread(CallContext context, String id) {
    return index
        .get(context.withDeadlineNoRetry(BRIEFLY), Duration.ZERO)
        .thenApply(fresh -> instrumentOf.apply(find(fresh, id)));
  }

  /** The contract, once {@code rules} accept it. Rules change, so old ones never refuse alone. */
  CompletableFuture<Instrument> passing(
      CallContext context, String symbol, Consumer<Instrument> rules) {
    UnaryOperator<Instrument> checked =
        instrument -> {
          rules.accept(instrument);
          return instrument;
        };
    return Futures.catching(
        instrument(context, symbol).thenApply(checked),
        InvalidOrderException.class,
        refusal ->
            index.isYoungerThan(FRESH)
                ? failedFuture(refusal)
                : current(context, symbol).thenApply(checked));
  }

  /** Reads the contracts again if the venue refuses this placement for what may be a new rule. */
  public <R> CompletableFuture<R> rereadingIfRefused(CompletableFuture<R> placement) {
    return Futures.catching(
        placement,
        PerpwireException.class,
        failure -> {
          if (failure.code().isPresent()
              && !(failure instanceof RateLimitException
                  || failure instanceof InsufficientFundsException
                  || failure instanceof DuplicateOrderException)) {
            rereadInBackground();
          }
          return placement;
        });
  }

  private void rereadIfOld() {
    if (!index.isYoungerThan(FRESH)) {
      rereadInBackground();
    }
  }

  private void rereadInBackground() {
    long now = timer.nanoTime();
    long due = nextRereadNanos.get();
    if (now - due >= 0 && nextRereadNanos.compareAndSet(due, now + BETWEEN_REREADS.toNanos())) {
      var _ = index.refresh(Rank.READ); // If it fails, the old list stays in use.
    }
  }

  /** Whether the symbol is or was listed, or the account is known to have used it. */
  boolean isKnown(String symbol) {
    return peek(symbol) != null || neverListed.contains(symbol);
  }

  /** What is known of a contract that the account has used, listed or not. Fetches nothing. */
  public Instrument used(String symbol) {
    T known = peek(symbol);
    if (known != null) {
      return instrumentOf.apply(known);
    }
    neverListed.add(symbol);
    return new UnlistedInstrument(symbol);
  }

  /** {@link #used}, but a contract that is new to this client is first sought in the list. */
  CompletableFuture<Instrument> usedOrNew(CallContext context, String symbol) {
    return peek(symbol) != null || sought.contains(symbol)
        ? completedFuture(used(symbol))
        : seek(context, List.of(symbol)).thenApply(done -> used(symbol));
  }

  boolean hasLeft(String symbol) {
    return index.peek() != null && listed(symbol) == null && isKnown(symbol);
  }

  /** The contracts as of the last minute, or else as they were last listed. */
  public CompletableFuture<List<Instrument>> lastListed(CallContext context) {
    CallContext briefly = context.withDeadlineNoRetry(BRIEFLY);
    return tryRefresh(briefly, FRESH)
        .thenCompose(done -> index.get(briefly, Scheduler.FOREVER))
        .thenApply(Index::instruments);
  }

  /** The known symbols that are off the list, as of the last minute if the list can be had. */
  public CompletableFuture<List<String>> delisted(CallContext context) {
    // A list that was held up on its way can name a contract that the one which is kept lacks.
    List<String> absent = knownIds().filter(id -> listed(id) == null).toList();
    return seek(context, absent).thenApply(_ -> knownIds().filter(this::hasLeft).toList());
  }

  private Stream<String> knownIds() {
    return Stream.concat(everListed.keySet().stream(), neverListed.stream()).distinct();
  }

  /** Cancels and closes come often, and must not spend their budget on a list that is down. */
  private CompletableFuture<Void> tryRefresh(CallContext context, Duration maxAge) {
    if (context.rank().isAtLeast(Rank.CLOSE) && timer.nanoTime() - downUntilNanos < 0) {
      return Futures.done();
    }
    return Failures.either(
        index.get(context.withDeadlineNoRetry(BRIEFLY), maxAge),
        fresh -> {},
        failure -> downUntilNanos = timer.nanoTime() + BRIEFLY.toNanos());
  }

  private @Nullable T listed(String symbolOrId) {
    Index<T> known = index.peek();
    return known == null ? null : known.byId().get(idOf(symbolOrId));
  }

  private T find(Index<T> in, String symbol) {
    T found = in.byId().get(idOf(symbol));
    if (found == null) {
      String hint =
          peek(symbol) != null
              ? "; it is no longer listed"
              : Spelling.nearest(symbol, in.instruments().stream().map(Instrument::symbol))
                  .map(nearest -> "; did you mean " + nearest + "?")
                  .orElse("; see market().instruments()");
      throw new UnknownSymbolException(Failure.of("Unknown symbol '" + symbol + "'" + hint));
    }
    return found;
  }

  private Index<T> index(List<T> contracts) {
    if (contracts.isEmpty()) {
      throw new UnreadableReplyException(Failure.of("The venue's reply lacks its contracts"));
    }
    Map<String, T> byId = new HashMap<>();
    Map<String, String> names = new HashMap<>();
    for (T contract : contracts) {
      Instrument instrument = instrumentOf.apply(contract);
      byId.put(instrument.id(), contract);
      names.putIfAbsent(instrument.symbol(), instrument.id());
    }
    everListed.putAll(byId);
    idsByName.putAll(names);
    return new Index<>(contracts.stream().map(instrumentOf).toList(), byId);
  }
}
