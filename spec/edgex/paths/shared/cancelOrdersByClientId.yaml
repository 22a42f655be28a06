post:
  operationId: cancelOrdersByClientId
  tags: [orders]
  summary: Cancel orders by client id
  description: >-
    The call succeeds even if an order could not be cancelled, so read the verdict for each. The verdicts are keyed
    by client id.
  x-method: cancelByClientId
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-sdk
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: '../../schemas/cancel.yaml#/CancelOrdersByClientIdBody'
        example:
          accountId: '712045583104917504'
          clientOrderIdList:
            - grid-7f3a-0042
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
                grid-7f3a-0042: SUCCESS
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
