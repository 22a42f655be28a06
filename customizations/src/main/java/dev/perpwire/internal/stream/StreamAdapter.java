package dev.perpwire.internal.stream;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Instrument;
import dev.perpwire.Ticker;

/** A dialect's side of the market feeds. */
public interface StreamAdapter {
  /** A source of at least {@code depth} levels a side, as far as the venue has one. */
  Source<BookUpdate> orderBook(Instrument instrument, int depth);

  Source<Batch<TradeReport>> trades(Instrument instrument);

  Source<Ticker> ticker(Instrument instrument);

  Source<Batch<Candle>> candles(Instrument instrument, CandleInterval interval);
}
