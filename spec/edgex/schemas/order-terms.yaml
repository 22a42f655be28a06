EdgexSide:
  type: string
  description: The direction of an order.
  enum:
    - BUY
    - SELL
  x-enum-varnames:
    - BUY
    - SELL
  x-enum-descriptions:
    - Adds to a long position or reduces a short one.
    - Adds to a short position or reduces a long one.

ReportedSide:
  type: string
  description: The direction of an order, as a reply states it.
  enum:
    - UNKNOWN_ORDER_SIDE
    - BUY
    - SELL
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_ORDER_SIDE
    - BUY
    - SELL
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - Adds to a long position or reduces a short one.
    - Adds to a short position or reduces a long one.
    - A value that the gateway itself could not name.

EdgexOrderType:
  type: string
  description: How an order is priced and when it enters the book.
  enum:
    - LIMIT
    - MARKET
    - STOP_LIMIT
    - STOP_MARKET
    - TAKE_PROFIT_LIMIT
    - TAKE_PROFIT_MARKET
  x-enum-varnames:
    - LIMIT
    - MARKET
    - STOP_LIMIT
    - STOP_MARKET
    - TAKE_PROFIT_LIMIT
    - TAKE_PROFIT_MARKET
  x-enum-descriptions:
    - Trades at its price or better.
    - Trades at once, no worse than the signed price.
    - A stop that becomes a limit order at its trigger.
    - A stop that becomes a market order at its trigger.
    - A take-profit that becomes a limit order at its trigger.
    - A take-profit that becomes a market order at its trigger.

ReportedOrderType:
  type: string
  description: How an order is priced and when it enters the book, as a reply states it.
  enum:
    - UNKNOWN_ORDER_TYPE
    - LIMIT
    - MARKET
    - STOP_LIMIT
    - STOP_MARKET
    - TAKE_PROFIT_LIMIT
    - TAKE_PROFIT_MARKET
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_ORDER_TYPE
    - LIMIT
    - MARKET
    - STOP_LIMIT
    - STOP_MARKET
    - TAKE_PROFIT_LIMIT
    - TAKE_PROFIT_MARKET
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - Trades at its price or better.
    - Trades at once, no worse than the signed price.
    - A stop that becomes a limit order at its trigger.
    - A stop that becomes a market order at its trigger.
    - A take-profit that becomes a limit order at its trigger.
    - A take-profit that becomes a market order at its trigger.
    - A value that the gateway itself could not name.

EdgexTimeInForce:
  type: string
  description: What becomes of the part of an order that cannot trade at once.
  enum:
    - GOOD_TIL_CANCEL
    - FILL_OR_KILL
    - IMMEDIATE_OR_CANCEL
    - POST_ONLY
  x-enum-varnames:
    - GOOD_TIL_CANCEL
    - FILL_OR_KILL
    - IMMEDIATE_OR_CANCEL
    - POST_ONLY
  x-enum-descriptions:
    - Rests until it fills, is cancelled or expires.
    - Fills whole at once, or not at all.
    - Fills what it can at once and drops the rest.
    - Only rests; it never takes liquidity.

ReportedTimeInForce:
  type: string
  description: What becomes of the part of an order that cannot trade at once, as a reply states it.
  enum:
    - UNKNOWN_TIME_IN_FORCE
    - GOOD_TIL_CANCEL
    - FILL_OR_KILL
    - IMMEDIATE_OR_CANCEL
    - POST_ONLY
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_TIME_IN_FORCE
    - GOOD_TIL_CANCEL
    - FILL_OR_KILL
    - IMMEDIATE_OR_CANCEL
    - POST_ONLY
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - Rests until it fills, is cancelled or expires.
    - Fills whole at once, or not at all.
    - Fills what it can at once and drops the rest.
    - Only rests; it never takes liquidity.
    - A value that the gateway itself could not name.

PriceType:
  type: string
  description: The series that a trigger watches or a candle follows.
  enum:
    - ORACLE_PRICE
    - INDEX_PRICE
    - LAST_PRICE
    - ASK1_PRICE
    - BID1_PRICE
    - OPEN_INTEREST
  x-enum-varnames:
    - ORACLE_PRICE
    - INDEX_PRICE
    - LAST_PRICE
    - ASK1_PRICE
    - BID1_PRICE
    - OPEN_INTEREST
  x-enum-descriptions:
    - The oracle price, which values positions.
    - The index of outside markets.
    - The latest trade on this venue.
    - The best ask.
    - The best bid.
    - Open interest, which is a size and not a price.

ReportedPriceType:
  type: string
  description: The series that a trigger watches or a candle follows, as a reply states it.
  enum:
    - UNKNOWN_PRICE_TYPE
    - ORACLE_PRICE
    - INDEX_PRICE
    - LAST_PRICE
    - ASK1_PRICE
    - BID1_PRICE
    - OPEN_INTEREST
    - MARK_PRICE
    - UNRECOGNIZED
  x-enum-varnames:
    - UNKNOWN_PRICE_TYPE
    - ORACLE_PRICE
    - INDEX_PRICE
    - LAST_PRICE
    - ASK1_PRICE
    - BID1_PRICE
    - OPEN_INTEREST
    - MARK_PRICE
    - UNRECOGNIZED
  x-enum-descriptions:
    - Not set.
    - The oracle price, which values positions.
    - The index of outside markets.
    - The latest trade on this venue.
    - The best ask.
    - The best bid.
    - Open interest, which is a size and not a price.
    - The mark price. V2 reports it, but is not known to take it in a request.
    - A value that the gateway itself could not name.
