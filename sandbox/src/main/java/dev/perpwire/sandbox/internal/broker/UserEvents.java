package dev.perpwire.sandbox.internal.broker;

import com.google.gson.JsonObject;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Account;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Order;
import dev.perpwire.sandbox.internal.engine.Position;
import dev.perpwire.sandbox.internal.stream.AccountTopic;
import dev.perpwire.sandbox.internal.stream.Connection;
import dev.perpwire.sandbox.internal.stream.Frame;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The events of the user stream, with the platform's oddities. A STOP order has none. */
final class UserEvents extends AccountTopic {
  /** A match has an id of its own, which REST never shows. */
  private static final long TICKET_ID_OFFSET = 2_000_000_000_000_000_000L;

  private static final int FILLS_PER_SPOT_TRADE = 10;
  private static final int TRADES_PER_OVERTAKING = 4;

  /** Stands for the digits past the eighth, which the sandbox's ledger does not keep. */
  private static final BigDecimal DUST = new BigDecimal("0.0000000075");

  private final Connection connection;
  private final Account account;
  private final boolean strict;
  private final Map<Order, Row> accepted = new LinkedHashMap<>();
  private final List<Row> beforeTrading = new ArrayList<>();
  private long fillCount;
  private long tradesOnArrival;

  UserEvents(Connection connection, Book book) {
    this.connection = connection;
    account = book.account();
    strict = book.isStrict();
  }

  @Override
  protected void onAccepted(Order order, long now) {
    if (!order.terms().isStop()) {
      accepted.put(order, report(order, now));
      if (strict && accepted.size() == 1) {
        beforeTrading.add(balance(order.contract().marginAsset(), now));
        account
            .positions()
            .filter(held -> held.contract().equals(order.contract()))
            .forEach(held -> beforeTrading.add(position(held, now)));
      }
    }
  }

  /** Events are out of order: an order's NEW comes last if more has happened to it already. */
  @Override
  protected void push(Changes changes, long now) {
    for (Order order : changes.orders()) {
      List<Fill> fills = changes.fills().stream().filter(it -> it.order().equals(order)).toList();
      List<Row> tickets = fills.stream().map(fill -> ticket(fill, now)).toList();
      boolean ticketsFirst = fillCount % 2 == 0;
      send(ticketsFirst ? tickets : List.of());
      if (!order.terms().isStop()) {
        send(
            fills.isEmpty()
                ? List.of(report(order, now))
                : fills.stream().map(fill -> report(fill, now)).toList());
      }
      send(ticketsFirst ? List.of() : tickets);
      fills.forEach(this::mixInSpot);
    }
    accepted.values().forEach(report -> send(List.of(report)));
    boolean tradedOnArrival = accepted.keySet().stream().anyMatch(it -> it.filled().signum() > 0);
    accepted.clear();
    send(changes.assets().stream().map(asset -> balance(asset, now)).toList());
    send(changes.positions().stream().map(position -> position(position, now)).toList());
    sendOvertaken(tradedOnArrival);
  }

  /**
   * Now and then, the balance and the position from before a trade come after those that follow it,
   * with the same time. Source: the platform's server code, run on a stand-in engine.
   */
  private void sendOvertaken(boolean tradedOnArrival) {
    if (tradedOnArrival && tradesOnArrival++ % TRADES_PER_OVERTAKING == 0) {
      beforeTrading.forEach(event -> send(List.of(event)));
    }
    beforeTrading.clear();
  }

  private void send(List<Row> events) {
    if (!events.isEmpty()) {
      connection.send(Frame.account(false, events));
    }
  }

