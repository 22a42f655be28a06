package dev.perpwire.simulation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A part of a venue's API that can break alone. */
enum Part {
  PLACING("placeOrder.*"),
  CANCELING("cancel.*"),
  OPEN_ORDERS("listOpenOrders"),
  LOOK_UPS("get(History)?Orders?(ByClientId)?|listOrderHistory"),
  FILLS("listFills|getFills"),
  POSITIONS("listPositions|getAccountAsset"),
  BALANCES("getBalances|listBalanceFlow|listCollateralTransactions"),
  SETTINGS("getAccount|[gs]et(TradeSetting|Leverage|MergeMode|MarginMode|PositionMode)"),
  LISTING("getBrokerInfo|getMetadata|listContracts"),
  TIME("getServerTime"),
  SOCKETS("openStream|.*ListenKey"),
  MARKET_DATA(".*");

  private static final Map<String, Part> BY_OPERATION = new ConcurrentHashMap<>();

  private final String operationIds;

  Part(String operationIds) {
    this.operationIds = operationIds;
  }

  static Part of(String operationId) {
    return BY_OPERATION.computeIfAbsent(
        operationId,
        id ->
            Stream.of(values())
                .filter(it -> id.matches(it.operationIds))
                .findFirst()
                .orElseThrow());
  }
}
