EdgexFundingRate:
  type: object
  description: The funding figures of one contract at one minute. Rates are fractions.
  properties:
    contractId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The contract.
      example: '30000001'
    fundingTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The settlement that `fundingRate` belongs to.
      example: '1781251200000'
    fundingTimestamp:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The minute that this record describes.
      example: '1781256600000'
    fundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The rate last settled, per interval.
      example: '0.00004210'
    forecastFundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The estimate for the next settlement; blank in history.
      example: '0.00003875'
    predictedFundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The interest part alone. For the coming rate, read `forecastFundingRate`.
      example: '0.00005000'
    isSettlement:
      type: boolean
      description: Whether funding was paid at this minute.
    settlement:
      type: boolean
      description: How the pushes of V2 spell `isSettlement`.
      x-alias-of: isSettlement
    previousFundingRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The rate of the preceding period.
      example: '0.00004630'
    previousFundingTimestamp:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When that rate was computed.
      example: '1781251140000'
    oraclePrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The oracle price.
      example: '64208.731904417'
    indexPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The index of outside markets.
      example: '64215.2046'
    markPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The mark price. V2 only.
      example: '64208.731904417'
    premiumIndex:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The premium of the book over the index.
      example: '-0.00007012'
    avgPremiumIndex:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The running average of that premium.
      example: '-0.00005344'
    premiumIndexTimestamp:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the premium was sampled.
      example: '1781256600000'
    impactMarginNotional:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The margin of the notional order that the impact prices are measured with.
      example: '100'
    impactAskPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The average price of buying that order.
      example: '64210.7'
    impactBidPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The average price of selling that order.
      example: '64210.4'
    interestRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The interest part, per day.
      example: '0.0003'
    fundingRateIntervalMin:
      $ref: '../../common/scalars.yaml#/CountText'
      description: Minutes between settlements.
      example: '240'
    starkExFundingIndex:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The funding index of layer 2. V1 only.
      example: '64208.731904417'
    fundingIndex:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The funding index of layer 2. V2 only.
      example: '64208.731904417'

EdgexFundingRatePage:
  type: object
  nullable: true
  description: One page of funding records.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: '#/EdgexFundingRate'
      description: The funding records on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.
