get:
  operationId: getBrokerInfo
  tags: [market]
  summary: Get the contracts, trading rules and rate limits
  description: >-
    Gives each contract's steps, minimums, size and risk tiers, and the request budgets. DOEX documents no time call,
    so read its clock from `serverTime` here.
  x-request-name: DoexGetBrokerInfoRequest
  x-weight: 0
  x-read-only: true
  x-evidence: vendor-doc
  security: []
  responses:
    '200':
      description: The listings and limits.
      content:
        application/json:
          schema:
            $ref: '../../broker/schemas/broker-info.yaml#/BrokerInfo'
          example:
            timezone: UTC
            serverTime: '1734662555665'
            brokerFilters: []
            rateLimits:
              - rateLimitType: REQUEST_WEIGHT
                interval: MINUTE
                intervalUnit: 1
                limit: 600
              - rateLimitType: ORDERS
                interval: SECOND
                intervalUnit: 30
                limit: 30
            contracts:
              - symbol: BTC-SWAP-USDT
                symbolName: BTC-SWAP-USDT
                exchangeId: '301'
                status: TRADING
                baseAsset: BTC-SWAP-USDT
                baseAssetPrecision: '1'
                quoteAsset: USDT
                quoteAssetPrecision: '0.1'
                icebergAllowed: false
                inverse: false
                index: BTCUSDT
                marginToken: USDT
                marginPrecision: '0.0001'
                contractMultiplier: '0.0001'
                underlying: BTC
                filters:
                  - filterType: PRICE_FILTER
                    minPrice: '0.1'
                    maxPrice: '100000.00000000'
                    tickSize: '0.1'
                  - filterType: LOT_SIZE
                    minQty: '1'
                    maxQty: '100000.00000000'
                    stepSize: '1'
                  - filterType: MIN_NOTIONAL
                    minNotional: '1'
                riskLimits:
                  - riskLimitId: '200000001'
                    quantity: '1000000.0'
                    initialMargin: '0.01'
                    maintMargin: '0.005'
              - symbol: ETH-SWAP-USDT
                symbolName: ETH-SWAP-USDT
                exchangeId: '301'
                status: TRADING
                baseAsset: ETH-SWAP-USDT
                baseAssetPrecision: '1'
                quoteAsset: USDT
                quoteAssetPrecision: '0.01'
                icebergAllowed: false
                inverse: false
                index: ETHUSDT
                marginToken: USDT
                marginPrecision: '0.0001'
                contractMultiplier: '0.01'
                underlying: ETH
                filters:
                  - filterType: PRICE_FILTER
                    minPrice: '0.01'
                    maxPrice: '100000.00000000'
                    tickSize: '0.01'
                  - filterType: LOT_SIZE
                    minQty: '1'
                    maxQty: '100000.00000000'
                    stepSize: '1'
                  - filterType: MIN_NOTIONAL
                    minNotional: '1'
                riskLimits:
                  - riskLimitId: '200000011'
                    quantity: '1000000.0'
                    initialMargin: '0.01'
                    maintMargin: '0.005'
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
