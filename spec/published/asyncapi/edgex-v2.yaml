# Generated from the sources in Perpwire's spec folder. Edit those, not this.
asyncapi: "3.0.0"
info:
  title: "edgeX V2 streams"
  version: "0.2.0"
  description: "The WebSocket streams of edgeX as it runs today. Their paths begin\
    \ with `/api/v1`, as on V1.\n\nOperations are named from the client's side. Frames\
    \ are JSON text, told apart by `type`. Messages can hold fields\nand enum values\
    \ that are not listed here. This description is not published by edgeX, and has\
    \ not been tried on a\nlive venue."
  license:
    name: "Apache-2.0"
    url: "https://www.apache.org/licenses/LICENSE-2.0"
defaultContentType: "application/json"
servers:
  mainnet:
    host: "edgex-quote-prod-v2.edgex.exchange"
    protocol: "wss"
    description: "Mainnet; there is no public testnet"
channels:
  public:
    address: "/api/v1/public/ws"
    title: "Market data"
    description: "Needs no credentials. One socket carries any number of channels.\n\
      \nThe handshake may be signed like the private one, with this path. The venue\
      \ then sends the book on which that\naccount trades, which may differ from the\
      \ anonymous one."
    messages:
      connected:
        summary: "Opens the session."
        payload:
          $ref: "#/components/schemas/EdgexConnected"
        examples:
        - name: "connected"
          payload:
            type: "connected"
            sid: "0b6f7c1e-3d52-4a90-8e17-c4a95d20f6b8"
      ping:
        summary: "A heartbeat."
        payload:
          $ref: "#/components/schemas/EdgexPing"
        examples:
        - name: "ping"
          payload:
            type: "ping"
            time: "1781256600000"
      pong:
        summary: "The answer to a heartbeat."
        payload:
          $ref: "#/components/schemas/EdgexPong"
        examples:
        - name: "pong"
          payload:
            type: "pong"
            time: "1781256600000"
      subscription:
        summary: "Starts or ends a channel."
        payload:
          $ref: "#/components/schemas/EdgexSubscription"
        examples:
        - name: "subscribe"
          payload:
            type: "subscribe"
            channel: "depth.30000001.15"
      subscriptionReply:
        summary: "Acknowledges a request."
        payload:
          $ref: "#/components/schemas/EdgexSubscriptionReply"
        examples:
        - name: "subscribed"
          payload:
            type: "subscribed"
            channel: "depth.30000001.15"
            request: "{\"type\":\"subscribe\",\"channel\":\"depth.30000001.15\"}"
      error:
        summary: "Refuses a request."
        payload:
          $ref: "#/components/schemas/EdgexStreamError"
        examples:
        - name: "unknownContract"
          payload:
            type: "error"
            request: "{\"type\":\"subscribe\",\"channel\":\"ticker.7\"}"
            content:
              code: "GATEWAY_INVALID_CONTRACT_ID"
              msg: "invalid contractId:7"
      metadata:
        summary: "The listings."
        payload:
          $ref: "#/components/schemas/EdgexMetadataPush"
        examples:
        - name: "snapshot"
          payload:
            type: "quote-event"
            channel: "metadata"
            content:
              channel: "metadata"
              dataType: "Snapshot"
              data:
              - global:
                  appName: "edgeX"
                  appEnv: "mainnet"
                  appOnlySignOn: "https://pro.edgex.exchange"
                  maintenanceReason: ""
                  nativeChainId: "3343"
                  chainId: "0xd0f"
                  contractAddress: "0xeeb3fb05cca17745cbdf193a9b16537efb68fac8"
                  collateralCoinId: "1000"
                  feeAccountId: "100200"
                  maxFundingRate: 12000
                  fundingValidityPeriod: 86400
                  priceValidityPeriod: 86400
                  transferCoinId: "1000"
                  transferTokenDecimals: 6
                  transferLimitEnable: false
                  minTransferSize: "1"
                  boosterRatio: "1"
                  chasePriceBoundRatio: "0.05"
                  twapMinRuntime: "300"
                  twapMaxRuntime: "86400"
                  demoSelfClaimAmount: "5000"
                  demoSelfClaimEquityThreshold: "500"
                coinList:
                - coinId: "1000"
                  coinName: "USDC"
                  stepSize: "0.000001"
                  showStepSize: "0.01"
                  iconUrl: "https://icons.example/usdc.svg"
                  assetId: "0x2ce625e94458d39dd0bf3b45a843544dd4a14b8169045a3a3d15aa564b936c5"
                  resolution: "0xf4240"
                - coinId: "1001"
                  coinName: "BTC"
                  stepSize: "0.001"
                  showStepSize: "0.001"
                  iconUrl: "https://icons.example/btc.svg"
                  assetId: null
                  resolution: null
                - coinId: "1002"
                  coinName: "ETH"
                  stepSize: "0.01"
                  showStepSize: "0.01"
                  iconUrl: "https://icons.example/eth.svg"
                  assetId: null
                  resolution: null
                contractList:
                - baseCoinId: "1001"
                  quoteCoinId: "1000"
                  tickSize: "0.1"
                  stepSize: "0.001"
                  minOrderSize: "0.001"
                  maxOrderSize: "80"
                  maxPositionSize: "200"
                  maxMarketPositionSize: "25"
                  maxOrderBuyPriceRatio: "0.05"
                  minOrderSellPriceRatio: "0.05"
                  defaultTakerFeeRate: "0.00045"
                  defaultMakerFeeRate: "0.0004"
                  defaultLeverage: "10"
                  liquidateFeeRate: "0.01"
                  enableTrade: true
                  enableDisplay: true
                  enableOpenPosition: true
                  fundingInterestRate: "0.0003"
                  fundingImpactMarginNotional: "100"
                  fundingMaxRate: "0.002"
                  fundingMinRate: "-0.002"
                  fundingRateIntervalMin: "240"
                  displayDigitMerge: "0.1,1,10"
                  displayMaxLeverage: "100"
                  displayMinLeverage: "1"
                  displayNewIcon: false
                  displayHotIcon: true
                  matchServerName: "match-1"
                  contractId: "30000001"
                  contractName: "BTCUSDC"
                  riskTierList:
                  - tier: 1
                    positionValueUpperBound: "500000"
                    maxLeverage: "100"
                    maintenanceMarginRate: "0.005"
                    risk: "21474836"
                    upperBound: "2147483648000000000000"
                  - tier: 2
                    positionValueUpperBound: "50000000"
                    maxLeverage: "10"
                    maintenanceMarginRate: "0.05"
                    risk: "214748364"
                    upperBound: "214748364800000000000000"
                  syntheticAssetId: "0x425443322d31300000000000000000"
                  resolution: "10000000000"
                  isStock: false
                  isFx: false
                  enableBoosterCredit: false
                  openSizeReduceRatio: "0.99"
                  tpslSpreadProtectionThreshold: "0.05"
                  fundingQuoteImpactMarginNotional: "100"
                  oraclePriceQuorum: "1"
                  oraclePriceSignedAssetIds:
                  - "BTCUSD"
                  oraclePriceSigners:
                  - "0xcded74740d4bbfd4eb126d6de454b59e2d631f36"
                - baseCoinId: "1002"
                  quoteCoinId: "1000"
                  tickSize: "0.01"
                  stepSize: "0.01"
                  minOrderSize: "0.01"
                  maxOrderSize: "1000"
                  maxPositionSize: "4000"
                  maxMarketPositionSize: "400"
                  maxOrderBuyPriceRatio: "0.05"
                  minOrderSellPriceRatio: "0.05"
                  defaultTakerFeeRate: "0.00045"
                  defaultMakerFeeRate: "0.0004"
                  defaultLeverage: "10"
                  liquidateFeeRate: "0.01"
                  enableTrade: true
                  enableDisplay: true
                  enableOpenPosition: true
                  fundingInterestRate: "0.0003"
                  fundingImpactMarginNotional: "100"
                  fundingMaxRate: "0.002"
                  fundingMinRate: "-0.002"
                  fundingRateIntervalMin: "240"
                  displayDigitMerge: "0.01,0.1,1"
                  displayMaxLeverage: "100"
                  displayMinLeverage: "1"
                  displayNewIcon: false
                  displayHotIcon: true
                  matchServerName: "match-1"
                  contractId: "30000002"
                  contractName: "ETHUSDC"
                  riskTierList:
                  - tier: 1
                    positionValueUpperBound: "500000"
                    maxLeverage: "100"
                    maintenanceMarginRate: "0.005"
                    risk: "21474836"
                    upperBound: "2147483648000000000000"
                  - tier: 2
                    positionValueUpperBound: "50000000"
                    maxLeverage: "10"
                    maintenanceMarginRate: "0.05"
                    risk: "214748364"
                    upperBound: "214748364800000000000000"
                  syntheticAssetId: "0x4554482d3900000000000000000000"
                  resolution: "1000000000"
                  isStock: false
                  isFx: false
                  enableBoosterCredit: false
                  openSizeReduceRatio: "0.99"
                  tpslSpreadProtectionThreshold: "0.05"
                  fundingQuoteImpactMarginNotional: "100"
                  oraclePriceQuorum: "1"
                  oraclePriceSignedAssetIds:
                  - "ETHUSD"
                  oraclePriceSigners:
                  - "0xcded74740d4bbfd4eb126d6de454b59e2d631f36"
                multiChain:
                  chainList: []
                campaign:
                  rewardCoinList:
                  - coinId: "2"
                    coinName: "USDC"
                    displayStepSize: "0.01"
                    sortOrder: 0
      ticker:
        summary: "Tickers."
        payload:
          $ref: "#/components/schemas/EdgexTickerPush"
        examples:
        - name: "snapshot"
          payload:
            type: "quote-event"
            channel: "ticker.30000001"
            content:
              channel: "ticker.30000001"
              dataType: "Snapshot"
              data:
              - contractId: "30000001"
                contractName: "BTCUSDC"
                open: "63500.0"
                high: "64890.2"
                low: "63120.7"
                close: "64210.5"
                priceChange: "710.5"
                priceChangePercent: "0.011188"
                trades: "84216"
                size: "5120.374"
                value: "327806343.48"
                highTime: "1781221845310"
                lowTime: "1781180412077"
                startTime: "1781170200000"
                endTime: "1781256600000"
                lastPrice: "64210.5"
                indexPrice: "64215.2046"
                oraclePrice: "64208.731904417"
                openInterest: "1893.552"
                fundingRate: "0.00004210"
                fundingTime: "1781251200000"
                nextFundingTime: "1781265600000"
                markPrice: "64208.731904417"
                bestBidPrice: "64210.4"
                bestAskPrice: "64210.6"
                marketOpen: true
      depth:
        summary: "An order book, or changes to it."
        payload:
          $ref: "#/components/schemas/EdgexDepthPush"
        examples:
        - name: "snapshot"
          payload:
            type: "quote-event"
            channel: "depth.30000001.15"
            content:
              channel: "depth.30000001.15"
              dataType: "Snapshot"
              data:
              - contractId: "30000001"
                contractName: "BTCUSDC"
                level: 15
                startVersion: "918273640"
                endVersion: "918273645"
                depthType: "SNAPSHOT"
                asks:
                - price: "64210.6"
                  size: "0.412"
                - price: "64211.0"
                  size: "1.250"
                - price: "64212.5"
                  size: "0.088"
                bids:
                - price: "64210.4"
                  size: "0.735"
                - price: "64209.9"
                  size: "2.104"
                - price: "64208.0"
                  size: "0.310"
        - name: "change"
          payload:
            type: "quote-event"
            channel: "depth.30000001.15"
            content:
              channel: "depth.30000001.15"
              dataType: "changed"
              data:
              - contractId: "30000001"
                contractName: "BTCUSDC"
                level: 15
                startVersion: "918273645"
                endVersion: "918273702"
                depthType: "CHANGED"
                asks:
                - price: "64210.6"
                  size: "0"
                - price: "64213.0"
                  size: "0.500"
                bids: []
      trades:
        summary: "Trades."
        payload:
          $ref: "#/components/schemas/EdgexTradePush"
        examples:
        - name: "change"
          payload:
            type: "quote-event"
            channel: "trades.30000001"
            content:
              channel: "trades.30000001"
              dataType: "changed"
              data:
              - ticketId: "5f0c1d52-7a4e-4b19-9c63-2e8d41a7b0f3"
                contractId: "30000001"
                time: "1781256600125"
                price: "64210.5"
                size: "0.012"
                value: "770.526"
                takerOrderId: "712045583104917990"
                makerOrderId: "712045583104917731"
                isBestMatch: true
                isBuyerMaker: false
                contractName: "BTCUSDC"
      klines:
        summary: "Candles."
        payload:
          $ref: "#/components/schemas/EdgexKlinePush"
        examples:
        - name: "change"
          payload:
            type: "quote-event"
            channel: "kline.LAST_PRICE.30000001.HOUR_1"
            content:
              channel: "kline.LAST_PRICE.30000001.HOUR_1"
              dataType: "changed"
              data:
              - klineId: "687194901273804512"
                contractId: "30000001"
                contractName: "BTCUSDC"
                klineType: "HOUR_1"
                priceType: "LAST_PRICE"
                klineTime: "1781254800000"
                open: "64105.0"
                high: "64288.8"
                low: "63990.3"
                close: "64210.5"
                trades: "1874"
                size: "96.420"
                value: "6184378.8"
                makerBuySize: "44.105"
                makerBuyValue: "2828894.7"
      fundingRates:
        summary: "Funding figures."
        payload:
          $ref: "#/components/schemas/EdgexFundingRatePush"
        examples:
        - name: "snapshot"
          payload:
            type: "quote-event"
            channel: "fundingRate.30000001"
            content:
              channel: "fundingRate.30000001"
              dataType: "Snapshot"
              data:
              - contractId: "30000001"
                fundingTime: "1781251200000"
                fundingTimestamp: "1781256600000"
                fundingRate: "0.00004210"
                predictedFundingRate: "0.00005000"
                previousFundingRate: "0.00004630"
                previousFundingTimestamp: "1781251140000"
                oraclePrice: "64208.731904417"
                indexPrice: "64215.2046"
                premiumIndex: "-0.00007012"
                avgPremiumIndex: "-0.00005344"
                premiumIndexTimestamp: "1781256600000"
                impactMarginNotional: "100"
                impactAskPrice: "64210.7"
                impactBidPrice: "64210.4"
                interestRate: "0.0003"
                fundingRateIntervalMin: "240"
                markPrice: "64208.731904417"
                fundingIndex: "64208.731904417"
                settlement: false
      bookTicker:
        summary: "Best bids and asks."
        payload:
          $ref: "#/components/schemas/EdgexBookTickerPush"
        examples:
        - name: "snapshot"
          payload:
            type: "quote-event"
            channel: "bookTicker.30000001"
            content:
              channel: "bookTicker.30000001"
              dataType: "Snapshot"
              data:
              - contractId: "30000001"
                contractName: "BTCUSDC"
                time: "1781256600125"
                bestBidPrice: "64210.4"
                bestBidSize: "0.735"
                bestAskPrice: "64210.6"
                bestAskSize: "0.412"
    bindings:
      ws:
        method: "GET"
        query:
          type: "object"
          description: "The query of a signed handshake."
          properties:
            accountId:
              type: "string"
              format: "int64"
              pattern: "^[0-9]{1,19}$"
              description: "The account."
              examples:
              - "469961015902208000"
            timestamp:
              type: "string"
              format: "epoch-millis"
              pattern: "^[0-9]{1,19}$"
              description: "The same time as in `X-edgeX-Timestamp`."
              examples:
              - "1734662555665"
        headers:
          type: "object"
          description: "The headers of a signed handshake."
          properties:
            X-edgeX-Api-Key:
              type: "string"
              description: "The API key."
            X-edgeX-Passphrase:
              type: "string"
              description: "The passphrase issued with the key."
            X-edgeX-Timestamp:
              type: "string"
              format: "epoch-millis"
              pattern: "^[0-9]{1,19}$"
              description: "The time of the request, within 60 seconds of the clock\
                \ of the venue."
              examples:
              - "1734662555665"
            X-edgeX-Signature:
              type: "string"
              description: "The HMAC-SHA256 of the canonical string."
  private:
    address: "/api/v1/private/ws"
    title: "The account"
    messages:
      connected:
        summary: "Opens the session."
        payload:
          $ref: "#/components/schemas/EdgexConnected"
        examples:
        - name: "connected"
          payload:
            type: "connected"
            sid: "0b6f7c1e-3d52-4a90-8e17-c4a95d20f6b8"
      ping:
        summary: "A heartbeat."
        payload:
          $ref: "#/components/schemas/EdgexPing"
        examples:
        - name: "ping"
          payload:
            type: "ping"
            time: "1781256600000"
      pong:
        summary: "The answer to a heartbeat."
        payload:
          $ref: "#/components/schemas/EdgexPong"
        examples:
        - name: "pong"
          payload:
            type: "pong"
            time: "1781256600000"
      error:
        summary: "Refuses a request."
        payload:
          $ref: "#/components/schemas/EdgexStreamError"
        examples:
        - name: "unknownContract"
          payload:
            type: "error"
            request: "{\"type\":\"subscribe\",\"channel\":\"ticker.7\"}"
            content:
              code: "GATEWAY_INVALID_CONTRACT_ID"
              msg: "invalid contractId:7"
      account:
        summary: "The account, or a change to it."
        payload:
          $ref: "#/components/schemas/EdgexAccountPush"
        examples:
        - name: "snapshot"
          payload:
            type: "trade-event"
            content:
              event: "Snapshot"
              version: 4107
              time: 1781256600125
              accountId: 0
              data:
                account:
                - id: "712045583104917504"
                  userId: "712045582979088384"
                  ethAddress: "0x87c568e037a5fa50b1bc911e8ee19a77c4dd3c22"
                  clientAccountId: "main"
                  isSystemAccount: false
                  defaultTradeSetting:
                    isSetFeeRate: true
                    takerFeeRate: "0.0005"
                    makerFeeRate: "0.0002"
                    isSetFeeDiscount: false
                    takerFeeDiscount: "0"
                    makerFeeDiscount: "0"
                    isSetMaxLeverage: false
                    maxLeverage: "0"
                  contractIdToTradeSetting:
                    "30000001":
                      isSetFeeRate: false
                      takerFeeRate: ""
                      makerFeeRate: ""
                      isSetFeeDiscount: false
                      takerFeeDiscount: ""
                      makerFeeDiscount: ""
                      isSetMaxLeverage: true
                      maxLeverage: "20"
                  maxLeverageLimit: "0"
                  createOrderPerMinuteLimit: 0
                  createOrderDelayMillis: 0
                  status: "NORMAL"
                  isLiquidating: false
                  extraType: ""
                  extraDataJson: ""
                  createdTime: "1781172394000"
                  updatedTime: "1781240117452"
                  signers:
                  - "0x19f142b018f307bfdf1c7009d15a29417c96d867"
                  contractIdToMarginMode:
                    "30000001": "0"
                collateral:
                - userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  amount: "-280.266002"
                  legacyAmount: "999.743998"
                  cumDepositAmount: "1000"
                  cumWithdrawAmount: "0"
                  cumTransferInAmount: "0"
                  cumTransferOutAmount: "0"
                  cumPositionBuyAmount: "-1280.01"
                  cumPositionSellAmount: "0"
                  cumFillFeeAmount: "-0.256002"
                  cumFundingFeeAmount: "0"
                  cumFillFeeIncomeAmount: "0"
                  createdTime: "1781172394000"
                  updatedTime: "1781256629890"
                order:
                - id: "712398776415289610"
                  userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "30000001"
                  side: "BUY"
                  type: "LIMIT"
                  size: "0.02"
                  price: "64000.5"
                  clientOrderId: "grid-7f3a-0042"
                  timeInForce: "GOOD_TIL_CANCEL"
                  reduceOnly: false
                  expireTime: "1783071000000"
                  isPositionTpsl: false
                  isSetOpenTp: false
                  isSetOpenSl: false
                  triggerPrice: "0"
                  triggerPriceType: "UNKNOWN_PRICE_TYPE"
                  sourceKey: ""
                  isLiquidate: false
                  isDeleverage: false
                  openTpslParentOrderId: "0"
                  openTp:
                    side: "UNKNOWN_ORDER_SIDE"
                    price: ""
                    size: ""
                    clientOrderId: ""
                    triggerPrice: ""
                    triggerPriceType: "UNKNOWN_PRICE_TYPE"
                    expireTime: "0"
                    l2Nonce: "0"
                    l2Value: ""
                    l2Size: ""
                    l2LimitFee: ""
                    l2ExpireTime: "0"
                    l2Signature:
                      r: ""
                      s: ""
                      v: ""
                  openSl:
                    side: "UNKNOWN_ORDER_SIDE"
                    price: ""
                    size: ""
                    clientOrderId: ""
                    triggerPrice: ""
                    triggerPriceType: "UNKNOWN_PRICE_TYPE"
                    expireTime: "0"
                    l2Nonce: "0"
                    l2Value: ""
                    l2Size: ""
                    l2LimitFee: ""
                    l2ExpireTime: "0"
                    l2Signature:
                      r: ""
                      s: ""
                      v: ""
                  isWithoutMatch: false
                  withoutMatchFillSize: "0"
                  withoutMatchFillValue: "0"
                  withoutMatchPeerAccountId: "0"
                  withoutMatchPeerOrderId: "0"
                  maxLeverage: "20"
                  takerFeeRate: "0.0005"
                  makerFeeRate: "0.0002"
                  liquidateFeeRate: "0.01"
                  marketLimitPrice: "0"
                  marketLimitValue: "0"
                  l2Nonce: "1474134485"
                  l2Value: "1280.01"
                  l2Size: "0.02"
                  l2LimitFee: "1"
                  l2ExpireTime: "1783848600000"
                  l2Signature:
                    r: "0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598"
                    s: "0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
                    v: "0x1b"
                  extraType: ""
                  extraDataJson: ""
                  status: "OPEN"
                  matchSequenceId: "48210377"
                  triggerTime: "0"
                  triggerPriceTime: "0"
                  triggerPriceValue: "0"
                  cancelReason: "UNKNOWN_ORDER_CANCEL_REASON"
                  cumFillSize: "0"
                  cumFillValue: "0"
                  cumFillFee: "0"
                  maxFillPrice: "0"
                  minFillPrice: "0"
                  cumLiquidateFee: "0"
                  cumRealizePnl: "0"
                  cumMatchSize: "0"
                  cumMatchValue: "0"
                  cumMatchFee: "0"
                  cumFailSize: "0"
                  cumFailValue: "0"
                  cumFailFee: "0"
                  cumApprovedSize: "0"
                  cumApprovedValue: "0"
                  cumApprovedFee: "0"
                  createdTime: "1781256600125"
                  updatedTime: "1781256600129"
        - name: "fill"
          payload:
            type: "trade-event"
            content:
              event: "ORDER_UPDATE"
              version: 4108
              time: 1781256600125
              accountId: 0
              data:
                order:
                - id: "712398776415289610"
                  userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "30000001"
                  side: "BUY"
                  type: "LIMIT"
                  size: "0.02"
                  price: "64000.5"
                  clientOrderId: "grid-7f3a-0042"
                  timeInForce: "GOOD_TIL_CANCEL"
                  reduceOnly: false
                  expireTime: "1783071000000"
                  isPositionTpsl: false
                  isSetOpenTp: false
                  isSetOpenSl: false
                  triggerPrice: "0"
                  triggerPriceType: "UNKNOWN_PRICE_TYPE"
                  sourceKey: ""
                  isLiquidate: false
                  isDeleverage: false
                  openTpslParentOrderId: "0"
                  openTp:
                    side: "UNKNOWN_ORDER_SIDE"
                    price: ""
                    size: ""
                    clientOrderId: ""
                    triggerPrice: ""
                    triggerPriceType: "UNKNOWN_PRICE_TYPE"
                    expireTime: "0"
                    l2Nonce: "0"
                    l2Value: ""
                    l2Size: ""
                    l2LimitFee: ""
                    l2ExpireTime: "0"
                    l2Signature:
                      r: ""
                      s: ""
                      v: ""
                  openSl:
                    side: "UNKNOWN_ORDER_SIDE"
                    price: ""
                    size: ""
                    clientOrderId: ""
                    triggerPrice: ""
                    triggerPriceType: "UNKNOWN_PRICE_TYPE"
                    expireTime: "0"
                    l2Nonce: "0"
                    l2Value: ""
                    l2Size: ""
                    l2LimitFee: ""
                    l2ExpireTime: "0"
                    l2Signature:
                      r: ""
                      s: ""
                      v: ""
                  isWithoutMatch: false
                  withoutMatchFillSize: "0"
                  withoutMatchFillValue: "0"
                  withoutMatchPeerAccountId: "0"
                  withoutMatchPeerOrderId: "0"
                  maxLeverage: "20"
                  takerFeeRate: "0.0005"
                  makerFeeRate: "0.0002"
                  liquidateFeeRate: "0.01"
                  marketLimitPrice: "0"
                  marketLimitValue: "0"
                  l2Nonce: "1474134485"
                  l2Value: "1280.01"
                  l2Size: "0.02"
                  l2LimitFee: "1"
                  l2ExpireTime: "1783848600000"
                  l2Signature:
                    r: "0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598"
                    s: "0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
                    v: "0x1b"
                  extraType: ""
                  extraDataJson: ""
                  status: "FILLED"
                  matchSequenceId: "48210912"
                  triggerTime: "0"
                  triggerPriceTime: "0"
                  triggerPriceValue: "0"
                  cancelReason: "UNKNOWN_ORDER_CANCEL_REASON"
                  cumFillSize: "0.02"
                  cumFillValue: "1280.01"
                  cumFillFee: "0.256002"
                  maxFillPrice: "64000.5"
                  minFillPrice: "64000.5"
                  cumLiquidateFee: "0"
                  cumRealizePnl: "-0.256002"
                  cumMatchSize: "0.02"
                  cumMatchValue: "1280.01"
                  cumMatchFee: "0.256002"
                  cumFailSize: "0"
                  cumFailValue: "0"
                  cumFailFee: "0"
                  cumApprovedSize: "0"
                  cumApprovedValue: "0"
                  cumApprovedFee: "0"
                  createdTime: "1781256600125"
                  updatedTime: "1781256629890"
                orderFillTransaction:
                - id: "712398901237776650"
                  userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "30000001"
                  orderId: "712398776415289610"
                  orderSide: "BUY"
                  fillSize: "0.02"
                  fillValue: "1280.01"
                  fillFee: "0.256002"
                  fillPrice: "64000.5"
                  liquidateFee: "0"
                  realizePnl: "-0.256002"
                  direction: "MAKER"
                  isPositionTpsl: false
                  isLiquidate: false
                  isDeleverage: false
                  isWithoutMatch: false
                  matchSequenceId: "48210912"
                  matchIndex: 0
                  matchTime: "1781256629881"
                  matchAccountId: "698114207731056913"
                  matchOrderId: "712398901204222481"
                  matchFillId: "c41e7a90-52b6-4d0f-8e37-6a1f90d2b845"
                  positionTransactionId: "712398901271331082"
                  collateralTransactionId: "712398901271330058"
                  extraType: ""
                  extraDataJson: ""
                  censorStatus: "CENSOR_SUCCESS"
                  censorTxId: "1520448"
                  censorTime: "1781256629886"
                  censorFailCode: ""
                  censorFailReason: ""
                  l2TxId: "1873302"
                  l2RejectTime: "0"
                  l2RejectCode: ""
                  l2RejectReason: ""
                  l2ApprovedTime: "0"
                  createdTime: "1781256629883"
                  updatedTime: "1781256629890"
                position:
                - userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "30000001"
                  openSize: "0.02"
                  openValue: "1280.01"
                  openFee: "-0.256002"
                  fundingFee: "0"
                  longTermCount: 1
                  longTermCreatedTime: "1781256629890"
                  longTermUpdatedTime: "1781256629890"
                  shortTermCount: 0
                  shortTermCreatedTime: "0"
                  shortTermUpdatedTime: "0"
                  longTermStat:
                    cumOpenSize: "0.02"
                    cumOpenValue: "1280.01"
                    cumOpenFee: "-0.256002"
                    cumCloseSize: "0"
                    cumCloseValue: "0"
                    cumCloseFee: "0"
                    cumFundingFee: "0"
                    cumLiquidateFee: "0"
                  longTotalStat:
                    cumOpenSize: "0.02"
                    cumOpenValue: "1280.01"
                    cumOpenFee: "-0.256002"
                    cumCloseSize: "0"
                    cumCloseValue: "0"
                    cumCloseFee: "0"
                    cumFundingFee: "0"
                    cumLiquidateFee: "0"
                  shortTermStat:
                    cumOpenSize: "0"
                    cumOpenValue: "0"
                    cumOpenFee: "0"
                    cumCloseSize: "0"
                    cumCloseValue: "0"
                    cumCloseFee: "0"
                    cumFundingFee: "0"
                    cumLiquidateFee: "0"
                  shortTotalStat:
                    cumOpenSize: "0"
                    cumOpenValue: "0"
                    cumOpenFee: "0"
                    cumCloseSize: "0"
                    cumCloseValue: "0"
                    cumCloseFee: "0"
                    cumFundingFee: "0"
                    cumLiquidateFee: "0"
                  createdTime: "1781256629890"
                  updatedTime: "1781256629890"
                  marginMode: "CROSS"
                collateral:
                - userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  amount: "-280.266002"
                  legacyAmount: "999.743998"
                  cumDepositAmount: "1000"
                  cumWithdrawAmount: "0"
                  cumTransferInAmount: "0"
                  cumTransferOutAmount: "0"
                  cumPositionBuyAmount: "-1280.01"
                  cumPositionSellAmount: "0"
                  cumFillFeeAmount: "-0.256002"
                  cumFundingFeeAmount: "0"
                  cumFillFeeIncomeAmount: "0"
                  createdTime: "1781172394000"
                  updatedTime: "1781256629890"
    description: "The handshake is a signed GET with the headers of a REST call. Its\
      \ payload is the query, with `accountId` before\n`timestamp`. Bad credentials\
      \ fail it with HTTP 400 or 401. Nothing needs subscribing.\n\nA browser, which\
      \ cannot set headers, may offer them as a subprotocol: their JSON, in base64\
      \ without padding."
    bindings:
      ws:
        method: "GET"
        query:
          type: "object"
          description: "The query of a signed handshake."
          required:
          - "accountId"
          - "timestamp"
          properties:
            accountId:
              type: "string"
              format: "int64"
              pattern: "^[0-9]{1,19}$"
              description: "The account."
              examples:
              - "469961015902208000"
            timestamp:
              type: "string"
              format: "epoch-millis"
              pattern: "^[0-9]{1,19}$"
              description: "The same time as in `X-edgeX-Timestamp`."
              examples:
              - "1734662555665"
        headers:
          type: "object"
          description: "The headers of a signed handshake."
          required:
          - "X-edgeX-Api-Key"
          - "X-edgeX-Passphrase"
          - "X-edgeX-Timestamp"
          - "X-edgeX-Signature"
          properties:
            X-edgeX-Api-Key:
              type: "string"
              description: "The API key."
            X-edgeX-Passphrase:
              type: "string"
              description: "The passphrase issued with the key."
            X-edgeX-Timestamp:
              type: "string"
              format: "epoch-millis"
              pattern: "^[0-9]{1,19}$"
              description: "The time of the request, within 60 seconds of the clock\
                \ of the venue."
              examples:
              - "1734662555665"
            X-edgeX-Signature:
              type: "string"
              description: "The HMAC-SHA256 of the canonical string."
