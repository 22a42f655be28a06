package dev.perpwire.drift;

import static java.util.Comparator.comparing;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses each read's parameters, taking contracts and ids from the venue's earlier replies. */
final class Arguments {
  /** Thrown when a read needs something that no reply has offered. */
  static final class NothingToAskFor extends Exception {
    private static final long serialVersionUID = 1;

    /** True if that is because the account has no such record yet. */
    final boolean accountIsNew;

    NothingToAskFor(String parameter, boolean accountIsNew) {
      super("no reply offered a value for " + parameter);
      this.accountIsNew = accountIsNew;
    }
  }

  /** The reads whose replies others draw on, in the order in which to call them. */
  static final List<String> SOURCES =
      List.of(
          "getBrokerInfo",
          "getMetadata",
          "getTicker",
          "listOpenOrders",
          "listOrderHistory",
          "listFills",
          "listCollateralTransactions");

  private static final Pattern PRICE = Pattern.compile("[0-9]{1,20}(\\.[0-9]{1,20})?");

  private record Parameter(
      String name, boolean required, JsonObject schema, JsonElement declaration) {}

  private final Document document;
  private final JsonObject replies = new JsonObject();

  Arguments(Document document) {
    this.document = document;
  }

  void learn(Read read, JsonElement reply) {
    if (SOURCES.contains(read.id())) {
      replies.add(read.id(), reply);
    }
  }

  JsonObject of(Read read) throws NothingToAskFor {
    JsonObject arguments = new JsonObject();
    for (Parameter parameter : parameters(read)) {
      String name = parameter.name();
      // Market data is narrowed to one contract. An account's lists are not, to find what there is.
      boolean narrows = name.equals("symbol") && !read.signed();
      boolean identifies = name.equals("orderId") && read.id().equals("getOrder");
      Optional<String> value = candidates(read, parameter).findFirst();
      if (parameter.required() || identifies || (narrows && value.isPresent())) {
        String chosen = value.orElseThrow(() -> new NothingToAskFor(name, hasNone(read, name)));
        arguments.add(name, shaped(parameter, chosen));
      }
    }
    return arguments;
  }

  /** The contract that market data is asked for, as subscriptions name it. */
  Optional<String> contract() {
    return Stream.concat(symbols(), contractIds()).findFirst();
  }

  /** The name of that contract's price index, where the venue has such names. */
  Optional<String> index() {
    return contracts(Json.at(replies, "getBrokerInfo", "contracts"), "symbol", "index").findFirst();
  }

  /** Whether every list that could offer this id was read, and was empty. */
  private boolean hasNone(Read read, String parameter) {
    List<String> lists =
        switch (parameter) {
          case "orderId", "orderIdList", "clientOrderIdList" -> orderLists(read);
          case "orderFillTransactionIdList" -> List.of("listFills");
          case "collateralTransactionIdList" -> List.of("listCollateralTransactions");
          default -> List.of();
        };
    return !lists.isEmpty() && lists.stream().map(replies::get).allMatch(Arguments::isEmptyList);
  }

  private static boolean isEmptyList(@Nullable JsonElement reply) {
    JsonElement list =
        reply instanceof JsonObject envelope && envelope.get("data") instanceof JsonObject page
            ? page.get("dataList")
            : reply;
    return list instanceof JsonArray items && items.isEmpty();
  }

  private List<Parameter> parameters(Read read) {
    List<Parameter> parameters = new ArrayList<>();
    for (JsonElement query : Json.at(read.definition(), "parameters").toList()) {
      if (!isSupplied(query)) {
        JsonObject schema = document.resolve(query.getAsJsonObject().get("schema"));
        parameters.add(
            new Parameter(
                Json.text(query, "name", ""), Json.isTrue(query, "required"), schema, query));
      }
    }
    for (JsonElement reference :
        Json.at(read.definition(), "requestBody", "content", "application/json", "schema")
            .toList()) {
      JsonObject body = document.resolve(reference);
      for (Map.Entry<String, JsonElement> field : body.getAsJsonObject("properties").entrySet()) {
        if (!isSupplied(field.getValue())) {
          boolean required = Json.values(body, "required").anyMatch(field.getKey()::equals);
          parameters.add(
              new Parameter(
                  field.getKey(), required, document.resolve(field.getValue()), field.getValue()));
        }
      }
    }
    return parameters;
  }

  private Stream<String> candidates(Read read, Parameter parameter) {
    return switch (parameter.name()) {
      case "symbol", "symbolId", "symbol_id", "symbol_ids" -> symbols();
      case "contractId", "contractIdList" -> contractIds();
      case "orderId" -> orders(read, "orderId");
      case "orderIdList" -> orders(read, "data", "dataList", "id");
      case "clientOrderIdList" -> orders(read, "data", "dataList", "clientOrderId");
      case "orderFillTransactionIdList" ->
          Json.values(replies, "listFills", "data", "dataList", "id");
      case "coinId" -> Json.values(replies, "getMetadata", "data", "contractList", "quoteCoinId");
      case "collateralTransactionIdList" ->
          Json.values(replies, "listCollateralTransactions", "data", "dataList", "id");
      case "price" ->
          Json.values(replies, "getTicker", "data", "lastPrice").filter(PRICE.asMatchPredicate());
      default -> choices(parameter);
    };
  }

  private Stream<String> symbols() {
    return contracts(Json.at(replies, "getBrokerInfo", "contracts"), "symbol", "symbol");
  }

  private Stream<String> contractIds() {
    return contracts(
        Json.at(replies, "getMetadata", "data", "contractList"), "contractName", "contractId");
  }

  /** An example of an enum holds at any venue. That of an id or an amount does not. */
  private static Stream<String> choices(Parameter parameter) {
    return parameter.schema().has("enum")
        ? Stream.concat(
            Json.values(parameter.declaration(), "example"),
            Json.values(parameter.schema(), "enum"))
        : Stream.empty();
  }

  /** Those that trade come first, and bitcoin before the rest: it is the likeliest to have data. */
  private static Stream<String> contracts(Stream<JsonElement> listed, String name, String id) {
    return listed
        .sorted(
            comparing((JsonElement contract) -> !isTrading(contract))
                .thenComparing(contract -> !Json.text(contract, name, "").startsWith("BTC")))
        .flatMap(contract -> Json.values(contract, id));
  }

  private static boolean isTrading(JsonElement contract) {
    return Json.text(contract, "status", "").equals("TRADING")
        || Json.isTrue(contract, "enableTrade");
  }

  private Stream<String> orders(Read read, String... path) {
    return orderLists(read).stream()
        .filter(replies::has)
        .flatMap(list -> Json.values(replies.get(list), path));
  }

  private static List<String> orderLists(Read read) {
    return read.id().contains("History")
        ? List.of("listOrderHistory")
        : List.of("listOpenOrders", "listOrderHistory");
  }

  private static boolean isSupplied(JsonElement parameter) {
    return Json.text(parameter, "x-client", "").equals("supplies");
  }

  private static JsonElement shaped(Parameter parameter, String value) {
    if (!Json.text(parameter.schema(), "type", "").equals("array")) {
      return new JsonPrimitive(value);
    }
    JsonArray list = new JsonArray();
    list.add(value);
    return list;
  }
}
