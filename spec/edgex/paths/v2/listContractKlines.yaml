get:
  operationId: listContractKlines
  tags: [market]
  summary: List candles of several contracts
  description: >-
    Gives the newest candles of each contract in one call. There is no next page, so use `listKlines` for a long range.
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  x-takes-identity: true
  security:
    $ref: '../../security.yaml#/Optional'
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractIds'
      example:
        - '30000001'
        - '30000002'
    - $ref: '../../parameters.yaml#/KlineType'
    - $ref: '../../parameters.yaml#/PriceType'
    - $ref: '../../parameters.yaml#/PageSize'
      description: The most candles to return for each contract.
    - $ref: '../../parameters.yaml#/OpenedFrom'
    - $ref: '../../parameters.yaml#/OpenedBefore'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/ContractKlinesReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - contractId: '30000001'
                klineList:
                  - $ref: '../../examples/market.yaml#/KlineV2'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
