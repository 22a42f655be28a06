# Records for the example replies. A name ending in V2 is the same record as that version sends it.

UnsetLeg:
  side: UNKNOWN_ORDER_SIDE
  price: ''
  size: ''
  clientOrderId: ''
  triggerPrice: ''
  triggerPriceType: UNKNOWN_PRICE_TYPE
  expireTime: '0'
  l2Nonce: '0'
  l2Value: ''
  l2Size: ''
  l2LimitFee: ''
  l2ExpireTime: '0'
  l2Signature:
    r: ''
    s: ''
    v: ''

OpenOrder:
  id: '712398776415289610'
  userId: '712045582979088384'
  accountId: '712045583104917504'
  coinId: '1000'
  contractId: '10000001'
  side: BUY
  type: LIMIT
  size: '0.02'
  price: '64000.5'
  clientOrderId: grid-7f3a-0042
  timeInForce: GOOD_TIL_CANCEL
  reduceOnly: false
  expireTime: '1783071000000'
  isPositionTpsl: false
  isSetOpenTp: false
  isSetOpenSl: false
  triggerPrice: '0'
  triggerPriceType: UNKNOWN_PRICE_TYPE
  sourceKey: ''
  isLiquidate: false
  isDeleverage: false
  openTpslParentOrderId: '0'
  openTp:
    $ref: '#/UnsetLeg'
  openSl:
    $ref: '#/UnsetLeg'
  isWithoutMatch: false
  withoutMatchFillSize: '0'
  withoutMatchFillValue: '0'
  withoutMatchPeerAccountId: '0'
  withoutMatchPeerOrderId: '0'
  maxLeverage: '20'
  takerFeeRate: '0.0005'
  makerFeeRate: '0.0002'
  liquidateFeeRate: '0.01'
  marketLimitPrice: '0'
  marketLimitValue: '0'
  l2Nonce: '1474134485'
  l2Value: '1280.01'
  l2Size: '0.02'
  l2LimitFee: '0.640005'
  l2ExpireTime: '1783848600000'
  l2Signature:
    r: '0x03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598'
    s: '0x052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724'
    v: ''
  extraType: ''
  extraDataJson: ''
  status: OPEN
  matchSequenceId: '48210377'
  triggerTime: '0'
  triggerPriceTime: '0'
  triggerPriceValue: '0'
  cancelReason: UNKNOWN_ORDER_CANCEL_REASON
  cumFillSize: '0'
  cumFillValue: '0'
  cumFillFee: '0'
  maxFillPrice: '0'
  minFillPrice: '0'
  cumLiquidateFee: '0'
  cumRealizePnl: '0'
  cumMatchSize: '0'
  cumMatchValue: '0'
  cumMatchFee: '0'
  cumFailSize: '0'
  cumFailValue: '0'
  cumFailFee: '0'
  cumApprovedSize: '0'
  cumApprovedValue: '0'
  cumApprovedFee: '0'
  createdTime: '1781256600125'
  updatedTime: '1781256600129'

OpenOrderV2:
  $ref: '#/OpenOrder'
  contractId: '30000001'
  l2LimitFee: '1'
  l2Signature:
    v: '0x1b'

FilledOrder:
  $ref: '#/OpenOrder'
  status: FILLED
  matchSequenceId: '48210912'
  cumFillSize: '0.02'
  cumFillValue: '1280.01'
  cumFillFee: '0.256002'
  maxFillPrice: '64000.5'
  minFillPrice: '64000.5'
  cumRealizePnl: '-0.256002'
  cumMatchSize: '0.02'
  cumMatchValue: '1280.01'
  cumMatchFee: '0.256002'
  updatedTime: '1781256629890'

FilledOrderV2:
  $ref: '#/FilledOrder'
  contractId: '30000001'
  l2LimitFee: '1'
  l2Signature:
    v: '0x1b'

Fill:
  id: '712398901237776650'
  userId: '712045582979088384'
  accountId: '712045583104917504'
  coinId: '1000'
  contractId: '10000001'
  orderId: '712398776415289610'
  orderSide: BUY
  fillSize: '0.02'
  fillValue: '1280.01'
  fillFee: '0.256002'
  fillPrice: '64000.5'
  liquidateFee: '0'
  realizePnl: '-0.256002'
  direction: MAKER
  isPositionTpsl: false
  isLiquidate: false
  isDeleverage: false
  isWithoutMatch: false
  matchSequenceId: '48210912'
  matchIndex: 0
  matchTime: '1781256629881'
  matchAccountId: '698114207731056913'
  matchOrderId: '712398901204222481'
  matchFillId: c41e7a90-52b6-4d0f-8e37-6a1f90d2b845
  positionTransactionId: '712398901271331082'
  collateralTransactionId: '712398901271330058'
  extraType: ''
  extraDataJson: ''
  censorStatus: CENSOR_SUCCESS
  censorTxId: '1520448'
  censorTime: '1781256629886'
  censorFailCode: ''
  censorFailReason: ''
  l2TxId: '1873302'
  l2RejectTime: '0'
  l2RejectCode: ''
  l2RejectReason: ''
  l2ApprovedTime: '0'
  createdTime: '1781256629883'
  updatedTime: '1781256629890'

FillV2:
  $ref: '#/Fill'
  contractId: '30000001'
