post:
  operationId: setLeverage
  tags: [account]
  summary: Set leverage
  description: >-
    Sets the leverage of one contract, or the default of the account. V2 refuses with
    `ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER` while orders are open.
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-sdk
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: '../../schemas/account.yaml#/SetLeverageBody'
        example:
          accountId: '712045583104917504'
          contractId: '30000001'
          leverage: '20'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/EmptyReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
