# A list travels as one parameter, joined by commas. Times are Unix milliseconds.

AccountId:
  name: accountId
  in: query
  description: The trading account.
  required: true
  x-client: supplies
  schema:
    $ref: '../common/scalars.yaml#/Id'
  example: '712045583104917504'

Identity:
  $ref: '#/AccountId'
  description: The account whose view of the market to give. With it, sign the request like a private one.
  required: false

ContractId:
  name: contractId
  in: query
  description: The contract, by its id in the metadata.
  required: true
  schema:
    $ref: '../common/scalars.yaml#/Id'
  example: '30000001'

DepthLevel:
  name: level
  in: query
  description: How many levels to return on each side.
  required: true
  schema:
    $ref: 'schemas/market.yaml#/DepthLevel'
  example: 15

KlineType:
  name: klineType
  in: query
  description: The length of each candle.
  required: true
  schema:
    $ref: 'schemas/kline.yaml#/KlineType'
  example: HOUR_1

PriceType:
  name: priceType
  in: query
  description: The series to chart; `LAST_PRICE` for trades.
  required: true
  schema:
    $ref: 'schemas/order-terms.yaml#/PriceType'
  example: LAST_PRICE

PageSize:
  name: size
  in: query
  description: The most records to return on one page.
  schema:
    type: integer
    format: int32
    minimum: 1
    maximum: 100
  example: 50

PageToken:
  name: offsetData
  in: query
  description: The `nextPageOffsetData` of the previous page. For the first page leave it out; do not send it empty.
  schema:
    type: string
  example: '080000019EBB2A4E00'

OpenedFrom:
  name: filterBeginKlineTimeInclusive
  in: query
  description: Only candles that open at this time or later.
  x-name: openedFrom
  schema:
    $ref: '../common/scalars.yaml#/MillisText'
  example: '1781170200000'

OpenedBefore:
  name: filterEndKlineTimeExclusive
  in: query
  description: Only candles that open before this time.
  x-name: openedBefore
  schema:
    $ref: '../common/scalars.yaml#/MillisText'
  example: '1781260200000'

SettlementsOnly:
  name: filterSettlementFundingRate
  in: query
  description: If true, only the minutes at which funding was paid.
  x-name: settlementsOnly
  schema:
    type: boolean
  example: true

FundingFrom:
  name: filterBeginTimeInclusive
  in: query
  description: Only records of this time or later.
  x-name: from
  schema:
    $ref: '../common/scalars.yaml#/MillisText'
  example: '1781170200000'

FundingBefore:
  name: filterEndTimeExclusive
  in: query
  description: Only records before this time.
  x-name: before
  schema:
    $ref: '../common/scalars.yaml#/MillisText'
  example: '1781260200000'

OrderIds:
  name: orderIdList
  in: query
  description: The order ids that the venue assigned.
  required: true
  style: form
  explode: false
  x-name: orderIds
  schema:
    type: array
    items:
      $ref: '../common/scalars.yaml#/Id'
    minItems: 1
  example:
    - '712398776415289610'

ClientOrderIds:
  name: clientOrderIdList
  in: query
  description: The client ids that the orders were placed with.
  required: true
  style: form
  explode: false
  x-name: clientOrderIds
  schema:
    type: array
    items:
      type: string
    minItems: 1
  example:
    - grid-7f3a-0042

FillIds:
  name: orderFillTransactionIdList
  in: query
  description: The ids of the fills.
  required: true
  style: form
  explode: false
  x-name: fillIds
  schema:
    type: array
    items:
      $ref: '../common/scalars.yaml#/Id'
    minItems: 1
  example:
    - '712398901237776650'

ContractIds:
  name: contractIdList
  in: query
  description: The contracts to report on.
  required: true
  style: form
  explode: false
  x-name: contractIds
  schema:
    type: array
    items:
      $ref: '../common/scalars.yaml#/Id'
    minItems: 1
  example:
    - '30000001'

CoinIds:
  name: coinIdList
  in: query
  description: The collateral coins to report on; all of them if left out.
  style: form
  explode: false
  x-name: coinIds
  schema:
    type: array
    items:
      $ref: '../common/scalars.yaml#/Id'
  example:
    - '1000'

CoinFilter:
  name: filterCoinIdList
  in: query
  description: Only records with one of these collateral coins.
  style: form
  explode: false
  x-name: coinIds
  schema:
    type: array
    items:
      $ref: '../common/scalars.yaml#/Id'
  example:
    - '1000'

ContractFilter:
  name: filterContractIdList
  in: query
  description: Only records of these contracts.
  style: form
  explode: false
  x-name: contractIds
  schema:
    type: array
    items:
      $ref: '../common/scalars.yaml#/Id'
  example:
    - '30000001'
    - '30000002'

