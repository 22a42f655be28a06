# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them spec/target/sandbox/sandbox-control.yaml, which the build writes.
openapi: 3.0.3
info:
  title: Perpwire sandbox control
  version: 0.2.0
  description: |-
    Moves a sandbox's market, reads its ledger and injects faults, for a bot in any language.

    The routes are served on the sandbox's own loopback port, beside the venue's. They need no credentials, spend no
    rate budget and are never struck by a fault. A request is refused if it has an `Origin` header, a `Sec-Fetch-Site`
    other than `none`, or a host other than `127.0.0.1` or `localhost`, so that no web page can use them.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0
servers:
  - url: http://127.0.0.1:{port}
    variables:
      port:
        default: '4010'
        description: The port that the sandbox printed when it started.
security: []
tags:
  - name: control
    description: What a test does in the venue's place.
paths:
  /sandbox/v1/state:
    get:
      operationId: getState
      tags: [control]
      summary: Read the ledger
      description: Gives the venue's own view of the account and the market at one moment.
      responses:
        '200':
          description: The ledger.
          content:
            application/json:
              schema:
                $ref: 'schemas/state.yaml#/SandboxState'
              example:
                time: 1795048761529
                contracts: [{symbol: BTC-SWAP-USDT, price: '65000', status: TRADING}]
                balances: {USDT: '10000000'}
                orders: []
                fills: []
                positions: []
        '403':
          $ref: 'responses.yaml#/FromWebPage'
  /sandbox/v1/price:
    post:
      operationId: setPrice
      tags: [control]
      summary: Move a price
      description: >-
        Moves the last, mark and index price in one jump. Resting orders that it reaches fill, positions below
        maintenance margin are liquidated, and then stops fire. It ends any path that the contract follows.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/PriceChange'
            example: {symbol: BTC-SWAP-USDT, price: '63000'}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/path:
    post:
      operationId: followPath
      tags: [control]
      summary: Follow a list of prices
      description: >-
        The contract takes these prices as the sandbox's clock advances, the first one step from now. It replaces any
        earlier path.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/PricePath'
            example: {symbol: BTC-SWAP-USDT, prices: ['64900', '64750.5'], stepMillis: 1000}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/walk:
    post:
      operationId: followWalk
      tags: [control]
      summary: Follow a random walk
      description: >-
        The contract's price wanders without end as the sandbox's clock advances. One seed and one starting price
        always give the same walk.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/RandomWalk'
            example: {symbol: BTC-SWAP-USDT, seed: 42, maxMove: '0.0002'}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/advance:
    post:
      operationId: advanceClock
      tags: [control]
      summary: Skip time
      description: >-
        Moves the sandbox's clock forward, and answers once everything due by then has happened. A bot must then stamp
        its requests with the sandbox's time.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/ClockAdvance'
            example: {millis: 60000}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/depth:
    post:
      operationId: setDepth
      tags: [control]
      summary: Shape the order book
      description: >-
        Sets what other traders offer on each side, and refills the book. It needs a sandbox that was started with
        matching on.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/DepthShape'
            example: {symbol: BTC-SWAP-USDT, levels: 3, quantity: '10'}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '409':
          $ref: 'responses.yaml#/WrongState'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/book:
    post:
      operationId: setBook
      tags: [control]
      summary: Set the order book
      description: >-
        Sets what other traders offer, and needs matching on. A resting order that the book reaches fills with no more
        than is offered. What the account has taken from a level is offered again only when its quantity changes.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/market.yaml#/BookChange'
            example:
              symbol: BTC-SWAP-USDT
              bids: [{price: '64999.5', quantity: '12'}]
              asks: [{price: '65000.5', quantity: '7'}]
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '409':
          $ref: 'responses.yaml#/WrongState'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/trade:
    post:
      operationId: printTrade
      tags: [control]
      summary: Print a trade
      description: >-
        Moves the last price and leaves the book, and needs matching on. Resting orders on the maker's side with a
        strictly better price share the trade's quantity.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/market.yaml#/PrintedTrade'
            example: {symbol: BTC-SWAP-USDT, price: '64999.5', quantity: '3', takerSide: SELL}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '409':
          $ref: 'responses.yaml#/WrongState'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/mark:
    post:
      operationId: setMarkPrice
      tags: [control]
      summary: Move the mark and index price
      description: >-
        Leaves the book and the last price, and needs matching on. Positions below maintenance margin are liquidated.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/market.yaml#/MarkChange'
            example: {symbol: BTC-SWAP-USDT, mark: '65001.27', index: '65003.9'}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '409':
          $ref: 'responses.yaml#/WrongState'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/funding/announcement:
    post:
      operationId: announceFunding
      tags: [control]
      summary: Announce a funding rate
      description: >-
        Shows a rate as the coming one. Nothing is paid unless funding is recurring.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/market.yaml#/FundingAnnouncement'
            example: {symbol: BTC-SWAP-USDT, rate: '0.0001'}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/funding:
    post:
      operationId: settleFunding
      tags: [control]
      summary: Settle funding
      description: >-
        Longs pay shorts their value at the mark price times the rate.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/FundingSettlement'
            example: {symbol: BTC-SWAP-USDT, rate: '0.0001'}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/balance:
    post:
      operationId: setBalance
      tags: [control]
      summary: Set a balance
      description: >-
        Pays in or takes out what it takes to reach the amount. A position on cross margin that is left below
        maintenance margin is liquidated.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/BalanceChange'
            example: {asset: USDT, amount: '1000'}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/contracts:
    post:
      operationId: addContract
      tags: [control]
      summary: List a contract
      description: >-
        Lists a linear contract that has no past, and gives the name that the venue knows it by.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/NewContract'
            example: {coin: SOL, price: '150', tick: '0.01', lot: '0.1'}
      responses:
        '200':
          description: The contract is listed.
          content:
            application/json:
              schema:
                $ref: 'schemas/state.yaml#/ContractName'
              example: {symbol: SOL-SWAP-USDT}
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '409':
          $ref: 'responses.yaml#/WrongState'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/status:
    post:
      operationId: setStatus
      tags: [control]
      summary: Halt, delist, close or resume a contract
      description: >-
        Orders and positions stay as they are. What a halt has held back happens when it ends.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/StatusChange'
            example: {symbol: BTC-SWAP-USDT, status: HALTED}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '409':
          $ref: 'responses.yaml#/WrongState'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/fill:
    post:
      operationId: fillOrder
      tags: [control]
      summary: Fill an order
      description: >-
        Fills an open order at its own price, without moving the mark price.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/FillRequest'
            example: {orderId: '1858796203149438466', quantity: '4'}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '409':
          $ref: 'responses.yaml#/WrongState'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/faults:
    post:
      operationId: injectFault
      tags: [control]
      summary: Make a call go wrong
      description: >-
        Queues a fault for one call of an operation. Faults for the same operation strike successive calls.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/requests.yaml#/FaultInjection'
            example: {operation: getOrder, fault: dropAfter}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/streams:
    get:
      operationId: getStreams
      tags: [control]
      summary: List the open WebSockets
      description: Lets a test wait until its bot has subscribed.
      responses:
        '200':
          description: The sockets and their subscriptions.
          content:
            application/json:
              schema:
                $ref: 'schemas/streams.yaml#/StreamState'
              example: {connections: 2, subscriptions: [depth.BTC-SWAP-USDT, account]}
        '403':
          $ref: 'responses.yaml#/FromWebPage'
  /sandbox/v1/streams/disruptions:
    post:
      operationId: disruptStreams
      tags: [control]
      summary: Disturb every WebSocket
      description: Strikes the sockets that are open now. Later ones work as usual.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/streams.yaml#/StreamDisruption'
            example: {disruption: drop}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
  /sandbox/v1/streams/faults:
    post:
      operationId: injectStreamFault
      tags: [control]
      summary: Make a frame go wrong
      description: Queues a fault for one frame. Faults for the same kind strike successive frames.
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: 'schemas/streams.yaml#/StreamFaultInjection'
            example: {kind: BOOK, fault: skip}
      responses:
        '200':
          $ref: 'responses.yaml#/Done'
        '400':
          $ref: 'responses.yaml#/BadInput'
        '403':
          $ref: 'responses.yaml#/FromWebPage'
        '415':
          $ref: 'responses.yaml#/NotJson'
