$ref: '../getDepth.yaml'
get:
  x-evidence: captured
  x-takes-identity: true
  parameters:
    - $ref: '../../parameters.yaml#/Identity'
    - $ref: '../../parameters.yaml#/ContractId'
      example: '30000001'
    - $ref: '../../parameters.yaml#/DepthLevel'
  responses:
    '200':
      content:
        application/json:
          example:
            $ref: '../../examples/envelope.yaml#/Success'
            data:
              - $ref: '../../examples/market.yaml#/DepthV2'
