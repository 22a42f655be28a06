package dev.perpwire.internal.trading;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.perpwire.Candle;
import dev.perpwire.CandleInterval;
import dev.perpwire.FundingRate;
import dev.perpwire.FundingSettlement;
import dev.perpwire.Instrument;
import dev.perpwire.OrderBook;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.internal.call.CallContext;
import dev.perpwire.internal.paging.PageSource;
import dev.perpwire.internal.stream.source.StreamAdapter;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** A dialect's side of {@code Market}. A method for a feature that it lacks is never called. */
public interface MarketAdapter {
  /** Both ends are included. */
  record PriceRange(BigDecimal low, BigDecimal high) {
    /** The part that is left unused at each end, as the range moves while an order travels. */
    private static final BigDecimal LEEWAY = new BigDecimal("0.05");

    /** The most generous limit that an order should have. */
    public BigDecimal furthest(Side side, Instrument contract) {
      BigDecimal leeway = high.subtract(low).multiply(LEEWAY);
      return side == Side.SELL
          ? contract.roundPrice(low.add(leeway), RoundingMode.CEILING)
          : contract.roundPrice(high.subtract(leeway), RoundingMode.FLOOR);
    }
  }

  CompletableFuture<Ticker> ticker(CallContext context, Instrument instrument);

  CompletableFuture<OrderBook> orderBook(CallContext context, Instrument instrument, int depth);

  /** The tickers that the venue has for these contracts, in their order. */
  CompletableFuture<List<Ticker>> tickers(CallContext context, List<Instrument> instruments);

  CompletableFuture<BigDecimal> indexPrice(CallContext context, Instrument instrument);

  /** Newest first. It covers the range, and may reach beyond it. */
  PageSource<Candle> candles(Instrument instrument, CandleInterval interval, TimeRange range);

  StreamAdapter streams();

  default CompletableFuture<BigDecimal> lastPrice(CallContext context, Instrument instrument) {
    return ticker(context, instrument)
        .thenApply(it ->
            Reported.required(it.lastPrice().orElse(null), "the last price of " + it.symbol()));
  }

  /** The lowest and highest price that a limit order may have now, if the venue says. */
  default CompletableFuture<Optional<PriceRange>> priceRange(
      CallContext context, Instrument instrument) {
    return completedFuture(Optional.empty());
  }

  default CompletableFuture<List<Trade>> trades(CallContext context, Instrument instrument) {
    throw new UnsupportedOperationException();
  }

  default CompletableFuture<FundingRate> fundingRate(CallContext context, Instrument instrument) {
    throw new UnsupportedOperationException();
  }

  /** The rates that the venue has for these contracts, in their order. */
  default CompletableFuture<List<FundingRate>> fundingRates(
      CallContext context, List<Instrument> instruments) {
    throw new UnsupportedOperationException();
  }

  /** Newest first. It covers the range, and may reach beyond it. */
  default PageSource<FundingSettlement> fundingHistory(Instrument instrument, TimeRange range) {
    throw new UnsupportedOperationException();
  }
}
