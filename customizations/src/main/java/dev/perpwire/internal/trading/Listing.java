package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;
import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.perpwire.Instrument;
import dev.perpwire.InvalidOrderException;
import dev.perpwire.UnknownSymbolException;
import dev.perpwire.internal.Failure;
import dev.perpwire.internal.call.CachedValue;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.call.CallRunner;
import dev.perpwire.internal.call.Futures;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A venue's contracts: fetched once, and again when they seem out of date.
 *
 * @param <T> what the dialect keeps about each
 */
public final class Listing<T> {
  private static final Duration FRESH = Duration.ofMinutes(1);

  private record Index<T>(List<Instrument> instruments, Map<String, T> bySymbolOrId) {}

  private final Function<T, Instrument> instrumentOf;
  private final CachedValue<Index<T>> index;

  public Listing(
      CallRunner runner,
      Function<CallContext, CompletableFuture<List<T>>> fetch,
      Function<T, Instrument> instrumentOf) {
    this.instrumentOf = instrumentOf;
    index = new CachedValue<>(runner, context -> fetch.apply(context).thenApply(this::index));
  }

  public CompletableFuture<List<Instrument>> instruments(CallContext context) {
    return index.get(context, FRESH).thenApply(Index::instruments);
  }

  public CompletableFuture<T> find(CallContext context, String symbolOrId) {
    T known = peek(symbolOrId);
    if (known != null) {
      return completedFuture(known);
    }
    return index.get(context, Duration.ZERO).thenApply(fresh -> find(fresh, symbolOrId));
  }

  /** The contract, if the list has been fetched and has it. */
  public @Nullable T peek(String symbolOrId) {
    Index<T> known = index.peek();
    return known == null ? null : known.bySymbolOrId().get(symbolOrId);
  }

  public Stream<T> peekAll() {
    return Stream.ofNullable(index.peek()).flatMap(known -> known.bySymbolOrId().values().stream());
  }

  /** Makes sure that {@link #peek} has had its chance to know these contracts. */
  public CompletableFuture<?> learn(CallContext context, Collection<String> ids) {
    return index.peek() != null && ids.stream().allMatch(id -> peek(id) != null)
        ? Futures.done()
        : index.get(context, FRESH);
  }

  public CompletableFuture<Instrument> instrument(CallContext context, String symbol) {
    return find(context, symbol).thenApply(instrumentOf);
  }

  /** The contract as of the last minute. */
  public CompletableFuture<Instrument> current(CallContext context, String symbol) {
    return index
        .get(context, peek(symbol) == null ? Duration.ZERO : FRESH)
        .thenApply(fresh -> instrumentOf.apply(find(fresh, symbol)));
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

  private T find(Index<T> in, String symbol) {
    T found = in.bySymbolOrId().get(symbol);
    if (found == null) {
      String hint =
          Spelling.nearest(symbol, in.instruments().stream().map(Instrument::symbol))
              .map(nearest -> "; did you mean " + nearest + "?")
              .orElse("; see market().instruments()");
      throw new UnknownSymbolException(Failure.of("Unknown symbol '" + symbol + "'" + hint));
    }
    return found;
  }

  private Index<T> index(List<T> contracts) {
    Map<String, T> bySymbolOrId = new HashMap<>();
    for (T contract : contracts) {
      bySymbolOrId.put(instrumentOf.apply(contract).id(), contract);
      bySymbolOrId.putIfAbsent(instrumentOf.apply(contract).symbol(), contract);
    }
    return new Index<>(contracts.stream().map(instrumentOf).toList(), bySymbolOrId);
  }
}
