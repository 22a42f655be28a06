post:
  operationId: setMarginMode
  tags: [account]
  summary: Choose isolated or cross margin
  description: Applies to one contract. `getMarginMode` says whether a change is allowed now.
  x-request-name: DoexSetMarginModeRequest
  x-weight: 1
  x-read-only: false
  x-evidence: vendor-doc
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - name: is_cross
      in: query
      required: true
      x-name: marginMode
      description: The mode to use.
      schema:
        $ref: '../schemas/settings.yaml#/DoexMarginMode'
      example: 1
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
