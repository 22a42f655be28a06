package dev.perpwire.internal.exapi;

import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.Instrument;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.internal.broker.CandleWalk;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.session.Session;
import dev.perpwire.internal.stream.assembly.Batch;
import dev.perpwire.internal.stream.assembly.BookUpdate;
import dev.perpwire.internal.stream.assembly.TradeReport;
import dev.perpwire.internal.stream.source.Poller;
import dev.perpwire.internal.stream.source.Source;
import dev.perpwire.internal.stream.source.StreamAdapter;
import dev.perpwire.internal.trading.MarketAdapter;
import dev.perpwire.internal.trading.TimeRange;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** DOEX documents no stream, so its feeds poll. */
final class DoexStreamAdapter implements StreamAdapter {
  private static final int MAX_DEPTH = 100;

  /** How far back the first poll looks for the current candle. */
  private static final int FIRST_CANDLES = 10;

  /** Added to our time, in case the venue's clock is ahead. */
  private static final Duration LEEWAY = Duration.ofMinutes(1);

  private final Session session;
  private final MarketAdapter market;

  DoexStreamAdapter(Session session, MarketAdapter market) {
    this.session = session;
    this.market = market;
  }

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

  @Override
  public Source<Batch<Candle>> candles(Instrument instrument, CandleInterval interval) {
    CandlePoll poll = new CandlePoll(instrument, interval);
    return Poller.of(session)
        .source(instrument.symbol() + " " + interval, /* weight= */ 1, poll::read);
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

  /** Each poll reaches back to the candle that was current at the one before. */
  private final class CandlePoll {
    private final Instrument instrument;
    private final CandleInterval interval;
    private volatile @Nullable Instant current;

    CandlePoll(Instrument instrument, CandleInterval interval) {
      this.instrument = instrument;
      this.interval = interval;
    }

    CompletableFuture<Batch<Candle>> read(CallContext context) {
      Instant now = Instant.ofEpochMilli(session.clock().millis());
      Instant from =
          requireNonNullElse(
              current, now.minus(CandleWalk.shortest(interval).multipliedBy(FIRST_CANDLES)));
      TimeRange range = new TimeRange(from, Collections.max(List.of(from, now)).plus(LEEWAY));
      return range
          .collect(context, market.candles(instrument, interval, range), Candle::openTime)
          .thenApply(candles -> {
            candles.forEach(candle -> current = candle.openTime());
            return new Batch<>(candles, /* replay= */ true);
          });
    }
  }
}
