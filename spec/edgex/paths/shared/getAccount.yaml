get:
  operationId: getAccount
  tags: [account]
  summary: Read the settings of an account
  description: Gives the keys, fee rates, leverage and order limit of the account.
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-sdk
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/AccountReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              $ref: '../../examples/account.yaml#/AccountV2'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
