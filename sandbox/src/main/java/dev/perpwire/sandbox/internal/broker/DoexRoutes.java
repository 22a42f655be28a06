package dev.perpwire.sandbox.internal.broker;

import static java.math.BigDecimal.ZERO;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Position;
import dev.perpwire.sandbox.internal.engine.Preferences;
import java.math.BigDecimal;
import java.util.List;

/** DOEX's private calls, as revised on 21 January 2025. */
final class DoexRoutes {
  private static final int MAX_PAGE = 100;

  private final Book book;
  private final BrokerOrders orders;
  private final BrokerAccount account;

  DoexRoutes(Book book) {
    this.book = book;
    orders = new BrokerOrders(book, BrokerViews::order);
    account = new BrokerAccount(book);
  }

  void register(Routes routes) {
    orders.registerShared(routes);
    routes.post(
        "/contract/v1/order", call -> BrokerViews.doexOrder(new Placement(book, call).doex()));
    routes.get("/contract/v1/order/open_orders", this::openOrders);
    routes.get("/contract/v1/historyOrders", this::history);
    routes.get("/contract/v1/account", call -> account.balances(this::balance));
    routes.get(
        "/contract/v1/positions",
        call -> account.positions(call.parameters()).map(this::position).toList());
    routes.post("/contract/v1/modifyMargin", this::modifyMargin);
    routes.post("/contract/v1/set_position_mode", this::setMarginMode);
    routes.get("/contract/v1/get_position_mode", this::marginMode);
    routes.post("/contract/v1/set_position_merge_mode", this::setMergeMode);
    routes.get(
        "/contract/v1/get_position_merge_mode",
        call -> named(call).put("mergeMode", preferences(call).splitPositions ? 1 : 0));
    routes.post("/contract/v1/update_leverage_merge", this::setLeverage);
    routes.get("/contract/v1/query_leverage_merge", this::leverage);
  }

  private List<Row> openOrders(Call call) {
    Parameters parameters = call.parameters();
    return book.openBefore(Long.MAX_VALUE)
        .filter(order -> book.shows(order, call.now()))
        .filter(orders.filter(parameters, "type", "symbol_id"))
        .limit(BrokerOrders.pageSize(parameters, MAX_PAGE))
        .filter(orders::isListed)
        .map(BrokerViews::doexOrder)
        .toList();
  }

  /** The earlier revision's {@code symbol} and its {@code orderId} cursor are ignored. */
  private List<Row> history(Call call) {
    Parameters parameters = call.parameters();
    String side =
        parameters.has("side")
            ? parameters.oneOf("side", BrokerError.BAD_SIDE, Placement.HEDGE_SIDES)
            : "";
    return book.endedBefore(Long.MAX_VALUE)
        .filter(order -> book.shows(order, call.now()))
        .filter(orders.filter(parameters, "orderType", "symbolId"))
        .filter(order -> BrokerViews.side(order).startsWith(side))
        .limit(BrokerOrders.pageSize(parameters, MAX_PAGE))
        .filter(orders::isListed)
        .map(BrokerViews::order)
        .toList();
  }

  private Row balance(String asset) {
    BigDecimal wallet = book.account().balance(asset);
    BigDecimal unrealized = book.account().total(asset, Position::unrealized);
    return account
        .balance(asset)
        .put("tokenName", asset)
        .put("walletBalance", wallet)
        .put("unrealisedPnl", unrealized)
        .put("totalEquity", wallet.add(unrealized))
        .put("canTransfer", book.account().available(asset))
        .putEach(ZERO, "experienceBalance", "deductionBalance", "grantGoldBalance", "todayProfit");
  }

  private Row position(Position position) {
    return account
        .sharedPosition(position)
        .put("accountId", BrokerDialect.KEYS.accountId())
        .text("positionId", position.id())
        .text("positionIndex", position.key().index())
        .put("symbolId", position.contract().name())
        .put("isLong", position.isLong() ? "1" : "0")
        .put("isCross", book.preferences(position.contract()).crossMargin ? 1 : 0)
        .put("total", position.quantity())
        .put("positionValues", position.value())
        .put("openValue", position.cost())
        .put("minMargin", position.removableMargin())
        .put("liquidationPrice", book.account().liquidationPrice(position))
        .putEach(position.markPrice(), "indices", "futureRefPrice")
        .put("realisedPnl", position.realized())
        .put("unrealisedPnl", position.unrealized())
        .putEach(ZERO, "orderMargin", "coinAvailable", "settledUpnl");
  }

  private Row modifyMargin(Call call) {
    Parameters parameters = call.parameters();
    Position.Key key =
        new Position.Key(
            contract(call),
            AceRoutes.isOn(call, "is_long"),
            parameters.positiveOr("position_index", 0));
    BigDecimal amount = parameters.decimal("amount");
    if (amount.signum() < 0) {
      throw BrokerError.BAD_VALUE.refusal("'amount' must be positive; 'type' gives the direction");
    }
    boolean adds = parameters.oneOf("type", BrokerError.BAD_VALUE, "INC", "DEC").equals("INC");
    account.addMargin(key, adds ? amount : amount.negate(), call.now());
    return success(true);
  }

  private Row marginMode(Call call) {
    return named(call)
        .put("isCross", preferences(call).crossMargin)
        .put("switchFlag", book.isIdle(contract(call)));
  }

  private Row setMarginMode(Call call) {
    boolean cross = AceRoutes.isOn(call, "is_cross");
    if (book.isIdle(contract(call))) {
      preferences(call).crossMargin = cross;
    }
    return success(preferences(call).crossMargin == cross);
  }

  private Row setMergeMode(Call call) {
    boolean split = call.parameters().has("merge_mode") && AceRoutes.isOn(call, "merge_mode");
    if (book.isIdle(contract(call))) {
      preferences(call).splitPositions = split;
    }
    return success(preferences(call).splitPositions == split);
  }

  /** Here, unlike on placement, 2 means short. */
  private Row setLeverage(Call call) {
    BigDecimal leverage =
        contract(call)
            .rules()
            .checkLeverage(BigDecimal.valueOf(call.parameters().whole("leverage")));
    if (call.parameters().oneOf("is_long", BrokerError.BAD_POSITION_SIDE, "1", "2").equals("1")) {
      preferences(call).longLeverage = leverage;
    } else {
      preferences(call).shortLeverage = leverage;
    }
    return success(true);
  }

  private Row leverage(Call call) {
    Preferences preferences = preferences(call);
    return new Row()
        .put("accountId", BrokerDialect.KEYS.accountId())
        .put("symbol_id", contract(call).name())
        .put("isCross", preferences.crossMargin)
        .putEach(preferences.leverage(true).intValue(), "leverage", "leverageLong")
        .put("leverageShort", preferences.leverage(false).intValue());
  }

  private Contract contract(Call call) {
    return book.contract(call.parameters().text("symbol_id"));
  }

  private Preferences preferences(Call call) {
    return book.preferences(contract(call));
  }

  private Row named(Call call) {
    return new Row().put("symbolId", contract(call).name());
  }

  private static Row success(boolean success) {
    return new Row().put("success", success);
  }
}
