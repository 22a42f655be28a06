get:
  operationId: getMetadata
  tags: [market]
  summary: List coins, contracts and signing constants
  description: >-
    Gives the id, tick, step and limits of every contract, and all that signing an order needs. The reply is large,
    so fetch it once and keep it.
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
            $ref: '../../schemas/replies.yaml#/MetadataReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              $ref: '../../examples/metadata-v2.yaml#/Metadata'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
