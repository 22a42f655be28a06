ReportedLeg:
  type: object
  description: A take-profit or stop-loss attached to an order, as a reply states it.
  properties:
    side:
      $ref: 'order-terms.yaml#/ReportedSide'
      description: The side that it will trade on.
    price:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its limit price; 0 for a market leg.
      example: '66000.0'
    size:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: Its size, in the base coin.
      example: '0.02'
    clientOrderId:
      type: string
      description: Its own client id.
    triggerPrice:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The level that activates it.
      example: '66000.0'
    triggerPriceType:
      $ref: 'order-terms.yaml#/ReportedPriceType'
      description: The series compared with `triggerPrice`.
    expireTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: When the venue drops it.
      example: '1783071000000'
    l2Nonce:
      $ref: '../../common/scalars.yaml#/CountText'
      description: 'The signed nonce: the first four bytes of the SHA-256 of `clientOrderId`, unsigned.'
      example: '2871904455'
    l2Value:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The signed value in collateral. No fill is worse than `l2Value` divided by `l2Size`.
      example: '1320'
    l2Size:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The signed size, in the base coin.
      example: '0.02'
    l2LimitFee:
      $ref: '../../common/scalars.yaml#/BlankableDecimal'
      description: The signed cap on the fee, in collateral. It is not the fee charged.
      example: '0.66'
    l2ExpireTime:
      $ref: '../../common/scalars.yaml#/CountText'
      description: >-
        When the signature lapses. The vendor documents hours for a leg, but real V1 legs have milliseconds, as an
        order does.
      example: '1783848600000'
    l2Signature:
      $ref: '#/ReportedSignature'
      description: The signature of the leg.
      x-sensitive: true

ReportedSignature:
  type: object
  description: A signature in parts, as replies carry it. Requests carry one string instead.
  properties:
    r:
      type: string
      description: The `r` part, in hex with `0x`; empty if unset.
      x-sensitive: true
    s:
      type: string
      description: The `s` part, in hex with `0x`; empty if unset.
      x-sensitive: true
    v:
      type: string
      description: The recovery id, in hex; empty for a Stark signature.
      x-sensitive: true

EdgexOrderPage:
  type: object
  nullable: true
  description: One page of orders.
  required: [dataList]
  properties:
    dataList:
      type: array
      items:
        $ref: 'order.yaml#/EdgexOrder'
      description: The orders on this page.
    nextPageOffsetData:
      type: string
      description: The `offsetData` that fetches the next page; empty on the last.
