get:
  operationId: getIndex
  tags: [market]
  summary: Get index prices
  description: 'An unknown index name is not an error: it gives empty maps.'
  x-weight: 0
  x-read-only: true
  x-evidence: captured
  security: []
  parameters:
    - name: symbol
      in: query
      description: >-
        The index, as a contract's `index` field names it; not the contract's own name. All indices if left out.
      schema:
        type: string
        example: BTCUSDT
  responses:
    '200':
      description: Prices by index name.
      content:
        application/json:
          schema:
            $ref: '../schemas/market.yaml#/IndexPrices'
          example:
            index:
              BTCUSDT: '64002.17'
            edp:
              BTCUSDT: '63996.84'
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
