# What every market push has around its `data`.

V1:
  type: object
  description: A push of version 1.
  required: [topic, data]
  properties:
    symbol:
      type: string
      description: The contract or index.
    symbolName:
      type: string
      description: Its display name.
    params:
      $ref: '../schemas/stream-control.yaml#/EchoedParams'
      description: The options of the subscription.
    f:
      type: boolean
      description: True on the push that answers the subscription.
      x-name: first
    sendTime:
      $ref: '../../common/scalars.yaml#/Millis'
      description: When it was sent, in epoch milliseconds.
    shared:
      type: boolean
      description: A flag that the vendor does not define.

V2:
  type: object
  description: A push of version 2.
  required: [topic, params, data]
  properties:
    params:
      $ref: '../schemas/stream-control.yaml#/EchoedParams'
      description: The contract, and the options of the subscription.
