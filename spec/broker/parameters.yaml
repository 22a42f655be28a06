Symbol:
  name: symbol
  in: query
  required: true
  description: The contract, as `getBrokerInfo` names it.
  schema:
    type: string
    example: BTC-SWAP-USDT

SymbolFilter:
  name: symbol
  in: query
  description: Only this contract. All contracts if left out.
  schema:
    type: string
    example: BTC-SWAP-USDT

SymbolId:
  name: symbolId
  in: query
  required: true
  x-name: symbol
  description: The contract, as `getBrokerInfo` names it.
  schema:
    type: string
    example: BTC-SWAP-USDT

DepthLimit:
  name: limit
  in: query
  description: The most levels per side. The default and the documented maximum are 100; Batonex has served 200.
  schema:
    type: integer
    format: int32
    minimum: 1
    example: 5

Interval:
  name: interval
  in: query
  required: true
  description: The time that each candle covers.
  schema:
    $ref: 'schemas/market.yaml#/KlineInterval'
  example: '1m'

StartTime:
  name: startTime
  in: query
  description: The earliest open time, in epoch milliseconds. Ignored unless `endTime` is sent too.
  schema:
    $ref: '../common/scalars.yaml#/Millis'
    minimum: 0
    example: 1734662460000

EndTime:
  name: endTime
  in: query
  description: The latest open time, in epoch milliseconds. Now if left out.
  schema:
    $ref: '../common/scalars.yaml#/Millis'
    minimum: 0
    example: 1734662579999

KlineLimit:
  name: limit
  in: query
  description: The most candles to return; 1000 if left out.
  schema:
    type: integer
    format: int32
    minimum: 1
    maximum: 1000
    example: 2

PageSize:
  name: limit
  in: query
  description: The most entries to return; 20 if left out.
  schema:
    type: integer
    format: int32
    minimum: 1
    maximum: 1000
    example: 20

RecordsBefore:
  name: fromId
  in: query
  description: Only records with a lower id. Starts at the newest if left out.
  schema:
    $ref: '../common/scalars.yaml#/Id'
    example: '50000'

RecordsAfter:
  name: endId
  in: query
  description: Only records with a higher id.
  schema:
    $ref: '../common/scalars.yaml#/Id'
    example: '9000'

RecordLimit:
  name: limit
  in: query
  description: The most records to return; 20 if left out. No maximum is published.
  schema:
    type: integer
    format: int32
    minimum: 1
    example: 20

NewClientOrderId:
  name: clientOrderId
  in: query
  required: true
  x-client: defaults
  x-client-note: A unique id is generated if you leave it out.
  description: |-
    Your own id for the order, and the only way to find it if the reply is lost. A repeat is refused with -1141.

    Up to 64 letters, digits, `_` and `-` are safe. It must not contain the word `signature`, which breaks signing.
  schema:
    type: string
    minLength: 1
    maxLength: 255
    example: bot-20241220-0001

HedgeSide:
  name: side
  in: query
  required: true
  description: Whether to buy or sell, and whether that opens or closes a position.
  schema:
    $ref: 'schemas/order-terms.yaml#/HedgeSide'
  example: BUY_OPEN

NewOrderKind:
  name: orderType
  in: query
  required: true
  description: '`LIMIT`, also for a market order, or `STOP`.'
  schema:
    $ref: 'schemas/order-terms.yaml#/OrderKind'
  example: LIMIT

Quantity:
  name: quantity
  in: query
  required: true
  description: The number of contracts, for a market order too. A multiple of the contract's `stepSize`.
  schema:
    $ref: '../common/scalars.yaml#/Decimal'
    example: '10'

Price:
  name: price
  in: query
  description: >-
    The limit price, a multiple of the contract's `tickSize`. Needed with the price type `INPUT` and for a STOP order.
    Otherwise leave it out: it would override the price that the venue works out.
  schema:
    $ref: '../common/scalars.yaml#/Decimal'
    example: '64000.5'

TriggerPrice:
  name: triggerPrice
  in: query
  description: The price that releases a STOP order, which needs it. The platform's server does not check it against the tick.
  schema:
    $ref: '../common/scalars.yaml#/Decimal'
    example: '63900'

OrderLeverage:
  name: leverage
  in: query
  description: The leverage to open with. Needed for `BUY_OPEN` and `SELL_OPEN`, and not for closing.
  schema:
    $ref: '../common/scalars.yaml#/Decimal'
    example: '5'

RecvWindow:
  name: recvWindow
  in: query
  description: For how many milliseconds after its `timestamp` the order may be accepted; 5000 if left out.
  schema:
    type: integer
    format: int64
    minimum: 1
    example: 5000

OrderKind:
  name: orderType
  in: query
  required: true
  description: Which set of orders to look in. Market and post-only orders are under `LIMIT`.
  schema:
    $ref: 'schemas/order-terms.yaml#/OrderKind'
  example: LIMIT

OrderId:
  name: orderId
  in: query
  description: The venue's id for the order. Send this or `clientOrderId`.
  schema:
    $ref: '../common/scalars.yaml#/Id'
    example: '469961015902208000'

ClientOrderId:
  name: clientOrderId
  in: query
  description: The id that the order was placed with. Send this or `orderId`.
  schema:
    type: string
    example: bot-20241220-0001

OrdersBefore:
  name: orderId
  in: query
  description: Only orders with a lower id. Starts at the newest if left out.
  schema:
    $ref: '../common/scalars.yaml#/Id'
    example: '469965509788581888'

PositionSideFilter:
  name: side
  in: query
  description: Only this side. Both if left out.
  schema:
    $ref: 'schemas/account.yaml#/BrokerPositionSide'
  example: LONG

ListenKey:
  name: listenKey
  in: query
  required: true
  description: A key from `createListenKey`.
  x-sensitive: true
  schema:
    type: string
  example: exampleListenKey
