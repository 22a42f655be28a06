post:
  operationId: setRiskLimit
  tags: [account]
  summary: Choose a risk tier
  description: >-
    Sets the tier for one side of a contract. A higher tier allows a larger position and asks for more margin.
  x-weight: 1
  x-read-only: false
  x-evidence: server-run
  parameters:
    - $ref: '../parameters.yaml#/Symbol'
    - name: riskLimitId
      in: query
      required: true
      description: The tier, from the contract's `riskLimits` in `getBrokerInfo`.
      schema:
        $ref: '../../common/scalars.yaml#/Id'
        example: '200000001'
    - name: isLong
      in: query
      required: true
      description: True for the long side, false for the short.
      schema:
        type: boolean
        example: true
  responses:
    '200':
      description: The verdict, which can be a refusal.
      content:
        application/json:
          schema:
            $ref: '../schemas/common.yaml#/Acknowledgement'
          example:
            success: true
    '400':
      $ref: '../responses.yaml#/Refused'
    '429':
      $ref: '../responses.yaml#/RateLimited'
    '500':
      $ref: '../responses.yaml#/ServerFault'
