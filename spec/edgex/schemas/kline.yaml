EdgexKline:
  type: object
  description: One candle.
  properties:
    klineId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of the candle.
      example: '687194901273804512'
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    contractName:
      type: string
      description: Its name.
    klineType:
      $ref: '#/KlineType'
      description: Its length.
    priceType:
      $ref: 'order-terms.yaml#/ReportedPriceType'
      description: The series that it follows.
    klineTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When it opens.
      example: '1781254800000'
    open:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The first price.
      example: '64105.0'
    high:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The highest price.
      example: '64288.8'
    low:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The lowest price.
      example: '63990.3'
    close:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The last price.
      example: '64210.5'
    trades:
      $ref: '../../common/scalars.yaml#/CountText'
      description: The number of trades.
      example: '1874'
    size:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The volume, in the base coin.
      example: '96.420'
    value:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The volume, in the quote coin.
      example: '6184378.8'
    makerBuySize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The part of `size` that the venue counts as maker buys.
      example: '44.105'
    makerBuyValue:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The part of `value` that the venue counts as maker buys.
      example: '2828894.7'

EdgexKlinePage:
  type: object
  nullable: true
  description: One page of candles.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: '#/EdgexKline'
      description: The candles on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.

KlineType:
  type: string
  description: The length of a candle.
  enum:
    - MINUTE_1
    - MINUTE_5
    - MINUTE_15
    - MINUTE_30
    - HOUR_1
    - HOUR_2
    - HOUR_4
    - HOUR_6
    - HOUR_8
    - HOUR_12
    - DAY_1
    - WEEK_1
    - MONTH_1
  x-enum-varnames:
    - MINUTE_1
    - MINUTE_5
    - MINUTE_15
    - MINUTE_30
    - HOUR_1
    - HOUR_2
    - HOUR_4
    - HOUR_6
    - HOUR_8
    - HOUR_12
    - DAY_1
    - WEEK_1
    - MONTH_1
  x-enum-descriptions:
    - '1 minute.'
    - '5 minutes.'
    - '15 minutes.'
    - '30 minutes.'
    - '1 hour.'
    - '2 hours.'
    - '4 hours.'
    - '6 hours.'
    - '8 hours.'
    - '12 hours.'
    - '1 day.'
    - '1 week.'
    - '1 month.'

EdgexContractKlines:
  type: object
  description: The candles of one contract among several.
  properties:
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    klineList:
      type: array
      items:
        $ref: '#/EdgexKline'
      description: Its candles.
