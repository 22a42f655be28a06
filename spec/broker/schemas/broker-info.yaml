BrokerInfo:
  type: object
  description: What a venue lists, with its trading rules and request budgets.
  properties:
    timezone:
      type: string
      description: The zone of the server's clock.
      example: UTC
    serverTime:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: Now, in epoch milliseconds.
    brokerFilters:
      type: array
      items:
        $ref: 'listings.yaml#/TradingFilter'
      description: Rules for the whole venue. Empty in every known reply.
    rateLimits:
      type: array
      items:
        $ref: '#/RateLimitRule'
      description: The budgets of a typical key. A key on another tier has other budgets, which are not reported.
    contracts:
      type: array
      items:
        $ref: 'listings.yaml#/ContractInfo'
      description: The perpetual contracts.
    symbols:
      type: array
      items:
        $ref: 'listings.yaml#/PairInfo'
      description: The spot pairs, which this document does not trade.
    options:
      type: array
      items:
        $ref: 'listings.yaml#/PairInfo'
      description: The options, which this document does not trade.
    tokens:
      type: array
      items:
        $ref: '#/TokenInfo'
      description: The assets that an account can hold.

MarketSection:
  type: string
  description: One part of a venue's listings.
  enum: [token, options, contracts]
  x-enum-varnames: [TOKEN, OPTIONS, CONTRACTS]
  x-enum-descriptions:
    - Spot pairs.
    - Options.
    - Perpetual contracts.

RateLimitRule:
  type: object
  description: A budget per API key, counted in fixed windows that are aligned to the epoch. Refused calls count too.
  properties:
    rateLimitType:
      $ref: '#/RateLimitType'
      description: What is counted.
    interval:
      $ref: '#/RateLimitInterval'
      description: The unit of the window's length.
    intervalUnit:
      type: integer
      format: int32
      description: How many of `interval` make one window; 1 if absent. `SECOND` with 60 is a minute.
      example: 60
    limit:
      type: integer
      format: int32
      description: How much may be spent in one window.
      example: 60

RateLimitType:
  type: string
  description: What a budget counts.
  enum: [REQUEST_WEIGHT, REQUESTS_WEIGHT, ORDERS]
  x-enum-varnames: [REQUEST_WEIGHT, REQUESTS_WEIGHT, ORDERS]
  x-enum-descriptions:
    - The summed weights of calls.
    - How the vendors' glossaries spell `REQUEST_WEIGHT`.
    - Order placements.
  x-enum-aliases:
    REQUESTS_WEIGHT: REQUEST_WEIGHT

RateLimitInterval:
  type: string
  description: The unit of a budget's window.
  enum: [SECOND, MINUTE, DAY]
  x-enum-varnames: [SECOND, MINUTE, DAY]
  x-enum-descriptions:
    - Seconds.
    - Minutes.
    - Days.

TokenInfo:
  type: object
  description: An asset, and whether it can enter and leave the venue.
  properties:
    orgId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The venue's number on the shared platform.
      example: '9001'
    tokenId:
      type: string
      description: The asset's code, as other calls name it.
      example: USDT
    tokenName:
      type: string
      description: The code shown to people.
    tokenFullName:
      type: string
      description: The asset's long name.
    allowWithdraw:
      type: boolean
      description: Whether withdrawals are open.
    allowDeposit:
      type: boolean
      description: Whether deposits are open.
    chainTypes:
      type: array
      items:
        $ref: '#/TokenChain'
      description: The networks that carry it.

TokenChain:
  type: object
  description: One network that carries an asset.
  properties:
    chainType:
      type: string
      description: The network's name.
      example: ERC20
    allowDeposit:
      type: boolean
      description: Whether deposits over this network are open.
    allowWithdraw:
      type: boolean
      description: Whether withdrawals over this network are open.
