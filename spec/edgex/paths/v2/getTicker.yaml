$ref: '../getTicker.yaml'
get:
  x-evidence: captured
  x-takes-identity: true
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
      example: '30000001'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/market.yaml#/TickerV2'
