get:
  operationId: getMarketStatus
  tags: [market]
  summary: Read the state of a market
  description: Gives the trading state of one contract, its mark price, and the price band around that.
  x-weight: 1
  x-read-only: true
  x-evidence: captured
  x-takes-identity: true
  security:
    $ref: '../../security.yaml#/Optional'
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
      example: '30000001'
  responses:
    '200':
      description: The result if `code` is `SUCCESS`; any other code is a failure.
      content:
        application/json:
          schema:
            $ref: '../../schemas/replies.yaml#/MarketStatusReply'
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              contractId: 30000001
              status: true
              force: false
              markPrice: '64208.731904417'
              limitHighPrice: '77050.4782853004'
              limitLowPrice: '51366.9855235336'
    '400':
      $ref: '../../responses.yaml#/BadRequest'
    '401':
      $ref: '../../responses.yaml#/Unauthorized'
    '429':
      $ref: '../../responses.yaml#/TooManyRequests'
    '500':
      $ref: '../../responses.yaml#/ServerError'
