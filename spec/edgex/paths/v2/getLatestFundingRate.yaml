$ref: '../getLatestFundingRate.yaml'
get:
  x-evidence: captured
  x-takes-identity: true
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
      description: The contract, by its id in the metadata, or several ids joined by commas.
      schema:
        pattern: '^[0-9]+(,[0-9]+)*$'
      example: '30000001'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/market.yaml#/FundingV2'
