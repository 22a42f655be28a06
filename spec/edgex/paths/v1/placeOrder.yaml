$ref: '../shared/placeOrder.yaml'
post:
  requestBody:
    content:
      application/json:
        example:
          accountId: '712045583104917504'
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
          l2Nonce: '1474134485'
          l2Value: '1280.01'
          l2Size: '0.02'
          l2LimitFee: '0.640005'
          l2ExpireTime: '1783848600000'
          l2Signature: '03a882f0ac848b0b6b4ca7b42bfa1d266afd0ddeba9204ae57a984a69376d598052c1ee68372215b1ce064426b5cdbd4ef2581ace0dd3b21fa2be27f36482724'
