package dev.perpwire.internal.edgex;

import static dev.perpwire.internal.trading.Reported.instant;
import static dev.perpwire.internal.trading.Reported.nonZero;
import static dev.perpwire.internal.trading.Reported.optional;
import static dev.perpwire.internal.trading.Reported.required;
import static java.util.Objects.requireNonNullElse;

import dev.perpwire.CancelCause;
import dev.perpwire.Fill;
import dev.perpwire.FundingPayment;
import dev.perpwire.Instrument;
import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.Side;
import dev.perpwire.TimeInForce;
import dev.perpwire.edgex.model.CancelReason;
import dev.perpwire.edgex.model.EdgexFill;
import dev.perpwire.edgex.model.EdgexOrder;
import dev.perpwire.edgex.model.EdgexPositionTransaction;
import dev.perpwire.edgex.model.EdgexTimeInForce;
import dev.perpwire.edgex.model.LiquidityRole;
import dev.perpwire.edgex.model.PositionTransactionType;
import dev.perpwire.edgex.model.ReportedLeg;
import dev.perpwire.edgex.model.ReportedTimeInForce;
import dev.perpwire.edgex.model.SettlementStatus;
import dev.perpwire.internal.trading.Reported;
import dev.perpwire.internal.value.FillValue;
import dev.perpwire.internal.value.FundingPaymentValue;
import dev.perpwire.internal.value.OrderValue;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Translates edgeX's orders, fills and funding payments into the trading API's. */
final class EdgexOrders {
  private static final Map<ReportedTimeInForce, TimeInForce> TIMES_IN_FORCE =
      Map.of(
          ReportedTimeInForce.GOOD_TIL_CANCEL, TimeInForce.GTC,
          ReportedTimeInForce.IMMEDIATE_OR_CANCEL, TimeInForce.IOC,
          ReportedTimeInForce.FILL_OR_KILL, TimeInForce.FOK,
          ReportedTimeInForce.POST_ONLY, TimeInForce.POST_ONLY);
  private static final Map<CancelReason, CancelCause> CAUSES =
      Map.of(
          CancelReason.USER_CANCELED, CancelCause.REQUESTED,
          CancelReason.EXPIRE_CANCELED, CancelCause.EXPIRED,
          CancelReason.COULD_NOT_FILL, CancelCause.COULD_NOT_FILL,
          CancelReason.REDUCE_ONLY_CANCELED, CancelCause.NOTHING_TO_REDUCE,
          CancelReason.LIQUIDATE_CANCELED, CancelCause.LIQUIDATION,
          CancelReason.MARGIN_NOT_ENOUGH, CancelCause.INSUFFICIENT_MARGIN,
          CancelReason.SYSTEM_LIMIT_EVICTED, CancelCause.VENUE,
          CancelReason.ADMIN_CANCELED, CancelCause.VENUE,
          CancelReason.INTERNAL_FAILED, CancelCause.VENUE);
  private static final Set<SettlementStatus> UNDONE =
      Set.of(
          SettlementStatus.CENSOR_FAILURE,
          SettlementStatus.L2_REJECT,
          SettlementStatus.L2_REJECT_APPROVED);

  /** A trade is matched first, and later confirmed or failed. It counts until it has failed. */
  private record Traded(@Nullable BigDecimal size, @Nullable BigDecimal value) {
    static Traded of(EdgexOrder order) {
      Traded confirmed = new Traded(order.cumFillSize(), order.cumFillValue());
      Traded matched = new Traded(order.cumMatchSize(), order.cumMatchValue());
      // One that was settled off the book is confirmed without a match.
      if (matched.size == null
          || (confirmed.size != null && matched.size.compareTo(confirmed.size) < 0)) {
        return confirmed;
      }
      BigDecimal failed = nonZero(order.cumFailSize()).orElse(null);
      if (failed == null) {
        return matched;
      }
      BigDecimal size = matched.size.subtract(failed);
      if (size.signum() < 0 || (confirmed.size != null && size.compareTo(confirmed.size) == 0)) {
        return confirmed;
      }
      Optional<BigDecimal> value =
          nonZero(matched.value).flatMap(all -> nonZero(order.cumFailValue()).map(all::subtract));
      return new Traded(size, value.orElse(null));
    }
  }

  private EdgexOrders() {}

  static Order order(EdgexOrder order, String contractId, String symbol) {
    Traded traded = Traded.of(order);
    return OrderValue.builder()
        .id(order.id())
        .clientOrderId(optional(order.clientOrderId()).filter(id -> !id.isEmpty()))
        .contractId(contractId)
        .symbol(symbol)
        .type(requireNonNullElse(Reported.named(OrderType.class, order.type()), OrderType.UNKNOWN))
        .status(status(order, traded.size()))
        .side(optional(Reported.named(Side.class, order.side())))
        .quantity(optional(order.size()))
        .price(nonZero(order.price()))
        .triggerPrice(nonZero(order.triggerPrice()))
        .timeInForce(optional(order.timeInForce()).map(TIMES_IN_FORCE::get))
        .reduceOnly(reduceOnly(order))
        .filledQuantity(optional(traded.size()))
        .averagePrice(mean(traded.value(), traded.size()))
        .createdAt(instant(order.createdTime()))
        .updatedAt(instant(order.updatedTime()))
        .cancelCause(
            optional(order.cancelReason())
                .filter(reason -> !reason.equals(CancelReason.UNKNOWN_ORDER_CANCEL_REASON))
                .map(reason -> CAUSES.getOrDefault(reason, CancelCause.UNKNOWN)))
        .liquidation(optional(order.isLiquidate()))
        .parentOrderId(Reported.id(order.openTpslParentOrderId()))
        .attachedStopLoss(exitTrigger(order.isSetOpenSl(), order.openSl()))
        .attachedTakeProfit(exitTrigger(order.isSetOpenTp(), order.openTp()))
        .build();
  }

