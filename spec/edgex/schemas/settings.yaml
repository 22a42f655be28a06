GlobalSettings:
  type: object
  description: Settings of the whole venue. V2 takes its EIP-712 domain from here.
  properties:
    appName:
      type: string
      description: The name of the venue.
    appEnv:
      type: string
      description: The network, such as `mainnet` or `testnet`.
    appOnlySignOn:
      type: string
      description: The site named in the message that wallets sign to log in.
    maintenanceReason:
      type: string
      description: Why the venue is under maintenance; normally empty.
    feeAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account that collects fees.
      example: '100200'
    feeAccountL2Key:
      type: string
      description: The layer 2 key of that account, in hex. V1 only.
    poolAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account of the asset pool.
      example: '100300'
    poolAccountL2Key:
      type: string
      description: The layer 2 key of that account, in hex.
    fastWithdrawAccountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account that funds fast withdrawals.
      example: '100300'
    fastWithdrawAccountL2Key:
      type: string
      description: The layer 2 key of that account, in hex.
    fastWithdrawMaxAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The largest fast withdrawal.
      example: '50000'
    fastWithdrawRegistryAddress:
      type: string
      description: The contract that records fast withdrawals.
    starkExChainId:
      type: string
      description: The chain that StarkEx settles on, in hex. V1 only.
    starkExContractAddress:
      type: string
      description: The StarkEx contract on that chain. V1 only.
    starkExCollateralCoin:
      $ref: 'metadata.yaml#/EdgexCoin'
      description: The collateral coin. V1 only.
    starkExMaxFundingRate:
      type: integer
      format: int64
      description: The cap on funding, in the units of StarkEx. V1 only.
    starkExOrdersTreeHeight:
      type: integer
      format: int32
      description: The height of the Merkle tree of orders. V1 only.
    starkExPositionsTreeHeight:
      type: integer
      format: int32
      description: The height of the Merkle tree of positions. V1 only.
    starkExFundingValidityPeriod:
      type: integer
      format: int64
      description: Seconds for which a funding update stays valid. V1 only.
    starkExPriceValidityPeriod:
      type: integer
      format: int64
      description: Seconds for which an oracle price stays valid. V1 only.
    nativeChainId:
      type: string
      description: The `chainId` of the EIP-712 domain, in decimal. V2 only.
    chainId:
      type: string
      description: The chain id in hex, to sign with when `nativeChainId` is blank. V2 only.
    contractAddress:
      type: string
      description: The `verifyingContract` of the EIP-712 domain. V2 only.
    collateralCoinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The collateral coin. V2 only.
      example: '1000'
    maxFundingRate:
      type: integer
      format: int64
      description: The cap on funding, in the units of layer 2. V2 only.
    fundingValidityPeriod:
      type: integer
      format: int64
      description: Seconds for which a funding update stays valid. V2 only.
    priceValidityPeriod:
      type: integer
      format: int64
      description: Seconds for which an oracle price stays valid. V2 only.
    perpVaultAddress:
      type: string
      description: The vault contract for perpetuals. V2 only.
    spotVaultAddress:
      type: string
      description: The vault contract for spot. V2 only.
    isolatedMarginSigner:
      type: string
      description: The address of the signer for isolated margin. V2 only.
    isolatedMarginSignPermission:
      type: string
      description: The permission of that signer, in hex. V2 only.
    transferCoinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The coin that transfers are made in. V2 only.
      example: '1000'
    transferTokenAddress:
      type: string
      description: The token contract of that coin. V2 only.
    transferTokenDecimals:
      type: integer
      format: int32
      description: The decimals of that token. V2 only.
    transferLimitEnable:
      type: boolean
      description: Whether transfers are limited. V2 only.
    minTransferSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The smallest transfer. V2 only.
      example: '1'
    boosterRatio:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: A ratio for booster credit that the vendor does not define. V2 only.
      example: '1'
    chasePriceBoundRatio:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The price bound of chase orders, as a fraction. V2 only.
      example: '0.05'
    twapMinRuntime:
      $ref: '../../common/scalars.yaml#/CountText'
      description: The shortest run of a TWAP order; the unit is undocumented. V2 only.
      example: '300'
    twapMaxRuntime:
      $ref: '../../common/scalars.yaml#/CountText'
      description: The longest run of a TWAP order; the unit is undocumented. V2 only.
      example: '86400'
    demoSelfClaimAmount:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The amount that a demo account can claim. V2 only.
      example: '5000'
    demoSelfClaimEquityThreshold:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The equity threshold for that claim. V2 only.
      example: '500'

CampaignSettings:
  type: object
  description: Settings of reward campaigns. V2 only.
  properties:
    rewardCoinList:
      type: array
      items:
        $ref: '#/RewardCoin'
      description: The coins that rewards are paid in.

RewardCoin:
  type: object
  description: A coin that rewards are paid in. V2 only.
  properties:
    coinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: Its id, which is not that of the same coin in `coinList`.
      example: '2'
    coinName:
      type: string
      description: Its ticker symbol.
    displayStepSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The precision that the web app shows.
      example: '0.01'
    sortOrder:
      type: integer
      format: int32
      description: Its place in a list.
