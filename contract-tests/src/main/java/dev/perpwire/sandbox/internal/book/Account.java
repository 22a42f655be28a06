package dev.perpwire.sandbox.internal.book;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Problem;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Balances and positions, and what open orders hold of each. */
public final class Account {
  private final Map<String, BigDecimal> wallet;
  private final Map<String, BigDecimal> orderMargin = new HashMap<>();
  private final Map<Position.Key, Position> positions = new LinkedHashMap<>();
  private final Map<Position.Key, BigDecimal> closing = new HashMap<>();

  Account(Map<String, BigDecimal> deposits) {
    wallet = new TreeMap<>(deposits);
  }

  public Set<String> assets() {
    return Collections.unmodifiableSet(wallet.keySet());
  }

  /** Deposits plus realised profit, less fees. */
  public BigDecimal balance(String asset) {
    return wallet.getOrDefault(asset, ZERO);
  }

  public BigDecimal orderMargin(String asset) {
    return orderMargin.getOrDefault(asset, ZERO);
  }

  public BigDecimal available(String asset) {
    return balance(asset).subtract(orderMargin(asset)).subtract(total(asset, Position::margin));
  }

  /** Sums an amount over the positions that are margined in the asset. */
  public BigDecimal total(String asset, Function<Position, BigDecimal> amount) {
    return positions()
        .filter(position -> position.contract().marginAsset().equals(asset))
        .map(amount)
        .reduce(ZERO, BigDecimal::add);
  }

  /** The positions that are not flat, oldest first. */
  public Stream<Position> positions() {
    return positions.values().stream();
  }

  public Optional<Position> position(Position.Key key) {
    return Optional.ofNullable(positions.get(key));
  }

  /** How much of a position no open order is closing yet. */
  public BigDecimal closable(Position.Key key) {
    return held(key).subtract(closing.getOrDefault(key, ZERO)).max(ZERO);
  }

  /** How much such an order may close. A stop does not compete with other orders for it. */
  public BigDecimal closableBy(Terms terms) {
    Position.Key key = Position.Key.closedBy(terms);
    return terms.isStop() ? held(key) : closable(key);
  }

  /** Adds margin to a position, or removes some if the amount is negative. */
  public void addMargin(Position position, BigDecimal amount) {
    requireAvailable(position.contract().marginAsset(), amount);
    if (amount.negate().compareTo(position.removableMargin()) > 0) {
      throw Problem.MARGIN_NOT_REMOVABLE.refusal("The position cannot spare that much margin");
    }
    position.addMargin(amount);
  }

  BigDecimal held(Position.Key key) {
    return position(key).map(Position::quantity).orElse(ZERO);
  }

  /** The margin that a new order locks. It is refused if there is not that much. */
  BigDecimal marginFor(Terms terms) {
    if (terms.isStop() || terms.effect().reducesOnly()) {
      return ZERO;
    }
    BigDecimal opening = terms.quantity().subtract(reducedBy(terms, terms.quantity()));
    BigDecimal margin =
        Contract.divide(terms.contract().value(opening, terms.restingPrice()), terms.leverage());
    requireAvailable(terms.contract().marginAsset(), margin);
    return margin;
  }

  void reserve(Order order) {
    hold(order, UnaryOperator.identity());
  }

  void release(Order order) {
    hold(order, BigDecimal::negate);
  }

  /** Books a trade: the positions, the profit and the fee. */
  Fill trade(
      long id, Order order, BigDecimal quantity, BigDecimal price, boolean isMaker, long now) {
    Terms terms = order.terms();
    Contract contract = terms.contract();
    BigDecimal rate = isMaker ? Contract.MAKER_FEE_RATE : Contract.TAKER_FEE_RATE;
    BigDecimal fee = Contract.round(contract.value(quantity, price).multiply(rate));
    BigDecimal closed = reducedBy(terms, quantity);
    BigDecimal closingFee = Contract.divide(fee.multiply(closed), quantity);
    BigDecimal profit = ZERO;
    if (closed.signum() > 0) {
      Position position = position(Position.Key.closedBy(terms)).orElseThrow();
      profit = position.close(closed, price, now);
      position.charge(closingFee, false);
      if (position.quantity().signum() == 0) {
        positions.remove(position.key());
      }
    }
    if (closed.compareTo(quantity) < 0) {
      long index = terms.effect() == Terms.Effect.OPEN_APART ? order.id() : 0;
      Position position =
          positions.computeIfAbsent(
              new Position.Key(contract, terms.isBuy(), index), key -> new Position(id, key, now));
      position.open(quantity.subtract(closed), price, terms.leverage(), now);
      position.charge(fee.subtract(closingFee), true);
    }
    wallet.merge(contract.marginAsset(), profit.subtract(fee), BigDecimal::add);
    return new Fill(id, order, quantity, price, fee, profit, isMaker, now);
  }

  private BigDecimal reducedBy(Terms terms, BigDecimal quantity) {
    return switch (terms.effect()) {
      case OPEN, OPEN_APART -> ZERO;
      case CLOSE, NET -> quantity.min(held(Position.Key.closedBy(terms)));
    };
  }

  private void hold(Order order, UnaryOperator<BigDecimal> sign) {
    Terms terms = order.terms();
    orderMargin.merge(terms.contract().marginAsset(), sign.apply(order.margin()), BigDecimal::add);
    if (terms.effect().reducesOnly() && !terms.isStop()) {
      closing.merge(Position.Key.closedBy(terms), sign.apply(order.remaining()), BigDecimal::add);
    }
  }

  private void requireAvailable(String asset, BigDecimal amount) {
    if (amount.signum() > 0 && amount.compareTo(available(asset)) > 0) {
      throw Problem.INSUFFICIENT_MARGIN.refusal("Not enough " + asset + " is available as margin");
    }
  }
}
