post:
  operationId: cancelAllOrders
  tags: [orders]
  summary: Cancel all matching orders
  description: |-
    Without a filter this cancels every open order of the account, stop-losses included.

    The call succeeds even if an order could not be cancelled, so read the verdict for each.
  x-method: cancelAll
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-sdk
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: '../../schemas/cancel.yaml#/CancelAllOrdersBody'
        example:
          accountId: '712045583104917504'
          filterContractIdList:
            - '30000001'
          filterOrderTypeList:
            - LIMIT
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
