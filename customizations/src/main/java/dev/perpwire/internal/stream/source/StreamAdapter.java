package dev.perpwire.internal.stream.source;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Instrument;
import dev.perpwire.Ticker;
import dev.perpwire.internal.stream.assembly.Batch;
import dev.perpwire.internal.stream.assembly.BookUpdate;
import dev.perpwire.internal.stream.assembly.TradeReport;

/** A dialect's side of the market feeds. */
public interface StreamAdapter {
  /** A source of at least {@code depth} levels a side, as far as the venue has one. */
  Source<BookUpdate> orderBook(Instrument instrument, int depth);

  Source<Batch<TradeReport>> trades(Instrument instrument);

  Source<Ticker> ticker(Instrument instrument);

  Source<Batch<Candle>> candles(Instrument instrument, CandleInterval interval);
}
