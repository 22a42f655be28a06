package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;

import dev.perpwire.Candle;
import dev.perpwire.FundingSettlement;
import dev.perpwire.OrderBook;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.broker.model.DailyTicker;
import dev.perpwire.broker.model.DepthLevel;
import dev.perpwire.broker.model.Kline;
import dev.perpwire.broker.model.PublicTrade;
import dev.perpwire.broker.model.SettledFunding;
import dev.perpwire.internal.value.CandleValue;
import dev.perpwire.internal.value.FundingSettlementValue;
import dev.perpwire.internal.value.LevelValue;
import dev.perpwire.internal.value.TickerValue;
import dev.perpwire.internal.value.TradeValue;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/** Translates the family's market data into the trading API's. */
final class BrokerQuotes {
  private BrokerQuotes() {}

  static Ticker ticker(DailyTicker ticker, String symbol) {
    return TickerValue.builder()
        .symbol(symbol)
        .lastPrice(nonZero(ticker.lastPrice()))
        .bestBid(nonZero(ticker.bestBidPrice()))
        .bestAsk(nonZero(ticker.bestAskPrice()))
        .open(nonZero(ticker.openPrice()))
        .high(nonZero(ticker.highPrice()))
        .low(nonZero(ticker.lowPrice()))
        .volume(optional(ticker.volume()))
        .openInterest(optional(ticker.openInterest()))
        .time(instant(ticker.time()))
        .build();
  }

  static Candle candle(Kline bar) {
    return CandleValue.builder()
        .openTime(Instant.ofEpochMilli(bar.openTime()))
        .open(bar.open())
        .high(bar.high())
        .low(bar.low())
        .close(bar.close())
        .volume(Optional.of(bar.volume()))
        .build();
  }

  static Trade trade(PublicTrade trade) {
    return new TradeValue(
        Instant.ofEpochMilli(required(trade.time(), "a trade's time")),
        required(trade.price(), "a trade's price"),
        required(trade.qty(), "a trade's quantity"),
        optional(trade.takerBought()).map(bought -> bought ? Side.BUY : Side.SELL));
  }

  static FundingSettlement settlement(SettledFunding settled) {
    return new FundingSettlementValue(
        required(settled.symbol(), "a settlement's symbol"),
        required(instant(settled.settleTime()).orElse(null), "a settlement's time"),
        required(settled.settleRate(), "a settlement's rate"));
  }

  static List<OrderBook.Level> levels(List<DepthLevel> levels, int depth) {
    return levels.stream()
        .limit(depth)
        .<OrderBook.Level>map(level -> new LevelValue(level.price(), level.quantity()))
        .toList();
  }
}
