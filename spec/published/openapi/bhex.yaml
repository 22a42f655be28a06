# Generated from the sources in Perpwire's spec folder. Edit those, not this.
openapi: "3.0.3"
info:
  title: "BHEX perpetual futures"
  version: "0.2.0"
  description: "The contract API of the BHEX (HBTC) platform, as its white-label venues\
    \ run it. BHEX itself closed in 2021, so\nsupply your venue's host. This description\
    \ is unofficial, and has not been tried on a live venue.\n\nDecimals and ids are\
    \ strings: never pass them through a binary float. Quantities count contracts.\
    \ Replies can hold\nfields and enum values that are not listed here."
  license:
    name: "Apache-2.0"
    url: "https://www.apache.org/licenses/LICENSE-2.0"
servers:
- url: "https://{host}"
  description: "A venue that runs the platform."
  variables:
    host:
      default: "api.your-venue.invalid"
      description: "The venue's API host. The default is a placeholder that never\
        \ resolves."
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
  /openapi/v1/ping:
    get:
      operationId: "ping"
      tags:
      - "market"
      summary: "Check that the API answers"
      description: "Does no work, so it suits a health check or warming a connection."
      x-weight: 0
      x-read-only: true
      x-evidence: "server-run"
      security: []
      responses:
        "200":
          description: "The API is up."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Pong"
              example: {}
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/v1/time:
    get:
      operationId: "getServerTime"
      tags:
      - "market"
      summary: "Read the venue's clock"
      description: "Use it to correct `timestamp`: an order stamped more than a second\
        \ ahead of this clock is refused."
      x-weight: 0
      x-read-only: true
      x-evidence: "captured"
      security: []
      responses:
        "200":
          description: "The venue's time."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerTime"
              example:
                serverTime: 1734662555665
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/v1/brokerInfo:
    get:
      operationId: "getBrokerInfo"
      tags:
      - "market"
      summary: "Get the contracts, trading rules and rate limits"
      description: "Gives each contract's steps, minimums, size and risk tiers, and\
        \ the request budgets. The reply is large and seldom changes, so keep it."
      x-weight: 0
      x-read-only: true
      x-evidence: "captured"
      security: []
      parameters:
      - name: "type"
        in: "query"
        description: "Only this part of the listings. All parts if left out."
        schema:
          $ref: "#/components/schemas/MarketSection"
        example: "contracts"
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
                  limit: 3000
                - rateLimitType: "ORDERS"
                  interval: "SECOND"
                  intervalUnit: 60
                  limit: 60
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
      x-dialect: "broker"
  /openapi/v1/contracts:
    get:
      operationId: "listContracts"
      tags:
      - "market"
      summary: "Summarise every contract"
      description: "Gives prices, volume, open interest and funding for all contracts\
        \ in one call. Its times are in seconds, unlike those of other calls."
      x-weight: 0
      x-read-only: true
      x-evidence: "server-run"
      security: []
      responses:
        "200":
          description: "One summary for each contract."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/ContractSummary"
              example:
              - symbol: "BTC-SWAP-USDT"
                symbolName: "BTC-SWAP-USDT"
                baseToken: "BTC-SWAP-USDT"
                quoteToken: "USDT"
                lastPrice: "64000.5"
                baseVolume: "21867183"
                quoteVolume: "139512627.54"
                bid: "64000.4"
                ask: "64000.6"
                high: "64480"
                low: "63120.7"
                productType: "futures"
                openInterest: "2379735"
                indexPrice: "64002.17"
                index: "BTCUSDT"
                indexBaseToken: "USDT"
                startTs: "1734576155"
                endTs: "1734662555"
                fundingRate: "0.000038"
                nextFundingRate: "0.000088"
                nextFundingRateTs: 1734681600
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/quote/v1/contract/index:
    get:
      operationId: "getIndex"
      tags:
      - "market"
      summary: "Get index prices"
      description: "An unknown index name is not an error: it gives empty maps."
      x-weight: 0
      x-read-only: true
      x-evidence: "captured"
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
  /openapi/quote/v1/contract/depth:
    get:
      operationId: "getDepth"
      tags:
      - "market"
      summary: "Get an order book"
      description: "Gives the best levels of each side. The vendor documents a refresh\
        \ every three seconds; `getMergedDepth` is fresher."
      x-weight: 0
      x-read-only: true
      x-evidence: "captured"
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
  /openapi/quote/v1/contract/depth/merged:
    get:
      operationId: "getMergedDepth"
      tags:
      - "market"
      summary: "Get a merged order book"
      description: "Has the same form as `getDepth`. The vendor documents a refresh\
        \ twice a second."
      x-weight: 0
      x-read-only: true
      x-evidence: "server-run"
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
  /openapi/quote/v1/contract/trades:
    get:
      operationId: "listTrades"
      tags:
      - "market"
      summary: "List a contract's latest trades"
      description: "Gives the latest trades, oldest first. There is no cursor, so\
        \ earlier trades cannot be reached."
      x-weight: 0
      x-read-only: true
      x-evidence: "captured"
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
  /openapi/quote/v1/klines:
    get:
      operationId: "listKlines"
      tags:
      - "market"
      summary: "List candles"
      description: "Gives the candles of the last `limit` intervals up to `endTime`,\
        \ oldest first, so page backwards by lowering `endTime`. A page that falls\
        \ in a pause in trading is empty although older candles exist. Only the newest\
        \ 3500 candles of each interval are kept, and an older range is empty too."
      x-weight: 0
      x-read-only: true
      x-evidence: "captured"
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
      x-dialect: "broker"
  /openapi/quote/v1/contract/ticker/24hr:
    get:
      operationId: "listTickers"
      tags:
      - "market"
      summary: "Get 24-hour statistics"
      description: "With `symbol` the reply includes the best bid and ask. Without\
        \ it, they are missing, and the list can hold demo contracts that `getBrokerInfo`\
        \ lacks."
      x-weight: 0
      x-read-only: true
      x-evidence: "captured"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      responses:
        "200":
          description: "One object if `symbol` was sent, otherwise an array."
          content:
            application/json:
              schema:
                oneOf:
                - $ref: "#/components/schemas/DailyTicker"
                - type: "array"
                  items:
                    $ref: "#/components/schemas/DailyTicker"
              example:
                time: 1734662555665
                symbol: "BTC-SWAP-USDT"
                bestBidPrice: "64000.4"
                bestAskPrice: "64000.6"
                lastPrice: "64000.5"
                openPrice: "63350.2"
                highPrice: "64480"
                lowPrice: "63120.7"
                volume: "21867183"
                quoteVolume: "139512627.54"
                openInterest: "2379735"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/quote/v1/contract/ticker/price:
    get:
      operationId: "listPriceTickers"
      tags:
      - "market"
      summary: "Get latest prices"
      description: "Gives the price of the latest trade and nothing else. The vendors'\
        \ contract pages lack this call; it is known from the platform's server."
      x-weight: 0
      x-read-only: true
      x-evidence: "server-run"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      responses:
        "200":
          description: "One object if `symbol` was sent, otherwise an array."
          content:
            application/json:
              schema:
                oneOf:
                - $ref: "#/components/schemas/PriceTicker"
                - type: "array"
                  items:
                    $ref: "#/components/schemas/PriceTicker"
              example:
                symbol: "BTC-SWAP-USDT"
                price: "64000.5"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/quote/v1/contract/ticker/bookTicker:
    get:
      operationId: "listBookTickers"
      tags:
      - "market"
      summary: "Get best bids and asks"
      description: "Gives the top level of each side, with its size. The vendors'\
        \ contract pages lack this call; it is known from the platform's server."
      x-weight: 0
      x-read-only: true
      x-evidence: "server-run"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      responses:
        "200":
          description: "One object if `symbol` was sent, otherwise an array."
          content:
            application/json:
              schema:
                oneOf:
                - $ref: "#/components/schemas/BookTicker"
                - type: "array"
                  items:
                    $ref: "#/components/schemas/BookTicker"
              example:
                symbol: "BTC-SWAP-USDT"
                bidPrice: "64000.4"
                bidQty: "1250"
                askPrice: "64000.6"
                askQty: "830"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/contract/v1/fundingRate:
    get:
      operationId: "listFundingRates"
      tags:
      - "market"
      summary: "List the coming funding rates"
      description: "Gives the rate that each contract settles at the end of the running\
        \ interval. Settled rates come from `listFundingHistory`. A contract that\
        \ has never settled is left out."
      x-weight: 0
      x-read-only: true
      x-evidence: "captured"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "state"
        in: "query"
        description: "The interval to report. Only `current` works, and it is the\
          \ default."
        schema:
          $ref: "#/components/schemas/FundingState"
        example: "current"
      - name: "from"
        in: "query"
        deprecated: true
        description: "A start time. Documented, but ignored; use `listFundingHistory`\
          \ for past rates."
        schema:
          type: "integer"
          format: "int64"
          example: 1734652800000
          minimum: 0
      - name: "to"
        in: "query"
        deprecated: true
        description: "An end time. Documented, but ignored; use `listFundingHistory`\
          \ for past rates."
        schema:
          type: "integer"
          format: "int64"
          example: 1734681600000
          minimum: 0
      - name: "limit"
        in: "query"
        deprecated: true
        description: "A page size. Documented, but ignored; use `listFundingHistory`\
          \ for past rates."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          example: 20
      responses:
        "200":
          description: "One rate for each contract."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/CurrentFunding"
              example:
              - symbol: "BTC-SWAP-USDT"
                intervalStart: "1734652800000"
                intervalEnd: "1734681600000"
                rate: "0.000088"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/contract/v1/historyFundingRate:
    get:
      operationId: "listFundingHistory"
      tags:
      - "market"
      summary: "List settled funding rates"
      description: "Gives past rates, newest first. For the next page, send the lowest\
        \ `id` as `fromId`. The vendors' contract pages lack this call; it is known\
        \ from the platform's server."
      x-weight: 0
      x-read-only: true
      x-evidence: "server-run"
      x-paging:
        style: "id"
        size: "limit"
        maxSize: 100
        cursor: "fromId"
        key: "id"
        floor: "endId"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "fromId"
        in: "query"
        description: "Only records with a lower id. Starts at the newest if left out."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "50000"
      - name: "endId"
        in: "query"
        description: "Only records with a higher id."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "9000"
      - name: "limit"
        in: "query"
        description: "The most records to return; 20 if left out. No maximum is published."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          example: 20
      responses:
        "200":
          description: "The rates, newest first."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/SettledFunding"
              example:
              - id: "48213"
                symbol: "BTC-SWAP-USDT"
                settleTime: "1734652800000"
                settleRate: "0.000038"
              - id: "48094"
                symbol: "BTC-SWAP-USDT"
                settleTime: "1734624000000"
                settleRate: "-0.000021"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/contract/v1/insurance:
    get:
      operationId: "listInsurance"
      tags:
      - "market"
      summary: "List insurance fund balances"
      description: "Gives the history of the funds that cover liquidation losses.\
        \ For the next page, send the lowest `id` as `fromId`."
      x-weight: 0
      x-read-only: true
      x-evidence: "server-run"
      x-paging:
        style: "id"
        size: "limit"
        maxSize: 100
        cursor: "fromId"
        key: "id"
        floor: "endId"
      security: []
      parameters:
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "fromId"
        in: "query"
        description: "Only records with a lower id. Starts at the newest if left out."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "50000"
      - name: "endId"
        in: "query"
        description: "Only records with a higher id."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "9000"
      - name: "toId"
        in: "query"
        deprecated: true
        description: "Documented, but ignored; use `endId`."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "9000"
      - name: "limit"
        in: "query"
        description: "The most records to return; 20 if left out. No maximum is published."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          example: 20
      responses:
        "200":
          description: "An array from the platform's server. The vendor's page shows\
            \ arrays by asset instead, with bare numbers."
          content:
            application/json:
              schema:
                oneOf:
                - type: "array"
                  items:
                    $ref: "#/components/schemas/InsuranceRecord"
                - type: "object"
                  additionalProperties:
                    type: "array"
                    items:
                      $ref: "#/components/schemas/InsuranceRecord"
              example:
              - id: "9127"
                timestamp: "1734652800000"
                value: "1523480.23"
                unit: "USDT"
        "400":
          $ref: "#/components/responses/Refused"
        "429":
          $ref: "#/components/responses/RateLimited"
        "500":
          $ref: "#/components/responses/ServerFault"
      x-dialect: "broker"
  /openapi/contract/v1/order:
    post:
      operationId: "placeOrder"
      tags:
      - "orders"
      summary: "Place an order"
      description: "For a market order, send `orderType=LIMIT` and `priceType=MARKET`\
        \ without a price. It is always IOC. One that\nopens a position is a limit\
        \ order at the best opposite price plus a band that the venue sets.\n\nA STOP\
        \ order is a stop-limit: it needs `price` and `triggerPrice`, and `priceType`\
        \ and `timeInForce` do not apply.\n\nIf the reply is lost or leaves the outcome\
        \ unknown, call `getOrder` with the same client order id. Never send the\n\
        order again under a new id."
      x-method: "place"
      x-weight: 1
      x-spends-order: true
      x-read-only: false
      x-evidence: "server-run"
      parameters:
      - name: "symbol"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "side"
        in: "query"
        required: true
        description: "Whether to buy or sell, and whether that opens or closes a position."
        schema:
          $ref: "#/components/schemas/HedgeSide"
        example: "BUY_OPEN"
      - name: "orderType"
        in: "query"
        required: true
        description: "`LIMIT`, also for a market order, or `STOP`."
        schema:
          $ref: "#/components/schemas/OrderKind"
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
          \ with the price type `INPUT` and for a STOP order. Otherwise leave it out:\
          \ it would override the price that the venue works out."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
      - name: "priceType"
        in: "query"
        description: "Where the price comes from; `INPUT` if left out."
        schema:
          $ref: "#/components/schemas/BhexPriceType"
        example: "INPUT"
      - name: "triggerPrice"
        in: "query"
        description: "The price that releases a STOP order, which needs it. The platform's\
          \ server does not check it against the tick."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "63900"
      - name: "leverage"
        in: "query"
        description: "The leverage to open with. Needed for `BUY_OPEN` and `SELL_OPEN`,\
          \ and not for closing."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "5"
      - name: "timeInForce"
        in: "query"
        description: "How long the order stays open; `GTC` if left out."
        schema:
          $ref: "#/components/schemas/BhexTimeInForce"
        example: "GTC"
      - name: "clientOrderId"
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
  /openapi/contract/v1/getOrder:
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
      x-evidence: "server-run"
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
  /openapi/contract/v1/order/cancel:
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
      x-evidence: "captured"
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
  /openapi/contract/v1/order/batchCancel:
    delete:
      operationId: "cancelAllOrders"
      tags:
      - "orders"
      summary: "Cancel the LIMIT orders of some contracts"
      description: "STOP orders stay, and must be cancelled one by one. The reply\
        \ says nothing about single orders, so list the open ones to be sure. The\
        \ platform's server stores an inverse contract with its sides reversed, so\
        \ there `side` cancels the opposite one."
      x-method: "cancelAll"
      x-weight: 5
      x-read-only: false
      x-evidence: "server-run"
      parameters:
      - name: "symbol"
        in: "query"
        required: true
        x-name: "symbols"
        description: "The contracts. The vendors' pages call this optional, but the\
          \ platform's server refuses a call without it."
        schema:
          type: "array"
          items:
            type: "string"
          minItems: 1
        style: "form"
        explode: false
        example:
        - "BTC-SWAP-USDT"
        - "ETH-SWAP-USDT"
      - name: "side"
        in: "query"
        description: "Only orders on this side; both if left out. Known from the platform's\
          \ server, and not documented for ACE."
        schema:
          $ref: "#/components/schemas/BookSide"
        example: "BUY"
      responses:
        "200":
          description: "The request was accepted."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelAllReceipt"
              example:
                message: "success"
                timestamp: 1734662555665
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
  /openapi/contract/v1/openOrders:
    get:
      operationId: "listOpenOrders"
      tags:
      - "orders"
      summary: "List open orders"
      description: "Gives open orders of one kind, newest first. A page has 20 by\
        \ default, so one call can miss some.\n\nFor the next page, send the lowest\
        \ `orderId`. Only an empty page is the end: orders of delisted contracts are\n\
        removed after `limit` is applied."
      x-method: "listOpen"
      x-weight: 1
      x-read-only: true
      x-evidence: "captured"
      x-paging:
        style: "id"
        size: "limit"
        maxSize: 1000
        cursor: "orderId"
        key: "orderId"
      parameters:
      - name: "orderType"
        in: "query"
        required: true
        description: "Which set of orders to look in. Market and post-only orders\
          \ are under `LIMIT`."
        schema:
          $ref: "#/components/schemas/OrderKind"
        example: "LIMIT"
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "orderId"
        in: "query"
        description: "Only orders with a lower id. Starts at the newest if left out."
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
          maximum: 1000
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
  /openapi/contract/v1/historyOrders:
    get:
      operationId: "listOrderHistory"
      tags:
      - "orders"
      summary: "List finished orders"
      description: "Gives filled and cancelled orders of one kind, newest first. Refused\
        \ LIMIT orders are not listed.\n\nFor the next page, send the lowest `orderId`.\
        \ Only an empty page is the end: orders of delisted contracts are\nremoved\
        \ after `limit` is applied."
      x-method: "listHistory"
      x-weight: 5
      x-read-only: true
      x-evidence: "server-run"
      x-paging:
        style: "id"
        size: "limit"
        maxSize: 1000
        cursor: "orderId"
        key: "orderId"
      parameters:
      - name: "orderType"
        in: "query"
        required: true
        description: "Which set of orders to look in. Market and post-only orders\
          \ are under `LIMIT`."
        schema:
          $ref: "#/components/schemas/OrderKind"
        example: "LIMIT"
      - name: "symbol"
        in: "query"
        description: "Only this contract. All contracts if left out."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "orderId"
        in: "query"
        description: "Only orders with a lower id. Starts at the newest if left out."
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
          maximum: 1000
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
      x-dialect: "broker"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /openapi/contract/v1/myTrades:
    get:
      operationId: "listFills"
      tags:
      - "orders"
      summary: "List the account's fills"
      description: "Gives fills newest first; for the next page, send the lowest `tradeId`\
        \ as `fromId`. With `toId` alone the order is reversed: the oldest fills after\
        \ it come first."
      x-weight: 5
      x-read-only: true
      x-evidence: "server-run"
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
  /openapi/contract/v1/account:
    get:
      operationId: "getBalances"
      tags:
      - "account"
      summary: "Get the balances"
      description: "Covers the contract account only. Funds in the wallet must be\
        \ transferred before they count as margin."
      x-weight: 5
      x-read-only: true
      x-evidence: "captured"
      responses:
        "200":
          description: "Balances by asset."
          content:
            application/json:
              schema:
                type: "object"
                additionalProperties:
                  $ref: "#/components/schemas/BrokerBalance"
              example:
                USDT:
                  tokenId: "USDT"
                  total: "10000"
                  availableMargin: "9859.1221"
                  positionMargin: "128.001"
                  orderMargin: "12.8769"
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
  /openapi/contract/v1/positions:
    get:
      operationId: "listPositions"
      tags:
      - "account"
      summary: "List open positions"
      description: "Flat positions are left out. At most 100 are returned and there\
        \ is no cursor, so ask by `symbol` if you may hold more. A position whose\
        \ price the server cannot read is left out without an error."
      x-weight: 5
      x-read-only: true
      x-evidence: "server-run"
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
                  $ref: "#/components/schemas/BrokerPosition"
              example:
              - symbol: "BTC-SWAP-USDT"
                side: "LONG"
                position: "100"
                available: "100"
                avgPrice: "64000.5"
                leverage: "5"
                lastPrice: "64002.17"
                positionValue: "640.0217"
                flp: "51457.7"
                margin: "128.001"
                marginRate: "0.2"
                unrealizedPnL: "0.0167"
                profitRate: "0.0001"
                realizedPnL: "-0.384"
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
  /openapi/v1/balance_flow:
    post:
      operationId: "listBalanceFlow"
      tags:
      - "account"
      summary: "List changes of balances"
      description: "Gives one account's ledger, newest first; for the next page, send\
        \ the lowest `id` as `fromFlowId`. It only reads,\nalthough it is a POST.\
        \ Send `accountType` 3 for contracts, or you get the wallet's ledger.\n\n\
        No reply about a contract account is known, so which types a trade, a liquidation\
        \ and funding leave there is\nunconfirmed. No entry names a contract, an order\
        \ or a fill."
      x-weight: 5
      x-read-only: true
      x-evidence: "vendor-doc"
      x-paging:
        style: "id"
        size: "limit"
        maxSize: 100
        cursor: "fromFlowId"
        key: "id"
        floor: "endFlowId"
      parameters:
      - name: "accountType"
        in: "query"
        description: "The account to read; the wallet if left out. A key that is not\
          \ the main wallet's reads its own."
        schema:
          $ref: "#/components/schemas/AccountType"
        example: 3
      - name: "accountIndex"
        in: "query"
        description: "Which account of that type; 0, the main one, if left out."
        schema:
          type: "integer"
          format: "int32"
          minimum: 0
          example: 0
      - name: "tokenId"
        in: "query"
        description: "Only this asset."
        schema:
          type: "string"
          example: "USDT"
      - name: "fromFlowId"
        in: "query"
        description: "Only entries with a lower id."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469970000000000000"
      - name: "endFlowId"
        in: "query"
        description: "Only entries with a higher id."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469960000000000000"
      - name: "startTime"
        in: "query"
        description: "The earliest time, in epoch milliseconds. Whether it is inclusive\
          \ is not documented."
        schema:
          type: "integer"
          format: "int64"
          example: 1734652800000
      - name: "endTime"
        in: "query"
        description: "The latest time, in epoch milliseconds. Whether it is inclusive\
          \ is not documented."
        schema:
          type: "integer"
          format: "int64"
          example: 1734739200000
      - name: "limit"
        in: "query"
        description: "The most entries to return. BHEX gives 50 if it is left out.\
          \ Batonex documents 500, which is unconfirmed."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 100
          example: 50
      responses:
        "200":
          description: "The entries."
          content:
            application/json:
              schema:
                type: "array"
                items:
                  $ref: "#/components/schemas/BalanceFlow"
              example:
              - id: "469968264011857920"
                accountId: "1611498967211781634"
                token: "USDT"
                tokenId: "USDT"
                tokenName: "USDT"
                flowTypeValue: 2
                flowType: "FEE"
                flowName: "Fee"
                change: "-0.0384"
                total: "9999.9616"
                created: "1734662597665"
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
  /openapi/contract/v1/modifyMargin:
    post:
      operationId: "modifyMargin"
      tags:
      - "account"
      summary: "Add or remove a position's margin"
      description: "Moves margin between the free balance and one position. It has\
        \ no idempotency key, so never repeat it blindly. After code -1160 the change\
        \ may have been made: read the position first."
      x-weight: 1
      x-read-only: false
      x-evidence: "server-run"
      parameters:
      - name: "symbol"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "side"
        in: "query"
        required: true
        description: "Which position in that contract."
        schema:
          $ref: "#/components/schemas/BrokerPositionSide"
        example: "LONG"
      - name: "amount"
        in: "query"
        required: true
        description: "How much of the margin asset to add. A negative amount removes\
          \ margin."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "25"
      responses:
        "200":
          description: "The new margin."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MarginChange"
              example:
                symbol: "BTC-SWAP-USDT"
                margin: "153.001"
                timestamp: "1734662555665"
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
  /openapi/v1/transfer:
    post:
      operationId: "transfer"
      tags:
      - "account"
      summary: "Move funds between your accounts"
      description: "Moves an asset between the wallet, options and contract accounts\
        \ of one user. It has no idempotency key, so never\nrepeat it blindly.\n\n\
        With the key of a contract sub-account, the platform's server ignores the\
        \ accounts named here and moves the funds\nfrom that sub-account to the main\
        \ wallet."
      x-weight: 1
      x-read-only: false
      x-evidence: "server-run"
      parameters:
      - name: "tokenId"
        in: "query"
        required: true
        description: "The asset to move."
        schema:
          type: "string"
          example: "USDT"
      - name: "amount"
        in: "query"
        required: true
        description: "How much to move."
        schema:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "250"
      - name: "fromAccountType"
        in: "query"
        required: true
        description: "The account that pays."
        schema:
          $ref: "#/components/schemas/AccountType"
        example: 1
      - name: "toAccountType"
        in: "query"
        required: true
        description: "The account that receives."
        schema:
          $ref: "#/components/schemas/AccountType"
        example: 3
      - name: "fromAccountIndex"
        in: "query"
        description: "Which paying account of that type; 0 is the main one."
        schema:
          type: "integer"
          format: "int32"
          minimum: 0
          example: 0
      - name: "toAccountIndex"
        in: "query"
        description: "Which receiving account of that type; 0 is the main one."
        schema:
          type: "integer"
          format: "int32"
          minimum: 0
          example: 0
      - name: "from"
        in: "query"
        deprecated: true
        description: "Documented, but not read; use `fromAccountType`."
        schema:
          type: "string"
          example: "wallet"
      - name: "to"
        in: "query"
        deprecated: true
        description: "Documented, but not read; use `toAccountType`."
        schema:
          type: "string"
          example: "contract"
      - name: "currency"
        in: "query"
        deprecated: true
        description: "Documented, but not read; use `tokenId`."
        schema:
          type: "string"
          example: "USDT"
      responses:
        "200":
          description: "The verdict, which can be a refusal."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TransferReceipt"
              example:
                success: true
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
  /openapi/contract/v1/setRiskLimit:
    post:
      operationId: "setRiskLimit"
      tags:
      - "account"
      summary: "Choose a risk tier"
      description: "Sets the tier for one side of a contract. A higher tier allows\
        \ a larger position and asks for more margin."
      x-weight: 1
      x-read-only: false
      x-evidence: "server-run"
      parameters:
      - name: "symbol"
        in: "query"
        required: true
        description: "The contract, as `getBrokerInfo` names it."
        schema:
          type: "string"
          example: "BTC-SWAP-USDT"
      - name: "riskLimitId"
        in: "query"
        required: true
        description: "The tier, from the contract's `riskLimits` in `getBrokerInfo`."
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "200000001"
      - name: "isLong"
        in: "query"
        required: true
        description: "True for the long side, false for the short."
        schema:
          type: "boolean"
          example: true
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
      x-dialect: "broker"
      security:
      - apiKey: []
        timestamp: []
        signature: []
  /openapi/v1/userDataStream:
    post:
      operationId: "createListenKey"
      tags:
      - "account"
      summary: "Get a key to the user stream"
      description: "Each call makes a new key, which lasts 60 minutes unless it is\
        \ renewed. The key is a secret: keep it, and the address of the stream, out\
        \ of logs."
      x-weight: 1
      x-read-only: false
      x-evidence: "server-run"
      responses:
        "200":
          description: "The new key."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListenKey"
              example:
                listenKey: "exampleListenKey"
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
    put:
      operationId: "renewListenKey"
      tags:
      - "account"
      summary: "Keep a listen key for another hour"
      description: "Call it about every 30 minutes. The reply is the same for a key\
        \ that has expired, so it does not prove that the key still works."
      x-weight: 1
      x-read-only: false
      x-evidence: "server-run"
      parameters:
      - name: "listenKey"
        in: "query"
        required: true
        description: "A key from `createListenKey`."
        x-sensitive: true
        schema:
          type: "string"
        example: "exampleListenKey"
      responses:
        "200":
          description: "The request was taken."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListenKeyReceipt"
              example: {}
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
    delete:
      operationId: "deleteListenKey"
      tags:
      - "account"
      summary: "Give up a listen key"
      description: "No new socket can use the key. The venue checks a key only at\
        \ the handshake, so close the open ones yourself."
      x-weight: 1
      x-read-only: false
      x-evidence: "server-run"
      parameters:
      - name: "listenKey"
        in: "query"
        required: true
        description: "A key from `createListenKey`."
        x-sensitive: true
        schema:
          type: "string"
        example: "exampleListenKey"
      responses:
        "200":
          description: "The request was taken."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ListenKeyReceipt"
              example: {}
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
    AccountType:
      type: "integer"
      description: "One of a user's accounts."
      enum:
      - 1
      - 2
      - 3
      x-enum-varnames:
      - "WALLET"
      - "OPTIONS"
      - "CONTRACTS"
      x-enum-descriptions:
      - "The wallet, which also trades spot."
      - "The options account."
      - "The contract account."
      x-dialect: "broker"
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
    BalanceFlow:
      type: "object"
      description: "One change of an asset's balance."
      required:
      - "id"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469968264011857920"
          description: "The id of this entry."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1611498967211781634"
          description: "The account whose balance changed."
        token:
          type: "string"
          description: "The asset again. The platform's server sends it, and no vendor\
            \ documents it."
          example: "USDT"
        tokenId:
          type: "string"
          description: "The asset."
          example: "USDT"
        tokenName:
          type: "string"
          description: "The asset's name as shown to people."
          example: "USDT"
        flowTypeValue:
          type: "integer"
          format: "int32"
          description: "The number of the type. The vendors' pages contradict themselves\
            \ on it, so go by `flowType`."
          example: 2
        flowType:
          type: "string"
          description: "What moved the balance: `TRADE`, `FEE`, `TRANSFER`, `DEPOSIT`,\
            \ `MAKER_REWARD`, `PNL`, `SETTLEMENT`, `LIQUIDATION`, `FUNDING_SETTLEMENT`,\
            \ `USER_ACCOUNT_TRANSFER`, or one of many more for rewards and OTC trades."
          example: "FEE"
        flowName:
          type: "string"
          description: "A label for the type, in the language of the request."
          example: "Fee"
        change:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "-0.0384"
          description: "What the balance gained; negative if it lost."
        total:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "9999.9616"
          description: "The balance afterwards."
        created:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662597665"
          description: "When it was booked, in epoch milliseconds."
      x-dialect: "broker"
    BhexPriceType:
      type: "string"
      description: "Where the price of a v1 order comes from."
      enum:
      - "INPUT"
      - "OPPONENT"
      - "QUEUE"
      - "OVER"
      - "MARKET"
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
      x-dialect: "broker"
    BhexTimeInForce:
      type: "string"
      description: "How long a v1 order stays open."
      enum:
      - "GTC"
      - "IOC"
      - "FOK"
      - "LIMIT_MAKER"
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
      x-dialect: "broker"
    BookSide:
      type: "string"
      description: "One side of the order book."
      enum:
      - "BUY"
      - "SELL"
      x-enum-varnames:
      - "BUY"
      - "SELL"
      x-enum-descriptions:
      - "Orders that buy, whether they open or close."
      - "Orders that sell, whether they open or close."
      x-dialect: "broker"
    BookTicker:
      type: "object"
      description: "The top of a contract's order book."
      properties:
        symbol:
          type: "string"
          description: "The contract. In the list of all it is the `symbolName` of\
            \ `getBrokerInfo`, which can differ."
          example: "BTC-SWAP-USDT"
        bidPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.4"
          description: "The best bid."
        bidQty:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1250"
          description: "The contracts at the best bid."
        askPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.6"
          description: "The best ask."
        askQty:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "830"
          description: "The contracts at the best ask."
        time:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "When the book was so, in epoch milliseconds."
      x-dialect: "broker"
    BrokerBalance:
      type: "object"
      description: "The contract account's holding of one asset."
      properties:
        tokenId:
          type: "string"
          description: "The asset. May be absent; the map's key names it too."
          example: "USDT"
        total:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "10000"
          description: "The whole balance."
        availableMargin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "9859.1221"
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
          example: "12.8769"
          description: "What open orders hold."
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
    BrokerPosition:
      type: "object"
      description: "An open position. Amounts are in the margin asset."
      properties:
        symbol:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
        side:
          description: "Long or short."
          allOf:
          - $ref: "#/components/schemas/BrokerPositionSide"
        position:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "100"
          description: "Its size, in contracts."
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
          description: "One over `marginRate`, so it moves with the price. It is not\
            \ the setting."
        lastPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64002.17"
          description: "The index price, despite the name."
        positionValue:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "640.0217"
          description: "Its current value."
        flp:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "51457.7"
          description: "The price at which it would be liquidated."
          x-name: "liquidationPrice"
        margin:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "128.001"
          description: "The margin that it holds."
        marginRate:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.2"
          description: "Its margin as a fraction of its value."
        unrealizedPnL:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.0167"
          description: "The profit or loss not yet realised."
          x-name: "unrealizedPnl"
        profitRate:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.0001"
          description: "Its return, as a fraction."
        realizedPnL:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "-0.384"
          description: "The profit or loss realised on this contract so far."
          x-name: "realizedPnl"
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
    CancelAllReceipt:
      type: "object"
      minProperties: 1
      description: "Says that a bulk cancel was accepted, but not which orders it\
        \ reached."
      properties:
        message:
          type: "string"
          description: "The word `success`."
          example: "success"
        timestamp:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "When the venue answered, in epoch milliseconds."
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
    ContractSummary:
      type: "object"
      description: "A contract's prices, funding and past 24 hours."
      properties:
        symbol:
          type: "string"
          description: "The contract. A row that the server failed to fill has its\
            \ `symbolName` here, and no figures."
          example: "BTC-SWAP-USDT"
        symbolName:
          type: "string"
          description: "The name shown to people."
        baseToken:
          type: "string"
          description: "The contract itself, not the coin."
        quoteToken:
          type: "string"
          description: "The margin asset, which on an inverse contract is not the\
            \ asset of its prices."
        lastPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
          description: "The price of the latest trade."
        baseVolume:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "21867183"
          description: "The contracts traded in the period."
        quoteVolume:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "139512627.54"
          description: "The value traded in the period."
        bid:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.4"
          description: "The best bid."
        ask:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.6"
          description: "The best ask."
        high:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64480"
          description: "The period's highest price."
        low:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "63120.7"
          description: "The period's lowest price."
        productType:
          type: "string"
          description: "The kind of product."
          example: "futures"
        openInterest:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "2379735"
          description: "The contracts held open."
        indexPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64002.17"
          description: "The current value of its index."
        index:
          type: "string"
          description: "The name of its index."
          example: "BTCUSDT"
        indexBaseToken:
          type: "string"
          description: "The currency that the index is stated in."
        startTs:
          type: "string"
          format: "epoch-seconds"
          pattern: "^[0-9]{1,19}$"
          example: "1598789083"
          description: "The start of the period, in epoch seconds."
        endTs:
          type: "string"
          format: "epoch-seconds"
          pattern: "^[0-9]{1,19}$"
          example: "1598875483"
          description: "The end of the period, in epoch seconds."
        fundingRate:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.000038"
          description: "The rate settled last, as a fraction."
        nextFundingRate:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.000088"
          description: "The rate to be settled next, as a fraction."
        nextFundingRateTs:
          type: "integer"
          format: "int64"
          description: "When the next rate is settled, in epoch seconds. If it is\
            \ 0, both rates are placeholders."
          example: 1734681600
      x-dialect: "broker"
    CurrentFunding:
      type: "object"
      description: "The funding of a contract in the running interval."
      properties:
        symbol:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
        intervalStart:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734652800000"
          description: "Always eight hours before `intervalEnd`, whatever the real\
            \ interval is."
        intervalEnd:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734681600000"
          description: "When it ends and is settled, in epoch milliseconds."
        rate:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.000088"
          description: "The rate to be settled next, as a fraction of position value."
        index:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64002.17"
          description: "The index price at settlement. Documented, but the platform's\
            \ server never sends it."
      x-dialect: "broker"
    DailyTicker:
      type: "object"
      description: "A contract's past 24 hours."
      properties:
        time:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "When the figures were taken, in epoch milliseconds."
        symbol:
          type: "string"
          description: "The contract. In the list of all it is the `symbolName` of\
            \ `getBrokerInfo`, which can differ."
          example: "BTC-SWAP-USDT"
        bestBidPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.4"
          description: "The best bid. Sent only if one symbol was asked for."
        bestAskPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.6"
          description: "The best ask. Sent only if one symbol was asked for."
        lastPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
          description: "The price of the latest trade."
        openPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "63350.2"
          description: "The period's first price."
        highPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64480"
          description: "The period's highest price."
        lowPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "63120.7"
          description: "The period's lowest price."
        volume:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "21867183"
          description: "The contracts traded."
        quoteVolume:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "139512627.54"
          description: "The value traded."
        openInterest:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "2379735"
          description: "The contracts held open. Not every venue sends it."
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
    FundingState:
      type: "string"
      description: "Which funding interval to report. The documented `past` is refused."
      enum:
      - "current"
      x-enum-varnames:
      - "CURRENT"
      x-enum-descriptions:
      - "The running interval."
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
    InsuranceRecord:
      type: "object"
      description: "The balance of an insurance fund at one time."
      required:
      - "id"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "9127"
          description: "The record's id, and the cursor for older records."
        timestamp:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734652800000"
          description: "The record's time, in epoch milliseconds."
        value:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "1523480.23"
          description: "The fund's balance, in `unit`."
        unit:
          type: "string"
          description: "The asset that the fund holds."
          example: "USDT"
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
    ListenKey:
      type: "object"
      description: "The pass to the user stream."
      required:
      - "listenKey"
      properties:
        listenKey:
          type: "string"
          description: "The last segment of the stream's path. Whoever has it can\
            \ watch the account."
          x-sensitive: true
      x-dialect: "broker"
    ListenKeyReceipt:
      type: "object"
      description: "An empty object, which the venue sends whether or not the key\
        \ exists."
      properties: {}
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
    MarginChange:
      type: "object"
      minProperties: 1
      description: "A position's margin after a change. The vendors' pages show both\
        \ figures as bare numbers."
      properties:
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
      x-dialect: "broker"
    MarketSection:
      type: "string"
      description: "One part of a venue's listings."
      enum:
      - "token"
      - "options"
      - "contracts"
      x-enum-varnames:
      - "TOKEN"
      - "OPTIONS"
      - "CONTRACTS"
      x-enum-descriptions:
      - "Spot pairs."
      - "Options."
      - "Perpetual contracts."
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
    Pong:
      type: "object"
      description: "An empty object: the reply itself shows that the API is up."
      properties: {}
      x-dialect: "broker"
    PriceTicker:
      type: "object"
      description: "A contract's latest price."
      properties:
        symbol:
          type: "string"
          description: "The contract. In the list of all it is the `symbolName` of\
            \ `getBrokerInfo`, which can differ."
          example: "BTC-SWAP-USDT"
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
          description: "The price of the latest trade."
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
    ServerTime:
      type: "object"
      description: "A reading of the venue's clock."
      required:
      - "serverTime"
      properties:
        serverTime:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "Now, in epoch milliseconds."
      x-dialect: "broker"
    SettledFunding:
      type: "object"
      description: "A funding rate that has been settled."
      required:
      - "id"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "48213"
          description: "The record's id, and the cursor for older records."
        symbol:
          type: "string"
          description: "The contract."
          example: "BTC-SWAP-USDT"
        settleTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734652800000"
          description: "When it was settled, in epoch milliseconds."
        settleRate:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.000038"
          description: "The rate, as a fraction of position value."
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
    TransferReceipt:
      type: "object"
      minProperties: 1
      description: "The verdict on a transfer. The platform's server sends only `success`;\
        \ the vendor's page shows the other two fields instead."
      properties:
        success:
          type: "boolean"
          description: "Whether the funds moved. A refusal can arrive with HTTP 200."
        message:
          type: "string"
          description: "The word `success`."
          example: "success"
        timestamp:
          type: "integer"
          format: "int64"
          example: 1734662555665
          description: "When the venue answered, in epoch milliseconds."
      x-dialect: "broker"
