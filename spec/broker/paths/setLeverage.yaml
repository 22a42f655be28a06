post:
  operationId: setLeverage
  tags: [account]
  summary: Set a contract's leverage
  description: >-
    Sets the leverage of v2 orders, which carry none of their own. The path speaks of a mode, but it sets the value.
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/SymbolId'
    - name: leverage
      in: query
      required: true
      description: A whole number. The vendor documents 1 to 100.
      schema:
        type: integer
        format: int32
        minimum: 1
        example: 10
  responses:
    '200':
      description: The leverage now in force.
      content:
        application/json:
          schema:
            $ref: '../schemas/settings.yaml#/LeverageSetting'
          example:
            symbolId: BTC-SWAP-USDT
            leverage: '10.00'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
