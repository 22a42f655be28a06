get:
  operationId: listCollateralTransactions
  tags: [account]
  summary: List changes of collateral
  description: >-
    Pages through the cash ledger. The vendor's example for this call shows a fill, so the entries are described as
    `getCollateralTransactions` gives them.
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-sdk
  x-paging:
    style: token
    cursor: offsetData
    items: dataList
    next: nextPageOffsetData
    size: size
    maxSize: 100
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/PageSize'
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/CoinFilter'
    - $ref: '../../parameters.yaml#/CollateralTransactionTypeFilter'
    - $ref: '../../parameters.yaml#/CreatedFrom'
    - $ref: '../../parameters.yaml#/CreatedBefore'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/CollateralTransactionPageReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/ledger.yaml#/CollateralTransaction'
              nextPageOffsetData: ''
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
