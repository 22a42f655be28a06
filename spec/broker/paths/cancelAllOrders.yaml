delete:
  operationId: cancelAllOrders
  tags: [orders]
  summary: Cancel the LIMIT orders of some contracts
  description: >-
    STOP orders stay, and must be cancelled one by one. The reply says nothing about single orders, so list the open
    ones to be sure. The platform's server stores an inverse contract with its sides reversed, so there `side`
    cancels the opposite one.
  x-method: cancelAll
  x-weight: 5
  x-read-only: false
  x-evidence: server-run
  parameters:
    - name: symbol
      in: query
      required: true
      x-name: symbols
      description: >-
        The contracts. The vendors' pages call this optional, but the platform's server refuses a call without it.
      schema:
        type: array
        items:
          type: string
        minItems: 1
      style: form
      explode: false
      example: [BTC-SWAP-USDT, ETH-SWAP-USDT]
    - name: side
      in: query
      description: >-
        Only orders on this side; both if left out. Known from the platform's server, and not documented for ACE.
      schema:
        $ref: '../schemas/order-terms.yaml#/BookSide'
      example: BUY
  responses:
    '200':
      description: The request was accepted.
      content:
        application/json:
          schema:
            $ref: '../schemas/orders.yaml#/CancelAllReceipt'
          example:
            message: success
            timestamp: 1734662555665
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
