openapi: '3.0.3'
info:
  title: ACE perpetual futures
  version: '0.2.0'
  description: |-
    The contract API of Batonex, a descendant of the BHEX platform. ATNirex documents the same API without the v2
    calls. This description is unofficial, and has not been tried on a live venue. What it says of the platform's
    server comes from BHEX's, and is likely but not proven here.

    Decimals and ids are strings: never pass them through a binary float. Quantities count contracts. Replies can hold
    fields and enum values that are not listed here.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
servers:
  - url: https://api.batonex.com
    description: Batonex.
tags:
  $ref: 'root-parts.yaml#/tags'
security:
  - apiKey: []
    timestamp: []
    signature: []
paths:
  /openapi/v1/ping:
    $ref: paths/ping.yaml
    get:
      x-evidence: vendor-doc
  /openapi/v1/time:
    $ref: paths/time.yaml
    get:
      x-evidence: vendor-doc
  /openapi/v1/brokerInfo:
    $ref: paths/broker-info.yaml
  /openapi/v1/contracts:
    $ref: paths/contracts.yaml
    get:
      x-evidence: vendor-doc
  /openapi/quote/v1/contract/index:
    $ref: paths/index.yaml
  /openapi/quote/v1/contract/depth:
    $ref: paths/depth.yaml
  /openapi/quote/v1/contract/depth/merged:
    $ref: paths/depth-merged.yaml
    get:
      x-evidence: vendor-doc
  /openapi/quote/v1/contract/trades:
    $ref: paths/trades.yaml
    get:
      x-evidence: vendor-doc
  /openapi/quote/v1/klines:
    $ref: paths/klines.yaml
    get:
      x-evidence: vendor-doc
  /openapi/quote/v1/contract/ticker/24hr:
    $ref: paths/ticker-24hr.yaml
  /openapi/quote/v1/contract/ticker/price:
    $ref: paths/ticker-price.yaml
  /openapi/quote/v1/contract/ticker/bookTicker:
    $ref: paths/ticker-book.yaml
  /openapi/contract/v1/fundingRate:
    $ref: paths/funding-rate.yaml
  /openapi/contract/v1/historyFundingRate:
    $ref: paths/funding-history.yaml
  /openapi/contract/v2/order:
    $ref: paths/order-v2.yaml
  /openapi/contract/v1/order:
    $ref: paths/order.yaml
    post:
      operationId: placeOrderV1
      summary: Place an order the old way
      description: |-
        Deprecated by the venue in favour of `placeOrderV2`, but the only placement on ATNirex. It takes hedge-mode
        sides only.

        For a market order, send `orderType=LIMIT` and `priceType=MARKET` without a price. It is always IOC. One that
        opens a position is a limit order at the best opposite price plus a band that the venue sets.

        A STOP order is a stop-limit: it needs `price` and `triggerPrice`, and `priceType` and `timeInForce` do not
        apply.

        If the reply is lost or leaves the outcome unknown, call `getOrder` with the same client order id. Never send
        the order again under a new id.
      deprecated: true
      x-method: placeV1
      x-request-name: PlaceOrderRequest
      x-evidence: vendor-doc
  /openapi/contract/v1/getOrder:
    $ref: paths/get-order.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/order/cancel:
    $ref: paths/order-cancel.yaml
    delete:
      x-evidence: vendor-doc
  /openapi/contract/v1/order/batchCancel:
    $ref: paths/order-batch-cancel.yaml
    delete:
      x-evidence: vendor-doc
  /openapi/contract/v1/openOrders:
    $ref: paths/open-orders.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/historyOrders:
    $ref: paths/history-orders.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/myTrades:
    $ref: paths/my-trades.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/account:
    $ref: paths/account.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/positions:
    $ref: paths/positions.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/modifyMargin:
    $ref: paths/modify-margin.yaml
    post:
      x-evidence: vendor-doc
  /openapi/contract/v1/setRiskLimit:
    $ref: paths/set-risk-limit.yaml
    post:
      x-evidence: vendor-doc
  /openapi/contract/v1/positionRiskLimits:
    $ref: paths/position-risk-limits.yaml
  /openapi/contract/v2/getTradeSetting:
    $ref: paths/get-trade-setting.yaml
  /openapi/contract/v2/adjustPositionMode:
    $ref: paths/adjust-position-mode.yaml
  /openapi/contract/v2/adjustMarginMode:
    $ref: paths/adjust-margin-mode.yaml
  /openapi/contract/v2/adjustLeverageMode:
    $ref: paths/adjust-leverage-mode.yaml
  /openapi/v1/userDataStream:
    $ref: paths/user-data-stream.yaml
    post:
      x-evidence: vendor-doc
    put:
      x-evidence: vendor-doc
    delete:
      x-evidence: vendor-doc
components:
  securitySchemes:
    $ref: 'root-parts.yaml#/securitySchemes'
    apiKey:
      name: X-ACE-KEY