OrderFilter:
  name: filterOrderIdList
  in: query
  description: Only records of these orders.
  style: form
  explode: false
  x-name: orderIds
  schema:
    type: array
    items:
      $ref: '../common/scalars.yaml#/Id'
  example:
    - '712398776415289610'

TypeFilter:
  name: filterTypeList
  in: query
  description: Only orders of these types.
  style: form
  explode: false
  x-name: types
  schema:
    type: array
    items:
      $ref: 'schemas/order-terms.yaml#/EdgexOrderType'
  example:
    - LIMIT
    - STOP_LIMIT

StatusFilter:
  name: filterStatusList
  in: query
  description: Only orders in these states.
  style: form
  explode: false
  x-name: statuses
  schema:
    type: array
    items:
      $ref: 'schemas/order-states.yaml#/OrderStatusFilter'
  example:
    - OPEN
    - FILLED

LiquidationFilter:
  name: filterIsLiquidateList
  in: query
  description: Only records whose `isLiquidate` is one of these values.
  style: form
  explode: false
  x-name: liquidation
  schema:
    type: array
    items:
      type: boolean
  example:
    - false

DeleverageFilter:
  name: filterIsDeleverageList
  in: query
  description: Only records whose `isDeleverage` is one of these values.
  style: form
  explode: false
  x-name: deleverage
  schema:
    type: array
    items:
      type: boolean
  example:
    - false

PositionTpslFilter:
  name: filterIsPositionTpslList
  in: query
  description: Only records whose `isPositionTpsl` is one of these values.
  style: form
  explode: false
  x-name: positionTpsl
  schema:
    type: array
    items:
      type: boolean
  example:
    - false

CreatedFrom:
  name: filterStartCreatedTimeInclusive
  in: query
  description: Only records created at this time or later; 0 sets no bound.
  x-name: createdFrom
  schema:
    $ref: '../common/scalars.yaml#/MillisText'
  example: '1781170200000'

CreatedBefore:
  name: filterEndCreatedTimeExclusive
  in: query
  description: Only records created before this time; 0 sets no bound.
  x-name: createdBefore
  schema:
    $ref: '../common/scalars.yaml#/MillisText'
  example: '1781260200000'

PositionTransactionTypeFilter:
  name: filterTypeList
  in: query
  description: Only changes of these kinds.
  style: form
  explode: false
  x-name: types
  schema:
    type: array
    items:
      $ref: 'schemas/transactions.yaml#/PositionTransactionType'
  example:
    - SETTLE_FUNDING_FEE

CollateralTransactionTypeFilter:
  name: filterTypeList
  in: query
  description: Only changes of these kinds.
  style: form
  explode: false
  x-name: types
  schema:
    type: array
    items:
      $ref: 'schemas/transactions.yaml#/CollateralTransactionType'
  example:
    - POSITION_FUNDING

CloseOnlyFilter:
  name: filterCloseOnly
  in: query
  description: If true, only changes that closed some of a position.
  x-name: closeOnly
  schema:
    type: boolean
  example: false

OpenOnlyFilter:
  name: filterOpenOnly
  in: query
  description: If true, only changes that opened some of a position.
  x-name: openOnly
  schema:
    type: boolean
  example: false

LongFilter:
  name: filterIsLongPosition
  in: query
  description: Only long terms if true, and only short ones if false.
  x-name: isLong
  schema:
    type: boolean
  example: true

CollateralTransactionIds:
  name: collateralTransactionIdList
  in: query
  description: The ids of the entries.
  required: true
  style: form
  explode: false
  x-name: transactionIds
  schema:
    type: array
    items:
      $ref: '../common/scalars.yaml#/Id'
    minItems: 1
  example:
    - '712436777104784394'

CoinId:
  name: coinId
  in: query
  description: The collateral coin.
  required: true
  schema:
    $ref: '../common/scalars.yaml#/Id'
  example: '1000'

TimeTagFilter:
  name: filterTimeTag
  in: query
  description: Only snapshots with this `timeTag`.
  x-name: timeTag
  schema:
    type: integer
    format: int32
    minimum: 0
  example: 1

TakenFrom:
  name: filterStartTimeInclusive
  in: query
  description: Only snapshots of this time or later.
  x-name: takenFrom
  schema:
    $ref: '../common/scalars.yaml#/MillisText'
  example: '1781170200000'

TakenBefore:
  name: filterEndTimeExclusive
  in: query
  description: Only snapshots before this time.
  x-name: takenBefore
  schema:
    $ref: '../common/scalars.yaml#/MillisText'
  example: '1781260200000'
