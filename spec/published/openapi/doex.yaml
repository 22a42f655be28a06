# Generated from the sources in Perpwire's spec folder. Edit those, not this.
openapi: "3.0.3"
info:
  title: "DOEX perpetual futures"
  version: "0.2.0"
  description: "The `/exapi` contract API of DOEX, a descendant of the BHEX platform.\
    \ Some calls name their parameters in\nsnake_case and others in camelCase. This\
    \ description is unofficial, and has not been tried on a live venue. What\nit\
    \ says of the platform's server comes from BHEX's, and is likely but not proven\
    \ here.\n\nDecimals and ids are strings: never pass them through a binary float.\
    \ Quantities count contracts. Replies can hold\nfields and enum values that are\
    \ not listed here."
  license:
    name: "Apache-2.0"
    url: "https://www.apache.org/licenses/LICENSE-2.0"
servers:
- url: "https://exapi.doex.com"
  description: "DOEX."
tags:
- name: "market"
  description: "Listings, prices and funding. No key is needed."
- name: "orders"
  description: "Placing, finding and cancelling orders, and their fills."
- name: "account"
  description: "Balances, positions, margin and trading settings."
security:
- apiKey: []
  timestamp: []
  signature: []
paths:
  /exapi/v1/brokerInfo:
    get:
      operationId: "getBrokerInfo"
      tags:
      - "market"
      summary: "Get the contracts, trading rules and rate limits"
      description: "Gives each contract's steps, minimums, size and risk tiers, and\
        \ the request budgets. DOEX documents no time call, so read its clock from\
        \ `serverTime` here."
      x-request-name: "DoexGetBrokerInfoRequest"
      x-weight: 0
      x-read-only: true
      x-evidence: "vendor-doc"
      security: []
      responses:
        "200":
          description: "The listings and limits."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrokerInfo"
              example:
                timezone: "UTC"
                serverTime: "1734662555665"
                brokerFilters: []
                rateLimits:
                - rateLimitType: "REQUEST_WEIGHT"
                  interval: "MINUTE"
                  intervalUnit: 1
                  limit: 600
                - rateLimitType: "ORDERS"
                  interval: "SECOND"
                  intervalUnit: 30
                  limit: 30
                contracts:
                - symbol: "BTC-SWAP-USDT"
                  symbolName: "BTC-SWAP-USDT"
                  exchangeId: "301"
                  status: "TRADING"
                  baseAsset: "BTC-SWAP-USDT"
                  baseAssetPrecision: "1"
                  quoteAsset: "USDT"
                  quoteAssetPrecision: "0.1"
                  icebergAllowed: false
                  inverse: false
                  index: "BTCUSDT"
                  marginToken: "USDT"
                  marginPrecision: "0.0001"
                  contractMultiplier: "0.0001"
                  underlying: "BTC"
                  filters:
                  - filterType: "PRICE_FILTER"
                    minPrice: "0.1"
                    maxPrice: "100000.00000000"
                    tickSize: "0.1"
                  - filterType: "LOT_SIZE"
                    minQty: "1"
                    maxQty: "100000.00000000"
                    stepSize: "1"
                  - filterType: "MIN_NOTIONAL"
                    minNotional: "1"
                  riskLimits:
                  - riskLimitId: "200000001"
                    quantity: "1000000.0"
                    initialMargin: "0.01"
                    maintMargin: "0.005"
                - symbol: "ETH-SWAP-USDT"
                  symbolName: "ETH-SWAP-USDT"
                  exchangeId: "301"
                  status: "TRADING"
                  baseAsset: "ETH-SWAP-USDT"
                  baseAssetPrecision: "1"
                  quoteAsset: "USDT"
                  quoteAssetPrecision: "0.01"
                  icebergAllowed: false
                  inverse: false
                  index: "ETHUSDT"
                  marginToken: "USDT"
                  marginPrecision: "0.0001"
                  contractMultiplier: "0.01"
                  underlying: "ETH"
                  filters:
                  - filterType: "PRICE_FILTER"
                    minPrice: "0.01"
                    maxPrice: "100000.00000000"
                    tickSize: "0.01"
                  - filterType: "LOT_SIZE"
                    minQty: "1"
                    maxQty: "100000.00000000"
                    stepSize: "1"
                  - filterType: "MIN_NOTIONAL"
                    minNotional: "1"
                  riskLimits:
                  - riskLimitId: "200000011"
                    quantity: "1000000.0"
                    initialMargin: "0.01"
                    maintMargin: "0.005"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
  /exapi/quote/v1/contract/index:
    get:
      operationId: "getIndex"
      tags:
      - "market"
      summary: "Get index prices"
      description: "Gives each index and its estimated delivery price. A contract's\
        \ `index` field in `getBrokerInfo` names the one that it follows."
      x-weight: 0
      x-read-only: true
      x-evidence: "vendor-doc"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        description: "The index, as a contract's `index` field names it; not the contract's\
          \ own name. All indices if left out."
        schema:
          type: "string"
          example: "BTCUSDT"
      responses:
        "200":
          description: "Prices by index name."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/IndexPrices"
              example:
                index:
                  BTCUSDT: "64002.17"
                edp:
                  BTCUSDT: "63996.84"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /exapi/quote/v1/contract/depth:
    get:
      operationId: "getDepth"
      tags:
      - "market"
      summary: "Get an order book"
      description: "Gives the best levels of each side. Ask for at most 100: the vendor\
        \ prices larger books, but also names 100 as the maximum."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "limit"
        in: "query"
        description: "The most levels per side. The default and the documented maximum\
          \ are 100; Batonex has served 200."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          example: 5
      responses:
        "200":
          description: "The book."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Depth"
              example:
                time: 1734662555665
                bids:
                - - "64000.4"
                  - "1250"
                - - "64000.1"
                  - "3400"
                - - "63999.5"
                  - "910"
                asks:
                - - "64000.6"
                  - "830"
                - - "64001"
                  - "2760"
                - - "64001.8"
                  - "5120"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /exapi/quote/v1/contract/trades:
    get:
      operationId: "listTrades"
      tags:
      - "market"
      summary: "List a contract's latest trades"
      description: "Gives at most 60 trades, and has no cursor.\n\nDOEX's page says\
        \ that `isBuyerMaker` marks a sale. On the platform that it derives from,\
        \ the flag means that the\ntaker bought; that is likely here too, but unconfirmed."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "limit"
        in: "query"
        description: "The most trades to return. About 60 come at most, however many\
          \ are asked for."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 1000
          example: 60
      responses:
        "200":
          description: "The trades, oldest first."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/PublicTrade"
              example:
              - price: "64000.4"
                qty: "35"
                time: 1734662554215
                isBuyerMaker: false
              - price: "64000.5"
                qty: "120"
                time: 1734662555455
                isBuyerMaker: true
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /exapi/quote/v1/contract/klines:
    get:
      operationId: "listKlines"
      tags:
      - "market"
      summary: "List candles"
      description: "Gives the last `limit` candles up to `endTime`, oldest first.\
        \ If the range holds more, the earliest are left out,\nso page backwards by\
        \ lowering `endTime`.\n\nThe range parameters come from the platform's server\
        \ and DOEX's general page. Its contract page lists only the\nintervals `1m`,\
        \ `5m`, `15m`, `30m`, `1h`, `1d`, `1w` and `1M`."
      x-request-name: "DoexListKlinesRequest"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      x-paging:
        style: "time"
        size: "limit"
        maxSize: 1000
        cursor: "endTime"
        key: "openTime"
        floor: "startTime"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "interval"
        in: "query"
        required: true
        description: "The time that each candle covers."
        schema:
          $ref: "#/components/schemas/KlineInterval"
        example: "1m"
      - name: "startTime"
        in: "query"
        description: "The earliest open time, in epoch milliseconds. Ignored unless\
          \ `endTime` is sent too."
        schema:
          type: "integer"
          format: "int64"
          example: 1734662460000
          minimum: 0
      - name: "endTime"
        in: "query"
        description: "The latest open time, in epoch milliseconds. Now if left out."
        schema:
          type: "integer"
          format: "int64"
          example: 1734662579999
          minimum: 0
      - name: "to"
        in: "query"
        deprecated: true
        description: "Documented as the end time, but unknown to the platform's server;\
          \ use `endTime`."
        schema:
          type: "integer"
          format: "int64"
          example: 1734662579999
          minimum: 0
      - name: "limit"
        in: "query"
        description: "The most candles to return; 1000 if left out."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 1000
          example: 2
      responses:
        "200":
          description: "The candles, oldest first."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/Kline"
              example:
              - - 1734662460000
                - "63990.5"
                - "64012.3"
                - "63985.1"
                - "64003.2"
                - "18420"
                - 0
                - "117884.21"
                - 37
                - "9650"
                - "61760.74"
              - - 1734662520000
                - "64003.2"
                - "64008.9"
                - "63998.4"
                - "64000.5"
                - "7315"
                - 0
                - "46818.19"
                - 14
                - "3120"
                - "19969.31"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
  /exapi/contract/v1/order:
    post:
      operationId: "placeOrder"
      tags:
      - "orders"
      summary: "Place an order"
      description: "For a market order, send `type=LIMIT` and `price_type=MARKET_PRICE`\
        \ without a price.\n\nDo not take fills from this reply: the vendor's own\
        \ example is `FILLED` with nothing executed. Ask `getOrder`.\n\nIf the reply\
        \ is lost or leaves the outcome unknown, call `getOrder` with the same client\
        \ order id. Never send the\norder again under a new id."
      x-method: "place"
      x-request-name: "DoexPlaceOrderRequest"
      x-weight: 1
      x-spends-order: true
      x-read-only: false
      x-evidence: "vendor-doc"
      parameters:
      - name: "symbol_id"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      - name: "side"
        in: "query"
        required: true
        description: "Whether to buy or sell, and whether that opens or closes a position."
        schema:
          $ref: "#/components/schemas/HedgeSide"
        example: "BUY_OPEN"
      - name: "is_long"
        in: "query"
        required: true
        x-name: "positionSide"
        description: "The position acted on: long for `BUY_OPEN` and `SELL_CLOSE`,\
          \ short for `SELL_OPEN` and `BUY_CLOSE`."
        schema:
          $ref: "#/components/schemas/DoexPositionSide"
        example: 1
      - name: "type"
        in: "query"
        required: true
        x-name: "orderType"
        description: "Always `LIMIT`, for a market order too."
        schema:
          $ref: "#/components/schemas/DoexOrderKind"
        example: "LIMIT"
      - name: "quantity"
        in: "query"
        required: true
        description: "The number of contracts, for a market order too. A multiple\
          \ of the contract's `stepSize`."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10"
      - name: "price"
        in: "query"
        description: "The limit price, a multiple of the contract's `tickSize`. Needed\
          \ with the price type `INPUT`; otherwise leave it out."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
      - name: "price_type"
        in: "query"
        description: "Where the price comes from; `INPUT` if left out."
        schema:
          $ref: "#/components/schemas/DoexPriceType"
        example: "INPUT"
      - name: "leverage"
        in: "query"
        description: "The leverage to open with. Needed for `BUY_OPEN` and `SELL_OPEN`,\
          \ and not for closing."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "5"
      - name: "time_in_force"
        in: "query"
        description: "How long the order stays open; `GTC` if left out."
        schema:
          $ref: "#/components/schemas/DoexTimeInForce"
        example: "GTC"
      - name: "position_index"
        in: "query"
        description: "Needed to close a position in split mode: its `positionIndex`\
          \ from `listPositions`. Otherwise leave it out or send 0."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
      - name: "client_order_id"
        in: "query"
        required: true
        x-client: "defaults"
        x-client-note: "A unique id is generated if you leave it out."
        description: "Your own id for the order, and the only way to find it if the\
          \ reply is lost. A repeat is refused with -1141.\n\nUp to 64 letters, digits,\
          \ `_` and `-` are safe. It must not contain the word `signature`, which\
          \ breaks signing."
        schema:
          type: "string"
          minLength: 1
          maxLength: 255
          example: "bot-20241220-0001"
      - name: "recvWindow"
        in: "query"
        description: "For how many milliseconds after its `timestamp` the order may\
          \ be accepted; 5000 if left out."
        schema:
          type: "integer"
          format: "int64"
          minimum: 1
          example: 5000
      responses:
        "200":
          description: "The order as accepted."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoexOrder"
              example:
                orderId: "469961015902208000"
                clientOrderId: "bot-20241220-0001"
                accountId: "1611498967211781634"
                exchangeId: "301"
                symbolId: "BTC-SWAP-USDT"
                symbolName: "BTC-SWAP-USDT"
                baseTokenId: "BTC-SWAP-USDT"
                baseTokenName: "BTC-SWAP-USDT"
                quoteTokenId: "USDT"
                quoteTokenName: "USDT"
                time: "1734662555665"
                updateTime: "1734662555665"
                side: "BUY_OPEN"
                isClose: false
                type: "LIMIT"
                priceType: "INPUT"
                timeInForce: "GTC"
                status: "NEW"
                price: "64000.5"
                leverage: "5"
                origQty: "10"
                executedQty: "0"
                noExecutedQty: "10"
                amount: "640005"
                executedAmount: "0"
                avgPrice: "0"
                margin: "12.8001"
                fees: []
                closePnl: "0"
                isLiquidationOrder: false
                liquidationType: "NO_LIQ"
                liquidationPrice: "0"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/getOrder:
    get:
      operationId: "getOrder"
      tags:
      - "orders"
      summary: "Look up an order"
      description: "Finds an open or finished order by either of its ids. Code -2013\
        \ says that it was not found, which may not last if its placement is still\
        \ under way. For a STOP order the same can come as HTTP 200 with an `orderId`\
        \ of 0."
      x-method: "get"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "orderType"
        in: "query"
        required: true
        description: "Which set of orders to look in. Market and post-only orders\
          \ are under `LIMIT`."
        schema:
          $ref: "#/components/schemas/OrderKind"
        example: "LIMIT"
      - name: "orderId"
        in: "query"
        description: "The venue's id for the order. Send this or `clientOrderId`."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
      - name: "clientOrderId"
        in: "query"
        description: "The id that the order was placed with. Send this or `orderId`."
        schema:
          type: "string"
          example: "bot-20241220-0001"
      responses:
        "200":
          description: "The order."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrokerOrder"
              example:
                orderId: "469961015902208000"
                clientOrderId: "bot-20241220-0001"
                symbol: "BTC-SWAP-USDT"
                time: "1734662555665"
                updateTime: "1734662555665"
                side: "BUY_OPEN"
                orderType: "LIMIT"
                priceType: "INPUT"
                timeInForce: "GTC"
                status: "NEW"
                price: "64000.5"
                leverage: "5"
                origQty: "10"
                executedQty: "0"
                avgPrice: "0"
                marginLocked: "12.8769"
                fees: []
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/order/cancel:
    delete:
      operationId: "cancelOrder"
      tags:
      - "orders"
      summary: "Cancel an order"
      description: "Cancels by either id. Check the reply's `status`: the order may\
        \ not be `CANCELED` yet. Code -1139 says that it had already finished, and\
        \ -1142 that it was already cancelled."
      x-method: "cancel"
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-doc"
      parameters:
      - name: "orderType"
        in: "query"
        required: true
        description: "Which set of orders to look in. Market and post-only orders\
          \ are under `LIMIT`."
        schema:
          $ref: "#/components/schemas/OrderKind"
        example: "LIMIT"
      - name: "orderId"
        in: "query"
        description: "The venue's id for the order. Send this or `clientOrderId`."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
      - name: "clientOrderId"
        in: "query"
        description: "The id that the order was placed with. Send this or `orderId`."
        schema:
          type: "string"
          example: "bot-20241220-0001"
      responses:
        "200":
          description: "The order after the request."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BrokerOrder"
              example:
                orderId: "469961015902208000"
                clientOrderId: "bot-20241220-0001"
                symbol: "BTC-SWAP-USDT"
                time: "1734662555665"
                updateTime: "1734662597665"
                side: "BUY_OPEN"
                orderType: "LIMIT"
                priceType: "INPUT"
                timeInForce: "GTC"
                status: "CANCELED"
                price: "64000.5"
                leverage: "5"
                origQty: "10"
                executedQty: "0"
                avgPrice: "0"
                marginLocked: "0"
                fees: []
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/order/open_orders:
    get:
      operationId: "listOpenOrders"
      tags:
      - "orders"
      summary: "List open orders"
      description: "There is no cursor, so a full page may be cut short. Ask by contract\
        \ to see more."
      x-method: "listOpen"
      x-request-name: "DoexListOpenOrdersRequest"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      x-paging:
        style: "capped"
        size: "limit"
        maxSize: 100
      parameters:
      - name: "symbol_id"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      - name: "type"
        in: "query"
        x-name: "orderType"
        description: "Which set of orders to list. The default is unpublished."
        schema:
          $ref: "#/components/schemas/OrderKind"
        example: "LIMIT"
      - name: "limit"
        in: "query"
        description: "The most orders to return. The default and the real maximum\
          \ are unpublished; 100 is what order history allows."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          example: 100
      responses:
        "200":
          description: "The open orders."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/DoexOrder"
              example:
              - orderId: "469961015902208000"
                clientOrderId: "bot-20241220-0001"
                accountId: "1611498967211781634"
                exchangeId: "301"
                symbolId: "BTC-SWAP-USDT"
                symbolName: "BTC-SWAP-USDT"
                baseTokenId: "BTC-SWAP-USDT"
                baseTokenName: "BTC-SWAP-USDT"
                quoteTokenId: "USDT"
                quoteTokenName: "USDT"
                time: "1734662555665"
                updateTime: "1734662555665"
                side: "BUY_OPEN"
                isClose: false
                type: "LIMIT"
                priceType: "INPUT"
                timeInForce: "GTC"
                status: "NEW"
                price: "64000.5"
                leverage: "5"
                origQty: "10"
                executedQty: "0"
                noExecutedQty: "10"
                amount: "640005"
                executedAmount: "0"
                avgPrice: "0"
                margin: "12.8001"
                fees: []
                closePnl: "0"
                isLiquidationOrder: false
                liquidationType: "NO_LIQ"
                liquidationPrice: "0"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/historyOrders:
    get:
      operationId: "listOrderHistory"
      tags:
      - "orders"
      summary: "List finished orders"
      description: "Gives the latest filled and cancelled orders of one kind. The\
        \ vendor's revision of 21 January 2025 dropped the `orderId` cursor, so orders\
        \ beyond the first page may be out of reach."
      x-method: "listHistory"
      x-request-name: "DoexListOrderHistoryRequest"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      x-paging:
        style: "id"
        size: "limit"
        maxSize: 100
        cursor: "orderId"
        key: "orderId"
        cursorMayBeIgnored: true
      parameters:
      - name: "orderType"
        in: "query"
        required: true
        description: "Which set of orders to look in. Market and post-only orders\
          \ are under `LIMIT`."
        schema:
          $ref: "#/components/schemas/OrderKind"
        example: "LIMIT"
      - name: "symbolId"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "side"
        in: "query"
        description: "Only orders in this direction. That it takes the same values\
          \ as placement is unconfirmed."
        schema:
          $ref: "#/components/schemas/HedgeSide"
        example: "BUY_OPEN"
      - name: "symbol"
        in: "query"
        deprecated: true
        description: "The contract, as the vendor's earlier revision named it; use\
          \ `symbolId`."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "orderId"
        in: "query"
        deprecated: true
        description: "Only orders with a lower id. Gone from the vendor's later revision,\
          \ so it may be ignored."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469965509788581888"
      - name: "limit"
        in: "query"
        description: "The most entries to return; 20 if left out."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 100
          example: 20
      responses:
        "200":
          description: "The orders, newest first."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/BrokerOrder"
              example:
              - orderId: "469961015902208000"
                clientOrderId: "bot-20241220-0001"
                symbol: "BTC-SWAP-USDT"
                time: "1734662555665"
                updateTime: "1734662597665"
                side: "BUY_OPEN"
                orderType: "LIMIT"
                priceType: "INPUT"
                timeInForce: "GTC"
                status: "FILLED"
                price: "64000.5"
                leverage: "5"
                origQty: "10"
                executedQty: "10"
                avgPrice: "64000.5"
                marginLocked: "0"
                fees:
                - feeTokenId: "USDT"
                  feeTokenName: "USDT"
                  fee: "0.0384"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/myTrades:
    get:
      operationId: "listFills"
      tags:
      - "orders"
      summary: "List the account's fills"
      description: "Gives fills newest first; for the next page, send the lowest `tradeId`\
        \ as `fromId`. With `toId` alone the order is reversed: the oldest fills after\
        \ it come first."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      x-paging:
        style: "id"
        size: "limit"
        maxSize: 1000
        cursor: "fromId"
        key: "tradeId"
        floor: "toId"
      parameters:
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "fromId"
        in: "query"
        description: "Only fills with a lower trade id."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469970000000000000"
      - name: "toId"
        in: "query"
        description: "Only fills with a higher trade id."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469960000000000000"
      - name: "limit"
        in: "query"
        description: "The most entries to return; 20 if left out."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 1000
          example: 20
      responses:
        "200":
          description: "The fills."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/BrokerFill"
              example:
              - tradeId: "469968263995080704"
                orderId: "469961015902208000"
                matchOrderId: "436002617267469062"
                symbolId: "BTC-SWAP-USDT"
                time: "1734662597665"
                side: "BUY_OPEN"
                orderType: "LIMIT"
                price: "64000.5"
                quantity: "10"
                feeTokenId: "USDT"
                fee: "0.0384"
                makerRebate: "0"
                pnl: "0"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/account:
    get:
      operationId: "getBalances"
      tags:
      - "account"
      summary: "Get the balances"
      description: "Covers the contract account only, and lists promotional funds\
        \ in fields of their own."
      x-request-name: "DoexGetBalancesRequest"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      responses:
        "200":
          description: "Balances by asset."
          content:
            application/json:
              schema:
                type: "object"
                additionalProperties:
                  $ref: "#/components/schemas/DoexBalance"
              example:
                USDT:
                  tokenId: "USDT"
                  tokenName: "USDT"
                  total: "10000"
                  walletBalance: "10000"
                  totalEquity: "10000.0167"
                  availableMargin: "9859.1989"
                  positionMargin: "128.001"
                  orderMargin: "12.8001"
                  canTransfer: "9859.1989"
                  unrealisedPnl: "0.0167"
                  todayProfit: "-0.38"
                  experienceBalance: "0"
                  deductionBalance: "0"
                  grantGoldBalance: "0"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/positions:
    get:
      operationId: "listPositions"
      tags:
      - "account"
      summary: "List open positions"
      description: "The vendor marks both filters as required, yet says what happens\
        \ without them; if a call is refused, send both.\n\nThere is no cursor. The\
        \ platform that DOEX derives from returns at most 100 positions."
      x-request-name: "DoexListPositionsRequest"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      x-paging:
        style: "capped"
        maxSize: 100
      parameters:
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "side"
        in: "query"
        description: "Only this side. Both if left out."
        schema:
          $ref: "#/components/schemas/BrokerPositionSide"
        example: "LONG"
      responses:
        "200":
          description: "The positions."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/DoexPosition"
              example:
              - positionId: "1858796203384319488"
                positionIndex: "1858796203241713152"
                accountId: "1611498967211781634"
                symbolId: "BTC-SWAP-USDT"
                isLong: "1"
                isCross: 0
                total: "100"
                available: "100"
                avgPrice: "64000.5"
                leverage: "5"
                openValue: "640.005"
                positionValues: "640.0217"
                indices: "64002.17"
                futureRefPrice: "64002.17"
                liquidationPrice: "51457.7"
                margin: "128.001"
                minMargin: "121.6"
                orderMargin: "0"
                coinAvailable: "0"
                marginRate: "0.2"
                realisedPnl: "-0.384"
                unrealisedPnl: "0.0167"
                settledUpnl: "0"
                profitRate: "0.0001"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/modifyMargin:
    post:
      operationId: "modifyMargin"
      tags:
      - "account"
      summary: "Add or remove a position's margin"
      description: "Moves margin between the free balance and one position. It has\
        \ no idempotency key, so never repeat it blindly.\n\nThe parameters are those\
        \ of the vendor's revision of 21 January 2025."
      x-request-name: "DoexModifyMarginRequest"
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-doc"
      parameters:
      - name: "symbol_id"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      - name: "is_long"
        in: "query"
        required: true
        x-name: "positionSide"
        description: "Which position. Short as 0 is unconfirmed: the vendor's Chinese\
          \ and Korean pages say 0, its English one 2."
        schema:
          $ref: "#/components/schemas/DoexPositionSide"
        example: 1
      - name: "type"
        in: "query"
        required: true
        x-name: "direction"
        description: "Whether to add or remove margin."
        schema:
          $ref: "#/components/schemas/DoexMarginDirection"
        example: "INC"
      - name: "amount"
        in: "query"
        required: true
        description: "How much of the margin asset to move. Probably positive in both\
          \ directions, though that is unconfirmed."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "25"
      - name: "position_index"
        in: "query"
        description: "Which position, in split mode: its `positionIndex` from `listPositions`.\
          \ Otherwise leave it out or send 0."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
      - name: "symbol"
        in: "query"
        deprecated: true
        x-name: "legacySymbol"
        description: "The contract, as the vendor's earlier revision named it; replaced\
          \ by `symbol_id`."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "side"
        in: "query"
        deprecated: true
        x-name: "legacySide"
        description: "The position, as the vendor's earlier revision named it; replaced\
          \ by `is_long`."
        schema:
          $ref: "#/components/schemas/BrokerPositionSide"
        example: "LONG"
      responses:
        "200":
          description: "The verdict, which can be a refusal."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoexMarginChange"
              example:
                success: true
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/set_position_mode:
    post:
      operationId: "setMarginMode"
      tags:
      - "account"
      summary: "Choose isolated or cross margin"
      description: "Applies to one contract. `getMarginMode` says whether a change\
        \ is allowed now."
      x-request-name: "DoexSetMarginModeRequest"
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-doc"
      parameters:
      - name: "symbol_id"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      - name: "is_cross"
        in: "query"
        required: true
        x-name: "marginMode"
        description: "The mode to use."
        schema:
          $ref: "#/components/schemas/DoexMarginMode"
        example: 1
      responses:
        "200":
          description: "The verdict, which can be a refusal."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Acknowledgement"
              example:
                success: true
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/get_position_mode:
    get:
      operationId: "getMarginMode"
      tags:
      - "account"
      summary: "Get a contract's margin mode"
      description: "Says whether margin is isolated or cross, which the venue calls\
        \ the position mode."
      x-request-name: "DoexGetMarginModeRequest"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "symbol_id"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      responses:
        "200":
          description: "The mode."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoexMarginSetting"
              example:
                symbolId: "BTC-SWAP-USDT"
                isCross: true
                switchFlag: true
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/set_position_merge_mode:
    post:
      operationId: "setMergeMode"
      tags:
      - "account"
      summary: "Choose merged or split positions"
      description: "Applies to one contract. In split mode, a closing order must name\
        \ its position with `position_index`."
      x-request-name: "DoexSetMergeModeRequest"
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-doc"
      parameters:
      - name: "symbol_id"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      - name: "merge_mode"
        in: "query"
        required: true
        description: "The mode to use. The vendor marks it optional but names no default,\
          \ so always send it."
        schema:
          $ref: "#/components/schemas/DoexMergeMode"
        example: 0
      responses:
        "200":
          description: "The verdict, which can be a refusal."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Acknowledgement"
              example:
                success: true
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/get_position_merge_mode:
    get:
      operationId: "getMergeMode"
      tags:
      - "account"
      summary: "Get a contract's merge mode"
      description: "Says whether positions on one side are added together or kept\
        \ apart."
      x-request-name: "DoexGetMergeModeRequest"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "symbol_id"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      responses:
        "200":
          description: "The mode."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoexMergeSetting"
              example:
                symbolId: "BTC-SWAP-USDT"
                mergeMode: 0
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/update_leverage_merge:
    post:
      operationId: "setLeverage"
      tags:
      - "account"
      summary: "Set the leverage of one side"
      description: "Long and short each have their own leverage, so setting both takes\
        \ two calls. An opening order still states its own."
      x-request-name: "DoexSetLeverageRequest"
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-doc"
      parameters:
      - name: "symbol_id"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      - name: "is_long"
        in: "query"
        required: true
        x-name: "positionSide"
        description: "The side to change."
        schema:
          $ref: "#/components/schemas/DoexLeverageSide"
        example: 1
      - name: "leverage"
        in: "query"
        required: true
        description: "A whole number."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          example: 10
      responses:
        "200":
          description: "The verdict, which can be a refusal."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Acknowledgement"
              example:
                success: true
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /exapi/contract/v1/query_leverage_merge:
    get:
      operationId: "getLeverage"
      tags:
      - "account"
      summary: "Get a contract's leverage"
      description: "Gives the leverage of each side, and the margin mode."
      x-request-name: "DoexGetLeverageRequest"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "symbol_id"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
        x-name: "symbol"
      responses:
        "200":
          description: "The leverage."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DoexLeverageSetting"
              example:
                accountId: "1611498967211781634"
                symbol_id: "BTC-SWAP-USDT"
                isCross: true
                leverage: 10
                leverageLong: 10
                leverageShort: 5
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "exapi"
      security:
      - apiKey: []
        timestamp: []
        signature: []
