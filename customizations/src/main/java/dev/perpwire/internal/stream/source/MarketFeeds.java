package dev.perpwire.internal.stream.source;

import static java.util.Objects.requireNonNull;
import static java.util.function.UnaryOperator.identity;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Feed;
import dev.perpwire.FeedListener;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.PerpwireException;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.GiveUpRule;
import dev.perpwire.internal.stream.RetryDelay;
import dev.perpwire.internal.stream.StreamContext;
import dev.perpwire.internal.stream.assembly.BookAssembler;
import dev.perpwire.internal.stream.assembly.FeedKind;
import dev.perpwire.internal.stream.delivery.QueuedFeed;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Opens the feeds that every venue has: finds the contract, then joins its source. */
public final class MarketFeeds {
  private final StreamContext context;
  private final BiFunction<CallContext, String, CompletableFuture<Instrument>> instruments;
  private final StreamAdapter adapter;

  public MarketFeeds(
      Session session,
      BiFunction<CallContext, String, CompletableFuture<Instrument>> instruments,
      StreamAdapter adapter) {
    context = StreamContext.of(session);
    this.instruments = instruments;
    this.adapter = adapter;
  }

  public Feed<OrderBook> orderBook(
      String symbol, int depth, FeedListener<? super OrderBook> listener) {
    return open(
        symbol,
        FeedKind.BOOK,
        instrument -> adapter.orderBook(instrument, depth),
        book -> BookAssembler.top(book, depth),
        listener);
  }

  public Feed<Trade> trades(String symbol, FeedListener<? super Trade> listener) {
    return open(symbol, FeedKind.TRADES, adapter::trades, identity(), listener);
  }

  public Feed<Ticker> ticker(String symbol, FeedListener<? super Ticker> listener) {
    return open(symbol, FeedKind.TICKER, adapter::ticker, identity(), listener);
  }

  public Feed<Candle> candles(
      String symbol, CandleInterval interval, FeedListener<? super Candle> listener) {
    return open(
        symbol,
        FeedKind.CANDLES,
        instrument -> adapter.candles(instrument, interval),
        identity(),
        listener);
  }

  private <U, T> Feed<T> open(
      String symbol,
      FeedKind<U, T> kind,
      Function<Instrument, Source<U>> sourceOf,
      UnaryOperator<T> shape,
      FeedListener<? super T> listener) {
    String name = requireNonNull(symbol, "symbol") + " " + kind.name();
    QueuedFeed<T> feed = QueuedFeed.open(context, name, kind, shape, listener);
    new Opening<>(symbol, kind, sourceOf, feed).attempt();
    return feed;
  }

  /** A feed that is waiting for the list of contracts. */
  private final class Opening<U, T> {
    private final RetryDelay retryDelay = RetryDelay.ofRequest(context.random());
    private final GiveUpRule giveUp = GiveUpRule.forMarketData(context);
    private final String symbol;
    private final FeedKind<U, T> kind;
    private final Function<Instrument, Source<U>> sourceOf;
    private final QueuedFeed<T> feed;

    Opening(
        String symbol,
        FeedKind<U, T> kind,
        Function<Instrument, Source<U>> sourceOf,
        QueuedFeed<T> feed) {
      this.symbol = symbol;
      this.kind = kind;
      this.sourceOf = sourceOf;
      this.feed = feed;
    }

    void attempt() {
      if (!feed.isClosed()) {
        context.call(call -> instruments.apply(call, symbol), this::join, this::failed);
      }
    }

    private void join(Instrument instrument) {
      if (!feed.isClosed()) {
        sourceOf.apply(instrument).attach(kind, feed);
        if (kind.perishable()) {
          LivePrices.of(context.session()).add(instrument.id(), feed);
        }
      }
    }

    private void failed(PerpwireException cause) {
      if (giveUp.givesUpAfter(cause)) {
        feed.end(cause);
      } else {
        feed.interrupted(cause);
        context.schedule(retryDelay.after(cause, context.nanoTime()), this::attempt);
      }
    }
  }
}
