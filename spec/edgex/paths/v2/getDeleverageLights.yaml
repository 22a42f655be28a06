get:
  operationId: getDeleverageLights
  tags: [account]
  summary: Read the deleveraging lights
  description: >-
    Gives, for each position, how near it stands to being closed against a bankrupt account.
  x-weight: 1
  x-read-only: true
  x-evidence: vendor-sdk
  parameters:
    - $ref: '../../parameters.yaml#/AccountId'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/DeleverageLightsReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              positionContractIdToLightNumberMap:
                '30000001': 2
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
