get:
  operationId: listBookTickers
  tags: [market]
  summary: Get best bids and asks
  description: >-
    Gives the top level of each side, with its size. The vendors' contract pages lack this call; it is known from the
    platform's server.
  x-weight: 0
  x-read-only: true
  x-evidence: server-run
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
              - $ref: '../schemas/tickers.yaml#/BookTicker'
              - type: array
                items:
                  $ref: '../schemas/tickers.yaml#/BookTicker'
          example:
            symbol: BTC-SWAP-USDT
            bidPrice: '64000.4'
            bidQty: '1250'
            askPrice: '64000.6'
            askQty: '830'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
