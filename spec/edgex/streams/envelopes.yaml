# What every market push has around its `data`.

Push:
  type: object
  description: A market push.
  required: [type, channel, content]
  properties:
    type:
      type: string
      const: quote-event
      description: The kind of frame.

Content:
  type: object
  description: The content of a market push.
  required: [dataType, data]
  properties:
    channel:
      type: string
      description: The channel, once more.
    dataType:
      $ref: '../schemas/stream-market.yaml#/EdgexDataType'
      description: Whether this is the first push or a later one.
