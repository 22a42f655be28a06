# The chain id, contract address and resolutions are those of mainnet, so orders can be signed from this example.

Metadata:
  global:
    appName: edgeX
    appEnv: mainnet
    appOnlySignOn: https://pro.edgex.exchange
    maintenanceReason: ''
    nativeChainId: '3343'
    chainId: '0xd0f'
    contractAddress: '0xeeb3fb05cca17745cbdf193a9b16537efb68fac8'
    collateralCoinId: '1000'
    feeAccountId: '100200'
    maxFundingRate: 12000
    fundingValidityPeriod: 86400
    priceValidityPeriod: 86400
    transferCoinId: '1000'
    transferTokenDecimals: 6
    transferLimitEnable: false
    minTransferSize: '1'
    boosterRatio: '1'
    chasePriceBoundRatio: '0.05'
    twapMinRuntime: '300'
    twapMaxRuntime: '86400'
    demoSelfClaimAmount: '5000'
    demoSelfClaimEquityThreshold: '500'
  coinList:
    - coinId: '1000'
      coinName: USDC
      stepSize: '0.000001'
      showStepSize: '0.01'
      iconUrl: https://icons.example/usdc.svg
      assetId: '0x2ce625e94458d39dd0bf3b45a843544dd4a14b8169045a3a3d15aa564b936c5'
      resolution: '0xf4240'
    - coinId: '1001'
      coinName: BTC
      stepSize: '0.001'
      showStepSize: '0.001'
      iconUrl: https://icons.example/btc.svg
      assetId: null
      resolution: null
    - coinId: '1002'
      coinName: ETH
      stepSize: '0.01'
      showStepSize: '0.01'
      iconUrl: https://icons.example/eth.svg
      assetId: null
      resolution: null
  contractList:
    - $ref: 'rules.yaml#/Btc'
      contractId: '30000001'
      contractName: BTCUSDC
      riskTierList:
        $ref: '#/Tiers'
      syntheticAssetId: '0x425443322d31300000000000000000'
      resolution: '10000000000'
      defaultTakerFeeRate: '0.00045'
      defaultMakerFeeRate: '0.0004'
      isStock: false
      isFx: false
      enableBoosterCredit: false
      openSizeReduceRatio: '0.99'
      tpslSpreadProtectionThreshold: '0.05'
      fundingQuoteImpactMarginNotional: '100'
      oraclePriceQuorum: '1'
      oraclePriceSignedAssetIds:
        - BTCUSD
      oraclePriceSigners:
        - '0xcded74740d4bbfd4eb126d6de454b59e2d631f36'
    - $ref: 'rules.yaml#/Eth'
      contractId: '30000002'
      contractName: ETHUSDC
      riskTierList:
        $ref: '#/Tiers'
      syntheticAssetId: '0x4554482d3900000000000000000000'
      resolution: '1000000000'
      defaultTakerFeeRate: '0.00045'
      defaultMakerFeeRate: '0.0004'
      isStock: false
      isFx: false
      enableBoosterCredit: false
      openSizeReduceRatio: '0.99'
      tpslSpreadProtectionThreshold: '0.05'
      fundingQuoteImpactMarginNotional: '100'
      oraclePriceQuorum: '1'
      oraclePriceSignedAssetIds:
        - ETHUSD
      oraclePriceSigners:
        - '0xcded74740d4bbfd4eb126d6de454b59e2d631f36'
  multiChain:
    chainList: []
  campaign:
    rewardCoinList:
      - coinId: '2'
        coinName: USDC
        displayStepSize: '0.01'
        sortOrder: 0

Tiers:
  - tier: 1
    positionValueUpperBound: '500000'
    maxLeverage: '100'
    maintenanceMarginRate: '0.005'
    risk: '21474836'
    upperBound: '2147483648000000000000'
  - tier: 2
    positionValueUpperBound: '50000000'
    maxLeverage: '10'
    maintenanceMarginRate: '0.05'
    risk: '214748364'
    upperBound: '214748364800000000000000'
