package dev.perpwire.internal.exapi;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Instrument;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.Batch;
import dev.perpwire.internal.stream.BookUpdate;
import dev.perpwire.internal.stream.Poller;
import dev.perpwire.internal.stream.Source;
import dev.perpwire.internal.stream.StreamAdapter;
import dev.perpwire.internal.stream.TradeReport;
import dev.perpwire.internal.trading.MarketAdapter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;

/** DOEX documents no stream, so its feeds poll. */
record DoexStreamAdapter(Session session, MarketAdapter market) implements StreamAdapter {
  private static final int MAX_DEPTH = 100;

  /** Venues read zero as "no bound". */
  private static final long EARLIEST_MILLIS = 2;

  /** Added to our time, in case the venue's clock is ahead. */
  private static final Duration LEEWAY = Duration.ofMinutes(1);

  @Override
  public Source<BookUpdate> orderBook(Instrument instrument, int depth) {
    return Poller.of(session)
        .source(
            instrument.symbol() + " book",
            /* weight= */ 1,
            context ->
                market
                    .orderBook(context, instrument, MAX_DEPTH)
                    .thenApply(book -> BookUpdate.whole(book, BookUpdate.UNVERSIONED)));
  }

  @Override
  public Source<Batch<TradeReport>> trades(Instrument instrument) {
    return Poller.of(session)
        .source(
            instrument.symbol() + " trades",
            /* weight= */ 1,
            context -> market.trades(context, instrument).thenApply(DoexStreamAdapter::identified));
  }

  @Override
  public Source<Ticker> ticker(Instrument instrument) {
    return Poller.of(session)
        .source(
            instrument.symbol() + " ticker",
            /* weight= */ 2,
            context -> market.ticker(context, instrument));
  }

  /** Each poll reaches back to the candle that was current at the last one. */
  @Override
  public Source<Batch<Candle>> candles(Instrument instrument, CandleInterval interval) {
    AtomicLong from = new AtomicLong(EARLIEST_MILLIS);
    return Poller.of(session)
        .source(
            instrument.symbol() + " " + interval,
            /* weight= */ 1,
            context ->
                market
                    .candles(
                        instrument,
                        interval,
                        from.get(),
                        session.clock().millis() + LEEWAY.toMillis())
                    .fetch(context)
                    .thenApply(
                        page -> {
                          List<Candle> candles = new ArrayList<>(page.items());
                          candles.sort(Comparator.comparing(Candle::openTime));
                          candles.forEach(candle -> from.set(candle.openTime().toEpochMilli()));
                          return new Batch<>(candles, /* replay= */ true);
                        }));
  }

  /** DOEX gives a trade no id, so it is known by its terms and its place among its twins. */
  private static Batch<TradeReport> identified(List<Trade> trades) {
    Map<String, Integer> twins = new HashMap<>();
    List<TradeReport> reports = new ArrayList<>();
    for (Trade trade : trades) {
      String terms =
          List.of(
                  trade.time(),
                  trade.price().stripTrailingZeros(),
                  trade.quantity().stripTrailingZeros(),
                  trade.takerSide())
              .toString();
      reports.add(new TradeReport(terms + twins.merge(terms, 1, Integer::sum), trade));
    }
    return new Batch<>(reports, /* replay= */ true);
  }
}
