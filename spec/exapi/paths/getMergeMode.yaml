get:
  operationId: getMergeMode
  tags: [account]
  summary: Get a contract's merge mode
  description: Says whether positions on one side are added together or kept apart.
  x-request-name: DoexGetMergeModeRequest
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
            $ref: '../schemas/settings.yaml#/DoexMergeSetting'
          example:
            symbolId: BTC-SWAP-USDT
            mergeMode: 0
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
