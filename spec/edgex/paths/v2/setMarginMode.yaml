post:
  operationId: setMarginMode
  tags: [account]
  summary: Choose cross or isolated margin
  description: |-
    Switches the margin mode of one contract. The payload of its reply is not known.

    Like an order, and in the same domain, it needs an EIP-712 signature by the signer key. The message is
    `SetMarginPreferenceParams(uint64 accountId,uint64 assetId,uint8 marginMode,uint256 nonce,address signer)`, where
    `assetId` is `contractId` and `nonce` is `l2Nonce`.
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-sdk
  requestBody:
    required: true
    content:
      application/json:
        schema:
          $ref: '../../schemas/account.yaml#/SetMarginModeBody'
        example:
          accountId: '712045583104917504'
          contractId: '30000001'
          marginMode: '1'
          l2Nonce: '1940276318'
          l2ExpireTime: '1782468000000'
          signer: '0x19f142b018f307bfdf1c7009d15a29417c96d867'
          l2Signature: f14aae6a0e050b74e4b7b9a5b2ef1a60ceccbbca39b132ae3e8bf88d3a946c6d8687f3266fd2b626419d8b67dcf1d8d7c0fe72d4919d9bd05efbd37070cfb41a1c
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/EmptyReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
