package dev.perpwire.sandbox.internal.broker;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Terms;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Orders and fills as the platform writes them. */
final class BrokerViews {
  static final String EXCHANGE_ID = "301";

  private BrokerViews() {}

  /** A listing's {@code symbolName} need not be its symbol. In a strict sandbox, ether's is not. */
  static String displayName(Book book, Contract contract) {
    return book.isStrict() && contract.name().equals("ETH-SWAP-USDT")
        ? "Ether-SWAP-USDT"
        : contract.name();
  }

  static String side(Order order) {
    return order.terms().sent().text("side", order.terms().isBuy() ? "BUY_CLOSE" : "SELL_CLOSE");
  }

  static boolean wasRejected(Order order) {
    return order.status() == Order.Status.NO_MARGIN || order.status() == Order.Status.REFUSED;
  }

  static Row order(Order order) {
    Row row = common(order).put("symbol", order.contract().name()).put("orderType", type(order));
    if (order.terms().isStop()) {
      String status =
          switch (order.status()) {
            case OPEN -> "ORDER_NEW";
            case FILLED, REPLACED -> "ORDER_FILLED";
            default -> wasRejected(order) ? "ORDER_REJECTED" : "ORDER_CANCELED";
          };
      return row.put("accountId", BrokerDialect.KEYS.accountId())
          .put("triggerPrice", shownTrigger(order))
          .put("status", status);
    }
    if (order.isLiquidation()) {
      row.put("isLiquidationOrder", true);
    }
    return withProgress(row, order)
        .put("executeQty", order.filled())
        .put("marginLocked", order.margin());
  }

  static Row aceOrder(Order order) {
    return order(order)
        .put("isPostOnly", order.terms().lifetime() == Terms.Lifetime.POST_ONLY)
        .put("isReduceOnly", order.terms().sent().text("isReduceOnly", "").equals("true"));
  }

  /** DOEX's second model, for placement and open orders. Amounts leave the multiplier out. */
  static Row doexOrder(Order order) {
    return withProgress(common(order), order)
        .put("accountId", BrokerDialect.KEYS.accountId())
        .put("exchangeId", EXCHANGE_ID)
        .putEach(order.contract().name(), "symbolId", "symbolName", "baseTokenId", "baseTokenName")
        .putEach(order.contract().marginAsset(), "quoteTokenId", "quoteTokenName")
        .put("type", type(order))
        .put("isClose", order.terms().effect().reducesOnly())
        .put("noExecutedQty", order.remaining())
        .put("amount", price(order).multiply(order.terms().quantity()))
        .put("executedAmount", order.total(fill -> fill.price().multiply(fill.quantity())))
        .put("margin", order.margin())
        .put("closePnl", order.total(Fill::profit))
        .put("isLiquidationOrder", order.isLiquidation())
        .put("liquidationType", order.isLiquidation() ? "IOC" : "NO_LIQ")
        .put("liquidationPrice", order.isLiquidation() ? order.averagePrice() : ZERO);
  }

  static Row fill(Fill fill) {
    Order order = fill.order();
    return new Row()
        .text("time", fill.time())
        .text("tradeId", fill.id())
        .text("orderId", order.id())
        .text("matchOrderId", fill.id() / 2)
        .put("symbolId", order.contract().name())
        .put("side", side(order))
        .put("orderType", order.terms().isStop() ? "LIMIT" : type(order))
        .put("price", fill.price())
        .put("quantity", fill.quantity())
        .put("feeTokenId", order.contract().marginAsset())
        .put("fee", fill.allFees())
        .put("makerRebate", ZERO)
        .put("pnl", fill.profit());
  }

  /**
   * It is cut to the tick's decimals. Source: the platform's server code, run on a stand-in engine.
   */
  private static BigDecimal shownTrigger(Order order) {
    int decimals = Math.max(0, order.contract().tick().stripTrailingZeros().scale());
    return order.terms().trigger().price().setScale(decimals, RoundingMode.DOWN);
  }

  private static Row common(Order order) {
    return new Row()
        .text("orderId", order.id())
        .put("clientOrderId", order.terms().clientOrderId())
        .text("time", order.createdAt())
        .put("side", side(order))
        .put("price", price(order))
        .put("origQty", order.terms().quantity())
        .put("leverage", order.terms().leverage());
  }

  private static Row withProgress(Row row, Order order) {
    Parameters sent = order.terms().sent();
    String priceType =
        sent.text("priceType", sent.text("price_type", order.isLiquidation() ? "MARKET" : "INPUT"))
            .replace("MARKET_PRICE", "MARKET");
    String timeInForce = sent.text("timeInForce", sent.text("time_in_force", "GTC"));
    Row fee =
        new Row()
            .putEach(order.contract().marginAsset(), "feeTokenId", "feeTokenName")
            .put("fee", order.total(Fill::allFees));
    return row.text("updateTime", order.updatedAt())
        .put("status", status(order))
        .put("priceType", priceType)
        .put(
            "timeInForce",
            priceType.equals("MARKET")
                ? "IOC"
                : timeInForce.endsWith("MAKER") ? "GTC" : timeInForce)
        .put("executedQty", order.filled())
        .put("avgPrice", order.averagePrice())
        .put("fees", order.filled().signum() > 0 ? List.of(fee) : List.of());
  }

  private static String status(Order order) {
    if (order.isOpen()) {
      return order.filled().signum() > 0 ? "PARTIALLY_FILLED" : "NEW";
    }
    return order.isFilled() ? "FILLED" : "CANCELED";
  }

  private static String type(Order order) {
    Terms terms = order.terms();
    if (terms.isStop()) {
      return "STOP";
    }
    if (terms.isMarket() && terms.effect().reducesOnly()) {
      return "MARKET";
    }
    return terms.lifetime() == Terms.Lifetime.POST_ONLY ? "LIMIT_MAKER" : "LIMIT";
  }

  /** An opening market order shows as a limit order some way through the quote. */
  private static BigDecimal price(Order order) {
    return order.terms().worstPrice();
  }
}
