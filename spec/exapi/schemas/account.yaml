DoexBalance:
  type: object
  description: The contract account's holding of one asset.
  properties:
    tokenId:
      type: string
      description: The asset.
      example: USDT
    tokenName:
      type: string
      description: The asset's name as shown to people.
      example: USDT
    total:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The whole balance.
      example: '10000'
    walletBalance:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The balance that the venue shows as the wallet's.
      example: '10000'
    totalEquity:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The account's equity in this asset.
      example: '10000.0167'
    availableMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: What is free for new orders.
      example: '9859.1989'
    positionMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: What open positions hold.
      example: '128.001'
    orderMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: What open orders hold.
      example: '12.8001'
    canTransfer:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The amount that can be moved out; not a flag, despite the name.
      example: '9859.1989'
    unrealisedPnl:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The profit or loss not yet realised.
      example: '0.0167'
      x-name: unrealizedPnl
    todayProfit:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The day's profit or loss.
      example: '-0.38'
    experienceBalance:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Trial funds given by the venue.
      example: '0'
    deductionBalance:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: What the venue calls deduction funds; it does not explain them.
      example: '0'
    grantGoldBalance:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Bonus funds given by the venue.
      example: '0'

DoexPosition:
  type: object
  description: An open position. In split mode, one side of a contract can have several.
  properties:
    positionId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The position's id.
      example: '1858796203384319488'
    positionIndex:
      $ref: '../../common/scalars.yaml#/Id'
      description: Tells split positions apart. Send it to close this one or change its margin.
      example: '1858796203241713152'
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account that holds it.
      example: '1611498967211781634'
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    isLong:
      $ref: '#/DoexHeldSide'
      description: Long or short.
      x-name: positionSide
    isCross:
      $ref: 'settings.yaml#/DoexMarginMode'
      description: Whether it shares its margin.
      x-name: marginMode
    total:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its size in contracts, to judge by the vendor's example. The vendor's label says balance.
      example: '100'
    available:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts that can still be closed.
      example: '100'
    avgPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The mean entry price.
      example: '64000.5'
    leverage:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its current leverage, which need not be whole.
      example: '5'
    openValue:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The summed value of the trades that opened it.
      example: '640.005'
    positionValues:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its current value, in USDT.
      example: '640.0217'
      x-name: positionValue
    indices:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The index price.
      example: '64002.17'
      x-name: indexPrice
    futureRefPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The mark price or the index price, as the venue is set up.
      example: '64002.17'
    liquidationPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The estimated price at which it would be liquidated.
      example: '51457.7'
    margin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The margin that it holds.
      example: '128.001'
    minMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Despite the name, documented as the most margin that can be removed, in USDT.
      example: '121.6'
    orderMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The margin that open orders hold.
      example: '0'
    coinAvailable:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The margin that is free.
      example: '0'
    marginRate:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its margin as a fraction of its value.
      example: '0.2'
    realisedPnl:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The profit or loss realised.
      example: '-0.384'
      x-name: realizedPnl
    unrealisedPnl:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The profit or loss not yet realised.
      example: '0.0167'
      x-name: unrealizedPnl
    settledUpnl:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The unrealised profit or loss that has been settled.
      example: '0'
    profitRate:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its return, as a fraction.
      example: '0.0001'

DoexHeldSide:
  type: string
  description: The direction of an open position, sent as a digit in a string.
  enum: ['1', '0']
  x-enum-varnames: [LONG, SHORT]
  x-enum-descriptions:
    - Gains when the price rises.
    - Gains when the price falls.

DoexMarginDirection:
  type: string
  description: Which way margin moves.
  enum: [INC, DEC]
  x-enum-varnames: [INCREASE, DECREASE]
  x-enum-descriptions:
    - Into the position.
    - Out of the position.

DoexMarginChange:
  type: object
  minProperties: 1
  description: >-
    The verdict on a margin change. The vendor's current page shows only `success`; its earlier one showed the other
    fields instead.
  properties:
    success:
      type: boolean
      description: Whether the margin moved. A refusal can arrive with HTTP 200.
    symbol:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
    margin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The margin that the position now holds.
      example: '153.001'
    timestamp:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it changed, in epoch milliseconds.
