get:
  operationId: getTradeSetting
  tags: [account]
  summary: Get a contract's trading settings
  description: Gives the position mode, margin mode and leverage that v2 orders in this contract use.
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/SymbolId'
  responses:
    '200':
      description: The settings.
      content:
        application/json:
          schema:
            $ref: '../schemas/settings.yaml#/TradeSetting'
          example:
            symbolId: BTC-SWAP-USDT
            positionMode: 0
            marginMode: 1
            leverage: '10.00'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
