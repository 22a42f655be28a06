get:
  operationId: listOrderHistory
  tags: [orders]
  summary: List finished orders
  description: >-
    Gives the latest filled and cancelled orders of one kind. The vendor's revision of 21 January 2025 dropped the
    `orderId` cursor, so orders beyond the first page may be out of reach.
  x-method: listHistory
  x-request-name: DoexListOrderHistoryRequest
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  x-paging:
    style: id
    size: limit
    maxSize: 100
    cursor: orderId
    key: orderId
    cursorMayBeIgnored: true
  parameters:
    - $ref: '../../broker/parameters.yaml#/OrderKind'
    - $ref: '../../broker/parameters.yaml#/SymbolFilter'
      name: symbolId
    - name: side
      in: query
      description: Only orders in this direction. That it takes the same values as placement is unconfirmed.
      schema:
        $ref: '../../broker/schemas/order-terms.yaml#/HedgeSide'
      example: BUY_OPEN
    - name: symbol
      in: query
      deprecated: true
      description: The contract, as the vendor's earlier revision named it; use `symbolId`.
      schema:
        type: string
        example: BTC-SWAP-USDT
    - name: orderId
      in: query
      deprecated: true
      description: Only orders with a lower id. Gone from the vendor's later revision, so it may be ignored.
      schema:
        $ref: '../../common/scalars.yaml#/Id'
        example: '469965509788581888'
    - $ref: '../../broker/parameters.yaml#/PageSize'
      schema:
        maximum: 100
  responses:
    '200':
      description: The orders, newest first.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../../broker/schemas/orders.yaml#/BrokerOrder'
          example:
            - orderId: '469961015902208000'
              clientOrderId: bot-20241220-0001
              symbol: BTC-SWAP-USDT
              time: '1734662555665'
              updateTime: '1734662597665'
              side: BUY_OPEN
              orderType: LIMIT
              priceType: INPUT
              timeInForce: GTC
              status: FILLED
              price: '64000.5'
              leverage: '5'
              origQty: '10'
              executedQty: '10'
              avgPrice: '64000.5'
              marginLocked: '0'
              fees:
                - feeTokenId: USDT
                  feeTokenName: USDT
                  fee: '0.0384'
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
