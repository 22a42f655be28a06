# Generated from the sources in Perpwire's spec folder. Edit those, not this.
openapi: "3.0.3"
info:
  title: "edgeX V1"
  version: "0.2.0"
  description: "Perpetual futures on the StarkEx version of edgeX, margined in USDT.\
    \ Requests and orders are signed on the Stark\ncurve. V1 is reported to be switched\
    \ off, and its SDK is deprecated. New users want `edgex-v2`.\n\nEvery reply is\
    \ an envelope, and only the `code` `SUCCESS` is a success, whatever the HTTP status.\
    \ Ids, decimals\nand times travel as strings, and times are Unix milliseconds.\
    \ This description is not published by edgeX."
  license:
    name: "Apache-2.0"
    url: "https://www.apache.org/licenses/LICENSE-2.0"
servers:
- url: "https://pro.edgex.exchange"
  description: "Mainnet"
- url: "https://testnet.edgex.exchange"
  description: "Testnet"
tags:
- name: "market"
  description: "Listings, prices and funding. No credentials are needed."
- name: "orders"
  description: "Placing, cancelling and finding orders, and their fills.\n\n## Signing\
    \ an order\n\nBesides the signature of its request, an order carries a signature\
    \ over its amounts, in six `l2` fields. Their\nconstants come from `getMetadata`:\
    \ the order's contract, and the coin whose `coinId` is that contract's\n`quoteCoinId`.\
    \ Use exact decimals, and write them without an exponent.\n\n| Field | Value |\n\
    |---|---|\n| `l2Size` | `size` |\n| `l2Value` | `price` times `size`. A market\
    \ type sends the `price` 0, and takes the worst price that you accept here |\n\
    | `l2LimitFee` | `l2Value` times the larger of the contract's two default fee\
    \ rates, rounded up to a whole unit |\n| `l2Nonce` | The first four bytes of the\
    \ SHA-256 of `clientOrderId`, as a big-endian unsigned integer |\n| `l2ExpireTime`\
    \ | At least 8 days after `expireTime` |\n| `l2Signature` | The signature described\
    \ below |\n\nThree whole numbers are signed. `amountSynthetic` is `l2Size` times\
    \ the contract's `starkExResolution`.\n`amountCollateral` and `amountFee` are\
    \ `l2Value` and `l2LimitFee` times the coin's `starkExResolution`. A resolution\
    \ is\nhex if it starts with `0x`. Refuse an order whose amounts are not whole;\
    \ never truncate them.\n\nA buy sells collateral and buys the synthetic asset,\
    \ and a sell does the reverse. The synthetic asset's id is the\ncontract's `starkExSyntheticAssetId`,\
    \ and the collateral's is the coin's `starkExAssetId`. `hours` is\n`l2ExpireTime`\
    \ in hours, rounded down. Pack these from the most significant end, with the widths\
    \ in bits shown.\n`H` is StarkEx's Pedersen hash.\n\n```\npacked0: amountSold(64)\
    \ amountBought(64) amountFee(64) l2Nonce(32)\npacked1: 3 accountId(64) accountId(64)\
    \ accountId(64) hours(32) 0(17)\nhash:    H(H(H(H(idSold, idBought), idCollateral),\
    \ packed0), packed1)\n```\n\nSign that hash on the Stark curve with the key of\
    \ the account. Unlike in ordinary ECDSA, the hash keeps all its\nbits and a high\
    \ `s` stays high. `l2Signature` is `r` and `s`, in 64 hex digits each without\
    \ `0x`. Test a signer\nagainst `vectors/edgex-v1-order.json` and `vectors/stark.json`,\
    \ which are published with this document."
- name: "account"
  description: "Collateral, positions and settings."
security:
- Timestamp: []
  Signature: []
