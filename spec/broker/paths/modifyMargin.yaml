post:
  operationId: modifyMargin
  tags: [account]
  summary: Add or remove a position's margin
  description: >-
    Moves margin between the free balance and one position. It has no idempotency key, so never repeat it blindly.
    After code -1160 the change may have been made: read the position first.
  x-weight: 1
  x-read-only: false
  x-evidence: server-run
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - name: side
      in: query
      required: true
      description: Which position in that contract.
      schema:
        $ref: '../schemas/account.yaml#/BrokerPositionSide'
      example: LONG
    - name: amount
      in: query
      required: true
      description: How much of the margin asset to add. A negative amount removes margin.
      schema:
        $ref: '../../common/scalars.yaml#/Decimal'
        example: '25'
  responses:
    '200':
      description: The new margin.
      content:
        application/json:
          schema:
            $ref: '../schemas/account.yaml#/MarginChange'
          example:
            symbol: BTC-SWAP-USDT
            margin: '153.001'
            timestamp: '1734662555665'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
