get:
  operationId: listKlines
  tags: [market]
  summary: List candles
  description: Pages through the candles of one contract, newest first, up to 1000 at a time.
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  x-paging:
    style: token
    cursor: offsetData
    items: dataList
    next: nextPageOffsetData
    size: size
    maxSize: 1000
  security: []
  parameters:
    - $ref: '../../parameters.yaml#/ContractId'
    - $ref: '../../parameters.yaml#/KlineType'
    - $ref: '../../parameters.yaml#/PriceType'
    - $ref: '../../parameters.yaml#/PageSize'
      schema:
        maximum: 1000
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/OpenedFrom'
    - $ref: '../../parameters.yaml#/OpenedBefore'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/KlinePageReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/market.yaml#/KlineV2'
              nextPageOffsetData: ''
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
