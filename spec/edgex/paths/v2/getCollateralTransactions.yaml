get:
  operationId: getCollateralTransactions
  tags: [account]
  summary: Look up changes of collateral by id
  description: >-
    Gives entries of the cash ledger, such as the one that a fill names in `collateralTransactionId`.
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-sdk
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/CollateralTransactionIds'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/CollateralTransactionsReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/ledger.yaml#/CollateralTransaction'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
