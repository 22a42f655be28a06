EdgexMetadata:
  type: object
  nullable: true
  description: What the venue lists, and the constants that orders are signed with.
  required: [coinList, contractList]
  properties:
    global:
      $ref: 'settings.yaml#/GlobalSettings'
      description: Settings of the whole venue.
    coinList:
      type: array
      items:
        $ref: '#/EdgexCoin'
      description: The collateral and base coins.
    contractList:
      type: array
      items:
        $ref: 'contract.yaml#/EdgexContract'
      description: The perpetual contracts.
    multiChain:
      $ref: 'chains.yaml#/MultiChainSettings'
      description: Where deposits and withdrawals can be made.
    campaign:
      $ref: 'settings.yaml#/CampaignSettings'
      description: Reward campaigns. V2 only.

EdgexCoin:
  type: object
  description: A collateral or base coin.
  properties:
    coinId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The id of the coin.
      example: '1000'
    coinName:
      type: string
      description: Its ticker symbol.
    stepSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its smallest amount.
      example: '0.000001'
    showStepSize:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The precision that the web app shows.
      example: '0.01'
    iconUrl:
      type: string
      description: The address of its icon.
    starkExAssetId:
      type: string
      nullable: true
      description: Its StarkEx asset id in hex, which orders sign. V1 only; null except on collateral.
    starkExResolution:
      type: string
      nullable: true
      description: Signed units per coin, in hex. V1 only; null except on collateral.
    assetId:
      type: string
      nullable: true
      description: Its asset id in hex. Orders sign `coinId` instead. V2 only; null except on collateral.
    resolution:
      type: string
      nullable: true
      description: >-
        Signed units per coin: hex if it begins with `0x`, else decimal. V2 only; null except on collateral.
