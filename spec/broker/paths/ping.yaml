get:
  operationId: ping
  tags: [market]
  summary: Check that the API answers
  description: Does no work, so it suits a health check or warming a connection.
  x-weight: 0
  x-read-only: true
  x-evidence: server-run
  security: []
  responses:
    '200':
      description: The API is up.
      content:
        application/json:
          schema:
            $ref: '../schemas/common.yaml#/Pong'
          example: {}
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
