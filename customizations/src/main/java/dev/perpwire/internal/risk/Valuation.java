package dev.perpwire.internal.risk;

import dev.perpwire.Instrument;
import dev.perpwire.Side;
import dev.perpwire.internal.session.OrderTerms;
import java.math.BigDecimal;
import java.math.MathContext;

/** What quantities of one contract are worth now, in its quote asset. */
record Valuation(Instrument contract, MarketPrice market) {
  BigDecimal ofPosition(BigDecimal quantity) {
    return quantity.signum() == 0 ? quantity : contract.valueOf(quantity, market.middle());
  }

  /** So much of the order, at the price at which it would trade. */
  BigDecimal ofOrder(OrderTerms order, Side side, BigDecimal quantity) {
    return quantity.signum() <= 0
        ? BigDecimal.ZERO
        : contract.valueOf(quantity, market.of(order, side));
  }

  String show(BigDecimal value) {
    return plain(value) + contract.quoteAsset().map(asset -> " " + asset).orElse("");
  }

  static String plain(BigDecimal number) {
    return number.round(new MathContext(10)).stripTrailingZeros().toPlainString();
  }
}
