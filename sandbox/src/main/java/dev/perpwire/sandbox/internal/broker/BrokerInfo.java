package dev.perpwire.sandbox.internal.broker;

import dev.perpwire.sandbox.internal.Call;
import dev.perpwire.sandbox.internal.Limit;
import dev.perpwire.sandbox.internal.Routes;
import dev.perpwire.sandbox.internal.Row;
import dev.perpwire.sandbox.internal.Settings;
import dev.perpwire.sandbox.internal.engine.Book;
import dev.perpwire.sandbox.internal.engine.Contract;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.Function;

/** The server's time, its contracts and its rate limits. */
final class BrokerInfo {
  /** The real server publishes this constant, and enforces larger caps. */
  private static final String PUBLISHED_MAXIMUM = "100000.00000000";

  private final Book book;
  private final Settings settings;
  private final Function<Contract, String> group;

  /** The member {@code underlying} is a display group, which need not be the coin. */
  BrokerInfo(Book book, Settings settings, Function<Contract, String> group) {
    this.group = group;
    this.book = book;
    this.settings = settings;
  }

  void register(Routes routes) {
    routes.get("/v1/time", call -> new Row().put("serverTime", call.now()));
    routes.get("/v1/brokerInfo", this::info);
  }

  private Row info(Call call) {
    Limit requests = settings.requestLimit();
    Limit orders = settings.orderLimit();
    Row weight =
        requests.window().toSecondsPart() == 0
            ? rule("REQUEST_WEIGHT", "MINUTE", requests.window().toMinutes(), requests)
            : rule("REQUEST_WEIGHT", "SECOND", requests.window().toSeconds(), requests);
    boolean withContracts = call.parameters().text("type", "contracts").equals("contracts");
    return new Row()
        .put("timezone", "UTC")
        .text("serverTime", call.now())
        .put("brokerFilters", List.of())
        .put(
            "rateLimits",
            List.of(weight, rule("ORDERS", "SECOND", orders.window().toSeconds(), orders)))
        .put(
            "contracts",
            withContracts ? book.contracts().stream().map(this::contract).toList() : List.of());
  }

  private static Row rule(String type, String interval, long units, Limit limit) {
    return new Row()
        .put("rateLimitType", type)
        .put("interval", interval)
        .put("intervalUnit", units)
        .put("limit", limit.amount());
  }

  private Row contract(Contract contract) {
    Row price =
        new Row()
            .put("filterType", "PRICE_FILTER")
            .putEach(contract.tick(), "minPrice", "tickSize")
            .put("maxPrice", PUBLISHED_MAXIMUM);
    Row lot =
        new Row()
            .put("filterType", "LOT_SIZE")
            .put("minQty", contract.rules().minQuantity())
            .put("stepSize", contract.step())
            .put("maxQty", PUBLISHED_MAXIMUM);
    Row notional =
        new Row()
            .put("filterType", "MIN_NOTIONAL")
            .put("minNotional", Minimums.value(book, contract));
    Row tier =
        new Row()
            .put("riskLimitId", "200000001")
            .put("quantity", contract.maxQuantity())
            .put(
                "initialMargin",
                BigDecimal.ONE.divide(contract.rules().maxLeverage(), 8, RoundingMode.DOWN))
            .put("maintMargin", contract.rules().maintenanceRate());
    return new Row()
        .put("symbol", contract.name())
        .put("symbolName", BrokerViews.displayName(book, contract))
        .put("baseAsset", contract.name())
        .put("exchangeId", BrokerViews.EXCHANGE_ID)
        .put("status", "TRADING")
        .put("baseAssetPrecision", contract.step())
        .put("quoteAsset", contract.quoteAsset())
        .put("quoteAssetPrecision", contract.tick())
        .put("icebergAllowed", false)
        .put("inverse", contract.inverse())
        .put("index", contract.indexName())
        .put("marginToken", contract.marginAsset())
        .put("marginPrecision", "0.00000001")
        .put("contractMultiplier", contract.multiplier())
        .put("underlying", group.apply(contract))
        .put("filters", List.of(price, lot, notional))
        .put("riskLimits", List.of(tier));
  }
}
