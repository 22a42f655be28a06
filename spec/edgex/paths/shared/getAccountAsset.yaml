get:
  operationId: getAccountAsset
  tags: [account]
  summary: Read balances and positions
  description: >-
    Gives the account, its collateral and its positions in one reply. Only this call has equity, free margin,
    unrealised profit and liquidation prices.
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
            $ref: '../../schemas/replies.yaml#/AccountAssetReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              $ref: '../../examples/account.yaml#/AssetV2'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
