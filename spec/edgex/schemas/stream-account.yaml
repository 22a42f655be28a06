EdgexAccountPush:
  type: object
  description: A push of the private socket.
  required: [type, content]
  properties:
    type:
      type: string
      const: trade-event
      description: The kind of frame.
    content:
      $ref: '#/EdgexAccountEvent'
      description: What is pushed.

EdgexAccountEvent:
  type: object
  description: The state of an account, or a change to it. It has no equity or available amount.
  required: [event, data]
  properties:
    event:
      $ref: '#/EdgexAccountEventType'
      description: What happened.
    version:
      type: integer
      format: int64
      description: A number that rises with each change to the account. It is not known to be free of gaps.
    time:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When it happened, in Unix milliseconds.
    accountId:
      type: integer
      format: int64
      description: Always 0, whatever the account. Ignore it.
    data:
      $ref: '#/EdgexAccountRecords'
      description: The records that changed.

EdgexAccountEventType:
  type: string
  description: Why an account was pushed.
  enum:
    - Snapshot
    - ORDER_UPDATE
    - ACCOUNT_UPDATE
    - DEPOSIT_UPDATE
    - WITHDRAW_UPDATE
    - TRANSFER_IN_UPDATE
    - TRANSFER_OUT_UPDATE
    - FORCE_WITHDRAW_UPDATE
    - FORCE_TRADE_UPDATE
    - FUNDING_SETTLEMENT
    - ORDER_FILL_FEE_INCOME
    - START_LIQUIDATING
    - FINISH_LIQUIDATING
  x-enum-varnames:
    - SNAPSHOT
    - ORDER_UPDATE
    - ACCOUNT_UPDATE
    - DEPOSIT_UPDATE
    - WITHDRAW_UPDATE
    - TRANSFER_IN_UPDATE
    - TRANSFER_OUT_UPDATE
    - FORCE_WITHDRAW_UPDATE
    - FORCE_TRADE_UPDATE
    - FUNDING_SETTLEMENT
    - ORDER_FILL_FEE_INCOME
    - START_LIQUIDATING
    - FINISH_LIQUIDATING
  x-enum-descriptions:
    - The socket has opened. These records replace all that was known.
    - Orders changed or filled.
    - The settings changed.
    - A deposit moved on.
    - A withdrawal moved on.
    - A transfer from another account moved on.
    - A transfer to another account moved on.
    - A withdrawal forced from layer 1 moved on.
    - A trade forced from layer 1 moved on.
    - Funding was paid or received.
    - The account received a share of fees.
    - A liquidation began.
    - A liquidation ended.

EdgexAccountRecords:
  type: object
  description: >-
    Records of an account, each as it now stands. In a change, an empty or absent list means that none changed.
  properties:
    account:
      type: array
      items:
        $ref: '#/EdgexPushedAccount'
      description: The account and its settings.
    collateral:
      type: array
      items:
        $ref: 'assets.yaml#/EdgexCollateral'
      description: Collateral, by coin.
    collateralTransaction:
      type: array
      items:
        $ref: 'transactions.yaml#/EdgexCollateralTransaction'
      description: Movements of collateral.
    position:
      type: array
      items:
        $ref: 'position.yaml#/EdgexPosition'
      description: Positions, by contract.
    positionTransaction:
      type: array
      items:
        $ref: 'transactions.yaml#/EdgexPositionTransaction'
      description: Changes to positions.
    positionTermList:
      type: array
      items:
        $ref: 'account-history.yaml#/EdgexPositionTerm'
      description: The spans from opening a position to closing it. Only a draft of the V2 pages has them.
    order:
      type: array
      items:
        $ref: 'order.yaml#/EdgexOrder'
      description: Orders; in a snapshot, the live ones. A filled order can come twice, first without `collateral`.
    orderFillTransaction:
      type: array
      items:
        $ref: 'fill.yaml#/EdgexFill'
      description: Fills. One can come again as its settlement moves on, so merge them by id.
    deposit:
      type: array
      items:
        type: object
      description: Deposits. No sample shows their fields.
    withdraw:
      type: array
      items:
        type: object
      description: Withdrawals. No sample shows their fields.
    transferIn:
      type: array
      items:
        type: object
      description: Transfers from other accounts. No sample shows their fields.
    transferOut:
      type: array
      items:
        $ref: '#/EdgexTransferOut'
      description: Transfers to other accounts.

EdgexPushedAccount:
  type: object
  description: An account as it is pushed. Unlike in a REST reply, its settings may be left out.
  properties:
    $ref: 'account.yaml#/EdgexAccount/properties'

EdgexTransferOut:
  type: object
  description: A transfer to another account.
  required: [id]
  properties:
    id:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of the transfer.
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account that sends.
    coinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The coin.
      example: '1000'
    amount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The amount.
      example: '25.000000'
    receiverAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account that receives.
    clientTransferId:
      type: string
      description: The id that the sender gave it.
    transferReason:
      type: string
      description: Why it was made, such as `USER_TRANSFER`.
    status:
      type: string
      description: Where it stands, such as `SUCCESS_CENSOR_SUCCESS`.
    receiverTransferInId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The receiver's record of it.
    collateralTransactionId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The movement of collateral that it caused.
    createdTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it was made.
    updatedTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it last changed.
