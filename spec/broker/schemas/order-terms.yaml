# The values that requests take. Replies can hold more; see order-states.yaml.

OrderKind:
  type: string
  description: >-
    One of the two sets of orders that a venue keeps apart. A look-up, cancel or list sees only the set that it names.
  enum: [LIMIT, STOP]
  x-enum-varnames: [LIMIT, STOP]
  x-enum-descriptions:
    - An order for the book. Market and post-only orders belong here too.
    - A limit order held back until its trigger price is reached.

HedgeSide:
  type: string
  description: The direction of an order, where long and short positions are held separately.
  enum: [BUY_OPEN, SELL_OPEN, BUY_CLOSE, SELL_CLOSE]
  x-enum-varnames: [BUY_OPEN, SELL_OPEN, BUY_CLOSE, SELL_CLOSE]
  x-enum-descriptions:
    - Opens or adds to a long position.
    - Opens or adds to a short position.
    - Reduces a short position.
    - Reduces a long position.

BookSide:
  type: string
  description: One side of the order book.
  enum: [BUY, SELL]
  x-enum-varnames: [BUY, SELL]
  x-enum-descriptions:
    - Orders that buy, whether they open or close.
    - Orders that sell, whether they open or close.

BhexPriceType:
  type: string
  description: Where the price of a v1 order comes from.
  enum: [INPUT, OPPONENT, QUEUE, OVER, MARKET]
  x-enum-varnames: [INPUT, OPPONENT, QUEUE, OVER, MARKET]
  x-enum-descriptions:
    - The price given in the order.
    - The best price on the other side of the book.
    - The best price on the order's own side of the book.
    - The best price on the other side, plus an offset that the venue sets.
    - Whatever the market offers now; the rest is cancelled.

BhexTimeInForce:
  type: string
  description: How long a v1 order stays open.
  enum: [GTC, IOC, FOK, LIMIT_MAKER]
  x-enum-varnames: [GTC, IOC, FOK, LIMIT_MAKER]
  x-enum-descriptions:
    - Rests until it is filled or cancelled.
    - Fills what it can at once; the rest is cancelled.
    - Fills in full at once, or not at all.
    - 'Post-only: rests on the book, and never takes from it.'

AcePriceType:
  type: string
  description: Where the price of a v2 order comes from.
  enum: [INPUT, MARKET]
  x-enum-varnames: [INPUT, MARKET]
  x-enum-descriptions:
    - The price given in the order.
    - Whatever the market offers now; the rest is cancelled.

AceTimeInForce:
  type: string
  description: How long a v2 order stays open. Post-only is a flag of its own.
  enum: [GTC, IOC, FOK]
  x-enum-varnames: [GTC, IOC, FOK]
  x-enum-descriptions:
    - Rests until it is filled or cancelled.
    - Fills what it can at once; the rest is cancelled.
    - Fills in full at once, or not at all.
