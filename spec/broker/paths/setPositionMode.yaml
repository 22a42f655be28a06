post:
  operationId: setPositionMode
  tags: [account]
  summary: Choose hedge or one-way mode
  description: Applies to one contract, and decides which values of `side` its orders take.
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/SymbolId'
    - name: positionMode
      in: query
      required: true
      description: The mode to use.
      schema:
        $ref: '../schemas/settings.yaml#/AcePositionMode'
      example: 0
  responses:
    '200':
      description: The mode now in force.
      content:
        application/json:
          schema:
            $ref: '../schemas/settings.yaml#/PositionModeSetting'
          example:
            symbolId: BTC-SWAP-USDT
            positionMode: 0
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