operations:
  receiveConnected:
    action: "receive"
    summary: "Hear that the session has begun"
    description: "It is the first frame."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/connected"
  receiveHeartbeat:
    action: "receive"
    summary: "Hear that the socket is open"
    description: "The venue pings every 10 seconds, and answers the pings of a client."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/ping"
    - $ref: "#/channels/public/messages/pong"
  sendHeartbeat:
    action: "send"
    summary: "Answer a ping, or send one"
    description: "Answer with the `time` of the ping. The venue may close the socket\
      \ after five pings without an answer."
    x-evidence: "vendor-doc"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/ping"
    - $ref: "#/channels/public/messages/pong"
  subscribe:
    action: "send"
    summary: "Start or end a channel"
    description: "A subscription is acknowledged, and then gets a snapshot and changes."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/subscription"
  receiveReply:
    action: "receive"
    summary: "Hear the verdict on a request"
    description: "Both repeat the text of the request. An error leaves the socket\
      \ open."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/subscriptionReply"
    - $ref: "#/channels/public/messages/error"
  receiveMetadata:
    action: "receive"
    summary: "Follow the listings"
    description: "The channel `metadata`."
    x-evidence: "vendor-doc"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/metadata"
  receiveTickers:
    action: "receive"
    summary: "Follow the last 24 hours"
    description: "The channels `ticker.{contractId}`, `ticker.all`, and `ticker.all.1s`,\
      \ which repeats every contract each second in about 110 KB. On the first, only\
      \ the snapshot has the best bid and ask."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/ticker"
  receiveDepth:
    action: "receive"
    summary: "Follow an order book"
    description: "The channel `depth.{contractId}.{level}`, where the level is 15\
      \ or 200. A snapshot replaces the book. The `startVersion` of a change equals\
      \ the `endVersion` before it; after any other, subscribe afresh. The venue removes\
      \ the levels that leave the window and sends those that enter it. A change can\
      \ be empty, and has no time or checksum."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/depth"
  receiveTrades:
    action: "receive"
    summary: "Follow trades"
    description: "The channel `trades.{contractId}`. Its snapshot replays 30 trades,\
      \ so drop repeats by `ticketId` after a reconnect."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/trades"
  receiveKlines:
    action: "receive"
    summary: "Follow candles"
    description: "The channel `kline.{priceType}.{contractId}.{klineType}`, with the\
      \ values of the REST call. The snapshot holds several candles."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/klines"
  receiveFundingRates:
    action: "receive"
    summary: "Follow funding"
    description: "The channels `fundingRate.{contractId}` and `fundingRate.all`."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/fundingRates"
  receiveBookTickers:
    action: "receive"
    summary: "Follow best bids and asks"
    description: "The channels `bookTicker.all` and `bookTicker.all.1s`. There is\
      \ also `bookTicker.{contractId}`, but it sends a snapshot and nothing more."
    x-evidence: "captured"
    channel:
      $ref: "#/channels/public"
    messages:
    - $ref: "#/channels/public/messages/bookTicker"
  receivePrivateConnected:
    action: "receive"
    summary: "Hear that the session has begun"
    description: "It is the first frame."
    x-evidence: "vendor-doc"
    channel:
      $ref: "#/channels/private"
    security:
    - $ref: "#/components/securitySchemes/signedHandshake"
    messages:
    - $ref: "#/channels/private/messages/connected"
  receivePrivateHeartbeat:
    action: "receive"
    summary: "Hear that the socket is open"
    description: "The venue pings, and answers the pings of a client."
    x-evidence: "vendor-doc"
    channel:
      $ref: "#/channels/private"
    security:
    - $ref: "#/components/securitySchemes/signedHandshake"
    messages:
    - $ref: "#/channels/private/messages/ping"
    - $ref: "#/channels/private/messages/pong"
  sendPrivateHeartbeat:
    action: "send"
    summary: "Answer a ping, or send one"
    description: "Answer with the `time` of the ping."
    x-evidence: "vendor-doc"
    channel:
      $ref: "#/channels/private"
    security:
    - $ref: "#/components/securitySchemes/signedHandshake"
    messages:
    - $ref: "#/channels/private/messages/ping"
    - $ref: "#/channels/private/messages/pong"
  receivePrivateError:
    action: "receive"
    summary: "Hear that a frame was not understood"
    description: "Send nothing but heartbeats here: the venue may close a socket that\
      \ keeps sending anything else."
    x-evidence: "vendor-doc"
    channel:
      $ref: "#/channels/private"
    security:
    - $ref: "#/components/securitySchemes/signedHandshake"
    messages:
    - $ref: "#/channels/private/messages/error"
  receiveAccount:
    action: "receive"
    summary: "Follow the account"
    description: "Each socket begins with a snapshot, which has no fills. One push\
      \ can hold several orders. An order that has filled in part is `OPEN`, with\
      \ a `cumMatchSize` above zero. No recording of a whole order's life is known."
    x-evidence: "vendor-doc"
    channel:
      $ref: "#/channels/private"
    security:
    - $ref: "#/components/securitySchemes/signedHandshake"
    messages:
    - $ref: "#/channels/private/messages/account"
