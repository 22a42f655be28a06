# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/openapi/ace.yaml.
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
    $ref: paths/getServerTime.yaml
    get:
      x-evidence: vendor-doc
  /openapi/v1/brokerInfo:
    $ref: paths/getBrokerInfo.yaml
  /openapi/v1/contracts:
    $ref: paths/listContracts.yaml
    get:
      x-evidence: vendor-doc
  /openapi/quote/v1/contract/index:
    $ref: paths/getIndex.yaml
  /openapi/quote/v1/contract/depth:
    $ref: paths/getDepth.yaml
  /openapi/quote/v1/contract/depth/merged:
    $ref: paths/getMergedDepth.yaml
    get:
      x-evidence: vendor-doc
  /openapi/quote/v1/contract/trades:
    $ref: paths/listTrades.yaml
    get:
      x-evidence: vendor-doc
  /openapi/quote/v1/klines:
    $ref: paths/listKlines.yaml
    get:
      x-evidence: vendor-doc
  /openapi/quote/v1/contract/ticker/24hr:
    $ref: paths/listTickers.yaml
  /openapi/quote/v1/contract/ticker/price:
    $ref: paths/listPriceTickers.yaml
  /openapi/quote/v1/contract/ticker/bookTicker:
    $ref: paths/listBookTickers.yaml
  /openapi/contract/v1/fundingRate:
    $ref: paths/listFundingRates.yaml
  /openapi/contract/v1/historyFundingRate:
    $ref: paths/listFundingHistory.yaml
  /openapi/contract/v2/order:
    $ref: paths/placeOrderV2.yaml
  /openapi/contract/v1/order:
    $ref: paths/placeOrder.yaml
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
    $ref: paths/getOrder.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/order/cancel:
    $ref: paths/cancelOrder.yaml
    delete:
      x-evidence: vendor-doc
  /openapi/contract/v1/order/batchCancel:
    $ref: paths/cancelAllOrders.yaml
    delete:
      x-evidence: vendor-doc
  /openapi/contract/v1/openOrders:
    $ref: paths/listOpenOrders.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/historyOrders:
    $ref: paths/listOrderHistory.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/myTrades:
    $ref: paths/listFills.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/account:
    $ref: paths/getBalances.yaml
    get:
      x-evidence: vendor-doc
  /openapi/contract/v1/positions:
    $ref: paths/listPositions.yaml
    get:
      x-evidence: vendor-doc
  /openapi/v1/balance_flow:
    $ref: paths/listBalanceFlow.yaml
  /openapi/contract/v1/modifyMargin:
    $ref: paths/modifyMargin.yaml
    post:
      x-evidence: vendor-doc
  /openapi/contract/v1/setRiskLimit:
    $ref: paths/setRiskLimit.yaml
    post:
      x-evidence: vendor-doc
  /openapi/contract/v1/positionRiskLimits:
    $ref: paths/listRiskLimits.yaml
  /openapi/contract/v2/getTradeSetting:
    $ref: paths/getTradeSetting.yaml
  /openapi/contract/v2/adjustPositionMode:
    $ref: paths/setPositionMode.yaml
  /openapi/contract/v2/adjustMarginMode:
    $ref: paths/setMarginMode.yaml
  /openapi/contract/v2/adjustLeverageMode:
    $ref: paths/setLeverage.yaml
  /openapi/v1/userDataStream:
    $ref: paths/listenKey.yaml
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
