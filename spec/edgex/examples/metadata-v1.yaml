# The asset ids and resolutions are those of the testnet, so orders can be signed from this example.

Metadata:
  global:
    appName: edgeX
    appEnv: testnet
    appOnlySignOn: https://testnet.edgex.exchange
    maintenanceReason: ''
    feeAccountId: '100200'
    feeAccountL2Key: '0x1711c22448e721e5491d8245b49425aa861f1fc4a15287f0735e203799b65cf'
    poolAccountId: '100300'
    poolAccountL2Key: '0x3929872838cb9cfe6578e11f0a323438aee5ae7f61d41412d62db72b25dac52'
    fastWithdrawAccountId: '100300'
    fastWithdrawAccountL2Key: '0x3929872838cb9cfe6578e11f0a323438aee5ae7f61d41412d62db72b25dac52'
    fastWithdrawMaxAmount: '50000'
    fastWithdrawRegistryAddress: '0xaa66509891ad28030349ba9581e8c92528faab6a'
    starkExChainId: '0xaa36a7'
    starkExContractAddress: '0xacc28db2beb7b42baa1cb0243d401ccb4e3fce44'
    starkExMaxFundingRate: 12000
    starkExOrdersTreeHeight: 64
    starkExPositionsTreeHeight: 64
    starkExFundingValidityPeriod: 86400
    starkExPriceValidityPeriod: 86400
    starkExCollateralCoin:
      $ref: '#/Usdt'
  coinList:
    - $ref: '#/Usdt'
    - coinId: '1001'
      coinName: BTC
      stepSize: '0.001'
      showStepSize: '0.001'
      iconUrl: https://icons.example/btc.svg
      starkExAssetId: null
      starkExResolution: null
    - coinId: '1002'
      coinName: ETH
      stepSize: '0.01'
      showStepSize: '0.01'
      iconUrl: https://icons.example/eth.svg
      starkExAssetId: null
      starkExResolution: null
  contractList:
    - $ref: 'rules.yaml#/Btc'
      contractId: '10000001'
      contractName: BTCUSDT
      riskTierList:
        $ref: '#/Tiers'
      starkExSyntheticAssetId: '0x425443322d31300000000000000000'
      starkExResolution: '0x2540be400'
      starkExOraclePriceQuorum: '0x1'
      starkExOraclePriceSignedAssetId:
        - '0x4254435553440000000000000000000053746f726b'
      starkExOraclePriceSigner:
        - '0x6cded74740d4bbfd4eb126d6de454b59e2d631f36c0ae0d2325b5e2be4da2be'
    - $ref: 'rules.yaml#/Eth'
      contractId: '10000002'
      contractName: ETHUSDT
      riskTierList:
        $ref: '#/Tiers'
      starkExSyntheticAssetId: '0x4554482d3900000000000000000000'
      starkExResolution: '0x3b9aca00'
      starkExOraclePriceQuorum: '0x1'
      starkExOraclePriceSignedAssetId:
        - '0x4554485553440000000000000000000053746f726b'
      starkExOraclePriceSigner:
        - '0x6cded74740d4bbfd4eb126d6de454b59e2d631f36c0ae0d2325b5e2be4da2be'
  multiChain:
    coinId: '1000'
    minDeposit: '10'
    minWithdraw: '5'
    maxWithdraw: '50000'
    chainList:
      - chain: Sepolia
        chainId: '11155111'
        chainIconUrl: https://icons.example/sepolia.svg
        contractAddress: '0x5267768822ee624d48fce15ec5ca79cbd602cb7f'
        feeRate: '0.0002'
        minFee: '1'
        feeLess: false
        gasToken: ETH
        gasLess: false
        depositGasFeeLess: false
        withdrawGasFeeLess: false
        allowAaDeposit: true
        allowAaWithdraw: false
        txConfirm: '12'
        blockTime: '12'
        rpcUrl: https://rpc.example/
        appRpcUrl: https://rpc.example/
        webTxUrl: https://explorer.example/tx/
        tokenList:
          - token: USDT
            tokenAddress: '0x2af8a9104b3f64ed640d8c7e298d2d480f03a361'
            decimals: '6'
            iconUrl: https://icons.example/usdt.svg
            pullOff: false
            withdrawEnable: true
            useFixedRate: false
            fixedRate: ''

Usdt:
  coinId: '1000'
  coinName: USDT
  stepSize: '0.000001'
  showStepSize: '0.01'
  iconUrl: https://icons.example/usdt.svg
  starkExAssetId: '0x33bda5c923bae4e84825b74762d5482889b9512465fbffc50d1ae4b82e345c3'
  starkExResolution: '0xf4240'

Tiers:
  - tier: 1
    positionValueUpperBound: '500000'
    maxLeverage: '100'
    maintenanceMarginRate: '0.005'
    starkExRisk: '21474836'
    starkExUpperBound: '2147483648000000000000'
  - tier: 2
    positionValueUpperBound: '50000000'
    maxLeverage: '10'
    maintenanceMarginRate: '0.05'
    starkExRisk: '214748364'
    starkExUpperBound: '214748364800000000000000'
