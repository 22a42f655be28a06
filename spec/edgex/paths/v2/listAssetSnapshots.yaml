get:
  operationId: listAssetSnapshots
  tags: [account]
  summary: List snapshots of equity
  description: >-
    Pages through what the account was worth in one coin over time, newest first.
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
    - $ref: '../../parameters.yaml#/CoinId'
    - $ref: '../../parameters.yaml#/TimeTagFilter'
    - $ref: '../../parameters.yaml#/TakenFrom'
    - $ref: '../../parameters.yaml#/TakenBefore'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/AssetSnapshotPageReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/ledger.yaml#/AssetSnapshot'
              nextPageOffsetData: ''
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
