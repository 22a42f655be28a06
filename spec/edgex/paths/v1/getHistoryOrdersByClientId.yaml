get:
  operationId: getHistoryOrdersByClientId
  tags: [orders]
  summary: Look up past orders by client id
  description: Fetches several orders from history by the ids that they were placed with. V2 has no such call.
  x-method: getHistoryByClientId
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
    - $ref: '../../parameters.yaml#/ClientOrderIds'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/OrdersReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/orders.yaml#/FilledOrder'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
