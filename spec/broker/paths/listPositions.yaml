get:
  operationId: listPositions
  tags: [account]
  summary: List open positions
  description: >-
    Flat positions are left out. At most 100 are returned and there is no cursor, so ask by `symbol` if you may hold
    more. A position whose price the server cannot read is left out without an error.
  x-weight: 5
  x-read-only: true
  x-evidence: server-run
  x-paging:
    style: capped
    maxSize: 100
  parameters:
    - $ref: '../parameters.yaml#/SymbolFilter'
    - $ref: '../parameters.yaml#/PositionSideFilter'
  responses:
    '200':
      description: The positions.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/account.yaml#/BrokerPosition'
          example:
            - symbol: BTC-SWAP-USDT
              side: LONG
              position: '100'
              available: '100'
              avgPrice: '64000.5'
              leverage: '5'
              lastPrice: '64002.17'
              positionValue: '640.0217'
              flp: '51457.7'
              margin: '128.001'
              marginRate: '0.2'
              unrealizedPnL: '0.0167'
              profitRate: '0.0001'
              realizedPnL: '-0.384'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
