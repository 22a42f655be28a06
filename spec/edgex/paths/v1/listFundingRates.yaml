$ref: '../shared/listFundingRates.yaml'
get:
  x-evidence: vendor-sdk
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/market.yaml#/Funding'
