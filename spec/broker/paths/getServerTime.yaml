get:
  operationId: getServerTime
  tags: [market]
  summary: Read the venue's clock
  description: 'Use it to correct `timestamp`: an order stamped more than a second ahead of this clock is refused.'
  x-weight: 0
  x-read-only: true
  x-evidence: captured
  security: []
  responses:
    '200':
      description: The venue's time.
      content:
        application/json:
          schema:
            $ref: '../schemas/common.yaml#/ServerTime'
          example:
            serverTime: 1734662555665
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
