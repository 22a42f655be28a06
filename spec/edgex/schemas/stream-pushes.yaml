EdgexMetadataPush:
  $ref: '../streams/envelopes.yaml#/Push'
  description: A push of the listings.
  properties:
    channel:
      type: string
      pattern: '^metadata$'
      description: The channel.
    content:
      $ref: '#/EdgexMetadataContent'
      description: What is pushed.

EdgexMetadataContent:
  $ref: '../streams/envelopes.yaml#/Content'
  description: The content of a push of the listings.
  properties:
    data:
      type: array
      items:
        $ref: 'metadata.yaml#/EdgexMetadata'
      description: 'The listings, as the only item. On V2 their `global` is out of date: never sign with it.'

EdgexTickerPush:
  $ref: '../streams/envelopes.yaml#/Push'
  description: A push of tickers.
  properties:
    channel:
      type: string
      pattern: '^ticker\.'
      description: The channel.
    content:
      $ref: '#/EdgexTickerContent'
      description: What is pushed.

EdgexTickerContent:
  $ref: '../streams/envelopes.yaml#/Content'
  description: The content of a push of tickers.
  properties:
    data:
      type: array
      items:
        $ref: 'market.yaml#/EdgexTicker'
      description: One ticker for each contract.

EdgexDepthPush:
  $ref: '../streams/envelopes.yaml#/Push'
  description: A push of an order book.
  properties:
    channel:
      type: string
      pattern: '^depth\.'
      description: The channel.
    content:
      $ref: '#/EdgexDepthContent'
      description: What is pushed.

EdgexDepthContent:
  $ref: '../streams/envelopes.yaml#/Content'
  description: The content of a push of an order book.
  properties:
    data:
      type: array
      items:
        $ref: 'market.yaml#/EdgexDepth'
      description: The book, or the levels that changed, each with its new size. A size of zero removes its level.

EdgexTradePush:
  $ref: '../streams/envelopes.yaml#/Push'
  description: A push of trades.
  properties:
    channel:
      type: string
      pattern: '^trades\.'
      description: The channel.
    content:
      $ref: '#/EdgexTradeContent'
      description: What is pushed.

EdgexTradeContent:
  $ref: '../streams/envelopes.yaml#/Content'
  description: The content of a push of trades.
  properties:
    data:
      type: array
      items:
        $ref: 'stream-market.yaml#/EdgexTrade'
      description: 'The trades: newest first in a snapshot, and oldest first in a change.'

EdgexKlinePush:
  $ref: '../streams/envelopes.yaml#/Push'
  description: A push of candles.
  properties:
    channel:
      type: string
      pattern: '^kline\.'
      description: The channel.
    content:
      $ref: '#/EdgexKlineContent'
      description: What is pushed.

EdgexKlineContent:
  $ref: '../streams/envelopes.yaml#/Content'
  description: The content of a push of candles.
  properties:
    data:
      type: array
      items:
        $ref: 'kline.yaml#/EdgexKline'
      description: The candles, newest first.

EdgexFundingRatePush:
  $ref: '../streams/envelopes.yaml#/Push'
  description: A push of funding figures.
  properties:
    channel:
      type: string
      pattern: '^fundingRate\.'
      description: The channel.
    content:
      $ref: '#/EdgexFundingRateContent'
      description: What is pushed.

EdgexFundingRateContent:
  $ref: '../streams/envelopes.yaml#/Content'
  description: The content of a push of funding figures.
  properties:
    data:
      type: array
      items:
        $ref: 'funding.yaml#/EdgexFundingRate'
      description: One record for each contract. It lacks `forecastFundingRate`.

EdgexBookTickerPush:
  $ref: '../streams/envelopes.yaml#/Push'
  description: A push of best bids and asks.
  properties:
    channel:
      type: string
      pattern: '^bookTicker\.'
      description: The channel.
    content:
      $ref: '#/EdgexBookTickerContent'
      description: What is pushed.

EdgexBookTickerContent:
  $ref: '../streams/envelopes.yaml#/Content'
  description: The content of a push of best bids and asks.
  properties:
    data:
      type: array
      items:
        $ref: 'stream-market.yaml#/EdgexBookTicker'
      description: One record for each contract.
