get:
  operationId: listKlines
  tags: [market]
  summary: List candles
  description: |-
    Gives the last `limit` candles up to `endTime`, oldest first. If the range holds more, the earliest are left out,
    so page backwards by lowering `endTime`.

    The range parameters come from the platform's server and DOEX's general page. Its contract page lists only the
    intervals `1m`, `5m`, `15m`, `30m`, `1h`, `1d`, `1w` and `1M`.
  x-request-name: DoexListKlinesRequest
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-doc
  x-paging:
    style: time
    size: limit
    maxSize: 1000
    cursor: endTime
    key: openTime
    floor: startTime
  security: []
  parameters:
    - $ref: '../../broker/parameters.yaml#/Symbol'
    - $ref: '../../broker/parameters.yaml#/Interval'
    - $ref: '../../broker/parameters.yaml#/StartTime'
    - $ref: '../../broker/parameters.yaml#/EndTime'
    - name: to
      in: query
      deprecated: true
      description: Documented as the end time, but unknown to the platform's server; use `endTime`.
      schema:
        $ref: '../../common/scalars.yaml#/Millis'
        minimum: 0
        example: 1734662579999
    - $ref: '../../broker/parameters.yaml#/KlineLimit'
  responses:
    '200':
      description: The candles, oldest first.
      content:
        application/json:
          schema:
            type: array
            items:
              $ref: '../../broker/schemas/market.yaml#/Kline'
          example:
            - [1734662460000, '63990.5', '64012.3', '63985.1', '64003.2', '18420', 0, '117884.21', 37, '9650', '61760.74']
            - [1734662520000, '64003.2', '64008.9', '63998.4', '64000.5', '7315', 0, '46818.19', 14, '3120', '19969.31']
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
