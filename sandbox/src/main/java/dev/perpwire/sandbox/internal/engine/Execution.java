package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;

/** The terms of a trade that is about to be booked. */
record Execution(
    BigDecimal quantity, BigDecimal price, BigDecimal fee, BigDecimal penalty, boolean isMaker) {
  static Execution of(Contract contract, BigDecimal quantity, BigDecimal price, boolean isMaker) {
    BigDecimal rate = isMaker ? contract.rules().makerFeeRate() : contract.rules().takerFeeRate();
    BigDecimal fee = Contract.round(contract.value(quantity, price).multiply(rate));
    return new Execution(quantity, price, fee, ZERO, isMaker);
  }
}
