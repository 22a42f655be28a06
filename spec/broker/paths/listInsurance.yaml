get:
  operationId: listInsurance
  tags: [market]
  summary: List insurance fund balances
  description: >-
    Gives the history of the funds that cover liquidation losses. For the next page, send the lowest `id` as `fromId`.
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
    - name: toId
      in: query
      deprecated: true
      description: Documented, but ignored; use `endId`.
      schema:
        $ref: '../../common/scalars.yaml#/Id'
        example: '9000'
    - $ref: '../parameters.yaml#/RecordLimit'
  responses:
    '200':
      description: >-
        An array from the platform's server. The vendor's page shows arrays by asset instead, with bare numbers.
      content:
        application/json:
          schema:
            oneOf:
              - type: array
                items:
                  $ref: '../schemas/funding.yaml#/InsuranceRecord'
              - type: object
                additionalProperties:
                  type: array
                  items:
                    $ref: '../schemas/funding.yaml#/InsuranceRecord'
          example:
            - id: '9127'
              timestamp: '1734652800000'
              value: '1523480.23'
              unit: USDT
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