paths:
  /api/v1/public/meta/getServerTime:
    get:
      operationId: "getServerTime"
      tags:
      - "market"
      summary: "Read the clock of the venue"
      description: "Private requests carry a timestamp, so measure your offset from\
        \ this clock."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      security: []
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ServerTimeReply"
              example:
                code: "SUCCESS"
                data:
                  timeMillis: "1781256600125"
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
  /api/v1/public/meta/getMetaData:
    get:
      operationId: "getMetadata"
      tags:
      - "market"
      summary: "List coins, contracts and signing constants"
      description: "Gives the id, tick, step and limits of every contract, and all\
        \ that signing an order needs. The reply is large, so fetch it once and keep\
        \ it."
      x-weight: 1
      x-read-only: true
      x-evidence: "captured"
      security: []
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MetadataReply"
              example:
                code: "SUCCESS"
                data:
                  global:
                    appName: "edgeX"
                    appEnv: "testnet"
                    appOnlySignOn: "https://testnet.edgex.exchange"
                    maintenanceReason: ""
                    feeAccountId: "100200"
                    feeAccountL2Key: "0x1711c22448e721e5491d8245b49425aa861f1fc4a15287f0735e203799b65cf"
                    poolAccountId: "100300"
                    poolAccountL2Key: "0x3929872838cb9cfe6578e11f0a323438aee5ae7f61d41412d62db72b25dac52"
                    fastWithdrawAccountId: "100300"
                    fastWithdrawAccountL2Key: "0x3929872838cb9cfe6578e11f0a323438aee5ae7f61d41412d62db72b25dac52"
                    fastWithdrawMaxAmount: "50000"
                    fastWithdrawRegistryAddress: "0xaa66509891ad28030349ba9581e8c92528faab6a"
                    starkExChainId: "0xaa36a7"
                    starkExContractAddress: "0xacc28db2beb7b42baa1cb0243d401ccb4e3fce44"
                    starkExMaxFundingRate: 12000
                    starkExOrdersTreeHeight: 64
                    starkExPositionsTreeHeight: 64
                    starkExFundingValidityPeriod: 86400
                    starkExPriceValidityPeriod: 86400
                    starkExCollateralCoin:
                      coinId: "1000"
                      coinName: "USDT"
                      stepSize: "0.000001"
                      showStepSize: "0.01"
                      iconUrl: "https://icons.example/usdt.svg"
                      starkExAssetId: "0x33bda5c923bae4e84825b74762d5482889b9512465fbffc50d1ae4b82e345c3"
                      starkExResolution: "0xf4240"
                  coinList:
                  - coinId: "1000"
                    coinName: "USDT"
                    stepSize: "0.000001"
                    showStepSize: "0.01"
                    iconUrl: "https://icons.example/usdt.svg"
                    starkExAssetId: "0x33bda5c923bae4e84825b74762d5482889b9512465fbffc50d1ae4b82e345c3"
                    starkExResolution: "0xf4240"
                  - coinId: "1001"
                    coinName: "BTC"
                    stepSize: "0.001"
                    showStepSize: "0.001"
                    iconUrl: "https://icons.example/btc.svg"
                    starkExAssetId: null
                    starkExResolution: null
                  - coinId: "1002"
                    coinName: "ETH"
                    stepSize: "0.01"
                    showStepSize: "0.01"
                    iconUrl: "https://icons.example/eth.svg"
                    starkExAssetId: null
                    starkExResolution: null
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
                    defaultTakerFeeRate: "0.00055"
                    defaultMakerFeeRate: "0.0002"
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
                    contractId: "10000001"
                    contractName: "BTCUSDT"
                    riskTierList:
                    - tier: 1
                      positionValueUpperBound: "500000"
                      maxLeverage: "100"
                      maintenanceMarginRate: "0.005"
                      starkExRisk: "21474836"
                      starkExUpperBound: "2147483648000000000000"
                    - tier: 2
                      positionValueUpperBound: "50000000"
                      maxLeverage: "10"
                      maintenanceMarginRate: "0.05"
                      starkExRisk: "214748364"
                      starkExUpperBound: "214748364800000000000000"
                    starkExSyntheticAssetId: "0x425443322d31300000000000000000"
                    starkExResolution: "0x2540be400"
                    starkExOraclePriceQuorum: "0x1"
                    starkExOraclePriceSignedAssetId:
                    - "0x4254435553440000000000000000000053746f726b"
                    starkExOraclePriceSigner:
                    - "0x6cded74740d4bbfd4eb126d6de454b59e2d631f36c0ae0d2325b5e2be4da2be"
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
                    defaultTakerFeeRate: "0.00055"
                    defaultMakerFeeRate: "0.0002"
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
                    contractId: "10000002"
                    contractName: "ETHUSDT"
                    riskTierList:
                    - tier: 1
                      positionValueUpperBound: "500000"
                      maxLeverage: "100"
                      maintenanceMarginRate: "0.005"
                      starkExRisk: "21474836"
                      starkExUpperBound: "2147483648000000000000"
                    - tier: 2
                      positionValueUpperBound: "50000000"
                      maxLeverage: "10"
                      maintenanceMarginRate: "0.05"
                      starkExRisk: "214748364"
                      starkExUpperBound: "214748364800000000000000"
                    starkExSyntheticAssetId: "0x4554482d3900000000000000000000"
                    starkExResolution: "0x3b9aca00"
                    starkExOraclePriceQuorum: "0x1"
                    starkExOraclePriceSignedAssetId:
                    - "0x4554485553440000000000000000000053746f726b"
                    starkExOraclePriceSigner:
                    - "0x6cded74740d4bbfd4eb126d6de454b59e2d631f36c0ae0d2325b5e2be4da2be"
                  multiChain:
                    coinId: "1000"
                    minDeposit: "10"
                    minWithdraw: "5"
                    maxWithdraw: "50000"
                    chainList:
                    - chain: "Sepolia"
                      chainId: "11155111"
                      chainIconUrl: "https://icons.example/sepolia.svg"
                      contractAddress: "0x5267768822ee624d48fce15ec5ca79cbd602cb7f"
                      feeRate: "0.0002"
                      minFee: "1"
                      feeLess: false
                      gasToken: "ETH"
                      gasLess: false
                      depositGasFeeLess: false
                      withdrawGasFeeLess: false
                      allowAaDeposit: true
                      allowAaWithdraw: false
                      txConfirm: "12"
                      blockTime: "12"
                      rpcUrl: "https://rpc.example/"
                      appRpcUrl: "https://rpc.example/"
                      webTxUrl: "https://explorer.example/tx/"
                      tokenList:
                      - token: "USDT"
                        tokenAddress: "0x2af8a9104b3f64ed640d8c7e298d2d480f03a361"
                        decimals: "6"
                        iconUrl: "https://icons.example/usdt.svg"
                        pullOff: false
                        withdrawEnable: true
                        useFixedRate: false
                        fixedRate: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
  /api/v1/public/quote/getDepth:
    get:
      operationId: "getDepth"
      tags:
      - "market"
      summary: "Read an order book"
      description: "Gives the best 15 or 200 levels on each side. The one book comes\
        \ inside a list."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      security: []
      parameters:
      - name: "contractId"
        in: "query"
        description: "The contract, by its id in the metadata."
        required: true
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "10000001"
      - name: "level"
        in: "query"
        description: "How many levels to return on each side."
        required: true
        schema:
          $ref: "#/components/schemas/DepthLevel"
        example: 15
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DepthReply"
              example:
                code: "SUCCESS"
                data:
                - contractId: "10000001"
                  contractName: "BTCUSDT"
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
  /api/v1/public/quote/getTicker:
    get:
      operationId: "getTicker"
      tags:
      - "market"
      summary: "Read a 24-hour ticker"
      description: "Gives the statistics and current prices of one contract, inside\
        \ a list. Be ready for the list to be empty."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      security: []
      parameters:
      - name: "contractId"
        in: "query"
        description: "The contract, by its id in the metadata."
        required: true
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "10000001"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TickerReply"
              example:
                code: "SUCCESS"
                data:
                - contractId: "10000001"
                  contractName: "BTCUSDT"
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
  /api/v1/public/quote/getKline:
    get:
      operationId: "listKlines"
      tags:
      - "market"
      summary: "List candles"
      description: "Pages through the candles of one contract, newest first, up to\
        \ 1000 at a time."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      x-paging:
        style: "token"
        cursor: "offsetData"
        items: "dataList"
        next: "nextPageOffsetData"
        size: "size"
        maxSize: 1000
      security: []
      parameters:
      - name: "contractId"
        in: "query"
        description: "The contract, by its id in the metadata."
        required: true
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "10000001"
      - name: "klineType"
        in: "query"
        description: "The length of each candle."
        required: true
        schema:
          $ref: "#/components/schemas/KlineType"
        example: "HOUR_1"
      - name: "priceType"
        in: "query"
        description: "The series to chart; `LAST_PRICE` for trades."
        required: true
        schema:
          $ref: "#/components/schemas/PriceType"
        example: "LAST_PRICE"
      - name: "size"
        in: "query"
        description: "The most records to return on one page."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 1000
        example: 50
      - name: "offsetData"
        in: "query"
        description: "The `nextPageOffsetData` of the previous page. For the first\
          \ page leave it out; do not send it empty."
        schema:
          type: "string"
        example: "080000019EBB2A4E00"
      - name: "filterBeginKlineTimeInclusive"
        in: "query"
        description: "Only candles that open at this time or later."
        x-name: "openedFrom"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781170200000"
      - name: "filterEndKlineTimeExclusive"
        in: "query"
        description: "Only candles that open before this time."
        x-name: "openedBefore"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781260200000"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KlinePageReply"
              example:
                code: "SUCCESS"
                data:
                  dataList:
                  - klineId: "687194901273804512"
                    contractId: "10000001"
                    contractName: "BTCUSDT"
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
                  nextPageOffsetData: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
  /api/v1/public/funding/getLatestFundingRate:
    get:
      operationId: "listFundingRates"
      tags:
      - "market"
      summary: "Read the latest funding figures"
      description: "Gives the rate last settled and the forecast for the next, for\
        \ one contract, inside a list."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      security: []
      parameters:
      - name: "contractId"
        in: "query"
        description: "The contract, by its id in the metadata."
        required: true
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "10000001"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FundingRatesReply"
              example:
                code: "SUCCESS"
                data:
                - contractId: "10000001"
                  fundingTime: "1781251200000"
                  fundingTimestamp: "1781256600000"
                  fundingRate: "0.00004210"
                  forecastFundingRate: "0.00003875"
                  predictedFundingRate: "0.00005000"
                  isSettlement: false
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
                  starkExFundingIndex: "64208.731904417"
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
  /api/v1/public/funding/getFundingRatePage:
    get:
      operationId: "listFundingHistory"
      tags:
      - "market"
      summary: "List past funding figures"
      description: "Pages through the funding records of one contract. There is one\
        \ for every minute, so filter for settlements to get only the rates that were\
        \ paid."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      x-paging:
        style: "token"
        cursor: "offsetData"
        items: "dataList"
        next: "nextPageOffsetData"
        size: "size"
        maxSize: 100
      security: []
      parameters:
      - name: "contractId"
        in: "query"
        description: "The contract, by its id in the metadata."
        required: true
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "10000001"
      - name: "size"
        in: "query"
        description: "The most records to return on one page."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 100
        example: 50
      - name: "offsetData"
        in: "query"
        description: "The `nextPageOffsetData` of the previous page. For the first\
          \ page leave it out; do not send it empty."
        schema:
          type: "string"
        example: "080000019EBB2A4E00"
      - name: "filterSettlementFundingRate"
        in: "query"
        description: "If true, only the minutes at which funding was paid."
        x-name: "settlementsOnly"
        schema:
          type: "boolean"
        example: true
      - name: "filterBeginTimeInclusive"
        in: "query"
        description: "Only records of this time or later."
        x-name: "from"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781170200000"
      - name: "filterEndTimeExclusive"
        in: "query"
        description: "Only records before this time."
        x-name: "before"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781260200000"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FundingRatePageReply"
              example:
                code: "SUCCESS"
                data:
                  dataList:
                  - contractId: "10000001"
                    fundingTime: "1781251200000"
                    fundingTimestamp: "1781251200000"
                    fundingRate: "0.00004210"
                    forecastFundingRate: ""
                    predictedFundingRate: "0.00005000"
                    isSettlement: true
                    previousFundingRate: "0.00004630"
                    previousFundingTimestamp: "1781251140000"
                    oraclePrice: "64208.731904417"
                    indexPrice: "64215.2046"
                    premiumIndex: "-0.00007012"
                    avgPremiumIndex: "-0.00005344"
                    premiumIndexTimestamp: "1781251200000"
                    impactMarginNotional: "100"
                    impactAskPrice: "64210.7"
                    impactBidPrice: "64210.4"
                    interestRate: "0.0003"
                    fundingRateIntervalMin: "240"
                    starkExFundingIndex: "64208.731904417"
                  nextPageOffsetData: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
  /api/v1/private/order/createOrder:
    post:
      operationId: "placeOrder"
      tags:
      - "orders"
      summary: "Place an order"
      description: "Besides the request signature, the body carries a layer 2 signature\
        \ over its amounts, which the description of\nthe tag `orders` explains. Success\
        \ means only that the order was accepted: it can still be cancelled without\n\
        trading.\n\nWhat the venue does with a repeated `clientOrderId` is not documented.\
        \ After a time-out, look the order up by\nthat id, among open orders and then\
        \ in history, and do not send it again."
      x-method: "place"
      x-weight: 1
      x-spends-order: true
      x-read-only: false
      x-evidence: "vendor-sdk"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/PlaceOrderBody"
            example:
              accountId: "712045583104917504"
              contractId: "10000001"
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
              l2Nonce: "1474134485"
              l2Value: "1280.01"
              l2Size: "0.02"
              l2LimitFee: "0.640005"
              l2ExpireTime: "1783848600000"
              l2Signature: "03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PlacedOrderReply"
              example:
                code: "SUCCESS"
                data:
                  orderId: "712398776415289610"
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getMaxCreateOrderSize:
    post:
      operationId: "getMaxOrderSize"
      tags:
      - "orders"
      summary: "Find the largest possible order"
      description: "Gives the most that the account could buy or sell at a price.\
        \ It is a POST, but changes nothing."
      x-method: "getMaxSize"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GetMaxOrderSizeBody"
            example:
              accountId: "712045583104917504"
              contractId: "10000001"
              price: "64000.5"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MaxOrderSizeReply"
              example:
                code: "SUCCESS"
                data:
                  maxBuySize: "0.293"
                  maxSellSize: "0.333"
                  ask1Price: "64210.6"
                  bid1Price: "64210.4"
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/cancelOrderById:
    post:
      operationId: "cancelOrders"
      tags:
      - "orders"
      summary: "Cancel orders by id"
      description: "The call succeeds even if an order could not be cancelled, so\
        \ read the verdict for each."
      x-method: "cancel"
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-doc"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CancelOrdersBody"
            example:
              accountId: "712045583104917504"
              orderIdList:
              - "712398776415289610"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelReply"
              example:
                code: "SUCCESS"
                data:
                  cancelResultMap:
                    "712398776415289610": "SUCCESS"
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/cancelOrderByClientOrderId:
    post:
      operationId: "cancelOrdersByClientId"
      tags:
      - "orders"
      summary: "Cancel orders by client id"
      description: "The call succeeds even if an order could not be cancelled, so\
        \ read the verdict for each. The verdicts are keyed by client id."
      x-method: "cancelByClientId"
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-sdk"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CancelOrdersByClientIdBody"
            example:
              accountId: "712045583104917504"
              clientOrderIdList:
              - "grid-7f3a-0042"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelReply"
              example:
                code: "SUCCESS"
                data:
                  cancelResultMap:
                    grid-7f3a-0042: "SUCCESS"
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/cancelAllOrder:
    post:
      operationId: "cancelAllOrders"
      tags:
      - "orders"
      summary: "Cancel all matching orders"
      description: "Without a filter this cancels every open order of the account,\
        \ stop-losses included.\n\nThe call succeeds even if an order could not be\
        \ cancelled, so read the verdict for each."
      x-method: "cancelAll"
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-doc"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CancelAllOrdersBody"
            example:
              accountId: "712045583104917504"
              filterContractIdList:
              - "10000001"
              filterOrderTypeList:
              - "LIMIT"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CancelReply"
              example:
                code: "SUCCESS"
                data:
                  cancelResultMap:
                    "712398776415289610": "SUCCESS"
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getOrderById:
    get:
      operationId: "getOrders"
      tags:
      - "orders"
      summary: "Look up orders by id"
      description: "Fetches several orders at once. An order missing from the reply\
        \ may have ended, so look in history too."
      x-method: "get"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "orderIdList"
        in: "query"
        description: "The order ids that the venue assigned."
        required: true
        style: "form"
        explode: false
        x-name: "orderIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
          minItems: 1
        example:
        - "712398776415289610"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrdersReply"
              example:
                code: "SUCCESS"
                data:
                - id: "712398776415289610"
                  userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "10000001"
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
                  l2LimitFee: "0.640005"
                  l2ExpireTime: "1783848600000"
                  l2Signature:
                    r: "0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598"
                    s: "0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
                    v: ""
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getOrderByClientOrderId:
    get:
      operationId: "getOrdersByClientId"
      tags:
      - "orders"
      summary: "Look up orders by client id"
      description: "Finds orders whose placement was never answered. An order missing\
        \ from the reply may have ended, so look in history too."
      x-method: "getByClientId"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "clientOrderIdList"
        in: "query"
        description: "The client ids that the orders were placed with."
        required: true
        style: "form"
        explode: false
        x-name: "clientOrderIds"
        schema:
          type: "array"
          items:
            type: "string"
          minItems: 1
        example:
        - "grid-7f3a-0042"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrdersReply"
              example:
                code: "SUCCESS"
                data:
                - id: "712398776415289610"
                  userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "10000001"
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
                  l2LimitFee: "0.640005"
                  l2ExpireTime: "1783848600000"
                  l2Signature:
                    r: "0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598"
                    s: "0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
                    v: ""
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getActiveOrderPage:
    get:
      operationId: "listOpenOrders"
      tags:
      - "orders"
      summary: "List open orders"
      description: "Pages through the orders that have not ended, up to 200 at a time.\
        \ A filter left out matches everything."
      x-method: "listOpen"
      x-weight: 1
      x-read-only: true
      x-evidence: "captured"
      x-paging:
        style: "token"
        cursor: "offsetData"
        items: "dataList"
        next: "nextPageOffsetData"
        size: "size"
        maxSize: 200
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "size"
        in: "query"
        description: "The most records to return on one page."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 200
        example: 50
      - name: "offsetData"
        in: "query"
        description: "The `nextPageOffsetData` of the previous page. For the first\
          \ page leave it out; do not send it empty."
        schema:
          type: "string"
        example: "080000019EBB2A4E00"
      - name: "filterCoinIdList"
        in: "query"
        description: "Only records with one of these collateral coins."
        style: "form"
        explode: false
        x-name: "coinIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "1000"
      - name: "filterContractIdList"
        in: "query"
        description: "Only records of these contracts."
        style: "form"
        explode: false
        x-name: "contractIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "10000001"
        - "10000002"
      - name: "filterTypeList"
        in: "query"
        description: "Only orders of these types."
        style: "form"
        explode: false
        x-name: "types"
        schema:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexOrderType"
        example:
        - "LIMIT"
        - "STOP_LIMIT"
      - name: "filterStatusList"
        in: "query"
        description: "Only orders in these states."
        style: "form"
        explode: false
        x-name: "statuses"
        schema:
          type: "array"
          items:
            $ref: "#/components/schemas/OrderStatusFilter"
        example:
        - "OPEN"
        - "FILLED"
      - name: "filterIsLiquidateList"
        in: "query"
        description: "Only records whose `isLiquidate` is one of these values."
        style: "form"
        explode: false
        x-name: "liquidation"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterIsDeleverageList"
        in: "query"
        description: "Only records whose `isDeleverage` is one of these values."
        style: "form"
        explode: false
        x-name: "deleverage"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterIsPositionTpslList"
        in: "query"
        description: "Only records whose `isPositionTpsl` is one of these values."
        style: "form"
        explode: false
        x-name: "positionTpsl"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterStartCreatedTimeInclusive"
        in: "query"
        description: "Only records created at this time or later; 0 sets no bound."
        x-name: "createdFrom"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781170200000"
      - name: "filterEndCreatedTimeExclusive"
        in: "query"
        description: "Only records created before this time; 0 sets no bound."
        x-name: "createdBefore"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781260200000"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrderPageReply"
              example:
                code: "SUCCESS"
                data:
                  dataList:
                  - id: "712398776415289610"
                    userId: "712045582979088384"
                    accountId: "712045583104917504"
                    coinId: "1000"
                    contractId: "10000001"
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
                    l2LimitFee: "0.640005"
                    l2ExpireTime: "1783848600000"
                    l2Signature:
                      r: "0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598"
                      s: "0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
                      v: ""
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
                  nextPageOffsetData: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getHistoryOrderPage:
    get:
      operationId: "listOrderHistory"
      tags:
      - "orders"
      summary: "List past orders"
      description: "Pages through the order history, up to 100 at a time. A filter\
        \ left out matches everything."
      x-method: "listHistory"
      x-weight: 1
      x-read-only: true
      x-evidence: "captured"
      x-paging:
        style: "token"
        cursor: "offsetData"
        items: "dataList"
        next: "nextPageOffsetData"
        size: "size"
        maxSize: 100
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "size"
        in: "query"
        description: "The most records to return on one page."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 100
        example: 50
      - name: "offsetData"
        in: "query"
        description: "The `nextPageOffsetData` of the previous page. For the first\
          \ page leave it out; do not send it empty."
        schema:
          type: "string"
        example: "080000019EBB2A4E00"
      - name: "filterCoinIdList"
        in: "query"
        description: "Only records with one of these collateral coins."
        style: "form"
        explode: false
        x-name: "coinIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "1000"
      - name: "filterContractIdList"
        in: "query"
        description: "Only records of these contracts."
        style: "form"
        explode: false
        x-name: "contractIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "10000001"
        - "10000002"
      - name: "filterTypeList"
        in: "query"
        description: "Only orders of these types."
        style: "form"
        explode: false
        x-name: "types"
        schema:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexOrderType"
        example:
        - "LIMIT"
        - "STOP_LIMIT"
      - name: "filterStatusList"
        in: "query"
        description: "Only orders in these states."
        style: "form"
        explode: false
        x-name: "statuses"
        schema:
          type: "array"
          items:
            $ref: "#/components/schemas/OrderStatusFilter"
        example:
        - "OPEN"
        - "FILLED"
      - name: "filterIsLiquidateList"
        in: "query"
        description: "Only records whose `isLiquidate` is one of these values."
        style: "form"
        explode: false
        x-name: "liquidation"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterIsDeleverageList"
        in: "query"
        description: "Only records whose `isDeleverage` is one of these values."
        style: "form"
        explode: false
        x-name: "deleverage"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterIsPositionTpslList"
        in: "query"
        description: "Only records whose `isPositionTpsl` is one of these values."
        style: "form"
        explode: false
        x-name: "positionTpsl"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterStartCreatedTimeInclusive"
        in: "query"
        description: "Only records created at this time or later; 0 sets no bound."
        x-name: "createdFrom"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781170200000"
      - name: "filterEndCreatedTimeExclusive"
        in: "query"
        description: "Only records created before this time; 0 sets no bound."
        x-name: "createdBefore"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781260200000"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrderPageReply"
              example:
                code: "SUCCESS"
                data:
                  dataList:
                  - id: "712398776415289610"
                    userId: "712045582979088384"
                    accountId: "712045583104917504"
                    coinId: "1000"
                    contractId: "10000001"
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
                    l2LimitFee: "0.640005"
                    l2ExpireTime: "1783848600000"
                    l2Signature:
                      r: "0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598"
                      s: "0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
                      v: ""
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
                  nextPageOffsetData: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getHistoryOrderFillTransactionPage:
    get:
      operationId: "listFills"
      tags:
      - "orders"
      summary: "List fills"
      description: "Pages through the trades of the account, up to 100 at a time.\
        \ A filter left out matches everything."
      x-weight: 1
      x-read-only: true
      x-evidence: "captured"
      x-paging:
        style: "token"
        cursor: "offsetData"
        items: "dataList"
        next: "nextPageOffsetData"
        size: "size"
        maxSize: 100
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "size"
        in: "query"
        description: "The most records to return on one page."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 100
        example: 50
      - name: "offsetData"
        in: "query"
        description: "The `nextPageOffsetData` of the previous page. For the first\
          \ page leave it out; do not send it empty."
        schema:
          type: "string"
        example: "080000019EBB2A4E00"
      - name: "filterCoinIdList"
        in: "query"
        description: "Only records with one of these collateral coins."
        style: "form"
        explode: false
        x-name: "coinIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "1000"
      - name: "filterContractIdList"
        in: "query"
        description: "Only records of these contracts."
        style: "form"
        explode: false
        x-name: "contractIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "10000001"
        - "10000002"
      - name: "filterOrderIdList"
        in: "query"
        description: "Only records of these orders."
        style: "form"
        explode: false
        x-name: "orderIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "712398776415289610"
      - name: "filterIsLiquidateList"
        in: "query"
        description: "Only records whose `isLiquidate` is one of these values."
        style: "form"
        explode: false
        x-name: "liquidation"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterIsDeleverageList"
        in: "query"
        description: "Only records whose `isDeleverage` is one of these values."
        style: "form"
        explode: false
        x-name: "deleverage"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterIsPositionTpslList"
        in: "query"
        description: "Only records whose `isPositionTpsl` is one of these values."
        style: "form"
        explode: false
        x-name: "positionTpsl"
        schema:
          type: "array"
          items:
            type: "boolean"
        example:
        - false
      - name: "filterStartCreatedTimeInclusive"
        in: "query"
        description: "Only records created at this time or later; 0 sets no bound."
        x-name: "createdFrom"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781170200000"
      - name: "filterEndCreatedTimeExclusive"
        in: "query"
        description: "Only records created before this time; 0 sets no bound."
        x-name: "createdBefore"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781260200000"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FillPageReply"
              example:
                code: "SUCCESS"
                data:
                  dataList:
                  - id: "712398901237776650"
                    userId: "712045582979088384"
                    accountId: "712045583104917504"
                    coinId: "1000"
                    contractId: "10000001"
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
                  nextPageOffsetData: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getHistoryOrderById:
    get:
      operationId: "getHistoryOrders"
      tags:
      - "orders"
      summary: "Look up past orders by id"
      description: "Fetches several orders from history at once. V2 has no such call."
      x-method: "getHistory"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "orderIdList"
        in: "query"
        description: "The order ids that the venue assigned."
        required: true
        style: "form"
        explode: false
        x-name: "orderIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
          minItems: 1
        example:
        - "712398776415289610"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrdersReply"
              example:
                code: "SUCCESS"
                data:
                - id: "712398776415289610"
                  userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "10000001"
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
                  l2LimitFee: "0.640005"
                  l2ExpireTime: "1783848600000"
                  l2Signature:
                    r: "0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598"
                    s: "0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
                    v: ""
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getHistoryOrderByClientOrderId:
    get:
      operationId: "getHistoryOrdersByClientId"
      tags:
      - "orders"
      summary: "Look up past orders by client id"
      description: "Fetches several orders from history by the ids that they were\
        \ placed with. V2 has no such call."
      x-method: "getHistoryByClientId"
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "clientOrderIdList"
        in: "query"
        description: "The client ids that the orders were placed with."
        required: true
        style: "form"
        explode: false
        x-name: "clientOrderIds"
        schema:
          type: "array"
          items:
            type: "string"
          minItems: 1
        example:
        - "grid-7f3a-0042"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OrdersReply"
              example:
                code: "SUCCESS"
                data:
                - id: "712398776415289610"
                  userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "10000001"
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
                  l2LimitFee: "0.640005"
                  l2ExpireTime: "1783848600000"
                  l2Signature:
                    r: "0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598"
                    s: "0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724"
                    v: ""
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/order/getHistoryOrderFillTransactionById:
    get:
      operationId: "getFills"
      tags:
      - "orders"
      summary: "Look up fills by id"
      description: "Takes the ids of fills, not of orders; for the fills of an order,\
        \ filter the list of fills. V2 has no such call."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-doc"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "orderFillTransactionIdList"
        in: "query"
        description: "The ids of the fills."
        required: true
        style: "form"
        explode: false
        x-name: "fillIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
          minItems: 1
        example:
        - "712398901237776650"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/FillsReply"
              example:
                code: "SUCCESS"
                data:
                - id: "712398901237776650"
                  userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "10000001"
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/account/getAccountAsset:
    get:
      operationId: "getAccountAsset"
      tags:
      - "account"
      summary: "Read balances and positions"
      description: "Gives the account, its collateral and its positions in one reply.\
        \ Only this call has equity, free margin, unrealised profit and liquidation\
        \ prices."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccountAssetReply"
              example:
                code: "SUCCESS"
                data:
                  account:
                    id: "712045583104917504"
                    userId: "712045582979088384"
                    ethAddress: "0x87c568e037a5fa50b1bc911e8ee19a77c4dd3c22"
                    l2Key: "0x4a4abd4448c49562d828115d13a1fccea927f52b4d5459297f8b43e42da8923"
                    l2KeyYCoordinate: "0x2121b4774a759924a2929c4a412fb6e31b9aaa746466840efcc4a76d69a9414"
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
                      "10000001":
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
                  version: "57"
                  collateralList:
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
                  collateralAssetModelList:
                  - userId: "712045582979088384"
                    accountId: "712045583104917504"
                    coinId: "1000"
                    totalEquity: "1003.90863608834"
                    availableAmount: "939.699904"
                    totalPositionValueAbs: "1284.17463808834"
                    initialMarginRequirement: "64.208731904417"
                    starkExRiskValue: "6.4208731904417"
                    pendingWithdrawAmount: "0"
                    pendingTransferOutAmount: "0"
                    orderFrozenAmount: "0"
                  positionList:
                  - userId: "712045582979088384"
                    accountId: "712045583104917504"
                    coinId: "1000"
                    contractId: "10000001"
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
                  positionAssetList:
                  - userId: "712045582979088384"
                    accountId: "712045583104917504"
                    coinId: "1000"
                    contractId: "10000001"
                    positionValue: "1284.17463808834"
                    maxLeverage: "20"
                    initialMarginRequirement: "64.208731904417"
                    starkExRiskRate: "0.005"
                    starkExRiskValue: "6.4208731904417"
                    avgEntryPrice: "64000.5"
                    liquidatePrice: "14083.7"
                    bankruptPrice: "14013.3"
                    worstClosePrice: "14020.4"
                    unrealizePnl: "4.16463808834"
                    termRealizePnl: "0"
                    totalRealizePnl: "0"
                  oraclePriceList:
                  - contractId: "10000001"
                    priceType: "ORACLE_PRICE"
                    priceValue: "64208.731904417"
                    createdTime: "1781256630000"
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/account/getAccountById:
    get:
      operationId: "getAccount"
      tags:
      - "account"
      summary: "Read the settings of an account"
      description: "Gives the keys, fee rates, leverage and order limit of the account."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccountReply"
              example:
                code: "SUCCESS"
                data:
                  id: "712045583104917504"
                  userId: "712045582979088384"
                  ethAddress: "0x87c568e037a5fa50b1bc911e8ee19a77c4dd3c22"
                  l2Key: "0x4a4abd4448c49562d828115d13a1fccea927f52b4d5459297f8b43e42da8923"
                  l2KeyYCoordinate: "0x2121b4774a759924a2929c4a412fb6e31b9aaa746466840efcc4a76d69a9414"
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
                    "10000001":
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/account/getAccountPage:
    get:
      operationId: "listAccounts"
      tags:
      - "account"
      summary: "List the accounts of the user"
      description: "Pages through the main account and the sub-accounts of the user\
        \ who signs. It is the one private call without an `accountId`, and so the\
        \ way to find one."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      x-paging:
        style: "token"
        cursor: "offsetData"
        items: "dataList"
        next: "nextPageOffsetData"
        size: "size"
        maxSize: 100
      parameters:
      - name: "size"
        in: "query"
        description: "The most records to return on one page."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 100
        example: 50
      - name: "offsetData"
        in: "query"
        description: "The `nextPageOffsetData` of the previous page. For the first\
          \ page leave it out; do not send it empty."
        schema:
          type: "string"
        example: "080000019EBB2A4E00"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AccountPageReply"
              example:
                code: "SUCCESS"
                data:
                  dataList:
                  - id: "712045583104917504"
                    userId: "712045582979088384"
                    ethAddress: "0x87c568e037a5fa50b1bc911e8ee19a77c4dd3c22"
                    l2Key: "0x4a4abd4448c49562d828115d13a1fccea927f52b4d5459297f8b43e42da8923"
                    l2KeyYCoordinate: "0x2121b4774a759924a2929c4a412fb6e31b9aaa746466840efcc4a76d69a9414"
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
                      "10000001":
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
                  nextPageOffsetData: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/account/getPositionByContractId:
    get:
      operationId: "listPositions"
      tags:
      - "account"
      summary: "List positions by contract"
      description: "Gives the size, cost and running totals of positions, without\
        \ their current value."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "contractIdList"
        in: "query"
        description: "The contracts to report on."
        required: true
        style: "form"
        explode: false
        x-name: "contractIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
          minItems: 1
        example:
        - "10000001"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PositionsReply"
              example:
                code: "SUCCESS"
                data:
                - userId: "712045582979088384"
                  accountId: "712045583104917504"
                  coinId: "1000"
                  contractId: "10000001"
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/account/getCollateralByCoinId:
    get:
      operationId: "listCollateral"
      tags:
      - "account"
      summary: "List collateral by coin"
      description: "Gives the cash ledger of each coin. Its `amount` is not the equity\
        \ of the account."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "coinIdList"
        in: "query"
        description: "The collateral coins to report on; all of them if left out."
        style: "form"
        explode: false
        x-name: "coinIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "1000"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CollateralReply"
              example:
                code: "SUCCESS"
                data:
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
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/account/getPositionTransactionPage:
    get:
      operationId: "listPositionTransactions"
      tags:
      - "account"
      summary: "List changes of positions"
      description: "Pages through the position ledger, which has an entry for each\
        \ fill and each funding payment. Ask for at most 90 days at a time: a draft\
        \ of the vendor's manual has that limit, and gives the last 90 by default."
      x-weight: 1
      x-read-only: true
      x-evidence: "captured"
      x-paging:
        style: "token"
        cursor: "offsetData"
        items: "dataList"
        next: "nextPageOffsetData"
        size: "size"
        maxSize: 100
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "size"
        in: "query"
        description: "The most records to return on one page."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 100
        example: 50
      - name: "offsetData"
        in: "query"
        description: "The `nextPageOffsetData` of the previous page. For the first\
          \ page leave it out; do not send it empty."
        schema:
          type: "string"
        example: "080000019EBB2A4E00"
      - name: "filterCoinIdList"
        in: "query"
        description: "Only records with one of these collateral coins."
        style: "form"
        explode: false
        x-name: "coinIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "1000"
      - name: "filterContractIdList"
        in: "query"
        description: "Only records of these contracts."
        style: "form"
        explode: false
        x-name: "contractIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "10000001"
        - "10000002"
      - name: "filterTypeList"
        in: "query"
        description: "Only changes of these kinds."
        style: "form"
        explode: false
        x-name: "types"
        schema:
          type: "array"
          items:
            $ref: "#/components/schemas/PositionTransactionType"
        example:
        - "SETTLE_FUNDING_FEE"
      - name: "filterCloseOnly"
        in: "query"
        description: "If true, only changes that closed some of a position."
        x-name: "closeOnly"
        schema:
          type: "boolean"
        example: false
      - name: "filterOpenOnly"
        in: "query"
        description: "If true, only changes that opened some of a position."
        x-name: "openOnly"
        schema:
          type: "boolean"
        example: false
      - name: "filterStartCreatedTimeInclusive"
        in: "query"
        description: "Only records created at this time or later; 0 sets no bound."
        x-name: "createdFrom"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781170200000"
      - name: "filterEndCreatedTimeExclusive"
        in: "query"
        description: "Only records created before this time; 0 sets no bound."
        x-name: "createdBefore"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781260200000"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/PositionTransactionPageReply"
              example:
                code: "SUCCESS"
                data:
                  dataList:
                  - id: "712436777104785418"
                    userId: "712045582979088384"
                    accountId: "712045583104917504"
                    coinId: "1000"
                    contractId: "10000001"
                    type: "SETTLE_FUNDING_FEE"
                    deltaOpenSize: "0"
                    deltaOpenValue: "0"
                    deltaOpenFee: "0"
                    deltaFundingFee: "-0.049761"
                    beforeOpenSize: "0.02"
                    beforeOpenValue: "1280.01"
                    beforeOpenFee: "-0.256002"
                    beforeFundingFee: "0"
                    fillCloseSize: ""
                    fillCloseValue: ""
                    fillCloseFee: ""
                    fillOpenSize: ""
                    fillOpenValue: ""
                    fillOpenFee: ""
                    fillPrice: ""
                    liquidateFee: ""
                    realizePnl: ""
                    isLiquidate: false
                    isDeleverage: false
                    fundingTime: "1781265600000"
                    fundingRate: "0.00003875"
                    fundingIndexPrice: "64215.2046"
                    fundingOraclePrice: "64208.731904417"
                    fundingPositionSize: "0.02"
                    orderId: "0"
                    orderFillTransactionId: "0"
                    forceTradeId: "0"
                    collateralTransactionId: "712436777104784394"
                    extraType: ""
                    extraDataJson: ""
                    censorStatus: "CENSOR_SUCCESS"
                    censorTxId: "1520977"
                    censorTime: "1781265660204"
                    censorFailCode: ""
                    censorFailReason: ""
                    l2TxId: "1873954"
                    l2RejectTime: "0"
                    l2RejectCode: ""
                    l2RejectReason: ""
                    l2ApprovedTime: "0"
                    createdTime: "1781265660199"
                    updatedTime: "1781265660246"
                  nextPageOffsetData: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/account/getCollateralTransactionPage:
    get:
      operationId: "listCollateralTransactions"
      tags:
      - "account"
      summary: "List changes of collateral"
      description: "Pages through the cash ledger. Ask for at most 90 days at a time:\
        \ a draft of the vendor's manual has that limit, and gives the last 90 by\
        \ default."
      x-weight: 1
      x-read-only: true
      x-evidence: "vendor-sdk"
      x-paging:
        style: "token"
        cursor: "offsetData"
        items: "dataList"
        next: "nextPageOffsetData"
        size: "size"
        maxSize: 100
      parameters:
      - name: "accountId"
        in: "query"
        description: "The trading account."
        required: true
        x-client: "supplies"
        schema:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "469961015902208000"
        example: "712045583104917504"
      - name: "size"
        in: "query"
        description: "The most records to return on one page."
        schema:
          type: "integer"
          format: "int32"
          minimum: 1
          maximum: 100
        example: 50
      - name: "offsetData"
        in: "query"
        description: "The `nextPageOffsetData` of the previous page. For the first\
          \ page leave it out; do not send it empty."
        schema:
          type: "string"
        example: "080000019EBB2A4E00"
      - name: "filterCoinIdList"
        in: "query"
        description: "Only records with one of these collateral coins."
        style: "form"
        explode: false
        x-name: "coinIds"
        schema:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
        example:
        - "1000"
      - name: "filterTypeList"
        in: "query"
        description: "Only changes of these kinds."
        style: "form"
        explode: false
        x-name: "types"
        schema:
          type: "array"
          items:
            $ref: "#/components/schemas/CollateralTransactionType"
        example:
        - "POSITION_FUNDING"
      - name: "filterStartCreatedTimeInclusive"
        in: "query"
        description: "Only records created at this time or later; 0 sets no bound."
        x-name: "createdFrom"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781170200000"
      - name: "filterEndCreatedTimeExclusive"
        in: "query"
        description: "Only records created before this time; 0 sets no bound."
        x-name: "createdBefore"
        schema:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
        example: "1781260200000"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CollateralTransactionPageReply"
              example:
                code: "SUCCESS"
                data:
                  dataList:
                  - id: "712436777104784394"
                    userId: "712045582979088384"
                    accountId: "712045583104917504"
                    coinId: "1000"
                    type: "POSITION_FUNDING"
                    deltaAmount: "-0.049761"
                    deltaLegacyAmount: "-0.049761"
                    beforeAmount: "-280.266002"
                    beforeLegacyAmount: "999.743998"
                    fillCloseSize: ""
                    fillCloseValue: ""
                    fillCloseFee: ""
                    fillOpenSize: ""
                    fillOpenValue: ""
                    fillOpenFee: ""
                    fillPrice: ""
                    liquidateFee: ""
                    realizePnl: ""
                    isLiquidate: false
                    isDeleverage: false
                    fundingTime: "1781265600000"
                    fundingRate: "0.00003875"
                    fundingIndexPrice: "64215.2046"
                    fundingOraclePrice: "64208.731904417"
                    fundingPositionSize: "0.02"
                    orderId: "0"
                    orderFillTransactionId: "0"
                    forceTradeId: "0"
                    depositId: "0"
                    withdrawId: "0"
                    forceWithdrawId: "0"
                    transferInId: "0"
                    transferOutId: "0"
                    transferReason: "UNKNOWN_TRANSFER_REASON"
                    orderAccountId: "0"
                    positionContractId: "10000001"
                    positionTransactionId: "712436777104785418"
                    extraType: ""
                    extraDataJson: ""
                    censorStatus: "CENSOR_SUCCESS"
                    censorTxId: "1520977"
                    censorTime: "1781265660204"
                    censorFailCode: ""
                    censorFailReason: ""
                    l2TxId: "1873954"
                    l2RejectTime: "0"
                    l2RejectCode: ""
                    l2RejectReason: ""
                    l2ApprovedTime: "0"
                    createdTime: "1781265660199"
                    updatedTime: "1781265660246"
                  nextPageOffsetData: ""
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
  /api/v1/private/account/updateLeverageSetting:
    post:
      operationId: "setLeverage"
      tags:
      - "account"
      summary: "Set leverage"
      description: "Sets the leverage of one contract, or the default of the account.\
        \ V2 refuses with `ACCOUNT_UPDATE_LEVERAGE_FAILED_ORDER` while orders are\
        \ open."
      x-weight: 1
      x-read-only: false
      x-evidence: "vendor-sdk"
      requestBody:
        required: true
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SetLeverageBody"
            example:
              accountId: "712045583104917504"
              contractId: "10000001"
              leverage: "20"
      responses:
        "200":
          description: "The result if `code` is `SUCCESS`; any other code is a failure."
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/EmptyReply"
              example:
                code: "SUCCESS"
                data: null
                msg: null
                errorParam: null
                requestTime: "1781256600120"
                responseTime: "1781256600131"
                traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
        "400":
          $ref: "#/components/responses/BadRequest"
        "401":
          $ref: "#/components/responses/Unauthorized"
        "429":
          $ref: "#/components/responses/TooManyRequests"
        "500":
          $ref: "#/components/responses/ServerError"
      x-dialect: "edgex"
      security:
      - Timestamp: []
        Signature: []
