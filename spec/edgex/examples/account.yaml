# Records for the example replies. A name ending in V2 is the same record as that version sends it.

Account:
  id: '712045583104917504'
  userId: '712045582979088384'
  ethAddress: '0x87c568e037a5fa50b1bc911e8ee19a77c4dd3c22'
  l2Key: '0x4a4abd4448c49562d828115d13a1fccea927f52b4d5459297f8b43e42da8923'
  l2KeyYCoordinate: '0x2121b4774a759924a2929c4a412fb6e31b9aaa746466840efcc4a76d69a9414'
  clientAccountId: main
  isSystemAccount: false
  defaultTradeSetting:
    $ref: '#/DefaultSetting'
  contractIdToTradeSetting:
    '10000001':
      $ref: '#/ContractSetting'
  maxLeverageLimit: '0'
  createOrderPerMinuteLimit: 0
  createOrderDelayMillis: 0
  status: NORMAL
  isLiquidating: false
  extraType: ''
  extraDataJson: ''
  createdTime: '1781172394000'
  updatedTime: '1781240117452'

AccountV2:
  $ref: '#/Account'
  l2Key: null
  l2KeyYCoordinate: null
  signers:
    - '0x19f142b018f307bfdf1c7009d15a29417c96d867'
  contractIdToTradeSetting:
    '10000001': null
    '30000001':
      $ref: '#/ContractSetting'
  contractIdToMarginMode:
    '30000001': '0'

DefaultSetting:
  isSetFeeRate: true
  takerFeeRate: '0.0005'
  makerFeeRate: '0.0002'
  isSetFeeDiscount: false
  takerFeeDiscount: '0'
  makerFeeDiscount: '0'
  isSetMaxLeverage: false
  maxLeverage: '0'

ContractSetting:
  isSetFeeRate: false
  takerFeeRate: ''
  makerFeeRate: ''
  isSetFeeDiscount: false
  takerFeeDiscount: ''
  makerFeeDiscount: ''
  isSetMaxLeverage: true
  maxLeverage: '20'

Collateral:
  userId: '712045582979088384'
  accountId: '712045583104917504'
  coinId: '1000'
  amount: '-280.266002'
  legacyAmount: '999.743998'
  cumDepositAmount: '1000'
  cumWithdrawAmount: '0'
  cumTransferInAmount: '0'
  cumTransferOutAmount: '0'
  cumPositionBuyAmount: '-1280.01'
  cumPositionSellAmount: '0'
  cumFillFeeAmount: '-0.256002'
  cumFundingFeeAmount: '0'
  cumFillFeeIncomeAmount: '0'
  createdTime: '1781172394000'
  updatedTime: '1781256629890'

NoTotals:
  cumOpenSize: '0'
  cumOpenValue: '0'
  cumOpenFee: '0'
  cumCloseSize: '0'
  cumCloseValue: '0'
  cumCloseFee: '0'
  cumFundingFee: '0'
  cumLiquidateFee: '0'

LongTotals:
  $ref: '#/NoTotals'
  cumOpenSize: '0.02'
  cumOpenValue: '1280.01'
  cumOpenFee: '-0.256002'

Position:
  userId: '712045582979088384'
  accountId: '712045583104917504'
  coinId: '1000'
  contractId: '10000001'
  openSize: '0.02'
  openValue: '1280.01'
  openFee: '-0.256002'
  fundingFee: '0'
  longTermCount: 1
  longTermCreatedTime: '1781256629890'
  longTermUpdatedTime: '1781256629890'
  shortTermCount: 0
  shortTermCreatedTime: '0'
  shortTermUpdatedTime: '0'
  longTermStat:
    $ref: '#/LongTotals'
  longTotalStat:
    $ref: '#/LongTotals'
  shortTermStat:
    $ref: '#/NoTotals'
  shortTotalStat:
    $ref: '#/NoTotals'
  createdTime: '1781256629890'
  updatedTime: '1781256629890'

PositionV2:
  $ref: '#/Position'
  contractId: '30000001'
  marginMode: CROSS

PositionValuation:
  userId: '712045582979088384'
  accountId: '712045583104917504'
  coinId: '1000'
  contractId: '10000001'
  positionValue: '1284.17463808834'
  maxLeverage: '20'
  initialMarginRequirement: '64.208731904417'
  starkExRiskRate: '0.005'
  starkExRiskValue: '6.4208731904417'
  avgEntryPrice: '64000.5'
  liquidatePrice: '14083.7'
  bankruptPrice: '14013.3'
  worstClosePrice: '14020.4'
  unrealizePnl: '4.16463808834'
  termRealizePnl: '0'
  totalRealizePnl: '0'

PositionValuationV2:
  $ref: '#/PositionValuation'
  contractId: '30000001'
  starkExRiskRate: null
  starkExRiskValue: null
  riskRate: '0.005'
  riskValue: '6.4208731904417'

CollateralValuation:
  userId: '712045582979088384'
  accountId: '712045583104917504'
  coinId: '1000'
  totalEquity: '1003.90863608834'
  availableAmount: '939.699904'
  totalPositionValueAbs: '1284.17463808834'
  initialMarginRequirement: '64.208731904417'
  starkExRiskValue: '6.4208731904417'
  pendingWithdrawAmount: '0'
  pendingTransferOutAmount: '0'
  orderFrozenAmount: '0'

CollateralValuationV2:
  $ref: '#/CollateralValuation'
  starkExRiskValue: null
  riskValue: '6.4208731904417'

OraclePrice:
  contractId: '10000001'
  priceType: ORACLE_PRICE
  priceValue: '64208.731904417'
  createdTime: '1781256630000'

OraclePriceV2:
  $ref: '#/OraclePrice'
  contractId: '30000001'

Asset:
  account:
    $ref: '#/Account'
  version: '57'
  collateralList:
    - $ref: '#/Collateral'
  collateralAssetModelList:
    - $ref: '#/CollateralValuation'
  positionList:
    - $ref: '#/Position'
  positionAssetList:
    - $ref: '#/PositionValuation'
  oraclePriceList:
    - $ref: '#/OraclePrice'

AssetV2:
  account:
    $ref: '#/AccountV2'
  version: '57'
  collateralList:
    - $ref: '#/Collateral'
  collateralAssetModelList:
    - $ref: '#/CollateralValuationV2'
  positionList:
    - $ref: '#/PositionV2'
  positionAssetList:
    - $ref: '#/PositionValuationV2'
  oraclePriceList:
    - $ref: '#/OraclePriceV2'
