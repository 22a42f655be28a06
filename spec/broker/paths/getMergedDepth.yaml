get:
  operationId: getMergedDepth
  tags: [market]
  summary: Get a merged order book
  description: Has the same form as `getDepth`. The vendor documents a refresh twice a second.
  x-weight: 0
  x-read-only: true
  x-evidence: server-run
  security: []
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - $ref: '../parameters.yaml#/DepthLimit'
  responses:
    '200':
      description: The book.
      content:
        application/json:
          schema:
            $ref: '../schemas/market.yaml#/Depth'
          example:
            time: 1734662555665
            bids:
              - ['64000.4', '1250']
              - ['64000.1', '3400']
              - ['63999.5', '910']
            asks:
              - ['64000.6', '830']
              - ['64001', '2760']
              - ['64001.8', '5120']
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
