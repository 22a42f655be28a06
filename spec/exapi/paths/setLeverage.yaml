post:
  operationId: setLeverage
  tags: [account]
  summary: Set the leverage of one side
  description: >-
    Long and short each have their own leverage, so setting both takes two calls. An opening order still states its
    own.
  x-request-name: DoexSetLeverageRequest
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - name: is_long
      in: query
      required: true
      x-name: positionSide
      description: The side to change.
      schema:
        $ref: '../schemas/settings.yaml#/DoexLeverageSide'
      example: 1
    - name: leverage
      in: query
      required: true
      description: A whole number.
      schema:
        type: integer
        format: int32
        minimum: 1
        example: 10
  responses:
    '200':
      description: The verdict, which can be a refusal.
      content:
        application/json:
          schema:
            $ref: '../../broker/schemas/common.yaml#/Acknowledgement'
          example:
            success: true
    '400':
      $ref: '../../broker/responses.yaml#/Refused'
    '429':
      $ref: '../../broker/responses.yaml#/RateLimited'
    '500':
      $ref: '../../broker/responses.yaml#/ServerFault'
