get:
  operationId: listPositions
  tags: [account]
  summary: List open positions
  description: |-
    The vendor marks both filters as required, yet says what happens without them; if a call is refused, send both.

    There is no cursor. The platform that DOEX derives from returns at most 100 positions.
  x-request-name: DoexListPositionsRequest
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  x-paging:
    style: capped
    maxSize: 100
  parameters:
    - $ref: '../../broker/parameters.yaml#/SymbolFilter'
    - $ref: '../../broker/parameters.yaml#/PositionSideFilter'
  responses:
    '200':
      description: The positions.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/account.yaml#/DoexPosition'
          example:
            - positionId: '1858796203384319488'
              positionIndex: '1858796203241713152'
              accountId: '1611498967211781634'
              symbolId: BTC-SWAP-USDT
              isLong: '1'
              isCross: 0
              total: '100'
              available: '100'
              avgPrice: '64000.5'
              leverage: '5'
              openValue: '640.005'
              positionValues: '640.0217'
              indices: '64002.17'
              futureRefPrice: '64002.17'
              liquidationPrice: '51457.7'
              margin: '128.001'
              minMargin: '121.6'
              orderMargin: '0'
              coinAvailable: '0'
              marginRate: '0.2'
              realisedPnl: '-0.384'
              unrealisedPnl: '0.0167'
              settledUpnl: '0'
              profitRate: '0.0001'
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
