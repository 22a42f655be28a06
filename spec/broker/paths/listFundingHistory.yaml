get:
  operationId: listFundingHistory
  tags: [market]
  summary: List settled funding rates
  description: >-
    Gives past rates, newest first. For the next page, send the lowest `id` as `fromId`. The vendors' contract pages
    lack this call; it is known from the platform's server.
  x-weight: 0
  x-read-only: true
  x-evidence: server-run
  x-paging:
    style: id
    size: limit
    maxSize: 100
    cursor: fromId
    key: id
    floor: endId
  security: []
  parameters:
    - $ref: '../parameters.yaml#/SymbolFilter'
    - $ref: '../parameters.yaml#/RecordsBefore'
    - $ref: '../parameters.yaml#/RecordsAfter'
    - $ref: '../parameters.yaml#/RecordLimit'
  responses:
    '200':
      description: The rates, newest first.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/funding.yaml#/SettledFunding'
          example:
            - id: '48213'
              symbol: BTC-SWAP-USDT
              settleTime: '1734652800000'
              settleRate: '0.000038'
            - id: '48094'
              symbol: BTC-SWAP-USDT
              settleTime: '1734624000000'
              settleRate: '-0.000021'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
