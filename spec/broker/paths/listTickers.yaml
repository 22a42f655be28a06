get:
  operationId: listTickers
  tags: [market]
  summary: Get 24-hour statistics
  description: >-
    With `symbol` the reply includes the best bid and ask. Without it, they are missing, and the list can hold demo
    contracts that `getBrokerInfo` lacks.
  x-weight: 0
  x-read-only: true
  x-evidence: captured
  security: []
  parameters:
    - $ref: '../parameters.yaml#/SymbolFilter'
  responses:
    '200':
      description: One object if `symbol` was sent, otherwise an array.
      content:
        application/json:
          schema:
            oneOf:
              - $ref: '../schemas/tickers.yaml#/DailyTicker'
              - type: array
                items:
                  $ref: '../schemas/tickers.yaml#/DailyTicker'
          example:
            time: 1734662555665
            symbol: BTC-SWAP-USDT
            bestBidPrice: '64000.4'
            bestAskPrice: '64000.6'
            lastPrice: '64000.5'
            openPrice: '63350.2'
            highPrice: '64480'
            lowPrice: '63120.7'
            volume: '21867183'
            quoteVolume: '139512627.54'
            openInterest: '2379735'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
