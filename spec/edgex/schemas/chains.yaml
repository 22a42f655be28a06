MultiChainSettings:
  type: object
  description: The limits and chains for moving collateral in and out.
  properties:
    coinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The coin that is moved.
      example: '1000'
    minDeposit:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The smallest deposit.
      example: '10'
    minWithdraw:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The smallest withdrawal.
      example: '5'
    maxWithdraw:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The largest withdrawal.
      example: '50000'
    chainList:
      type: array
      items:
        $ref: '#/SupportedChain'
      description: The chains on offer.

SupportedChain:
  type: object
  description: A chain that collateral can come from or go to.
  properties:
    chain:
      type: string
      description: Its name.
    chainId:
      type: string
      description: Its chain id, in decimal.
    chainIconUrl:
      type: string
      description: The address of its icon.
    contractAddress:
      type: string
      description: The contract of the venue on it.
    feeRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The fee, as a fraction of the amount.
      example: '0.0002'
    minFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The smallest fee.
      example: '1'
    feeLess:
      type: boolean
      description: Whether that fee is waived.
    gasToken:
      type: string
      description: The coin that pays for gas.
    gasLess:
      type: boolean
      description: Whether gas is waived.
    depositGasFeeLess:
      type: boolean
      description: Whether gas is waived on deposits.
    withdrawGasFeeLess:
      type: boolean
      description: Whether gas is waived on withdrawals.
    allowAaDeposit:
      type: boolean
      description: Whether deposits may use account abstraction.
    allowAaWithdraw:
      type: boolean
      description: Whether withdrawals may use account abstraction.
    txConfirm:
      $ref: '../../common/scalars.yaml#/CountText'
      description: How many confirmations are awaited.
      example: '12'
    blockTime:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The time between its blocks.
      example: '12'
    rpcUrl:
      type: string
      description: The node that the web app uses.
    appRpcUrl:
      type: string
      description: The node that the mobile app uses.
    webTxUrl:
      type: string
      description: The explorer address that a transaction hash is appended to.
    tokenList:
      type: array
      items:
        $ref: '#/SupportedToken'
      description: The tokens accepted on it.

SupportedToken:
  type: object
  description: A token accepted on one chain.
  properties:
    token:
      type: string
      description: Its ticker symbol.
    tokenAddress:
      type: string
      description: Its contract.
    decimals:
      $ref: '../../common/scalars.yaml#/CountText'
      description: Its decimals on that chain.
      example: '6'
    iconUrl:
      type: string
      description: The address of its icon.
    pullOff:
      type: boolean
      description: Whether it has been delisted.
    withdrawEnable:
      type: boolean
      description: Whether it can be withdrawn.
    useFixedRate:
      type: boolean
      description: Whether it converts to collateral at `fixedRate`.
    fixedRate:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: That rate; otherwise blank.
      example: '1'
