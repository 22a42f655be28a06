post:
  operationId: cancelOrders
  tags: [orders]
  summary: Cancel orders by id
  description: The call succeeds even if an order could not be cancelled, so read the verdict for each.
  x-method: cancel
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-sdk
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: '../../schemas/cancel.yaml#/CancelOrdersBody'
        example:
          accountId: '712045583104917504'
          orderIdList:
            - '712398776415289610'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/CancelReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              cancelResultMap:
                '712398776415289610': SUCCESS
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
