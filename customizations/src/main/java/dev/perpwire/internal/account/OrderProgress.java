package dev.perpwire.internal.account;

import dev.perpwire.Order;
import dev.perpwire.OrderStatus;
import dev.perpwire.OrderType;
import dev.perpwire.internal.value.Contracts;
import dev.perpwire.internal.value.OrderValue;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;

/** Merges two reports of one order, of which either may be the older. */
final class OrderProgress {
  private static final int ENDED = 6;

  private OrderProgress() {}

  /** A broker's stop that has fired lives on as another order. */
  static boolean hasEnded(Order order) {
    return stage(order.status()) == ENDED;
  }

  /** The least that it is known to have traded. */
  static BigDecimal filled(Order order) {
    return order
        .filledQuantity()
        .or(() -> order.quantity().filter(all -> order.status() == OrderStatus.FILLED))
        .orElse(BigDecimal.ZERO);
  }

  static boolean hasMoved(Order before, Order after) {
    return before.status() != after.status() || filled(before).compareTo(filled(after)) != 0;
  }

  /** A push states an order's terms less exactly than REST does, so it only fills their gaps. */
  static Order merge(Order known, Order report, boolean pushed) {
    int byFills = filled(report).compareTo(filled(known));
    int byStage = Integer.compare(stage(report.status()), stage(known.status()));
    Order staged = byStage > 0 || (byStage == 0 && byFills > 0) ? report : known;
    Order terms = pushed ? known : report;
    Order spare = pushed ? report : known;
    Order traded = byFills == 0 ? terms : byFills > 0 ? report : known;
    Optional<Order> equallyTraded = Optional.of(spare).filter(any -> byFills == 0);
    OrderType type = terms.type() == OrderType.UNKNOWN ? spare.type() : terms.type();
    return OrderValue.builder()
        .id(known.id())
        .clientOrderId(terms.clientOrderId().or(spare::clientOrderId))
        .contractId(Contracts.idOf(report))
        .symbol(report.symbol())
        .type(type)
        .status(staged.status())
        .side(terms.side().or(spare::side))
        .quantity(terms.quantity().or(spare::quantity))
        .price(type == OrderType.MARKET ? Optional.empty() : terms.price().or(spare::price))
        .triggerPrice(terms.triggerPrice().or(spare::triggerPrice))
        .timeInForce(terms.timeInForce().or(spare::timeInForce))
        .reduceOnly(terms.reduceOnly().or(spare::reduceOnly))
        .filledQuantity(
            byFills == 0
                ? terms.filledQuantity().or(spare::filledQuantity)
                : Optional.of(filled(traded)))
        .averagePrice(traded.averagePrice().or(() -> equallyTraded.flatMap(Order::averagePrice)))
        .createdAt(terms.createdAt().or(spare::createdAt))
        .updatedAt(
            Stream.of(known, report).flatMap(it -> it.updatedAt().stream()).max(Instant::compareTo))
        .cancelCause(terms.cancelCause().or(spare::cancelCause))
        .liquidation(terms.liquidation().or(spare::liquidation))
        .triggeredOrderId(terms.triggeredOrderId().or(spare::triggeredOrderId))
        .parentOrderId(terms.parentOrderId().or(spare::parentOrderId))
        .attachedStopLoss(terms.attachedStopLoss().or(spare::attachedStopLoss))
        .attachedTakeProfit(terms.attachedTakeProfit().or(spare::attachedTakeProfit))
        .build();
  }

  private static int stage(OrderStatus status) {
    return switch (status) {
      case UNKNOWN -> 0;
      case PENDING -> 1;
      case UNTRIGGERED -> 2;
      case OPEN -> 3;
      case PARTIALLY_FILLED -> 4;
      case CANCELING -> 5;
      case TRIGGERED, FILLED, CANCELED, REJECTED, EXPIRED -> ENDED;
    };
  }
}
