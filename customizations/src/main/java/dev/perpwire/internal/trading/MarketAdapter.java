package dev.perpwire.internal.trading;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.FundingRate;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.stream.StreamAdapter;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** A dialect's side of {@code Market}. A method for a feature that it lacks is never called. */
public interface MarketAdapter {
  CompletableFuture<Ticker> ticker(CallContext context, Instrument instrument);

  CompletableFuture<OrderBook> orderBook(CallContext context, Instrument instrument, int depth);

  /** Newest first, from {@code fromMillis} up to but without {@code toMillis}. */
  PageSource<Candle> candles(
      Instrument instrument, CandleInterval interval, long fromMillis, long toMillis);

  StreamAdapter streams();

  default CompletableFuture<List<Trade>> trades(CallContext context, Instrument instrument) {
    throw new UnsupportedOperationException();
  }

  default CompletableFuture<FundingRate> fundingRate(CallContext context, Instrument instrument) {
    throw new UnsupportedOperationException();
  }
}
