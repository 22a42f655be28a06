ContractInfo:
  type: object
  description: A perpetual contract and its trading rules. Quantities count contracts.
  required: [symbol]
  properties:
    symbol:
      type: string
      description: 'The name that other calls take. Treat it as opaque: its pattern varies.'
      example: BTC-SWAP-USDT
    symbolName:
      type: string
      description: The name shown to people, which may differ from `symbol`.
    exchangeId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The matching engine that hosts it.
      example: '301'
    status:
      $ref: '#/ListingStatus'
      description: A constant in the platform's server, so no proof that the contract trades.
    baseAsset:
      type: string
      description: The contract itself, not the coin; see `index`.
    baseAssetPrecision:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: 'The quantity step: a size, not a count of digits.'
      example: '1'
    quoteAsset:
      type: string
      description: The asset that prices are stated in.
      example: USDT
    quoteAssetPrecision:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: 'The price step: a size, not a count of digits.'
      example: '0.1'
    icebergAllowed:
      type: boolean
      description: Whether orders may hide part of their size.
    inverse:
      type: boolean
      description: True if a contract is worth a fixed sum of the quote asset and settles in the coin; false if linear.
    index:
      type: string
      description: The name of its price index, as `getIndex` takes it.
      example: BTCUSDT
    marginToken:
      type: string
      description: The asset of margin, fees and profit.
      example: USDT
    marginPrecision:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The step of margin amounts.
      example: '0.0001'
    contractMultiplier:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: 'The size of one contract: in the coin if linear, in the quote asset if inverse.'
      example: '0.0001'
    underlying:
      type: string
      description: A display group, such as `BTC` or `USDT_MARGINED`. For the coin, take `index` less the quote asset.
      example: BTC
    filters:
      type: array
      items:
        $ref: '#/TradingFilter'
      description: Its rules for price, quantity and value.
    riskLimits:
      type: array
      items:
        $ref: '#/RiskTier'
      description: Margin rates by position size.

PairInfo:
  type: object
  description: A spot pair or an option, and its trading rules.
  properties:
    symbol:
      type: string
      description: Its name on the venue.
      example: BTCUSDT
    symbolName:
      type: string
      description: The name shown to people.
    exchangeId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The matching engine that hosts it.
      example: '301'
    status:
      $ref: '#/ListingStatus'
      description: A constant in the platform's server, so no proof that it trades.
    baseAsset:
      type: string
      description: What is bought and sold.
    baseAssetPrecision:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The quantity step.
      example: '0.000001'
    quoteAsset:
      type: string
      description: The asset that prices are stated in.
    quotePrecision:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The price step.
      example: '0.01'
    icebergAllowed:
      type: boolean
      description: Whether orders may hide part of their size.
    filters:
      type: array
      items:
        $ref: '#/TradingFilter'
      description: Its rules for price, quantity and value.

ListingStatus:
  type: string
  description: The state of a listing.
  enum: [TRADING]
  x-enum-varnames: [TRADING]
  x-enum-descriptions:
    - Listed.

TradingFilter:
  type: object
  description: One rule for orders. `filterType` says which of the other fields are present.
  properties:
    filterType:
      $ref: '#/FilterType'
      description: Which rule this is.
    minPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The lowest price.
      example: '0.1'
    maxPrice:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: A placeholder of 100000 that is not enforced. Do not check prices against it.
      example: '100000.00000000'
    tickSize:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Prices are multiples of this.
      example: '0.1'
    minQty:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The smallest quantity.
      example: '1'
    maxQty:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: A placeholder of 100000 that is not enforced. Do not check quantities against it.
      example: '100000.00000000'
    stepSize:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: Quantities are multiples of this.
      example: '1'
    minNotional:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: >-
        The smallest order value. For a contract the platform's server compares it with quantity x price x multiplier
        x 1.1, taking 1/price if inverse.
      example: '1'

FilterType:
  type: string
  description: The kind of a trading rule.
  enum: [PRICE_FILTER, LOT_SIZE, MIN_NOTIONAL]
  x-enum-varnames: [PRICE_FILTER, LOT_SIZE, MIN_NOTIONAL]
  x-enum-descriptions:
    - Has `minPrice`, `maxPrice` and `tickSize`.
    - Has `minQty`, `maxQty` and `stepSize`.
    - Has `minNotional`.

RiskTier:
  type: object
  description: The margin rates for positions up to a size.
  properties:
    riskLimitId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The tier's id.
      example: '200000001'
    quantity:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The position size at which the tier ends.
      example: '1000000.0'
    initialMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: 'The margin needed to open, as a fraction of value: 0.01 allows a leverage of 100.'
      example: '0.01'
    maintMargin:
      $ref: '../../common/scalars.yaml#/Decimal'
      description: The fraction of value below which the position is liquidated.
      example: '0.005'
