get:
  operationId: listFundingHistory
  tags: [market]
  summary: List past funding figures
  description: >-
    Pages through the funding records of one contract. There is one for every minute, so filter for settlements to
    get only the rates that were paid.
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  x-paging:
    style: token
    cursor: offsetData
    items: dataList
    next: nextPageOffsetData
    size: size
    maxSize: 100
  security: []
  parameters:
    - $ref: '../../parameters.yaml#/ContractId'
    - $ref: '../../parameters.yaml#/PageSize'
    - $ref: '../../parameters.yaml#/PageToken'
    - $ref: '../../parameters.yaml#/SettlementsOnly'
    - $ref: '../../parameters.yaml#/FundingFrom'
    - $ref: '../../parameters.yaml#/FundingBefore'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/FundingRatePageReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              dataList:
                - $ref: '../../examples/market.yaml#/FundingV2'
                  fundingTimestamp: '1781251200000'
                  premiumIndexTimestamp: '1781251200000'
                  forecastFundingRate: ''
                  isSettlement: true
              nextPageOffsetData: ''
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
