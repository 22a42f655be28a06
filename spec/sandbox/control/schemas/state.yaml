SandboxState:
  type: object
  description: The market and the account at one moment.
  required: [time, contracts, balances, orders, fills, positions]
  properties:
    time:
      $ref: '../../../common/scalars.yaml#/Millis'
      description: The sandbox's time, in epoch milliseconds.
    contracts:
      type: array
      items:
        $ref: '#/SandboxContract'
      description: Every contract, delisted ones too.
    balances:
      type: object
      additionalProperties:
        $ref: '../../../common/scalars.yaml#/Decimal'
      description: By asset, deposits plus realised profit, less fees and funding.
    orders:
      type: array
      items:
        $ref: '#/SandboxOrder'
      description: Every accepted order, oldest first.
    fills:
      type: array
      items:
        $ref: '#/SandboxFill'
      description: Every fill, oldest first.
    positions:
      type: array
      items:
        $ref: '#/SandboxPosition'
      description: The open positions, oldest first.

SandboxContract:
  type: object
  description: A contract.
  required: [symbol, price, status]
  properties:
    symbol:
      type: string
      description: The contract's name.
    price:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The mark price.
    status:
      $ref: '#/ContractStatus'
      description: Whether it trades.

ContractStatus:
  type: string
  description: Whether a contract trades.
  enum:
    - TRADING
    - HALTED
    - DELISTED
    - CLOSED
  x-enum-varnames:
    - TRADING
    - HALTED
    - DELISTED
    - CLOSED
  x-enum-descriptions:
    - It is listed and open.
    - It takes no order, and nothing fills, fires or is liquidated.
    - It is not listed, and takes only orders that reduce a position.
    - On edgeX, it is a stock whose own exchange is shut, and takes only limit orders within 1 % of the closing price.

SandboxOrder:
  type: object
  description: An accepted order.
  required: [id, clientOrderId, symbol, isBuy, isStop, reduceOnly, quantity, price, filledQuantity, state]
  properties:
    id:
      $ref: '../../../common/scalars.yaml#/Id'
      description: The venue's id for it.
    clientOrderId:
      type: string
      description: The client's id for it.
    symbol:
      type: string
      description: The contract's name.
    isBuy:
      type: boolean
      description: Whether it buys, be that to open or to close.
    isStop:
      type: boolean
      description: Whether it has a trigger price.
    reduceOnly:
      type: boolean
      description: Whether it can only shrink a position.
    quantity:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The quantity ordered, in the venue's own unit.
    price:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The limit price; 0 for a market order.
    filledQuantity:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The quantity filled so far.
    state:
      $ref: '#/OrderState'
      description: Where it stands.

OrderState:
  type: string
  description: Where an order stands.
  enum:
    - OPEN
    - FILLED
    - CANCELED
    - TRIGGERED
  x-enum-varnames:
    - OPEN
    - FILLED
    - CANCELED
    - TRIGGERED
  x-enum-descriptions:
    - Resting, partly filled, or waiting for its trigger.
    - Filled in full.
    - Ended by the client or the venue before it filled in full.
    - A stop on BHEX or ACE that has fired, and lives on as a new order.

SandboxFill:
  type: object
  description: One trade of the account's.
  required: [id, orderId, symbol, isBuy, price, quantity, fee, profit, isMaker, isLiquidation, time]
  properties:
    id:
      $ref: '../../../common/scalars.yaml#/Id'
      description: The venue's id for it.
    orderId:
      $ref: '../../../common/scalars.yaml#/Id'
      description: The order that traded.
    symbol:
      type: string
      description: The contract's name.
    isBuy:
      type: boolean
      description: Whether it buys, be that to open or to close.
    price:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The price traded at.
    quantity:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The quantity traded, in the venue's own unit.
    fee:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: Its cost in the margin asset, a liquidation's extra fee included.
    profit:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The profit that it realised, before the fee.
    isMaker:
      type: boolean
      description: Whether the order was resting.
    isLiquidation:
      type: boolean
      description: Whether the venue forced it.
    time:
      $ref: '../../../common/scalars.yaml#/Millis'
      description: When it happened, in epoch milliseconds.

SandboxPosition:
  type: object
  description: An open position.
  required: [symbol, isLong, quantity, entryPrice, unrealizedProfit]
  properties:
    symbol:
      type: string
      description: The contract's name.
    isLong:
      type: boolean
      description: Whether it gains when the price rises.
    quantity:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The size, always positive, in the venue's own unit.
    entryPrice:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The mean price at which it was opened.
    unrealizedProfit:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: Its profit at the mark price, in the margin asset.
    liquidationPrice:
      $ref: '../../../common/scalars.yaml#/Decimal'
      description: The mark price past which it is liquidated; absent if no price would do that.

ContractName:
  type: object
  description: The name of a new contract.
  required: [symbol]
  properties:
    symbol:
      type: string
      description: The contract's name.

Receipt:
  type: object
  description: Says that a change was made.
  required: [time]
  properties:
    time:
      $ref: '../../../common/scalars.yaml#/Millis'
      description: The sandbox's time, in epoch milliseconds.

ControlError:
  type: object
  description: Why nothing was changed.
  required: [message]
  properties:
    message:
      type: string
      description: A sentence for people.
