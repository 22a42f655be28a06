get:
  operationId: getFills
  tags: [orders]
  summary: Look up fills by id
  description: >-
    Takes the ids of fills, not of orders; for the fills of an order, filter the list of fills. V2 has no such call.
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/FillIds'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/FillsReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/orders.yaml#/Fill'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
