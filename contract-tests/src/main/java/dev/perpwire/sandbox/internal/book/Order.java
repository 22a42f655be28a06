package dev.perpwire.sandbox.internal.book;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** An accepted order. Only the book changes it. */
public final class Order {
  /** How an order ended, if it has. */
  public enum Status {
    OPEN,
    FILLED,
    CANCELED_BY_USER,
    COULD_NOT_FILL,
    NOTHING_TO_REDUCE
  }

  private final long id;
  private final Terms terms;
  private final long createdAt;
  private final List<Fill> fills = new ArrayList<>(0);
  private long updatedAt;
  private Status status = Status.OPEN;
  private BigDecimal filled = ZERO;
  private BigDecimal margin;

  Order(long id, Terms terms, BigDecimal margin, long now) {
    this.id = id;
    this.terms = terms;
    this.margin = margin;
    createdAt = now;
    updatedAt = now;
  }

  public long id() {
    return id;
  }

  public Terms terms() {
    return terms;
  }

  public Contract contract() {
    return terms.contract();
  }

  public long createdAt() {
    return createdAt;
  }

  public long updatedAt() {
    return updatedAt;
  }

  public Status status() {
    return status;
  }

  public boolean isOpen() {
    return status == Status.OPEN;
  }

  public boolean isFilled() {
    return status == Status.FILLED;
  }

  public BigDecimal filled() {
    return filled;
  }

  public BigDecimal remaining() {
    return terms.quantity().subtract(filled);
  }

  /** The margin that its unfilled part locks. */
  public BigDecimal margin() {
    return margin;
  }

  /** The one price at which all of its fills happen; zero before the first. */
  public BigDecimal fillPrice() {
    return fills.isEmpty() ? ZERO : fills.get(0).price();
  }

  public BigDecimal total(Function<Fill, BigDecimal> amount) {
    return fills.stream().map(amount).reduce(ZERO, BigDecimal::add);
  }

  void add(Fill fill) {
    BigDecimal before = remaining();
    fills.add(fill);
    filled = filled.add(fill.quantity());
    margin = Contract.divide(margin.multiply(remaining()), before);
    updatedAt = fill.time();
  }

  void end(Status outcome, long now) {
    status = outcome;
    margin = ZERO;
    updatedAt = now;
  }
}
