get:
  operationId: getMarginMode
  tags: [account]
  summary: Get a contract's margin mode
  description: Says whether margin is isolated or cross, which the venue calls the position mode.
  x-request-name: DoexGetMarginModeRequest
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
  responses:
    '200':
      description: The mode.
      content:
        application/json:
          schema:
            $ref: '../schemas/settings.yaml#/DoexMarginSetting'
          example:
            symbolId: BTC-SWAP-USDT
            isCross: true
            switchFlag: true
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
