get:
  operationId: getServerTime
  tags: [market]
  summary: Read the clock of the venue
  description: Private requests carry a timestamp, so measure your offset from this clock.
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  security: []
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/ServerTimeReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              timeMillis: '1781256600125'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
