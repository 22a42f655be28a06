get:
  operationId: getTicker
  tags: [market]
  summary: Read a 24-hour ticker
  description: >-
    Gives the statistics and current prices of one contract, inside a list. Be ready for the list to be empty.
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  security: []
  parameters:
    - $ref: '../../parameters.yaml#/ContractId'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/TickerReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/market.yaml#/TickerV2'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
