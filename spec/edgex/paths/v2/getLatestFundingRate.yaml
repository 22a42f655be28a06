$ref: '../getLatestFundingRate.yaml'
get:
  x-evidence: captured
  parameters:
    - $ref: '../../parameters.yaml#/ContractId'
      example: '30000001'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/market.yaml#/FundingV2'
