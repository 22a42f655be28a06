get:
  operationId: listOpenOrders
  tags: [orders]
  summary: List open orders
  description: There is no cursor, so a full page may be cut short. Ask by contract to see more.
  x-method: listOpen
  x-request-name: DoexListOpenOrdersRequest
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  x-paging:
    style: capped
    size: limit
    maxSize: 100
  parameters:
    - $ref: '../../broker/parameters.yaml#/SymbolFilter'
      name: symbol_id
      x-name: symbol
    - name: type
      in: query
      x-name: orderType
      description: Which set of orders to list. The default is unpublished.
      schema:
        $ref: '../../broker/schemas/order-terms.yaml#/OrderKind'
      example: LIMIT
    - name: limit
      in: query
      description: >-
        The most orders to return. The default and the real maximum are unpublished; 100 is what order history allows.
      schema:
        type: integer
        format: int32
        minimum: 1
        example: 100
  responses:
    '200':
      description: The open orders.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/orders.yaml#/DoexOrder'
          example:
            - orderId: '469961015902208000'
              clientOrderId: bot-20241220-0001
              accountId: '1611498967211781634'
              exchangeId: '301'
              symbolId: BTC-SWAP-USDT
              symbolName: BTC-SWAP-USDT
              baseTokenId: BTC-SWAP-USDT
              baseTokenName: BTC-SWAP-USDT
              quoteTokenId: USDT
              quoteTokenName: USDT
              time: '1734662555665'
              updateTime: '1734662555665'
              side: BUY_OPEN
              isClose: false
              type: LIMIT
              priceType: INPUT
              timeInForce: GTC
              status: NEW
              price: '64000.5'
              leverage: '5'
              origQty: '10'
              executedQty: '0'
              noExecutedQty: '10'
              amount: '640005'
              executedAmount: '0'
              avgPrice: '0'
              margin: '12.8001'
              fees: []
              closePnl: '0'
              isLiquidationOrder: false
              liquidationType: NO_LIQ
              liquidationPrice: '0'
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
