# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/openapi/edgex-v2.yaml.
openapi: '3.0.3'

info:
  title: edgeX V2
  version: '0.2.0'
  description: |-
    Perpetual futures on edgeX as it runs today, margined in USDC. Requests are signed with HMAC, and orders with
    EIP-712 by a separate signer key.

    Only operations known to exist on V2 are listed. Private replies follow their V1 shapes and have not been
    checked against a full real one, so nearly every field is optional.

    Every reply is an envelope, and only the `code` `SUCCESS` is a success, whatever the HTTP status. Ids, decimals
    and times travel as strings, and times are Unix milliseconds. This description is not published by edgeX.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0

servers:
  - url: https://edgex-prod-v2.edgex.exchange
    description: Mainnet; there is no public testnet

tags:
  - name: market
    description: >-
      Listings, prices and funding. No credentials are needed. An operation marked `x-takes-identity` may also be sent
      with an `accountId` and signed like a private one. It then answers from the book that the account trades on,
      which can differ from the anonymous book.
  - name: orders
    description: |-
      Placing, cancelling and finding orders, and their fills.

      ## Signing an order

      Besides the signature of its request, an order carries a signature over its amounts, in six `l2` fields. Their
      constants come from `getMetadata`: the order's contract, and the coin whose `coinId` is that contract's
      `quoteCoinId`. Use exact decimals, and write them without an exponent.

      | Field | Value |
      |---|---|
      | `l2Size` | `size` |
      | `l2Value` | `price` times `size`. A market type sends the `price` 0, and takes the worst price that you accept here |
      | `l2LimitFee` | `l2Value` times the larger of the contract's two default fee rates, rounded up to a whole unit |
      | `l2Nonce` | The first four bytes of the SHA-256 of `clientOrderId`, as a big-endian unsigned integer |
      | `l2ExpireTime` | At least 8 days after `expireTime` |
      | `l2Signature` | The signature described below |

      Three whole numbers are signed. `amountSynthetic` is `l2Size` times the contract's `resolution`.
      `amountCollateral` and `amountFee` are `l2Value` and `l2LimitFee` times the coin's `resolution`. A resolution is
      hex if it starts with `0x`. Refuse an order whose amounts are not whole; never truncate them.

      Sign this EIP-712 message with the account's signer key, a secp256k1 key that is separate from the API secret.

      ```
      EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)
      LimitOrderParams(OrderBase base,int256 amountSynthetic,int256 amountCollateral,uint256 amountFee,uint64 assetIdSynthetic,uint64 assetIdCollateral,bool isBuyingSynthetic,bytes32 parentOrderHash,uint256 subOrderIndex)
      OrderBase(uint256 nonce,address signer,uint64 accountId,uint256 expirationTimestamp)
      ```

      | Member | Value, for every order type |
      |---|---|
      | `name`, `version` | `EdgeX`, `1` |
      | `chainId` | The metadata's `global.nativeChainId`; if that is blank, `global.chainId`, which is hex |
      | `verifyingContract` | The metadata's `global.contractAddress` |
      | `nonce`, `signer`, `accountId` | `l2Nonce`, the address of the signer key, the account |
      | `expirationTimestamp` | `expireTime` in seconds, rounded down; not `l2ExpireTime` |
      | The three amounts | As above, and positive on both sides |
      | `assetIdSynthetic`, `assetIdCollateral` | `contractId` and `quoteCoinId`; not the metadata's hex asset ids |
      | `isBuyingSynthetic` | Whether the side is `BUY` |
      | `parentOrderHash`, `subOrderIndex` | Zero |

      `l2Signature` is `r`, `s` and `v` in 130 hex digits without `0x`, with the low `s` and a `v` of 27 or 28. Test a
      signer against `vectors/edgex-v2-order.json`, which is published with this document.
  - name: account
    description: Collateral, positions and settings.

security:
  - $ref: 'security.yaml#/Signed'

