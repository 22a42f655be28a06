public:
  address: /api/v1/public/ws
  title: Market data
  description: Needs no credentials. One socket carries any number of channels.
  messages:
    connected:
      $ref: 'messages.yaml#/Connected'
    ping:
      $ref: 'messages.yaml#/Ping'
    pong:
      $ref: 'messages.yaml#/Pong'
    subscription:
      $ref: 'messages.yaml#/Subscription'
    subscriptionReply:
      $ref: 'messages.yaml#/SubscriptionReply'
    error:
      $ref: 'messages.yaml#/Error'
    metadata:
      $ref: 'messages.yaml#/Metadata'
    ticker:
      $ref: 'messages.yaml#/Ticker'
    depth:
      $ref: 'messages.yaml#/Depth'
    trades:
      $ref: 'messages.yaml#/Trades'
    klines:
      $ref: 'messages.yaml#/Klines'
    fundingRates:
      $ref: 'messages.yaml#/FundingRates'
    bookTicker:
      $ref: 'messages.yaml#/BookTicker'

private:
  address: /api/v1/private/ws
  title: The account
  messages:
    connected:
      $ref: 'messages.yaml#/Connected'
    ping:
      $ref: 'messages.yaml#/Ping'
    pong:
      $ref: 'messages.yaml#/Pong'
    error:
      $ref: 'messages.yaml#/Error'
    account:
      $ref: 'messages.yaml#/Account'
