# The values that replies hold. Venues add to them, so a reader must tolerate others.

BrokerOrderSide:
  type: string
  description: The direction of an order. `BUY` and `SELL` exist only in ACE's one-way mode, the others in hedge mode.
  enum: [BUY_OPEN, SELL_OPEN, BUY_CLOSE, SELL_CLOSE, BUY, SELL]
  x-enum-varnames: [BUY_OPEN, SELL_OPEN, BUY_CLOSE, SELL_CLOSE, BUY, SELL]
  x-enum-descriptions:
    - Opens or adds to a long position.
    - Opens or adds to a short position.
    - Reduces a short position.
    - Reduces a long position.
    - Adds to a long position or reduces a short one.
    - Adds to a short position or reduces a long one.

BrokerOrderType:
  type: string
  description: 'How an order executes. To look it up or cancel it, name its kind: `STOP` for a stop, else `LIMIT`.'
  enum: [LIMIT, STOP, MARKET, LIMIT_MAKER, LIMIT_FREE, LIMIT_MAKER_FREE, MARKET_OF_BASE]
  x-enum-varnames: [LIMIT, STOP, MARKET, LIMIT_MAKER, LIMIT_FREE, LIMIT_MAKER_FREE, MARKET_OF_BASE]
  x-enum-descriptions:
    - A limit order; also a market order that opens a position.
    - A stop-limit order.
    - A market order that closes a position.
    - A post-only order.
    - A market maker's limit order.
    - A market maker's post-only order.
    - How the user stream spells `MARKET`.
  x-enum-aliases:
    MARKET_OF_BASE: MARKET

BrokerPriceType:
  type: string
  description: Where an order's price came from.
  enum: [INPUT, OPPONENT, QUEUE, OVER, MARKET, MARKET_PRICE]
  x-enum-varnames: [INPUT, OPPONENT, QUEUE, OVER, MARKET, MARKET_PRICE]
  x-enum-descriptions:
    - The price given in the order.
    - The best price on the other side of the book.
    - The best price on the order's own side of the book.
    - The best price on the other side, plus an offset that the venue sets.
    - Whatever the market offers now; the rest is cancelled.
    - The platform's internal name for `MARKET`, which DOEX uses.
  x-enum-aliases:
    MARKET_PRICE: MARKET

BrokerTimeInForce:
  type: string
  description: How long an order stays open.
  enum: [GTC, IOC, FOK, LIMIT_MAKER, MAKER]
  x-enum-varnames: [GTC, IOC, FOK, LIMIT_MAKER, MAKER]
  x-enum-descriptions:
    - Rests until it is filled or cancelled.
    - Fills what it can at once; the rest is cancelled.
    - Fills in full at once, or not at all.
    - 'Post-only: rests on the book, and never takes from it.'
    - How DOEX spells `LIMIT_MAKER`.
  x-enum-aliases:
    MAKER: LIMIT_MAKER

BrokerOrderStatus:
  type: string
  description: >-
    Where an order stands. The values that begin with `ORDER_` are those of STOP orders. Never take an unknown value
    as final.
  enum:
    - PENDING_NEW
    - NEW
    - PARTIALLY_FILLED
    - PENDING_CANCEL
    - FILLED
    - CANCELED
    - PARTIALLY_CANCELED
    - REJECTED
    - EXPIRED
    - ORDER_NEW
    - ORDER_FILLED
    - ORDER_CANCELED
    - ORDER_REJECTED
    - ORDER_FAILED
  x-enum-varnames:
    - PENDING_NEW
    - NEW
    - PARTIALLY_FILLED
    - PENDING_CANCEL
    - FILLED
    - CANCELED
    - PARTIALLY_CANCELED
    - REJECTED
    - EXPIRED
    - ORDER_NEW
    - ORDER_FILLED
    - ORDER_CANCELED
    - ORDER_REJECTED
    - ORDER_FAILED
  x-enum-descriptions:
    - Received, but not on the book yet. Seen on related venues.
    - Open, with nothing filled.
    - Open, with a part filled.
    - Still open; a cancel is under way.
    - Filled in full.
    - Cancelled; a part may have filled before.
    - Cancelled after a part had filled. Seen on related venues.
    - Refused.
    - Lapsed. Known from the vendor's SDK only.
    - A stop that waits for its trigger.
    - A stop that was triggered. It is no proof of a fill.
    - A stop that was cancelled.
    - A stop that was refused, or whose order was refused when it triggered.
    - A stop that failed.