paths:
  /api/v2/public/meta/getServerTime:
    $ref: paths/shared/getServerTime.yaml
  /api/v2/public/meta/getMetaData:
    $ref: paths/shared/getMetadata.yaml
  /api/v2/public/quote/getDepth:
    $ref: paths/v2/getDepth.yaml
  /api/v2/public/quote/getTicker:
    $ref: paths/v2/getTicker.yaml
  /api/v2/public/quote/getKline:
    $ref: paths/v2/listKlines.yaml
  /api/v2/public/quote/getMultiContractKline:
    $ref: paths/v2/listContractKlines.yaml
  /api/v2/public/quote/getMarketStatus:
    $ref: paths/v2/getMarketStatus.yaml
  /api/v2/public/funding/getLatestFundingRate:
    $ref: paths/v2/listFundingRates.yaml
  /api/v2/public/funding/getFundingRatePage:
    $ref: paths/v2/listFundingHistory.yaml
  /api/v2/private/order/createOrder:
    $ref: paths/shared/placeOrder.yaml
  /api/v2/private/order/getMaxCreateOrderSize:
    $ref: paths/shared/getMaxOrderSize.yaml
  /api/v2/private/order/cancelOrderById:
    $ref: paths/shared/cancelOrders.yaml
  /api/v2/private/order/cancelOrderByClientOrderId:
    $ref: paths/shared/cancelOrdersByClientId.yaml
  /api/v2/private/order/cancelAllOrder:
    $ref: paths/shared/cancelAllOrders.yaml
  /api/v2/private/order/getOrderById:
    $ref: paths/shared/getOrders.yaml
  /api/v2/private/order/getOrderByClientOrderId:
    $ref: paths/shared/getOrdersByClientId.yaml
  /api/v2/private/order/getActiveOrderPage:
    $ref: paths/shared/listOpenOrders.yaml
  /api/v2/private/order/getHistoryOrderPage:
    $ref: paths/v2/listOrderHistory.yaml
  /api/v2/private/order/getHistoryOrderFillTransactionPage:
    $ref: paths/shared/listFills.yaml
  /api/v2/private/account/getAccountAsset:
    $ref: paths/shared/getAccountAsset.yaml
  /api/v2/private/account/getAccountById:
    $ref: paths/shared/getAccount.yaml
  /api/v2/private/account/getAccountPage:
    $ref: paths/shared/listAccounts.yaml
  /api/v2/private/account/getPositionByContractId:
    $ref: paths/shared/listPositions.yaml
  /api/v2/private/account/getCollateralByCoinId:
    $ref: paths/shared/listCollateral.yaml
  /api/v2/private/account/getPositionTransactionPage:
    $ref: paths/shared/listPositionTransactions.yaml
  /api/v2/private/account/getPositionTermPage:
    $ref: paths/v2/listPositionTerms.yaml
  /api/v2/private/account/getCollateralTransactionPage:
    $ref: paths/shared/listCollateralTransactions.yaml
  /api/v2/private/account/getCollateralTransactionById:
    $ref: paths/v2/getCollateralTransactions.yaml
  /api/v2/private/account/getAccountAssetSnapshotPage:
    $ref: paths/v2/listAssetSnapshots.yaml
  /api/v2/private/account/getAccountDeleverageLight:
    $ref: paths/v2/getDeleverageLights.yaml
  /api/v2/private/account/updateLeverageSetting:
    $ref: paths/shared/setLeverage.yaml
  /api/v2/private/account/setMarginMode:
    $ref: paths/v2/setMarginMode.yaml

components:
  securitySchemes:
    ApiKey:
      type: apiKey
      in: header
      name: X-edgeX-Api-Key
      description: The API key, made in the web app.
    Passphrase:
      type: apiKey
      in: header
      name: X-edgeX-Passphrase
      description: The passphrase issued with the key.
    Timestamp:
      type: apiKey
      in: header
      name: X-edgeX-Timestamp
      description: The time of the request, in Unix milliseconds, within 60 seconds of the clock of the venue.
    Signature:
      type: apiKey
      in: header
      name: X-edgeX-Signature
      description: |-
        The HMAC-SHA256 of the canonical string, in lower-case hex. Its key is the base64 encoding of the secret, as
        text; the secret is never decoded.

        The canonical string joins, with nothing between them, the timestamp, the upper-case method, the path and
        the payload. The payload of a GET is its unescaped `name=value` pairs, sorted by name and joined by `&`.
        That of a POST is its JSON body flattened the same way at every depth, with the elements of an array joined
        by `&`.
