get:
  operationId: listPriceTickers
  tags: [market]
  summary: Get latest prices
  description: >-
    Gives the price of the latest trade and nothing else. The vendors' contract pages lack this call; it is known from
    the platform's server.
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
              - $ref: '../schemas/tickers.yaml#/PriceTicker'
              - type: array
                items:
                  $ref: '../schemas/tickers.yaml#/PriceTicker'
          example:
            symbol: BTC-SWAP-USDT
            price: '64000.5'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