components:
  securitySchemes:
    signedHandshake:
      type: "httpApiKey"
      in: "header"
      description: "A signature made anew for each handshake, as the OpenAPI document\
        \ says for a GET. Send with it the query and the other headers of the channel's\
        \ `ws` binding."
      name: "X-edgeX-Signature"
  schemas:
    CampaignSettings:
      type: "object"
      description: "Settings of reward campaigns. V2 only."
      properties:
        rewardCoinList:
          type: "array"
          items:
            $ref: "#/components/schemas/RewardCoin"
          description: "The coins that rewards are paid in."
      x-dialect: "edgex"
    CancelReason:
      type: "string"
      description: "Why an order was cancelled."
      enum:
      - "UNKNOWN_ORDER_CANCEL_REASON"
      - "USER_CANCELED"
      - "EXPIRE_CANCELED"
      - "COULD_NOT_FILL"
      - "REDUCE_ONLY_CANCELED"
      - "LIQUIDATE_CANCELED"
      - "MARGIN_NOT_ENOUGH"
      - "SYSTEM_LIMIT_EVICTED"
      - "ADMIN_CANCELED"
      - "INTERNAL_FAILED"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_ORDER_CANCEL_REASON"
      - "USER_CANCELED"
      - "EXPIRE_CANCELED"
      - "COULD_NOT_FILL"
      - "REDUCE_ONLY_CANCELED"
      - "LIQUIDATE_CANCELED"
      - "MARGIN_NOT_ENOUGH"
      - "SYSTEM_LIMIT_EVICTED"
      - "ADMIN_CANCELED"
      - "INTERNAL_FAILED"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "Its owner asked."
      - "It reached `expireTime`."
      - "It could not trade on its terms, or it was a leg and the other leg filled."
      - "It was reduce-only and would not have reduced the position."
      - "The account went into liquidation."
      - "The account lacked margin for it."
      - "A limit of the venue pushed it out."
      - "The operator removed it."
      - "The venue failed while handling it."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    CollateralTransactionType:
      type: "string"
      description: "What moves collateral."
      enum:
      - "DEPOSIT"
      - "WITHDRAW"
      - "TRANSFER_IN"
      - "TRANSFER_OUT"
      - "POSITION_BUY"
      - "POSITION_SELL"
      - "POSITION_FUNDING"
      - "FILL_FEE_INCOME"
      x-enum-varnames:
      - "DEPOSIT"
      - "WITHDRAW"
      - "TRANSFER_IN"
      - "TRANSFER_OUT"
      - "POSITION_BUY"
      - "POSITION_SELL"
      - "POSITION_FUNDING"
      - "FILL_FEE_INCOME"
      x-enum-descriptions:
      - "A deposit."
      - "A withdrawal."
      - "A transfer from another account."
      - "A transfer to another account."
      - "A buy was filled."
      - "A sell was filled."
      - "Funding was settled."
      - "A share of trading fees was earned."
      x-dialect: "edgex"
    EdgexAccountEvent:
      type: "object"
      description: "The state of an account, or a change to it. It has no equity or\
        \ available amount."
      required:
      - "event"
      - "data"
      properties:
        event:
          description: "What happened."
          allOf:
          - $ref: "#/components/schemas/EdgexAccountEventType"
        version:
          type: "integer"
          format: "int64"
          description: "A number that rises with each change to the account. It is\
            \ not known to be free of gaps."
        time:
          type: "integer"
          format: "int64"
          description: "When it happened, in Unix milliseconds."
          examples:
          - 1734662555665
        accountId:
          type: "integer"
          format: "int64"
          description: "Always 0, whatever the account. Ignore it."
        data:
          description: "The records that changed."
          allOf:
          - $ref: "#/components/schemas/EdgexAccountRecords"
      x-dialect: "edgex"
    EdgexAccountEventType:
      type: "string"
      description: "Why an account was pushed."
      enum:
      - "Snapshot"
      - "ORDER_UPDATE"
      - "ACCOUNT_UPDATE"
      - "DEPOSIT_UPDATE"
      - "WITHDRAW_UPDATE"
      - "TRANSFER_IN_UPDATE"
      - "TRANSFER_OUT_UPDATE"
      - "FORCE_WITHDRAW_UPDATE"
      - "FORCE_TRADE_UPDATE"
      - "FUNDING_SETTLEMENT"
      - "ORDER_FILL_FEE_INCOME"
      - "START_LIQUIDATING"
      - "FINISH_LIQUIDATING"
      x-enum-varnames:
      - "SNAPSHOT"
      - "ORDER_UPDATE"
      - "ACCOUNT_UPDATE"
      - "DEPOSIT_UPDATE"
      - "WITHDRAW_UPDATE"
      - "TRANSFER_IN_UPDATE"
      - "TRANSFER_OUT_UPDATE"
      - "FORCE_WITHDRAW_UPDATE"
      - "FORCE_TRADE_UPDATE"
      - "FUNDING_SETTLEMENT"
      - "ORDER_FILL_FEE_INCOME"
      - "START_LIQUIDATING"
      - "FINISH_LIQUIDATING"
      x-enum-descriptions:
      - "The socket has opened. These records replace all that was known."
      - "Orders changed or filled."
      - "The settings changed."
      - "A deposit moved on."
      - "A withdrawal moved on."
      - "A transfer from another account moved on."
      - "A transfer to another account moved on."
      - "A withdrawal forced from layer 1 moved on."
      - "A trade forced from layer 1 moved on."
      - "Funding was paid or received."
      - "The account received a share of fees."
      - "A liquidation began."
      - "A liquidation ended."
      x-dialect: "edgex"
    EdgexAccountPush:
      type: "object"
      description: "A push of the private socket."
      required:
      - "type"
      - "content"
      properties:
        type:
          type: "string"
          const: "trade-event"
          description: "The kind of frame."
        content:
          description: "What is pushed."
          allOf:
          - $ref: "#/components/schemas/EdgexAccountEvent"
      x-dialect: "edgex"
    EdgexAccountRecords:
      type: "object"
      description: "Records of an account, each as it now stands. In a change, an\
        \ empty or absent list means that none changed."
      properties:
        account:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexPushedAccount"
          description: "The account and its settings."
        collateral:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexCollateral"
          description: "Collateral, by coin."
        collateralTransaction:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexCollateralTransaction"
          description: "Movements of collateral."
        position:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexPosition"
          description: "Positions, by contract."
        positionTransaction:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexPositionTransaction"
          description: "Changes to positions."
        positionTermList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexPositionTerm"
          description: "The spans from opening a position to closing it. Only a draft\
            \ of the V2 pages has them."
        order:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexOrder"
          description: "Orders; in a snapshot, the live ones. A filled order can come\
            \ twice, first without `collateral`."
        orderFillTransaction:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexFill"
          description: "Fills. One can come again as its settlement moves on, so merge\
            \ them by id."
        deposit:
          type: "array"
          items:
            type: "object"
          description: "Deposits. No sample shows their fields."
        withdraw:
          type: "array"
          items:
            type: "object"
          description: "Withdrawals. No sample shows their fields."
        transferIn:
          type: "array"
          items:
            type: "object"
          description: "Transfers from other accounts. No sample shows their fields."
        transferOut:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexTransferOut"
          description: "Transfers to other accounts."
      x-dialect: "edgex"
    EdgexBookLevel:
      type: "object"
      description: "All that rests at one price."
      required:
      - "price"
      - "size"
      properties:
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The price."
          examples:
          - "64210.6"
        size:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The size resting there, in the base coin."
          examples:
          - "0.412"
      x-dialect: "edgex"
    EdgexBookTicker:
      type: "object"
      description: "The top of one order book."
      required:
      - "contractId"
      properties:
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        contractName:
          type: "string"
          description: "Its name."
        time:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the book was so."
          examples:
          - "1734662555665"
        bestBidPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The best bid."
          examples:
          - "64210.4"
        bestBidSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size at the best bid."
          examples:
          - "0.735"
        bestAskPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The best ask."
          examples:
          - "64210.6"
        bestAskSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size at the best ask."
          examples:
          - "0.412"
      x-dialect: "edgex"
    EdgexBookTickerContent:
      type: "object"
      description: "The content of a push of best bids and asks."
      required:
      - "dataType"
      - "data"
      properties:
        channel:
          type: "string"
          description: "The channel, once more."
        dataType:
          description: "Whether this is the first push or a later one."
          allOf:
          - $ref: "#/components/schemas/EdgexDataType"
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexBookTicker"
          description: "One record for each contract."
      x-dialect: "edgex"
    EdgexBookTickerPush:
      type: "object"
      description: "A push of best bids and asks."
      required:
      - "type"
      - "channel"
      - "content"
      properties:
        type:
          type: "string"
          const: "quote-event"
          description: "The kind of frame."
        channel:
          type: "string"
          pattern: "^bookTicker\\."
          description: "The channel."
        content:
          description: "What is pushed."
          allOf:
          - $ref: "#/components/schemas/EdgexBookTickerContent"
      x-dialect: "edgex"
    EdgexCoin:
      type: "object"
      description: "A collateral or base coin."
      properties:
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id of the coin."
          examples:
          - "1000"
        coinName:
          type: "string"
          description: "Its ticker symbol."
        stepSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "Its smallest amount."
          examples:
          - "0.000001"
        showStepSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The precision that the web app shows."
          examples:
          - "0.01"
        iconUrl:
          type: "string"
          description: "The address of its icon."
        starkExAssetId:
          type:
          - "string"
          - "null"
          description: "Its StarkEx asset id in hex, which orders sign. V1 only; null\
            \ except on collateral."
        starkExResolution:
          type:
          - "string"
          - "null"
          description: "Signed units per coin, in hex. V1 only; null except on collateral."
        assetId:
          type:
          - "string"
          - "null"
          description: "Its asset id in hex. Orders sign `coinId` instead. V2 only;\
            \ null except on collateral."
        resolution:
          type:
          - "string"
          - "null"
          description: "Signed units per coin: hex if it begins with `0x`, else decimal.\
            \ V2 only; null except on collateral."
      x-dialect: "edgex"
    EdgexCollateral:
      type: "object"
      description: "The ledger of one collateral coin. In the running totals, money\
        \ that left the account is negative."
      properties:
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The user who owns the account."
          examples:
          - "712045582979088384"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The trading account."
          examples:
          - "712045583104917504"
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin, in which values and fees are stated."
          examples:
          - "1000"
        amount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The cash leg, which is negative after a leveraged buy. For\
            \ a balance, read `totalEquity` of the valuation."
          examples:
          - "-280.266002"
        legacyAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The balance by conventional accounting, which leaves out the\
            \ cost of open positions."
          examples:
          - "999.743998"
        cumDepositAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All deposits."
          examples:
          - "1000"
        cumWithdrawAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All withdrawals."
          examples:
          - "0"
        cumTransferInAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All transfers in."
          examples:
          - "0"
        cumTransferOutAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All transfers out."
          examples:
          - "0"
        cumPositionBuyAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All that was paid for buys."
          examples:
          - "-1280.01"
        cumPositionSellAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All that was received for sells."
          examples:
          - "0"
        cumFillFeeAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All trading fees."
          examples:
          - "-0.256002"
        cumFundingFeeAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All funding."
          examples:
          - "0"
        cumFillFeeIncomeAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "All income from trading fees."
          examples:
          - "0"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record was made."
          examples:
          - "1781172394000"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record last changed."
          examples:
          - "1781256629890"
      x-dialect: "edgex"
    EdgexCollateralTransaction:
      type: "object"
      description: "One change of collateral. A figure that does not apply is blank,\
        \ and an id or time is 0."
      required:
      - "id"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id of this entry."
          examples:
          - "712436777104784394"
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The user who owns the account."
          examples:
          - "712045582979088384"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The trading account."
          examples:
          - "712045583104917504"
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin, in which amounts are stated."
          examples:
          - "1000"
        type:
          description: "What moved the collateral."
          allOf:
          - $ref: "#/components/schemas/CollateralTransactionType"
        deltaAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The change in cash; negative when it leaves. For a trade it\
            \ includes the whole value traded."
          examples:
          - "-0.049761"
        deltaLegacyAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The change in `legacyAmount`, which is the balance without\
            \ unrealised profit."
          examples:
          - "-0.049761"
        beforeAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The collateral before, which is negative after a leveraged\
            \ buy."
          examples:
          - "-280.266002"
        beforeLegacyAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The `legacyAmount` before."
          examples:
          - "999.743998"
        fillCloseSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size that the fill closed; negative for a sell."
          examples:
          - ""
        fillCloseValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value of that part; negative for a sell."
          examples:
          - ""
        fillCloseFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fee on that part; negative when paid."
          examples:
          - ""
        fillOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size that the fill opened; negative for a sell."
          examples:
          - ""
        fillOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value of that part; negative for a sell."
          examples:
          - ""
        fillOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fee on that part; negative when paid."
          examples:
          - ""
        fillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price of the fill, rounded."
          examples:
          - ""
        liquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The extra fee of a liquidation."
          examples:
          - ""
        realizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The profit realised, net of fees."
          examples:
          - ""
        isLiquidate:
          type: "boolean"
          description: "Whether it was part of a liquidation."
        isDeleverage:
          type: "boolean"
          description: "Whether it was part of automatic deleveraging."
        fundingTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "The funding settlement that it belongs to."
          examples:
          - "1781265600000"
        fundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The rate that was settled, as a fraction."
          examples:
          - "0.00003875"
        fundingIndexPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The index price at that settlement."
          examples:
          - "64215.2046"
        fundingOraclePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The oracle price at that settlement."
          examples:
          - "64208.731904417"
        fundingPositionSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The position that funding was settled on; negative for a short."
          examples:
          - "0.02"
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order that traded."
          examples:
          - "0"
        orderFillTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The fill that made this entry."
          examples:
          - "0"
        forceTradeId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The forced trade that made this entry."
          examples:
          - "0"
        depositId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The deposit that made this entry."
          examples:
          - "0"
        withdrawId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The withdrawal that made this entry."
          examples:
          - "0"
        forceWithdrawId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The forced withdrawal that made this entry."
          examples:
          - "0"
        transferInId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The incoming transfer that made this entry."
          examples:
          - "0"
        transferOutId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The outgoing transfer that made this entry."
          examples:
          - "0"
        transferReason:
          type: "string"
          description: "Why a transfer was made, such as `USER_TRANSFER`. No full\
            \ list is published."
        orderAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account whose order earned a fee income."
          examples:
          - "0"
        positionContractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract of the position concerned."
          examples:
          - "30000001"
        positionTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The matching entry in the position ledger."
          examples:
          - "712436777104785418"
        extraType:
          type: "string"
          description: "A label for applications built on the venue; usually empty."
        extraDataJson:
          type: "string"
          description: "JSON text that goes with `extraType`; usually empty."
        censorStatus:
          description: "How far it has settled."
          allOf:
          - $ref: "#/components/schemas/SettlementStatus"
        censorTxId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The sequence number of the venue's check, once made."
          examples:
          - "1520977"
        censorTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the venue checked it."
          examples:
          - "1781265660204"
        censorFailCode:
          type: "string"
          description: "The code of a failed check; otherwise empty."
        censorFailReason:
          type: "string"
          description: "The explanation of a failed check; otherwise empty."
        l2TxId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "Its layer 2 transaction, once the check has passed."
          examples:
          - "1873954"
        l2RejectTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When layer 2 rejected it."
          examples:
          - "0"
        l2RejectCode:
          type: "string"
          description: "The code of that rejection; otherwise empty."
        l2RejectReason:
          type: "string"
          description: "The explanation of that rejection; otherwise empty."
        l2ApprovedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When its layer 2 batch was verified."
          examples:
          - "0"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record was made."
          examples:
          - "1781265660199"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record last changed."
          examples:
          - "1781265660246"
      x-dialect: "edgex"
    EdgexConnected:
      type: "object"
      description: "The first frame of every socket."
      required:
      - "type"
      properties:
        type:
          type: "string"
          const: "connected"
          description: "The kind of frame."
        sid:
          type: "string"
          description: "The id of the session."
        time:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "The clock of the venue. The public socket of V2 leaves it\
            \ out."
          examples:
          - "1734662555665"
      x-dialect: "edgex"
    EdgexContract:
      type: "object"
      description: "A perpetual contract and its trading rules. Sizes are in the base\
        \ coin, and rates and ratios are fractions."
      required:
      - "contractId"
      properties:
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id that every other call knows it by."
          examples:
          - "30000001"
        contractName:
          type: "string"
          description: "Its name, which need not be ASCII."
        baseCoinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The coin that sizes are stated in."
          examples:
          - "1001"
        quoteCoinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin, which prices are stated in."
          examples:
          - "1000"
        tickSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "Prices are multiples of this."
          examples:
          - "0.1"
        stepSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "Sizes are multiples of this."
          examples:
          - "0.001"
        minOrderSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The smallest order."
          examples:
          - "0.001"
        maxOrderSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The largest order."
          examples:
          - "80"
        maxPositionSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The largest position."
          examples:
          - "200"
        maxMarketPositionSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size cap for market orders. Older V1 replies lack it."
          examples:
          - "25"
        maxOrderBuyPriceRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "How far above the market a buy may be priced."
          examples:
          - "0.05"
        minOrderSellPriceRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "How far below the market a sell may be priced."
          examples:
          - "0.05"
        riskTierList:
          type: "array"
          items:
            $ref: "#/components/schemas/RiskTier"
          description: "Leverage and margin by position value, smallest first."
        defaultTakerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The taker rate of an account without its own."
          examples:
          - "0.00055"
        defaultMakerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The maker rate of an account without its own."
          examples:
          - "0.0002"
        defaultLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The leverage of an account that has set none."
          examples:
          - "10"
        liquidateFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fee rate of a liquidation."
          examples:
          - "0.01"
        enableTrade:
          type: "boolean"
          description: "Whether it takes orders."
        enableDisplay:
          type: "boolean"
          description: "Whether the web app lists it."
        enableOpenPosition:
          type: "boolean"
          description: "Whether positions may be opened or increased."
        enableBoosterCredit:
          type: "boolean"
          description: "Whether booster credit applies to it. V2 only."
        isStock:
          type: "boolean"
          description: "Whether it tracks a stock. V2 only."
        isFx:
          type: "boolean"
          description: "Whether it tracks a currency pair. V2 only."
        openSizeReduceRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "A factor on opening size that the vendor does not define.\
            \ V2 only."
          examples:
          - "0.99"
        tpslSpreadProtectionThreshold:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The threshold of spread protection for take-profits and stop-losses.\
            \ V2 only."
          examples:
          - "0.05"
        fundingInterestRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The interest part of funding, per day."
          examples:
          - "0.0003"
        fundingImpactMarginNotional:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The margin of the notional order that measures the funding\
            \ premium."
          examples:
          - "100"
        fundingQuoteImpactMarginNotional:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The quote-coin counterpart of `fundingImpactMarginNotional`.\
            \ V2 only."
          examples:
          - "100"
        fundingMaxRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The highest funding rate."
          examples:
          - "0.002"
        fundingMinRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The lowest funding rate."
          examples:
          - "-0.002"
        fundingRateIntervalMin:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "Minutes between funding settlements."
          examples:
          - "240"
        displayDigitMerge:
          type: "string"
          description: "The price groupings of the book in the web app, joined by\
            \ commas."
        displayMaxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The highest leverage that the web app offers."
          examples:
          - "100"
        displayMinLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The lowest leverage that the web app offers."
          examples:
          - "1"
        displayNewIcon:
          type: "boolean"
          description: "Whether the web app marks it as new."
        displayHotIcon:
          type: "boolean"
          description: "Whether the web app marks it as popular."
        matchServerName:
          type: "string"
          description: "The matching engine that hosts it."
        starkExSyntheticAssetId:
          type: "string"
          description: "Its StarkEx asset id in hex, which orders sign. V1 only."
        starkExResolution:
          type: "string"
          description: "Signed units per base coin, in hex. V1 only."
        starkExOraclePriceQuorum:
          type: "string"
          description: "How many oracles must sign a price, in hex. V1 only."
        starkExOraclePriceSignedAssetId:
          type: "array"
          items:
            type: "string"
          description: "The ids that oracles sign its price under, in hex. V1 only."
        starkExOraclePriceSigner:
          type: "array"
          items:
            type: "string"
          description: "The public keys of those oracles, in hex. V1 only."
        syntheticAssetId:
          type: "string"
          description: "Its asset id in hex. Orders sign `contractId` instead. V2\
            \ only."
        resolution:
          type: "string"
          description: "Signed units per base coin: hex if it begins with `0x`, else\
            \ decimal. V2 only."
        oraclePriceQuorum:
          type: "string"
          description: "How many oracles must sign a price. V2 only."
        oraclePriceSignedAssetIds:
          type: "array"
          items:
            type: "string"
          description: "The names that oracles sign its price under. V2 only."
        oraclePriceSigners:
          type: "array"
          items:
            type: "string"
          description: "The addresses of those oracles. V2 only."
      x-dialect: "edgex"
    EdgexDataType:
      type: "string"
      description: "Whether a push stands alone or follows others. Its case varies."
      enum:
      - "Snapshot"
      - "changed"
      - "SNAPSHOT"
      - "snapshot"
      - "CHANGED"
      - "Changed"
      x-enum-varnames:
      - "SNAPSHOT"
      - "CHANGED"
      - "SNAPSHOT_UPPER"
      - "SNAPSHOT_LOWER"
      - "CHANGED_UPPER"
      - "CHANGED_CAPITALISED"
      x-enum-descriptions:
      - "The first push of a subscription. It replaces all that was known."
      - "A later push."
      - "Another spelling of `Snapshot`."
      - "Another spelling of `Snapshot`."
      - "Another spelling of `changed`."
      - "Another spelling of `changed`."
      x-enum-aliases:
        SNAPSHOT: "Snapshot"
        snapshot: "Snapshot"
        CHANGED: "changed"
        Changed: "changed"
      x-dialect: "edgex"
    EdgexDepth:
      type: "object"
      description: "The top of one order book."
      required:
      - "asks"
      - "bids"
      properties:
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        contractName:
          type: "string"
          description: "Its name."
        level:
          type: "integer"
          format: "int32"
          description: "How many levels a side were asked for."
        startVersion:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The first book version that this covers."
          examples:
          - "918273640"
        endVersion:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The book version that this shows."
          examples:
          - "918273645"
        depthType:
          type: "string"
          description: "`SNAPSHOT`, or `CHANGED` in a later push. Compare it without\
            \ regard to case."
        asks:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexBookLevel"
          description: "Offers, lowest price first."
        bids:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexBookLevel"
          description: "Bids, highest price first."
      x-dialect: "edgex"
    EdgexDepthContent:
      type: "object"
      description: "The content of a push of an order book."
      required:
      - "dataType"
      - "data"
      properties:
        channel:
          type: "string"
          description: "The channel, once more."
        dataType:
          description: "Whether this is the first push or a later one."
          allOf:
          - $ref: "#/components/schemas/EdgexDataType"
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexDepth"
          description: "The book, or the levels that changed, each with its new size.\
            \ A size of zero removes its level."
      x-dialect: "edgex"
    EdgexDepthPush:
      type: "object"
      description: "A push of an order book."
      required:
      - "type"
      - "channel"
      - "content"
      properties:
        type:
          type: "string"
          const: "quote-event"
          description: "The kind of frame."
        channel:
          type: "string"
          pattern: "^depth\\."
          description: "The channel."
        content:
          description: "What is pushed."
          allOf:
          - $ref: "#/components/schemas/EdgexDepthContent"
      x-dialect: "edgex"
    EdgexFill:
      type: "object"
      description: "One trade of an order, and how far it has settled. An id or time\
        \ that is not set reads as 0."
      required:
      - "id"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id of this fill."
          examples:
          - "712398901237776650"
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The user who owns the account."
          examples:
          - "712045582979088384"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The trading account."
          examples:
          - "712045583104917504"
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin, in which values and fees are stated."
          examples:
          - "1000"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract traded."
          examples:
          - "30000001"
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order that traded."
          examples:
          - "712398776415289610"
        orderSide:
          description: "The side of that order."
          allOf:
          - $ref: "#/components/schemas/ReportedSide"
        fillSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size traded, in the base coin."
          examples:
          - "0.02"
        fillValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value traded, in collateral."
          examples:
          - "1280.01"
        fillFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The trading fee; positive when paid."
          examples:
          - "0.256002"
        fillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "A rounded price. For the exact one, divide `fillValue` by\
            \ `fillSize`."
          examples:
          - "64000.5"
        liquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The extra fee of a liquidation."
          examples:
          - "0"
        realizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price gain less this fill's own fee, so an opening fill\
            \ shows minus its fee. It leaves out funding."
          examples:
          - "-0.256002"
        direction:
          description: "Whether the order made or took liquidity."
          allOf:
          - $ref: "#/components/schemas/LiquidityRole"
        isPositionTpsl:
          type: "boolean"
          description: "Whether the order was a take-profit or stop-loss on the position."
        isLiquidate:
          type: "boolean"
          description: "Whether it was part of a liquidation."
        isDeleverage:
          type: "boolean"
          description: "Whether it was part of automatic deleveraging."
        isWithoutMatch:
          type: "boolean"
          description: "Whether it traded off the book."
        matchSequenceId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The step of the matching engine that produced it."
          examples:
          - "48210912"
        matchIndex:
          type: "integer"
          format: "int32"
          description: "Its place among the fills of that step, from 0."
        matchTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it matched."
          examples:
          - "1781256629881"
        matchAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account on the other side."
          examples:
          - "698114207731056913"
        matchOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order on the other side."
          examples:
          - "712398901204222481"
        matchFillId:
          type: "string"
          description: "The UUID that the matching engine gave it."
        positionTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The entry that it made in the position ledger."
          examples:
          - "712398901271331082"
        collateralTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The entry that it made in the collateral ledger."
          examples:
          - "712398901271330058"
        extraType:
          type: "string"
          description: "A label for applications built on the venue; usually empty."
        extraDataJson:
          type: "string"
          description: "JSON text that goes with `extraType`; usually empty."
        censorStatus:
          description: "How far it has settled."
          allOf:
          - $ref: "#/components/schemas/SettlementStatus"
        censorTxId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The sequence number of the venue's check, once made."
          examples:
          - "1520448"
        censorTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the venue checked it."
          examples:
          - "1781256629886"
        censorFailCode:
          type: "string"
          description: "The code of a failed check; otherwise empty."
        censorFailReason:
          type: "string"
          description: "The explanation of a failed check; otherwise empty."
        l2TxId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "Its layer 2 transaction, once the check has passed."
          examples:
          - "1873302"
        l2RejectTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When layer 2 rejected it."
          examples:
          - "0"
        l2RejectCode:
          type: "string"
          description: "The code of that rejection; otherwise empty."
        l2RejectReason:
          type: "string"
          description: "The explanation of that rejection; otherwise empty."
        l2ApprovedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When its layer 2 batch was verified."
          examples:
          - "0"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record was made."
          examples:
          - "1781256629883"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record last changed. Approval on layer 2 moves it,\
            \ minutes after `matchTime`."
          examples:
          - "1781256629890"
      x-dialect: "edgex"
    EdgexFundingRate:
      type: "object"
      description: "The funding figures of one contract at one minute. Rates are fractions."
      properties:
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        fundingTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "The settlement that `fundingRate` belongs to."
          examples:
          - "1781251200000"
        fundingTimestamp:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "The minute that this record describes."
          examples:
          - "1781256600000"
        fundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The rate last settled, per interval."
          examples:
          - "0.00004210"
        forecastFundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The estimate for the next settlement; blank in history."
          examples:
          - "0.00003875"
        predictedFundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The interest part alone. For the coming rate, read `forecastFundingRate`."
          examples:
          - "0.00005000"
        isSettlement:
          type: "boolean"
          description: "Whether funding was paid at this minute."
        settlement:
          type: "boolean"
          description: "How the pushes of V2 spell `isSettlement`."
          x-alias-of: "isSettlement"
        previousFundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The rate of the preceding period."
          examples:
          - "0.00004630"
        previousFundingTimestamp:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When that rate was computed."
          examples:
          - "1781251140000"
        oraclePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The oracle price."
          examples:
          - "64208.731904417"
        indexPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The index of outside markets."
          examples:
          - "64215.2046"
        markPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The mark price. V2 only."
          examples:
          - "64208.731904417"
        premiumIndex:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The premium of the book over the index."
          examples:
          - "-0.00007012"
        avgPremiumIndex:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The running average of that premium."
          examples:
          - "-0.00005344"
        premiumIndexTimestamp:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the premium was sampled."
          examples:
          - "1781256600000"
        impactMarginNotional:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The margin of the notional order that the impact prices are\
            \ measured with."
          examples:
          - "100"
        impactAskPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The average price of buying that order."
          examples:
          - "64210.7"
        impactBidPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The average price of selling that order."
          examples:
          - "64210.4"
        interestRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The interest part, per day."
          examples:
          - "0.0003"
        fundingRateIntervalMin:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "Minutes between settlements."
          examples:
          - "240"
        starkExFundingIndex:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The funding index of layer 2. V1 only."
          examples:
          - "64208.731904417"
        fundingIndex:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The funding index of layer 2. V2 only."
          examples:
          - "64208.731904417"
      x-dialect: "edgex"
    EdgexFundingRateContent:
      type: "object"
      description: "The content of a push of funding figures."
      required:
      - "dataType"
      - "data"
      properties:
        channel:
          type: "string"
          description: "The channel, once more."
        dataType:
          description: "Whether this is the first push or a later one."
          allOf:
          - $ref: "#/components/schemas/EdgexDataType"
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexFundingRate"
          description: "One record for each contract. It lacks `forecastFundingRate`."
      x-dialect: "edgex"
    EdgexFundingRatePush:
      type: "object"
      description: "A push of funding figures."
      required:
      - "type"
      - "channel"
      - "content"
      properties:
        type:
          type: "string"
          const: "quote-event"
          description: "The kind of frame."
        channel:
          type: "string"
          pattern: "^fundingRate\\."
          description: "The channel."
        content:
          description: "What is pushed."
          allOf:
          - $ref: "#/components/schemas/EdgexFundingRateContent"
      x-dialect: "edgex"
    EdgexKline:
      type: "object"
      description: "One candle."
      properties:
        klineId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id of the candle."
          examples:
          - "687194901273804512"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        contractName:
          type: "string"
          description: "Its name."
        klineType:
          description: "Its length."
          allOf:
          - $ref: "#/components/schemas/KlineType"
        priceType:
          description: "The series that it follows."
          allOf:
          - $ref: "#/components/schemas/ReportedPriceType"
        klineTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it opens."
          examples:
          - "1781254800000"
        open:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The first price."
          examples:
          - "64105.0"
        high:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The highest price."
          examples:
          - "64288.8"
        low:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The lowest price."
          examples:
          - "63990.3"
        close:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The last price."
          examples:
          - "64210.5"
        trades:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The number of trades."
          examples:
          - "1874"
        size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The volume, in the base coin."
          examples:
          - "96.420"
        value:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The volume, in the quote coin."
          examples:
          - "6184378.8"
        makerBuySize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The part of `size` that the venue counts as maker buys."
          examples:
          - "44.105"
        makerBuyValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The part of `value` that the venue counts as maker buys."
          examples:
          - "2828894.7"
      x-dialect: "edgex"
    EdgexKlineContent:
      type: "object"
      description: "The content of a push of candles."
      required:
      - "dataType"
      - "data"
      properties:
        channel:
          type: "string"
          description: "The channel, once more."
        dataType:
          description: "Whether this is the first push or a later one."
          allOf:
          - $ref: "#/components/schemas/EdgexDataType"
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexKline"
          description: "The candles, newest first."
      x-dialect: "edgex"
    EdgexKlinePush:
      type: "object"
      description: "A push of candles."
      required:
      - "type"
      - "channel"
      - "content"
      properties:
        type:
          type: "string"
          const: "quote-event"
          description: "The kind of frame."
        channel:
          type: "string"
          pattern: "^kline\\."
          description: "The channel."
        content:
          description: "What is pushed."
          allOf:
          - $ref: "#/components/schemas/EdgexKlineContent"
      x-dialect: "edgex"
    EdgexMetadata:
      type:
      - "object"
      - "null"
      description: "What the venue lists, and the constants that orders are signed\
        \ with."
      required:
      - "coinList"
      - "contractList"
      properties:
        global:
          description: "Settings of the whole venue."
          allOf:
          - $ref: "#/components/schemas/GlobalSettings"
        coinList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexCoin"
          description: "The collateral and base coins."
        contractList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexContract"
          description: "The perpetual contracts."
        multiChain:
          description: "Where deposits and withdrawals can be made."
          allOf:
          - $ref: "#/components/schemas/MultiChainSettings"
        campaign:
          description: "Reward campaigns. V2 only."
          allOf:
          - $ref: "#/components/schemas/CampaignSettings"
      x-dialect: "edgex"
    EdgexMetadataContent:
      type: "object"
      description: "The content of a push of the listings."
      required:
      - "dataType"
      - "data"
      properties:
        channel:
          type: "string"
          description: "The channel, once more."
        dataType:
          description: "Whether this is the first push or a later one."
          allOf:
          - $ref: "#/components/schemas/EdgexDataType"
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexMetadata"
          description: "The listings, as the only item. On V2 their `global` is out\
            \ of date: never sign with it."
      x-dialect: "edgex"
    EdgexMetadataPush:
      type: "object"
      description: "A push of the listings."
      required:
      - "type"
      - "channel"
      - "content"
      properties:
        type:
          type: "string"
          const: "quote-event"
          description: "The kind of frame."
        channel:
          type: "string"
          pattern: "^metadata$"
          description: "The channel."
        content:
          description: "What is pushed."
          allOf:
          - $ref: "#/components/schemas/EdgexMetadataContent"
      x-dialect: "edgex"
    EdgexOrder:
      type: "object"
      description: "An order and its progress.\n\nA fill passes three stages: matched\
        \ (`cumMatch*`), checked by the venue (`cumFill*`) and approved on layer 2\n\
        (`cumApproved*`). An id, time or price that is not set reads as 0."
      required:
      - "id"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order id that the venue assigned."
          examples:
          - "712398776415289610"
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The user who owns the account."
          examples:
          - "712045582979088384"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The trading account."
          examples:
          - "712045583104917504"
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin, in which values and fees are stated."
          examples:
          - "1000"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract traded."
          examples:
          - "30000001"
        side:
          description: "Buy or sell."
          allOf:
          - $ref: "#/components/schemas/ReportedSide"
        price:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The limit price; 0 for the market types."
          examples:
          - "64000.5"
        size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size ordered, in the base coin."
          examples:
          - "0.02"
        clientOrderId:
          type: "string"
          description: "The id that the sender chose."
        type:
          description: "The kind of order."
          allOf:
          - $ref: "#/components/schemas/ReportedOrderType"
        timeInForce:
          description: "How long it may wait for a fill."
          allOf:
          - $ref: "#/components/schemas/ReportedTimeInForce"
        reduceOnly:
          type: "boolean"
          description: "Whether it may only shrink the position."
        triggerPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The level that activates a conditional order; otherwise 0."
          examples:
          - "0"
        triggerPriceType:
          description: "The series compared with `triggerPrice`."
          allOf:
          - $ref: "#/components/schemas/ReportedPriceType"
        expireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the venue drops it if it is still open."
          examples:
          - "1783071000000"
        sourceKey:
          type: "string"
          description: "A UUID naming where it came from, or empty."
        isPositionTpsl:
          type: "boolean"
          description: "Whether it is a take-profit or stop-loss on the position."
        isLiquidate:
          type: "boolean"
          description: "Whether a liquidation created it."
        isDeleverage:
          type: "boolean"
          description: "Whether automatic deleveraging created it."
        openTpslParentOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "For a take-profit or stop-loss leg, the order that carried\
            \ it; otherwise 0."
          examples:
          - "0"
        isSetOpenTp:
          type: "boolean"
          description: "Whether `openTp` means anything."
        openTp:
          description: "The attached take-profit. It is sent full of blanks when there\
            \ is none, so check `isSetOpenTp`."
          allOf:
          - $ref: "#/components/schemas/ReportedLeg"
        isSetOpenSl:
          type: "boolean"
          description: "Whether `openSl` means anything."
        openSl:
          description: "The attached stop-loss. It is sent full of blanks when there\
            \ is none, so check `isSetOpenSl`."
          allOf:
          - $ref: "#/components/schemas/ReportedLeg"
        isWithoutMatch:
          type: "boolean"
          description: "Whether it traded off the book, directly with another account."
        withoutMatchFillSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size of an off-book trade."
          examples:
          - "0"
        withoutMatchFillValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value of an off-book trade."
          examples:
          - "0"
        withoutMatchPeerAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The other account in an off-book trade."
          examples:
          - "0"
        withoutMatchPeerOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The other order in an off-book trade."
          examples:
          - "0"
        maxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The leverage in force when it was placed."
          examples:
          - "20"
        takerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The taker rate in force when it was placed, as a fraction."
          examples:
          - "0.0005"
        makerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The maker rate in force when it was placed, as a fraction."
          examples:
          - "0.0002"
        liquidateFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The liquidation rate in force when it was placed, as a fraction."
          examples:
          - "0.01"
        marketLimitPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "For the market types, the price bound given to the matching\
            \ engine; otherwise 0."
          examples:
          - "0"
        marketLimitValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "For the market types, the value bound given to the matching\
            \ engine; otherwise 0."
          examples:
          - "0"
        l2Nonce:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`,\
            \ unsigned."
          examples:
          - "1474134485"
        l2Value:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The signed value in collateral. No fill is worse than `l2Value`\
            \ divided by `l2Size`."
          examples:
          - "1280.01"
        l2Size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The signed size, in the base coin."
          examples:
          - "0.02"
        l2LimitFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The signed cap on the fee, in collateral. It is not the fee\
            \ charged."
          examples:
          - "0.640005"
        l2ExpireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the signature lapses; at least eight days after `expireTime`."
          examples:
          - "1783848600000"
        l2Signature:
          description: "The signature that authorised it."
          x-sensitive: true
          allOf:
          - $ref: "#/components/schemas/ReportedSignature"
        extraType:
          type: "string"
          description: "A label for applications built on the venue; usually empty."
        extraDataJson:
          type: "string"
          description: "JSON text that goes with `extraType`; usually empty."
        status:
          description: "Where it stands."
          allOf:
          - $ref: "#/components/schemas/EdgexOrderStatus"
        matchSequenceId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "Its place in the sequence of the matching engine."
          examples:
          - "48210912"
        triggerTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When a conditional order was activated."
          examples:
          - "0"
        triggerPriceTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "The time of the price that activated it."
          examples:
          - "0"
        triggerPriceValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price that activated it."
          examples:
          - "0"
        cancelReason:
          description: "Why it was cancelled, if it was."
          allOf:
          - $ref: "#/components/schemas/CancelReason"
        cumFillSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size filled and checked so far."
          examples:
          - "0.02"
        cumFillValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value filled and checked so far."
          examples:
          - "1280.01"
        cumFillFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fees on the checked fills."
          examples:
          - "0.256002"
        maxFillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The highest price among the checked fills."
          examples:
          - "64000.5"
        minFillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The lowest price among the checked fills."
          examples:
          - "64000.5"
        cumLiquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The liquidation fees on the checked fills."
          examples:
          - "0"
        cumRealizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The profit realised by the checked fills, net of fees."
          examples:
          - "-0.256002"
        cumMatchSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size matched so far, which can run ahead of `cumFillSize`.\
            \ Less `cumFailSize`, it is what has traded."
          examples:
          - "0.02"
        cumMatchValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value matched so far."
          examples:
          - "1280.01"
        cumMatchFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fees on what has matched."
          examples:
          - "0.256002"
        cumFailSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size that matched, and then failed the check or was rejected\
            \ on layer 2."
          examples:
          - "0"
        cumFailValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value of `cumFailSize`."
          examples:
          - "0"
        cumFailFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fees on `cumFailSize`."
          examples:
          - "0"
        cumApprovedSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size approved on layer 2. It can still be 0 on a filled\
            \ order."
          examples:
          - "0"
        cumApprovedValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value approved on layer 2."
          examples:
          - "0"
        cumApprovedFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fees approved on layer 2."
          examples:
          - "0"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record was made."
          examples:
          - "1781256600125"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record last changed. Approval on layer 2 moves it,\
            \ minutes after a fill."
          examples:
          - "1781256629890"
      x-dialect: "edgex"
    EdgexOrderStatus:
      type: "string"
      description: "Where an order stands."
      enum:
      - "UNKNOWN_ORDER_STATUS"
      - "PENDING"
      - "OPEN"
      - "FILLED"
      - "CANCELING"
      - "CANCELED"
      - "UNTRIGGERED"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_ORDER_STATUS"
      - "PENDING"
      - "OPEN"
      - "FILLED"
      - "CANCELING"
      - "CANCELED"
      - "UNTRIGGERED"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "Accepted, and not yet seen by the matching engine."
      - "In the book, perhaps partly filled."
      - "Wholly filled."
      - "A cancel is under way; it can still fill."
      - "Ended before it filled whole."
      - "Waiting for its trigger."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    EdgexPing:
      type: "object"
      description: "A heartbeat, from either side."
      required:
      - "type"
      - "time"
      properties:
        type:
          type: "string"
          const: "ping"
          description: "The kind of frame: `ping`."
        time:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "The clock of the sender."
          examples:
          - "1734662555665"
      x-dialect: "edgex"
    EdgexPong:
      type: "object"
      description: "The answer to a heartbeat."
      required:
      - "type"
      - "time"
      properties:
        type:
          type: "string"
          const: "pong"
          description: "The kind of frame: `pong`."
        time:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "The `time` of the ping."
          examples:
          - "1734662555665"
      x-dialect: "edgex"
    EdgexPosition:
      type: "object"
      description: "The net position in one contract. A term is one stretch from opening\
        \ to flat."
      properties:
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The user who owns the account."
          examples:
          - "712045582979088384"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The trading account."
          examples:
          - "712045583104917504"
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin, in which values and fees are stated."
          examples:
          - "1000"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        openSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size in the base coin: positive if long, negative if short."
          examples:
          - "0.02"
        openValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "What the open size cost at entry."
          examples:
          - "1280.01"
        openFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The entry fees of the open size; negative when paid."
          examples:
          - "-0.256002"
        fundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The funding accrued on the open size."
          examples:
          - "0"
        marginMode:
          type: "string"
          description: "Its margin mode, such as `CROSS`. V2 only."
        isLiquidating:
          type: "boolean"
          description: "Whether it is being liquidated. V2 only."
        longTermCount:
          type: "integer"
          format: "int32"
          description: "How many long terms there have been."
        longTermStat:
          description: "The totals of the latest long term."
          allOf:
          - $ref: "#/components/schemas/PositionTotals"
        longTermCreatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When that term began; 0 if there was none."
          examples:
          - "1781256629890"
        longTermUpdatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When that term last changed."
          examples:
          - "1781256629890"
        longTotalStat:
          description: "The totals of all long terms."
          allOf:
          - $ref: "#/components/schemas/PositionTotals"
        shortTermCount:
          type: "integer"
          format: "int32"
          description: "How many short terms there have been."
        shortTermStat:
          description: "The totals of the latest short term."
          allOf:
          - $ref: "#/components/schemas/PositionTotals"
        shortTermCreatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When that term began; 0 if there was none."
          examples:
          - "0"
        shortTermUpdatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When that term last changed."
          examples:
          - "0"
        shortTotalStat:
          description: "The totals of all short terms."
          allOf:
          - $ref: "#/components/schemas/PositionTotals"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record was made."
          examples:
          - "1781256629890"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record last changed."
          examples:
          - "1781256629890"
      x-dialect: "edgex"
    EdgexPositionTerm:
      type: "object"
      description: "The totals of one term, which is one stretch of a position from\
        \ opening to flat."
      properties:
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The user who owns the account."
          examples:
          - "712045582979088384"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The trading account."
          examples:
          - "712045583104917504"
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin, in which amounts are stated."
          examples:
          - "1000"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        termCount:
          type: "integer"
          format: "int32"
          description: "Its number among the terms of this contract, from 1."
        cumOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size opened; negative for a short."
          examples:
          - "0.02"
        cumOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value opened."
          examples:
          - "1280.01"
        cumOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fees on opening; negative when paid."
          examples:
          - "-0.256002"
        cumCloseSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size closed; negative for a long."
          examples:
          - "-0.02"
        cumCloseValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value closed."
          examples:
          - "-1290.4"
        cumCloseFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fees on closing; negative when paid."
          examples:
          - "-0.6452"
        cumFundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The funding settled."
          examples:
          - "-0.049761"
        cumLiquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The liquidation fees."
          examples:
          - "0"
        currentLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The leverage setting."
          examples:
          - "10"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the position was opened."
          examples:
          - "1781256629883"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it last changed."
          examples:
          - "1781270112450"
      x-dialect: "edgex"
    EdgexPositionTransaction:
      type: "object"
      description: "One change of a position. A figure that does not apply is blank,\
        \ and an id or time is 0."
      required:
      - "id"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id of this entry."
          examples:
          - "712436777104785418"
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The user who owns the account."
          examples:
          - "712045582979088384"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The trading account."
          examples:
          - "712045583104917504"
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin, in which amounts are stated."
          examples:
          - "1000"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        type:
          description: "What changed the position."
          allOf:
          - $ref: "#/components/schemas/PositionTransactionType"
        deltaOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The change in the signed size."
          examples:
          - "0"
        deltaOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The change in the value at entry."
          examples:
          - "0"
        deltaOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The change in the opening fees that the position carries."
          examples:
          - "0"
        deltaFundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The change in the funding that the position carries. On a\
            \ settlement it is the payment, negative when paid."
          examples:
          - "-0.049761"
        beforeOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The signed size before."
          examples:
          - "0.02"
        beforeOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value at entry before."
          examples:
          - "1280.01"
        beforeOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The opening fees carried before."
          examples:
          - "-0.256002"
        beforeFundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The funding carried before."
          examples:
          - "0"
        fillCloseSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size that the fill closed; negative for a sell."
          examples:
          - ""
        fillCloseValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value of that part; negative for a sell."
          examples:
          - ""
        fillCloseFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fee on that part; negative when paid."
          examples:
          - ""
        fillOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size that the fill opened; negative for a sell."
          examples:
          - ""
        fillOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value of that part; negative for a sell."
          examples:
          - ""
        fillOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fee on that part; negative when paid."
          examples:
          - ""
        fillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price of the fill, rounded."
          examples:
          - ""
        liquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The extra fee of a liquidation."
          examples:
          - ""
        realizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price gain less the fee of this fill. It leaves out the\
            \ opening fee and funding."
          examples:
          - ""
        isLiquidate:
          type: "boolean"
          description: "Whether it was part of a liquidation."
        isDeleverage:
          type: "boolean"
          description: "Whether it was part of automatic deleveraging."
        fundingTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "The funding settlement that it belongs to."
          examples:
          - "1781265600000"
        fundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The rate that was settled, as a fraction."
          examples:
          - "0.00003875"
        fundingIndexPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The index price at that settlement."
          examples:
          - "64215.2046"
        fundingOraclePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The oracle price at that settlement."
          examples:
          - "64208.731904417"
        fundingPositionSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The position that funding was settled on; negative for a short."
          examples:
          - "0.02"
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order that traded."
          examples:
          - "0"
        orderFillTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The fill that made this entry."
          examples:
          - "0"
        forceTradeId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The forced trade that made this entry."
          examples:
          - "0"
        collateralTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The matching entry in the collateral ledger."
          examples:
          - "712436777104784394"
        extraType:
          type: "string"
          description: "A label for applications built on the venue; usually empty."
        extraDataJson:
          type: "string"
          description: "JSON text that goes with `extraType`; usually empty."
        censorStatus:
          description: "How far it has settled."
          allOf:
          - $ref: "#/components/schemas/SettlementStatus"
        censorTxId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The sequence number of the venue's check, once made."
          examples:
          - "1520977"
        censorTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the venue checked it."
          examples:
          - "1781265660204"
        censorFailCode:
          type: "string"
          description: "The code of a failed check; otherwise empty."
        censorFailReason:
          type: "string"
          description: "The explanation of a failed check; otherwise empty."
        l2TxId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "Its layer 2 transaction, once the check has passed."
          examples:
          - "1873954"
        l2RejectTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When layer 2 rejected it."
          examples:
          - "0"
        l2RejectCode:
          type: "string"
          description: "The code of that rejection; otherwise empty."
        l2RejectReason:
          type: "string"
          description: "The explanation of that rejection; otherwise empty."
        l2ApprovedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When its layer 2 batch was verified."
          examples:
          - "0"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record was made."
          examples:
          - "1781265660199"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record last changed."
          examples:
          - "1781265660246"
      x-dialect: "edgex"
    EdgexPushedAccount:
      type: "object"
      description: "An account as it is pushed. Unlike in a REST reply, its settings\
        \ may be left out."
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The `accountId` of the other private calls."
          examples:
          - "712045583104917504"
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The user who owns it."
          examples:
          - "712045582979088384"
        ethAddress:
          type: "string"
          description: "The wallet of that user."
        l2Key:
          type: "string"
          description: "Its layer 2 public key, in hex; on V1, the x coordinate of\
            \ the Stark key."
        l2KeyYCoordinate:
          type: "string"
          description: "The y coordinate of that key, in hex."
        signers:
          type: "array"
          items:
            type: "string"
          description: "The addresses that may sign for it. V2 only."
        clientAccountId:
          type: "string"
          description: "The name that it was created under."
        isSystemAccount:
          type: "boolean"
          description: "Whether the venue itself runs it."
        defaultTradeSetting:
          description: "What applies where a contract has no setting of its own."
          allOf:
          - $ref: "#/components/schemas/EdgexTradeSetting"
        contractIdToTradeSetting:
          type: "object"
          additionalProperties:
            $ref: "#/components/schemas/EdgexTradeSetting"
          description: "Settings that override the default, by contract id."
        contractIdToMarginMode:
          type: "object"
          additionalProperties:
            type: "string"
          description: "Margin modes by contract id, in the codes that `setMarginMode`\
            \ takes. V2 only."
        maxLeverageLimit:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "A cap on its leverage; 0 if there is none."
          examples:
          - "0"
        createOrderPerMinuteLimit:
          type: "integer"
          format: "int32"
          description: "Orders allowed per minute: 0 for the default of the venue,\
            \ negative for no limit."
        createOrderDelayMillis:
          type: "integer"
          format: "int32"
          description: "The delay imposed on its orders, in milliseconds."
        status:
          type: "string"
          description: "Its state; `NORMAL` for a working account."
        isLiquidating:
          type: "boolean"
          description: "Whether it is being liquidated."
        extraType:
          type: "string"
          description: "A label for applications built on the venue; usually empty."
        extraDataJson:
          type: "string"
          description: "JSON text that goes with `extraType`; usually empty."
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record was made."
          examples:
          - "1781172394000"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the record last changed."
          examples:
          - "1781240117452"
      x-dialect: "edgex"
    EdgexStreamError:
      type: "object"
      description: "A refused request. It does not name the channel."
      required:
      - "type"
      - "content"
      properties:
        type:
          type: "string"
          const: "error"
          description: "The kind of frame."
        request:
          type: "string"
          description: "The text of the request, which is the only way to tell what\
            \ failed. V2 only."
        content:
          description: "The reason."
          allOf:
          - $ref: "#/components/schemas/EdgexStreamErrorContent"
      x-dialect: "edgex"
    EdgexStreamErrorContent:
      type: "object"
      description: "Why a request on a socket was refused."
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "The error code. V1 has `INVALID_CONTRACT_ID`. V2 has `GATEWAY_INVALID_CONTRACT_ID`,\
            \ `GATEWAY_INVALID_CHANNEL` and `GATEWAY_UNRECOGNIZED_MESSAGE`. No full\
            \ list is known."
        msg:
          type: "string"
          description: "An explanation for people."
      x-dialect: "edgex"
    EdgexSubscription:
      type: "object"
      description: "A request to start or end one channel."
      required:
      - "type"
      - "channel"
      properties:
        type:
          type: "string"
          pattern: "^(un)?subscribe$"
          description: "`subscribe` or `unsubscribe`."
        channel:
          type: "string"
          description: "The channel, such as `depth.{contractId}.15`."
      x-dialect: "edgex"
    EdgexSubscriptionReply:
      type: "object"
      description: "The acknowledgement of a request."
      required:
      - "type"
      - "channel"
      properties:
        type:
          type: "string"
          pattern: "^(un)?subscribed$"
          description: "`subscribed` or `unsubscribed`."
        channel:
          type: "string"
          description: "The channel."
        request:
          type: "string"
          description: "The text of the request. V2 only."
      x-dialect: "edgex"
    EdgexTicker:
      type: "object"
      description: "The last 24 hours of one contract, and its current prices."
      properties:
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        contractName:
          type: "string"
          description: "Its name."
        open:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The first price of the window."
          examples:
          - "63500.0"
        high:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The highest price of the window."
          examples:
          - "64890.2"
        low:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The lowest price of the window."
          examples:
          - "63120.7"
        close:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The last price of the window."
          examples:
          - "64210.5"
        priceChange:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The move from `open` to `close`."
          examples:
          - "710.5"
        priceChangePercent:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "That move as a fraction, despite the name: 0.01 is 1%."
          examples:
          - "0.011188"
        trades:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The number of trades."
          examples:
          - "84216"
        size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The volume, in the base coin."
          examples:
          - "5120.374"
        value:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The volume, in the quote coin."
          examples:
          - "327806343.48"
        highTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the high traded."
          examples:
          - "1781221845310"
        lowTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the low traded."
          examples:
          - "1781180412077"
        startTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the window begins."
          examples:
          - "1781170200000"
        endTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the window ends."
          examples:
          - "1781256600000"
        lastPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price of the latest trade."
          examples:
          - "64210.5"
        indexPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The index of outside markets."
          examples:
          - "64215.2046"
        oraclePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The oracle price, with many more decimals than a tick."
          examples:
          - "64208.731904417"
        markPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The mark price. V2 only."
          examples:
          - "64208.731904417"
        openInterest:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size of open positions, in the base coin."
          examples:
          - "1893.552"
        fundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The forecast for the next settlement, as a fraction per interval.\
            \ The funding calls give the rate last settled."
          examples:
          - "0.00004210"
        fundingTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When funding last settled."
          examples:
          - "1781251200000"
        nextFundingTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When funding next settles."
          examples:
          - "1781265600000"
        bestBidPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The best bid, or 0 if there is none. Only some pushes have\
            \ it."
          examples:
          - "64210.4"
        bestAskPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The best ask, or 0 if there is none. Only some pushes have\
            \ it."
          examples:
          - "64210.6"
        marketOpen:
          type: "boolean"
          description: "False while the exchange that lists an underlying stock is\
            \ closed. Only pushes have it."
        liquidity:
          type: "string"
          description: "A grade, such as `HIGH`. Only pushes of currency pairs have\
            \ it."
      x-dialect: "edgex"
    EdgexTickerContent:
      type: "object"
      description: "The content of a push of tickers."
      required:
      - "dataType"
      - "data"
      properties:
        channel:
          type: "string"
          description: "The channel, once more."
        dataType:
          description: "Whether this is the first push or a later one."
          allOf:
          - $ref: "#/components/schemas/EdgexDataType"
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexTicker"
          description: "One ticker for each contract."
      x-dialect: "edgex"
    EdgexTickerPush:
      type: "object"
      description: "A push of tickers."
      required:
      - "type"
      - "channel"
      - "content"
      properties:
        type:
          type: "string"
          const: "quote-event"
          description: "The kind of frame."
        channel:
          type: "string"
          pattern: "^ticker\\."
          description: "The channel."
        content:
          description: "What is pushed."
          allOf:
          - $ref: "#/components/schemas/EdgexTickerContent"
      x-dialect: "edgex"
    EdgexTrade:
      type: "object"
      description: "A trade between any two parties."
      required:
      - "ticketId"
      - "time"
      - "price"
      - "size"
      properties:
        ticketId:
          type: "string"
          description: "The id of the trade, by which a replayed one is known. On\
            \ V2 it is a UUID, so it has no order."
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The contract."
          examples:
          - "30000001"
        contractName:
          type: "string"
          description: "Its name."
        time:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it happened."
          examples:
          - "1734662555665"
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The price."
          examples:
          - "64210.5"
        size:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The size, in the base coin."
          examples:
          - "0.012"
        value:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          description: "The price times the size."
          examples:
          - "770.526"
        takerOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order that took."
          examples:
          - "469961015902208000"
        makerOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The order that rested."
          examples:
          - "469961015902208000"
        takerAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account that took. V1 only."
          examples:
          - "469961015902208000"
        makerAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account whose order rested. V1 only."
          examples:
          - "469961015902208000"
        isBestMatch:
          type: "boolean"
          description: "A flag that the vendor does not define. It is false where\
            \ one order swept several levels."
        isBuyerMaker:
          type: "boolean"
          description: "True if the taker sold."
      x-dialect: "edgex"
    EdgexTradeContent:
      type: "object"
      description: "The content of a push of trades."
      required:
      - "dataType"
      - "data"
      properties:
        channel:
          type: "string"
          description: "The channel, once more."
        dataType:
          description: "Whether this is the first push or a later one."
          allOf:
          - $ref: "#/components/schemas/EdgexDataType"
        data:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexTrade"
          description: "The trades: newest first in a snapshot, and oldest first in\
            \ a change."
      x-dialect: "edgex"
    EdgexTradePush:
      type: "object"
      description: "A push of trades."
      required:
      - "type"
      - "channel"
      - "content"
      properties:
        type:
          type: "string"
          const: "quote-event"
          description: "The kind of frame."
        channel:
          type: "string"
          pattern: "^trades\\."
          description: "The channel."
        content:
          description: "What is pushed."
          allOf:
          - $ref: "#/components/schemas/EdgexTradeContent"
      x-dialect: "edgex"
    EdgexTradeSetting:
      type: "object"
      description: "Fees and leverage for an account or one of its contracts. A value\
        \ counts only when its `isSet` flag is true; otherwise the default of the\
        \ account applies, and then that of the contract."
      properties:
        isSetFeeRate:
          type: "boolean"
          description: "Whether the two rates count."
        takerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The taker rate, as a fraction."
          examples:
          - "0.0005"
        makerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The maker rate, as a fraction."
          examples:
          - "0.0002"
        isSetFeeDiscount:
          type: "boolean"
          description: "Whether the two discounts count."
        takerFeeDiscount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The discount on taker fees."
          examples:
          - "0"
        makerFeeDiscount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The discount on maker fees."
          examples:
          - "0"
        isSetMaxLeverage:
          type: "boolean"
          description: "Whether `maxLeverage` counts."
        maxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The leverage chosen."
          examples:
          - "0"
      x-dialect: "edgex"
    EdgexTransferOut:
      type: "object"
      description: "A transfer to another account."
      required:
      - "id"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The id of the transfer."
          examples:
          - "469961015902208000"
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account that sends."
          examples:
          - "469961015902208000"
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The coin."
          examples:
          - "1000"
        amount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The amount."
          examples:
          - "25.000000"
        receiverAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account that receives."
          examples:
          - "469961015902208000"
        clientTransferId:
          type: "string"
          description: "The id that the sender gave it."
        transferReason:
          type: "string"
          description: "Why it was made, such as `USER_TRANSFER`."
        status:
          type: "string"
          description: "Where it stands, such as `SUCCESS_CENSOR_SUCCESS`."
        receiverTransferInId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The receiver's record of it."
          examples:
          - "469961015902208000"
        collateralTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The movement of collateral that it caused."
          examples:
          - "469961015902208000"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it was made."
          examples:
          - "1734662555665"
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When it last changed."
          examples:
          - "1734662555665"
      x-dialect: "edgex"
    GlobalSettings:
      type: "object"
      description: "Settings of the whole venue. V2 takes its EIP-712 domain from\
        \ here."
      properties:
        appName:
          type: "string"
          description: "The name of the venue."
        appEnv:
          type: "string"
          description: "The network, such as `mainnet` or `testnet`."
        appOnlySignOn:
          type: "string"
          description: "The site named in the message that wallets sign to log in."
        maintenanceReason:
          type: "string"
          description: "Why the venue is under maintenance; normally empty."
        feeAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account that collects fees."
          examples:
          - "100200"
        feeAccountL2Key:
          type: "string"
          description: "The layer 2 key of that account, in hex. V1 only."
        poolAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account of the asset pool."
          examples:
          - "100300"
        poolAccountL2Key:
          type: "string"
          description: "The layer 2 key of that account, in hex."
        fastWithdrawAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The account that funds fast withdrawals."
          examples:
          - "100300"
        fastWithdrawAccountL2Key:
          type: "string"
          description: "The layer 2 key of that account, in hex."
        fastWithdrawMaxAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The largest fast withdrawal."
          examples:
          - "50000"
        fastWithdrawRegistryAddress:
          type: "string"
          description: "The contract that records fast withdrawals."
        starkExChainId:
          type: "string"
          description: "The chain that StarkEx settles on, in hex. V1 only."
        starkExContractAddress:
          type: "string"
          description: "The StarkEx contract on that chain. V1 only."
        starkExCollateralCoin:
          description: "The collateral coin. V1 only."
          allOf:
          - $ref: "#/components/schemas/EdgexCoin"
        starkExMaxFundingRate:
          type: "integer"
          format: "int64"
          description: "The cap on funding, in the units of StarkEx. V1 only."
        starkExOrdersTreeHeight:
          type: "integer"
          format: "int32"
          description: "The height of the Merkle tree of orders. V1 only."
        starkExPositionsTreeHeight:
          type: "integer"
          format: "int32"
          description: "The height of the Merkle tree of positions. V1 only."
        starkExFundingValidityPeriod:
          type: "integer"
          format: "int64"
          description: "Seconds for which a funding update stays valid. V1 only."
        starkExPriceValidityPeriod:
          type: "integer"
          format: "int64"
          description: "Seconds for which an oracle price stays valid. V1 only."
        nativeChainId:
          type: "string"
          description: "The `chainId` of the EIP-712 domain, in decimal. V2 only."
        chainId:
          type: "string"
          description: "The chain id in hex, to sign with when `nativeChainId` is\
            \ blank. V2 only."
        contractAddress:
          type: "string"
          description: "The `verifyingContract` of the EIP-712 domain. V2 only."
        collateralCoinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The collateral coin. V2 only."
          examples:
          - "1000"
        maxFundingRate:
          type: "integer"
          format: "int64"
          description: "The cap on funding, in the units of layer 2. V2 only."
        fundingValidityPeriod:
          type: "integer"
          format: "int64"
          description: "Seconds for which a funding update stays valid. V2 only."
        priceValidityPeriod:
          type: "integer"
          format: "int64"
          description: "Seconds for which an oracle price stays valid. V2 only."
        perpVaultAddress:
          type: "string"
          description: "The vault contract for perpetuals. V2 only."
        spotVaultAddress:
          type: "string"
          description: "The vault contract for spot. V2 only."
        isolatedMarginSigner:
          type: "string"
          description: "The address of the signer for isolated margin. V2 only."
        isolatedMarginSignPermission:
          type: "string"
          description: "The permission of that signer, in hex. V2 only."
        transferCoinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The coin that transfers are made in. V2 only."
          examples:
          - "1000"
        transferTokenAddress:
          type: "string"
          description: "The token contract of that coin. V2 only."
        transferTokenDecimals:
          type: "integer"
          format: "int32"
          description: "The decimals of that token. V2 only."
        transferLimitEnable:
          type: "boolean"
          description: "Whether transfers are limited. V2 only."
        minTransferSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The smallest transfer. V2 only."
          examples:
          - "1"
        boosterRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "A ratio for booster credit that the vendor does not define.\
            \ V2 only."
          examples:
          - "1"
        chasePriceBoundRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The price bound of chase orders, as a fraction. V2 only."
          examples:
          - "0.05"
        twapMinRuntime:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The shortest run of a TWAP order; the unit is undocumented.\
            \ V2 only."
          examples:
          - "300"
        twapMaxRuntime:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The longest run of a TWAP order; the unit is undocumented.\
            \ V2 only."
          examples:
          - "86400"
        demoSelfClaimAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The amount that a demo account can claim. V2 only."
          examples:
          - "5000"
        demoSelfClaimEquityThreshold:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The equity threshold for that claim. V2 only."
          examples:
          - "500"
      x-dialect: "edgex"
    KlineType:
      type: "string"
      description: "The length of a candle."
      enum:
      - "MINUTE_1"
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
      x-enum-varnames:
      - "MINUTE_1"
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
      - "1 minute."
      - "5 minutes."
      - "15 minutes."
      - "30 minutes."
      - "1 hour."
      - "2 hours."
      - "4 hours."
      - "6 hours."
      - "8 hours."
      - "12 hours."
      - "1 day."
      - "1 week."
      - "1 month."
      x-dialect: "edgex"
    LiquidityRole:
      type: "string"
      description: "The part that an order played in a trade."
      enum:
      - "UNKNOWN_LIQUIDITY_DIRECTION"
      - "MAKER"
      - "TAKER"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_LIQUIDITY_DIRECTION"
      - "MAKER"
      - "TAKER"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "It was resting in the book."
      - "It crossed the book."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    MultiChainSettings:
      type: "object"
      description: "The limits and chains for moving collateral in and out."
      properties:
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "The coin that is moved."
          examples:
          - "1000"
        minDeposit:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The smallest deposit."
          examples:
          - "10"
        minWithdraw:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The smallest withdrawal."
          examples:
          - "5"
        maxWithdraw:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The largest withdrawal."
          examples:
          - "50000"
        chainList:
          type: "array"
          items:
            $ref: "#/components/schemas/SupportedChain"
          description: "The chains on offer."
      x-dialect: "edgex"
    PositionTotals:
      type: "object"
      description: "Running totals of a position. Sells and fees paid are negative."
      properties:
        cumOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size opened."
          examples:
          - "0.02"
        cumOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value opened."
          examples:
          - "1280.01"
        cumOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fees on opening."
          examples:
          - "-0.256002"
        cumCloseSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The size closed."
          examples:
          - "0"
        cumCloseValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The value closed."
          examples:
          - "0"
        cumCloseFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fees on closing."
          examples:
          - "0"
        cumFundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The funding settled."
          examples:
          - "0"
        cumLiquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The liquidation fees."
          examples:
          - "0"
      x-dialect: "edgex"
    PositionTransactionType:
      type: "string"
      description: "What changes a position."
      enum:
      - "BUY_POSITION"
      - "SELL_POSITION"
      - "SETTLE_FUNDING_FEE"
      x-enum-varnames:
      - "BUY_POSITION"
      - "SELL_POSITION"
      - "SETTLE_FUNDING_FEE"
      x-enum-descriptions:
      - "A buy was filled."
      - "A sell was filled."
      - "Funding was settled."
      x-dialect: "edgex"
    ReportedLeg:
      type: "object"
      description: "A take-profit or stop-loss attached to an order, as a reply states\
        \ it."
      properties:
        side:
          description: "The side that it will trade on."
          allOf:
          - $ref: "#/components/schemas/ReportedSide"
        price:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "Its limit price; 0 for a market leg."
          examples:
          - "66000.0"
        size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "Its size, in the base coin."
          examples:
          - "0.02"
        clientOrderId:
          type: "string"
          description: "Its own client id."
        triggerPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The level that activates it."
          examples:
          - "66000.0"
        triggerPriceType:
          description: "The series compared with `triggerPrice`."
          allOf:
          - $ref: "#/components/schemas/ReportedPriceType"
        expireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          description: "When the venue drops it."
          examples:
          - "1783071000000"
        l2Nonce:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`,\
            \ unsigned."
          examples:
          - "2871904455"
        l2Value:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The signed value in collateral. No fill is worse than `l2Value`\
            \ divided by `l2Size`."
          examples:
          - "1320"
        l2Size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The signed size, in the base coin."
          examples:
          - "0.02"
        l2LimitFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The signed cap on the fee, in collateral. It is not the fee\
            \ charged."
          examples:
          - "0.66"
        l2ExpireTime:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "When the signature lapses. The vendor documents hours for\
            \ a leg, but real V1 legs have milliseconds, as an order does."
          examples:
          - "1783848600000"
        l2Signature:
          description: "The signature of the leg."
          x-sensitive: true
          allOf:
          - $ref: "#/components/schemas/ReportedSignature"
      x-dialect: "edgex"
    ReportedOrderType:
      type: "string"
      description: "How an order is priced and when it enters the book, as a reply\
        \ states it."
      enum:
      - "UNKNOWN_ORDER_TYPE"
      - "LIMIT"
      - "MARKET"
      - "STOP_LIMIT"
      - "STOP_MARKET"
      - "TAKE_PROFIT_LIMIT"
      - "TAKE_PROFIT_MARKET"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_ORDER_TYPE"
      - "LIMIT"
      - "MARKET"
      - "STOP_LIMIT"
      - "STOP_MARKET"
      - "TAKE_PROFIT_LIMIT"
      - "TAKE_PROFIT_MARKET"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "Trades at its price or better."
      - "Trades at once, no worse than the signed price."
      - "A stop that becomes a limit order at its trigger."
      - "A stop that becomes a market order at its trigger."
      - "A take-profit that becomes a limit order at its trigger."
      - "A take-profit that becomes a market order at its trigger."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    ReportedPriceType:
      type: "string"
      description: "The series that a trigger watches or a candle follows, as a reply\
        \ states it."
      enum:
      - "UNKNOWN_PRICE_TYPE"
      - "ORACLE_PRICE"
      - "INDEX_PRICE"
      - "LAST_PRICE"
      - "ASK1_PRICE"
      - "BID1_PRICE"
      - "OPEN_INTEREST"
      - "MARK_PRICE"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_PRICE_TYPE"
      - "ORACLE_PRICE"
      - "INDEX_PRICE"
      - "LAST_PRICE"
      - "ASK1_PRICE"
      - "BID1_PRICE"
      - "OPEN_INTEREST"
      - "MARK_PRICE"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "The oracle price, which values positions."
      - "The index of outside markets."
      - "The latest trade on this venue."
      - "The best ask."
      - "The best bid."
      - "Open interest, which is a size and not a price."
      - "The mark price. V2 reports it, but is not known to take it in a request."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    ReportedSide:
      type: "string"
      description: "The direction of an order, as a reply states it."
      enum:
      - "UNKNOWN_ORDER_SIDE"
      - "BUY"
      - "SELL"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_ORDER_SIDE"
      - "BUY"
      - "SELL"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "Adds to a long position or reduces a short one."
      - "Adds to a short position or reduces a long one."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    ReportedSignature:
      type: "object"
      description: "A signature in parts, as replies carry it. Requests carry one\
        \ string instead."
      properties:
        r:
          type: "string"
          description: "The `r` part, in hex with `0x`; empty if unset."
          x-sensitive: true
        s:
          type: "string"
          description: "The `s` part, in hex with `0x`; empty if unset."
          x-sensitive: true
        v:
          type: "string"
          description: "The recovery id, in hex; empty for a Stark signature."
          x-sensitive: true
      x-dialect: "edgex"
    ReportedTimeInForce:
      type: "string"
      description: "What becomes of the part of an order that cannot trade at once,\
        \ as a reply states it."
      enum:
      - "UNKNOWN_TIME_IN_FORCE"
      - "GOOD_TIL_CANCEL"
      - "FILL_OR_KILL"
      - "IMMEDIATE_OR_CANCEL"
      - "POST_ONLY"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_TIME_IN_FORCE"
      - "GOOD_TIL_CANCEL"
      - "FILL_OR_KILL"
      - "IMMEDIATE_OR_CANCEL"
      - "POST_ONLY"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "Rests until it fills, is cancelled or expires."
      - "Fills whole at once, or not at all."
      - "Fills what it can at once and drops the rest."
      - "Only rests; it never takes liquidity."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    RewardCoin:
      type: "object"
      description: "A coin that rewards are paid in. V2 only."
      properties:
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          description: "Its id, which is not that of the same coin in `coinList`."
          examples:
          - "2"
        coinName:
          type: "string"
          description: "Its ticker symbol."
        displayStepSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The precision that the web app shows."
          examples:
          - "0.01"
        sortOrder:
          type: "integer"
          format: "int32"
          description: "Its place in a list."
      x-dialect: "edgex"
    RiskTier:
      type: "object"
      description: "The margin rules for positions up to one value. The bounds of\
        \ the last tier overflow 64 bits."
      properties:
        tier:
          type: "integer"
          format: "int32"
          description: "Its rank, from 1."
        positionValueUpperBound:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The largest position value that it covers, in collateral."
          examples:
          - "500000"
        maxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The highest leverage allowed."
          examples:
          - "100"
        maintenanceMarginRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fraction of the position value below which equity is liquidated."
          examples:
          - "0.005"
        starkExRisk:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The maintenance rate in units of 2^-32. V1 only."
          examples:
          - "21474836"
        starkExUpperBound:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The bound in the fixed-point units of layer 2. V1 only."
          examples:
          - "2147483648000000000000"
        risk:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The maintenance rate in units of 2^-32. V2 only."
          examples:
          - "21474836"
        upperBound:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The bound in the fixed-point units of layer 2. V2 only."
          examples:
          - "2147483648000000000000"
      x-dialect: "edgex"
    SettlementStatus:
      type: "string"
      description: "The progress of a fill through the check of the venue, which edgeX\
        \ calls censoring, and then layer 2."
      enum:
      - "UNKNOWN_TRANSACTION_STATUS"
      - "INIT"
      - "CENSOR_SUCCESS"
      - "CENSOR_FAILURE"
      - "L2_APPROVED"
      - "L2_REJECT"
      - "L2_REJECT_APPROVED"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_TRANSACTION_STATUS"
      - "INIT"
      - "CENSOR_SUCCESS"
      - "CENSOR_FAILURE"
      - "L2_APPROVED"
      - "L2_REJECT"
      - "L2_REJECT_APPROVED"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "Matched, and not yet checked."
      - "Passed the check."
      - "Failed the check."
      - "Verified on layer 2."
      - "Rejected on layer 2."
      - "Rejected on layer 2, in a batch that has been verified."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    SupportedChain:
      type: "object"
      description: "A chain that collateral can come from or go to."
      properties:
        chain:
          type: "string"
          description: "Its name."
        chainId:
          type: "string"
          description: "Its chain id, in decimal."
        chainIconUrl:
          type: "string"
          description: "The address of its icon."
        contractAddress:
          type: "string"
          description: "The contract of the venue on it."
        feeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The fee, as a fraction of the amount."
          examples:
          - "0.0002"
        minFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The smallest fee."
          examples:
          - "1"
        feeLess:
          type: "boolean"
          description: "Whether that fee is waived."
        gasToken:
          type: "string"
          description: "The coin that pays for gas."
        gasLess:
          type: "boolean"
          description: "Whether gas is waived."
        depositGasFeeLess:
          type: "boolean"
          description: "Whether gas is waived on deposits."
        withdrawGasFeeLess:
          type: "boolean"
          description: "Whether gas is waived on withdrawals."
        allowAaDeposit:
          type: "boolean"
          description: "Whether deposits may use account abstraction."
        allowAaWithdraw:
          type: "boolean"
          description: "Whether withdrawals may use account abstraction."
        txConfirm:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "How many confirmations are awaited."
          examples:
          - "12"
        blockTime:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "The time between its blocks."
          examples:
          - "12"
        rpcUrl:
          type: "string"
          description: "The node that the web app uses."
        appRpcUrl:
          type: "string"
          description: "The node that the mobile app uses."
        webTxUrl:
          type: "string"
          description: "The explorer address that a transaction hash is appended to."
        tokenList:
          type: "array"
          items:
            $ref: "#/components/schemas/SupportedToken"
          description: "The tokens accepted on it."
      x-dialect: "edgex"
    SupportedToken:
      type: "object"
      description: "A token accepted on one chain."
      properties:
        token:
          type: "string"
          description: "Its ticker symbol."
        tokenAddress:
          type: "string"
          description: "Its contract."
        decimals:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          description: "Its decimals on that chain."
          examples:
          - "6"
        iconUrl:
          type: "string"
          description: "The address of its icon."
        pullOff:
          type: "boolean"
          description: "Whether it has been delisted."
        withdrawEnable:
          type: "boolean"
          description: "Whether it can be withdrawn."
        useFixedRate:
          type: "boolean"
          description: "Whether it converts to collateral at `fixedRate`."
        fixedRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          description: "That rate; otherwise blank."
          examples:
          - "1"
      x-dialect: "edgex"
