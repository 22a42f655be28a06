package dev.perpwire.internal.broker;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.Fill;
import dev.perpwire.Order;
import dev.perpwire.OrderRequest;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.broker.model.BrokerFill;
import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.broker.model.BrokerOrderStatus;
import dev.perpwire.broker.model.BrokerOrderType;
import dev.perpwire.broker.model.BrokerPriceType;
import dev.perpwire.broker.model.BrokerTimeInForce;
import dev.perpwire.broker.model.HedgeSide;
import dev.perpwire.broker.model.OrderKind;
import dev.perpwire.internal.session.LookupResult;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.FillValue;
import dev.perpwire.internal.value.OrderValue;
import dev.perpwire.wire.OpenEnum;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Translates between the family's orders and fills and the trading API's. */
public final class BrokerOrders {
  private static final Map<BrokerOrderStatus, OrderStatus> STATUSES =
      Map.ofEntries(
          Map.entry(BrokerOrderStatus.PENDING_NEW, OrderStatus.PENDING),
          Map.entry(BrokerOrderStatus.NEW, OrderStatus.OPEN),
          Map.entry(BrokerOrderStatus.PARTIALLY_FILLED, OrderStatus.PARTIALLY_FILLED),
          Map.entry(BrokerOrderStatus.PENDING_CANCEL, OrderStatus.CANCELING),
          Map.entry(BrokerOrderStatus.FILLED, OrderStatus.FILLED),
          Map.entry(BrokerOrderStatus.CANCELED, OrderStatus.CANCELED),
          Map.entry(BrokerOrderStatus.PARTIALLY_CANCELED, OrderStatus.CANCELED),
          Map.entry(BrokerOrderStatus.REJECTED, OrderStatus.REJECTED),
          Map.entry(BrokerOrderStatus.EXPIRED, OrderStatus.EXPIRED),
          Map.entry(BrokerOrderStatus.ORDER_NEW, OrderStatus.UNTRIGGERED),
          Map.entry(BrokerOrderStatus.ORDER_FILLED, OrderStatus.TRIGGERED),
          Map.entry(BrokerOrderStatus.ORDER_CANCELED, OrderStatus.CANCELED),
          Map.entry(BrokerOrderStatus.ORDER_REJECTED, OrderStatus.REJECTED),
          Map.entry(BrokerOrderStatus.ORDER_FAILED, OrderStatus.REJECTED));
  private static final Map<BrokerTimeInForce, TimeInForce> TIMES_IN_FORCE =
      Map.of(
          BrokerTimeInForce.GTC, TimeInForce.GTC,
          BrokerTimeInForce.IOC, TimeInForce.IOC,
          BrokerTimeInForce.FOK, TimeInForce.FOK,
          BrokerTimeInForce.LIMIT_MAKER, TimeInForce.POST_ONLY);

  private BrokerOrders() {}

  /** Longs and shorts are separate positions here, so reduce-only picks the closing side. */
  public static HedgeSide hedgeSide(OrderRequest request) {
    if (request.side() == Side.BUY) {
      return request.reduceOnly() ? HedgeSide.BUY_CLOSE : HedgeSide.BUY_OPEN;
    }
    return request.reduceOnly() ? HedgeSide.SELL_CLOSE : HedgeSide.SELL_OPEN;
  }

  static OrderKind kind(OrderType type) {
    return type == OrderType.STOP_LIMIT ? OrderKind.STOP : OrderKind.LIMIT;
  }

