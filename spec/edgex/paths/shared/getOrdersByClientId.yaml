get:
  operationId: getOrdersByClientId
  tags: [orders]
  summary: Look up orders by client id
  description: >-
    Finds orders whose placement was never answered. An order missing from the reply may have ended, so look in
    history too.
  x-method: getByClientId
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-sdk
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
              - $ref: '../../examples/orders.yaml#/OpenOrderV2'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
