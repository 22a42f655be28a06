package dev.perpwire.internal.exapi;

import dev.perpwire.broker.model.BrokerOrder;
import dev.perpwire.exapi.model.DoexOrder;

/** DOEX answers placement and open orders in a model of its own, and all else in the brokers'. */
final class OrderModels {
  private OrderModels() {}

  static DoexOrder toDoex(BrokerOrder order) {
    return DoexOrder.builder()
        .orderId(order.orderId())
        .clientOrderId(order.clientOrderId())
        .accountId(order.accountId())
        .symbol(order.symbol())
        .time(order.time())
        .updateTime(order.updateTime())
        .side(order.side())
        .orderType(order.orderType())
        .priceType(order.priceType())
        .timeInForce(order.timeInForce())
        .status(order.status())
        .price(order.price())
        .leverage(order.leverage())
        .origQty(order.origQty())
        .executedQty(order.executedQty())
        .avgPrice(order.avgPrice())
        .margin(order.marginLocked())
        .fees(order.fees())
        .isLiquidationOrder(order.isLiquidationOrder())
        .build();
  }

  /** Carries over what the trading API shows. */
  static BrokerOrder toBroker(DoexOrder order) {
    return BrokerOrder.builder()
        .orderId(order.orderId())
        .clientOrderId(order.clientOrderId())
        .symbol(order.symbol())
        .status(order.status())
        .side(order.side())
        .origQty(order.origQty())
        .price(order.price())
        .orderType(order.orderType())
        .priceType(order.priceType())
        .timeInForce(order.timeInForce())
        .executedQty(order.executedQty())
        .avgPrice(order.avgPrice())
        .time(order.time())
        .updateTime(order.updateTime())
        .isLiquidationOrder(order.isLiquidationOrder())
        .build();
  }
}
