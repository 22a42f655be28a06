# NOT FOR TOOLS. They would silently lose parts of this source, which only our bundler reads whole.
# Give them ../published/openapi/edgex-v1.yaml.
openapi: '3.0.3'

info:
  title: edgeX V1
  version: '0.2.0'
  description: |-
    Perpetual futures on the StarkEx version of edgeX, margined in USDT. Requests and orders are signed on the Stark
    curve. V1 is reported to be switched off, and its SDK is deprecated. New users want `edgex-v2`.

    Every reply is an envelope, and only the `code` `SUCCESS` is a success, whatever the HTTP status. Ids, decimals
    and times travel as strings, and times are Unix milliseconds. This description is not published by edgeX.
  license:
    name: Apache-2.0
    url: https://www.apache.org/licenses/LICENSE-2.0

# The shared files show V2's contract ids.
x-replace-examples:
  '30000001': '10000001'
  '30000002': '10000002'

servers:
  - url: https://pro.edgex.exchange
    description: Mainnet
  - url: https://testnet.edgex.exchange
    description: Testnet

tags:
  - name: market
    description: Listings, prices and funding. No credentials are needed.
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

      Three whole numbers are signed. `amountSynthetic` is `l2Size` times the contract's `starkExResolution`.
      `amountCollateral` and `amountFee` are `l2Value` and `l2LimitFee` times the coin's `starkExResolution`. A resolution is
      hex if it starts with `0x`. Refuse an order whose amounts are not whole; never truncate them.

      A buy sells collateral and buys the synthetic asset, and a sell does the reverse. The synthetic asset's id is the
      contract's `starkExSyntheticAssetId`, and the collateral's is the coin's `starkExAssetId`. `hours` is
      `l2ExpireTime` in hours, rounded down. Pack these from the most significant end, with the widths in bits shown.
      `H` is StarkEx's Pedersen hash.

      ```
      packed0: amountSold(64) amountBought(64) amountFee(64) l2Nonce(32)
      packed1: 3 accountId(64) accountId(64) accountId(64) hours(32) 0(17)
      hash:    H(H(H(H(idSold, idBought), idCollateral), packed0), packed1)
      ```

      Sign that hash on the Stark curve with the key of the account. Unlike in ordinary ECDSA, the hash keeps all its
      bits and a high `s` stays high. `l2Signature` is `r` and `s`, in 64 hex digits each without `0x`. Test a signer
      against `vectors/edgex-v1-order.json` and `vectors/stark.json`, which are published with this document.
  - name: account
    description: Collateral, positions and settings.

security:
  - Timestamp: []
    Signature: []

paths:
  /api/v1/public/meta/getServerTime:
    $ref: paths/v1/getServerTime.yaml
  /api/v1/public/meta/getMetaData:
    $ref: paths/v1/getMetadata.yaml
  /api/v1/public/quote/getDepth:
    $ref: paths/v1/getDepth.yaml
  /api/v1/public/quote/getTicker:
    $ref: paths/v1/getTicker.yaml
  /api/v1/public/quote/getKline:
    $ref: paths/v1/listKlines.yaml
  /api/v1/public/funding/getLatestFundingRate:
    $ref: paths/v1/listFundingRates.yaml
  /api/v1/public/funding/getFundingRatePage:
    $ref: paths/v1/listFundingHistory.yaml
  /api/v1/private/order/createOrder:
    $ref: paths/v1/placeOrder.yaml
  /api/v1/private/order/getMaxCreateOrderSize:
    $ref: paths/v1/getMaxOrderSize.yaml
  /api/v1/private/order/cancelOrderById:
    $ref: paths/v1/cancelOrders.yaml
  /api/v1/private/order/cancelOrderByClientOrderId:
    $ref: paths/shared/cancelOrdersByClientId.yaml
  /api/v1/private/order/cancelAllOrder:
    $ref: paths/v1/cancelAllOrders.yaml
  /api/v1/private/order/getOrderById:
    $ref: paths/v1/getOrders.yaml
  /api/v1/private/order/getOrderByClientOrderId:
    $ref: paths/v1/getOrdersByClientId.yaml
  /api/v1/private/order/getActiveOrderPage:
    $ref: paths/v1/listOpenOrders.yaml
  /api/v1/private/order/getHistoryOrderPage:
    $ref: paths/v1/listOrderHistory.yaml
  /api/v1/private/order/getHistoryOrderFillTransactionPage:
    $ref: paths/v1/listFills.yaml
  /api/v1/private/order/getHistoryOrderById:
    $ref: paths/v1/getHistoryOrders.yaml
  /api/v1/private/order/getHistoryOrderByClientOrderId:
    $ref: paths/v1/getHistoryOrdersByClientId.yaml
  /api/v1/private/order/getHistoryOrderFillTransactionById:
    $ref: paths/v1/getFills.yaml
  /api/v1/private/account/getAccountAsset:
    $ref: paths/v1/getAccountAsset.yaml
  /api/v1/private/account/getAccountById:
    $ref: paths/v1/getAccount.yaml
  /api/v1/private/account/getAccountPage:
    $ref: paths/v1/listAccounts.yaml
  /api/v1/private/account/getPositionByContractId:
    $ref: paths/v1/listPositions.yaml
  /api/v1/private/account/getCollateralByCoinId:
    $ref: paths/shared/listCollateral.yaml
  /api/v1/private/account/getPositionTransactionPage:
    $ref: paths/v1/listPositionTransactions.yaml
  /api/v1/private/account/getCollateralTransactionPage:
    $ref: paths/v1/listCollateralTransactions.yaml
  /api/v1/private/account/updateLeverageSetting:
    $ref: paths/shared/setLeverage.yaml

components:
  securitySchemes:
    Timestamp:
      type: apiKey
      in: header
      name: X-edgeX-Api-Timestamp
      description: The time of the request, in Unix milliseconds. The skew allowed is not documented.
    Signature:
      type: apiKey
      in: header
      name: X-edgeX-Api-Signature
      description: |-
        A Stark signature, by the key of the account, of the Keccak-256 of the canonical string, reduced modulo the
        order of the curve. Send `r`, `s` and the y of the public key as 64 hex digits each, without `0x`. There is
        no API key.

        The canonical string joins, with nothing between them, the timestamp, the upper-case method, the path and
        the payload. The payload of a GET is its unescaped `name=value` pairs, sorted by name and joined by `&`.
        That of a POST is its JSON body flattened the same way at every depth, with the elements of an array joined
        by `&`.
