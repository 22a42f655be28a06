post:
  operationId: getMaxOrderSize
  tags: [orders]
  summary: Find the largest possible order
  description: Gives the most that the account could buy or sell at a price. It is a POST, but changes nothing.
  x-method: getMaxSize
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-sdk
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: '../../schemas/placement.yaml#/GetMaxOrderSizeBody'
        example:
          accountId: '712045583104917504'
          contractId: '30000001'
          price: '64000.5'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/MaxOrderSizeReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              maxBuySize: '0.293'
              maxSellSize: '0.333'
              ask1Price: '64210.6'
              bid1Price: '64210.4'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
