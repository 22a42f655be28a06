package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Preferences;
import java.math.BigDecimal;

/** What ACE adds to BHEX: a second placement call, and settings per contract. */
final class AceRoutes {
  private final Book book;

  AceRoutes(Book book) {
    this.book = book;
  }

  void register(Routes routes) {
    routes.post(
        "/contract/v1/order", call -> BrokerViews.order(new Placement(book, call).aceVersion1()));
    routes.post(
        "/contract/v2/order",
        call -> BrokerViews.aceOrder(new Placement(book, call).aceVersion2()));
    routes.get("/contract/v2/getTradeSetting", this::settings);
    routes.post("/contract/v2/adjustPositionMode", this::setPositionMode);
    routes.post("/contract/v2/adjustMarginMode", this::setMarginMode);
    routes.post("/contract/v2/adjustLeverageMode", this::setLeverage);
  }

  /** Reads a switch that is sent as 0 or 1. */
  static boolean isOn(Call call, String name) {
    return call.parameters().oneOf(name, BrokerError.BAD_VALUE, "0", "1").equals("1");
  }

  private Row settings(Call call) {
    Preferences preferences = book.preferences(contract(call));
    return named(call)
        .put("positionMode", preferences.oneWay ? 1 : 0)
        .put("marginMode", preferences.crossMargin ? 1 : 0)
        .put("leverage", preferences.leverage(true));
  }

  private Row setPositionMode(Call call) {
    Preferences preferences = book.preferences(contract(call));
    boolean oneWay = isOn(call, "positionMode");
    if (oneWay != preferences.oneWay) {
      book.requireIdle(contract(call));
      preferences.oneWay = oneWay;
    }
    return named(call).put("positionMode", oneWay ? 1 : 0);
  }

  private Row setMarginMode(Call call) {
    boolean cross = isOn(call, "marginMode");
    book.preferences(contract(call)).crossMargin = cross;
    return named(call).put("marginMode", cross ? 1 : 0);
  }

  private Row setLeverage(Call call) {
    BigDecimal leverage = call.parameters().decimal("leverage");
    book.preferences(contract(call)).setLeverage(leverage);
    return named(call).put("leverage", leverage);
  }

  private Contract contract(Call call) {
    return book.contract(call.parameters().text("symbolId"));
  }

  private Row named(Call call) {
    return new Row().put("symbolId", contract(call).name());
  }
}
