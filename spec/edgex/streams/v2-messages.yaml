# The messages whose examples differ on V2.

Subscription:
  $ref: 'messages.yaml#/Subscription'
  examples:
    - name: subscribe
      payload:
        {type: subscribe, channel: depth.30000001.15}

SubscriptionReply:
  $ref: 'messages.yaml#/SubscriptionReply'
  examples:
    - name: subscribed
      payload:
        type: subscribed
        channel: depth.30000001.15
        request: '{"type":"subscribe","channel":"depth.30000001.15"}'

Error:
  $ref: 'messages.yaml#/Error'
  examples:
    - name: unknownContract
      payload:
        type: error
        request: '{"type":"subscribe","channel":"ticker.7"}'
        content: {code: GATEWAY_INVALID_CONTRACT_ID, msg: 'invalid contractId:7'}

Metadata:
  $ref: 'messages.yaml#/Metadata'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: metadata
        content:
          channel: metadata
          dataType: Snapshot
          data:
            - $ref: '../examples/metadata-v2.yaml#/Metadata'

Ticker:
  $ref: 'messages.yaml#/Ticker'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: ticker.30000001
        content:
          channel: ticker.30000001
          dataType: Snapshot
          data:
            - $ref: '../examples/streams.yaml#/TickerV2'

Depth:
  $ref: 'messages.yaml#/Depth'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: depth.30000001.15
        content:
          channel: depth.30000001.15
          dataType: Snapshot
          data:
            - $ref: '../examples/market.yaml#/DepthV2'
    - name: change
      payload:
        type: quote-event
        channel: depth.30000001.15
        content:
          channel: depth.30000001.15
          dataType: changed
          data:
            - $ref: '../examples/streams.yaml#/DepthChangeV2'

Trades:
  $ref: 'messages.yaml#/Trades'
  examples:
    - name: change
      payload:
        type: quote-event
        channel: trades.30000001
        content:
          channel: trades.30000001
          dataType: changed
          data:
            - $ref: '../examples/streams.yaml#/TradeV2'

Klines:
  $ref: 'messages.yaml#/Klines'
  examples:
    - name: change
      payload:
        type: quote-event
        channel: kline.LAST_PRICE.30000001.HOUR_1
        content:
          channel: kline.LAST_PRICE.30000001.HOUR_1
          dataType: changed
          data:
            - $ref: '../examples/market.yaml#/KlineV2'

FundingRates:
  $ref: 'messages.yaml#/FundingRates'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: fundingRate.30000001
        content:
          channel: fundingRate.30000001
          dataType: Snapshot
          data:
            - $ref: '../examples/streams.yaml#/FundingV2'

BookTicker:
  $ref: 'messages.yaml#/BookTicker'
  examples:
    - name: snapshot
      payload:
        type: quote-event
        channel: bookTicker.30000001
        content:
          channel: bookTicker.30000001
          dataType: Snapshot
          data:
            - $ref: '../examples/streams.yaml#/BookTickerV2'

Account:
  $ref: 'messages.yaml#/Account'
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
              - $ref: '../examples/account.yaml#/AccountV2'
            collateral:
              - $ref: '../examples/account.yaml#/Collateral'
            order:
              - $ref: '../examples/orders.yaml#/OpenOrderV2'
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
              - $ref: '../examples/orders.yaml#/FilledOrderV2'
            orderFillTransaction:
              - $ref: '../examples/orders.yaml#/FillV2'
            position:
              - $ref: '../examples/account.yaml#/PositionV2'
            collateral:
              - $ref: '../examples/account.yaml#/Collateral'
