OrderEvent:
  type: object
  description: >-
    A change to a LIMIT order. An update with several fills comes as one event for each, and all of them have the
    final `z` and `X`.
  required: [e, s, i, X]
  properties:
    e:
      type: string
      const: contractExecutionReport
      description: The kind of event.
      x-name: eventType
    E:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was sent. Several threads stamp and send, so this does not give the order of events.
      x-name: eventTime
    s:
      type: string
      description: The contract.
      x-name: symbol
    i:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order.
      x-name: orderId
    c:
      type: string
      description: The id that its sender gave it.
      x-name: clientOrderId
    S:
      $ref: 'order-terms.yaml#/BookSide'
      description: Whether it buys or sells. `C` says whether it opens or closes.
      x-name: side
    C:
      type: boolean
      description: True if it closes a position.
      x-name: closing
    o:
      $ref: 'order-states.yaml#/BrokerOrderType'
      description: How it executes. A market order that opens a position looks like an IOC limit order.
      x-name: orderType
    f:
      $ref: 'order-states.yaml#/BrokerTimeInForce'
      description: How long it stays open.
      x-name: timeInForce
    q:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts ordered.
      x-name: quantity
      example: '10'
    p:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The limit price.
      x-name: price
      example: '64000.5'
    X:
      $ref: 'order-states.yaml#/BrokerOrderStatus'
      description: Where it stands.
      x-name: status
    l:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The contracts of the fill that this event reports.
      x-name: lastQuantity
      example: '4'
    L:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price of that fill; blank without one.
      x-name: lastPrice
      example: '64000.5'
    z:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The contracts filled so far.
      x-name: executedQuantity
      example: '10'
    Z:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The sum of price times quantity over the fills so far; on an inverse contract, of quantity over price.
      x-name: executedAmount
      example: '640005'
    'n':
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fee of the fill. A rebate is negative here, where REST reports it apart.
      x-name: fee
      example: '0.0512'
    'N':
      type: string
      description: The asset of that fee; blank without a fill.
      x-name: feeAsset
    O:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the order was placed.
      x-name: createdTime
    v:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its leverage.
      x-name: leverage
      example: '5'
    M:
      $ref: '../../common/scalars.yaml#/Id'
      description: The other party's order in the fill.
      x-name: matchOrderId
    A:
      $ref: '../../common/scalars.yaml#/Id'
      description: The other party's account in the fill.
      x-name: matchAccountId
    m:
      type: boolean
      description: True if the order is post-only. It does not say that a fill was a maker's.
      x-name: postOnly
    w:
      type: boolean
      description: Always true, even once the order has ended.
      x-name: working
    u:
      type: boolean
      description: A flag that the vendor does not explain.
      x-name: normal

FillEvent:
  type: object
  description: One fill. It is undocumented, and has no side, fee or maker flag.
  required: [e, s, T, o]
  properties:
    e:
      type: string
      const: ticketInfo
      description: The kind of event.
      x-name: eventType
    E:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was sent. Several threads stamp and send, so this does not give the order of events.
      x-name: eventTime
    s:
      type: string
      description: The contract, or a spot pair.
      x-name: symbol
    T:
      $ref: '../../common/scalars.yaml#/Id'
      description: >-
        The id of the match. Do not take it for the `tradeId` of `listFills`: a related venue shows both, and they
        differ.
      x-name: ticketId
    o:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order that filled.
      x-name: orderId
    c:
      type: string
      description: The id that its sender gave it.
      x-name: clientOrderId
    q:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts filled.
      x-name: quantity
      example: '4'
    p:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price. On an inverse contract it is one divided by the price.
      x-name: price
      example: '64000.5'
    t:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it happened.
      x-name: time
    a:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account.
      x-name: accountId
    O:
      $ref: '../../common/scalars.yaml#/Id'
      description: The other party's order.
      x-name: matchOrderId
    A:
      $ref: '../../common/scalars.yaml#/Id'
      description: The other party's account.
      x-name: matchAccountId

PositionEvent:
  type: object
  description: A position as it now stands, even a flat one. It has no leverage or unrealised profit.
  required: [e, s, S, P]
  properties:
    e:
      type: string
      const: outboundContractPositionInfo
      description: The kind of event.
      x-name: eventType
    E:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was sent. Several threads stamp and send, so this does not give the order of events.
      x-name: eventTime
    A:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account.
      x-name: accountId
    s:
      type: string
      description: The contract.
      x-name: symbol
    S:
      $ref: 'account.yaml#/BrokerPositionSide'
      description: The direction.
      x-name: side
    p:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The average entry price.
      x-name: averagePrice
      example: '64000.5'
    P:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts held.
      x-name: quantity
      example: '10'
    a:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The contracts that no closing order has claimed.
      x-name: available
      example: '10'
    f:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price at which it is liquidated.
      x-name: liquidationPrice
      example: '51520.4'
    m:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The margin behind it.
      x-name: margin
      example: '128.001'
    r:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The profit realised so far.
      x-name: realizedPnl
      example: '-0.128'

BalanceEvent:
  type: object
  description: Balances of the contract account that changed. It is undocumented.
  required: [e, B]
  properties:
    e:
      type: string
      const: outboundContractAccountInfo
      description: The kind of event.
      x-name: eventType
    E:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was sent. Several threads stamp and send, so this does not give the order of events.
      x-name: eventTime
    T:
      type: boolean
      description: Whether the account may trade.
      x-name: canTrade
    W:
      type: boolean
      description: Whether it may withdraw.
      x-name: canWithdraw
    D:
      type: boolean
      description: Whether it may deposit.
      x-name: canDeposit
    B:
      type: array
      items:
        $ref: '#/StreamBalance'
      description: The balances.
      x-name: balances

StreamBalance:
  type: object
  description: The balance of one asset.
  required: [a]
  properties:
    a:
      type: string
      description: The asset.
      x-name: asset
    f:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: What is not in use. REST cuts it to eight decimals, and this does not.
      x-name: free
      example: '871.871'
    l:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: What is held as margin.
      x-name: locked
      example: '128.001'

OtherEvent:
  type: object
  description: A spot, option or margin event, which the key of a main account also receives. Skip it.
  required: [e]
  additionalProperties: true
  properties:
    e:
      type: string
      not:
        pattern: '^(contractExecutionReport|ticketInfo|outboundContract(Position|Account)Info)$'
      description: The kind of event, such as `executionReport`.
      x-name: eventType
