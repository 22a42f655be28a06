TradeSetting:
  type: object
  description: How the account trades one contract.
  properties:
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    positionMode:
      $ref: '#/AcePositionMode'
      description: Whether long and short are held separately.
    marginMode:
      $ref: '#/AceMarginMode'
      description: Whether positions share their margin.
    leverage:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The leverage of new orders.
      example: '10.00'

PositionModeSetting:
  type: object
  minProperties: 1
  description: A contract's position mode after a change.
  properties:
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    positionMode:
      $ref: '#/AcePositionMode'
      description: The mode now in force.

MarginModeSetting:
  type: object
  minProperties: 1
  description: A contract's margin mode after a change.
  properties:
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    marginMode:
      $ref: '#/AceMarginMode'
      description: The mode now in force.

LeverageSetting:
  type: object
  minProperties: 1
  description: A contract's leverage after a change.
  properties:
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    leverage:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The leverage now in force.
      example: '10.00'

AcePositionMode:
  type: integer
  description: How positions in a contract are held, which decides the sides that its orders take.
  enum: [0, 1]
  x-enum-varnames: [HEDGE, ONE_WAY]
  x-enum-descriptions:
    - Long and short separately. Orders use the `_OPEN` and `_CLOSE` sides.
    - One net position. Orders use `BUY` and `SELL`.

AceMarginMode:
  type: integer
  description: What backs a position.
  enum: [0, 1]
  x-enum-varnames: [ISOLATED, CROSS]
  x-enum-descriptions:
    - Only its own margin.
    - The account's shared balance.

ContractRiskLimits:
  type: object
  description: The risk tiers in force for one contract.
  properties:
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    riskLimits:
      type: array
      items:
        $ref: '#/AppliedRiskLimit'
      description: One entry for each position side.

AppliedRiskLimit:
  type: object
  description: The risk tier in force for one side of a contract.
  properties:
    riskLimitId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The tier's id.
      example: '200000001'
    riskLimitAmount:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The position size at which the tier ends.
      example: '1000000.0'
    maintainMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The fraction of value below which the position is liquidated.
      example: '0.005'
    initialMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The margin needed to open, as a fraction of value.
      example: '0.01'
    isLong:
      type: boolean
      description: True for the long side, false for the short.
