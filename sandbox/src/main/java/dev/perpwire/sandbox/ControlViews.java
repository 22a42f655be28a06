package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Account;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Market;

/** The venue's ledger as the control routes write it. */
final class ControlViews {
  private ControlViews() {}

  /** Needs the engine's lock, so that its parts agree. */
  static Row state(Book book, long now) {
    Account account = book.account();
    Row balances = new Row();
    account.assets().forEach(asset -> balances.put(asset, account.balance(asset)));
    return new Row()
        .put("time", now)
        .put("contracts", book.markets().stream().map(ControlViews::contract).toList())
        .put("balances", balances)
        .put("orders", book.orders().stream().map(order -> order(new SandboxOrder(order))).toList())
        .put("fills", book.fillsAfter(0).map(fill -> fill(new SandboxFill(fill))).toList())
        .put(
            "positions",
            account.positions().map(held -> position(new SandboxPosition(held, account))).toList());
  }

  static Row streams(SandboxStreams streams) {
    return new Row()
        .put("connections", streams.connections())
        .put("subscriptions", streams.subscriptions());
  }

  private static Row contract(Market market) {
    return new Row()
        .put("symbol", market.contract().name())
        .put("price", market.price())
        .put("status", market.status().name());
  }

  private static Row order(SandboxOrder order) {
    return new Row()
        .put("id", order.id())
        .put("clientOrderId", order.clientOrderId())
        .put("symbol", order.symbol())
        .put("isBuy", order.isBuy())
        .put("isStop", order.isStop())
        .put("reduceOnly", order.reduceOnly())
        .put("quantity", order.quantity())
        .put("price", order.price())
        .put("filledQuantity", order.filledQuantity())
        .put("state", order.state().name());
  }

  private static Row fill(SandboxFill fill) {
    return new Row()
        .put("id", fill.id())
        .put("orderId", fill.orderId())
        .put("symbol", fill.symbol())
        .put("isBuy", fill.isBuy())
        .put("price", fill.price())
        .put("quantity", fill.quantity())
        .put("fee", fill.fee())
        .put("profit", fill.profit())
        .put("isMaker", fill.isMaker())
        .put("isLiquidation", fill.isLiquidation())
        .put("time", fill.time().toEpochMilli());
  }

  private static Row position(SandboxPosition position) {
    return new Row()
        .put("symbol", position.symbol())
        .put("isLong", position.isLong())
        .put("quantity", position.quantity())
        .put("entryPrice", position.entryPrice())
        .put("unrealizedProfit", position.unrealizedProfit())
        .putIfPresent("liquidationPrice", position.liquidationPrice());
  }
}
