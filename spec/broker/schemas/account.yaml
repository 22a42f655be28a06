BrokerBalance:
  type: object
  description: The contract account's holding of one asset.
  properties:
    tokenId:
      type: string
      description: The asset. May be absent; the map's key names it too.
      example: USDT
    total:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The whole balance.
      example: '10000'
    availableMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: What is free for new orders.
      example: '9859.1221'
    positionMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: What open positions hold.
      example: '128.001'
    orderMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: What open orders hold.
      example: '12.8769'

BrokerPosition:
  type: object
  description: An open position. Amounts are in the margin asset.
  properties:
    symbol:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
    side:
      $ref: '#/BrokerPositionSide'
      description: Long or short.
    position:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its size, in contracts.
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
      description: One over `marginRate`, so it moves with the price. It is not the setting.
      example: '5'
    lastPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The index price, despite the name.
      example: '64002.17'
    positionValue:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its current value.
      example: '640.0217'
    flp:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price at which it would be liquidated.
      example: '51457.7'
      x-name: liquidationPrice
    margin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The margin that it holds.
      example: '128.001'
    marginRate:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its margin as a fraction of its value.
      example: '0.2'
    unrealizedPnL:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The profit or loss not yet realised.
      example: '0.0167'
      x-name: unrealizedPnl
    profitRate:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Its return, as a fraction.
      example: '0.0001'
    realizedPnL:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The profit or loss realised on this contract so far.
      example: '-0.384'
      x-name: realizedPnl

BrokerPositionSide:
  type: string
  description: The direction of a position.
  enum: [LONG, SHORT]
  x-enum-varnames: [LONG, SHORT]
  x-enum-descriptions:
    - Gains when the price rises.
    - Gains when the price falls.

MarginChange:
  type: object
  minProperties: 1
  description: A position's margin after a change. The vendors' pages show both figures as bare numbers.
  properties:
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

AccountType:
  type: integer
  description: One of a user's accounts.
  enum: [1, 2, 3]
  x-enum-varnames: [WALLET, OPTIONS, CONTRACTS]
  x-enum-descriptions:
    - The wallet, which also trades spot.
    - The options account.
    - The contract account.

TransferReceipt:
  type: object
  minProperties: 1
  description: >-
    The verdict on a transfer. The platform's server sends only `success`; the vendor's page shows the other two
    fields instead.
  properties:
    success:
      type: boolean
      description: Whether the funds moved. A refusal can arrive with HTTP 200.
    message:
      type: string
      description: The word `success`.
      example: success
    timestamp:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the venue answered, in epoch milliseconds.
