# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/openapi/bhex.yaml.
openapi: '3.0.3'
info:
  title: BHEX perpetual futures
  version: '0.2.0'
  description: |-
    The contract API of the BHEX (HBTC) platform, as its white-label venues run it. BHEX itself closed in 2021, so
    supply your venue's host. This description is unofficial, and has not been tried on a live venue.

    Decimals and ids are strings: never pass them through a binary float. Quantities count contracts. Replies can hold
    fields and enum values that are not listed here.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
servers:
  - url: https://{host}
    description: A venue that runs the platform.
    variables:
      host:
        default: api.your-venue.invalid
        description: The venue's API host. The default is a placeholder that never resolves.
tags:
  $ref: 'root-parts.yaml#/tags'
security:
  - apiKey: []
    timestamp: []
    signature: []
paths:
  /openapi/v1/ping:
    $ref: paths/ping.yaml
  /openapi/v1/time:
    $ref: paths/getServerTime.yaml
  /openapi/v1/brokerInfo:
    $ref: paths/getBrokerInfo.yaml
  /openapi/v1/contracts:
    $ref: paths/listContracts.yaml
  /openapi/quote/v1/contract/index:
    $ref: paths/getIndex.yaml
  /openapi/quote/v1/contract/depth:
    $ref: paths/getDepth.yaml
  /openapi/quote/v1/contract/depth/merged:
    $ref: paths/getMergedDepth.yaml
  /openapi/quote/v1/contract/trades:
    $ref: paths/listTrades.yaml
  /openapi/quote/v1/klines:
    $ref: paths/listKlines.yaml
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
  /openapi/contract/v1/insurance:
    $ref: paths/listInsurance.yaml
  /openapi/contract/v1/order:
    $ref: paths/placeOrder.yaml
  /openapi/contract/v1/getOrder:
    $ref: paths/getOrder.yaml
  /openapi/contract/v1/order/cancel:
    $ref: paths/cancelOrder.yaml
  /openapi/contract/v1/order/batchCancel:
    $ref: paths/cancelAllOrders.yaml
  /openapi/contract/v1/openOrders:
    $ref: paths/listOpenOrders.yaml
  /openapi/contract/v1/historyOrders:
    $ref: paths/listOrderHistory.yaml
  /openapi/contract/v1/myTrades:
    $ref: paths/listFills.yaml
  /openapi/contract/v1/account:
    $ref: paths/getBalances.yaml
  /openapi/contract/v1/positions:
    $ref: paths/listPositions.yaml
  /openapi/v1/balance_flow:
    $ref: paths/listBalanceFlow.yaml
  /openapi/contract/v1/modifyMargin:
    $ref: paths/modifyMargin.yaml
  /openapi/v1/transfer:
    $ref: paths/transfer.yaml
  /openapi/contract/v1/setRiskLimit:
    $ref: paths/setRiskLimit.yaml
  /openapi/v1/userDataStream:
    $ref: paths/listenKey.yaml
components:
  securitySchemes:
    $ref: 'root-parts.yaml#/securitySchemes'
