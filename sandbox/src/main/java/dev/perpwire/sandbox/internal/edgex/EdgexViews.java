package dev.perpwire.sandbox.internal.edgex;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Terms;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;

/** Orders and fills as edgeX writes them: an unset value is {@code ""} or {@code "0"}. */
final class EdgexViews {
  private static final String NO_PRICE_TYPE = "UNKNOWN_PRICE_TYPE";

  private final Version version;

  EdgexViews(Version version) {
    this.version = version;
  }

  static String status(Order order) {
    if (order.isOpen()) {
      return order.awaitsTrigger() && order.filled().signum() == 0 ? "UNTRIGGERED" : "OPEN";
    }
    return order.isFilled() ? "FILLED" : "CANCELED";
  }

  static boolean isPositionTpsl(Order order) {
    return order.terms().sent().text("isPositionTpsl", "").equals("true");
  }

  Row order(Order order) {
    Terms terms = order.terms();
    Parameters sent = order.isLiquidation() ? liquidationRequest(terms) : terms.sent();
    Row row =
        withSignedTerms(shared(order), sent::text)
            .text("id", order.id())
            .put("type", sent.text("type"))
            .put("timeInForce", sent.text("timeInForce"))
            .put("reduceOnly", terms.effect().reducesOnly())
            .put("triggerPrice", terms.trigger().price())
            .put("triggerPriceType", terms.isStop() ? sent.text("triggerPriceType") : NO_PRICE_TYPE)
            .put("sourceKey", sent.text("sourceKey", ""))
            .put(
                "openTpslParentOrderId",
                order
                    .parent()
                    .map(parent -> Long.toString(parent.id()))
                    .orElse(sent.text("openTpslParentOrderId", "0")))
            .put("maxLeverage", terms.leverage())
            .put("takerFeeRate", order.contract().rules().takerFeeRate())
            .put("makerFeeRate", order.contract().rules().makerFeeRate())
            .put("status", status(order))
            .put("cancelReason", cancelReason(order))
            .putEach(order.filled(), "cumFillSize", "cumMatchSize")
            .putEach(order.total(Fill::value), "cumFillValue", "cumMatchValue")
            .putEach(order.total(Fill::fee), "cumFillFee", "cumMatchFee")
            .put("maxFillPrice", order.fillPrices().reduce(BigDecimal::max).orElse(ZERO))
            .put("minFillPrice", order.fillPrices().reduce(BigDecimal::min).orElse(ZERO))
            .put("cumRealizePnl", order.total(Fill::amount))
            .put("cumLiquidateFee", order.total(Fill::penalty))
            .putEach(ZERO, "cumFailSize", "cumFailValue", "cumFailFee")
            .putEach(ZERO, "cumApprovedSize", "cumApprovedValue", "cumApprovedFee")
            .putEach(
                order.firing().map(firing -> Long.toString(firing.time())).orElse("0"),
                "triggerTime",
                "triggerPriceTime")
            .put("triggerPriceValue", order.firing().map(Order.Firing::price).orElse(ZERO))
            .text("createdTime", order.createdAt())
            .text("updatedTime", order.updatedAt());
    EdgexPlacement.LEGS.forEach(
        (flag, name) -> row.put(flag, sent.flag(flag)).put(name, leg(sent, name, sent.flag(flag))));
    return row;
  }

  Row fill(Fill fill) {
    Order order = fill.order();
    return shared(order)
        .text("id", fill.id())
        .text("orderId", order.id())
        .put("orderSide", order.terms().isBuy() ? "BUY" : "SELL")
        .put("fillSize", fill.quantity())
        .put("fillValue", fill.value())
        .put("fillFee", fill.fee())
        .put("fillPrice", fill.price())
        .put("liquidateFee", fill.penalty())
        .put("realizePnl", fill.amount())
        .put("direction", fill.isMaker() ? "MAKER" : "TAKER")
        .put("matchIndex", 0)
        .put("censorStatus", "CENSOR_SUCCESS")
        .putEach(
            Long.toString(fill.time()), "matchTime", "censorTime", "createdTime", "updatedTime");
  }

  private Row shared(Order order) {
    return Assets.owned(version)
        .put("contractId", order.contract().id())
        .put("isPositionTpsl", isPositionTpsl(order))
        .put("isLiquidate", order.isLiquidation())
        .putEach(false, "isDeleverage", "isWithoutMatch")
        .put("extraType", order.terms().sent().text("extraType", ""))
        .put("extraDataJson", order.terms().sent().text("extraDataJson", ""));
  }

  /** An unset leg is a whole object of blanks. */
  private static Row leg(Parameters sent, String name, boolean isSet) {
    BinaryOperator<String> member =
        (field, blank) -> isSet ? sent.text(name + "." + field, blank) : blank;
    return withSignedTerms(new Row(), member)
        .put("triggerPrice", member.apply("triggerPrice", ""))
        .put("triggerPriceType", member.apply("triggerPriceType", NO_PRICE_TYPE));
  }

  private static Row withSignedTerms(Row row, BinaryOperator<String> member) {
    for (String name :
        List.of("price", "size", "clientOrderId", "l2Value", "l2Size", "l2LimitFee")) {
      row.put(name, member.apply(name, ""));
    }
    for (String name : List.of("expireTime", "l2Nonce", "l2ExpireTime")) {
      row.put(name, member.apply(name, "0"));
    }
    return row.put("side", member.apply("side", "UNKNOWN_ORDER_SIDE"))
        .put("l2Signature", signature(member.apply("l2Signature", "").replace("0x", "")));
  }

  private static Row signature(String hex) {
    if (hex.isEmpty()) {
      return new Row().putEach("", "r", "s", "v");
    }
    return new Row()
        .put("r", "0x" + hex.substring(0, 64))
        .put("s", "0x" + hex.substring(64, 128))
        .put("v", hex.length() > 128 ? "0x" + hex.substring(128) : "");
  }

  private static Parameters liquidationRequest(Terms terms) {
    return Parameters.none()
        .with(
            Map.of(
                "type",
                "MARKET",
                "timeInForce",
                "IMMEDIATE_OR_CANCEL",
                "price",
                "0",
                "side",
                terms.isBuy() ? "BUY" : "SELL",
                "size",
                terms.quantity().toPlainString(),
                "clientOrderId",
                terms.clientOrderId()));
  }

  private static String cancelReason(Order order) {
    return switch (order.status()) {
      case OPEN, FILLED, REPLACED -> "UNKNOWN_ORDER_CANCEL_REASON";
      case CANCELED_BY_USER -> "USER_CANCELED";
      case COULD_NOT_FILL -> "COULD_NOT_FILL";
      case NO_MARGIN -> "MARGIN_NOT_ENOUGH";
      case CANCELED_BY_LIQUIDATION -> "LIQUIDATE_CANCELED";
      case NOTHING_TO_REDUCE, REFUSED -> "REDUCE_ONLY_CANCELED";
    };
  }
}
