EdgexDataType:
  type: string
  description: Whether a push stands alone or follows others. Its case varies.
  enum: [Snapshot, changed, SNAPSHOT, snapshot, CHANGED, Changed]
  x-enum-varnames: [SNAPSHOT, CHANGED, SNAPSHOT_UPPER, SNAPSHOT_LOWER, CHANGED_UPPER, CHANGED_CAPITALISED]
  x-enum-descriptions:
    - The first push of a subscription. It replaces all that was known.
    - A later push.
    - Another spelling of `Snapshot`.
    - Another spelling of `Snapshot`.
    - Another spelling of `changed`.
    - Another spelling of `changed`.
  x-enum-aliases:
    SNAPSHOT: Snapshot
    snapshot: Snapshot
    CHANGED: changed
    Changed: changed

EdgexTrade:
  type: object
  description: A trade between any two parties.
  required: [ticketId, time, price, size]
  properties:
    ticketId:
      type: string
      description: The id of the trade, by which a replayed one is known. On V2 it is a UUID, so it has no order.
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    contractName:
      type: string
      description: Its name.
    time:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it happened.
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price.
      example: '64210.5'
    size:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The size, in the base coin.
      example: '0.012'
    value:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price times the size.
      example: '770.526'
    takerOrderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order that took.
    makerOrderId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The order that rested.
    takerAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account that took. V1 only.
    makerAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account whose order rested. V1 only.
    isBestMatch:
      type: boolean
      description: A flag that the vendor does not define. It is false where one order swept several levels.
    isBuyerMaker:
      type: boolean
      description: True if the taker sold.

EdgexBookTicker:
  type: object
  description: The top of one order book.
  required: [contractId]
  properties:
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    contractName:
      type: string
      description: Its name.
    time:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the book was so.
    bestBidPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best bid.
      example: '64210.4'
    bestBidSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size at the best bid.
      example: '0.735'
    bestAskPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best ask.
      example: '64210.6'
    bestAskSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The size at the best ask.
      example: '0.412'
