BalanceFlow:
  type: object
  description: One change of an asset's balance.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of this entry.
      example: '469968264011857920'
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account whose balance changed.
      example: '1611498967211781634'
    token:
      type: string
      description: The asset again. The platform's server sends it, and no vendor documents it.
      example: USDT
    tokenId:
      type: string
      description: The asset.
      example: USDT
    tokenName:
      type: string
      description: The asset's name as shown to people.
      example: USDT
    flowTypeValue:
      type: integer
      format: int32
      description: The number of the type. The vendors' pages contradict themselves on it, so go by `flowType`.
      example: 2
    flowType:
      type: string
      description: >-
        What moved the balance: `TRADE`, `FEE`, `TRANSFER`, `DEPOSIT`, `MAKER_REWARD`, `PNL`, `SETTLEMENT`,
        `LIQUIDATION`, `FUNDING_SETTLEMENT`, `USER_ACCOUNT_TRANSFER`, or one of many more for rewards and OTC trades.
      example: FEE
    flowName:
      type: string
      description: A label for the type, in the language of the request.
      example: Fee
    change:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: What the balance gained; negative if it lost.
      example: '-0.0384'
    total:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The balance afterwards.
      example: '9999.9616'
    created:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was booked, in epoch milliseconds.
      example: '1734662597665'
