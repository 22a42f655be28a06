PriceChange:
  type: object
  description: A new price.
  additionalProperties: false
  required: [symbol, price]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    price:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The price, on the contract's tick.

PricePath:
  type: object
  description: Prices to take one after another.
  additionalProperties: false
  required: [symbol, prices]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    prices:
      type: array
      items:
        $ref: '../../../common/scalars.yaml#/Decimal'
      description: At least one price, each on the contract's tick.
    stepMillis:
      type: integer
      format: int64
      description: The time between two prices; 1000 if absent.

RandomWalk:
  type: object
  description: The terms of a random walk.
  additionalProperties: false
  required: [symbol, seed, maxMove]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    seed:
      type: integer
      format: int64
      description: A whole number, 0 or more.
    maxMove:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The largest move of one step, as a fraction of the price.
    stepMillis:
      type: integer
      format: int64
      description: The time between two prices; 1000 if absent.

ClockAdvance:
  type: object
  description: A stretch of time.
  additionalProperties: false
  required: [millis]
  properties:
    millis:
      type: integer
      format: int64
      description: How far to skip, up to 366 days.

DepthShape:
  type: object
  description: Equal levels, a tick apart.
  additionalProperties: false
  required: [symbol, levels, quantity]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    levels:
      type: integer
      format: int32
      description: The number of levels on each side, from 0 to 200.
    quantity:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The size of each level, in the venue's own unit.

FundingSettlement:
  type: object
  description: A funding rate, and when to settle it.
  additionalProperties: false
  required: [symbol, rate]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    rate:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: A fraction between -1 and 1.
    recurring:
      type: boolean
      description: If true, the rate is settled at each of the venue's funding times instead of now.

BalanceChange:
  type: object
  description: A new balance.
  additionalProperties: false
  required: [asset, amount]
  properties:
    asset:
      type: string
      description: One of the state's `balances`.
    amount:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: 0 or more, with at most eight decimals.

NewContract:
  type: object
  description: The terms of a contract.
  additionalProperties: false
  required: [coin, price, tick, lot]
  properties:
    coin:
      type: string
      description: Up to 12 capital letters and digits.
    price:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The first price.
    tick:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The price step.
    lot:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The least amount of the coin that can be traded. Times the tick, it has at most six decimals.

StatusChange:
  type: object
  description: A new status.
  additionalProperties: false
  required: [symbol, status]
  properties:
    symbol:
      type: string
      description: The contract's name, or on edgeX its id.
    status:
      $ref: 'state.yaml#/ContractStatus'
      description: What the contract becomes.

FillRequest:
  type: object
  description: What to fill.
  additionalProperties: false
  required: [orderId]
  properties:
    orderId:
      $ref: '../../../common/scalars.yaml#/Id'
      description: The venue's id for the order.
    quantity:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: How much to fill; all that is left if absent.

FaultInjection:
  type: object
  description: A fault, and the call that it strikes.
  additionalProperties: false
  required: [operation, fault]
  properties:
    operation:
      type: string
      description: An operation of the venue's own document, or `openStream` for the handshake of a WebSocket.
    fault:
      $ref: '#/FaultName'
      description: What goes wrong.
    millis:
      type: integer
      format: int32
      description: The delay of `acceptLate`, or the wait that `rateLimited` or `refuse` asks for.
    status:
      type: integer
      format: int32
      description: The HTTP status of `reply` or `refuse`.
    body:
      type: string
      description: The body of `reply`; empty if absent.

FaultName:
  type: string
  description: A way for a call to go wrong. After one whose name ends in `After`, the request has been processed.
  enum:
    - dropBefore
    - dropAfter
    - stallBefore
    - stallAfter
    - serverErrorBefore
    - serverErrorAfter
    - timeoutCodeBefore
    - timeoutCodeAfter
    - cutOffAfter
    - emptyAfter
    - htmlAfter
    - banned
    - acceptLate
    - rateLimited
    - reply
    - refuse
  x-enum-varnames:
    - DROP_BEFORE
    - DROP_AFTER
    - STALL_BEFORE
    - STALL_AFTER
    - SERVER_ERROR_BEFORE
    - SERVER_ERROR_AFTER
    - TIMEOUT_CODE_BEFORE
    - TIMEOUT_CODE_AFTER
    - CUT_OFF_AFTER
    - EMPTY_AFTER
    - HTML_AFTER
    - BANNED
    - ACCEPT_LATE
    - RATE_LIMITED
    - REPLY
    - REFUSE
  x-enum-descriptions:
    - The connection closes.
    - The request is processed, and the connection closes.
    - No reply comes.
    - The request is processed, and no reply comes.
    - HTTP 500.
    - The request is processed, then HTTP 500.
    - The venue's own time-out reply.
    - The request is processed, then the venue's time-out reply.
    - Half of the real reply.
    - HTTP 200 with no body.
    - HTTP 200 with a web page.
    - HTTP 418 with a web page.
    - The connection closes, and the request takes effect after `millis`.
    - HTTP 429 that asks for a wait of `millis`.
    - The given `status` and `body`.
    - The given `status`, with a `Retry-After` of `millis`.
