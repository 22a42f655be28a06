DoexMarginMode:
  type: integer
  description: What backs a position. The venue calls this the position mode.
  enum: [0, 1]
  x-enum-varnames: [ISOLATED, CROSS]
  x-enum-descriptions:
    - Only its own margin.
    - The account's shared balance.

DoexMarginSetting:
  type: object
  description: A contract's margin mode.
  properties:
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    isCross:
      type: boolean
      description: True for cross margin, false for isolated.
    switchFlag:
      type: boolean
      description: Whether the mode may be changed now.
      x-name: changeable

DoexMergeMode:
  type: integer
  description: Whether positions on one side of a contract are added together.
  enum: [0, 1]
  x-enum-varnames: [MERGED, SPLIT]
  x-enum-descriptions:
    - One position for each side.
    - Separate positions, each with its own `positionIndex`.

DoexMergeSetting:
  type: object
  description: A contract's merge mode.
  properties:
    symbolId:
      type: string
      description: The contract.
      example: BTC-SWAP-USDT
      x-name: symbol
    mergeMode:
      $ref: '#/DoexMergeMode'
      description: The mode in force.

DoexLeverageSide:
  type: integer
  description: The side that a leverage applies to. Short is 2 here, but 0 on an order.
  enum: [1, 2]
  x-enum-varnames: [LONG, SHORT]
  x-enum-descriptions:
    - Long positions.
    - Short positions.

DoexLeverageSetting:
  type: object
  description: A contract's leverage. The vendor's only example is a placeholder, so the real form is uncertain.
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account. The vendor's page shows it as a bare number.
      example: '1611498967211781634'
    symbol_id:
      type: string
      description: The contract. The venue may really spell it `symbolId`, as in its other replies.
      example: BTC-SWAP-USDT
      x-also-spelled: [symbolId]
      x-name: symbol
    isCross:
      type: boolean
      description: True for cross margin, false for isolated.
    leverage:
      type: integer
      format: int32
      description: The leverage that names no side. The vendor does not say when it applies.
      example: 10
    leverageLong:
      type: integer
      format: int32
      description: The leverage of long positions.
      example: 10
    leverageShort:
      type: integer
      format: int32
      description: The leverage of short positions.
      example: 5
