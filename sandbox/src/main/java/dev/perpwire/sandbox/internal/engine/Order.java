package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An accepted order. Only the book changes it. */
public final class Order {
  /** How an order ended, if it has. */
  public enum Status {
    OPEN,
    FILLED,
    CANCELED_BY_USER,
    COULD_NOT_FILL,
    NOTHING_TO_REDUCE,
    /** A stop that fired and lives on as its {@link #successor()}. */
    REPLACED,
    /** A stop that fired when there was no margin for it. */
    NO_MARGIN,
    /** A stop that fired when the position could not spare its quantity. */
    REFUSED,
    CANCELED_BY_LIQUIDATION
  }

  /** When a stop fired, and at what price. */
  public record Firing(long time, BigDecimal price) {}

  private final long id;
  private final Terms terms;
  private final @Nullable Order parent;
  private final boolean isLiquidation;
  private final long createdAt;
  private final List<Fill> fills = new ArrayList<>(0);
  private long updatedAt;
  private Status status = Status.OPEN;
  private BigDecimal filled = ZERO;
  private BigDecimal margin;
  private @Nullable Firing firing;
  private @Nullable Order successor;

  Order(
      long id,
      Terms terms,
      @Nullable Order parent,
      boolean isLiquidation,
      BigDecimal margin,
      long now) {
    this.parent = parent;
    this.isLiquidation = isLiquidation;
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

  /** The order that carried it as a leg. */
  public Optional<Order> parent() {
    return Optional.ofNullable(parent);
  }

  /** The order that a fired stop sent. */
  public Optional<Order> successor() {
    return Optional.ofNullable(successor);
  }

  public Optional<Firing> firing() {
    return Optional.ofNullable(firing);
  }

  public boolean isLiquidation() {
    return isLiquidation;
  }

  /** Whether it is a stop that has not fired. */
  public boolean awaitsTrigger() {
    return terms.isStop() && firing == null;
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

  /** The price at which its filled part is worth what its fills were; zero before the first. */
  public BigDecimal averagePrice() {
    return contract()
        .priceOf(filled, total(fill -> contract().value(fill.quantity(), fill.price())));
  }

  public Stream<Fill> fills() {
    return fills.stream();
  }

  public Stream<BigDecimal> fillPrices() {
    return fills.stream().map(Fill::price);
  }

  public BigDecimal total(Function<Fill, BigDecimal> amount) {
    return fills.stream().map(amount).reduce(ZERO, BigDecimal::add);
  }

  /** A stop joins the queue when it fires, not when it was placed. */
  long queuedAt() {
    return firing == null ? createdAt : firing.time();
  }

  void add(Fill fill) {
    BigDecimal before = remaining();
    fills.add(fill);
    filled = filled.add(fill.quantity());
    margin = Contract.divide(margin.multiply(remaining()), before);
    updatedAt = fill.time();
  }

  void fire(Firing cause, BigDecimal locked) {
    firing = cause;
    margin = locked;
    updatedAt = cause.time();
  }

  void succeededBy(Order order) {
    successor = order;
  }

  void end(Status outcome, long now) {
    status = outcome;
    margin = ZERO;
    updatedAt = now;
  }
}
