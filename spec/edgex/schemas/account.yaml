EdgexAccount:
  type: object
  nullable: true
  description: A trading account and its settings.
  required: [contractIdToTradeSetting]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The `accountId` of the other private calls.
      example: '712045583104917504'
    userId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The user who owns it.
      example: '712045582979088384'
    ethAddress:
      type: string
      description: The wallet of that user.
    l2Key:
      type: string
      description: Its layer 2 public key, in hex; on V1, the x coordinate of the Stark key.
    l2KeyYCoordinate:
      type: string
      description: The y coordinate of that key, in hex.
    signers:
      type: array
      items:
        type: string
      description: The addresses that may sign for it. V2 only.
    clientAccountId:
      type: string
      description: The name that it was created under.
    isSystemAccount:
      type: boolean
      description: Whether the venue itself runs it.
    defaultTradeSetting:
      $ref: '#/EdgexTradeSetting'
      description: What applies where a contract has no setting of its own.
    contractIdToTradeSetting:
      type: object
      additionalProperties:
        $ref: '#/EdgexTradeSetting'
      description: Settings that override the default, by contract id.
    contractIdToMarginMode:
      type: object
      additionalProperties:
        type: string
      description: Margin modes by contract id, in the codes that `setMarginMode` takes. V2 only.
    maxLeverageLimit:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: A cap on its leverage; 0 if there is none.
      example: '0'
    createOrderPerMinuteLimit:
      type: integer
      format: int32
      description: 'Orders allowed per minute: 0 for the default of the venue, negative for no limit.'
    createOrderDelayMillis:
      type: integer
      format: int32
      description: The delay imposed on its orders, in milliseconds.
    status:
      type: string
      description: Its state; `NORMAL` for a working account.
    isLiquidating:
      type: boolean
      description: Whether it is being liquidated.
    extraType:
      type: string
      description: A label for applications built on the venue; usually empty.
    extraDataJson:
      type: string
      description: JSON text that goes with `extraType`; usually empty.
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record was made.
      example: '1781172394000'
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the record last changed.
      example: '1781240117452'

EdgexAccountPage:
  type: object
  nullable: true
  description: One page of accounts.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: '#/EdgexAccount'
      description: The accounts on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.

EdgexTradeSetting:
  type: object
  description: >-
    Fees and leverage for an account or one of its contracts. A value counts only when its `isSet` flag is true;
    otherwise the default of the account applies, and then that of the contract.
  properties:
    isSetFeeRate:
      type: boolean
      description: Whether the two rates count.
    takerFeeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The taker rate, as a fraction.
      example: '0.0005'
    makerFeeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The maker rate, as a fraction.
      example: '0.0002'
    isSetFeeDiscount:
      type: boolean
      description: Whether the two discounts count.
    takerFeeDiscount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The discount on taker fees.
      example: '0'
    makerFeeDiscount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The discount on maker fees.
      example: '0'
    isSetMaxLeverage:
      type: boolean
      description: Whether `maxLeverage` counts.
    maxLeverage:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The leverage chosen.
      example: '0'

SetLeverageBody:
  type: object
  description: The leverage to trade a contract with.
  required: [accountId, contractId, leverage]
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The trading account.
      x-client: supplies
      example: '712045583104917504'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract, or 0 for the default of the account.
      example: '30000001'
    leverage:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The multiple, such as 10.
      example: '20'

SetMarginModeBody:
  type: object
  description: The margin mode of one contract, and the EIP-712 signature that authorises it. V2 only.
  required:
    - accountId
    - contractId
    - marginMode
    - l2Nonce
    - l2ExpireTime
    - signer
    - l2Signature
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The trading account.
      x-client: supplies
      example: '712045583104917504'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract, which is signed as `assetId`.
      example: '30000001'
    marginMode:
      $ref: '#/EdgexMarginMode'
      description: The mode to switch to.
    l2Nonce:
      $ref: '../../common/scalars.yaml#/CountText'
      description: The signed nonce.
      x-client: supplies
      example: '1940276318'
    l2ExpireTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: 'When the request lapses: 14 days after the next full hour.'
      x-client: supplies
      example: '1782468000000'
    signer:
      type: string
      description: The address of the signer key.
      x-client: supplies
    l2Signature:
      type: string
      description: 'The signature of `SetMarginPreferenceParams`: `r`, `s` and `v` in 130 hex digits.'
      pattern: '^(0x)?[0-9a-fA-F]{128}([0-9a-fA-F]{2})?$'
      x-client: supplies
      x-sensitive: true

EdgexMarginMode:
  type: string
  description: What backs a position. The meaning of the two codes is as other integrators report it.
  enum:
    - '0'
    - '1'
  x-enum-varnames:
    - CROSS
    - ISOLATED
  x-enum-descriptions:
    - All the collateral of the account.
    - Only the margin set aside for it.
