package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Refusal;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Order;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Look-ups, cancels and lists. Each sees either the LIMIT orders or the STOP orders. */
final class BrokerOrders {
  private static final int DEFAULT_PAGE = 20;
  private static final int MAX_PAGE = 1000;

  private final Book book;
  private final Function<Order, Row> view;

  BrokerOrders(Book book, Function<Order, Row> view) {
    this.book = book;
    this.view = view;
  }

  void register(Routes routes) {
    registerShared(routes);
    routes.delete("/contract/v1/order/batchCancel", this::cancelAll);
    routes.get("/contract/v1/openOrders", call -> page(call, book::openBefore));
    routes.get("/contract/v1/historyOrders", call -> page(call, book::endedBefore));
  }

  /** The routes that DOEX has too. */
  void registerShared(Routes routes) {
    routes.get("/contract/v1/getOrder", this::lookUp);
    routes.delete("/contract/v1/order/cancel", this::cancel);
    routes.get("/contract/v1/myTrades", this::fills);
  }

  /** Accepts the contract that the parameter names, or any if it is absent. */
  static Predicate<Contract> contractFilter(Book book, Parameters parameters, String name) {
    if (!parameters.has(name)) {
      return contract -> true;
    }
    return book.contract(parameters.text(name))::equals;
  }

  Predicate<Order> filter(Parameters parameters, String kindName, String symbolName) {
    boolean stop =
        parameters.has(kindName)
            && parameters
                .oneOf(kindName, BrokerError.BAD_ORDER_TYPE, "LIMIT", "STOP")
                .equals("STOP");
    Predicate<Contract> contracts = contractFilter(book, parameters, symbolName);
    return order -> order.terms().isStop() == stop && contracts.test(order.contract());
  }

  /**
   * The server drops a delisted contract's rows after it has cut the page, so a page can be short.
   */
  boolean isListed(Order order) {
    return book.isListed(order.contract());
  }

  static long pageSize(Parameters parameters, int max) {
    return Math.min(parameters.positiveOr("limit", DEFAULT_PAGE), max);
  }

  /** A stop that is not found comes back as an order of blanks, not as an error. */
  private Row lookUp(Call call) {
    Parameters parameters = call.parameters();
    Optional<Order> order = find(parameters).filter(found -> book.shows(found, call.now()));
    if (order.isEmpty() && parameters.text("orderType", "").equals("STOP")) {
      return new Row()
          .putEach("0", "orderId", "accountId", "time")
          .putEach("", "clientOrderId", "symbol", "price", "triggerPrice", "leverage");
    }
    return view.apply(order.orElseThrow(BrokerOrders::notFound));
  }

  private static Refusal notFound() {
    return BrokerError.NO_SUCH_ORDER.refusal("There is no such order");
  }

  /** A client id that a stop has handed on finds the stop or its order, by the kind asked for. */
  private Optional<Order> find(Parameters parameters) {
    Predicate<Order> ofKind = filter(parameters, "orderType", "symbol");
    long id = parameters.positiveOr("orderId", 0);
    if (id == 0 && !parameters.has("clientOrderId")) {
      throw BrokerError.EMPTY_VALUE.refusal("Either 'orderId' or 'clientOrderId' is needed");
    }
    Optional<Order> order =
        id > 0 ? book.byId(Long.toString(id)) : book.byClientId(parameters.text("clientOrderId"));
    return order
        .flatMap(found -> id > 0 || ofKind.test(found) ? Optional.of(found) : found.successor())
        .filter(ofKind);
  }

  private Row cancel(Call call) {
    Order order = find(call.parameters()).orElseThrow(BrokerOrders::notFound);
    if (order.isFilled() || order.successor().isPresent()) {
      throw BrokerError.ALREADY_FILLED.refusal("The order has been filled");
    }
    if (BrokerViews.wasRejected(order)) {
      throw BrokerError.NOT_ON_BOOK.refusal("The order is not on the book");
    }
    if (!order.isOpen()) {
      throw BrokerError.ALREADY_CANCELED.refusal("The order has been cancelled");
    }
    book.cancel(order, call.now());
    return view.apply(order);
  }

  private Row cancelAll(Call call) {
    Parameters parameters = call.parameters();
    if (!parameters.has("symbol")) {
      throw BrokerError.EMPTY_VALUE.refusal("'symbol' must not be empty");
    }
    List<Contract> contracts = parameters.list("symbol").stream().map(book::contract).toList();
    String side =
        parameters.has("side") ? parameters.oneOf("side", BrokerError.BAD_SIDE, "BUY", "SELL") : "";
    book.openBefore(Long.MAX_VALUE)
        .filter(order -> !order.terms().isStop() && contracts.contains(order.contract()))
        .filter(order -> side.isEmpty() || storedSide(order).equals(side))
        .toList()
        .forEach(order -> book.cancel(order, call.now()));
    return new Row().put("message", "success").put("timestamp", call.now());
  }

  /** An inverse contract's orders are stored reversed, and a batch cancel does not allow for it. */
  private static String storedSide(Order order) {
    return order.terms().isBuy() != order.contract().inverse() ? "BUY" : "SELL";
  }

  private List<Row> page(Call call, LongFunction<Stream<Order>> before) {
    Parameters parameters = call.parameters();
    return before
        .apply(parameters.positiveOr("orderId", Long.MAX_VALUE))
        .filter(order -> book.shows(order, call.now()))
        .filter(filter(parameters, "orderType", "symbol"))
        .limit(pageSize(parameters, MAX_PAGE))
        .filter(this::isListed)
        .map(view)
        .toList();
  }

  /** Newest first, except that {@code toId} alone walks forwards. */
  private List<Row> fills(Call call) {
    Parameters parameters = call.parameters();
    Predicate<Contract> contracts = contractFilter(book, parameters, "symbol");
    long below = parameters.positiveOr("fromId", Long.MAX_VALUE);
    long above = parameters.positiveOr("toId", 0);
    Stream<Fill> fills =
        above > 0 && below == Long.MAX_VALUE
            ? book.fillsAfter(above)
            : book.fillsBefore(below).takeWhile(fill -> fill.id() > above);
    return fills
        .filter(fill -> book.shows(fill, call.now()))
        .filter(fill -> contracts.test(fill.order().contract()))
        .limit(pageSize(parameters, MAX_PAGE))
        .map(BrokerViews::fill)
        .toList();
  }
}
