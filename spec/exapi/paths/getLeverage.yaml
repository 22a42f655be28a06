get:
  operationId: getLeverage
  tags: [account]
  summary: Get a contract's leverage
  description: Gives the leverage of each side, and the margin mode.
  x-request-name: DoexGetLeverageRequest
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
  responses:
    '200':
      description: The leverage.
      content:
        application/json:
          schema:
            $ref: '../schemas/settings.yaml#/DoexLeverageSetting'
          example:
            accountId: '1611498967211781634'
            symbol_id: BTC-SWAP-USDT
            isCross: true
            leverage: 10
            leverageLong: 10
            leverageShort: 5
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
