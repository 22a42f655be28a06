package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;

/** Positions that stand or fall together, and the money behind them. */
record MarginPool(List<Position> positions, BigDecimal collateral) {
  BigDecimal equity() {
    return collateral.add(sum(positions, Position::unrealized));
  }

  boolean isBelowMaintenance() {
    return equity().compareTo(maintenance()) < 0;
  }

  /** Where the contract's price would bring the pool down to maintenance; zero if nowhere. */
  BigDecimal liquidationPrice(Contract contract) {
    return priceAt(
        positions.stream().filter(held -> held.contract().equals(contract)).toList(),
        maintenance());
  }

  /** Where closing this position would leave the pool with nothing; zero if nowhere. */
  BigDecimal bankruptcyPrice(Position position) {
    return priceAt(List.of(position), ZERO);
  }

  private BigDecimal maintenance() {
    return sum(positions, Position::maintenanceMargin);
  }

  /** The price of the moving positions at which the equity would be at a level. */
  private BigDecimal priceAt(List<Position> moving, BigDecimal level) {
    BigDecimal fixed = equity().subtract(sum(moving, Position::unrealized));
    BigDecimal value = level.subtract(fixed).add(sum(moving, Position::signedCost));
    BigDecimal quantity = sum(moving, held -> held.signed(held.quantity()));
    return moving
        .get(0)
        .contract()
        .priceOf(quantity.abs(), quantity.signum() < 0 ? value.negate() : value);
  }

  static BigDecimal sum(List<Position> positions, Function<Position, BigDecimal> amount) {
    return positions.stream().map(amount).reduce(ZERO, BigDecimal::add);
  }
}
