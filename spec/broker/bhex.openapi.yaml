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
    $ref: paths/time.yaml
  /openapi/v1/brokerInfo:
    $ref: paths/broker-info.yaml
  /openapi/v1/contracts:
    $ref: paths/contracts.yaml
  /openapi/quote/v1/contract/index:
    $ref: paths/index.yaml
  /openapi/quote/v1/contract/depth:
    $ref: paths/depth.yaml
  /openapi/quote/v1/contract/depth/merged:
    $ref: paths/depth-merged.yaml
  /openapi/quote/v1/contract/trades:
    $ref: paths/trades.yaml
  /openapi/quote/v1/klines:
    $ref: paths/klines.yaml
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
  /openapi/contract/v1/insurance:
    $ref: paths/insurance.yaml
  /openapi/contract/v1/order:
    $ref: paths/order.yaml
  /openapi/contract/v1/getOrder:
    $ref: paths/get-order.yaml
  /openapi/contract/v1/order/cancel:
    $ref: paths/order-cancel.yaml
  /openapi/contract/v1/order/batchCancel:
    $ref: paths/order-batch-cancel.yaml
  /openapi/contract/v1/openOrders:
    $ref: paths/open-orders.yaml
  /openapi/contract/v1/historyOrders:
    $ref: paths/history-orders.yaml
  /openapi/contract/v1/myTrades:
    $ref: paths/my-trades.yaml
  /openapi/contract/v1/account:
    $ref: paths/account.yaml
  /openapi/contract/v1/positions:
    $ref: paths/positions.yaml
  /openapi/contract/v1/modifyMargin:
    $ref: paths/modify-margin.yaml
  /openapi/v1/transfer:
    $ref: paths/transfer.yaml
  /openapi/contract/v1/setRiskLimit:
    $ref: paths/set-risk-limit.yaml
  /openapi/v1/userDataStream:
    $ref: paths/user-data-stream.yaml
components:
  securitySchemes:
    $ref: 'root-parts.yaml#/securitySchemes'
