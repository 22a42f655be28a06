# What a signed handshake sends. The OpenAPI documents say how to make the signatures.

Query:
  type: object
  description: The query of a signed handshake.
  required: [accountId]
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account.

Headers:
  type: object
  description: The headers of a signed handshake.
  required: [X-edgeX-Api-Timestamp, X-edgeX-Api-Signature]
  properties:
    X-edgeX-Api-Timestamp:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The time of the request.
    X-edgeX-Api-Signature:
      type: string
      description: The Stark signature of the canonical string.

QueryV2:
  type: object
  description: The query of a signed handshake.
  required: [accountId, timestamp]
  properties:
    accountId:
      $ref: '../../common/scalars.yaml#/Id'
      description: The account.
    timestamp:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The same time as in `X-edgeX-Timestamp`.

HeadersV2:
  type: object
  description: The headers of a signed handshake.
  required: [X-edgeX-Api-Key, X-edgeX-Passphrase, X-edgeX-Timestamp, X-edgeX-Signature]
  properties:
    X-edgeX-Api-Key:
      type: string
      description: The API key.
    X-edgeX-Passphrase:
      type: string
      description: The passphrase issued with the key.
    X-edgeX-Timestamp:
      $ref: '../../common/scalars.yaml#/MillisText'
      description: The time of the request, within 60 seconds of the clock of the venue.
    X-edgeX-Signature:
      type: string
      description: The HMAC-SHA256 of the canonical string.

# AsyncAPI reads a list of schemes as alternatives, so one scheme stands for all the headers.
Scheme:
  type: httpApiKey
  in: header
  description: >-
    A signature made anew for each handshake, as the OpenAPI document says for a GET. Send with it the query and the
    other headers of the channel's `ws` binding.
