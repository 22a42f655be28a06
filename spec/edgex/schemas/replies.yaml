# A failure can come with HTTP 200 and `data: null`. In OpenAPI 3.0 a `nullable` beside a reference has no effect,
# so each schema that `data` refers to is itself nullable.

ServerTimeReply:
  $ref: '../envelope.yaml'
  description: The envelope around the clock of the venue.
  properties:
    data:
      $ref: 'market.yaml#/EdgexServerTime'

MetadataReply:
  $ref: '../envelope.yaml'
  description: The envelope around the listings and signing constants.
  properties:
    data:
      $ref: 'metadata.yaml#/EdgexMetadata'

DepthReply:
  $ref: '../envelope.yaml'
  description: The envelope around the books, one per contract.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'market.yaml#/EdgexDepth'
      description: The books, one per contract.

TickerReply:
  $ref: '../envelope.yaml'
  description: The envelope around the tickers, one per contract.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'market.yaml#/EdgexTicker'
      description: The tickers, one per contract.

KlinePageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of candles.
  properties:
    data:
      $ref: 'kline.yaml#/EdgexKlinePage'

MarketStatusReply:
  $ref: '../envelope.yaml'
  description: The envelope around the state of a market.
  properties:
    data:
      $ref: 'market.yaml#/EdgexMarketStatus'

FundingRatesReply:
  $ref: '../envelope.yaml'
  description: The envelope around the latest funding records, one per contract.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'funding.yaml#/EdgexFundingRate'
      description: The latest funding records, one per contract.

FundingRatePageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of funding records.
  properties:
    data:
      $ref: 'funding.yaml#/EdgexFundingRatePage'

PlacedOrderReply:
  $ref: '../envelope.yaml'
  description: The envelope around the receipt for an order.
  properties:
    data:
      $ref: 'placement.yaml#/PlacedOrder'

MaxOrderSizeReply:
  $ref: '../envelope.yaml'
  description: The envelope around the largest possible orders.
  properties:
    data:
      $ref: 'placement.yaml#/MaxOrderSize'

CancelReply:
  $ref: '../envelope.yaml'
  description: The envelope around the verdicts of a cancel.
  properties:
    data:
      $ref: 'cancel.yaml#/CancelOutcome'

OrdersReply:
  $ref: '../envelope.yaml'
  description: The envelope around the orders found.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'order.yaml#/EdgexOrder'
      description: The orders found.

OrderPageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of orders.
  properties:
    data:
      $ref: 'order-parts.yaml#/EdgexOrderPage'

FillsReply:
  $ref: '../envelope.yaml'
  description: The envelope around the fills found.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'fill.yaml#/EdgexFill'
      description: The fills found.

FillPageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of fills.
  properties:
    data:
      $ref: 'fill.yaml#/EdgexFillPage'

AccountAssetReply:
  $ref: '../envelope.yaml'
  description: The envelope around an account and its holdings.
  properties:
    data:
      $ref: 'assets.yaml#/AccountAsset'

AccountReply:
  $ref: '../envelope.yaml'
  description: The envelope around an account.
  properties:
    data:
      $ref: 'account.yaml#/EdgexAccount'

AccountPageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of accounts.
  properties:
    data:
      $ref: 'account.yaml#/EdgexAccountPage'

PositionsReply:
  $ref: '../envelope.yaml'
  description: The envelope around the positions found.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'position.yaml#/EdgexPosition'
      description: The positions found.

CollateralReply:
  $ref: '../envelope.yaml'
  description: The envelope around the collateral ledgers found.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'assets.yaml#/EdgexCollateral'
      description: The collateral ledgers found.

ContractKlinesReply:
  $ref: '../envelope.yaml'
  description: The envelope around the candles of each contract.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'kline.yaml#/EdgexContractKlines'
      description: The candles of each contract.

PositionTransactionPageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of position changes.
  properties:
    data:
      $ref: 'transactions.yaml#/EdgexPositionTransactionPage'

CollateralTransactionPageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of collateral changes.
  properties:
    data:
      $ref: 'transactions.yaml#/EdgexCollateralTransactionPage'

CollateralTransactionsReply:
  $ref: '../envelope.yaml'
  description: The envelope around the collateral changes found.
  properties:
    data:
      type: array
      nullable: true
      items:
        $ref: 'transactions.yaml#/EdgexCollateralTransaction'
      description: The collateral changes found.

PositionTermPageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of terms.
  properties:
    data:
      $ref: 'account-history.yaml#/EdgexPositionTermPage'

AssetSnapshotPageReply:
  $ref: '../envelope.yaml'
  description: The envelope around a page of snapshots.
  properties:
    data:
      $ref: 'account-history.yaml#/EdgexAssetSnapshotPage'

DeleverageLightsReply:
  $ref: '../envelope.yaml'
  description: The envelope around the deleveraging lights.
  properties:
    data:
      $ref: 'account-history.yaml#/DeleverageLights'

EmptyReply:
  $ref: '../envelope.yaml'
  description: An envelope whose `code` is the whole answer.
  properties:
    data:
      type: object
      nullable: true
      description: No payload is defined.

FailureReply:
  $ref: '../envelope.yaml'
  description: An envelope whose `code` names a failure. A gateway may send HTML instead.
  properties:
    data:
      type: object
      nullable: true
      description: No payload is defined.
