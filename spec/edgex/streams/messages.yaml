Connected:
  summary: Opens the session.
  payload:
    $ref: '../schemas/stream-control.yaml#/EdgexConnected'
  examples:
    - name: connected
      payload:
        {type: connected, sid: 0b6f7c1e-3d52-4a90-8e17-c4a95d20f6b8}

Ping:
  summary: A heartbeat.
  payload:
    $ref: '../schemas/stream-control.yaml#/EdgexPing'
  examples:
    - name: ping
      payload:
        {type: ping, time: '1781256600000'}

Pong:
  summary: The answer to a heartbeat.
  payload:
    $ref: '../schemas/stream-control.yaml#/EdgexPong'
  examples:
    - name: pong
      payload:
        {type: pong, time: '1781256600000'}

Subscription:
  summary: Starts or ends a channel.
  payload:
    $ref: '../schemas/stream-control.yaml#/EdgexSubscription'
  examples:
    - name: subscribe
      payload:
        {type: subscribe, channel: depth.10000001.15}

SubscriptionReply:
  summary: Acknowledges a request.
  payload:
    $ref: '../schemas/stream-control.yaml#/EdgexSubscriptionReply'
  examples:
    - name: subscribed
      payload:
        type: subscribed
        channel: depth.10000001.15

Error:
  summary: Refuses a request.
  payload:
    $ref: '../schemas/stream-control.yaml#/EdgexStreamError'
  examples:
    - name: unknownContract
      payload:
        type: error
        content: {code: INVALID_CONTRACT_ID, msg: 'invalid contractId:7'}

Metadata:
  summary: The listings.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/EdgexMetadataPush'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: metadata
        content:
          channel: metadata
          dataType: Snapshot
          data:
            - $ref: '../examples/metadata-v1.yaml#/Metadata'

Ticker:
  summary: Tickers.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/EdgexTickerPush'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: ticker.10000001
        content:
          channel: ticker.10000001
          dataType: Snapshot
          data:
            - $ref: '../examples/streams.yaml#/Ticker'

Depth:
  summary: An order book, or changes to it.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/EdgexDepthPush'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: depth.10000001.15
        content:
          channel: depth.10000001.15
          dataType: Snapshot
          data:
            - $ref: '../examples/market.yaml#/Depth'
    - name: change
      payload:
        type: quote-event
        channel: depth.10000001.15
        content:
          channel: depth.10000001.15
          dataType: changed
          data:
            - $ref: '../examples/streams.yaml#/DepthChange'

Trades:
  summary: Trades.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/EdgexTradePush'
  examples:
    - name: change
      payload:
        type: quote-event
        channel: trades.10000001
        content:
          channel: trades.10000001
          dataType: changed
          data:
            - $ref: '../examples/streams.yaml#/Trade'

Klines:
  summary: Candles.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/EdgexKlinePush'
  examples:
    - name: change
      payload:
        type: quote-event
        channel: kline.LAST_PRICE.10000001.HOUR_1
        content:
          channel: kline.LAST_PRICE.10000001.HOUR_1
          dataType: changed
          data:
            - $ref: '../examples/market.yaml#/Kline'

FundingRates:
  summary: Funding figures.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/EdgexFundingRatePush'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: fundingRate.10000001
        content:
          channel: fundingRate.10000001
          dataType: Snapshot
          data:
            - $ref: '../examples/streams.yaml#/Funding'

BookTicker:
  summary: Best bids and asks.
  payload:
    $ref: '../schemas/stream-pushes.yaml#/EdgexBookTickerPush'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: bookTicker.10000001
        content:
          channel: bookTicker.10000001
          dataType: Snapshot
          data:
            - $ref: '../examples/streams.yaml#/BookTicker'

Account:
  summary: The account, or a change to it.
  payload:
    $ref: '../schemas/stream-account.yaml#/EdgexAccountPush'
  examples:
    - name: snapshot
      payload:
        type: trade-event
        content:
          event: Snapshot
          version: 4107
          time: 1781256600125
          accountId: 0
          data:
            account:
              - $ref: '../examples/account.yaml#/Account'
            collateral:
              - $ref: '../examples/account.yaml#/Collateral'
            order:
              - $ref: '../examples/orders.yaml#/OpenOrder'
    - name: fill
      payload:
        type: trade-event
        content:
          event: ORDER_UPDATE
          version: 4108
          time: 1781256600125
          accountId: 0
          data:
            order:
              - $ref: '../examples/orders.yaml#/FilledOrder'
            orderFillTransaction:
              - $ref: '../examples/orders.yaml#/Fill'
            position:
              - $ref: '../examples/account.yaml#/Position'
            collateral:
              - $ref: '../examples/account.yaml#/Collateral'
