post:
  operationId: placeOrder
  tags: [orders]
  summary: Place an order
  description: |-
    Besides the request signature, the body carries a layer 2 signature over its amounts, which the description of
    the tag `orders` explains. Success means only that the order was accepted: it can still be cancelled without
    trading.

    What the venue does with a repeated `clientOrderId` is not documented. After a time-out, look the order up by
    that id, among open orders and then in history, and do not send it again.
  x-method: place
  x-weight: 1
  x-spends-order: true
  x-read-only: false
  x-evidence: vendor-sdk
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: '../../schemas/placement.yaml#/PlaceOrderBody'
        example:
          accountId: '712045583104917504'
          contractId: '30000001'
          side: BUY
          type: LIMIT
          size: '0.02'
          price: '64000.5'
          clientOrderId: grid-7f3a-0042
          timeInForce: GOOD_TIL_CANCEL
          reduceOnly: false
          expireTime: '1783071000000'
          isPositionTpsl: false
          isSetOpenTp: false
          isSetOpenSl: false
          l2Nonce: '1474134485'
          l2Value: '1280.01'
          l2Size: '0.02'
          l2LimitFee: '1'
          l2ExpireTime: '1783848600000'
          l2Signature: '03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f364827241b'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/PlacedOrderReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              orderId: '712398776415289610'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
