package dev.perpwire.sandbox.internal.engine;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Parameters;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;

/** Closes positions whose margin has fallen below maintenance. */
final class Liquidator {
  private final Book book;

  Liquidator(Book book) {
    this.book = book;
  }

  void run(long now) {
    for (Position position : book.account().positions().toList()) {
      if (position.quantity().signum() > 0 && trades(position)) {
        MarginPool pool = book.account().poolOf(position);
        if (pool.isBelowMaintenance()) {
          pool.positions().stream()
              .filter(this::trades)
              .sorted(Comparator.comparing(Position::unrealized))
              .toList()
              .forEach(held -> liquidate(held, now));
        }
      }
    }
  }

  private boolean trades(Position position) {
    return book.market(position.contract()).status() != Market.Status.HALTED;
  }

  /** The fees take no more than is left, so the account loses at most what backed the position. */
  private void liquidate(Position position, long now) {
    Contract contract = position.contract();
    book.openBefore(Long.MAX_VALUE)
        .filter(order -> order.contract().equals(contract))
        .toList()
        .forEach(order -> book.end(order, Order.Status.CANCELED_BY_LIQUIDATION, now));
    MarginPool pool = book.account().poolOf(position);
    BigDecimal price = closingPrice(position, pool);
    BigDecimal left =
        pool.equity().subtract(position.unrealized()).add(position.profitAt(price)).max(ZERO);
    BigDecimal value = contract.value(position.quantity(), price);
    BigDecimal fee = Contract.round(value.multiply(contract.rules().takerFeeRate())).min(left);
    BigDecimal penalty =
        Contract.round(value.multiply(Contract.LIQUIDATION_FEE_RATE)).min(left.subtract(fee));
    long id = book.newId();
    Terms terms =
        new Terms(
            contract,
            "liquidation-" + id,
            !position.isLong(),
            Terms.Effect.CLOSE,
            position.quantity(),
            ZERO,
            ZERO,
            Trigger.NONE,
            Terms.Lifetime.IMMEDIATE,
            position.leverage(),
            position.key().index(),
            List.of(),
            Parameters.none());
    Order order = book.accept(new Order(id, terms, null, true, ZERO, now));
    book.fill(order, new Execution(position.quantity(), price, fee, penalty, false), now);
  }

  /**
   * The mark price, unless it has jumped past bankruptcy: the venue bears the rest of that loss.
   */
  private static BigDecimal closingPrice(Position position, MarginPool pool) {
    BigDecimal bankruptcy = pool.bankruptcyPrice(position);
    if (pool.equity().signum() >= 0 || bankruptcy.signum() == 0) {
      return position.markPrice();
    }
    return position
        .contract()
        .onTick(bankruptcy, position.isLong() ? RoundingMode.UP : RoundingMode.DOWN);
  }
}