  private static Row report(Order order, long now) {
    JsonObject rest = Row.toJson(BrokerViews.order(order)).getAsJsonObject();
    String type = rest.get("orderType").getAsString();
    return event("contractExecutionReport", now)
        .put("s", order.contract().name())
        .text("i", order.id())
        .put("c", order.terms().clientOrderId())
        .put("S", order.terms().isBuy() ? "BUY" : "SELL")
        .put("C", order.terms().effect().reducesOnly())
        .put("o", type.equals("MARKET") ? "MARKET_OF_BASE" : type)
        .put("f", rest.get("timeInForce"))
        .put("q", order.terms().quantity())
        .put("p", rest.get("price"))
        .put("X", rest.get("status"))
        .put("z", order.filled())
        .put("Z", order.total(fill -> storedPrice(fill).multiply(fill.quantity())))
        .putEach("0", "l", "n", "M")
        .putEach("", "L", "N")
        .text("O", order.createdAt())
        .put("v", order.terms().leverage())
        .put("m", type.equals("LIMIT_MAKER"))
        .putEach(true, "w", "u");
  }

  /** Every fill of one update has the order's final total and status. */
  private static Row report(Fill fill, long now) {
    return report(fill.order(), now)
        .put("l", fill.quantity())
        .put("L", fill.price())
        .put("n", fill.allFees())
        .put("N", fill.asset())
        .text("M", fill.id() / 2);
  }

  private static Row ticket(Fill fill, long now) {
    Order order = fill.order();
    return event("ticketInfo", now)
        .put("s", order.contract().name())
        .text("T", fill.id() + TICKET_ID_OFFSET)
        .text("o", order.id())
        .put("c", order.terms().clientOrderId())
        .put("q", fill.quantity())
        .put("p", storedPrice(fill))
        .text("t", fill.time())
        .put("a", BrokerDialect.KEYS.accountId())
        .text("O", fill.id() / 2);
  }

  /**
   * An inverse contract's price is stored upside down, and stays so in a ticket and in {@code Z}.
   * Source: the platform's server code, run on a stand-in engine.
   */
  private static BigDecimal storedPrice(Fill fill) {
    return fill.order().contract().inverse()
        ? BigDecimal.ONE.divide(fill.price(), 18, RoundingMode.HALF_EVEN)
        : fill.price();
  }

  /**
   * REST cuts a balance to eight decimals, and a push does not. Source: the platform's server code,
   * run on a stand-in engine.
   */
  private Row balance(String asset, long now) {
    BigDecimal free = account.available(asset);
    Row balance =
        new Row()
            .put("a", asset)
            .put("f", strict && free.signum() > 0 ? free.add(DUST) : free)
            .put("l", account.balance(asset).subtract(free));
    return event("outboundContractAccountInfo", now)
        .putEach(true, "T", "W", "D")
        .put("B", List.of(balance));
  }

  private Row position(Position position, long now) {
    Row row =
        event("outboundContractPositionInfo", now)
            .put("A", BrokerDialect.KEYS.accountId())
            .put("s", position.contract().name())
            .put("S", position.isLong() ? "LONG" : "SHORT")
            .put("P", position.quantity())
            .put("m", position.margin())
            .put("r", position.realized());
    return position.quantity().signum() == 0
        ? row.putEach("0", "p", "a", "f")
        : row.put("p", position.entryPrice())
            .put("a", account.closable(position.key()))
            .put("f", account.liquidationPrice(position));
  }

  /** The key of a main account also hears of its spot trades, which a client must pass over. */
  private void mixInSpot(Fill fill) {
    if (fillCount++ % FILLS_PER_SPOT_TRADE != 0) {
      return;
    }
    long id = fill.id() / 3;
    Function<String, Row> spot =
        type ->
            event(type, fill.time())
                .put("s", "ETHUSDT")
                .put("c", "spot-" + id)
                .put("q", "1")
                .put("p", "3200");
    Row wallet = new Row().put("a", "USDT").put("f", "17").put("l", "0");
    send(
        List.of(
            spot.apply("executionReport")
                .text("i", id)
                .put("S", "BUY")
                .put("X", "FILLED")
                .putEach("1", "l", "z"),
            spot.apply("ticketInfo").text("T", id + 1).text("o", id).text("t", fill.time()),
            event("outboundAccountInfo", fill.time()).put("B", List.of(wallet))));
  }

  private static Row event(String type, long now) {
    return new Row().put("e", type).text("E", now);
  }
}