  /** Takes the symbol and kind that were asked for, in case the order does not repeat them. */
  public static Order order(BrokerOrder order, String symbol, OrderKind kind) {
    OrderType type = kind.equals(OrderKind.STOP) ? OrderType.STOP_LIMIT : type(order);
    String contract = requireNonNullElse(order.symbol(), symbol);
    return OrderValue.builder()
        .id(order.orderId())
        .clientOrderId(optional(order.clientOrderId()).filter(id -> !id.isEmpty()))
        .contractId(contract)
        .symbol(contract)
        .type(type)
        .status(status(order.status()))
        .side(optional(side(order.side())))
        .quantity(nonZero(order.origQty()))
        .price(type == OrderType.MARKET ? Optional.empty() : nonZero(order.price()))
        .triggerPrice(nonZero(order.triggerPrice()))
        .timeInForce(
            isPostOnly(order)
                ? Optional.of(TimeInForce.POST_ONLY)
                : optional(order.timeInForce()).map(TIMES_IN_FORCE::get))
        .reduceOnly(
            Boolean.TRUE.equals(order.isReduceOnly())
                ? Optional.of(true)
                : optional(closes(order.side())).or(() -> optional(order.isReduceOnly())))
        // DOEX can say FILLED beside a filled quantity of zero, which then means "not counted yet".
        .filledQuantity(
            status(order.status()) == OrderStatus.FILLED
                ? nonZero(order.executedQty())
                : optional(order.executedQty()))
        .averagePrice(nonZero(order.avgPrice()))
        .createdAt(instant(order.time()))
        .updatedAt(instant(order.updateTime()))
        .liquidation(optional(order.isLiquidationOrder()))
        .triggeredOrderId(Reported.id(order.executedOrderId()))
        .build();
  }

  static Fill fill(BrokerFill fill, String symbol) {
    // A negative fee is reported as a fee of zero and a rebate.
    BigDecimal rebate = requireNonNullElse(fill.makerRebate(), BigDecimal.ZERO).abs();
    return FillValue.builder()
        .id(fill.tradeId())
        .orderId(Reported.id(fill.orderId()))
        .symbol(requireNonNullElse(fill.symbol(), symbol))
        .side(optional(side(fill.side())))
        .price(required(fill.price(), "a fill's price"))
        .quantity(required(fill.quantity(), "a fill's quantity"))
        .fee(optional(fill.fee()).map(fee -> fee.subtract(rebate)))
        .feeAsset(optional(fill.feeTokenId()).filter(asset -> !asset.isEmpty()))
        .realizedPnl(optional(fill.pnl()))
        .time(instant(fill.time()))
        .build();
  }

  static OrderStatus status(@Nullable BrokerOrderStatus status) {
    return optional(status).map(STATUSES::get).orElse(OrderStatus.UNKNOWN);
  }

  /** Whether a cancel has taken hold. Throws if the order ended in another way first. */
  static boolean isCanceled(String orderId, OrderStatus status) {
    boolean canceled = status == OrderStatus.CANCELED || status == OrderStatus.CANCELING;
    if (!canceled && (status.isFinal() || status == OrderStatus.TRIGGERED)) {
      throw LookupResult.tooLate(orderId, status);
    }
    return canceled;
  }

  static @Nullable Side side(@Nullable OpenEnum side) {
    String text = side == null ? "" : side.value();
    return text.startsWith("BUY") ? Side.BUY : text.startsWith("SELL") ? Side.SELL : null;
  }

  /** Null for the one-way sides, which do not say. */
  static @Nullable Boolean closes(@Nullable OpenEnum side) {
    String text = side == null ? "" : side.value();
    return (text.endsWith("_CLOSE") || text.endsWith("_OPEN")) ? text.endsWith("_CLOSE") : null;
  }

  /** An opening market order is reported as a limit order with a market price type. */
  static boolean isMarket(BrokerOrder order) {
    return BrokerOrderType.MARKET.equals(order.orderType())
        || BrokerPriceType.MARKET.equals(order.priceType());
  }

  private static OrderType type(BrokerOrder order) {
    BrokerOrderType type = order.orderType();
    if (BrokerOrderType.STOP.equals(type)) {
      return OrderType.STOP_LIMIT;
    }
    if (isMarket(order)) {
      return OrderType.MARKET;
    }
    return type != null && type.isKnown() ? OrderType.LIMIT : OrderType.UNKNOWN;
  }

  private static boolean isPostOnly(BrokerOrder order) {
    return Boolean.TRUE.equals(order.isPostOnly())
        || BrokerOrderType.LIMIT_MAKER.equals(order.orderType())
        || BrokerOrderType.LIMIT_MAKER_FREE.equals(order.orderType());
  }
}
