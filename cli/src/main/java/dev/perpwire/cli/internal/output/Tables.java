package dev.perpwire.cli.internal.output;

import dev.perpwire.Balance;
import dev.perpwire.Candle;
import dev.perpwire.Fill;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.Trade;
import dev.perpwire.internal.value.Statement;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;

/** How each of the client's values is laid out. */
public final class Tables {
  private Tables() {}

  public static Table<Instrument> instruments() {
    return new Table<Instrument>()
        .column("Symbol", Instrument::symbol)
        .column("Base", Instrument::baseAsset)
        .column("Quote", Instrument::quoteAsset)
        .column("Margin", Instrument::marginAsset)
        .column("Inverse", Instrument::inverse)
        .column("Size", Instrument::contractSize)
        .column("Tick", Instrument::tickSize)
        .column("Step", Instrument::stepSize)
        .column("Minimum", Instrument::minQuantity)
        .column("Leverage", Instrument::maxLeverage)
        .column("Tradable", Instrument::tradable);
  }

  public static Table<Ticker> tickers() {
    return new Table<Ticker>()
        .column("Symbol", Ticker::symbol)
        .column("Last", Ticker::lastPrice)
        .column("Bid", Ticker::bestBid)
        .column("Ask", Ticker::bestAsk)
        .column("Mark", Ticker::markPrice)
        .column("24h %", Tables::change, ticker -> signOf(change(ticker)))
        .column("High", Ticker::high)
        .column("Low", Ticker::low)
        .column("Volume", Ticker::volume);
  }

  public static Table<Trade> trades() {
    return new Table<Trade>()
        .column("Time (UTC)", Trade::time)
        .column("Taker", Trade::takerSide, trade -> styleOf(trade.takerSide()))
        .column("Price", Trade::price)
        .column("Quantity", Trade::quantity);
  }

  public static Table<Candle> candles() {
    return new Table<Candle>()
        .column("Time (UTC)", Candle::openTime)
        .column("Open", Candle::open)
        .column("High", Candle::high)
        .column("Low", Candle::low)
        .column("Close", Candle::close)
        .column("Volume", Candle::volume);
  }

  public static Table<Balance> balances() {
    return new Table<Balance>()
        .column("Asset", Balance::asset)
        .column("Total", Balance::total)
        .column("Available", Balance::available)
        .column("Equity", Balance::equity);
  }

  public static Table<Position> positions() {
    return new Table<Position>()
        .column("Symbol", Position::symbol)
        .column("Side", Position::side, position -> styleOf(position.side()))
        .column("Quantity", Position::quantity)
        .column("Entry", Position::entryPrice)
        .column("Liquidation", Position::liquidationPrice)
        .column("Leverage", Position::leverage)
        .column("Margin", Position::margin)
        .column("Profit", Position::unrealizedPnl, position -> signOf(position.unrealizedPnl()));
  }

  public static Table<Order> orders() {
    return new Table<Order>()
        .column("Symbol", Order::symbol)
        .column("Side", Order::side, order -> styleOf(order.side()))
        .column("Type", Order::type)
        .column("Quantity", Order::quantity)
        .column("Price", Order::price)
        .column("Trigger", Order::triggerPrice)
        .column("Filled", Order::filledQuantity)
        .column("Status", Order::status)
        .column("Id", Order::id)
        .column("Client id", Order::clientOrderId);
  }

  public static Table<Fill> fills() {
    return new Table<Fill>()
        .column("Time (UTC)", Fill::time)
        .column("Symbol", Fill::symbol)
        .column("Side", Fill::side, fill -> styleOf(fill.side()))
        .column("Quantity", Fill::quantity)
        .column("Price", Fill::price)
        .column("Fee", Fill::fee)
        .column("Fee asset", Fill::feeAsset)
        .column("Profit", Fill::realizedPnl, fill -> signOf(fill.realizedPnl()))
        .column("Order id", Fill::orderId)
        .column("Id", Fill::id);
  }

  public static Table<Statement> statements() {
    return new Table<Statement>()
        .column("Asset", Statement::asset)
        .column("Opening", Statement::opening)
        .column("Trading profit", Statement::tradingProfit)
        .column("Fees", Statement::fees)
        .column("Funding", Statement::funding)
        .column("Transfers", Statement::transfers)
        .column("Other", Statement::other)
        .column("Closing", Statement::closing)
        .column("Adds up", Statement::addsUp, it -> it.addsUp() ? Style.GREEN : Style.RED);
  }

  public static Style styleOf(Optional<Side> side) {
    return side.map(known -> known == Side.BUY ? Style.GREEN : Style.RED).orElse(Style.PLAIN);
  }

  public static Style styleOf(PositionSide side) {
    return side == PositionSide.LONG ? Style.GREEN : Style.RED;
  }

  public static Style signOf(Optional<BigDecimal> amount) {
    return Style.ofSign(amount.map(BigDecimal::signum).orElse(0));
  }

  private static Optional<BigDecimal> change(Ticker ticker) {
    return ticker
        .open()
        .filter(open -> open.signum() > 0)
        .flatMap(open ->
            ticker
                .lastPrice()
                .map(last ->
                    last.subtract(open).movePointRight(2).divide(open, 2, RoundingMode.HALF_EVEN)));
  }
}
