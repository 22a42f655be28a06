package dev.perpwire.sandbox.internal.broker;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Account;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Position;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Balances, positions and margin on BHEX and ACE. */
final class BrokerAccount {
  private static final int MAX_POSITIONS = 100;

  private final Book book;
  private final Account account;

  BrokerAccount(Book book) {
    this.book = book;
    account = book.account();
  }

  void register(Routes routes) {
    routes.get("/contract/v1/account", call -> balances(this::balance));
    routes.get(
        "/contract/v1/positions",
        call -> positions(call.parameters()).map(this::position).toList());
    routes.post("/contract/v1/modifyMargin", this::modifyMargin);
    new BalanceFlow(book).register(routes);
  }

  Row balances(Function<String, Row> view) {
    Row balances = new Row();
    account.assets().forEach(asset -> balances.put(asset, view.apply(asset)));
    return balances;
  }

  Row balance(String asset) {
    return new Row()
        .put("tokenId", asset)
        .put("total", account.balance(asset))
        .put("availableMargin", account.available(asset))
        .put("positionMargin", account.total(asset, Position::margin))
        .put("orderMargin", account.orderMargin(asset));
  }

  Stream<Position> positions(Parameters parameters) {
    Predicate<Contract> contracts = BrokerOrders.contractFilter(book, parameters, "symbol");
    Optional<Boolean> isLong = parameters.optional("side").map(side -> isLong(parameters));
    return account
        .positions()
        .filter(position -> contracts.test(position.contract()))
        .filter(position -> isLong.orElse(position.isLong()) == position.isLong())
        .limit(MAX_POSITIONS);
  }

  /** The members that DOEX's position has too. */
  Row sharedPosition(Position position) {
    return new Row()
        .put("avgPrice", position.entryPrice())
        .put("available", account.closable(position.key()))
        .put("leverage", leverage(position))
        .put("margin", position.margin())
        .put(
            "marginRate",
            position.value().signum() == 0
                ? ZERO
                : Contract.divide(position.margin().add(position.unrealized()), position.value()))
        .put("profitRate", Contract.divide(position.unrealized(), position.margin()));
  }

  Position addMargin(Position.Key key, BigDecimal amount, long now) {
    if (amount.signum() == 0) {
      throw BrokerError.EMPTY_VALUE.refusal("'amount' must not be zero");
    }
    Position position =
        account
            .position(key)
            .orElseThrow(() -> BrokerError.BAD_VALUE.refusal("There is no such position"));
    book.addMargin(position, amount, now);
    return position;
  }

  /** The server divides value by equity, so with matching on it moves with the price. */
  private BigDecimal leverage(Position position) {
    BigDecimal equity = position.margin().add(position.unrealized());
    return book.isMatching() && equity.signum() > 0
        ? position.value().divide(equity, 2, RoundingMode.HALF_EVEN)
        : position.leverage();
  }

  private Row position(Position position) {
    return sharedPosition(position)
        .put("symbol", position.contract().name())
        .put("side", position.isLong() ? "LONG" : "SHORT")
        .put("position", position.quantity())
        .put("lastPrice", position.markPrice())
        .put("positionValue", position.value())
        .put("flp", account.liquidationPrice(position))
        .put("unrealizedPnL", position.unrealized())
        .put("realizedPnL", position.realized());
  }

  private Row modifyMargin(Call call) {
    Parameters parameters = call.parameters();
    Contract contract = book.contract(parameters.text("symbol"));
    Position position =
        addMargin(
            new Position.Key(contract, isLong(parameters), 0),
            parameters.decimal("amount"),
            call.now());
    return new Row()
        .put("symbol", contract.name())
        .put("margin", position.margin())
        .text("timestamp", call.now());
  }

  private static boolean isLong(Parameters parameters) {
    return parameters.oneOf("side", BrokerError.BAD_POSITION_SIDE, "LONG", "SHORT").equals("LONG");
  }
}
