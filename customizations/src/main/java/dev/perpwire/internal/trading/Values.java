package dev.perpwire.internal.trading;

import dev.perpwire.Balance;
import dev.perpwire.CancelAllResult;
import dev.perpwire.Candle;
import dev.perpwire.Fill;
import dev.perpwire.FundingRate;
import dev.perpwire.Instrument;
import dev.perpwire.MarginMode;
import dev.perpwire.Order;
import dev.perpwire.OrderBook;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.PerpwireException;
import dev.perpwire.Position;
import dev.perpwire.PositionSide;
import dev.perpwire.Side;
import dev.perpwire.Ticker;
import dev.perpwire.TimeInForce;
import dev.perpwire.Trade;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;

/** The records behind the trading API's values. Users see interfaces, which can gain members. */
public final class Values {
  private Values() {}

  /** Reads as the interface does, and leaves out what is absent. */
  private static String describe(Record value) {
    String name = value.getClass().getInterfaces()[0].getSimpleName();
    StringJoiner text = new StringJoiner(", ", name + "{", "}");
    for (RecordComponent component : value.getClass().getRecordComponents()) {
      try {
        Object member = component.getAccessor().invoke(value);
        Optional<?> shown = member instanceof Optional<?> optional ? optional : Optional.of(member);
        shown
            .map(it -> it instanceof BigDecimal decimal ? decimal.toPlainString() : it)
            .ifPresent(it -> text.add(component.getName() + "=" + it));
      } catch (ReflectiveOperationException e) {
        throw new LinkageError("A public record's accessor is public", e);
      }
    }
    return text.toString();
  }

  public record InstrumentValue(
      String symbol,
      String id,
      BigDecimal tickSize,
      BigDecimal stepSize,
      Optional<BigDecimal> minQuantity,
      Optional<BigDecimal> minNotional,
      Optional<BigDecimal> contractSize,
      Optional<Boolean> inverse,
      Optional<String> baseAsset,
      Optional<String> quoteAsset,
      Optional<String> marginAsset)
      implements Instrument {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record TickerValue(
      String symbol,
      Optional<BigDecimal> lastPrice,
      Optional<BigDecimal> bestBid,
      Optional<BigDecimal> bestAsk,
      Optional<BigDecimal> open,
      Optional<BigDecimal> high,
      Optional<BigDecimal> low,
      Optional<BigDecimal> volume,
      Optional<BigDecimal> openInterest,
      Optional<Instant> time)
      implements Ticker {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record OrderBookValue(
      String symbol, List<OrderBook.Level> bids, List<OrderBook.Level> asks, Optional<Instant> time)
      implements OrderBook {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record LevelValue(BigDecimal price, BigDecimal quantity) implements OrderBook.Level {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record CandleValue(
      Instant openTime,
      BigDecimal open,
      BigDecimal high,
      BigDecimal low,
      BigDecimal close,
      Optional<BigDecimal> volume)
      implements Candle {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record TradeValue(
      Instant time, BigDecimal price, BigDecimal quantity, Optional<Side> takerSide)
      implements Trade {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record FundingRateValue(
      String symbol,
      Optional<BigDecimal> lastRate,
      Optional<BigDecimal> nextRate,
      Optional<Instant> nextTime)
      implements FundingRate {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record OrderValue(
      String id,
      Optional<String> clientOrderId,
      String symbol,
      OrderType type,
      OrderStatus status,
      Optional<Side> side,
      Optional<BigDecimal> quantity,
      Optional<BigDecimal> price,
      Optional<BigDecimal> triggerPrice,
      Optional<TimeInForce> timeInForce,
      Optional<Boolean> reduceOnly,
      Optional<BigDecimal> filledQuantity,
      Optional<BigDecimal> averagePrice,
      Optional<Instant> createdAt,
      Optional<Instant> updatedAt)
      implements Order {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record FillValue(
      String id,
      Optional<String> orderId,
      String symbol,
      Optional<Side> side,
      BigDecimal price,
      BigDecimal quantity,
      Optional<BigDecimal> fee,
      Optional<String> feeAsset,
      Optional<BigDecimal> realizedPnl,
      Optional<Boolean> maker,
      Optional<Instant> time)
      implements Fill {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record BalanceValue(
      String asset,
      Optional<BigDecimal> total,
      Optional<BigDecimal> available,
      Optional<BigDecimal> equity)
      implements Balance {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record PositionValue(
      String symbol,
      PositionSide side,
      BigDecimal quantity,
      Optional<BigDecimal> entryPrice,
      Optional<BigDecimal> liquidationPrice,
      Optional<BigDecimal> leverage,
      Optional<BigDecimal> margin,
      Optional<BigDecimal> unrealizedPnl,
      Optional<MarginMode> marginMode)
      implements Position {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record CancelAllResultValue(
      List<Order> canceled, List<CancelAllResult.Miss> missed, boolean mayHaveOverlooked)
      implements CancelAllResult {
    @Override
    public String toString() {
      return describe(this);
    }
  }

  public record MissValue(Order order, PerpwireException reason) implements CancelAllResult.Miss {
    @Override
    public String toString() {
      return describe(this);
    }
  }
}