components:
  securitySchemes:
    apiKey:
      type: "apiKey"
      in: "header"
      name: "X-BH-APIKEY"
      description: "The API key. A signed call sends it together with `timestamp`\
        \ and `signature`."
    timestamp:
      type: "apiKey"
      in: "query"
      name: "timestamp"
      description: "Now, in epoch milliseconds. An order is refused with -1021 if\
        \ this is more than `recvWindow` behind the venue's\nclock, or more than a\
        \ second ahead.\n\nOther calls do not check its value, so their signed URLs\
        \ can be replayed. Keep them out of logs."
    signature:
      type: "apiKey"
      in: "query"
      name: "signature"
      description: "The HMAC-SHA256 of the query, keyed with the text of the secret,\
        \ in lower-case hex.\n\nPut every parameter in the query, `timestamp` included,\
        \ and send no body. Sign the query exactly as it is sent,\npercent-encoded\
        \ and unsorted, then append `signature`. Nothing outside the query is covered.\
        \ The venue\nleaves out any pair that contains the word `signature`, so no\
        \ value may contain it."
  responses:
    RateLimited:
      description: "The weight budget (-1003) or the order budget (-1015) is spent,\
        \ and nothing was executed. There is no `Retry-After`: wait for the next window.\
        \ Calling on can earn an IP ban, which has status 418."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/BrokerError"
          example:
            code: -1003
            msg: "The request budget is spent."
    Refused:
      description: "The call failed. Nearly every failure has this status, including\
        \ a bad key or signature.\n\nAfter a write, these codes leave the outcome\
        \ unknown: -1000, -1001, -1006, -1007, -1146, -1147, -1149, -1150 and\n-1160.\
        \ The platform's server also answers -1149 to an order under the minimum quantity\
        \ or value."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/BrokerError"
          example:
            code: -1130
            msg: "The symbol is not valid."
    ServerFault:
      description: "The venue failed. A write may or may not have taken effect."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/BrokerError"
          example:
            code: -1001
            msg: "Internal error."
  schemas:
    Acknowledgement:
      type: "object"
      description: "The verdict on a change. A refusal can arrive with HTTP 200, so\
        \ check `success`."
      required:
      - "success"
      properties:
        success:
          type: "boolean"
          description: "Whether the change was made. ACE documents it as the text\
            \ `\"true\"`; accept both forms."
      x-dialect: "broker"
    BrokerError:
      type: "object"
      description: "Why a call failed. Match on `code`: the wording of `msg` differs\
        \ between venues."
      required:
      - "code"
      properties:
        code:
          type: "integer"
          format: "int32"
          description: "The error code, negative as a rule."
          example: -1130
        msg:
          type: "string"
          description: "An explanation for people; may be empty."
      x-dialect: "broker"
    BrokerFill:
      type: "object"
      description: "One execution of one of the account's orders."
      required:
      - "tradeId"
      properties:
        tradeId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469968263995080704"
          description: "The fill's id, and the cursor for other fills."
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
          description: "The order that was filled."
        matchOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "436002617267469062"
          description: "The other party's order. The vendors' pages show it as a bare\
            \ number."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "456552319339779840"
          description: "The account. Documented, but the platform's server does not\
            \ send it."
        symbolId:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
          x-name: "symbol"
        time:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When it happened, in epoch milliseconds."
        side:
          description: "The order's direction."
          allOf:
          - $ref: "#/components/schemas/BrokerOrderSide"
        orderType:
          description: "How the order executed."
          allOf:
          - $ref: "#/components/schemas/BrokerOrderType"
        type:
          description: "How the vendors' examples spell `orderType`."
          x-alias-of: "orderType"
          allOf:
          - $ref: "#/components/schemas/BrokerOrderType"
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
          description: "The price traded at."
        quantity:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10"
          description: "The contracts traded."
        feeTokenId:
          type: "string"
          description: "The asset of the fee."
          example: "USDT"
        fee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.0384"
          description: "The fee charged; 0 if a rebate was paid instead."
        makerRebate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The rebate paid in place of a negative fee."
        pnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The profit or loss that it realised."
      x-dialect: "broker"
    BrokerInfo:
      type: "object"
      description: "What a venue lists, with its trading rules and request budgets."
      properties:
        timezone:
          type: "string"
          description: "The zone of the server's clock."
          example: "UTC"
        serverTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "Now, in epoch milliseconds."
        brokerFilters:
          type: "array"
          items:
            $ref: "#/components/schemas/TradingFilter"
          description: "Rules for the whole venue. Empty in every known reply."
        rateLimits:
          type: "array"
          items:
            $ref: "#/components/schemas/RateLimitRule"
          description: "The budgets of a typical key. A key on another tier has other\
            \ budgets, which are not reported."
        contracts:
          type: "array"
          items:
            $ref: "#/components/schemas/ContractInfo"
          description: "The perpetual contracts."
        symbols:
          type: "array"
          items:
            $ref: "#/components/schemas/PairInfo"
          description: "The spot pairs, which this document does not trade."
        options:
          type: "array"
          items:
            $ref: "#/components/schemas/PairInfo"
          description: "The options, which this document does not trade."
        tokens:
          type: "array"
          items:
            $ref: "#/components/schemas/TokenInfo"
          description: "The assets that an account can hold."
      x-dialect: "broker"
    BrokerOrder:
      type: "object"
      description: "An order as the venue last knew it.\n\nExpect `triggerPrice` and\
        \ `accountId` on STOP orders, which come without `avgPrice`, `executedQty`,\n\
        `marginLocked`, `priceType`, `timeInForce` or `updateTime`."
      required:
      - "orderId"
      properties:
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
          description: "The venue's id for it."
        clientOrderId:
          type: "string"
          description: "The id that it was placed with."
          example: "bot-20241220-0001"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "456552319339779840"
          description: "The account that owns it."
        symbol:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
        time:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When it was placed, in epoch milliseconds."
        updateTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When it last changed, in epoch milliseconds; can be 0."
        side:
          description: "Its direction."
          allOf:
          - $ref: "#/components/schemas/BrokerOrderSide"
        orderType:
          description: "How it executes."
          allOf:
          - $ref: "#/components/schemas/BrokerOrderType"
        priceType:
          description: "Where its price came from."
          allOf:
          - $ref: "#/components/schemas/BrokerPriceType"
        timeInForce:
          description: "How long it stays open. A post-only order can show `GTC` here\
            \ and `LIMIT_MAKER` as its `orderType`."
          allOf:
          - $ref: "#/components/schemas/BrokerTimeInForce"
        status:
          description: "Where it stands."
          allOf:
          - $ref: "#/components/schemas/BrokerOrderStatus"
        price:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.5"
          description: "The limit price."
        triggerPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "63900"
          description: "The price that releases a STOP order, cut to the decimals\
            \ of the tick."
        leverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "5"
          description: "The leverage that it opens with."
        origQty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10"
          description: "The contracts ordered."
        executedQty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "The contracts filled so far."
        executeQty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "A copy of `executedQty`."
          x-alias-of: "executedQty"
        avgPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The mean price of its fills; 0 before the first."
        marginLocked:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "12.8769"
          description: "The margin held for it, including the fees to open and to\
            \ close, in the margin asset."
        fees:
          type: "array"
          items:
            $ref: "#/components/schemas/OrderFee"
          description: "The fees charged so far."
        isLiquidationOrder:
          type: "boolean"
          description: "Whether the venue placed it to liquidate a position. The platform's\
            \ server has the field, but may omit it."
        executedOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The order that a STOP released; 0 before that. Only a relative\
            \ of these venues is known to send it, and the platform's server does\
            \ not."
        isPostOnly:
          type: "boolean"
          description: "Whether it may only rest on the book. ACE only."
        isReduceOnly:
          type: "boolean"
          description: "Whether it may only shrink a position. ACE only."
      x-dialect: "broker"
    BrokerOrderSide:
      type: "string"
      description: "The direction of an order. `BUY` and `SELL` exist only in ACE's\
        \ one-way mode, the others in hedge mode."
      enum:
      - "BUY_OPEN"
      - "SELL_OPEN"
      - "BUY_CLOSE"
      - "SELL_CLOSE"
      - "BUY"
      - "SELL"
      x-enum-varnames:
      - "BUY_OPEN"
      - "SELL_OPEN"
      - "BUY_CLOSE"
      - "SELL_CLOSE"
      - "BUY"
      - "SELL"
      x-enum-descriptions:
      - "Opens or adds to a long position."
      - "Opens or adds to a short position."
      - "Reduces a short position."
      - "Reduces a long position."
      - "Adds to a long position or reduces a short one."
      - "Adds to a short position or reduces a long one."
      x-dialect: "broker"
    BrokerOrderStatus:
      type: "string"
      description: "Where an order stands. The values that begin with `ORDER_` are\
        \ those of STOP orders. Never take an unknown value as final."
      enum:
      - "PENDING_NEW"
      - "NEW"
      - "PARTIALLY_FILLED"
      - "PENDING_CANCEL"
      - "FILLED"
      - "CANCELED"
      - "PARTIALLY_CANCELED"
      - "REJECTED"
      - "EXPIRED"
      - "ORDER_NEW"
      - "ORDER_FILLED"
      - "ORDER_CANCELED"
      - "ORDER_REJECTED"
      - "ORDER_FAILED"
      x-enum-varnames:
      - "PENDING_NEW"
      - "NEW"
      - "PARTIALLY_FILLED"
      - "PENDING_CANCEL"
      - "FILLED"
      - "CANCELED"
      - "PARTIALLY_CANCELED"
      - "REJECTED"
      - "EXPIRED"
      - "ORDER_NEW"
      - "ORDER_FILLED"
      - "ORDER_CANCELED"
      - "ORDER_REJECTED"
      - "ORDER_FAILED"
      x-enum-descriptions:
      - "Received, but not on the book yet. Seen on related venues."
      - "Open, with nothing filled."
      - "Open, with a part filled."
      - "Still open; a cancel is under way."
      - "Filled in full."
      - "Cancelled; a part may have filled before."
      - "Cancelled after a part had filled. Seen on related venues."
      - "Refused."
      - "Lapsed. Known from the vendor's SDK only."
      - "A stop that waits for its trigger."
      - "A stop that was triggered. It is no proof of a fill."
      - "A stop that was cancelled."
      - "A stop that was refused, or whose order was refused when it triggered."
      - "A stop that failed."
      x-dialect: "broker"
    BrokerOrderType:
      type: "string"
      description: "How an order executes. To look it up or cancel it, name its kind:\
        \ `STOP` for a stop, else `LIMIT`."
      enum:
      - "LIMIT"
      - "STOP"
      - "MARKET"
      - "LIMIT_MAKER"
      - "LIMIT_FREE"
      - "LIMIT_MAKER_FREE"
      - "MARKET_OF_BASE"
      x-enum-varnames:
      - "LIMIT"
      - "STOP"
      - "MARKET"
      - "LIMIT_MAKER"
      - "LIMIT_FREE"
      - "LIMIT_MAKER_FREE"
      - "MARKET_OF_BASE"
      x-enum-descriptions:
      - "A limit order; also a market order that opens a position."
      - "A stop-limit order."
      - "A market order that closes a position."
      - "A post-only order."
      - "A market maker's limit order."
      - "A market maker's post-only order."
      - "How the user stream spells `MARKET`."
      x-enum-aliases:
        MARKET_OF_BASE: "MARKET"
      x-dialect: "broker"
    BrokerPositionSide:
      type: "string"
      description: "The direction of a position."
      enum:
      - "LONG"
      - "SHORT"
      x-enum-varnames:
      - "LONG"
      - "SHORT"
      x-enum-descriptions:
      - "Gains when the price rises."
      - "Gains when the price falls."
      x-dialect: "broker"
    BrokerPriceType:
      type: "string"
      description: "Where an order's price came from."
      enum:
      - "INPUT"
      - "OPPONENT"
      - "QUEUE"
      - "OVER"
      - "MARKET"
      - "MARKET_PRICE"
      x-enum-varnames:
      - "INPUT"
      - "OPPONENT"
      - "QUEUE"
      - "OVER"
      - "MARKET"
      - "MARKET_PRICE"
      x-enum-descriptions:
      - "The price given in the order."
      - "The best price on the other side of the book."
      - "The best price on the order's own side of the book."
      - "The best price on the other side, plus an offset that the venue sets."
      - "Whatever the market offers now; the rest is cancelled."
      - "The platform's internal name for `MARKET`, which DOEX uses."
      x-enum-aliases:
        MARKET_PRICE: "MARKET"
      x-dialect: "broker"
    BrokerTimeInForce:
      type: "string"
      description: "How long an order stays open."
      enum:
      - "GTC"
      - "IOC"
      - "FOK"
      - "LIMIT_MAKER"
      - "MAKER"
      x-enum-varnames:
      - "GTC"
      - "IOC"
      - "FOK"
      - "LIMIT_MAKER"
      - "MAKER"
      x-enum-descriptions:
      - "Rests until it is filled or cancelled."
      - "Fills what it can at once; the rest is cancelled."
      - "Fills in full at once, or not at all."
      - "Post-only: rests on the book, and never takes from it."
      - "How DOEX spells `LIMIT_MAKER`."
      x-enum-aliases:
        MAKER: "LIMIT_MAKER"
      x-dialect: "broker"
    ContractInfo:
      type: "object"
      description: "A perpetual contract and its trading rules. Quantities count contracts."
      required:
      - "symbol"
      properties:
        symbol:
          type: "string"
          description: "The name that other calls take. Treat it as opaque: its pattern\
            \ varies."
          example: "BTC-SWAP-USDT"
        symbolName:
          type: "string"
          description: "The name shown to people, which may differ from `symbol`."
        exchangeId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "301"
          description: "The matching engine that hosts it."
        status:
          description: "A constant in the platform's server, so no proof that the\
            \ contract trades."
          allOf:
          - $ref: "#/components/schemas/ListingStatus"
        baseAsset:
          type: "string"
          description: "The contract itself, not the coin; see `index`."
        baseAssetPrecision:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "1"
          description: "The quantity step: a size, not a count of digits."
        quoteAsset:
          type: "string"
          description: "The asset that prices are stated in."
          example: "USDT"
        quoteAssetPrecision:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.1"
          description: "The price step: a size, not a count of digits."
        icebergAllowed:
          type: "boolean"
          description: "Whether orders may hide part of their size."
        inverse:
          type: "boolean"
          description: "True if a contract is worth a fixed sum of the quote asset\
            \ and settles in the coin; false if linear."
        index:
          type: "string"
          description: "The name of its price index, as `getIndex` takes it."
          example: "BTCUSDT"
        marginToken:
          type: "string"
          description: "The asset of margin, fees and profit."
          example: "USDT"
        marginPrecision:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.0001"
          description: "The step of margin amounts."
        contractMultiplier:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.0001"
          description: "The size of one contract: in the coin if linear, in the quote\
            \ asset if inverse."
        underlying:
          type: "string"
          description: "A display group, such as `BTC` or `USDT_MARGINED`. For the\
            \ coin, take `index` less the quote asset."
          example: "BTC"
        filters:
          type: "array"
          items:
            $ref: "#/components/schemas/TradingFilter"
          description: "Its rules for price, quantity and value."
        riskLimits:
          type: "array"
          items:
            $ref: "#/components/schemas/RiskTier"
          description: "Margin rates by position size."
      x-dialect: "broker"
    Depth:
      type: "object"
      description: "A snapshot of an order book."
      required:
      - "bids"
      - "asks"
      properties:
        time:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "When it was taken, in epoch milliseconds."
        bids:
          type: "array"
          items:
            $ref: "#/components/schemas/DepthLevel"
          description: "Buy orders, highest price first."
        asks:
          type: "array"
          items:
            $ref: "#/components/schemas/DepthLevel"
          description: "Sell orders, lowest price first."
      x-dialect: "broker"
    DepthLevel:
      type: "array"
      description: "One price in an order book, sent as `[price, quantity]`."
      minItems: 2
      items:
        type: "string"
        format: "decimal"
        pattern: "^-?[0-9]+(\\.[0-9]+)?$"
        example: "0.5"
      x-columns:
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The price of the level."
        quantity:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The contracts resting at that price."
      example:
      - "64000.4"
      - "1250"
      x-dialect: "broker"
    DoexBalance:
      type: "object"
      description: "The contract account's holding of one asset."
      properties:
        tokenId:
          type: "string"
          description: "The asset."
          example: "USDT"
        tokenName:
          type: "string"
          description: "The asset's name as shown to people."
          example: "USDT"
        total:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10000"
          description: "The whole balance."
        walletBalance:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10000"
          description: "The balance that the venue shows as the wallet's."
        totalEquity:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10000.0167"
          description: "The account's equity in this asset."
        availableMargin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "9859.1989"
          description: "What is free for new orders."
        positionMargin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "128.001"
          description: "What open positions hold."
        orderMargin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "12.8001"
          description: "What open orders hold."
        canTransfer:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "9859.1989"
          description: "The amount that can be moved out; not a flag, despite the\
            \ name."
        unrealisedPnl:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.0167"
          description: "The profit or loss not yet realised."
          x-name: "unrealizedPnl"
        todayProfit:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "-0.38"
          description: "The day's profit or loss."
        experienceBalance:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "Trial funds given by the venue."
        deductionBalance:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "What the venue calls deduction funds; it does not explain\
            \ them."
        grantGoldBalance:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "Bonus funds given by the venue."
      x-dialect: "exapi"
    DoexHeldSide:
      type: "string"
      description: "The direction of an open position, sent as a digit in a string."
      enum:
      - "1"
      - "0"
      x-enum-varnames:
      - "LONG"
      - "SHORT"
      x-enum-descriptions:
      - "Gains when the price rises."
      - "Gains when the price falls."
      x-dialect: "exapi"
    DoexLeverageSetting:
      type: "object"
      description: "A contract's leverage. The vendor's only example is a placeholder,\
        \ so the real form is uncertain."
      properties:
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1611498967211781634"
          description: "The account. The vendor's page shows it as a bare number."
        symbol_id:
          type: "string"
          description: "The contract. The venue may really spell it `symbolId`, as\
            \ in its other replies."
          example: "BTC-SWAP-USDT"
          x-also-spelled:
          - "symbolId"
          x-name: "symbol"
        isCross:
          type: "boolean"
          description: "True for cross margin, false for isolated."
        leverage:
          type: "integer"
          format: "int32"
          description: "The leverage that names no side. The vendor does not say when\
            \ it applies."
          example: 10
        leverageLong:
          type: "integer"
          format: "int32"
          description: "The leverage of long positions."
          example: 10
        leverageShort:
          type: "integer"
          format: "int32"
          description: "The leverage of short positions."
          example: 5
      x-dialect: "exapi"
    DoexLeverageSide:
      type: "integer"
      description: "The side that a leverage applies to. Short is 2 here, but 0 on\
        \ an order."
      enum:
      - 1
      - 2
      x-enum-varnames:
      - "LONG"
      - "SHORT"
      x-enum-descriptions:
      - "Long positions."
      - "Short positions."
      x-dialect: "exapi"
    DoexLiquidationType:
      type: "string"
      description: "The part that an order plays in a liquidation."
      enum:
      - "NO_LIQ"
      - "IOC"
      - "ADL"
      x-enum-varnames:
      - "NO_LIQ"
      - "IOC"
      - "ADL"
      x-enum-descriptions:
      - "None: an ordinary order."
      - "It closes a liquidated position on the book."
      - "It reduces a position by auto-deleveraging."
      x-dialect: "exapi"
    DoexMarginChange:
      type: "object"
      minProperties: 1
      description: "The verdict on a margin change. The vendor's current page shows\
        \ only `success`; its earlier one showed the other fields instead."
      properties:
        success:
          type: "boolean"
          description: "Whether the margin moved. A refusal can arrive with HTTP 200."
        symbol:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
        margin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "153.001"
          description: "The margin that the position now holds."
        timestamp:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When it changed, in epoch milliseconds."
      x-dialect: "exapi"
    DoexMarginDirection:
      type: "string"
      description: "Which way margin moves."
      enum:
      - "INC"
      - "DEC"
      x-enum-varnames:
      - "INCREASE"
      - "DECREASE"
      x-enum-descriptions:
      - "Into the position."
      - "Out of the position."
      x-dialect: "exapi"
    DoexMarginMode:
      type: "integer"
      description: "What backs a position. The venue calls this the position mode."
      enum:
      - 0
      - 1
      x-enum-varnames:
      - "ISOLATED"
      - "CROSS"
      x-enum-descriptions:
      - "Only its own margin."
      - "The account's shared balance."
      x-dialect: "exapi"
    DoexMarginSetting:
      type: "object"
      description: "A contract's margin mode."
      properties:
        symbolId:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
          x-name: "symbol"
        isCross:
          type: "boolean"
          description: "True for cross margin, false for isolated."
        switchFlag:
          type: "boolean"
          description: "Whether the mode may be changed now."
          x-name: "changeable"
      x-dialect: "exapi"
    DoexMergeMode:
      type: "integer"
      description: "Whether positions on one side of a contract are added together."
      enum:
      - 0
      - 1
      x-enum-varnames:
      - "MERGED"
      - "SPLIT"
      x-enum-descriptions:
      - "One position for each side."
      - "Separate positions, each with its own `positionIndex`."
      x-dialect: "exapi"
    DoexMergeSetting:
      type: "object"
      description: "A contract's merge mode."
      properties:
        symbolId:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
          x-name: "symbol"
        mergeMode:
          description: "The mode in force."
          allOf:
          - $ref: "#/components/schemas/DoexMergeMode"
      x-dialect: "exapi"
    DoexOrder:
      type: "object"
      description: "An order as placement and the list of open orders report it. Look-ups,\
        \ cancels and history give a `BrokerOrder` instead."
      required:
      - "orderId"
      properties:
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
          description: "The venue's id for it."
        clientOrderId:
          type: "string"
          description: "The id that it was placed with."
          example: "bot-20241220-0001"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1611498967211781634"
          description: "The account that owns it."
        exchangeId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "301"
          description: "The matching engine that holds it."
        symbolId:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
          x-name: "symbol"
        symbolName:
          type: "string"
          description: "The contract's name as shown to people."
          example: "BTC-SWAP-USDT"
        baseTokenId:
          type: "string"
          description: "The contract itself, not the coin."
          example: "BTC-SWAP-USDT"
        baseTokenName:
          type: "string"
          description: "`baseTokenId` as shown to people."
          example: "BTC-SWAP-USDT"
        quoteTokenId:
          type: "string"
          description: "The contract's quote asset."
          example: "USDT"
        quoteTokenName:
          type: "string"
          description: "`quoteTokenId` as shown to people."
          example: "USDT"
        time:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When it was placed, in epoch milliseconds."
        updateTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When it last changed, in epoch milliseconds."
        side:
          description: "Its direction."
          allOf:
          - $ref: "#/components/schemas/BrokerOrderSide"
        isClose:
          type: "boolean"
          description: "True if it closes a position, false if it opens one."
        type:
          description: "How it executes."
          x-name: "orderType"
          allOf:
          - $ref: "#/components/schemas/BrokerOrderType"
        priceType:
          description: "Where its price came from."
          allOf:
          - $ref: "#/components/schemas/BrokerPriceType"
        timeInForce:
          description: "How long it stays open."
          allOf:
          - $ref: "#/components/schemas/BrokerTimeInForce"
        status:
          description: "Where it stands."
          allOf:
          - $ref: "#/components/schemas/BrokerOrderStatus"
        price:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.5"
          description: "The limit price."
        leverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "5"
          description: "The leverage that it opens with."
        origQty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10"
          description: "The contracts ordered."
        executedQty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "The contracts filled so far."
        noExecutedQty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10"
          description: "The contracts not filled."
          x-name: "remainingQty"
        amount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "640005"
          description: "Unexplained by the vendor. In its examples it is price x quantity,\
            \ without the contract's multiplier."
        executedAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The value filled so far."
        avgPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The mean price of its fills; 0 before the first."
        margin:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "12.8001"
          description: "The margin held for it."
        fees:
          type: "array"
          items:
            $ref: "#/components/schemas/OrderFee"
          description: "The fees charged so far."
        closePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The profit or loss that it realised by closing."
        isLiquidationOrder:
          type: "boolean"
          description: "Probably true if the venue placed it to liquidate a position.\
            \ The vendor's label is ambiguous."
        liquidationType:
          description: "The part that it plays in a liquidation."
          allOf:
          - $ref: "#/components/schemas/DoexLiquidationType"
        liquidationPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The price of that liquidation; 0 on an ordinary order."
      x-dialect: "exapi"
    DoexOrderKind:
      type: "string"
      description: "The kind of a new order. STOP orders cannot be placed through\
        \ this API."
      enum:
      - "LIMIT"
      x-enum-varnames:
      - "LIMIT"
      x-enum-descriptions:
      - "An order for the book. Market and post-only orders belong here too."
      x-dialect: "exapi"
    DoexPosition:
      type: "object"
      description: "An open position. In split mode, one side of a contract can have\
        \ several."
      properties:
        positionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1858796203384319488"
          description: "The position's id."
        positionIndex:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1858796203241713152"
          description: "Tells split positions apart. Send it to close this one or\
            \ change its margin."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1611498967211781634"
          description: "The account that holds it."
        symbolId:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
          x-name: "symbol"
        isLong:
          description: "Long or short."
          x-name: "positionSide"
          allOf:
          - $ref: "#/components/schemas/DoexHeldSide"
        isCross:
          description: "Whether it shares its margin."
          x-name: "marginMode"
          allOf:
          - $ref: "#/components/schemas/DoexMarginMode"
        total:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "100"
          description: "Its size in contracts, to judge by the vendor's example. The\
            \ vendor's label says balance."
        available:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "100"
          description: "The contracts that can still be closed."
        avgPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
          description: "The mean entry price."
        leverage:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "5"
          description: "Its current leverage, which need not be whole."
        openValue:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "640.005"
          description: "The summed value of the trades that opened it."
        positionValues:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "640.0217"
          description: "Its current value, in USDT."
          x-name: "positionValue"
        indices:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64002.17"
          description: "The index price."
          x-name: "indexPrice"
        futureRefPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64002.17"
          description: "The mark price or the index price, as the venue is set up."
        liquidationPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "51457.7"
          description: "The estimated price at which it would be liquidated."
        margin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "128.001"
          description: "The margin that it holds."
        minMargin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "121.6"
          description: "Despite the name, documented as the most margin that can be\
            \ removed, in USDT."
        orderMargin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "The margin that open orders hold."
        coinAvailable:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "The margin that is free."
        marginRate:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.2"
          description: "Its margin as a fraction of its value."
        realisedPnl:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "-0.384"
          description: "The profit or loss realised."
          x-name: "realizedPnl"
        unrealisedPnl:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.0167"
          description: "The profit or loss not yet realised."
          x-name: "unrealizedPnl"
        settledUpnl:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0"
          description: "The unrealised profit or loss that has been settled."
        profitRate:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.0001"
          description: "Its return, as a fraction."
      x-dialect: "exapi"
    DoexPositionSide:
      type: "integer"
      description: "The position that an order or a margin change acts on. Setting\
        \ leverage numbers the sides differently."
      enum:
      - 1
      - 0
      x-enum-varnames:
      - "LONG"
      - "SHORT"
      x-enum-descriptions:
      - "The long position."
      - "The short position."
      x-dialect: "exapi"
    DoexPriceType:
      type: "string"
      description: "Where an order's price comes from."
      enum:
      - "INPUT"
      - "OPPONENT"
      - "QUEUE"
      - "OVER"
      - "MARKET_PRICE"
      x-enum-varnames:
      - "INPUT"
      - "OPPONENT"
      - "QUEUE"
      - "OVER"
      - "MARKET"
      x-enum-descriptions:
      - "The price given in the order."
      - "The best price on the other side of the book."
      - "The best price on the order's own side of the book."
      - "The best price on the other side, plus an offset that the venue sets."
      - "Whatever the market offers now; the rest is cancelled."
      x-dialect: "exapi"
    DoexTimeInForce:
      type: "string"
      description: "How long an order stays open. Until January 2025 the vendor documented\
        \ `MAKER` as `LIMIT_MAKER`."
      enum:
      - "GTC"
      - "IOC"
      - "FOK"
      - "MAKER"
      x-enum-varnames:
      - "GTC"
      - "IOC"
      - "FOK"
      - "LIMIT_MAKER"
      x-enum-descriptions:
      - "Rests until it is filled or cancelled."
      - "Fills what it can at once; the rest is cancelled."
      - "Fills in full at once, or not at all."
      - "Post-only: rests on the book, and never takes from it."
      x-dialect: "exapi"
    FilterType:
      type: "string"
      description: "The kind of a trading rule."
      enum:
      - "PRICE_FILTER"
      - "LOT_SIZE"
      - "MIN_NOTIONAL"
      x-enum-varnames:
      - "PRICE_FILTER"
      - "LOT_SIZE"
      - "MIN_NOTIONAL"
      x-enum-descriptions:
      - "Has `minPrice`, `maxPrice` and `tickSize`."
      - "Has `minQty`, `maxQty` and `stepSize`."
      - "Has `minNotional`."
      x-dialect: "broker"
    HedgeSide:
      type: "string"
      description: "The direction of an order, where long and short positions are\
        \ held separately."
      enum:
      - "BUY_OPEN"
      - "SELL_OPEN"
      - "BUY_CLOSE"
      - "SELL_CLOSE"
      x-enum-varnames:
      - "BUY_OPEN"
      - "SELL_OPEN"
      - "BUY_CLOSE"
      - "SELL_CLOSE"
      x-enum-descriptions:
      - "Opens or adds to a long position."
      - "Opens or adds to a short position."
      - "Reduces a short position."
      - "Reduces a long position."
      x-dialect: "broker"
    IndexPrices:
      type: "object"
      description: "Index prices by index name. Both maps are empty if the name asked\
        \ for is unknown."
      properties:
        index:
          type: "object"
          additionalProperties:
            type: "string"
            format: "decimal"
            pattern: "^-?[0-9]+(\\.[0-9]+)?$"
            example: "0.5"
          description: "The current value of each index."
        edp:
          type: "object"
          additionalProperties:
            type: "string"
            format: "decimal"
            pattern: "^-?[0-9]+(\\.[0-9]+)?$"
            example: "0.5"
          description: "The estimated delivery price of each index: its mean over\
            \ the past ten minutes."
      x-dialect: "broker"
    Kline:
      type: "array"
      description: "One candle, sent as an array: open time, open, high, low, close,\
        \ volume, close time, quote volume, trade count, taker buy volume, taker buy\
        \ quote volume."
      minItems: 6
      items:
        anyOf:
        - type: "integer"
          format: "int64"
        - type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
      x-columns:
        openTime:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "When the interval starts, in epoch milliseconds."
        open:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The first price."
        high:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The highest price."
        low:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The lowest price."
        close:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The last price."
        volume:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The contracts traded."
        closeTime:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "When the interval ends, in epoch milliseconds. Can be 0, so\
            \ prefer `openTime`."
        quoteVolume:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The value traded."
        tradeCount:
          type: "integer"
          format: "int64"
          description: "The number of trades."
        takerBuyVolume:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The part of `volume` that takers bought."
        takerBuyQuoteVolume:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.5"
          description: "The part of `quoteVolume` that takers bought."
      example:
      - 1734662520000
      - "64003.2"
      - "64008.9"
      - "63998.4"
      - "64000.5"
      - "7315"
      - 0
      - "46818.19"
      - 14
      - "3120"
      - "19969.31"
      x-dialect: "broker"
    KlineInterval:
      type: "string"
      description: "The time that one candle covers. Case matters: `1m` is a minute\
        \ and `1M` a month."
      enum:
      - "1m"
      - "3m"
      - "5m"
      - "15m"
      - "30m"
      - "1h"
      - "2h"
      - "4h"
      - "6h"
      - "8h"
      - "12h"
      - "1d"
      - "1w"
      - "1M"
      x-enum-varnames:
      - "MINUTE_1"
      - "MINUTE_3"
      - "MINUTE_5"
      - "MINUTE_15"
      - "MINUTE_30"
      - "HOUR_1"
      - "HOUR_2"
      - "HOUR_4"
      - "HOUR_6"
      - "HOUR_8"
      - "HOUR_12"
      - "DAY_1"
      - "WEEK_1"
      - "MONTH_1"
      x-enum-descriptions:
      - "One minute."
      - "Three minutes."
      - "Five minutes."
      - "Fifteen minutes."
      - "Thirty minutes."
      - "One hour."
      - "Two hours."
      - "Four hours."
      - "Six hours."
      - "Eight hours."
      - "Twelve hours."
      - "One day."
      - "One week."
      - "One month."
      x-dialect: "broker"
    ListingStatus:
      type: "string"
      description: "The state of a listing."
      enum:
      - "TRADING"
      x-enum-varnames:
      - "TRADING"
      x-enum-descriptions:
      - "Listed."
      x-dialect: "broker"
    OrderFee:
      type: "object"
      description: "What an order has cost in one asset."
      properties:
        feeTokenId:
          type: "string"
          description: "The asset charged."
          example: "USDT"
        feeToken:
          type: "string"
          description: "How the vendors' pages spell `feeTokenId`."
          x-alias-of: "feeTokenId"
        feeTokenName:
          type: "string"
          description: "The asset's name as shown to people."
        fee:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.0384"
          description: "The amount charged."
      x-dialect: "broker"
    OrderKind:
      type: "string"
      description: "One of the two sets of orders that a venue keeps apart. A look-up,\
        \ cancel or list sees only the set that it names."
      enum:
      - "LIMIT"
      - "STOP"
      x-enum-varnames:
      - "LIMIT"
      - "STOP"
      x-enum-descriptions:
      - "An order for the book. Market and post-only orders belong here too."
      - "A limit order held back until its trigger price is reached."
      x-dialect: "broker"
    PairInfo:
      type: "object"
      description: "A spot pair or an option, and its trading rules."
      properties:
        symbol:
          type: "string"
          description: "Its name on the venue."
          example: "BTCUSDT"
        symbolName:
          type: "string"
          description: "The name shown to people."
        exchangeId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "301"
          description: "The matching engine that hosts it."
        status:
          description: "A constant in the platform's server, so no proof that it trades."
          allOf:
          - $ref: "#/components/schemas/ListingStatus"
        baseAsset:
          type: "string"
          description: "What is bought and sold."
        baseAssetPrecision:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.000001"
          description: "The quantity step."
        quoteAsset:
          type: "string"
          description: "The asset that prices are stated in."
        quotePrecision:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.01"
          description: "The price step."
        icebergAllowed:
          type: "boolean"
          description: "Whether orders may hide part of their size."
        filters:
          type: "array"
          items:
            $ref: "#/components/schemas/TradingFilter"
          description: "Its rules for price, quantity and value."
      x-dialect: "broker"
    PublicTrade:
      type: "object"
      description: "A trade between any two parties."
      properties:
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
          description: "The price traded at."
        qty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "120"
          description: "The contracts traded."
        time:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "When it happened, in epoch milliseconds."
        isBuyerMaker:
          type: "boolean"
          description: "True if the taker bought, which is the opposite of what the\
            \ wire name `isBuyerMaker` suggests."
          x-name: "takerBought"
      x-dialect: "broker"
    RateLimitInterval:
      type: "string"
      description: "The unit of a budget's window."
      enum:
      - "SECOND"
      - "MINUTE"
      - "DAY"
      x-enum-varnames:
      - "SECOND"
      - "MINUTE"
      - "DAY"
      x-enum-descriptions:
      - "Seconds."
      - "Minutes."
      - "Days."
      x-dialect: "broker"
    RateLimitRule:
      type: "object"
      description: "A budget per API key, counted in fixed windows that are aligned\
        \ to the epoch. Refused calls count too."
      properties:
        rateLimitType:
          description: "What is counted."
          allOf:
          - $ref: "#/components/schemas/RateLimitType"
        interval:
          description: "The unit of the window's length."
          allOf:
          - $ref: "#/components/schemas/RateLimitInterval"
        intervalUnit:
          type: "integer"
          format: "int32"
          description: "How many of `interval` make one window; 1 if absent. `SECOND`\
            \ with 60 is a minute."
          example: 60
        limit:
          type: "integer"
          format: "int32"
          description: "How much may be spent in one window."
          example: 60
      x-dialect: "broker"
    RateLimitType:
      type: "string"
      description: "What a budget counts."
      enum:
      - "REQUEST_WEIGHT"
      - "REQUESTS_WEIGHT"
      - "ORDERS"
      x-enum-varnames:
      - "REQUEST_WEIGHT"
      - "REQUESTS_WEIGHT"
      - "ORDERS"
      x-enum-descriptions:
      - "The summed weights of calls."
      - "How the vendors' glossaries spell `REQUEST_WEIGHT`."
      - "Order placements."
      x-enum-aliases:
        REQUESTS_WEIGHT: "REQUEST_WEIGHT"
      x-dialect: "broker"
    RiskTier:
      type: "object"
      description: "The margin rates for positions up to a size."
      properties:
        riskLimitId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "200000001"
          description: "The tier's id."
        quantity:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "1000000.0"
          description: "The position size at which the tier ends."
        initialMargin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.01"
          description: "The margin needed to open, as a fraction of value: 0.01 allows\
            \ a leverage of 100."
        maintMargin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.005"
          description: "The fraction of value below which the position is liquidated."
      x-dialect: "broker"
    TokenChain:
      type: "object"
      description: "One network that carries an asset."
      properties:
        chainType:
          type: "string"
          description: "The network's name."
          example: "ERC20"
        allowDeposit:
          type: "boolean"
          description: "Whether deposits over this network are open."
        allowWithdraw:
          type: "boolean"
          description: "Whether withdrawals over this network are open."
      x-dialect: "broker"
    TokenInfo:
      type: "object"
      description: "An asset, and whether it can enter and leave the venue."
      properties:
        orgId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "9001"
          description: "The venue's number on the shared platform."
        tokenId:
          type: "string"
          description: "The asset's code, as other calls name it."
          example: "USDT"
        tokenName:
          type: "string"
          description: "The code shown to people."
        tokenFullName:
          type: "string"
          description: "The asset's long name."
        allowWithdraw:
          type: "boolean"
          description: "Whether withdrawals are open."
        allowDeposit:
          type: "boolean"
          description: "Whether deposits are open."
        chainTypes:
          type: "array"
          items:
            $ref: "#/components/schemas/TokenChain"
          description: "The networks that carry it."
      x-dialect: "broker"
    TradingFilter:
      type: "object"
      description: "One rule for orders. `filterType` says which of the other fields\
        \ are present."
      properties:
        filterType:
          description: "Which rule this is."
          allOf:
          - $ref: "#/components/schemas/FilterType"
        minPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.1"
          description: "The lowest price."
        maxPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "100000.00000000"
          description: "A placeholder of 100000 that is not enforced. Do not check\
            \ prices against it."
        tickSize:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.1"
          description: "Prices are multiples of this."
        minQty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "1"
          description: "The smallest quantity."
        maxQty:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "100000.00000000"
          description: "A placeholder of 100000 that is not enforced. Do not check\
            \ quantities against it."
        stepSize:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "1"
          description: "Quantities are multiples of this."
        minNotional:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "1"
          description: "The smallest order value. For a contract the platform's server\
            \ compares it with quantity x price x multiplier x 1.1, taking 1/price\
            \ if inverse."
      x-dialect: "broker"
