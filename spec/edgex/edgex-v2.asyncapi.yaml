# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/asyncapi/edgex-v2.yaml.
asyncapi: '3.0.0'
info:
  title: edgeX V2 streams
  version: '0.2.0'
  description: |-
    The WebSocket streams of edgeX as it runs today. Their paths begin with `/api/v1`, as on V1.

    Operations are named from the client's side. Frames are JSON text, told apart by `type`. Messages can hold fields
    and enum values that are not listed here. This description is not published by edgeX, and has not been tried on a
    live venue.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
defaultContentType: application/json
servers:
  mainnet:
    host: edgex-quote-prod-v2.edgex.exchange
    protocol: wss
    description: Mainnet; there is no public testnet
channels:
  $ref: streams/channels.yaml
  public:
    description: |-
      Needs no credentials. One socket carries any number of channels.

      The handshake may be signed like the private one, with this path. The venue then sends the book on which that
      account trades, which may differ from the anonymous one.
    bindings:
      ws:
        method: GET
        query:
          $ref: 'streams/handshakes.yaml#/QueryV2'
          required: null
        headers:
          $ref: 'streams/handshakes.yaml#/HeadersV2'
          required: null
    messages:
      subscription:
        $ref: 'streams/v2-messages.yaml#/Subscription'
      subscriptionReply:
        $ref: 'streams/v2-messages.yaml#/SubscriptionReply'
      error:
        $ref: 'streams/v2-messages.yaml#/Error'
      metadata:
        $ref: 'streams/v2-messages.yaml#/Metadata'
      ticker:
        $ref: 'streams/v2-messages.yaml#/Ticker'
      depth:
        $ref: 'streams/v2-messages.yaml#/Depth'
      trades:
        $ref: 'streams/v2-messages.yaml#/Trades'
      klines:
        $ref: 'streams/v2-messages.yaml#/Klines'
      fundingRates:
        $ref: 'streams/v2-messages.yaml#/FundingRates'
      bookTicker:
        $ref: 'streams/v2-messages.yaml#/BookTicker'
  private:
    description: |-
      The handshake is a signed GET with the headers of a REST call. Its payload is the query, with `accountId` before
      `timestamp`. Bad credentials fail it with HTTP 400 or 401. Nothing needs subscribing.

      A browser, which cannot set headers, may offer them as a subprotocol: their JSON, in base64 without padding.
    bindings:
      ws:
        method: GET
        query:
          $ref: 'streams/handshakes.yaml#/QueryV2'
        headers:
          $ref: 'streams/handshakes.yaml#/HeadersV2'
    messages:
      error:
        $ref: 'streams/v2-messages.yaml#/Error'
      account:
        $ref: 'streams/v2-messages.yaml#/Account'
operations:
  $ref: streams/operations.yaml
  receiveConnected:
    x-evidence: captured
  receiveHeartbeat:
    description: The venue pings every 10 seconds, and answers the pings of a client.
    x-evidence: captured
  subscribe:
    x-evidence: captured
  receiveReply:
    description: Both repeat the text of the request. An error leaves the socket open.
    x-evidence: captured
  receiveTickers:
    description: >-
      The channels `ticker.{contractId}`, `ticker.all`, and `ticker.all.1s`, which repeats every contract each second
      in about 110 KB. On the first, only the snapshot has the best bid and ask.
    x-evidence: captured
  receiveDepth:
    description: >-
      The channel `depth.{contractId}.{level}`, where the level is 15 or 200. A snapshot replaces the book. The
      `startVersion` of a change equals the `endVersion` before it; after any other, subscribe afresh. The venue
      removes the levels that leave the window and sends those that enter it. A change can be empty, and has no time
      or checksum.
    x-evidence: captured
  receiveTrades:
    description: >-
      The channel `trades.{contractId}`. Its snapshot replays 30 trades, so drop repeats by `ticketId` after a
      reconnect.
    x-evidence: captured
  receiveKlines:
    x-evidence: captured
  receiveFundingRates:
    x-evidence: captured
  receiveBookTickers:
    description: >-
      The channels `bookTicker.all` and `bookTicker.all.1s`. There is also `bookTicker.{contractId}`, but it sends a
      snapshot and nothing more.
    x-evidence: captured
components:
  securitySchemes:
    signedHandshake:
      $ref: 'streams/handshakes.yaml#/Scheme'
      name: X-edgeX-Signature
