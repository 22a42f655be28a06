get:
  operationId: listTrades
  tags: [market]
  summary: List a contract's latest trades
  description: Gives the latest trades, oldest first. There is no cursor, so earlier trades cannot be reached.
  x-weight: 0
  x-read-only: true
  x-evidence: captured
  security: []
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - name: limit
      in: query
      description: The most trades to return. About 60 come at most, however many are asked for.
      schema:
        type: integer
        format: int32
        minimum: 1
        maximum: 1000
        example: 60
  responses:
    '200':
      description: The trades, oldest first.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/market.yaml#/PublicTrade'
          example:
            - price: '64000.4'
              qty: '35'
              time: 1734662554215
              isBuyerMaker: false
            - price: '64000.5'
              qty: '120'
              time: 1734662555455
              isBuyerMaker: true
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
