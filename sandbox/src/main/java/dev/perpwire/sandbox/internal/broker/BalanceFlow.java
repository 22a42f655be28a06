package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.BookListener;
import dev.perpwire.sandbox.internal.engine.Deposit;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.FundingPayment;
import dev.perpwire.sandbox.internal.engine.Movement;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The ledger on BHEX and ACE. Which rows a trade leaves is a guess: its profit, its fee and a
 * liquidation's fee, each unless it is zero.
 */
final class BalanceFlow implements BookListener {
  private static final long WALLET = 1;
  private static final long CONTRACTS = 3;
  private static final long DEFAULT_PAGE = 50;
  private static final long MAX_PAGE = 100;

  /** Leaves room between two movements' ids for all the rows of one. */
  private static final long IDS_PER_MOVEMENT = 3;

  private enum Type {
    FEE(2, "Fee"),
    PNL(28, "Profit and loss"),
    LIQUIDATION(31, "Liquidation"),
    FUNDING_SETTLEMENT(32, "Funding"),
    USER_ACCOUNT_TRANSFER(51, "Transfer");

    final int number;
    final String label;

    Type(int number, String label) {
      this.number = number;
      this.label = label;
    }
  }

  private record Flow(Movement movement, Type type, BigDecimal change, BigDecimal total) {}

  private final Book book;
  private final NavigableMap<Long, Flow> flows = new TreeMap<>();
  private final Map<String, BigDecimal> totals = new HashMap<>();
  private long lastMovement;

  BalanceFlow(Book book) {
    this.book = book;
  }

  void register(Routes routes) {
    routes.post("/v1/balance_flow", this::page);
    book.listen(this);
  }

  @Override
  public void onForgetting(Movement movement) {
    catchUp();
    flows.headMap((movement.id() + 1) * IDS_PER_MOVEMENT).clear();
  }

  /** Only the main contract account has a past here, and it is not the default. */
  private List<Row> page(Call call) {
    Parameters parameters = call.parameters();
    if (parameters.positiveOr("accountType", WALLET) != CONTRACTS
        || parameters.positiveOr("accountIndex", 0) != 0) {
      return List.of();
    }
    catchUp();
    long above = parameters.positiveOr("endFlowId", 0);
    long start = parameters.positiveOr("startTime", 0);
    long end = parameters.positiveOr("endTime", Long.MAX_VALUE);
    Optional<String> asset = parameters.optional("tokenId");
    return flows
        .headMap(parameters.positiveOr("fromFlowId", Long.MAX_VALUE), false)
        .descendingMap()
        .entrySet()
        .stream()
        .takeWhile(entry -> entry.getKey() > above)
        .filter(entry -> {
          Movement movement = entry.getValue().movement();
          return book.shows(movement, call.now())
              && movement.time() >= start
              && movement.time() <= end
              && asset.map(movement.asset()::equals).orElse(true);
        })
        .limit(Math.min(parameters.positiveOr("limit", DEFAULT_PAGE), MAX_PAGE))
        .map(entry -> view(entry.getKey(), entry.getValue()))
        .toList();
  }

  private void catchUp() {
    for (Movement movement : book.account().movementsAfter(lastMovement)) {
      lastMovement = movement.id();
      switch (movement) {
        case Deposit _ -> post(movement, 0, Type.USER_ACCOUNT_TRANSFER, movement.amount());
        case FundingPayment _ -> post(movement, 0, Type.FUNDING_SETTLEMENT, movement.amount());
        case Fill fill -> {
          post(fill, 0, Type.PNL, fill.profit());
          post(fill, 1, Type.FEE, fill.fee().negate());
          post(fill, 2, Type.LIQUIDATION, fill.penalty().negate());
        }
      }
    }
  }

  private void post(Movement movement, int place, Type type, BigDecimal change) {
    if (change.signum() != 0) {
      BigDecimal total = totals.merge(movement.asset(), change, BigDecimal::add);
      flows.put(movement.id() * IDS_PER_MOVEMENT + place, new Flow(movement, type, change, total));
    }
  }

  private static Row view(long id, Flow flow) {
    return new Row()
        .text("id", id)
        .put("accountId", BrokerDialect.KEYS.accountId())
        .putEach(flow.movement().asset(), "token", "tokenId", "tokenName")
        .put("flowTypeValue", flow.type().number)
        .put("flowType", flow.type().name())
        .put("flowName", flow.type().label)
        .put("change", flow.change())
        .put("total", flow.total())
        .text("created", flow.movement().time());
  }
}
