post:
  operationId: setMarginMode
  tags: [account]
  summary: Choose isolated or cross margin
  description: Applies to one contract; the others keep their own mode.
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/SymbolId'
    - name: marginMode
      in: query
      required: true
      description: The mode to use.
      schema:
        $ref: '../schemas/settings.yaml#/AceMarginMode'
      example: 1
  responses:
    '200':
      description: The mode now in force.
      content:
        application/json:
          schema:
            $ref: '../schemas/settings.yaml#/MarginModeSetting'
          example:
            symbolId: BTC-SWAP-USDT
            marginMode: 1
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