components:
  securitySchemes:
    Timestamp:
      type: "apiKey"
      in: "header"
      name: "X-edgeX-Api-Timestamp"
      description: "The time of the request, in Unix milliseconds. The skew allowed\
        \ is not documented."
    Signature:
      type: "apiKey"
      in: "header"
      name: "X-edgeX-Api-Signature"
      description: "A Stark signature, by the key of the account, of the Keccak-256\
        \ of the canonical string, reduced modulo the\norder of the curve. Send `r`,\
        \ `s` and the y of the public key as 64 hex digits each, without `0x`. There\
        \ is\nno API key.\n\nThe canonical string joins, with nothing between them,\
        \ the timestamp, the upper-case method, the path and\nthe payload. The payload\
        \ of a GET is its unescaped `name=value` pairs, sorted by name and joined\
        \ by `&`.\nThat of a POST is its JSON body flattened the same way at every\
        \ depth, with the elements of an array joined\nby `&`."
  responses:
    BadRequest:
      description: "A parameter or header is missing or malformed."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FailureReply"
          example:
            code: "GATEWAY_PARAM_INVALID"
            data: null
            msg: "contractId is not valid"
            errorParam: null
            requestTime: "1781256600120"
            responseTime: "1781256600131"
            traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
    ServerError:
      description: "The venue failed, and a write may still have taken effect. Its\
        \ codes for this are not published; the one shown is an illustration."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FailureReply"
          example:
            code: "GATEWAY_INTERNAL_ERROR"
            data: null
            msg: "internal error"
            errorParam: null
            requestTime: "1781256600120"
            responseTime: "1781256600131"
            traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
    TooManyRequests:
      description: "A rate limit was passed. The venue publishes no figures."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FailureReply"
          example:
            code: "RATE_LIMIT_EXCEEDED"
            data: null
            msg: "too many requests"
            errorParam: null
            requestTime: "1781256600120"
            responseTime: "1781256600131"
            traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
    Unauthorized:
      description: "The credentials, the signature or the timestamp were refused."
      content:
        application/json:
          schema:
            $ref: "#/components/schemas/FailureReply"
          example:
            code: "INVALID_ACCOUNT_ID"
            data: null
            msg: "the account does not match the credentials"
            errorParam: null
            requestTime: "1781256600120"
            responseTime: "1781256600131"
            traceId: "b99f97d455d5d62b24f3a942a1abc3fa"
  schemas:
    AccountAsset:
      type: "object"
      nullable: true
      description: "An account with its collateral and positions, and what they are\
        \ worth now."
      required:
      - "collateralAssetModelList"
      - "positionList"
      properties:
        account:
          description: "The account and its settings."
          allOf:
          - $ref: "#/components/schemas/EdgexAccount"
        version:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "57"
          description: "A counter that rises with each change to the account."
        collateralList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexCollateral"
          description: "The ledger of each collateral coin."
        collateralAssetModelList:
          type: "array"
          items:
            $ref: "#/components/schemas/CollateralValuation"
          description: "Equity and free margin, for each collateral coin."
        positionList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexPosition"
          description: "The size and cost of each position."
        positionAssetList:
          type: "array"
          items:
            $ref: "#/components/schemas/PositionValuation"
          description: "The value, profit and liquidation price of each position."
        oraclePriceList:
          type: "array"
          items:
            $ref: "#/components/schemas/ValuationPrice"
          description: "The oracle prices behind the valuations; it can be empty."
        markPriceList:
          type: "array"
          items:
            $ref: "#/components/schemas/ValuationPrice"
          description: "The mark prices behind the valuations. V2 only."
      x-dialect: "edgex"
    AccountAssetReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/AccountAsset"
      description: "The envelope around an account and its holdings."
      x-dialect: "edgex"
    AccountPageReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexAccountPage"
      description: "The envelope around a page of accounts."
      x-dialect: "edgex"
    AccountReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexAccount"
      description: "The envelope around an account."
      x-dialect: "edgex"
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
    CancelAllOrdersBody:
      type: "object"
      description: "Which open orders to cancel. A filter that is absent or empty\
        \ matches everything."
      required:
      - "accountId"
      properties:
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
          x-client: "supplies"
        filterCoinIdList:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
          description: "Only orders backed by these collateral coins."
          x-name: "coinIds"
        filterContractIdList:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
          description: "Only orders on these contracts."
          x-name: "contractIds"
        filterOrderTypeList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexOrderType"
          description: "Only orders of these types."
          x-name: "types"
        filterOrderStatusList:
          type: "array"
          items:
            $ref: "#/components/schemas/OrderStatusFilter"
          description: "Only orders in these states."
          x-name: "statuses"
        filterIsPositionTpsl:
          type: "array"
          items:
            type: "boolean"
          description: "Only orders whose `isPositionTpsl` is one of these values."
          x-name: "positionTpsl"
      x-dialect: "edgex"
    CancelOrdersBody:
      type: "object"
      description: "The orders to cancel, by order id."
      required:
      - "accountId"
      - "orderIdList"
      properties:
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
          x-client: "supplies"
        orderIdList:
          type: "array"
          items:
            type: "string"
            format: "int64"
            pattern: "^[0-9]{1,19}$"
            example: "469961015902208000"
          description: "The ids that the venue assigned."
          x-name: "orderIds"
          minItems: 1
      x-dialect: "edgex"
    CancelOrdersByClientIdBody:
      type: "object"
      description: "The orders to cancel, by client id."
      required:
      - "accountId"
      - "clientOrderIdList"
      properties:
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
          x-client: "supplies"
        clientOrderIdList:
          type: "array"
          items:
            type: "string"
          description: "The ids that the orders were placed with."
          x-name: "clientOrderIds"
          minItems: 1
      x-dialect: "edgex"
    CancelOutcome:
      type: "object"
      nullable: true
      description: "What a cancel did, order by order. The call succeeds even when\
        \ every verdict is a failure."
      required:
      - "cancelResultMap"
      properties:
        cancelResultMap:
          type: "object"
          additionalProperties:
            $ref: "#/components/schemas/CancelVerdict"
          description: "The verdicts, by order id; by client id when the cancel named\
            \ those."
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
    CancelReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/CancelOutcome"
      description: "The envelope around the verdicts of a cancel."
      x-dialect: "edgex"
    CancelVerdict:
      type: "string"
      description: "What a cancel did to one order. Only the values that begin with\
        \ `SUCCESS` are good."
      enum:
      - "UNKNOWN_ORDER_CANCEL_RESULT"
      - "SUCCESS"
      - "SUCCESS_ORDER_CANCELING"
      - "SUCCESS_ORDER_CANCELED"
      - "FAILED_ORDER_NOT_FOUND"
      - "FAILED_ORDER_FILLED"
      - "FAILED_ORDER_UNKNOWN_STATUS"
      - "UNRECOGNIZED"
      x-enum-varnames:
      - "UNKNOWN_ORDER_CANCEL_RESULT"
      - "SUCCESS"
      - "SUCCESS_ORDER_CANCELING"
      - "SUCCESS_ORDER_CANCELED"
      - "FAILED_ORDER_NOT_FOUND"
      - "FAILED_ORDER_FILLED"
      - "FAILED_ORDER_UNKNOWN_STATUS"
      - "UNRECOGNIZED"
      x-enum-descriptions:
      - "Not set."
      - "The cancel was accepted."
      - "The order was already being cancelled."
      - "The order was already cancelled."
      - "No such order was found."
      - "The order had filled."
      - "The venue could not tell what state the order was in."
      - "A value that the gateway itself could not name."
      x-dialect: "edgex"
    CollateralReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "array"
          nullable: true
          items:
            $ref: "#/components/schemas/EdgexCollateral"
          description: "The collateral ledgers found."
      description: "The envelope around the collateral ledgers found."
      x-dialect: "edgex"
    CollateralTransactionPageReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexCollateralTransactionPage"
      description: "The envelope around a page of collateral changes."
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
    CollateralValuation:
      type: "object"
      description: "The equity and margin of one collateral coin. Values can run past\
        \ 60 digits."
      properties:
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045582979088384"
          description: "The user who owns the account."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, in which values and fees are stated."
        totalEquity:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1003.90863608834"
          description: "Collateral plus the signed value of positions."
        availableAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "939.699904"
          description: "What is free for new orders."
        totalPositionValueAbs:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1284.17463808834"
          description: "The value of longs and shorts together, without signs."
        initialMarginRequirement:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64.208731904417"
          description: "The margin that open positions tie up."
        starkExRiskValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "6.4208731904417"
          description: "The maintenance margin. V1 only."
        riskValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "6.4208731904417"
          description: "The maintenance margin. V2 only."
        pendingWithdrawAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "What withdrawals under way hold."
        pendingTransferOutAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "What outgoing transfers under way hold."
        orderFrozenAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "What open orders hold."
      x-dialect: "edgex"
    DepthLevel:
      type: "integer"
      format: "int32"
      description: "How many levels to return on each side. No other number is accepted."
      enum:
      - 15
      - 200
      x-enum-varnames:
      - "TOP_15"
      - "TOP_200"
      x-enum-descriptions:
      - "The best 15."
      - "The best 200."
      x-dialect: "edgex"
    DepthReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "array"
          nullable: true
          items:
            $ref: "#/components/schemas/EdgexDepth"
          description: "The books, one per contract."
      description: "The envelope around the books, one per contract."
      x-dialect: "edgex"
    EdgexAccount:
      type: "object"
      nullable: true
      description: "A trading account and its settings."
      required:
      - "contractIdToTradeSetting"
      properties:
        id:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The `accountId` of the other private calls."
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045582979088384"
          description: "The user who owns it."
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
          example: "0"
          description: "A cap on its leverage; 0 if there is none."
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
          example: "1781172394000"
          description: "When the record was made."
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781240117452"
          description: "When the record last changed."
      x-dialect: "edgex"
    EdgexAccountPage:
      type: "object"
      nullable: true
      description: "One page of accounts."
      required:
      - "dataList"
      properties:
        dataList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexAccount"
          description: "The accounts on this page."
        nextPageOffsetData:
          type: "string"
          description: "The `offsetData` that fetches the next page; empty on the\
            \ last."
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
          example: "64210.6"
          description: "The price."
        size:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.412"
          description: "The size resting there, in the base coin."
      x-dialect: "edgex"
    EdgexCoin:
      type: "object"
      description: "A collateral or base coin."
      properties:
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The id of the coin."
        coinName:
          type: "string"
          description: "Its ticker symbol."
        stepSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.000001"
          description: "Its smallest amount."
        showStepSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.01"
          description: "The precision that the web app shows."
        iconUrl:
          type: "string"
          description: "The address of its icon."
        starkExAssetId:
          type: "string"
          nullable: true
          description: "Its StarkEx asset id in hex, which orders sign. V1 only; null\
            \ except on collateral."
        starkExResolution:
          type: "string"
          nullable: true
          description: "Signed units per coin, in hex. V1 only; null except on collateral."
        assetId:
          type: "string"
          nullable: true
          description: "Its asset id in hex. Orders sign `coinId` instead. V2 only;\
            \ null except on collateral."
        resolution:
          type: "string"
          nullable: true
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
          example: "712045582979088384"
          description: "The user who owns the account."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, in which values and fees are stated."
        amount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-280.266002"
          description: "The cash leg, which is negative after a leveraged buy. For\
            \ a balance, read `totalEquity` of the valuation."
        legacyAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "999.743998"
          description: "The balance by conventional accounting, which leaves out the\
            \ cost of open positions."
        cumDepositAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1000"
          description: "All deposits."
        cumWithdrawAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "All withdrawals."
        cumTransferInAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "All transfers in."
        cumTransferOutAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "All transfers out."
        cumPositionBuyAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-1280.01"
          description: "All that was paid for buys."
        cumPositionSellAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "All that was received for sells."
        cumFillFeeAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.256002"
          description: "All trading fees."
        cumFundingFeeAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "All funding."
        cumFillFeeIncomeAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "All income from trading fees."
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781172394000"
          description: "When the record was made."
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629890"
          description: "When the record last changed."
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
          example: "712436777104784394"
          description: "The id of this entry."
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045582979088384"
          description: "The user who owns the account."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, in which amounts are stated."
        type:
          description: "What moved the collateral."
          allOf:
          - $ref: "#/components/schemas/CollateralTransactionType"
        deltaAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.049761"
          description: "The change in cash; negative when it leaves. For a trade it\
            \ includes the whole value traded."
        deltaLegacyAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.049761"
          description: "The change in `legacyAmount`, which is the balance without\
            \ unrealised profit."
        beforeAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-280.266002"
          description: "The collateral before, which is negative after a leveraged\
            \ buy."
        beforeLegacyAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "999.743998"
          description: "The `legacyAmount` before."
        fillCloseSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The size that the fill closed; negative for a sell."
        fillCloseValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The value of that part; negative for a sell."
        fillCloseFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The fee on that part; negative when paid."
        fillOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The size that the fill opened; negative for a sell."
        fillOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The value of that part; negative for a sell."
        fillOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The fee on that part; negative when paid."
        fillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The price of the fill, rounded."
        liquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The extra fee of a liquidation."
        realizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The profit realised, net of fees."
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
          example: "1781265600000"
          description: "The funding settlement that it belongs to."
        fundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.00003875"
          description: "The rate that was settled, as a fraction."
        fundingIndexPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64215.2046"
          description: "The index price at that settlement."
        fundingOraclePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The oracle price at that settlement."
        fundingPositionSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The position that funding was settled on; negative for a short."
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The order that traded."
        orderFillTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The fill that made this entry."
        forceTradeId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The forced trade that made this entry."
        depositId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The deposit that made this entry."
        withdrawId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The withdrawal that made this entry."
        forceWithdrawId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The forced withdrawal that made this entry."
        transferInId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The incoming transfer that made this entry."
        transferOutId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The outgoing transfer that made this entry."
        transferReason:
          type: "string"
          description: "Why a transfer was made, such as `USER_TRANSFER`. No full\
            \ list is published."
        orderAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The account whose order earned a fee income."
        positionContractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract of the position concerned."
        positionTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712436777104785418"
          description: "The matching entry in the position ledger."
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
          example: "1520977"
          description: "The sequence number of the venue's check, once made."
        censorTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781265660204"
          description: "When the venue checked it."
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
          example: "1873954"
          description: "Its layer 2 transaction, once the check has passed."
        l2RejectTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "When layer 2 rejected it."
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
          example: "0"
          description: "When its layer 2 batch was verified."
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781265660199"
          description: "When the record was made."
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781265660246"
          description: "When the record last changed."
      x-dialect: "edgex"
    EdgexCollateralTransactionPage:
      type: "object"
      nullable: true
      description: "One page of collateral changes."
      required:
      - "dataList"
      properties:
        dataList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexCollateralTransaction"
          description: "The collateral changes on this page."
        nextPageOffsetData:
          type: "string"
          description: "The `offsetData` that fetches the next page; empty on the\
            \ last."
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
          example: "10000001"
          description: "The id that every other call knows it by."
        contractName:
          type: "string"
          description: "Its name, which need not be ASCII."
        baseCoinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1001"
          description: "The coin that sizes are stated in."
        quoteCoinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, which prices are stated in."
        tickSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.1"
          description: "Prices are multiples of this."
        stepSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.001"
          description: "Sizes are multiples of this."
        minOrderSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.001"
          description: "The smallest order."
        maxOrderSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "80"
          description: "The largest order."
        maxPositionSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "200"
          description: "The largest position."
        maxMarketPositionSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "25"
          description: "The size cap for market orders. Older V1 replies lack it."
        maxOrderBuyPriceRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.05"
          description: "How far above the market a buy may be priced."
        minOrderSellPriceRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.05"
          description: "How far below the market a sell may be priced."
        riskTierList:
          type: "array"
          items:
            $ref: "#/components/schemas/RiskTier"
          description: "Leverage and margin by position value, smallest first."
        defaultTakerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.00055"
          description: "The taker rate of an account without its own."
        defaultMakerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.0002"
          description: "The maker rate of an account without its own."
        defaultLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "10"
          description: "The leverage of an account that has set none."
        liquidateFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.01"
          description: "The fee rate of a liquidation."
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
          example: "0.99"
          description: "A factor on opening size that the vendor does not define.\
            \ V2 only."
        tpslSpreadProtectionThreshold:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.05"
          description: "The threshold of spread protection for take-profits and stop-losses.\
            \ V2 only."
        fundingInterestRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.0003"
          description: "The interest part of funding, per day."
        fundingImpactMarginNotional:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "100"
          description: "The margin of the notional order that measures the funding\
            \ premium."
        fundingQuoteImpactMarginNotional:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "100"
          description: "The quote-coin counterpart of `fundingImpactMarginNotional`.\
            \ V2 only."
        fundingMaxRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.002"
          description: "The highest funding rate."
        fundingMinRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.002"
          description: "The lowest funding rate."
        fundingRateIntervalMin:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "240"
          description: "Minutes between funding settlements."
        displayDigitMerge:
          type: "string"
          description: "The price groupings of the book in the web app, joined by\
            \ commas."
        displayMaxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "100"
          description: "The highest leverage that the web app offers."
        displayMinLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1"
          description: "The lowest leverage that the web app offers."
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
          example: "10000001"
          description: "The contract."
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
          example: "918273640"
          description: "The first book version that this covers."
        endVersion:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "918273645"
          description: "The book version that this shows."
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
          example: "712398901237776650"
          description: "The id of this fill."
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045582979088384"
          description: "The user who owns the account."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, in which values and fees are stated."
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract traded."
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712398776415289610"
          description: "The order that traded."
        orderSide:
          description: "The side of that order."
          allOf:
          - $ref: "#/components/schemas/ReportedSide"
        fillSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The size traded, in the base coin."
        fillValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1280.01"
          description: "The value traded, in collateral."
        fillFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.256002"
          description: "The trading fee; positive when paid."
        fillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.5"
          description: "A rounded price. For the exact one, divide `fillValue` by\
            \ `fillSize`."
        liquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The extra fee of a liquidation."
        realizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.256002"
          description: "The price gain less this fill's own fee, so an opening fill\
            \ shows minus its fee. It leaves out funding."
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
          example: "48210912"
          description: "The step of the matching engine that produced it."
        matchIndex:
          type: "integer"
          format: "int32"
          description: "Its place among the fills of that step, from 0."
        matchTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629881"
          description: "When it matched."
        matchAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "698114207731056913"
          description: "The account on the other side."
        matchOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712398901204222481"
          description: "The order on the other side."
        matchFillId:
          type: "string"
          description: "The UUID that the matching engine gave it."
        positionTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712398901271331082"
          description: "The entry that it made in the position ledger."
        collateralTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712398901271330058"
          description: "The entry that it made in the collateral ledger."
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
          example: "1520448"
          description: "The sequence number of the venue's check, once made."
        censorTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629886"
          description: "When the venue checked it."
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
          example: "1873302"
          description: "Its layer 2 transaction, once the check has passed."
        l2RejectTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "When layer 2 rejected it."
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
          example: "0"
          description: "When its layer 2 batch was verified."
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629883"
          description: "When the record was made."
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629890"
          description: "When the record last changed. Approval on layer 2 moves it,\
            \ minutes after `matchTime`."
      x-dialect: "edgex"
    EdgexFillPage:
      type: "object"
      nullable: true
      description: "One page of fills."
      required:
      - "dataList"
      properties:
        dataList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexFill"
          description: "The fills on this page."
        nextPageOffsetData:
          type: "string"
          description: "The `offsetData` that fetches the next page; empty on the\
            \ last."
      x-dialect: "edgex"
    EdgexFundingRate:
      type: "object"
      description: "The funding figures of one contract at one minute. Rates are fractions."
      properties:
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract."
        fundingTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781251200000"
          description: "The settlement that `fundingRate` belongs to."
        fundingTimestamp:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256600000"
          description: "The minute that this record describes."
        fundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.00004210"
          description: "The rate last settled, per interval."
        forecastFundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.00003875"
          description: "The estimate for the next settlement; blank in history."
        predictedFundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.00005000"
          description: "The interest part alone. For the coming rate, read `forecastFundingRate`."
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
          example: "0.00004630"
          description: "The rate of the preceding period."
        previousFundingTimestamp:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781251140000"
          description: "When that rate was computed."
        oraclePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The oracle price."
        indexPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64215.2046"
          description: "The index of outside markets."
        markPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The mark price. V2 only."
        premiumIndex:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.00007012"
          description: "The premium of the book over the index."
        avgPremiumIndex:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.00005344"
          description: "The running average of that premium."
        premiumIndexTimestamp:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256600000"
          description: "When the premium was sampled."
        impactMarginNotional:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "100"
          description: "The margin of the notional order that the impact prices are\
            \ measured with."
        impactAskPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.7"
          description: "The average price of buying that order."
        impactBidPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.4"
          description: "The average price of selling that order."
        interestRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.0003"
          description: "The interest part, per day."
        fundingRateIntervalMin:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "240"
          description: "Minutes between settlements."
        starkExFundingIndex:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The funding index of layer 2. V1 only."
        fundingIndex:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The funding index of layer 2. V2 only."
      x-dialect: "edgex"
    EdgexFundingRatePage:
      type: "object"
      nullable: true
      description: "One page of funding records."
      required:
      - "dataList"
      properties:
        dataList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexFundingRate"
          description: "The funding records on this page."
        nextPageOffsetData:
          type: "string"
          description: "The `offsetData` that fetches the next page; empty on the\
            \ last."
      x-dialect: "edgex"
    EdgexKline:
      type: "object"
      description: "One candle."
      properties:
        klineId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "687194901273804512"
          description: "The id of the candle."
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract."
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
          example: "1781254800000"
          description: "When it opens."
        open:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64105.0"
          description: "The first price."
        high:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64288.8"
          description: "The highest price."
        low:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "63990.3"
          description: "The lowest price."
        close:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.5"
          description: "The last price."
        trades:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "1874"
          description: "The number of trades."
        size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "96.420"
          description: "The volume, in the base coin."
        value:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "6184378.8"
          description: "The volume, in the quote coin."
        makerBuySize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "44.105"
          description: "The part of `size` that the venue counts as maker buys."
        makerBuyValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "2828894.7"
          description: "The part of `value` that the venue counts as maker buys."
      x-dialect: "edgex"
    EdgexKlinePage:
      type: "object"
      nullable: true
      description: "One page of candles."
      required:
      - "dataList"
      properties:
        dataList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexKline"
          description: "The candles on this page."
        nextPageOffsetData:
          type: "string"
          description: "The `offsetData` that fetches the next page; empty on the\
            \ last."
      x-dialect: "edgex"
    EdgexMetadata:
      type: "object"
      nullable: true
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
          example: "712398776415289610"
          description: "The order id that the venue assigned."
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045582979088384"
          description: "The user who owns the account."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, in which values and fees are stated."
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract traded."
        side:
          description: "Buy or sell."
          allOf:
          - $ref: "#/components/schemas/ReportedSide"
        price:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.5"
          description: "The limit price; 0 for the market types."
        size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The size ordered, in the base coin."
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
          example: "0"
          description: "The level that activates a conditional order; otherwise 0."
        triggerPriceType:
          description: "The series compared with `triggerPrice`."
          allOf:
          - $ref: "#/components/schemas/ReportedPriceType"
        expireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1783071000000"
          description: "When the venue drops it if it is still open."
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
          example: "0"
          description: "For a take-profit or stop-loss leg, the order that carried\
            \ it; otherwise 0."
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
          example: "0"
          description: "The size of an off-book trade."
        withoutMatchFillValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The value of an off-book trade."
        withoutMatchPeerAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The other account in an off-book trade."
        withoutMatchPeerOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The other order in an off-book trade."
        maxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "20"
          description: "The leverage in force when it was placed."
        takerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.0005"
          description: "The taker rate in force when it was placed, as a fraction."
        makerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.0002"
          description: "The maker rate in force when it was placed, as a fraction."
        liquidateFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.01"
          description: "The liquidation rate in force when it was placed, as a fraction."
        marketLimitPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "For the market types, the price bound given to the matching\
            \ engine; otherwise 0."
        marketLimitValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "For the market types, the value bound given to the matching\
            \ engine; otherwise 0."
        l2Nonce:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "1474134485"
          description: "The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`,\
            \ unsigned."
        l2Value:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1280.01"
          description: "The signed value in collateral. No fill is worse than `l2Value`\
            \ divided by `l2Size`."
        l2Size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The signed size, in the base coin."
        l2LimitFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.640005"
          description: "The signed cap on the fee, in collateral. It is not the fee\
            \ charged."
        l2ExpireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1783848600000"
          description: "When the signature lapses; at least eight days after `expireTime`."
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
          example: "48210912"
          description: "Its place in the sequence of the matching engine."
        triggerTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "When a conditional order was activated."
        triggerPriceTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The time of the price that activated it."
        triggerPriceValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The price that activated it."
        cancelReason:
          description: "Why it was cancelled, if it was."
          allOf:
          - $ref: "#/components/schemas/CancelReason"
        cumFillSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The size filled and checked so far."
        cumFillValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1280.01"
          description: "The value filled and checked so far."
        cumFillFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.256002"
          description: "The fees on the checked fills."
        maxFillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.5"
          description: "The highest price among the checked fills."
        minFillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.5"
          description: "The lowest price among the checked fills."
        cumLiquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The liquidation fees on the checked fills."
        cumRealizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.256002"
          description: "The profit realised by the checked fills, net of fees."
        cumMatchSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The size matched so far, which can run ahead of `cumFillSize`.\
            \ Less `cumFailSize`, it is what has traded."
        cumMatchValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1280.01"
          description: "The value matched so far."
        cumMatchFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.256002"
          description: "The fees on what has matched."
        cumFailSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The size that matched, and then failed the check or was rejected\
            \ on layer 2."
        cumFailValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The value of `cumFailSize`."
        cumFailFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The fees on `cumFailSize`."
        cumApprovedSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The size approved on layer 2. It can still be 0 on a filled\
            \ order."
        cumApprovedValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The value approved on layer 2."
        cumApprovedFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The fees approved on layer 2."
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256600125"
          description: "When the record was made."
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629890"
          description: "When the record last changed. Approval on layer 2 moves it,\
            \ minutes after a fill."
      x-dialect: "edgex"
    EdgexOrderPage:
      type: "object"
      nullable: true
      description: "One page of orders."
      required:
      - "dataList"
      properties:
        dataList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexOrder"
          description: "The orders on this page."
        nextPageOffsetData:
          type: "string"
          description: "The `offsetData` that fetches the next page; empty on the\
            \ last."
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
    EdgexOrderType:
      type: "string"
      description: "How an order is priced and when it enters the book."
      enum:
      - "LIMIT"
      - "MARKET"
      - "STOP_LIMIT"
      - "STOP_MARKET"
      - "TAKE_PROFIT_LIMIT"
      - "TAKE_PROFIT_MARKET"
      x-enum-varnames:
      - "LIMIT"
      - "MARKET"
      - "STOP_LIMIT"
      - "STOP_MARKET"
      - "TAKE_PROFIT_LIMIT"
      - "TAKE_PROFIT_MARKET"
      x-enum-descriptions:
      - "Trades at its price or better."
      - "Trades at once, no worse than the signed price."
      - "A stop that becomes a limit order at its trigger."
      - "A stop that becomes a market order at its trigger."
      - "A take-profit that becomes a limit order at its trigger."
      - "A take-profit that becomes a market order at its trigger."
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
          example: "712045582979088384"
          description: "The user who owns the account."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, in which values and fees are stated."
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract."
        openSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The size in the base coin: positive if long, negative if short."
        openValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1280.01"
          description: "What the open size cost at entry."
        openFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.256002"
          description: "The entry fees of the open size; negative when paid."
        fundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The funding accrued on the open size."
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
          example: "1781256629890"
          description: "When that term began; 0 if there was none."
        longTermUpdatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629890"
          description: "When that term last changed."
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
          example: "0"
          description: "When that term began; 0 if there was none."
        shortTermUpdatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "When that term last changed."
        shortTotalStat:
          description: "The totals of all short terms."
          allOf:
          - $ref: "#/components/schemas/PositionTotals"
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629890"
          description: "When the record was made."
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256629890"
          description: "When the record last changed."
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
          example: "712436777104785418"
          description: "The id of this entry."
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045582979088384"
          description: "The user who owns the account."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, in which amounts are stated."
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract."
        type:
          description: "What changed the position."
          allOf:
          - $ref: "#/components/schemas/PositionTransactionType"
        deltaOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The change in the signed size."
        deltaOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The change in the value at entry."
        deltaOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The change in the opening fees that the position carries."
        deltaFundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.049761"
          description: "The change in the funding that the position carries. On a\
            \ settlement it is the payment, negative when paid."
        beforeOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The signed size before."
        beforeOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1280.01"
          description: "The value at entry before."
        beforeOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.256002"
          description: "The opening fees carried before."
        beforeFundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The funding carried before."
        fillCloseSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The size that the fill closed; negative for a sell."
        fillCloseValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The value of that part; negative for a sell."
        fillCloseFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The fee on that part; negative when paid."
        fillOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The size that the fill opened; negative for a sell."
        fillOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The value of that part; negative for a sell."
        fillOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The fee on that part; negative when paid."
        fillPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The price of the fill, rounded."
        liquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The extra fee of a liquidation."
        realizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: ""
          description: "The price gain less the fee of this fill. It leaves out the\
            \ opening fee and funding."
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
          example: "1781265600000"
          description: "The funding settlement that it belongs to."
        fundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.00003875"
          description: "The rate that was settled, as a fraction."
        fundingIndexPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64215.2046"
          description: "The index price at that settlement."
        fundingOraclePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The oracle price at that settlement."
        fundingPositionSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The position that funding was settled on; negative for a short."
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The order that traded."
        orderFillTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The fill that made this entry."
        forceTradeId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "The forced trade that made this entry."
        collateralTransactionId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712436777104784394"
          description: "The matching entry in the collateral ledger."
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
          example: "1520977"
          description: "The sequence number of the venue's check, once made."
        censorTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781265660204"
          description: "When the venue checked it."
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
          example: "1873954"
          description: "Its layer 2 transaction, once the check has passed."
        l2RejectTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "0"
          description: "When layer 2 rejected it."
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
          example: "0"
          description: "When its layer 2 batch was verified."
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781265660199"
          description: "When the record was made."
        updatedTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781265660246"
          description: "When the record last changed."
      x-dialect: "edgex"
    EdgexPositionTransactionPage:
      type: "object"
      nullable: true
      description: "One page of position changes."
      required:
      - "dataList"
      properties:
        dataList:
          type: "array"
          items:
            $ref: "#/components/schemas/EdgexPositionTransaction"
          description: "The position changes on this page."
        nextPageOffsetData:
          type: "string"
          description: "The `offsetData` that fetches the next page; empty on the\
            \ last."
      x-dialect: "edgex"
    EdgexServerTime:
      type: "object"
      nullable: true
      description: "The clock of the venue."
      required:
      - "timeMillis"
      properties:
        timeMillis:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256600125"
          description: "Now, in Unix milliseconds."
      x-dialect: "edgex"
    EdgexSide:
      type: "string"
      description: "The direction of an order."
      enum:
      - "BUY"
      - "SELL"
      x-enum-varnames:
      - "BUY"
      - "SELL"
      x-enum-descriptions:
      - "Adds to a long position or reduces a short one."
      - "Adds to a short position or reduces a long one."
      x-dialect: "edgex"
    EdgexTicker:
      type: "object"
      description: "The last 24 hours of one contract, and its current prices."
      properties:
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract."
        contractName:
          type: "string"
          description: "Its name."
        open:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "63500.0"
          description: "The first price of the window."
        high:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64890.2"
          description: "The highest price of the window."
        low:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "63120.7"
          description: "The lowest price of the window."
        close:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.5"
          description: "The last price of the window."
        priceChange:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "710.5"
          description: "The move from `open` to `close`."
        priceChangePercent:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.011188"
          description: "That move as a fraction, despite the name: 0.01 is 1%."
        trades:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "84216"
          description: "The number of trades."
        size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "5120.374"
          description: "The volume, in the base coin."
        value:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "327806343.48"
          description: "The volume, in the quote coin."
        highTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781221845310"
          description: "When the high traded."
        lowTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781180412077"
          description: "When the low traded."
        startTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781170200000"
          description: "When the window begins."
        endTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256600000"
          description: "When the window ends."
        lastPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.5"
          description: "The price of the latest trade."
        indexPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64215.2046"
          description: "The index of outside markets."
        oraclePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The oracle price, with many more decimals than a tick."
        markPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The mark price. V2 only."
        openInterest:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1893.552"
          description: "The size of open positions, in the base coin."
        fundingRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.00004210"
          description: "The forecast for the next settlement, as a fraction per interval.\
            \ The funding calls give the rate last settled."
        fundingTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781251200000"
          description: "When funding last settled."
        nextFundingTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781265600000"
          description: "When funding next settles."
        bestBidPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.4"
          description: "The best bid, or 0 if there is none. Only some pushes have\
            \ it."
        bestAskPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.6"
          description: "The best ask, or 0 if there is none. Only some pushes have\
            \ it."
        marketOpen:
          type: "boolean"
          description: "False while the exchange that lists an underlying stock is\
            \ closed. Only pushes have it."
        liquidity:
          type: "string"
          description: "A grade, such as `HIGH`. Only pushes of currency pairs have\
            \ it."
      x-dialect: "edgex"
    EdgexTimeInForce:
      type: "string"
      description: "What becomes of the part of an order that cannot trade at once."
      enum:
      - "GOOD_TIL_CANCEL"
      - "FILL_OR_KILL"
      - "IMMEDIATE_OR_CANCEL"
      - "POST_ONLY"
      x-enum-varnames:
      - "GOOD_TIL_CANCEL"
      - "FILL_OR_KILL"
      - "IMMEDIATE_OR_CANCEL"
      - "POST_ONLY"
      x-enum-descriptions:
      - "Rests until it fills, is cancelled or expires."
      - "Fills whole at once, or not at all."
      - "Fills what it can at once and drops the rest."
      - "Only rests; it never takes liquidity."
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
          example: "0.0005"
          description: "The taker rate, as a fraction."
        makerFeeRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.0002"
          description: "The maker rate, as a fraction."
        isSetFeeDiscount:
          type: "boolean"
          description: "Whether the two discounts count."
        takerFeeDiscount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The discount on taker fees."
        makerFeeDiscount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The discount on maker fees."
        isSetMaxLeverage:
          type: "boolean"
          description: "Whether `maxLeverage` counts."
        maxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The leverage chosen."
      x-dialect: "edgex"
    EmptyReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "object"
          nullable: true
          description: "No payload is defined."
      description: "An envelope whose `code` is the whole answer."
      x-dialect: "edgex"
    FailureReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "object"
          nullable: true
          description: "No payload is defined."
      description: "An envelope whose `code` names a failure. A gateway may send HTML\
        \ instead."
      x-dialect: "edgex"
    FillPageReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexFillPage"
      description: "The envelope around a page of fills."
      x-dialect: "edgex"
    FillsReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "array"
          nullable: true
          items:
            $ref: "#/components/schemas/EdgexFill"
          description: "The fills found."
      description: "The envelope around the fills found."
      x-dialect: "edgex"
    FundingRatePageReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexFundingRatePage"
      description: "The envelope around a page of funding records."
      x-dialect: "edgex"
    FundingRatesReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "array"
          nullable: true
          items:
            $ref: "#/components/schemas/EdgexFundingRate"
          description: "The latest funding records, one per contract."
      description: "The envelope around the latest funding records, one per contract."
      x-dialect: "edgex"
    GetMaxOrderSizeBody:
      type: "object"
      description: "The order to size."
      required:
      - "accountId"
      - "contractId"
      - "price"
      properties:
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
          x-client: "supplies"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract to trade."
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
          description: "The price to assume, in plain digits without grouping commas."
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
          example: "100200"
          description: "The account that collects fees."
        feeAccountL2Key:
          type: "string"
          description: "The layer 2 key of that account, in hex. V1 only."
        poolAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "100300"
          description: "The account of the asset pool."
        poolAccountL2Key:
          type: "string"
          description: "The layer 2 key of that account, in hex."
        fastWithdrawAccountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "100300"
          description: "The account that funds fast withdrawals."
        fastWithdrawAccountL2Key:
          type: "string"
          description: "The layer 2 key of that account, in hex."
        fastWithdrawMaxAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "50000"
          description: "The largest fast withdrawal."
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
          example: "1000"
          description: "The collateral coin. V2 only."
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
          example: "1000"
          description: "The coin that transfers are made in. V2 only."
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
          example: "1"
          description: "The smallest transfer. V2 only."
        boosterRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1"
          description: "A ratio for booster credit that the vendor does not define.\
            \ V2 only."
        chasePriceBoundRatio:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.05"
          description: "The price bound of chase orders, as a fraction. V2 only."
        twapMinRuntime:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "300"
          description: "The shortest run of a TWAP order; the unit is undocumented.\
            \ V2 only."
        twapMaxRuntime:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "86400"
          description: "The longest run of a TWAP order; the unit is undocumented.\
            \ V2 only."
        demoSelfClaimAmount:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "5000"
          description: "The amount that a demo account can claim. V2 only."
        demoSelfClaimEquityThreshold:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "500"
          description: "The equity threshold for that claim. V2 only."
      x-dialect: "edgex"
    KlinePageReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexKlinePage"
      description: "The envelope around a page of candles."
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
    MaxOrderSize:
      type: "object"
      nullable: true
      description: "The largest orders that the account could place now."
      properties:
        maxBuySize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.293"
          description: "The largest buy, in the base coin."
        maxSellSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.333"
          description: "The largest sell, in the base coin."
        ask1Price:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.6"
          description: "The best ask."
        bid1Price:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64210.4"
          description: "The best bid."
      x-dialect: "edgex"
    MaxOrderSizeReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/MaxOrderSize"
      description: "The envelope around the largest possible orders."
      x-dialect: "edgex"
    MetadataReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexMetadata"
      description: "The envelope around the listings and signing constants."
      x-dialect: "edgex"
    MultiChainSettings:
      type: "object"
      description: "The limits and chains for moving collateral in and out."
      properties:
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The coin that is moved."
        minDeposit:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "10"
          description: "The smallest deposit."
        minWithdraw:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "5"
          description: "The smallest withdrawal."
        maxWithdraw:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "50000"
          description: "The largest withdrawal."
        chainList:
          type: "array"
          items:
            $ref: "#/components/schemas/SupportedChain"
          description: "The chains on offer."
      x-dialect: "edgex"
    OrderPageReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexOrderPage"
      description: "The envelope around a page of orders."
      x-dialect: "edgex"
    OrderStatusFilter:
      type: "string"
      description: "An order status to select by."
      enum:
      - "PENDING"
      - "OPEN"
      - "FILLED"
      - "CANCELING"
      - "CANCELED"
      - "UNTRIGGERED"
      x-enum-varnames:
      - "PENDING"
      - "OPEN"
      - "FILLED"
      - "CANCELING"
      - "CANCELED"
      - "UNTRIGGERED"
      x-enum-descriptions:
      - "Accepted, and not yet seen by the matching engine."
      - "In the book, perhaps partly filled."
      - "Wholly filled."
      - "A cancel is under way; it can still fill."
      - "Ended before it filled whole."
      - "Waiting for its trigger."
      x-dialect: "edgex"
    OrdersReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "array"
          nullable: true
          items:
            $ref: "#/components/schemas/EdgexOrder"
          description: "The orders found."
      description: "The envelope around the orders found."
      x-dialect: "edgex"
    PlaceOrderBody:
      type: "object"
      description: "The terms of a new order, and the layer 2 signature that authorises\
        \ them."
      required:
      - "accountId"
      - "contractId"
      - "side"
      - "type"
      - "size"
      - "price"
      - "clientOrderId"
      - "timeInForce"
      - "reduceOnly"
      - "expireTime"
      - "isPositionTpsl"
      - "isSetOpenTp"
      - "l2Nonce"
      - "l2Value"
      - "l2Size"
      - "l2LimitFee"
      - "l2ExpireTime"
      - "l2Signature"
      properties:
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
          x-client: "supplies"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract to trade."
        side:
          description: "Buy or sell."
          allOf:
          - $ref: "#/components/schemas/EdgexSide"
        type:
          description: "The kind of order."
          allOf:
          - $ref: "#/components/schemas/EdgexOrderType"
        size:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.02"
          description: "The size in the base coin: a multiple of the contract's `stepSize`."
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "64000.5"
          description: "The limit price: a multiple of the contract's `tickSize`.\
            \ On the wire it is 0 for the market types."
          x-client: "defaults"
          x-client-note: "The limit types need it. For the three market types it is\
            \ the worst price to sign, and the wire carries 0. The default is then\
            \ one tick for a sell, and for a buy ten times the oracle price (or the\
            \ trigger price, if that is higher). A signed price is not known to limit\
            \ matching; for a real limit, send an immediate-or-cancel `LIMIT` order."
        clientOrderId:
          type: "string"
          description: "Your id for the order, which is its idempotency key and seeds\
            \ its nonce. Keep to letters, digits, `.`, `_` and `-`, so that it can\
            \ be looked up safely."
          x-client: "defaults"
          x-client-note: "A unique one is made up if you give none."
        timeInForce:
          description: "How long it may wait for a fill. The market types take `IMMEDIATE_OR_CANCEL`."
          x-client: "defaults"
          x-client-note: "The default is `GOOD_TIL_CANCEL` for the limit types and\
            \ `IMMEDIATE_OR_CANCEL` for the market types."
          allOf:
          - $ref: "#/components/schemas/EdgexTimeInForce"
        reduceOnly:
          type: "boolean"
          description: "Whether it may only shrink the position."
          x-client: "defaults"
          x-client-note: "The default is false."
        triggerPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "63000.0"
          description: "The level that activates a stop or take-profit type. Those\
            \ need it; leave it out of the others."
        triggerPriceType:
          description: "The series compared with `triggerPrice`. Send both or neither."
          allOf:
          - $ref: "#/components/schemas/PriceType"
        expireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1783071000000"
          description: "When the venue drops the order if it is still open."
          x-client: "defaults"
          x-client-note: "The default is about three weeks from now."
        sourceKey:
          type: "string"
          description: "A UUID naming where the order came from."
        isPositionTpsl:
          type: "boolean"
          description: "Whether it is a take-profit or stop-loss on the position."
          x-client: "defaults"
          x-client-note: "The default is false."
        openTpslParentOrderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917601"
          description: "For a take-profit or stop-loss, the opening order that it\
            \ belongs to."
        isSetOpenTp:
          type: "boolean"
          description: "Whether `openTp` is given."
          x-client: "supplies"
        openTp:
          description: "A take-profit to attach to this opening order."
          allOf:
          - $ref: "#/components/schemas/TriggerLeg"
        isSetOpenSl:
          type: "boolean"
          description: "Whether `openSl` is given."
          x-client: "supplies"
        openSl:
          description: "A stop-loss to attach to this opening order."
          allOf:
          - $ref: "#/components/schemas/TriggerLeg"
        l2Nonce:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "1474134485"
          description: "The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`,\
            \ unsigned."
          x-client: "supplies"
        l2Value:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "1280.01"
          description: "The signed value in collateral. No fill is worse than `l2Value`\
            \ divided by `l2Size`."
          x-client: "supplies"
        l2Size:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.02"
          description: "The signed size, in the base coin."
          x-client: "supplies"
        l2LimitFee:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.640005"
          description: "The signed cap on the fee, in collateral. It is not the fee\
            \ charged."
          x-client: "supplies"
        l2ExpireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1783848600000"
          description: "When the signature lapses; at least eight days after `expireTime`."
          x-client: "supplies"
        l2Signature:
          type: "string"
          description: "The order signature in hex. V1: Stark `r` and `s`, 128 digits.\
            \ V2: EIP-712 `r`, `s` and `v`, 130 digits."
          pattern: "^(0x)?[0-9a-fA-F]{128}([0-9a-fA-F]{2})?$"
          x-client: "supplies"
          x-sensitive: true
        extraType:
          type: "string"
          description: "A label for applications built on the venue; usually empty."
        extraDataJson:
          type: "string"
          description: "JSON text that goes with `extraType`; usually empty."
      x-dialect: "edgex"
    PlacedOrder:
      type: "object"
      nullable: true
      description: "The receipt for an accepted order, which can still end `CANCELED`\
        \ without trading."
      required:
      - "orderId"
      properties:
        orderId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712398776415289610"
          description: "The order id that the venue assigned."
      x-dialect: "edgex"
    PlacedOrderReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/PlacedOrder"
      description: "The envelope around the receipt for an order."
      x-dialect: "edgex"
    PositionTotals:
      type: "object"
      description: "Running totals of a position. Sells and fees paid are negative."
      properties:
        cumOpenSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The size opened."
        cumOpenValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1280.01"
          description: "The value opened."
        cumOpenFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "-0.256002"
          description: "The fees on opening."
        cumCloseSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The size closed."
        cumCloseValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The value closed."
        cumCloseFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The fees on closing."
        cumFundingFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The funding settled."
        cumLiquidateFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The liquidation fees."
      x-dialect: "edgex"
    PositionTransactionPageReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexPositionTransactionPage"
      description: "The envelope around a page of position changes."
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
    PositionValuation:
      type: "object"
      description: "What one position is worth and risks. Values can run past 60 digits."
      properties:
        userId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045582979088384"
          description: "The user who owns the account."
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
        coinId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "1000"
          description: "The collateral coin, in which values and fees are stated."
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract."
        positionValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1284.17463808834"
          description: "Its current value; negative if short."
        maxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "20"
          description: "The leverage in force."
        initialMarginRequirement:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64.208731904417"
          description: "The margin that it ties up."
        starkExRiskRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.005"
          description: "Its maintenance rate. V1 only."
        starkExRiskValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "6.4208731904417"
          description: "Its maintenance margin. V1 only."
        riskRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.005"
          description: "Its maintenance rate. V2 only."
        riskValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "6.4208731904417"
          description: "Its maintenance margin. V2 only."
        avgEntryPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64000.5"
          description: "The average price of entry."
        liquidatePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "14083.7"
          description: "The price at which liquidation starts."
        bankruptPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "14013.3"
          description: "The price at which equity is gone."
        worstClosePrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "14020.4"
          description: "The worst price that it may be closed at."
        unrealizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "4.16463808834"
          description: "The profit on the open size."
        termRealizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The profit realised in this term."
        totalRealizePnl:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0"
          description: "The profit realised in all terms."
      x-dialect: "edgex"
    PositionsReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "array"
          nullable: true
          items:
            $ref: "#/components/schemas/EdgexPosition"
          description: "The positions found."
      description: "The envelope around the positions found."
      x-dialect: "edgex"
    PriceType:
      type: "string"
      description: "The series that a trigger watches or a candle follows."
      enum:
      - "ORACLE_PRICE"
      - "INDEX_PRICE"
      - "LAST_PRICE"
      - "ASK1_PRICE"
      - "BID1_PRICE"
      - "OPEN_INTEREST"
      x-enum-varnames:
      - "ORACLE_PRICE"
      - "INDEX_PRICE"
      - "LAST_PRICE"
      - "ASK1_PRICE"
      - "BID1_PRICE"
      - "OPEN_INTEREST"
      x-enum-descriptions:
      - "The oracle price, which values positions."
      - "The index of outside markets."
      - "The latest trade on this venue."
      - "The best ask."
      - "The best bid."
      - "Open interest, which is a size and not a price."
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
          example: "66000.0"
          description: "Its limit price; 0 for a market leg."
        size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "Its size, in the base coin."
        clientOrderId:
          type: "string"
          description: "Its own client id."
        triggerPrice:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "66000.0"
          description: "The level that activates it."
        triggerPriceType:
          description: "The series compared with `triggerPrice`."
          allOf:
          - $ref: "#/components/schemas/ReportedPriceType"
        expireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1783071000000"
          description: "When the venue drops it."
        l2Nonce:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "2871904455"
          description: "The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`,\
            \ unsigned."
        l2Value:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1320"
          description: "The signed value in collateral. No fill is worse than `l2Value`\
            \ divided by `l2Size`."
        l2Size:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.02"
          description: "The signed size, in the base coin."
        l2LimitFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.66"
          description: "The signed cap on the fee, in collateral. It is not the fee\
            \ charged."
        l2ExpireTime:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "1783848600000"
          description: "When the signature lapses. The vendor documents hours for\
            \ a leg, but real V1 legs have milliseconds, as an order does."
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
          example: "2"
          description: "Its id, which is not that of the same coin in `coinList`."
        coinName:
          type: "string"
          description: "Its ticker symbol."
        displayStepSize:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.01"
          description: "The precision that the web app shows."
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
          example: "500000"
          description: "The largest position value that it covers, in collateral."
        maxLeverage:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "100"
          description: "The highest leverage allowed."
        maintenanceMarginRate:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "0.005"
          description: "The fraction of the position value below which equity is liquidated."
        starkExRisk:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "21474836"
          description: "The maintenance rate in units of 2^-32. V1 only."
        starkExUpperBound:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "2147483648000000000000"
          description: "The bound in the fixed-point units of layer 2. V1 only."
        risk:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "21474836"
          description: "The maintenance rate in units of 2^-32. V2 only."
        upperBound:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "2147483648000000000000"
          description: "The bound in the fixed-point units of layer 2. V2 only."
      x-dialect: "edgex"
    ServerTimeReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          $ref: "#/components/schemas/EdgexServerTime"
      description: "The envelope around the clock of the venue."
      x-dialect: "edgex"
    SetLeverageBody:
      type: "object"
      description: "The leverage to trade a contract with."
      required:
      - "accountId"
      - "contractId"
      - "leverage"
      properties:
        accountId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "712045583104917504"
          description: "The trading account."
          x-client: "supplies"
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract, or 0 for the default of the account."
        leverage:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "20"
          description: "The multiple, such as 10."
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
          example: "0.0002"
          description: "The fee, as a fraction of the amount."
        minFee:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "1"
          description: "The smallest fee."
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
          example: "12"
          description: "How many confirmations are awaited."
        blockTime:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "12"
          description: "The time between its blocks."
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
          example: "6"
          description: "Its decimals on that chain."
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
          example: "1"
          description: "That rate; otherwise blank."
      x-dialect: "edgex"
    TickerReply:
      type: "object"
      x-envelope: true
      required:
      - "code"
      properties:
        code:
          type: "string"
          description: "`SUCCESS`, or the name of a failure. Failures also come with\
            \ HTTP 200, and no full list of them is published."
          example: "SUCCESS"
        msg:
          type: "string"
          nullable: true
          description: "The explanation of a failure; null on success. It can echo\
            \ the API key."
          x-sensitive: true
        errorParam:
          type: "object"
          nullable: true
          additionalProperties:
            type: "string"
          description: "The values that `msg` mentions, by name. It can echo the API\
            \ key."
          x-sensitive: true
        requestTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the request reached the venue."
        responseTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1734662555665"
          description: "When the venue answered."
        traceId:
          type: "string"
          description: "The reference to quote to support. It can be empty."
        data:
          type: "array"
          nullable: true
          items:
            $ref: "#/components/schemas/EdgexTicker"
          description: "The tickers, one per contract."
      description: "The envelope around the tickers, one per contract."
      x-dialect: "edgex"
    TriggerLeg:
      type: "object"
      description: "A take-profit or stop-loss to attach to an opening order.\n\n\
        It is signed as an order of its own on the closing side. Real orders confirm\
        \ that for V1 only, so on V2 try a small\norder before relying on one. When\
        \ the parent fills, the leg becomes a reduce-only order with the leg's client\
        \ id."
      required:
      - "triggerPrice"
      - "triggerPriceType"
      - "side"
      - "price"
      - "size"
      - "clientOrderId"
      - "expireTime"
      - "l2Nonce"
      - "l2Value"
      - "l2Size"
      - "l2LimitFee"
      - "l2ExpireTime"
      - "l2Signature"
      properties:
        triggerPrice:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "66000.0"
          description: "The level that activates the leg."
        triggerPriceType:
          description: "The series compared with `triggerPrice`."
          x-client: "defaults"
          x-client-note: "The default is `LAST_PRICE`."
          allOf:
          - $ref: "#/components/schemas/PriceType"
        side:
          description: "The side that closes the position."
          x-client: "defaults"
          x-client-note: "The default is the opposite of the opening order."
          allOf:
          - $ref: "#/components/schemas/EdgexSide"
        price:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "66000.0"
          description: "Its limit price; 0 for a market leg."
          x-client: "defaults"
          x-client-note: "A leg without a price, or with 0, is a market leg."
        size:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.02"
          description: "Its size, in the base coin."
          x-client: "defaults"
          x-client-note: "The default is the size of the opening order."
        clientOrderId:
          type: "string"
          description: "Its own client id, different from that of the opening order."
          x-client: "defaults"
          x-client-note: "A unique one is made up if you give none."
        expireTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1783071000000"
          description: "When the venue drops it."
          x-client: "defaults"
          x-client-note: "The default is that of the opening order."
        l2Nonce:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "2871904455"
          description: "The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`,\
            \ unsigned."
          x-client: "supplies"
        l2Value:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "1320"
          description: "The signed value in collateral. No fill is worse than `l2Value`\
            \ divided by `l2Size`."
          x-client: "supplies"
        l2Size:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.02"
          description: "The signed size, in the base coin."
          x-client: "supplies"
        l2LimitFee:
          type: "string"
          format: "decimal"
          pattern: "^-?[0-9]+(\\.[0-9]+)?$"
          example: "0.66"
          description: "The signed cap on the fee, in collateral. It is not the fee\
            \ charged."
          x-client: "supplies"
        l2ExpireTime:
          type: "string"
          format: "count"
          pattern: "^-?[0-9]{1,19}$"
          example: "1783848600000"
          description: "When the signature lapses. The vendor documents hours for\
            \ a leg, but real V1 legs have milliseconds, as an order does."
          x-client: "supplies"
        l2Signature:
          type: "string"
          description: "The signature of the leg, in hex."
          pattern: "^(0x)?[0-9a-fA-F]{128}([0-9a-fA-F]{2})?$"
          x-client: "supplies"
          x-sensitive: true
      x-dialect: "edgex"
    ValuationPrice:
      type: "object"
      description: "A price that positions were valued at."
      properties:
        contractId:
          type: "string"
          format: "int64"
          pattern: "^[0-9]{1,19}$"
          example: "10000001"
          description: "The contract."
        priceType:
          description: "The series that it comes from."
          allOf:
          - $ref: "#/components/schemas/ReportedPriceType"
        priceValue:
          type: "string"
          format: "decimal-or-blank"
          pattern: "^(-?[0-9]+(\\.[0-9]+)?)?$"
          example: "64208.731904417"
          description: "The price."
        createdTime:
          type: "string"
          format: "epoch-millis"
          pattern: "^[0-9]{1,19}$"
          example: "1781256630000"
          description: "When it was published."
      x-dialect: "edgex"
