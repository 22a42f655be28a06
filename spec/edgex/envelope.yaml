# The members that every reply shares. Each reply schema lays its own `data` over a copy.

type: object
x-envelope: true
required: [code]
properties:
  code:
    type: string
    description: >-
      `SUCCESS`, or the name of a failure. Failures also come with HTTP 200, and no full list of them is published.
    example: SUCCESS
  msg:
    type: string
    nullable: true
    description: The explanation of a failure; null on success. It can echo the API key.
    x-sensitive: true
  errorParam:
    type: object
    nullable: true
    additionalProperties:
      type: string
    description: The values that `msg` mentions, by name. It can echo the API key.
    x-sensitive: true
  requestTime:
    $ref: '../common/scalars.yaml#/MillisText'
    description: When the request reached the venue.
  responseTime:
    $ref: '../common/scalars.yaml#/MillisText'
    description: When the venue answered.
  traceId:
    type: string
    description: The reference to quote to support. It can be empty.
