package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** A holding on one side of one contract. Only the account changes it. */
public final class Position {
  /** Identifies a position. The index is zero unless the venue keeps positions apart. */
  public record Key(Contract contract, boolean isLong, long index) {
    static Key closedBy(Terms terms) {
      return new Key(terms.contract(), !terms.isBuy(), terms.positionIndex());
    }
  }

  private final long id;
  private final Key key;
  private final Market market;
  private final long createdAt;
  private long updatedAt;
  private BigDecimal quantity = ZERO;
  private BigDecimal cost = ZERO;
  private BigDecimal margin = ZERO;
  private BigDecimal realized = ZERO;
  private BigDecimal fees = ZERO;
  private BigDecimal funding = ZERO;

  /** What rounding has left unpaid. The next close makes it up, so that it cannot add up. */
  private BigDecimal residue = ZERO;

  Position(long id, Key key, Market market, long now) {
    this.market = market;
    this.id = id;
    this.key = key;
    createdAt = now;
  }

  public long id() {
    return id;
  }

  public Key key() {
    return key;
  }

  public Contract contract() {
    return key.contract();
  }

  public boolean isLong() {
    return key.isLong();
  }

  public long createdAt() {
    return createdAt;
  }

  public long updatedAt() {
    return updatedAt;
  }

  public BigDecimal quantity() {
    return quantity;
  }

  /** Its value at the prices at which it was opened. */
  public BigDecimal cost() {
    return Contract.round(cost);
  }

  public BigDecimal margin() {
    return margin;
  }

  /** The fees paid on opening it. */
  public BigDecimal fees() {
    return fees;
  }

  /** The funding that it has received; negative if it has paid. */
  public BigDecimal funding() {
    return funding;
  }

  public BigDecimal markPrice() {
    return market.price();
  }

  /** Profit taken so far, with every fee and funding payment. */
  public BigDecimal realized() {
    return realized;
  }

  public BigDecimal value() {
    return Contract.round(contract().value(quantity, markPrice()));
  }

  public BigDecimal entryPrice() {
    return contract().priceOf(quantity, cost);
  }

  public BigDecimal unrealized() {
    return signed(value().subtract(cost()));
  }

  public BigDecimal leverage() {
    return cost.divide(margin, 2, RoundingMode.HALF_EVEN);
  }

  /** The margin above what its loss and the highest leverage need. */
  public BigDecimal removableMargin() {
    return margin
        .add(unrealized().min(ZERO))
        .subtract(Contract.divide(cost, contract().rules().maxLeverage()))
        .max(ZERO);
  }

  /** The equity below which it is liquidated. */
  public BigDecimal maintenanceMargin() {
    return Contract.round(cost.multiply(contract().rules().maintenanceRate()));
  }

  BigDecimal profitAt(BigDecimal price) {
    return Contract.round(signed(contract().value(quantity, price).subtract(cost)).add(residue));
  }

  BigDecimal signedCost() {
    return signed(cost);
  }

  void open(BigDecimal added, BigDecimal price, BigDecimal leverage, long now) {
    BigDecimal value = contract().value(added, price);
    quantity = quantity.add(added);
    cost = cost.add(value);
    margin = margin.add(value.divide(leverage, 8, RoundingMode.UP));
    updatedAt = now;
  }

  /** Returns the profit before fees. */
  BigDecimal close(BigDecimal removed, BigDecimal price, long now) {
    BigDecimal removedCost = cost.multiply(removed).divide(quantity, MathContext.DECIMAL128);
    BigDecimal exact = signed(contract().value(removed, price).subtract(removedCost)).add(residue);
    BigDecimal profit = Contract.round(exact);
    residue = exact.subtract(profit);
    BigDecimal left = quantity.subtract(removed);
    margin = margin.multiply(left).divide(quantity, 8, RoundingMode.UP);
    cost = cost.subtract(removedCost);
    quantity = left;
    realized = realized.add(profit);
    updatedAt = now;
    return profit;
  }

  void charge(BigDecimal fee, boolean onOpening) {
    realized = realized.subtract(fee);
    if (onOpening) {
      fees = fees.add(fee);
    }
  }

  void receiveFunding(BigDecimal amount, long now) {
    funding = funding.add(amount);
    realized = realized.add(amount);
    updatedAt = now;
  }

  void addMargin(BigDecimal amount) {
    margin = margin.add(amount);
  }

  /** Turns a rise in value into a profit. An inverse contract's value falls as its price rises. */
  BigDecimal signed(BigDecimal rise) {
    return isLong() != contract().inverse() ? rise : rise.negate();
  }
}
