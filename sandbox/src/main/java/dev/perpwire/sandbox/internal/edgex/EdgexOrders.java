package dev.perpwire.sandbox.internal.edgex;

import static dev.perpwire.sandbox.internal.edgex.Filters.among;
import static dev.perpwire.sandbox.internal.edgex.Filters.createdWithin;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Fill;
import dev.perpwire.sandbox.internal.engine.Order;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Look-ups, cancels and lists. An order is either in the active list or in the history. */
final class EdgexOrders {
  private static final String PATH = "/private/order/";
  private static final int MAX_ACTIVE_PAGE = 200;
  private static final int MAX_HISTORY_PAGE = 100;
  private static final long JUST_ENDED_MILLIS = 60_000;

  private final Book book;
  private final EdgexViews views;
  private final boolean findsJustEnded;

  EdgexOrders(Version version, Book book) {
    this.book = book;
    views = new EdgexViews(version);
    findsJustEnded = book.isStrict() && version.number() == 2;
  }

  void register(Routes routes) {
    routes.get(PATH + "getOrderById", call -> find(call, "orderIdList", book::byId, true));
    routes.get(
        PATH + "getOrderByClientOrderId",
        call -> find(call, "clientOrderIdList", book::byClientId, true));
    routes.get(PATH + "getHistoryOrderById", call -> find(call, "orderIdList", book::byId, false));
    routes.get(
        PATH + "getHistoryOrderByClientOrderId",
        call -> find(call, "clientOrderIdList", book::byClientId, false));
    routes.post(
        PATH + "cancelOrderById",
        call -> cancel(call, call.parameters().requiredList("orderIdList"), book::byId));
    routes.post(
        PATH + "cancelOrderByClientOrderId",
        call ->
            cancel(call, call.parameters().requiredList("clientOrderIdList"), book::byClientId));
    routes.post(PATH + "cancelAllOrder", this::cancelAll);
    routes.get(
        PATH + "getActiveOrderPage", call -> orders(call, MAX_ACTIVE_PAGE, book::openBefore));
    routes.get(
        PATH + "getHistoryOrderPage", call -> orders(call, MAX_HISTORY_PAGE, book::endedBefore));
    routes.get(PATH + "getHistoryOrderFillTransactionPage", this::fills);
    routes.get(PATH + "getHistoryOrderFillTransactionById", this::fillsById);
  }

  private List<Row> find(
      Call call, String name, Function<String, Optional<Order>> index, boolean active) {
    return call.parameters().requiredList(name).stream()
        .flatMap(id -> index.apply(id).stream())
        .filter(order -> book.shows(order, call.now()))
        .filter(order -> active ? passesForActive(order, call.now()) : !order.isOpen())
        .map(order -> view(order, call))
        .toList();
  }

  /** V2 seems to find an order that has just ended, too. Source: third parties' V2 clients. */
  private boolean passesForActive(Order order, long now) {
    return order.isOpen() || (findsJustEnded && now - order.updatedAt() < JUST_ENDED_MILLIS);
  }

  private Row view(Order order, Call call) {
    Row row = views.order(order);
    return book.isStrict() ? Approvals.addTo(row, order, call.now()) : row;
  }

  private Row view(Fill fill, Call call) {
    Row row = views.fill(fill);
    return book.isStrict() ? Approvals.addTo(row, fill, call.now()) : row;
  }

  private Row cancel(Call call, List<String> ids, Function<String, Optional<Order>> index) {
    Row verdicts = new Row();
    ids.stream()
        .distinct()
        .forEach(id ->
            verdicts.put(
                id,
                index
                    .apply(id)
                    .map(order -> verdict(order, call.now()))
                    .orElse("FAILED_ORDER_NOT_FOUND")));
    return new Row().put("cancelResultMap", verdicts);
  }

  private String verdict(Order order, long now) {
    if (!order.isOpen()) {
      return order.isFilled() ? "FAILED_ORDER_FILLED" : "SUCCESS_ORDER_CANCELED";
    }
    book.cancel(order, now);
    return "SUCCESS";
  }

  private Row cancelAll(Call call) {
    Predicate<Order> filter =
        filter(
            call.parameters(),
            "filterOrderTypeList",
            "filterOrderStatusList",
            "filterIsPositionTpsl");
    return cancel(
        call,
        book.openBefore(Long.MAX_VALUE)
            .filter(filter)
            .map(order -> Long.toString(order.id()))
            .toList(),
        book::byId);
  }

  private Row orders(Call call, int maxSize, LongFunction<Stream<Order>> before) {
    Parameters parameters = call.parameters();
    Page page = new Page(parameters, maxSize);
    Stream<Order> orders =
        before
            .apply(page.below())
            .filter(order -> book.shows(order, call.now()))
            .filter(listFilter(parameters))
            .filter(createdWithin(parameters, Order::createdAt));
    return page.of(orders, Order::id, order -> view(order, call));
  }

  private Row fills(Call call) {
    Parameters parameters = call.parameters();
    Page page = new Page(parameters, MAX_HISTORY_PAGE);
    Predicate<Order> filter = listFilter(parameters);
    Stream<Fill> fills =
        book.fillsBefore(page.below())
            .filter(fill -> book.shows(fill, call.now()) && filter.test(fill.order()))
            .filter(createdWithin(parameters, Fill::time));
    return page.of(fills, Fill::id, fill -> view(fill, call));
  }

  private List<Row> fillsById(Call call) {
    Parameters parameters = call.parameters();
    Set<String> ids = Set.copyOf(parameters.requiredList("orderFillTransactionIdList"));
    return book.fillsAfter(0)
        .filter(fill -> book.shows(fill, call.now()) && ids.contains(Long.toString(fill.id())))
        .map(fill -> view(fill, call))
        .toList();
  }

  private static Predicate<Order> listFilter(Parameters parameters) {
    return filter(parameters, "filterTypeList", "filterStatusList", "filterIsPositionTpslList")
        .and(among(parameters, "filterOrderIdList", order -> Long.toString(order.id())))
        .and(
            among(
                parameters,
                "filterIsLiquidateList",
                order -> Boolean.toString(order.isLiquidation())))
        .and(among(parameters, "filterIsDeleverageList", order -> "false"));
  }

  /** Cancels and lists spell three of their filters differently. */
  private static Predicate<Order> filter(
      Parameters parameters, String types, String statuses, String positionTpsl) {
    return among(parameters, "filterCoinIdList", (Order order) -> Assets.COLLATERAL_COIN_ID)
        .and(among(parameters, "filterContractIdList", order -> order.contract().id()))
        .and(among(parameters, types, order -> order.terms().sent().text("type", "MARKET")))
        .and(among(parameters, statuses, EdgexViews::status))
        .and(
            among(
                parameters,
                positionTpsl,
                order -> Boolean.toString(EdgexViews.isPositionTpsl(order))));
  }
}
