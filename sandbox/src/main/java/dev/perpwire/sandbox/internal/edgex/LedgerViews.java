package dev.perpwire.sandbox.internal.edgex;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.edgex.Journal.Entry;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.FundingPayment;
import dev.perpwire.sandbox.internal.engine.Movement;
import java.math.BigDecimal;
import java.util.function.Function;

/**
 * The journal as edgeX writes it. A movement has the same id in both ledgers and among the fills.
 */
final class LedgerViews {
  private final Version version;

  LedgerViews(Version version) {
    this.version = version;
  }

  static String positionType(Movement movement) {
    if (movement instanceof Fill fill) {
      return fill.order().terms().isBuy() ? "BUY_POSITION" : "SELL_POSITION";
    }
    return "SETTLE_FUNDING_FEE";
  }

  static String collateralType(Movement movement) {
    if (movement instanceof Fill fill) {
      return fill.order().terms().isBuy() ? "POSITION_BUY" : "POSITION_SELL";
    }
    if (movement instanceof FundingPayment) {
      return "POSITION_FUNDING";
    }
    return movement.amount().signum() > 0 ? "DEPOSIT" : "WITHDRAW";
  }

  Row owned() {
    return Assets.owned(version);
  }

  Row positionChange(Entry entry) {
    Contract contract = entry.contract().orElseThrow();
    Row row =
        shared(entry.movement())
            .put("contractId", contract.id())
            .put("type", positionType(entry.movement()))
            .text("collateralTransactionId", entry.id());
    change(row, "OpenSize", entry, state -> state.of(contract, Term::size));
    change(row, "OpenValue", entry, state -> state.of(contract, Term::cost));
    change(row, "OpenFee", entry, state -> state.of(contract, Term::carriedFee));
    change(row, "FundingFee", entry, state -> state.of(contract, Term::carriedFunding));
    return row;
  }

  Row collateralChange(Entry entry) {
    Row row =
        shared(entry.movement())
            .put("type", collateralType(entry.movement()))
            .put("positionContractId", entry.contract().map(Contract::id).orElse("0"))
            .text("positionTransactionId", entry.contract().isPresent() ? entry.id() : 0);
    change(row, "Amount", entry, Journal.State::cash);
    change(row, "LegacyAmount", entry, Journal.State::balance);
    return row;
  }

  Row term(Term term) {
    return term.closed()
        .putInto(term.opened().putInto(owned(), "cumOpen"), "cumClose")
        .put("contractId", term.contract().id())
        .put("termCount", term.count())
        .put("cumFundingFee", term.funding())
        .put("cumLiquidateFee", term.penalty())
        .put("currentLeverage", term.leverage())
        .text("createdTime", term.createdAt())
        .text("updatedTime", term.updatedAt());
  }

  private static void change(
      Row row, String name, Entry entry, Function<Journal.State, BigDecimal> amount) {
    BigDecimal before = amount.apply(entry.before());
    row.put("before" + name, before)
        .put("delta" + name, amount.apply(entry.after()).subtract(before));
  }

  /** A figure that does not apply is blank, and an id or a time is 0. */
  private Row shared(Movement movement) {
    Row row =
        owned()
            .text("id", movement.id())
            .putEach("", "fillOpenSize", "fillOpenValue", "fillOpenFee", "fillPrice")
            .putEach(
                "", "fillCloseSize", "fillCloseValue", "fillCloseFee", "liquidateFee", "realizePnl")
            .putEach(
                "", "fundingRate", "fundingIndexPrice", "fundingOraclePrice", "fundingPositionSize")
            .putEach("0", "fundingTime", "orderId", "orderFillTransactionId", "forceTradeId")
            .putEach(false, "isLiquidate", "isDeleverage")
            .put("censorStatus", "CENSOR_SUCCESS")
            .putEach(Long.toString(movement.time()), "censorTime", "createdTime", "updatedTime");
    if (movement instanceof Fill fill) {
      Term.Part.closedBy(fill)
          .putInto(Term.Part.openedBy(fill).putInto(row, "fillOpen"), "fillClose")
          .put("fillPrice", fill.price())
          .put("liquidateFee", fill.penalty().negate())
          .put("realizePnl", fill.amount())
          .put("isLiquidate", fill.order().isLiquidation())
          .text("orderId", fill.order().id())
          .text("orderFillTransactionId", fill.id());
    } else if (movement instanceof FundingPayment payment) {
      row.text("fundingTime", payment.time())
          .put("fundingRate", payment.settlement().rate())
          .putEach(payment.settlement().price(), "fundingIndexPrice", "fundingOraclePrice")
          .put(
              "fundingPositionSize",
              payment.isLong() ? payment.quantity() : payment.quantity().negate());
    }
    return row;
  }
}
