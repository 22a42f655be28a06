# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/openapi/doex.yaml.
openapi: '3.0.3'
info:
  title: DOEX perpetual futures
  version: '0.2.0'
  description: |-
    The `/exapi` contract API of DOEX, a descendant of the BHEX platform. Some calls name their parameters in
    snake_case and others in camelCase. This description is unofficial, and has not been tried on a live venue. What
    it says of the platform's server comes from BHEX's, and is likely but not proven here.

    Decimals and ids are strings: never pass them through a binary float. Quantities count contracts. Replies can hold
    fields and enum values that are not listed here.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
servers:
  - url: https://exapi.doex.com
    description: DOEX.
tags:
  $ref: '../broker/root-parts.yaml#/tags'
security:
  - apiKey: []
    timestamp: []
    signature: []
paths:
  /exapi/v1/brokerInfo:
    $ref: paths/getBrokerInfo.yaml
  /exapi/quote/v1/contract/index:
    $ref: paths/getIndex.yaml
  /exapi/quote/v1/contract/depth:
    $ref: paths/getDepth.yaml
  /exapi/quote/v1/contract/trades:
    $ref: paths/listTrades.yaml
  /exapi/quote/v1/contract/klines:
    $ref: paths/listKlines.yaml
  /exapi/contract/v1/order:
    $ref: paths/placeOrder.yaml
  /exapi/contract/v1/getOrder:
    $ref: paths/getOrder.yaml
  /exapi/contract/v1/order/cancel:
    $ref: paths/cancelOrder.yaml
  /exapi/contract/v1/order/open_orders:
    $ref: paths/listOpenOrders.yaml
  /exapi/contract/v1/historyOrders:
    $ref: paths/listOrderHistory.yaml
  /exapi/contract/v1/myTrades:
    $ref: paths/listFills.yaml
  /exapi/contract/v1/account:
    $ref: paths/getBalances.yaml
  /exapi/contract/v1/positions:
    $ref: paths/listPositions.yaml
  /exapi/contract/v1/modifyMargin:
    $ref: paths/modifyMargin.yaml
  /exapi/contract/v1/set_position_mode:
    $ref: paths/setMarginMode.yaml
  /exapi/contract/v1/get_position_mode:
    $ref: paths/getMarginMode.yaml
  /exapi/contract/v1/set_position_merge_mode:
    $ref: paths/setMergeMode.yaml
  /exapi/contract/v1/get_position_merge_mode:
    $ref: paths/getMergeMode.yaml
  /exapi/contract/v1/update_leverage_merge:
    $ref: paths/setLeverage.yaml
  /exapi/contract/v1/query_leverage_merge:
    $ref: paths/getLeverage.yaml
components:
  securitySchemes:
    $ref: '../broker/root-parts.yaml#/securitySchemes'
