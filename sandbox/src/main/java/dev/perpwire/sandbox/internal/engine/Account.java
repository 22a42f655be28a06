package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Problem;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Balances and positions, and what open orders hold of each. */
public final class Account {
  private static final BigDecimal LEAST_MARGIN = new BigDecimal("0.00000001");

  private final Predicate<Contract> sharesMargin;
  private final Map<String, BigDecimal> wallet = new TreeMap<>();
  private final NavigableMap<Long, Movement> movements = new TreeMap<>();
  private final Map<String, BigDecimal> orderMargin = new HashMap<>();
  private final Map<Position.Key, Position> positions = new LinkedHashMap<>();
  private final Map<Position.Key, BigDecimal> closing = new HashMap<>();
  private boolean hasForgotten;

  Account(Predicate<Contract> sharesMargin) {
    this.sharesMargin = sharesMargin;
  }

  /** The changes of a balance with an id above the bound, oldest first. */
  public Collection<Movement> movementsAfter(long id) {
    return Collections.unmodifiableCollection(movements.tailMap(id, false).values());
  }

  public Movement oldestMovement() {
    return movements.firstEntry().getValue();
  }

  public Movement newestMovement() {
    return movements.lastEntry().getValue();
  }

  /** Whether there were movements before the oldest that is kept. */
  public boolean hasForgotten() {
    return hasForgotten;
  }

  public Set<String> assets() {
    return Collections.unmodifiableSet(wallet.keySet());
  }

  /** Deposits plus realised profit, less fees and funding. */
  public BigDecimal balance(String asset) {
    return wallet.getOrDefault(asset, ZERO);
  }

  public BigDecimal orderMargin(String asset) {
    return orderMargin.getOrDefault(asset, ZERO);
  }

  /** What is free for new orders. A loss on cross margin lowers it; a gain does not raise it. */
  public BigDecimal available(String asset) {
    BigDecimal loss = MarginPool.sum(crossPositions(asset), Position::unrealized).min(ZERO);
    return balance(asset)
        .add(loss)
        .subtract(orderMargin(asset))
        .subtract(total(asset, Position::margin));
  }

  /** Where it would be liquidated if no other contract moved; zero if nowhere. */
  public BigDecimal liquidationPrice(Position position) {
    return poolOf(position).liquidationPrice(position.contract());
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

  /**
   * How much such an order may close. A stop does not compete with other orders for it. By our own
   * choice, an order for the minimum may close a remainder under it.
   */
  public BigDecimal closableBy(Terms terms) {
    Position.Key key = Position.Key.closedBy(terms);
    BigDecimal free = terms.isStop() ? held(key) : closable(key);
    return free.signum() > 0 ? free.max(terms.contract().rules().minQuantity()) : free;
  }

  void addMargin(Position position, BigDecimal amount) {
    requireAvailable(position.contract().marginAsset(), amount);
    if (amount.negate().compareTo(position.removableMargin()) > 0) {
      throw Problem.MARGIN_NOT_REMOVABLE.refusal("The position cannot spare that much margin");
    }
    position.addMargin(amount);
  }

  MarginPool poolOf(Position position) {
    if (!sharesMargin.test(position.contract())) {
      return new MarginPool(List.of(position), position.margin());
    }
    String asset = position.contract().marginAsset();
    BigDecimal isolated =
        total(asset, held -> sharesMargin.test(held.contract()) ? ZERO : held.margin());
    return new MarginPool(crossPositions(asset), balance(asset).subtract(isolated));
  }

  int movementCount() {
    return movements.size();
  }

  void forget(Movement movement) {
    movements.remove(movement.id());
    hasForgotten = true;
  }

  void post(Movement movement) {
    movements.put(movement.id(), movement);
    wallet.merge(movement.asset(), movement.amount(), BigDecimal::add);
  }

  /** What the free balance cannot pay comes out of an isolated position's own margin. */
  void payFunding(Position position, FundingPayment payment) {
    post(payment);
    position.receiveFunding(payment.amount(), payment.time());
    BigDecimal shortfall = available(payment.asset()).max(payment.amount());
    if (shortfall.signum() < 0 && !sharesMargin.test(position.contract())) {
      position.addMargin(shortfall.max(LEAST_MARGIN.subtract(position.margin())));
    }
  }

  BigDecimal held(Position.Key key) {
    return position(key).map(Position::quantity).orElse(ZERO);
  }

  /** The margin that an order locks if it trades at that price. */
  BigDecimal marginFor(Terms terms, BigDecimal price) {
    if (terms.effect().reducesOnly()) {
      return ZERO;
    }
    BigDecimal opening = terms.quantity().subtract(reducedBy(terms, terms.quantity()));
    return Contract.divide(terms.contract().value(opening, price), terms.leverage());
  }

  boolean canLock(String asset, BigDecimal amount) {
    return amount.signum() <= 0 || amount.compareTo(available(asset)) <= 0;
  }

  void reserve(Order order) {
    hold(order, UnaryOperator.identity());
  }

  void release(Order order) {
    hold(order, BigDecimal::negate);
  }

  /**
   * Books a trade: the positions, the profit and the fees. Adds those that it changes to a list.
   */
  Fill trade(
      long id, Order order, Execution execution, Market market, List<Position> changed, long now) {
    Terms terms = order.terms();
    Contract contract = terms.contract();
    BigDecimal quantity = execution.quantity();
    BigDecimal price = execution.price();
    BigDecimal fee = execution.fee();
    BigDecimal closed = reducedBy(terms, quantity);
    BigDecimal closingFee = Contract.divide(fee.multiply(closed), quantity);
    BigDecimal profit = ZERO;
    if (closed.signum() > 0) {
      Position position = position(Position.Key.closedBy(terms)).orElseThrow();
      profit = position.close(closed, price, now);
      position.charge(closingFee.add(execution.penalty()), false);
      changed.add(position);
      if (position.quantity().signum() == 0) {
        positions.remove(position.key());
      }
    }
    if (closed.compareTo(quantity) < 0) {
      long index = terms.effect() == Terms.Effect.OPEN_APART ? order.id() : 0;
      Position position =
          positions.computeIfAbsent(
              new Position.Key(contract, terms.isBuy(), index),
              key -> new Position(id, key, market, now));
      position.open(quantity.subtract(closed), price, terms.leverage(), now);
      position.charge(fee.subtract(closingFee), true);
      changed.add(position);
    }
    Fill fill =
        new Fill(
            id,
            order,
            quantity,
            price,
            fee,
            execution.penalty(),
            closed,
            profit,
            execution.isMaker(),
            now);
    post(fill);
    return fill;
  }

  private List<Position> crossPositions(String asset) {
    return positions()
        .filter(held ->
            held.contract().marginAsset().equals(asset) && sharesMargin.test(held.contract()))
        .toList();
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
      Position.Key key = Position.Key.closedBy(terms);
      if (closing.merge(key, sign.apply(order.remaining()), BigDecimal::add).signum() == 0) {
        closing.remove(key);
      }
    }
  }

  void requireAvailable(String asset, BigDecimal amount) {
    if (!canLock(asset, amount)) {
      throw Problem.INSUFFICIENT_MARGIN.refusal("Not enough " + asset + " is available as margin");
    }
  }
}
