get:
  operationId: listPositionTerms
  tags: [account]
  summary: List past and present positions
  description: >-
    Pages through the terms of the account, newest first. A term is one stretch of a position from opening to flat.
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
    - $ref: '../../parameters.yaml#/ContractFilter'
      example:
        - '30000001'
        - '30000002'
    - $ref: '../../parameters.yaml#/LongFilter'
    - $ref: '../../parameters.yaml#/CreatedFrom'
    - $ref: '../../parameters.yaml#/CreatedBefore'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/PositionTermPageReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/ledger.yaml#/PositionTerm'
              nextPageOffsetData: ''
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
