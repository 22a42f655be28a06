BookChange:
  type: object
  description: A whole order book.
  additionalProperties: false
  required: [symbol, bids, asks]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    bids:
      type: array
      maxItems: 200
      items:
        $ref: '#/OfferedLevel'
      description: What others would buy, in any order. It may be empty.
    asks:
      type: array
      maxItems: 200
      items:
        $ref: '#/OfferedLevel'
      description: What others would sell, each above every bid. It may be empty.

OfferedLevel:
  type: object
  description: All that other traders offer at one price.
  additionalProperties: false
  required: [price, quantity]
  properties:
    price:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The price, on the contract's tick.
    quantity:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: A positive number of steps.

PrintedTrade:
  type: object
  description: A trade between other traders.
  additionalProperties: false
  required: [symbol, price, quantity, takerSide]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    price:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The price, on the contract's tick.
    quantity:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: A positive number of steps.
    takerSide:
      $ref: '#/TakerSide'
      description: The side of the order that crossed the spread.
    ageMillis:
      type: integer
      format: int64
      description: How long ago it happened; 0 if absent. An order that has come to rest since gets none of it.

TakerSide:
  type: string
  description: Whether the taker bought or sold.
  enum: [BUY, SELL]
  x-enum-varnames: [BUY, SELL]
  x-enum-descriptions:
    - It took an ask.
    - It took a bid.

MarkChange:
  type: object
  description: Positive prices, which need not be on the tick.
  additionalProperties: false
  required: [symbol, mark, index]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    mark:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The price that positions are valued and liquidated at.
    index:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The price on outside markets.

FundingAnnouncement:
  type: object
  description: The coming funding rate.
  additionalProperties: false
  required: [symbol, rate]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    rate:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: A fraction between -1 and 1.
