get:
  operationId: listFundingRates
  tags: [market]
  summary: Read the latest funding figures
  description: Gives the rate last settled and the forecast for the next, for one contract, inside a list.
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  security: []
  parameters:
    - $ref: '../../parameters.yaml#/ContractId'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/FundingRatesReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/market.yaml#/FundingV2'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
