ContractSummary:
  type: object
  description: A contract's prices, funding and past 24 hours.
  properties:
    symbol:
      type: string
      description: The contract. A row that the server failed to fill has its `symbolName` here, and no figures.
      example: BTC-SWAP-USDT
    symbolName:
      type: string
      description: The name shown to people.
    baseToken:
      type: string
      description: The contract itself, not the coin.
    quoteToken:
      type: string
      description: The margin asset, which on an inverse contract is not the asset of its prices.
    lastPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price of the latest trade.
      example: '64000.5'
    baseVolume:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts traded in the period.
      example: '21867183'
    quoteVolume:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The value traded in the period.
      example: '139512627.54'
    bid:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best bid.
      example: '64000.4'
    ask:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best ask.
      example: '64000.6'
    high:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The period's highest price.
      example: '64480'
    low:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The period's lowest price.
      example: '63120.7'
    productType:
      type: string
      description: The kind of product.
      example: futures
    openInterest:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The contracts held open.
      example: '2379735'
    indexPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The current value of its index.
      example: '64002.17'
    index:
      type: string
      description: The name of its index.
      example: BTCUSDT
    indexBaseToken:
      type: string
      description: The currency that the index is stated in.
    startTs:
      $ref: '../../common/scalars.yaml#/SecondsText'
      description: The start of the period, in epoch seconds.
    endTs:
      $ref: '../../common/scalars.yaml#/SecondsText'
      description: The end of the period, in epoch seconds.
      example: '1598875483'
    fundingRate:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The rate settled last, as a fraction.
      example: '0.000038'
    nextFundingRate:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The rate to be settled next, as a fraction.
      example: '0.000088'
    nextFundingRateTs:
      type: integer
      format: int64
      description: When the next rate is settled, in epoch seconds. If it is 0, both rates are placeholders.
      example: 1734681600

DailyTicker:
  type: object
  description: A contract's past 24 hours.
  properties:
    time:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the figures were taken, in epoch milliseconds.
    symbol:
      type: string
      description: The contract. In the list of all it is the `symbolName` of `getBrokerInfo`, which can differ.
      example: BTC-SWAP-USDT
    bestBidPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best bid. Sent only if one symbol was asked for.
      example: '64000.4'
    bestAskPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best ask. Sent only if one symbol was asked for.
      example: '64000.6'
    lastPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price of the latest trade.
      example: '64000.5'
    openPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The period's first price.
      example: '63350.2'
    highPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The period's highest price.
      example: '64480'
    lowPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The period's lowest price.
      example: '63120.7'
    volume:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The contracts traded.
      example: '21867183'
    quoteVolume:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The value traded.
      example: '139512627.54'
    openInterest:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The contracts held open. Not every venue sends it.
      example: '2379735'

PriceTicker:
  type: object
  description: A contract's latest price.
  properties:
    symbol:
      type: string
      description: The contract. In the list of all it is the `symbolName` of `getBrokerInfo`, which can differ.
      example: BTC-SWAP-USDT
    price:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price of the latest trade.
      example: '64000.5'

BookTicker:
  type: object
  description: The top of a contract's order book.
  properties:
    symbol:
      type: string
      description: The contract. In the list of all it is the `symbolName` of `getBrokerInfo`, which can differ.
      example: BTC-SWAP-USDT
    bidPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best bid.
      example: '64000.4'
    bidQty:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The contracts at the best bid.
      example: '1250'
    askPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The best ask.
      example: '64000.6'
    askQty:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The contracts at the best ask.
      example: '830'
    time:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When the book was so, in epoch milliseconds.