  /** A leg that is not set can still hold figures. */
  static Optional<BigDecimal> exitTrigger(@Nullable Boolean isSet, @Nullable ReportedLeg leg) {
    return optional(leg)
        .filter(_ -> !Boolean.FALSE.equals(isSet))
        .flatMap(it -> nonZero(it.triggerPrice()));
  }

  /** An exit of the position, or of an order, only reduces, whatever its flag says. */
  private static Optional<Boolean> reduceOnly(EdgexOrder order) {
    boolean isExit =
        nonZero(order.triggerPrice()).isPresent()
            && (Boolean.TRUE.equals(order.isPositionTpsl())
                || Reported.id(order.openTpslParentOrderId()).isPresent());
    return isExit ? Optional.of(true) : optional(order.reduceOnly());
  }

  /** False for a match that the venue later threw out. */
  static boolean stands(EdgexFill fill) {
    return stands(fill.censorStatus());
  }

  static boolean stands(@Nullable SettlementStatus status) {
    return optional(status).filter(UNDONE::contains).isEmpty();
  }

  /** As a cost, whichever sign the venue gave it. Only a liquidation can leave it unknown. */
  static Optional<BigDecimal> liquidationFee(
      @Nullable Boolean isLiquidation, @Nullable BigDecimal stated) {
    return stated == null && !Boolean.TRUE.equals(isLiquidation)
        ? Optional.of(BigDecimal.ZERO)
        : optional(stated).map(BigDecimal::abs);
  }

  /** A fill is recorded some milliseconds before it is booked against the position. */
  static boolean isBooked(EdgexFill fill) {
    return !SettlementStatus.INIT.equals(fill.censorStatus());
  }

  static Fill fill(EdgexFill fill, Instrument instrument) {
    // The venue calls its own fillPrice imprecise.
    BigDecimal price = mean(fill.fillValue(), fill.fillSize()).orElse(fill.fillPrice());
    return FillValue.builder()
        .id(fill.id())
        .orderId(Reported.id(fill.orderId()))
        .symbol(instrument.symbol())
        .side(optional(Reported.named(Side.class, fill.orderSide())))
        .price(required(price, "a fill's price"))
        .quantity(required(fill.fillSize(), "a fill's size"))
        .fee(optional(fill.fillFee()))
        .feeAsset(instrument.marginAsset())
        .realizedPnl(
            optional(fill.realizePnl())
                .filter(_ -> isBooked(fill))
                .flatMap(net -> optional(fill.fillFee()).map(net::add))
                .flatMap(
                    net -> liquidationFee(fill.isLiquidate(), fill.liquidateFee()).map(net::add)))
        .maker(
            optional(fill.direction())
                .filter(Set.of(LiquidityRole.MAKER, LiquidityRole.TAKER)::contains)
                .map(LiquidityRole.MAKER::equals))
        .time(instant(fill.matchTime()).or(() -> instant(fill.createdTime())))
        .liquidation(optional(fill.isLiquidate()))
        .liquidationFee(nonZero(fill.liquidateFee()).map(BigDecimal::abs))
        .deleveraging(optional(fill.isDeleverage()))
        .build();
  }

  static boolean isFundingPayment(EdgexPositionTransaction entry) {
    return PositionTransactionType.SETTLE_FUNDING_FEE.equals(entry.type())
        && stands(entry.censorStatus());
  }

  static FundingPayment fundingPayment(EdgexPositionTransaction entry, Instrument instrument) {
    return new FundingPaymentValue(
        entry.id(),
        instrument.symbol(),
        required(entry.deltaFundingFee(), "a funding payment's amount"),
        instrument.marginAsset(),
        optional(entry.fundingRate()),
        instant(entry.fundingTime()).or(() -> instant(entry.createdTime())));
  }

  static EdgexTimeInForce spell(TimeInForce timeInForce) {
    return switch (timeInForce) {
      case GTC -> EdgexTimeInForce.GOOD_TIL_CANCEL;
      case IOC -> EdgexTimeInForce.IMMEDIATE_OR_CANCEL;
      case FOK -> EdgexTimeInForce.FILL_OR_KILL;
      case POST_ONLY -> EdgexTimeInForce.POST_ONLY;
    };
  }

  private static OrderStatus status(EdgexOrder order, @Nullable BigDecimal filled) {
    OrderStatus status = Reported.named(OrderStatus.class, order.status());
    if (status == OrderStatus.OPEN && nonZero(filled).isPresent()) {
      return OrderStatus.PARTIALLY_FILLED;
    }
    if (status == OrderStatus.CANCELED
        && CancelReason.EXPIRE_CANCELED.equals(order.cancelReason())) {
      return OrderStatus.EXPIRED;
    }
    return requireNonNullElse(status, OrderStatus.UNKNOWN);
  }

  static Optional<BigDecimal> mean(@Nullable BigDecimal value, @Nullable BigDecimal size) {
    return nonZero(size)
        .flatMap(divisor -> nonZero(value).map(sum -> sum.divide(divisor, MathContext.DECIMAL128)))
        .map(price -> price.scale() < 0 ? price.setScale(0) : price);
  }
}
