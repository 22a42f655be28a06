get:
  operationId: listFundingRates
  tags: [market]
  summary: List the coming funding rates
  description: >-
    Gives the rate that each contract settles at the end of the running interval. Settled rates come from
    `listFundingHistory`. A contract that has never settled is left out.
  x-weight: 0
  x-read-only: true
  x-evidence: captured
  security: []
  parameters:
    - $ref: '../parameters.yaml#/SymbolFilter'
    - name: state
      in: query
      description: The interval to report. Only `current` works, and it is the default.
      schema:
        $ref: '../schemas/funding.yaml#/FundingState'
      example: current
    - name: from
      in: query
      deprecated: true
      description: A start time. Documented, but ignored; use `listFundingHistory` for past rates.
      schema:
        $ref: '../../common/scalars.yaml#/Millis'
        minimum: 0
        example: 1734652800000
    - name: to
      in: query
      deprecated: true
      description: An end time. Documented, but ignored; use `listFundingHistory` for past rates.
      schema:
        $ref: '../../common/scalars.yaml#/Millis'
        minimum: 0
        example: 1734681600000
    - name: limit
      in: query
      deprecated: true
      description: A page size. Documented, but ignored; use `listFundingHistory` for past rates.
      schema:
        type: integer
        format: int32
        minimum: 1
        example: 20
  responses:
    '200':
      description: One rate for each contract.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/funding.yaml#/CurrentFunding'
          example:
            - symbol: BTC-SWAP-USDT
              intervalStart: '1734652800000'
              intervalEnd: '1734681600000'
              rate: '0.000088'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
