get:
  operationId: listKlines
  tags: [market]
  summary: List candles
  description: >-
    Gives the candles of the last `limit` intervals up to `endTime`, oldest first, so page backwards by lowering
    `endTime`. A page that falls in a pause in trading is empty although older candles exist. Only the newest 3500
    candles of each interval are kept, and an older range is empty too.
  x-weight: 0
  x-read-only: true
  x-evidence: captured
  x-paging:
    style: time
    size: limit
    maxSize: 1000
    cursor: endTime
    key: openTime
    floor: startTime
  security: []
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - $ref: '../parameters.yaml#/Interval'
    - $ref: '../parameters.yaml#/StartTime'
    - $ref: '../parameters.yaml#/EndTime'
    - $ref: '../parameters.yaml#/KlineLimit'
  responses:
    '200':
      description: The candles, oldest first.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../schemas/market.yaml#/Kline'
          example:
            - [1734662460000, '63990.5', '64012.3', '63985.1', '64003.2', '18420', 0, '117884.21', 37, '9650', '61760.74']
            - [1734662520000, '64003.2', '64008.9', '63998.4', '64000.5', '7315', 0, '46818.19', 14, '3120', '19969.31']
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
