# The values that requests take, where they differ from the broker dialect.

DoexOrderKind:
  type: string
  description: The kind of a new order. STOP orders cannot be placed through this API.
  enum: [LIMIT]
  x-enum-varnames: [LIMIT]
  x-enum-descriptions:
    - An order for the book. Market and post-only orders belong here too.

DoexPriceType:
  type: string
  description: Where an order's price comes from.
  enum: [INPUT, OPPONENT, QUEUE, OVER, MARKET_PRICE]
  x-enum-varnames: [INPUT, OPPONENT, QUEUE, OVER, MARKET]
  x-enum-descriptions:
    - The price given in the order.
    - The best price on the other side of the book.
    - The best price on the order's own side of the book.
    - The best price on the other side, plus an offset that the venue sets.
    - Whatever the market offers now; the rest is cancelled.

DoexTimeInForce:
  type: string
  description: How long an order stays open. Until January 2025 the vendor documented `MAKER` as `LIMIT_MAKER`.
  enum: [GTC, IOC, FOK, MAKER]
  x-enum-varnames: [GTC, IOC, FOK, LIMIT_MAKER]
  x-enum-descriptions:
    - Rests until it is filled or cancelled.
    - Fills what it can at once; the rest is cancelled.
    - Fills in full at once, or not at all.
    - 'Post-only: rests on the book, and never takes from it.'

DoexPositionSide:
  type: integer
  description: The position that an order or a margin change acts on. Setting leverage numbers the sides differently.
  enum: [1, 0]
  x-enum-varnames: [LONG, SHORT]
  x-enum-descriptions:
    - The long position.
    - The short position.
