package dev.perpwire.sandbox.internal.edgex;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.FundingPayment;
import dev.perpwire.sandbox.internal.engine.Movement;
import java.math.BigDecimal;

/**
 * One stretch of a position from opening to flat, after some of its changes. As on edgeX, what is
 * sold and what is paid count as negative.
 *
 * @param id that of the fill that opened it
 * @param count its number among its contract's terms
 * @param cost the value at entry of what is still held
 */
record Term(
    long id,
    Contract contract,
    int count,
    BigDecimal leverage,
    Part opened,
    Part closed,
    BigDecimal cost,
    BigDecimal funding,
    BigDecimal penalty,
    long createdAt,
    long updatedAt) {

  /** What was traded in one direction. */
  record Part(BigDecimal size, BigDecimal value, BigDecimal fee) {
    static final Part NONE = new Part(ZERO, ZERO, ZERO);

    static Part closedBy(Fill fill) {
      return of(fill, fill.closed(), closingFee(fill));
    }

    static Part openedBy(Fill fill) {
      return of(
          fill, fill.quantity().subtract(fill.closed()), fill.fee().subtract(closingFee(fill)));
    }

    Part plus(Part other) {
      return new Part(size.add(other.size), value.add(other.value), fee.add(other.fee));
    }

    Row putInto(Row row, String prefix) {
      return row.put(prefix + "Size", size).put(prefix + "Value", value).put(prefix + "Fee", fee);
    }

    private static Part of(Fill fill, BigDecimal quantity, BigDecimal fee) {
      BigDecimal size = fill.order().terms().isBuy() ? quantity : quantity.negate();
      return new Part(size, size.multiply(fill.price()), fee.negate());
    }

    private static BigDecimal closingFee(Fill fill) {
      return Contract.divide(fill.fee().multiply(fill.closed()), fill.quantity());
    }
  }

  static Term startedBy(Fill fill, int count) {
    return new Term(
        fill.id(),
        fill.order().contract(),
        count,
        fill.order().terms().leverage(),
        Part.NONE,
        Part.NONE,
        ZERO,
        ZERO,
        ZERO,
        fill.time(),
        fill.time());
  }

  BigDecimal size() {
    return opened.size().add(closed.size());
  }

  boolean isFlat() {
    return size().signum() == 0;
  }

  /** The opening fees that the position carries. */
  BigDecimal carriedFee() {
    return isFlat() ? ZERO : opened.fee();
  }

  BigDecimal carriedFunding() {
    return isFlat() ? ZERO : funding;
  }

  /** The profit taken so far, with every fee and funding payment. */
  BigDecimal realized() {
    return cost.subtract(opened.value())
        .subtract(closed.value())
        .add(opened.fee())
        .add(closed.fee())
        .add(funding)
        .add(penalty);
  }

  Term open(Fill fill) {
    Part part = Part.openedBy(fill);
    return after(fill, part, Part.NONE, cost.add(part.value()));
  }

  Term close(Fill fill) {
    Part part = Part.closedBy(fill);
    boolean endsFlat = size().add(part.size()).signum() == 0;
    return after(
        fill, Part.NONE, part, endsFlat ? ZERO : cost.add(part.value()).add(fill.profit()));
  }

  Term settle(FundingPayment payment) {
    return after(payment, Part.NONE, Part.NONE, cost);
  }

  private Term after(Movement movement, Part opening, Part closing, BigDecimal newCost) {
    return new Term(
        id,
        contract,
        count,
        leverage,
        opened.plus(opening),
        closed.plus(closing),
        newCost,
        movement instanceof FundingPayment ? funding.add(movement.amount()) : funding,
        movement instanceof Fill fill ? penalty.subtract(fill.penalty()) : penalty,
        createdAt,
        movement.time());
  }
}
