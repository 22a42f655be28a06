get:
  operationId: getDepth
  tags: [market]
  summary: Read an order book
  description: Gives the best 15 or 200 levels on each side. The one book comes inside a list.
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  security: []
  parameters:
    - $ref: '../../parameters.yaml#/ContractId'
    - $ref: '../../parameters.yaml#/DepthLevel'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/DepthReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/market.yaml#/DepthV2'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
